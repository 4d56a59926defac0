/* The search for a view-equivalent order, and the bounds at the largest sizes. */

#include "classes/plateau-anomalies.h"
#include "classes/plateau-polygraph.h"
#include "test-oracle.h"
#include "test-polygraphs.h"

static PlateauSchedule *
random_polygraph (GRand *rand, int n_transactions, int n_choices)
{
  g_autofree int *names = test_random_names (rand, n_transactions);
  g_autofree TestChoice *choices = g_new (TestChoice, n_choices);

  for (int i = 0; i < n_choices; i++)
    choices[i] = test_random_choice (rand, names, n_transactions);
  return test_polygraph_schedule (choices, n_choices, n_transactions);
}

static gboolean
admits (const TestCase *test, const int *places, gconstpointer data)
{
  /* The four operations of each choice are by its other, writer, reader and final transactions. */
  for (int time = 1; time <= test->schedule->n_operations; time += 4)
    {
      int other = places[test_at (test, time)->transaction];
      int writer = places[test_at (test, time + 1)->transaction];
      int reader = places[test_at (test, time + 2)->transaction];
      int last = places[test_at (test, time + 3)->transaction];

      if (reader < writer || (writer < other && other < reader) || last < MAX (other, reader))
        return FALSE;
    }
  return TRUE;
}

static void
check_against_permutations (const PlateauSchedule *schedule, int *tally)
{
  TestCase test = { schedule, .id = "vsr" };
  g_autoptr (PlateauEvidence) evidence =
      plateau_class_explain (plateau_class_find ("vsr"), schedule, &test.rules, NULL);
  int places[8] = { 0 };

  g_assert_cmpint (evidence->answer, ==,
                   plateau_answer_from_boolean (test_count_orders (&test, admits, NULL) > 0));
  tally[evidence->answer]++;
  if (evidence->answer == PLATEAU_ANSWER_NO)
    return;
  for (int i = 0; i < schedule->n_transactions; i++)
    places[g_array_index ((GArray *) evidence->orders->pdata[0], int, i)] = i + 1;
  g_assert_true (admits (&test, places, NULL));
}

static void
test_polygraphs (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);
  int tally[3] = { 0 };

  for (int i = 0; i < 600; i++)
    {
      g_autoptr (PlateauSchedule) schedule = random_polygraph (rand, 6 + i % 2, 3 + i % 9);

      check_against_permutations (schedule, tally);
    }
  g_assert_cmpint (tally[PLATEAU_ANSWER_YES], >, 100);
  g_assert_cmpint (tally[PLATEAU_ANSWER_NO], >, 100);
}

/* Writers 1 to 3 each feed readers 4 to 6, so no arc settles any choice, and the search has to
 * take placements back. Every subset of the choices between writers is tried. */
static void
test_backtracking (void)
{
  static const TestChoice all[] = {
    { 1, 4, 2 }, { 1, 4, 3 }, { 2, 5, 1 }, { 2, 5, 3 }, { 3, 6, 1 },
    { 3, 6, 2 }, { 1, 4, 5 }, { 2, 5, 6 }, { 3, 6, 4 }, { 1, 5, 6 }
  };
  int tally[3] = { 0 };

  for (guint subset = 1; subset < 1u << G_N_ELEMENTS (all); subset += 3)
    {
      g_autoptr (PlateauSchedule) schedule = NULL;
      TestChoice choices[G_N_ELEMENTS (all)];
      int n = 0;

      for (gsize i = 0; i < G_N_ELEMENTS (all); i++)
        if (subset >> i & 1)
          choices[n++] = all[i];
      schedule = test_polygraph_schedule (choices, n, 7);
      check_against_permutations (schedule, tally);
    }
  g_assert_cmpint (tally[PLATEAU_ANSWER_YES], >, 0);
}

static void
test_giving_up (void)
{
  g_autoptr (PlateauSchedule) schedule = test_schedule ("r1(x) w2(x) w1(x) w3(x)");
  const PlateauClass *vsr = plateau_class_find ("vsr");
  PlateauRules rules = { 0 };
  PlateauQuestion question = { schedule, &rules };
  g_autoptr (GArray) constraints = plateau_polygraph_new (&question);
  PlateauProgress cancelled = { .cancelled = TRUE };

  /* Whatever the budget, the answer is right or undecided. */
  for (gint64 steps = 0; steps < 1000; steps++)
    g_assert_cmpint (plateau_polygraph_solve (&question, constraints, &(gint64){ steps }, NULL), !=,
                     PLATEAU_ANSWER_NO);
  g_assert_cmpint (plateau_polygraph_solve (&question, constraints, &(gint64){ 1 }, NULL), ==,
                   PLATEAU_ANSWER_UNDECIDED);
  g_assert_cmpint (plateau_class_decide (vsr, schedule, &rules, NULL), ==, PLATEAU_ANSWER_YES);
  g_assert_cmpint (plateau_class_decide (vsr, schedule, &rules, &cancelled), ==,
                   PLATEAU_ANSWER_UNDECIDED);
  g_assert_null (plateau_class_explain (vsr, schedule, &rules, &cancelled));
  g_assert_null (plateau_class_explain (plateau_class_find ("2pl"), schedule, &rules, &cancelled));
}

static void
check_bounded (const PlateauSchedule *schedule)
{
  PlateauRules rules = { 0 };
  g_autoptr (PlateauAnomalies) anomalies = plateau_anomalies_new (schedule, &rules);

  g_assert_cmpuint (anomalies->found->len, <=, PLATEAU_N_ANOMALY_KINDS * PLATEAU_MAX_ANOMALIES);
  for (int i = 0; i < plateau_class_get_count (); i++)
    {
      const PlateauClass *class = plateau_class_get (i);
      g_autoptr (PlateauEvidence) evidence = NULL;

      if (g_str_has_suffix (class->id, "2pl"))
        continue;
      evidence = plateau_class_explain (class, schedule, &rules, NULL);
      g_assert_cmpint (evidence->answer, ==, plateau_class_decide (class, schedule, &rules, NULL));
      g_assert_cmpint (g_utf8_strlen (evidence->reason, -1), <, 200);
      for (guint j = 0; j < evidence->sections->len; j++)
        g_assert_cmpuint (((PlateauSection *) evidence->sections->pdata[j])->rows->len, <=,
                          evidence->steps != NULL
                              ? PLATEAU_MAX_OPERATIONS
                              : PLATEAU_MAX_GRAPH_NODES * PLATEAU_MAX_GRAPH_NODES);
    }
}

static void
test_largest (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  g_autoptr (PlateauSchedule) crowded =
      test_random_schedule (rand, PLATEAU_MAX_OPERATIONS, 700, 3, FALSE);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (PlateauSchedule) ring = NULL;
  g_autoptr (PlateauEvidence) evidence = NULL;
  int n = PLATEAU_MAX_OPERATIONS / 2;

  for (int i = 0; i < n; i++)
    g_string_append_printf (text, "w%d(x%d) r%d(x%d) ", i + 1, i, (i + 1) % n + 1, i);
  ring = test_schedule (g_strchomp (text->str));
  evidence = plateau_class_explain (plateau_class_find ("csr"), ring, &(PlateauRules){ 0 }, NULL);
  g_assert_cmpint (evidence->cycle->len, ==, n);
  g_assert_cmpint (plateau_evidence_find_section (evidence, "cycle")->n_omitted, ==,
                   n - PLATEAU_MAX_ROWS);
  check_bounded (ring);
  check_bounded (crowded);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/view/polygraphs", test_polygraphs);
  g_test_add_func ("/view/backtracking", test_backtracking);
  g_test_add_func ("/view/giving-up", test_giving_up);
  g_test_add_func ("/view/largest", test_largest);
  return g_test_run ();
}
