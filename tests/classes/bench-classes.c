/* Times view serializability on the hardest schedules that a hill climb finds, and all the classes
 * on the largest schedules. */

#include "classes/plateau-anomalies.h"
#include "classes/plateau-evidence.h"
#include "classes/plateau-polygraph.h"
#include "test-polygraphs.h"

#include <stdio.h>

#define MAX_CHOICES (PLATEAU_MAX_OPERATIONS / 4)

static const PlateauRules defaults;

static double
time_evidence (const PlateauClass *class, const PlateauSchedule *schedule, PlateauAnswer *answer)
{
  gint64 start = g_get_monotonic_time ();
  g_autoptr (PlateauEvidence) evidence = plateau_class_explain (class, schedule, &defaults, NULL);

  *answer = evidence->answer;
  return (g_get_monotonic_time () - start) / 1000.0;
}

static gint64
count_steps (const TestChoice *choices, int n_choices, int n_transactions)
{
  g_autoptr (PlateauSchedule) schedule =
      test_polygraph_schedule (choices, n_choices, n_transactions);
  PlateauQuestion question = { schedule, &defaults };
  g_autoptr (GArray) constraints = plateau_polygraph_new (&question);
  gint64 budget = PLATEAU_VIEW_BUDGET;

  plateau_polygraph_solve (&question, constraints, &budget, NULL);
  return PLATEAU_VIEW_BUDGET - budget;
}

/* Changes one choice at a time, and keeps each change that makes the search no shorter. With
 * @fill, then repeats the choices up to the longest schedule. */
static PlateauSchedule *
climb (GRand *rand, int n_transactions, int n_choices, int n_rounds, gboolean fill)
{
  g_autofree int *names = test_random_names (rand, n_transactions);
  g_autofree TestChoice *choices = g_new0 (TestChoice, MAX_CHOICES);
  gint64 most = 0;

  for (int i = 0; i < n_choices; i++)
    choices[i] = test_random_choice (rand, names, n_transactions);
  for (int round = 0; round < n_rounds; round++)
    {
      int at = g_rand_int_range (rand, 0, n_choices);
      TestChoice old = choices[at];
      gint64 steps;

      choices[at] = test_random_choice (rand, names, n_transactions);
      steps = count_steps (choices, n_choices, n_transactions);
      if (steps < most)
        choices[at] = old;
      most = MAX (most, steps);
    }
  for (int i = n_choices; i < MAX_CHOICES; i++)
    choices[i] = choices[i - n_choices];
  return test_polygraph_schedule (choices, fill ? MAX_CHOICES : n_choices, n_transactions);
}

static void
bench_twelve (GRand *rand)
{
  const PlateauClass *vsr = plateau_class_find ("vsr");
  double climbed = 0, longest = 0;
  PlateauAnswer answer;

  for (int i = 0; i < 16; i++)
    {
      g_autoptr (PlateauSchedule) hard = climb (rand, 12, 10 + 4 * i, 4000, FALSE);
      g_autoptr (PlateauSchedule) full = climb (rand, 12, 10 + 4 * i, 4000, TRUE);
      double hard_time = time_evidence (vsr, hard, &answer);
      double full_time = time_evidence (vsr, full, &answer);

      climbed = MAX (climbed, hard_time);
      longest = MAX (longest, full_time);
    }
  printf ("vsr with evidence, 12 transactions, hardest found: %.1f ms\n", climbed);
  printf ("vsr with evidence, the same repeated to 2000 operations: %.1f ms\n", longest);
}

static void
bench_large (const char *name, PlateauSchedule *taken)
{
  g_autoptr (PlateauSchedule) schedule = taken;
  gint64 start = g_get_monotonic_time ();

  plateau_anomalies_unref (plateau_anomalies_new (schedule, &defaults));
  printf ("%s, in ms: anomalies %.0f", name, (g_get_monotonic_time () - start) / 1000.0);
  for (int i = 0; i < plateau_class_get_count (); i++)
    {
      PlateauAnswer answer;
      double elapsed = time_evidence (plateau_class_get (i), schedule, &answer);

      printf (", %s %.0f%s", plateau_class_get (i)->id, elapsed,
              answer == PLATEAU_ANSWER_UNDECIDED ? " (undecided)" : "");
    }
  putchar ('\n');
}

/* A million choices, and a conflict cycle that rules out the short cut. */
static PlateauSchedule *
make_one_resource (void)
{
  g_autoptr (GString) text = g_string_new ("w1(y) w2(y) w1(y) w3(y)");

  for (int i = 0; i < PLATEAU_MAX_OPERATIONS - 4; i++)
    g_string_append_printf (text, " %c%d(x)", "wr"[i % 2], PLATEAU_MAX_OPERATIONS - i);
  return test_schedule (text->str);
}

int
main (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  bench_twelve (rand);
  bench_large ("12 transactions at random", test_random_schedule (rand, 2000, 12, 6, FALSE));
  bench_large ("700 transactions at random", test_random_schedule (rand, 2000, 700, 3, FALSE));
  bench_large ("2000 transactions on one resource", make_one_resource ());
  bench_large ("500 choices among 300 transactions", climb (rand, 300, MAX_CHOICES, 0, FALSE));
  return 0;
}
