/* Each of the student's requests is matched with a node of the constraint graph, and is pinned
 * between its neighbours by two more arcs, unless they would close a cycle. The graph so stays
 * acyclic, and tells where each of the other requests can still go. */

#include "plateau-advice.h"

typedef struct
{
  const PlateauGraph *graph;
  const PlateauItem *items;
  int n_items;
  PlateauCheck *check;
  PlateauMatrix *arcs;
  int *claims;        /* by item: when its transaction first uses its resource; 0 if never */
  PlateauNode *nodes; /* by item: its match */
  gboolean *pinned;   /* by item */
  gboolean *matched;  /* by node */
  guint *troubles;    /* by claim: a bit for each kind of problem that it has a part in */
} Adviser;

PlateauItem
plateau_write_node (const PlateauGraph *graph, PlateauNode node)
{
  PlateauItem item = plateau_graph_get_item (graph, node);
  PlateauNodeKind kind = graph->kinds[node];

  if (kind == PLATEAU_NODE_SHARED_LOCK || kind == PLATEAU_NODE_DOWNGRADE)
    item.kind = PLATEAU_SHARED_LOCK;
  else if (kind != PLATEAU_NODE_TIME)
    item.kind = plateau_node_is_lock (node) ? PLATEAU_EXCLUSIVE_LOCK : PLATEAU_UNLOCK;
  return item;
}

GArray *
plateau_find_path (const PlateauMatrix *arcs, PlateauNode from, PlateauNode to)
{
  g_autofree PlateauNode *queue = g_new (PlateauNode, arcs->size);
  g_autofree int *parents = g_new0 (int, arcs->size); /* a node + 1, once reached */
  GArray *path;
  int n = 1;

  queue[0] = from;
  parents[from] = from + 1;
  for (int i = 0; i < n && parents[to] == 0; i++)
    for (int next = plateau_matrix_next (arcs, queue[i], -1); next >= 0;
         next = plateau_matrix_next (arcs, queue[i], next))
      if (parents[next] == 0)
        {
          parents[next] = queue[i] + 1;
          queue[n++] = next;
        }
  if (parents[to] == 0)
    return NULL;

  path = g_array_new (FALSE, FALSE, sizeof (PlateauNode));
  for (; to != from; to = parents[to] - 1)
    g_array_prepend_val (path, to);
  return g_array_prepend_val (path, from);
}

static gboolean
must_precede (const Adviser *self, PlateauNode from, PlateauNode to)
{
  g_autoptr (GArray) path = plateau_find_path (self->arcs, from, to);

  return path != NULL;
}

static int
find_claim (const PlateauSchedule *schedule, const PlateauItem *item)
{
  for (int time = 1; item->resource != NULL && time <= schedule->n_operations; time++)
    {
      PlateauItem operation = plateau_schedule_get_item (schedule, time);

      if (operation.transaction == item->transaction &&
          g_strcmp0 (operation.resource, item->resource) == 0)
        return time;
    }
  return 0;
}

/* An exclusive lock in place of a shared one stands in for it, for as long as that does no harm. */
static PlateauNode
match_exclusive (const Adviser *self, int i, const PlateauUse *use)
{
  guint harm = 1u << PLATEAU_PROBLEM_INCOMPATIBLE | 1u << PLATEAU_PROBLEM_POLICY;

  if (use->span_start == use->first || self->matched[plateau_lock_node (use->first)])
    return use->span_start == 0 ? PLATEAU_NO_NODE : plateau_lock_node (use->span_start);
  return self->troubles[use->first] & harm ? PLATEAU_NO_NODE : plateau_lock_node (use->first);
}

static PlateauNode
match (const Adviser *self, int i)
{
  const PlateauUse *use;

  if (self->claims[i] == 0)
    return PLATEAU_NO_NODE;

  use = &self->graph->uses[self->claims[i] - 1];
  if (plateau_kind_is_unlock (self->items[i].kind))
    return plateau_unlock_node (use->last);
  if (self->items[i].kind != PLATEAU_SHARED_LOCK)
    return match_exclusive (self, i, use);
  if (self->check->kinds[i] == PLATEAU_NODE_DOWNGRADE)
    return use->span_end == 0 || use->span_end == use->last ? PLATEAU_NO_NODE
                                                            : plateau_unlock_node (use->span_end);
  return use->span_start == use->first ? PLATEAU_NO_NODE : plateau_lock_node (use->first);
}

static gboolean
pin (Adviser *self, PlateauNode node, PlateauNode previous, int next_time)
{
  PlateauNode next = next_time <= self->graph->schedule->n_operations
                         ? plateau_time_node (next_time)
                         : PLATEAU_NO_NODE;

  if ((previous != PLATEAU_NO_NODE && must_precede (self, node, previous)) ||
      (next != PLATEAU_NO_NODE && must_precede (self, next, node)))
    return FALSE;

  if (previous != PLATEAU_NO_NODE)
    plateau_matrix_add (self->arcs, previous, node);
  if (next != PLATEAU_NO_NODE)
    plateau_matrix_add (self->arcs, node, next);
  return TRUE;
}

static gboolean
stands_in (const Adviser *self, int i)
{
  return self->items[i].kind != PLATEAU_SHARED_LOCK &&
         self->graph->kinds[self->nodes[i]] == PLATEAU_NODE_SHARED_LOCK;
}

static void
match_all (Adviser *self)
{
  PlateauNode previous = PLATEAU_NO_NODE;
  int time = 0;

  for (int i = 0; i < self->n_items; i++)
    {
      gboolean is_operation = plateau_kind_is_operation (self->items[i].kind);
      PlateauNode node = is_operation ? plateau_time_node (++time) : match (self, i);

      self->nodes[i] = node == PLATEAU_NO_NODE || self->matched[node] ? PLATEAU_NO_NODE : node;
      if (self->nodes[i] == PLATEAU_NO_NODE)
        continue;

      self->matched[node] = TRUE;
      self->pinned[i] = is_operation || pin (self, node, previous, time + 1);
      if (self->pinned[i])
        previous = node;
    }
}

/* A lock goes as late as it can, and a release as early. */
static int
find_place (const Adviser *self, PlateauNode node)
{
  gboolean is_lock = plateau_node_is_lock (node);

  for (int n = 0; n < self->n_items; n++)
    {
      int i = is_lock ? n : self->n_items - 1 - n;

      if (self->pinned[i] && (is_lock ? must_precede (self, node, self->nodes[i])
                                      : must_precede (self, self->nodes[i], node)))
        return is_lock ? i : i + 1;
    }
  g_return_val_if_reached (0);
}

static PlateauAdvice
advise_node (const Adviser *self, PlateauNode node, int remove)
{
  PlateauItem item = plateau_write_node (self->graph, node);

  return (PlateauAdvice){ remove, find_place (self, node), item, self->graph->kinds[node],
                          remove >= 0 && self->items[remove].kind == item.kind };
}

static PlateauAdvice
advise_item (const Adviser *self, int i)
{
  PlateauNode first = self->claims[i] == 0 ? PLATEAU_NO_NODE : plateau_lock_node (self->claims[i]);

  if (self->nodes[i] != PLATEAU_NO_NODE)
    return advise_node (self, self->nodes[i], i);
  if (first != PLATEAU_NO_NODE && !self->matched[first] &&
      !plateau_kind_is_unlock (self->items[i].kind))
    return advise_node (self, first, i);
  return (PlateauAdvice){ i, -1, self->items[i], self->check->kinds[i], FALSE };
}

/* The exclusive lock that stands in for the shared one before this upgrade, or -1. */
static int
find_stand_in (const Adviser *self, PlateauNode node)
{
  for (int i = 0; self->graph->kinds[node] == PLATEAU_NODE_UPGRADE && i < self->n_items; i++)
    if (self->pinned[i] && stands_in (self, i) &&
        self->claims[i] == self->graph->uses[plateau_node_get_time (node) - 1].first)
      return i;
  return -1;
}

/* With @troubled, only the claims that have a part in some problem are looked at. */
static gboolean
choose (const Adviser *self, gboolean troubled, PlateauAdvice *advice)
{
  for (int i = 0; i < self->n_items; i++)
    if (!self->pinned[i] && (!troubled || self->troubles[self->claims[i]] != 0))
      {
        *advice = advise_item (self, i);
        return TRUE;
      }

  for (PlateauNode node = 0; node < self->graph->n_nodes; node++)
    if (self->graph->kinds[node] != PLATEAU_NODE_NONE && !self->matched[node] &&
        (!troubled ||
         self->troubles[self->graph->uses[plateau_node_get_time (node) - 1].first] != 0))
      {
        /* A lock that stands in is made shared before its upgrade is added. */
        int stand_in = find_stand_in (self, node);

        *advice = advise_node (self, stand_in >= 0 ? self->nodes[stand_in] : node, stand_in);
        return TRUE;
      }
  return FALSE;
}

/* An upgrade starts with its shared lock. Where the student has other ideas on the same resource,
 * those are left to the general way. */
static gboolean
see_to (const Adviser *self, PlateauNode node, PlateauAdvice *advice)
{
  int claim = self->graph->uses[plateau_node_get_time (node) - 1].first;
  int index = -1;

  if (find_stand_in (self, node) >= 0)
    return FALSE;
  node = self->matched[plateau_lock_node (claim)] ? node : plateau_lock_node (claim);
  for (int i = 0; i < self->n_items; i++)
    if (self->nodes[i] == node)
      index = i;
    else if (self->claims[i] == claim && !self->pinned[i])
      return FALSE;
  if (index >= 0 && self->pinned[index])
    return FALSE;
  *advice = advise_node (self, node, index);
  return TRUE;
}

gboolean
plateau_advise (const PlateauGraph *graph,
                const PlateauItem *items,
                int n_items,
                PlateauNode wanted,
                PlateauAdvice *advice)
{
  g_autoptr (PlateauCheck) check = plateau_check_locks (items, n_items, &graph->rules);
  g_autoptr (PlateauMatrix) arcs = plateau_matrix_copy (graph->arcs);
  g_autofree int *claims = g_new0 (int, n_items + 1);
  g_autofree PlateauNode *nodes = g_new0 (PlateauNode, n_items + 1);
  g_autofree gboolean *pinned = g_new0 (gboolean, n_items + 1);
  g_autofree gboolean *matched = g_new0 (gboolean, graph->n_nodes + 1);
  g_autofree guint *troubles = g_new0 (guint, graph->schedule->n_operations + 1);
  Adviser self = { graph, items, n_items, check, arcs, claims, nodes, pinned, matched, troubles };

  if (check->n_problems == 0)
    return FALSE;

  for (int i = 0; i < n_items; i++)
    claims[i] = find_claim (graph->schedule, &items[i]);
  for (int i = 0; i < check->n_problems; i++)
    {
      const PlateauProblem *problem = &check->problems[i];

      troubles[claims[problem->index]] |= 1u << problem->kind;
      if (problem->kind == PLATEAU_PROBLEM_INCOMPATIBLE)
        troubles[claims[problem->other]] |= 1u << problem->kind;
    }

  match_all (&self);
  return (wanted != PLATEAU_NO_NODE && see_to (&self, wanted, advice)) ||
         choose (&self, TRUE, advice) || choose (&self, FALSE, advice);
}

int
plateau_advice_follow (const PlateauAdvice *self, GArray *items)
{
  int at = self->insert - (self->remove >= 0 && self->remove < self->insert);

  if (self->remove >= 0)
    g_array_remove_index (items, self->remove);
  if (at >= 0)
    g_array_insert_val (items, at, self->item);
  return at;
}
