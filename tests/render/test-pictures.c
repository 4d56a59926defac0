/* The picture of an answer: its arrows, signs and labels keep off the marks, and tell the reason.
 */

#include "classes/plateau-overview.h"
#include "plateau-figure-private.h"
#include "plateau-table-fit.h"
#include "test-schedules.h"

#include <math.h>

#define N_SCHEDULES 600

static PlateauRect
span (PlateauPoint a, PlateauPoint b, double width)
{
  return plateau_rect_grow (
      (PlateauRect){ MIN (a.x, b.x), MIN (a.y, b.y), fabs (a.x - b.x), fabs (a.y - b.y) },
      width / 2);
}

static gboolean
touches (const PlateauFigure *figure, const PlateauShape *shape, PlateauRect box)
{
  const PlateauPoint *points = &g_array_index (figure->points, PlateauPoint, shape->first_point);
  double size = plateau_font_get_size (shape->font);

  if (shape->text != NULL)
    return plateau_rect_touches (
        box, (PlateauRect){ points[0].x, points[0].y - 0.8 * size,
                            plateau_font_measure (shape->font, shape->text), size });
  for (int i = 1; i < shape->n_points; i++)
    if (plateau_rect_touches (box,
                              span (points[i - 1], points[i],
                                    shape->pen.stroke != PLATEAU_INK_NONE ? shape->pen.width : 0)))
      return TRUE;
  return FALSE;
}

static int
count_over (const PlateauFigure *figure, PlateauRect box)
{
  int n = 0;

  for (guint i = 0; i < figure->shapes->len; i++)
    n += touches (figure, &g_array_index (figure->shapes, PlateauShape, i), box);
  return n;
}

static gboolean
has_text (const PlateauFigure *figure, const char *text)
{
  for (guint i = 0; i < figure->shapes->len; i++)
    if (g_strcmp0 (g_array_index (figure->shapes, PlateauShape, i).text, text) == 0)
      return TRUE;
  return FALSE;
}

/* Each mark has just the shapes on it that it has in the same table with no arrows and no curves.
 * Returns the number of arrows. */
static int
assert_marks_are_clear (PlateauGrid *grid, double room, gboolean bars)
{
  g_autoptr (PlateauTableMetrics) metrics = NULL;
  g_autoptr (PlateauFigure) figure = NULL;
  g_autoptr (PlateauFigure) bare = NULL;
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (PlateauBandPlace));
  int n_arrows = grid->arrows->len;
  PlateauFit plan;

  grid->flags |= PLATEAU_GRID_COMPACT | PLATEAU_GRID_BY_TRANSACTION;
  metrics = plateau_table_metrics_new (grid, bars);
  plan = plateau_table_plan (grid, metrics, TRUE, room);
  figure = plateau_table_fit (grid, metrics, &plan, 370, places);
  for (int i = 0; i < n_arrows; i++)
    g_assert_true (has_text (figure, g_array_index (grid->arrows, PlateauArrow, i).premise->label));

  g_array_set_size (grid->arrows, 0);
  grid->n_curves = 0;
  bare = plateau_table_wrap (metrics, places->len > 1 ? plan.wrap : 0, NULL);
  for (guint i = 0; i < bare->targets->len; i++)
    {
      const PlateauTarget *plain = &g_array_index (bare->targets, PlateauTarget, i);
      PlateauRect box = plateau_figure_find_target (figure, plain->id)->box;

      /* The ring of a mark and the arrow that ends on it meet at its edge. */
      g_assert_cmpint (count_over (figure, plateau_rect_grow (box, -0.51)), ==,
                       count_over (bare, plateau_rect_grow (plain->box, -0.51)));
    }
  return n_arrows;
}

static void
test_nothing_covers_a_mark (void)
{
  static const double rooms[] = { 1340, 657, 380 };
  g_autoptr (GRand) rand = g_rand_new_with_seed (14);
  int n_arrows = 0;

  for (int i = 0; i < N_SCHEDULES; i++)
    {
      g_autoptr (PlateauSchedule) schedule =
          test_random_schedule (rand, 3 + i % 18, 2 + i % 5, 2 + i % 7, i % 4 == 0);
      PlateauRules rules = test_rule_set (i % 2 ? 0 : g_rand_int_range (rand, 0, TEST_N_RULE_SETS));
      g_autoptr (PlateauResult) result = plateau_analyze_placing (
          schedule, &rules, i % 5 ? PLATEAU_PLACEMENT_LATE : PLATEAU_PLACEMENT_PAPER, NULL);
      g_autoptr (PlateauOverview) overview = plateau_overview_new (schedule, &rules, NULL);

      /* The policy's picture, and then those of timestamps and recoverability. */
      for (int j = 0; j < PLATEAU_N_OVERVIEW_CLASSES; j++)
        {
          const PlateauEvidence *evidence = j > 0 ? overview->evidence[j] : NULL;
          g_autoptr (PlateauArgument) argument =
              j > 0 ? plateau_argument_new_for_evidence (evidence) : plateau_argument_new (result);
          g_autoptr (PlateauGrid) grid = plateau_grid_new_argued (result, evidence, argument);

          n_arrows += assert_marks_are_clear (
              grid, rooms[g_rand_int_range (rand, 0, G_N_ELEMENTS (rooms))], i % 7 == 0);
        }
    }
  g_assert_cmpint (n_arrows, >, 3 * N_SCHEDULES);
}

static void
test_written_locks_are_clear_too (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (15);
  int n_arrows = 0;

  for (int i = 0; i < N_SCHEDULES / 3; i++)
    {
      g_autoptr (PlateauSchedule) schedule = test_random_schedule (rand, 3 + i % 18, 4, 4, FALSE);
      g_autoptr (PlateauResult) result = plateau_analyze (schedule, &(PlateauRules){ 0 }, NULL);
      g_autoptr (GArray) items = plateau_result_list_items (result);
      const PlateauItem *kept =
          (PlateauItem *) g_array_remove_index (items, g_rand_int_range (rand, 0, items->len))
              ->data;
      g_autoptr (PlateauCheck) check = plateau_check_locks (kept, items->len, &result->rules);
      g_autoptr (PlateauArgument) argument =
          plateau_argument_new_for_check (check, kept, result->member);
      g_autoptr (PlateauGrid) grid = plateau_grid_new_from_items (kept, items->len);

      plateau_grid_argue (grid, argument);
      n_arrows += assert_marks_are_clear (grid, i % 2 ? 1340 : 657, FALSE);
    }
  g_assert_cmpint (n_arrows, >, N_SCHEDULES / 3);
}

static void
test_a_commit_lowers_the_curve (void)
{
  static const PlateauItem items[] = { { PLATEAU_SHARED_LOCK, 1, "x" },
                                       { PLATEAU_READ, 1, "x" },
                                       { PLATEAU_COMMIT, 1 } };

  for (int n = 2; n <= 3; n++)
    {
      g_autoptr (PlateauGrid) grid = plateau_grid_new_from_items (items, n);
      g_autoptr (PlateauTableMetrics) metrics = NULL;
      g_autoptr (PlateauFigure) figure = NULL;
      const PlateauShape *curve;
      const PlateauPoint *points;

      plateau_grid_choose_curves (grid, 1);
      metrics = plateau_table_metrics_new (grid, FALSE);
      figure = plateau_table_wrap (metrics, 0, NULL);
      curve = &g_array_index (figure->shapes, PlateauShape, figure->shapes->len - 1);
      while (curve->pen.width != 1.4)
        curve--;
      points = &g_array_index (figure->points, PlateauPoint, curve->first_point);
      g_assert_cmpint (points[0].y == points[curve->n_points - 1].y, ==, n == 3);
    }
}

/* One inequality is shown as broken, and no two arrows in a row say only that time passes. A
 * non-member has no plateau lines. */
static void
test_the_arrows_tell_a_reason (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (16);
  int n_told = 0;

  for (int i = 0; i < 4 * N_SCHEDULES; i++)
    {
      g_autoptr (PlateauSchedule) schedule =
          test_random_schedule (rand, 3 + i % 18, 2 + i % 5, 2 + i % 7, i % 4 == 0);
      PlateauRules rules = test_rule_set (i % 2 ? 0 : g_rand_int_range (rand, 0, TEST_N_RULE_SETS));
      g_autoptr (PlateauResult) result =
          plateau_analyze_placing (schedule, &rules, PLATEAU_PLACEMENT_LATE, NULL);
      g_autoptr (PlateauArgument) argument = plateau_argument_new (result);
      g_autoptr (PlateauGrid) grid = plateau_grid_new_argued (result, NULL, argument);
      int n_broken = 0;

      for (guint j = 0; j < argument->premises->len; j++)
        {
          const PlateauPremise *premise = plateau_argument_get (argument, j);

          n_broken += premise->kind == PLATEAU_PREMISE_BROKEN;
          if (premise->kind == PLATEAU_PREMISE_BROKEN)
            g_assert_true (plateau_matrix_has (result->graph->arcs, premise->from, premise->to));
          else if (premise->kind == PLATEAU_PREMISE_ORDER)
            {
              g_assert_cmpint (premise->from, <, premise->to);
              g_assert_true (j == 0 || premise[-1].kind != PLATEAU_PREMISE_ORDER);
            }
        }
      g_assert_cmpint (n_broken, ==, !result->member);
      g_assert_true (result->member || grid->lines->len == 0);
      n_told += n_broken;
    }
  g_assert_cmpint (n_told, >, N_SCHEDULES);
}

static void
assert_labels (const char *text, const char *expected)
{
  g_autoptr (PlateauSchedule) schedule = test_schedule (text);
  g_autoptr (PlateauResult) result =
      plateau_analyze_placing (schedule, &(PlateauRules){ 0 }, PLATEAU_PLACEMENT_LATE, NULL);
  g_autoptr (PlateauArgument) argument = plateau_argument_new (result);
  g_autoptr (GString) labels = g_string_new (NULL);

  for (guint i = 0; i < argument->premises->len; i++)
    if (plateau_argument_get (argument, i)->label != NULL)
      g_string_append_printf (labels, "%s; ", plateau_argument_get (argument, i)->label);
  g_assert_cmpstr (labels->str, ==, expected);
}

static void
test_labels (void)
{
  assert_labels (
      "w1(x) r2(x) r4(z) r4(z) r3(y) w1(y)",
      "T1 must release x before T2 reads it; the schedule has r2(x) before r3(y); T1 can lock y only once T3 is done with it; T1 must lock y before releasing x; ");
  assert_labels (
      "r1(x) w2(x) r1(x)",
      "T1 needs x all this time; T2 writes x in between; T1 must release x before T2 locks it; ");
  assert_labels ("r1(x) w2(x) r2(z) w1(y)", "early, as T1 must let T2 have x before time 2; ");
  assert_labels ("r1(x) r2(y) r2(y) r2(y) w1(z)", "");
}

static void
test_summaries (void)
{
  static const char *const cases[][3] = {
    { "w2(x) r1(x)", "T2 T1", "T1 killed" },
    { "r1(x) r2(y)", "e.g. T1 T2", NULL },
    { "r3(x) w1(x) w2(x) w3(x)", NULL, "T1 T2 killed" },
    { "w1(x) a1", NULL, NULL },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauSchedule) schedule = test_schedule (cases[i][0]);
      g_autoptr (PlateauOverview) overview =
          plateau_overview_new (schedule, &(PlateauRules){ 0 }, NULL);

      for (int j = 0; j < 2; j++)
        {
          g_autofree char *summary = plateau_evidence_sum_up (overview->evidence[j]);

          g_assert_cmpstr (summary, ==, cases[i][j + 1]);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/pictures/nothing-covers-a-mark", test_nothing_covers_a_mark);
  g_test_add_func ("/pictures/written-locks-are-clear-too", test_written_locks_are_clear_too);
  g_test_add_func ("/pictures/the-arrows-tell-a-reason", test_the_arrows_tell_a_reason);
  g_test_add_func ("/pictures/a-commit-lowers-the-curve", test_a_commit_lowers_the_curve);
  g_test_add_func ("/pictures/labels", test_labels);
  g_test_add_func ("/pictures/summaries", test_summaries);
  return g_test_run ();
}
