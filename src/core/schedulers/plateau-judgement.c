#include "plateau-judgement.h"

/* The most dependencies between two transactions that are tried for a name. */
#define MAX_TRIED 32

typedef struct
{
  const PlateauTrace *trace;
  int n;
  const PlateauDependency *arcs;
  int *firsts;  /* by transaction, its first arc; and then their number */
  int *degrees; /* by transaction, its arcs from those that are not in the order */
} Graph;

static int *
find_commits (const PlateauTrace *trace)
{
  g_autofree int *ends = g_new0 (int, trace->arrivals->n_transactions + 1); /* from 1 */
  int *commits = g_new (int, trace->events->len + 1);

  for (int i = (int) trace->events->len - 1; i >= 0; i--)
    {
      const PlateauEvent *event = plateau_trace_get_event (trace, i);

      if (event->kind == PLATEAU_EVENT_RESTART ||
          plateau_trace_get_run (trace, event) == PLATEAU_COMMIT)
        ends[event->transaction] = event->kind == PLATEAU_EVENT_RESTART ? 0 : i + 1;
      commits[i] = ends[event->transaction] - 1;
    }
  return commits;
}

static int
compare_stamps (gconstpointer a, gconstpointer b, gpointer stamps)
{
  int first = ((int *) stamps)[*(const int *) a];
  int second = ((int *) stamps)[*(const int *) b];

  return (first > second) - (first < second);
}

/* The committed, by their commits or else by their timestamps. Only that order is right for a write
 * that Thomas's rule has skipped. */
static int *
list_candidates (const PlateauTrace *trace)
{
  g_autofree int *stamps = g_new0 (int, trace->arrivals->n_transactions + 1);
  g_autoptr (GArray) committed = g_array_copy (trace->committed);

  for (guint i = 0;
       i < trace->events->len && trace->arrivals->traits.family == PLATEAU_FAMILY_TIMESTAMPS; i++)
    stamps[plateau_trace_get_event (trace, i)->transaction] =
        plateau_trace_get_event (trace, i)->timestamp;
  g_array_sort_with_data (committed, compare_stamps, stamps);
  return g_array_steal (committed, NULL);
}

/* Of those that could come next, the first candidate does. */
static void
sort (Graph *self, GArray *order)
{
  g_autofree int *committed = list_candidates (self->trace);

  for (guint i = 0, placed = 0; i < self->trace->committed->len; i++)
    if (self->degrees[committed[i]] == 0)
      {
        self->degrees[committed[i]] = -1;
        g_array_append_val (order, committed[i]);
        for (int k = self->firsts[committed[i]]; k < self->firsts[committed[i] + 1]; k++)
          self->degrees[self->arcs[k].later]--;
        while (placed < self->trace->committed->len && self->degrees[committed[placed]] < 0)
          placed++;
        i = placed - 1;
      }
}

/* Replaces @cycle with a shorter one whose lowest transaction is @start, if there is one. */
static void
search_from (const Graph *self, int start, GArray *cycle)
{
  g_autofree int *ways = g_new0 (int, 3 * self->n); /* the arc that reached each, from 1 */
  int *depths = ways + self->n;
  int *queue = depths + self->n;
  int n_queued = 1;

  queue[0] = start;
  for (int i = 0; i < n_queued && (cycle->len == 0 || depths[queue[i]] + 1 < (int) cycle->len); i++)
    for (int k = self->firsts[queue[i]]; k < self->firsts[queue[i] + 1]; k++)
      {
        int next = self->arcs[k].later;

        if (next == start)
          {
            g_array_set_size (cycle, 0);
            for (; k >= 0; k = ways[self->arcs[k].earlier] - 1)
              g_array_prepend_vals (cycle, &self->arcs[k], 1);
            return;
          }
        if (next > start && ways[next] == 0)
          {
            ways[queue[n_queued++] = next] = k + 1;
            depths[next] = depths[queue[i]] + 1;
          }
      }
}

static PlateauRuling
name_pair (const PlateauDependency *a, const PlateauDependency *b)
{
  gboolean is_same = a->resource == b->resource;

  if (a->kind < b->kind)
    return name_pair (b, a);
  if (a->kind != PLATEAU_DEPENDS_READ_WRITE)
    return b->kind == PLATEAU_DEPENDS_WRITE_READ ? PLATEAU_RULING_DIRTY_READ
                                                 : PLATEAU_RULING_DIRTY_WRITE;
  if (b->kind == PLATEAU_DEPENDS_WRITE_READ)
    return !is_same             ? PLATEAU_RULING_READ_SKEW
           : a->read == b->read ? PLATEAU_RULING_DIRTY_READ
                                : PLATEAU_RULING_NON_REPEATABLE_READ;
  return is_same                                 ? PLATEAU_RULING_LOST_UPDATE
         : b->kind == PLATEAU_DEPENDS_READ_WRITE ? PLATEAU_RULING_WRITE_SKEW
                                                 : PLATEAU_RULING_CYCLE;
}

/* The first arc between the same two as @like, which is followed by the others. */
static const PlateauDependency *
find_parallel (const Graph *self, const PlateauDependency *like, int *n)
{
  int first = self->firsts[like->earlier];

  while (self->arcs[first].later != like->later)
    first++;
  for (*n = 1; *n < MAX_TRIED && first + *n < self->firsts[like->earlier + 1] &&
               self->arcs[first + *n].later == like->later;)
    ++*n;
  return &self->arcs[first];
}

/* Two may depend on each other in several ways. Those with the best-known name stay in @cycle. */
static PlateauRuling
name_short_cycle (const Graph *self, PlateauDependency *cycle)
{
  int n[2];
  const PlateauDependency *there = find_parallel (self, &cycle[0], &n[0]);
  const PlateauDependency *back = find_parallel (self, &cycle[1], &n[1]);

  for (int i = 0; i < n[0]; i++)
    for (int k = 0; k < n[1]; k++)
      if (name_pair (&there[i], &back[k]) < name_pair (&cycle[0], &cycle[1]))
        {
          cycle[0] = there[i];
          cycle[1] = back[k];
        }
  return name_pair (&cycle[0], &cycle[1]);
}

static gboolean
only_reads (const PlateauArrivals *arrivals, int transaction)
{
  int i = arrivals->transactions[transaction].first;

  while (i >= 0 && arrivals->arrivals[i].kind != PLATEAU_WRITE)
    i = arrivals->arrivals[i].next;
  return i < 0;
}

static PlateauRuling
name_long_cycle (const Graph *self, const GArray *cycle)
{
  guint counts[PLATEAU_DEPENDS_READ_WRITE + 1] = { 0 };
  gboolean has_reader = FALSE;

  for (guint i = 0; i < cycle->len; i++)
    {
      counts[g_array_index (cycle, PlateauDependency, i).kind]++;
      has_reader |=
          only_reads (self->trace->arrivals, g_array_index (cycle, PlateauDependency, i).earlier);
    }
  if (counts[PLATEAU_DEPENDS_READ_WRITE] == cycle->len)
    return PLATEAU_RULING_WRITE_SKEW;
  return has_reader && self->trace->arrivals->traits.sight == PLATEAU_SIGHT_SNAPSHOT
             ? PLATEAU_RULING_READ_ONLY
             : PLATEAU_RULING_CYCLE;
}

static PlateauRuling
find_dirty_read (const PlateauTrace *trace, const int *commits, GArray *proof)
{
  for (guint i = 0; i < trace->sightings->len; i++)
    {
      PlateauSighting sighting = g_array_index (trace->sightings, PlateauSighting, i);
      const PlateauEvent *read = plateau_trace_get_event (trace, sighting.read);
      const PlateauEvent *write = plateau_trace_get_event (trace, sighting.write);

      if (commits[sighting.read] >= 0 && commits[sighting.write] < 0)
        {
          g_array_append_vals (proof,
                               &(PlateauDependency){ write->transaction, read->transaction,
                                                     PLATEAU_DEPENDS_WRITE_READ,
                                                     MAX (read->resource, write->resource),
                                                     sighting.read },
                               1);
          return PLATEAU_RULING_DIRTY_READ;
        }
    }
  return PLATEAU_RULING_SERIALIZABLE;
}

PlateauJudgement *
plateau_judgement_new (const PlateauTrace *trace)
{
  int n = trace->arrivals->n_transactions;
  g_autofree int *commits = find_commits (trace);
  g_autoptr (GArray) arcs = plateau_list_dependencies (trace, commits);
  g_autofree int *counts = g_new0 (int, 2 * n + 1);
  Graph graph = { trace, n, (PlateauDependency *) arcs->data, counts + n, counts };
  PlateauJudgement *self = g_new (PlateauJudgement, 1);

  *self = (PlateauJudgement){ .order = g_array_new (FALSE, FALSE, sizeof (int)),
                              .proof = g_array_new (FALSE, FALSE, sizeof (PlateauDependency)) };
  for (guint i = 0; i < arcs->len; i++)
    {
      graph.firsts[graph.arcs[i].earlier + 1]++;
      graph.degrees[graph.arcs[i].later]++;
    }
  for (int i = 0; i < n; i++)
    graph.firsts[i + 1] += graph.firsts[i];

  sort (&graph, self->order);
  for (int i = 0; i < n && self->proof->len != 2; i++)
    if (graph.degrees[i] > 0)
      search_from (&graph, i, self->proof);
  if (self->proof->len > 0)
    g_array_set_size (self->order, 0);
  self->ruling = self->proof->len == 0 ? find_dirty_read (trace, commits, self->proof)
                 : self->proof->len == 2
                     ? name_short_cycle (&graph, (PlateauDependency *) self->proof->data)
                     : name_long_cycle (&graph, self->proof);
  return self;
}

void
plateau_judgement_free (PlateauJudgement *self)
{
  g_array_unref (self->order);
  g_array_unref (self->proof);
  g_free (self);
}
