#include "practice/plateau-marking.h"

#include "practice/plateau-citation.h"
#include "test-exercises.h"
#include "test-locks.h"
#include "test-schedules.h"

#define make(kind, text) test_own_exercise (kind, text, NULL)

static PlateauExercise *
make_random (GRand *rand, const char *kind, int round)
{
  PlateauRules rules = test_rule_set (round % TEST_N_RULE_SETS);
  g_autoptr (PlateauSchedule) schedule =
      test_random_schedule (rand, g_rand_int_range (rand, 2, 9), 3, 3, g_rand_boolean (rand));
  g_autoptr (GArray) items = plateau_schedule_list_items (schedule);
  PlateauRules followed = { 0 };

  plateau_rules_adopt (&followed, &rules, plateau_exercise_kind_find (kind));
  return plateau_exercise_new_for_items (plateau_exercise_kind_find (kind),
                                         (PlateauItem *) items->data, items->len, &followed, round,
                                         NULL);
}

static PlateauFeedback *
mark_locks (const PlateauExercise *exercise, const GArray *items)
{
  g_autoptr (GArray) response = plateau_encode_locks (exercise->result->schedule, items);

  return plateau_mark (exercise, plateau_exercise_get_part (exercise, 0), response);
}

static PlateauFeedback *
hint_locks (const PlateauExercise *exercise, const GArray *items, int step)
{
  g_autoptr (GArray) response = plateau_encode_locks (exercise->result->schedule, items);

  return plateau_get_hint (exercise, plateau_exercise_get_part (exercise, 0), response, step);
}

static gboolean
picks (const PlateauExercise *exercise, int part, const int *items, int n)
{
  g_autoptr (GArray) response = plateau_response_new (items, n);

  return test_is_right (exercise, part, response);
}

/* Takes @feedback. */
static gboolean
is_right (PlateauFeedback *feedback)
{
  g_autoptr (PlateauFeedback) owned = feedback;

  g_assert_cmpstr (owned->text, >, "");
  return owned->kind == PLATEAU_FEEDBACK_RIGHT;
}

static void
test_answers (void)
{
  g_autoptr (PlateauExercise) place = make ("place", "r1(x) w2(x) w1(y)");
  g_autoptr (PlateauExercise) classify = make ("classify", "r1(x) w2(x) w1(x)");
  g_autoptr (PlateauExercise) mistake = make ("mistake", "sl1(x) r1(x) u1(x) xl1(y) w1(y) u1(y)");
  g_autoptr (GArray) late = test_items ("sl1(x) r1(x) u1(x) xl2(x) w2(x) u2(x) xl1(y) w1(y) u1(y)");
  g_autoptr (GArray) unusual =
      test_items ("xl1(y) xl1(x) r1(x) u1(x) xl2(x) w2(x) w1(y) u2(x) u1(y)");
  g_autoptr (PlateauFeedback) feedback = mark_locks (place, late);

  g_assert_cmpstr (feedback->title, ==, "Lock after a release");
  g_assert_cmpint (feedback->index, ==, 6);
  g_assert_cmpint (feedback->other, ==, 2);
  g_assert_true (is_right (mark_locks (place, unusual)));
  g_assert_false (picks (place, 0, NULL, 0));
  g_assert_true (
      g_str_has_prefix (plateau_part_get_blank (plateau_exercise_get_part (classify, 0), 0)->note,
                        "A yes would mean: "));
  for (int i = 0; i < 6; i++)
    g_assert_cmpint (picks (mistake, 0, &i, 1), ==, i == 2 || i == 3);
}

/* Each string has a 1 for the items that may be blamed. */
static void
test_suspects (void)
{
  static const char *const cases[][2] = {
    { "xl1(x) w1(x) sl2(x) u1(x) r2(x) u2(x)", "101100" },
    { "r1(x) sl1(x) u1(x)", "110" },
    { "sl1(x) sl1(y) r1(x) r1(y) u1(x) u1(y) sl1(z) r1(z) u1(z)", "000011100" },
    { "sl1(x) r1(x) sl2(x) r2(x) u2(x)", "11000" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauExercise) exercise = make ("mistake", cases[i][0]);

      for (guint j = 0; j < exercise->items->len; j++)
        g_assert_cmpint (picks (exercise, 0, &(int){ j }, 1), ==, cases[i][1][j] - '0');
    }
}

static void
test_hints (void)
{
  static const char *const kinds[] = { "place",   "decide",         "classify",
                                       "mistake", "conflict-graph", "timestamps" };
  static const char *const texts[] = { "Look at T1.", "Where can T1 take an exclusive lock on y?",
                                       "Move xl1(y) to right before u1(x)." };
  g_autoptr (PlateauExercise) place = make ("place", "r1(x) w2(x) w1(y)");
  g_autoptr (GArray) late = test_items ("sl1(x) r1(x) u1(x) xl2(x) w2(x) u2(x) xl1(y) w1(y) u1(y)");
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (int step = 0; step < PLATEAU_N_HINTS; step++)
    {
      g_autoptr (PlateauFeedback) hint = hint_locks (place, late, step);

      g_assert_cmpstr (hint->text, ==, texts[step]);
    }

  for (int round = 0; round < 2000; round++)
    {
      g_autoptr (PlateauExercise) exercise =
          make_random (rand, kinds[round / TEST_N_RULE_SETS % G_N_ELEMENTS (kinds)], round);

      for (guint i = 0; exercise != NULL && i < exercise->parts->len; i++)
        {
          const PlateauPart *part = plateau_exercise_get_part (exercise, i);

          for (int step = 0; step < PLATEAU_N_HINTS; step++)
            g_assert_false (is_right (plateau_get_hint (exercise, part, part->start, step)));
          g_assert_false (is_right (plateau_get_solution (exercise, part)));
          g_assert_true (test_is_right (exercise, i, part->solution));
        }
    }
}

static char *
hint_for_code (const char *code, int step)
{
  g_autoptr (PlateauExercise) exercise = NULL;
  g_autoptr (PlateauFeedback) hint = NULL;
  PlateauRecipe recipe;

  g_assert_true (plateau_recipe_parse (&recipe, code, NULL));
  exercise = plateau_exercise_new (&recipe);
  hint = plateau_get_hint (exercise, plateau_exercise_get_part (exercise, 0),
                           plateau_exercise_get_part (exercise, 0)->start, step);
  return g_steal_pointer (&hint->text);
}

static void
test_difficulty (void)
{
  g_autofree char *first = hint_for_code ("1B4A-E2NZ", 0);
  g_autofree char *last = hint_for_code ("14GK-7GMV", 2);

  g_assert_cmpstr (first, ==, "Take a close look at “Conflict serializable”.");
  g_assert_cmpstr (last, ==, "Put sl2(y) right before w1(x).");
}

static void
test_citations (void)
{
  static const char *const cases[][3] = {
    { "recoverable", "w1(x) r2(x) c1 c2",
      "For instance, r2(x) follows w1(x), and T1 commits first, at time 3." },
    { "strict", "w1(x) w1(y) c1 r2(y) w2(x) c2",
      "For instance, T1 ends at time 3, between w1(x) and w2(x)." },
    { "ts-mono", "r1(x) w2(x)", "as r1(x) does before w2(x)." },
    { "ts-multi", "r1(x) w2(x) r1(x)",
      "r1(x) comes after the younger w2(x), but this scheduler puts up with that." },
    { "2pl", "r2(x) w1(x)", "in the order T2, T1, which is an equivalent serial order." },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauSchedule) schedule = test_schedule (cases[i][1]);
      g_autoptr (PlateauEvidence) evidence = plateau_class_explain (
          plateau_class_find (cases[i][0]), schedule, &(PlateauRules){ 0 }, NULL);
      g_autofree char *text = plateau_evidence_cite (evidence);

      g_assert_true (g_str_has_suffix (text, cases[i][2]));
    }
}

/* From any mess, following the last hint again and again solves the exercise. */
static void
test_advice (void)
{
  static const PlateauKind kinds[] = { PLATEAU_SHARED_LOCK, PLATEAU_EXCLUSIVE_LOCK,
                                       PLATEAU_UNLOCK };
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);

  for (int round = 0; round < 6000; round++)
    {
      g_autoptr (PlateauExercise) exercise = make_random (rand, "place", round);
      g_autoptr (GArray) items = NULL;
      const PlateauSchedule *schedule;

      if (exercise == NULL || !exercise->result->member)
        continue;
      schedule = exercise->result->schedule;
      items = round % 5 == 0 ? plateau_result_list_items (exercise->result)
                             : g_array_copy (exercise->items);
      for (int n = g_rand_int_range (rand, 0, 10); n > 0; n--)
        {
          PlateauItem item = { kinds[g_rand_int_range (rand, 0, 3)] };
          PlateauItem use = plateau_schedule_get_item (
              schedule, g_rand_int_range (rand, 1, schedule->n_operations + 1));

          item.transaction = use.transaction;
          item.resource = use.resource;
          if (use.resource != NULL)
            g_array_insert_val (items, g_rand_int_range (rand, 0, items->len + 1), item);
        }

      for (int steps = 0; !is_right (mark_locks (exercise, items)); steps++)
        {
          g_autoptr (PlateauFeedback) hint = hint_locks (exercise, items, PLATEAU_N_HINTS - 1);

          if (hint->fix == NULL || steps > 50)
            g_error ("Round %d is stuck at %s: %s", round,
                     plateau_items_to_string ((PlateauItem *) items->data, items->len), hint->text);
          plateau_advice_follow (&hint->advice, items);
        }
    }
}

/* A pair is right exactly where its arc points back within a strongly connected component. */
static void
test_pairs (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  int n_right = 0;

  for (int round = 0; round < 600; round++)
    {
      g_autoptr (PlateauExercise) exercise = make_random (rand, "decide", round);
      g_autoptr (PlateauMatrix) transposed = NULL;
      g_autofree int *components = NULL;
      const PlateauGraph *graph;
      int before = n_right;

      if (exercise == NULL || exercise->result->member)
        continue;
      graph = exercise->result->graph;
      transposed = plateau_matrix_transpose (graph->arcs);
      components = plateau_matrix_find_components (graph->arcs, transposed);
      for (int p = 0, a = 0; p < graph->n_nodes; a += graph->kinds[p++] != PLATEAU_NODE_NONE)
        for (int q = 0, b = 0; q < p; b += graph->kinds[q++] != PLATEAU_NODE_NONE)
          if (graph->kinds[p] != PLATEAU_NODE_NONE && graph->kinds[q] != PLATEAU_NODE_NONE)
            {
              gboolean expected =
                  plateau_matrix_has (graph->arcs, p, q) && components[p] == components[q];

              g_assert_cmpint (
                  picks (exercise, 1, round % 2 ? (int[]){ a, b } : (int[]){ b, a }, 2), ==,
                  expected);
              n_right += expected;
            }
      g_assert_cmpint (n_right, >, before);
    }
  g_assert_cmpint (n_right, >, 300);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/marking/answers", test_answers);
  g_test_add_func ("/marking/suspects", test_suspects);
  g_test_add_func ("/marking/hints", test_hints);
  g_test_add_func ("/marking/hints-lead-to-the-difficulty", test_difficulty);
  g_test_add_func ("/marking/citations", test_citations);
  g_test_add_func ("/marking/pairs", test_pairs);
  g_test_add_func ("/marking/advice", test_advice);
  return g_test_run ();
}
