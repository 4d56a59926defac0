/* Finds a schedule for an exercise: a random walk that takes every step which does no harm. */

#include "plateau-posing.h"

#define PATIENCE 120 /* steps without a gain, after which it starts afresh */

/* What a kind wishes counts for more than a flaw. */
#define WISH 4

PlateauOutline
plateau_draw_outline (PlateauLevel level, PlateauEnds ends, int wider, PlateauRandom *random)
{
  static const int sizes[PLATEAU_N_LEVELS][6] = {
    /* The least and the most reads and writes, transactions and resources */
    { 4, 5, 2, 3, 2, 2 },
    { 6, 7, 3, 3, 2, 3 },
    { 8, 9, 3, 4, 3, 3 },
    { 12, 18, 4, 5, 4, 5 },
  };
  const int *size = sizes[level];
  PlateauOutline shape = { .ends = ends };

  shape.n_accesses = plateau_random_between (random, size[0], size[1]);
  shape.n_transactions = plateau_random_between (random, size[2], size[3]);
  shape.n_resources = plateau_random_between (random, size[4], size[5]) + wider;

  /* With the ends, it stays within the level. */
  if (level == PLATEAU_LEVEL_EXAM && ends != PLATEAU_ENDS_NONE)
    shape.n_accesses = MAX (size[0], shape.n_accesses - shape.n_transactions);
  return shape;
}

PlateauSchedule *
plateau_search_schedule (const PlateauOutline *shape,
                         gboolean in_order,
                         int n_tries,
                         PlateauCostFunc cost,
                         gpointer data,
                         PlateauRandom *random)
{
  g_autoptr (GArray) sketch = NULL;
  PlateauSchedule *best = NULL;
  int least = G_MAXINT;
  int present = G_MAXINT;

  for (int i = 0, idle = PATIENCE; least > 0 && (i < n_tries || least >= WISH * PLATEAU_UNFIT); i++)
    {
      gboolean restarts = idle >= PATIENCE;
      g_autoptr (GArray) next =
          restarts ? plateau_sketch_new (shape, random) : g_array_copy (sketch);
      g_autoptr (PlateauSchedule) schedule = NULL;
      int total;

      if (restarts)
        present = G_MAXINT;
      else
        plateau_sketch_mutate (next, shape, random);
      plateau_sketch_rename (next, shape, in_order);
      schedule = plateau_sketch_finish (next, shape);
      total = plateau_count_flaws (schedule, FALSE) + !plateau_is_interleaved (schedule);
      if (total <= present)
        total += WISH * cost (schedule, data);
      idle = total < present ? 0 : idle + 1;
      if (total > present)
        continue;

      present = total;
      g_clear_pointer (&sketch, g_array_unref);
      sketch = g_steal_pointer (&next);
      if (total < least)
        {
          g_clear_pointer (&best, plateau_schedule_unref);
          best = g_steal_pointer (&schedule);
          least = total;
        }
    }
  return best;
}
