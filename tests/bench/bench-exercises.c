/* How long an exercise takes to make: the slowest of many seeds, at its slowest level. */

#include "practice/plateau-exercise.h"
#include "test-measure.h"
#include "test-schedules.h"

#define N_SEEDS 100

int
main (void)
{
  for (PlateauTopic topic = 0; topic < plateau_topic_get_count (); topic++)
    {
      g_autofree char *what = NULL;
      PlateauLevel worst = 0;
      double slowest = 0;

      for (int i = 0; i < N_SEEDS * PLATEAU_N_LEVELS; i++)
        {
          PlateauRules rules =
              test_rule_set (i / PLATEAU_N_LEVELS % 2 ? i / 8 % TEST_N_RULE_SETS : 0);
          PlateauRecipe recipe = plateau_recipe_make (topic, i % PLATEAU_N_LEVELS, i, &rules);
          double start = test_thread_time ();

          plateau_exercise_unref (plateau_exercise_new (&recipe));
          if (test_thread_time () - start > slowest)
            {
              slowest = test_thread_time () - start;
              worst = recipe.level;
            }
        }
      what = g_strdup_printf ("Exercise on %s, slowest of %d (%s)", plateau_topic_get_id (topic),
                              N_SEEDS * PLATEAU_N_LEVELS, plateau_level_get_id (worst));
      test_report (what, slowest, "ms", 100);
    }
  return 0;
}
