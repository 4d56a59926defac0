/* The speed and the memory of a run. Of the protocols and the rules for deadlocks, the worst pair
 * counts, with restarts on. */

#include "reader/plateau-reader.h"
#include "schedulers/plateau-trace.h"
#include "test-measure.h"
#include "test-schedules.h"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define N_SMALL 200

static PlateauRules base; /* with the tree that is being measured, if any */

/* Returns FALSE once @index is past the last pair. */
static gboolean
get_rules (int index, PlateauRules *rules)
{
  int n = plateau_option_get_n_values (PLATEAU_OPTION_DEADLOCK);

  *rules = (PlateauRules){ .protocol = index / n,
                           .deadlock = index % n,
                           .restart = PLATEAU_RESTART_AFTER,
                           .tree = base.tree,
                           .escalate = base.escalate };
  return index / n < plateau_option_get_n_values (PLATEAU_OPTION_PROTOCOL);
}

static void
report (const char *name, const PlateauRules *worst, double value, double at_most)
{
  g_autofree char *what =
      g_strdup_printf ("Run, %s (%s, %s)", name,
                       plateau_option_get_value_id (PLATEAU_OPTION_PROTOCOL, worst->protocol),
                       plateau_option_get_value_id (PLATEAU_OPTION_DEADLOCK, worst->deadlock));

  test_report (what, value, "ms", at_most);
}

static PlateauReading *
read_random (GRand *rand, int n_operations, int n_transactions, int n_resources)
{
  g_autoptr (PlateauSchedule) schedule =
      test_shape_new (rand, TEST_SHAPE_VIOLATOR, n_operations, n_transactions, n_resources);
  g_autofree char *text = plateau_schedule_to_string (schedule);

  return plateau_read (text, -1);
}

static void
measure_small (GRand *rand)
{
  g_autoptr (GPtrArray) readings =
      g_ptr_array_new_with_free_func ((GDestroyNotify) plateau_reading_unref);
  PlateauRules rules;
  PlateauRules worst = { 0 };
  double slowest = 0;

  for (int i = 0; i < N_SMALL; i++)
    g_ptr_array_add (readings, read_random (rand, 60, 3 + i % 8, 3 + i % 9));
  for (int pair = 0; get_rules (pair, &rules); pair++)
    {
      g_autoptr (GArray) samples = g_array_new (FALSE, FALSE, sizeof (double));

      for (int i = 0; i < N_SMALL; i++)
        {
          const PlateauReading *reading = readings->pdata[i];
          double time = -test_process_time ();

          plateau_trace_unref (plateau_simulate (reading->entries, NULL, &rules, NULL));
          time += test_process_time ();
          g_array_append_val (samples, time);
        }
      if (test_percentile (samples, 0.95) > slowest)
        {
          slowest = test_percentile (samples, 0.95);
          worst = rules;
        }
    }
  report ("60 operations, 95th percentile", &worst, slowest, 1);
}

/* Each runs in a process of its own, so that the peak of memory is its own. Takes @reading. */
static void
measure_large (const char *name, PlateauReading *reading)
{
  g_autofree char *what = NULL;
  PlateauRules rules;
  PlateauRules worst = { 0 };
  double slowest = 0;
  double peak = 0;

  g_assert_cmpint (reading->n_entries, ==, 1);
  for (int pair = 0; get_rules (pair, &rules); pair++)
    {
      struct rusage usage;
      double time;
      int status;

      if (fork () == 0)
        _exit (plateau_simulate (reading->entries, NULL, &rules, NULL) == NULL);
      wait3 (&status, 0, &usage);
      g_assert_cmpint (status, ==, 0);
      time = (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1e3 +
             (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e3;
      worst = time > slowest ? rules : worst;
      slowest = MAX (slowest, time);
      peak = MAX (peak, usage.ru_maxrss / 1024.0);
    }
  what = g_strdup_printf ("%d operations, %s", reading->entries->n_items, name);
  report (what, &worst, slowest, 200);
  test_report ("  its peak of memory", peak, "MB", 100);
  plateau_reading_unref (reading);
}

typedef enum
{
  ONE_QUEUE,
  ALL_UPGRADE,
  LONG_CYCLE,
} Pattern;

/* Each of 1,000 transactions does one thing, and then each does another. */
static PlateauReading *
read_pattern (Pattern pattern)
{
  g_autoptr (GString) text = g_string_new (NULL);
  int n = PLATEAU_MAX_OPERATIONS / 2;

  for (int second = 0; second <= 1; second++)
    for (int t = 1; t <= n; t++)
      if (pattern == LONG_CYCLE)
        g_string_append_printf (text, "w%d(x%d) ", t, (t + second) % n);
      else if (pattern == ALL_UPGRADE)
        g_string_append_printf (text, "%c%d(x) ", "rw"[second], t);
      else
        g_string_append_printf (text, second ? "c%d " : "w%d(x) ", t);
  return plateau_read (text->str, -1);
}

int
main (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (GString) tree = g_string_new ("tree=");

  measure_small (rand);
  measure_large ("10 on 10 resources", read_random (rand, PLATEAU_MAX_OPERATIONS, 10, 10));
  measure_large ("50 on 500 resources", read_random (rand, PLATEAU_MAX_OPERATIONS, 50, 500));
  measure_large ("500 on 20 resources", read_random (rand, PLATEAU_MAX_OPERATIONS, 500, 20));
  measure_large ("one queue", read_pattern (ONE_QUEUE));
  measure_large ("all upgrade", read_pattern (ALL_UPGRADE));
  measure_large ("one long cycle", read_pattern (LONG_CYCLE));

  for (int i = 1; i <= 180; i++)
    g_string_append_printf (tree, "x%d%s", i,
                            i == 180                ? ")"
                            : i <= 2 || i % 15 == 3 ? "("
                            : i % 15 == 2           ? "),"
                                                    : ",");
  base = test_rules (g_string_append (tree, ")) escalate=5")->str);
  measure_large ("50 on a tree of 180 nodes", read_random (rand, PLATEAU_MAX_OPERATIONS, 50, 180));
  measure_large ("500 on that tree", read_random (rand, PLATEAU_MAX_OPERATIONS, 500, 180));
  return 0;
}
