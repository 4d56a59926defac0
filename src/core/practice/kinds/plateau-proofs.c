#include "plateau-proofs.h"

#include "locking/plateau-decide.h"
#include "locking/plateau-reason.h"
#include "plateau-i18n.h"

char *
plateau_ask_for_request (const PlateauItem *item, PlateauNodeKind kind)
{
  guint t = item->transaction;
  const char *x = item->resource;

  switch (kind)
    {
    case PLATEAU_NODE_SHARED_LOCK:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("Where can T%1$u take a shared lock on %2$s?"), t, x);
    case PLATEAU_NODE_EXCLUSIVE_LOCK:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("Where can T%1$u take an exclusive lock on %2$s?"), t, x);
    case PLATEAU_NODE_UPGRADE:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("Where can T%1$u upgrade its lock on %2$s?"), t, x);
    case PLATEAU_NODE_DOWNGRADE:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("Where can T%1$u downgrade its lock on %2$s?"), t, x);
    default:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("Where can T%1$u unlock %2$s?"), t, x);
    }
}

PlateauNode
plateau_find_key_request (const PlateauResult *result)
{
  PlateauInequality culprits = plateau_result_get_culprits (result);
  PlateauNode key = PLATEAU_NO_NODE;
  int furthest = 0;

  if (!result->member)
    return plateau_node_is_time (culprits.before) ? culprits.after : culprits.before;

  for (int time = 1; time <= result->schedule->n_operations; time++)
    {
      PlateauNode node = plateau_lock_node (time);

      if (result->graph->kinds[node] != PLATEAU_NODE_NONE &&
          time - result->layout->before_time[node] >= furthest)
        {
          key = node;
          furthest = time - result->layout->before_time[node];
        }
    }
  return key;
}

static char *
name_node (const PlateauGraph *graph, PlateauNode node)
{
  return plateau_items_to_string ((PlateauItem[]){ plateau_write_node (graph, node) }, 1);
}

static char *
name_rival (const PlateauResult *result)
{
  PlateauInequality culprits = plateau_result_get_culprits (result);
  g_autofree char *before = name_node (result->graph, culprits.before);
  g_autofree char *after = name_node (result->graph, culprits.after);

  /* Translators: both are lock requests, such as sl1(x), or operations */
  return g_strdup_printf (
      _("%1$s has to come before %2$s. See whether the other requests leave room for that."),
         before, after);
}

/* Names what a student who sees no placement has most likely overlooked. */
static char *
encourage (const PlateauResult *result)
{
  PlateauNode key = plateau_find_key_request (result);
  PlateauItem item = plateau_write_node (result->graph, key);
  PlateauRules late = result->rules;

  late.anticipation = PLATEAU_ANTICIPATION_OFF;
  if (!plateau_decide (result->schedule, &late))
    /* Translators: %2$s is a resource */
    return g_strdup_printf (
        _("The locks can be placed. T%1$u need not wait until time %3$d to lock %2$s."),
           item.transaction, item.resource, plateau_node_get_time (key));
  for (PlateauNode node = 0; node < result->graph->n_nodes; node++)
    if (result->graph->kinds[node] == PLATEAU_NODE_UPGRADE)
      {
        item = plateau_write_node (result->graph, node);
        /* Translators: %2$s is a resource */
        return g_strdup_printf (_("The locks can be placed. T%1$u may share %2$s at first, and upgrade its lock at time %3$d."),
            item.transaction, item.resource, plateau_node_get_time (node));
      }
  /* Translators: %2$s is a resource */
  return g_strdup_printf (_("The locks can be placed. Take each as late as you can, down to T%1$u’s on %2$s, and release it as early as you may."),
      item.transaction, item.resource);
}

/* The first two hints read the same for members and for others, so as not to give the verdict away.
 */
void
plateau_part_argue_verdict (PlateauPart *part, const PlateauResult *result, gboolean hints)
{
  PlateauNode key = plateau_find_key_request (result);
  PlateauItem item = plateau_write_node (result->graph, key);
  g_autofree char *request = name_node (result->graph, key);

  /* Translators: %s is a lock request, such as sl1(x) */
  part->objection =
      result->member ? encourage (result)
                     : g_strdup_printf (
                           _("The locks cannot be placed. Try to find a place for %s."), request);
  if (!hints)
    return;
  part->hints[0] = g_strdup_printf (_("Look at T%u."), item.transaction);
  part->hints[1] = plateau_ask_for_request (&item, result->graph->kinds[key]);
  /* Translators: %1$s is a lock request, such as sl1(x) */
  part->hints[2] = result->member ? g_strdup_printf (_("There is room for %1$s before time %2$d."),
                                                        request, result->layout->before_time[key])
                                  : name_rival (result);
}

static int
get_owner (const PlateauGraph *graph, PlateauNode node)
{
  return plateau_graph_get_operation (graph, node)->transaction;
}

static gboolean
is_release (const PlateauGraph *graph, PlateauNode node)
{
  return graph->kinds[node] != PLATEAU_NODE_NONE && !plateau_node_is_time (node) &&
         !plateau_node_is_lock (node);
}

/* One plateau has to come before another if a release of its transaction has to come before a lock
 * of the other's. */
static void
add_demands_from (PlateauPart *part, const PlateauGraph *graph, PlateauNode release)
{
  for (PlateauNode lock = 0; lock < graph->n_nodes; lock++)
    {
      PlateauDemand demand = { get_owner (graph, release), get_owner (graph, lock) };
      g_autoptr (GArray) path = NULL;
      PlateauItem from, to;

      if (!plateau_node_is_lock (lock) || graph->kinds[lock] == PLATEAU_NODE_NONE ||
          demand.from == demand.to ||
          plateau_part_find_demand (part, demand.from, demand.to) != NULL)
        continue;
      path = plateau_find_path (graph->arcs, release, lock);
      if (path == NULL)
        continue;
      from = plateau_write_node (graph, release);
      to = plateau_write_node (graph, lock);
      /* Translators: %3$s and %4$s are resources */
      demand.why = g_strdup_printf (_("T%1$u’s plateau comes before T%2$u’s: T%1$u has to let go of %3$s before T%2$u can get its lock on %4$s."),
          from.transaction, to.transaction, from.resource, to.resource);
      plateau_part_add_demand (part, demand);
    }
}

static int
compare_plateaus (gconstpointer a, gconstpointer b, gpointer data)
{
  const PlateauLayout *layout = data;

  return layout->plateaus[*(const int *) a] - layout->plateaus[*(const int *) b];
}

void
plateau_pose_plateaus (PlateauExercise *exercise)
{
  const PlateauGraph *graph = exercise->result->graph;
  PlateauPart *part = plateau_pose (
      exercise, PLATEAU_FORM_ORDER,
      g_strdup (_("Back it up: in which order can the transactions be on their plateaus?")));

  part->given = g_strdup (
      _("A transaction is on its plateau while it has all its locks, and has released none."));
  part->items = g_array_copy (exercise->items);
  part->is_sequel = part->ends_in_table = TRUE;
  part->explanation = plateau_explain (exercise->result);
  for (PlateauNode node = 0; node < graph->n_nodes; node++)
    if (is_release (graph, node))
      add_demands_from (part, graph, node);

  /* The solution is the order of the table, which its explanation tells. */
  plateau_part_solve (part);
  g_array_sort_with_data (part->solution, compare_plateaus, exercise->result->layout);
  plateau_exercise_answer_transactions (exercise, "order", part->solution);
}

static GArray *
list_nodes (const PlateauGraph *graph)
{
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (PlateauNode));

  for (PlateauNode node = 0; node < graph->n_nodes; node++)
    if (graph->kinds[node] != PLATEAU_NODE_NONE)
      g_array_append_val (nodes, node);
  return nodes;
}

static char *
object_to_pair (const PlateauGraph *graph, PlateauNode left, PlateauNode later)
{
  g_autofree char *first = name_node (graph, left);
  g_autofree char *second = name_node (graph, later);

  /* Translators: here and in the next two, both are lock requests, such as sl1(x), or operations */
  return g_strdup_printf (
      plateau_matrix_has (graph->arcs, left, later)
      ? _("%1$s is before %2$s already, as the rules ask.")
      : !plateau_matrix_has (graph->arcs, later, left)
      ? _("No rule puts %2$s before %1$s. Look for a release that is drawn too early, or a lock that is drawn too late.")
      : _("%2$s has to come before %1$s, but nothing keeps it from moving there. Look for a pair where other transactions stand in the way."),
           first, second);
}

/* A pair is right if the inequality between its two items is removable, and lies on a cycle. */
static PlateauFeedback *
mark_pair (const PlateauExercise *exercise, const PlateauPart *part, const GArray *response)
{
  const PlateauGraph *graph = exercise->result->graph;
  g_autoptr (GArray) nodes = list_nodes (graph);
  int a = plateau_response_get (response, 0);
  int b = plateau_response_get (response, 1);
  PlateauNode left = g_array_index (nodes, PlateauNode, MIN (a, b));
  PlateauNode later = g_array_index (nodes, PlateauNode, MAX (a, b));
  g_autoptr (GArray) path = !plateau_matrix_has (graph->arcs, left, later) &&
                                    plateau_matrix_has (graph->arcs, later, left)
                                ? plateau_find_path (graph->arcs, left, later)
                                : NULL;

  if (path == NULL)
    return plateau_feedback_point_at (
        plateau_feedback_new (PLATEAU_FEEDBACK_WRONG, object_to_pair (graph, left, later)), a, b);

  /* The cycle starts with the pair, and then follows the path back to its start. */
  g_array_prepend_val (path, later);
  return plateau_feedback_point_at (
      plateau_feedback_new (
          PLATEAU_FEEDBACK_RIGHT,
          plateau_explain_cycle (exercise->result,
                                 &(PlateauCycle){ path->len - 1, (PlateauNode *) path->data })),
      a, b);
}

void
plateau_pose_culprits (PlateauExercise *exercise)
{
  const PlateauResult *result = exercise->result;
  PlateauPart *part = plateau_pose (
      exercise, PLATEAU_FORM_PICK,
      g_strdup (_("Pick two items that are in the wrong order, however the requests are moved.")));
  PlateauInequality culprits = plateau_result_get_culprits (result);
  g_autoptr (GArray) nodes = list_nodes (result->graph);

  part->given = g_strdup (_("The table has each request right beside its operation. Look for an unlock that cannot come later, or a lock that cannot come sooner."));
  part->items = g_array_new (FALSE, FALSE, sizeof (PlateauItem));
  part->is_sequel = TRUE;
  part->explanation = plateau_explain (result);
  part->mark = mark_pair;
  plateau_part_argue_verdict (part, result, TRUE);
  for (int i = 0; i < (int) nodes->len; i++)
    {
      PlateauNode node = g_array_index (nodes, PlateauNode, i);

      g_array_append_vals (part->items, (PlateauItem[]){ plateau_write_node (result->graph, node) },
                           1);
      if (node == culprits.before || node == culprits.after)
        g_array_append_val (part->solution, i);
    }
}
