#include "plateau-relation.h"

#include <string.h>

PlateauRelation *
plateau_relation_new (int n)
{
  int stride = (n + 63) / 64;
  PlateauRelation *self = g_malloc0 (sizeof *self + sizeof (guint64) * n * stride);

  self->n = n;
  self->stride = stride;
  return self;
}

void
plateau_relation_tally (const PlateauRelation *self, int from, int delta, int *counts)
{
  PLATEAU_FOR_EACH_SUCCESSOR (to, self, from)
  counts[to] += delta;
}

/* Sorts the nodes that no cycle leads to, and returns how many they are. */
static int
sort_nodes (const PlateauRelation *self, int *order)
{
  g_autofree int *waiting = g_new0 (int, self->n + 1);
  int n_sorted = 0;

  for (int node = 0; node < self->n; node++)
    plateau_relation_tally (self, node, 1, waiting);
  for (int node = 0; node < self->n; node++)
    if (waiting[node] == 0)
      order[n_sorted++] = node;
  for (int i = 0; i < n_sorted; i++)
    PLATEAU_FOR_EACH_SUCCESSOR (to, self, order[i])
  if (--waiting[to] == 0)
    order[n_sorted++] = to;
  return n_sorted;
}

gboolean
plateau_relation_close (PlateauRelation *self, gint64 *steps)
{
  g_autofree int *order = g_new0 (int, self->n + 1);
  g_autofree guint64 *reached = g_new (guint64, self->stride + 1);

  *steps += self->n * self->n;
  if (sort_nodes (self, order) < self->n)
    return FALSE;

  /* Nearest successors first, so that most of the others are found to be covered already. */
  for (int i = self->n - 1; i >= 0; i--)
    {
      guint64 *row = &self->bits[order[i] * self->stride];

      memset (reached, 0, self->stride * sizeof *reached);
      for (int j = i + 1; j < self->n; j++)
        if (plateau_relation_has (self, order[i], order[j]) &&
            !(reached[order[j] / 64] >> (order[j] % 64) & 1))
          {
            for (int word = 0; word < self->stride; word++)
              reached[word] |= self->bits[order[j] * self->stride + word];
            *steps += self->stride;
          }
      for (int word = 0; word < self->stride; word++)
        row[word] |= reached[word];
    }
  return TRUE;
}

/* Searches breadth first among the nodes above @start for a cycle of fewer than @limit nodes.
 * Returns its last node, from which @parents lead back, or -1. */
static int
search_from (const PlateauRelation *self, int start, int limit, int *parents)
{
  g_autofree guint64 *seen = g_new0 (guint64, self->stride);
  g_autofree int *queue = g_new (int, self->n);
  int n_queued = 1;

  queue[0] = start;
  seen[start / 64] = G_MAXUINT64 >> (63 - start % 64);
  for (int i = 0, length = 1, level_end = 1; i < n_queued; i++)
    {
      if (i == level_end)
        {
          length++;
          level_end = n_queued;
        }
      if (length >= limit)
        break;
      if (plateau_relation_has (self, queue[i], start))
        return queue[i];

      for (int word = start / 64; word < self->stride; word++)
        {
          guint64 fresh = self->bits[queue[i] * self->stride + word] & ~seen[word];

          for (seen[word] |= fresh; fresh != 0; fresh &= fresh - 1)
            {
              queue[n_queued] = word * 64 + __builtin_ctzll (fresh);
              parents[queue[n_queued++]] = queue[i];
            }
        }
    }
  return -1;
}

GArray *
plateau_relation_find_cycle (const PlateauRelation *self)
{
  g_autofree int *parents = g_new0 (int, self->n + 1);
  GArray *cycle;

  if (sort_nodes (self, parents) == self->n)
    return NULL;

  cycle = g_array_new (FALSE, FALSE, sizeof (int));
  for (int start = 0; start < self->n && cycle->len != 2; start++)
    {
      int node = search_from (self, start, cycle->len > 0 ? (int) cycle->len : G_MAXINT, parents);

      if (node < 0)
        continue;
      g_array_set_size (cycle, 0);
      for (; node != start; node = parents[node])
        g_array_prepend_val (cycle, node);
      g_array_prepend_val (cycle, start);
    }
  return cycle;
}
