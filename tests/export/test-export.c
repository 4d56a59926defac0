#include "export/plateau-column-widths.h"
#include "export/plateau-export.h"
#include "export/plateau-pages.h"
#include "export/plateau-tiles.h"
#include "test-schedules.h"

#include <math.h>

static PlateauResult *
analyze (const char *text)
{
  g_autoptr (PlateauSchedule) schedule = test_schedule (text);

  return plateau_analyze (schedule, &(PlateauRules){ 0 }, NULL);
}

/* Counts each mark of a tile under its id, and checks that it kept its row's name. */
static void
count_marks (const PlateauGrid *tile, const PlateauSchedule *schedule, int max_marks, int *seen)
{
  g_autofree int *depths = g_new0 (int, tile->rows->len * tile->times->len);

  for (guint i = 0; i < tile->marks->len; i++)
    {
      const PlateauMark *mark = plateau_grid_get_mark (tile, i);
      int time = plateau_node_get_time (mark->id);
      int depth = ++depths[mark->row * tile->times->len + mark->column];

      seen[mark->id]++;
      g_assert_cmpint (depth, <=, max_marks);
      g_assert_cmpstr (tile->rows->pdata[mark->row], ==,
                       plateau_schedule_get_item (schedule, time).resource);
      if (plateau_node_is_time (mark->id))
        g_assert_cmpint (g_array_index (tile->times, int, mark->column), ==, time);
    }
}

/* Spreading may add columns, but must keep every inequality, and each plateau between its phases.
 */
static void
check_order (const PlateauGrid *grid, const PlateauResult *result)
{
  for (guint i = 0; i < grid->marks->len; i++)
    {
      const PlateauMark *a = plateau_grid_get_mark (grid, i);

      for (guint j = 0; j < grid->marks->len; j++)
        if (plateau_matrix_has (result->repair->arcs, a->id, plateau_grid_get_mark (grid, j)->id))
          g_assert_cmpint (a->column, <, plateau_grid_get_mark (grid, j)->column);
      for (guint j = 0; j < grid->lines->len; j++)
        {
          const PlateauLine *line = &g_array_index (grid->lines, PlateauLine, j);

          if (line->transaction == a->transaction && !plateau_node_is_time (a->id))
            g_assert_cmpint (a->column < line->columns, ==, plateau_node_is_lock (a->id));
        }
    }
}

static void
test_tiles (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (int round = 0; round < 200; round++)
    {
      g_autoptr (PlateauSchedule) schedule =
          test_random_schedule (rand, 50, 12, round % 2 ? 3 : 40, TRUE);
      PlateauRules rules = test_rule_set (round % TEST_N_RULE_SETS);
      g_autoptr (PlateauResult) result = plateau_analyze (schedule, &rules, NULL);
      g_autoptr (PlateauGrid) whole = plateau_grid_new (result, PLATEAU_GRID_ALL);
      int max_marks = 1 + round % 3;
      g_autoptr (PlateauGrid) grid = plateau_grid_spread (whole, max_marks);
      g_autofree int *seen = g_new0 (int, result->graph->n_nodes + 1);
      guint n_lines = 0;

      check_order (grid, result);
      for (guint first = 0; first < grid->times->len; first += 7)
        {
          g_autoptr (GPtrArray) tiles =
              plateau_grid_cut (grid, first, MIN (first + 7, grid->times->len), 4);

          n_lines += ((PlateauGrid *) tiles->pdata[0])->lines->len;
          for (guint i = 0; i < tiles->len; i++)
            {
              g_assert_cmpint (((PlateauGrid *) tiles->pdata[i])->rows->len, <=, 4);
              count_marks (tiles->pdata[i], schedule, max_marks, seen);
            }
        }
      g_assert_cmpint (n_lines, ==, whole->lines->len);
      for (PlateauNode node = 0; node < result->graph->n_nodes; node++)
        g_assert_cmpint (seen[node], ==, result->graph->kinds[node] != PLATEAU_NODE_NONE);
    }
}

static void
test_columns (void)
{
  double widths[] = { 10, 200, 35, 90 };
  double narrow[] = { 10, 200 };

  g_assert_cmpfloat (plateau_columns_fit (widths, 4, 335, 5), ==, G_MAXDOUBLE);
  g_assert_cmpfloat (plateau_columns_fit (widths, 4, 145, 5), ==, 50);
  g_assert_cmpmem (widths, sizeof widths, ((double[]){ 10, 50, 35, 50 }), sizeof widths);
  g_assert_cmpfloat (plateau_columns_fit (narrow, 2, 20, 30), ==, 30);
}

static gpointer
run_export (gpointer export)
{
  return plateau_export (export, NULL, NULL);
}

/* The window exports many times in one process, and on whichever thread is free. */
static void
test_same_bytes (void)
{
  g_autoptr (PlateauResult) result = analyze (S1);
  g_autoptr (PlateauReading) reading = plateau_read ("sl1(y) " S1, -1);
  g_autoptr (PlateauExercise) exercise = plateau_exercise_new (&(PlateauRecipe){ 0 });
  PlateauExport export = { result, "Città", PLATEAU_EXPORT_OPTIONS_INIT, .reading = reading };

  export.exercise = exercise;
  export.options.dpi = 48;
  for (export.options.figure = 0; plateau_figure_kind_get (export.options.figure) != NULL;
       export.options.figure++)
    for (export.options.format = 0; export.options.format < PLATEAU_FORMAT_DOT;
         export.options.format++)
      if (export.options.format != PLATEAU_FORMAT_PDF)
        {
          g_autoptr (GBytes) first = NULL;
          g_autoptr (GBytes) second = NULL;

          export.entry = export.options.figure == plateau_figure_kind_find ("written")
                             ? reading->entries
                             : NULL;
          export.options.slide = export.options.format == PLATEAU_FORMAT_SVG;
          first = run_export (&export);
          second = g_thread_join (g_thread_new ("export", run_export, &export));

          g_assert_nonnull (first);
          g_assert_true (g_bytes_equal (first, second));
        }
}

static void
test_cancel (void)
{
  g_autoptr (PlateauResult) result = analyze (S2);
  PlateauExport export = { result, NULL, PLATEAU_EXPORT_OPTIONS_INIT,
                           &(PlateauProgress){ .cancelled = TRUE } };

  for (export.options.format = 0; export.options.format < PLATEAU_FORMAT_DOT;
       export.options.format++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (plateau_export (&export, NULL, &error));
      g_assert_error (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED);
    }
}

static void
check_step (PlateauExport *export,
            const PlateauTrace *trace,
            int step,
            const char *caption,
            gboolean has_arcs)
{
  g_autoptr (PlateauExport) copy = NULL;
  g_autoptr (GBytes) bytes = NULL;

  plateau_export_set_run (export, trace, step);
  g_assert_cmpstr (plateau_figure_kind_get (export->options.figure)->id, ==, "run");
  copy = plateau_export_copy (export);
  copy->options.figure = plateau_figure_kind_find ("waits-for");
  copy->options.format = PLATEAU_FORMAT_DOT;
  bytes = run_export (copy);
  g_assert_nonnull (strstr (g_bytes_get_data (bytes, NULL), caption));
  g_assert_cmpint (strstr (g_bytes_get_data (bytes, NULL), "->") != NULL, ==, has_arcs);
}

static void
test_step_of_run (void)
{
  g_autoptr (PlateauResult) result = analyze ("r1(x) w2(x) c1 c2");
  g_autoptr (PlateauExport) export =
      plateau_export_copy (&(PlateauExport){ result, NULL, PLATEAU_EXPORT_OPTIONS_INIT });
  g_autoptr (PlateauTrace) trace = plateau_export_dup_run (export);

  check_step (export, trace, 1, "After step 1 ", FALSE);
  check_step (export, trace, plateau_trace_find (trace, PLATEAU_EVENT_WAIT, 0) + 1, "After step",
              TRUE);
  check_step (export, trace, trace->events->len, "When most requests wait", TRUE);
}

/* The box around all that a page paints. */
static PlateauRect
measure_ink (const PlateauPages *pages, int page)
{
  cairo_surface_t *surface = cairo_recording_surface_create (
      CAIRO_CONTENT_COLOR_ALPHA,
      &(cairo_rectangle_t){ -500, -500, pages->width + 1000, pages->height + 1000 });
  cairo_t *cr = cairo_create (surface);
  PlateauRect ink;

  plateau_pages_paint (pages, page, cr);
  cairo_destroy (cr);
  cairo_recording_surface_ink_extents (surface, &ink.x, &ink.y, &ink.width, &ink.height);
  cairo_surface_destroy (surface);
  return ink;
}

static void
check_pages (const PlateauExport *export, gboolean paged)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (PlateauHandout) handout = plateau_export_compose (export, NULL);
  g_autoptr (PlateauPages) pages =
      plateau_pages_new (handout, &export->options, paged, NULL, &error);
  double margin = paged ? 30 : 1;

  g_assert_no_error (error);
  if (!paged && !export->options.slide && export->options.figure == 0)
    g_assert_cmpfloat (pages->width, <=, export->options.width * PLATEAU_PIXELS_PER_MM);
  for (int page = 0; page < pages->n_pages; page++)
    {
      PlateauRect ink = measure_ink (pages, page);

      g_assert_cmpfloat (fmin (ink.x, ink.y), >=, margin);
      g_assert_cmpfloat (ink.x + ink.width, <=, pages->width - margin);
      g_assert_cmpfloat (ink.y + ink.height, <=, pages->height - margin);
    }
}

static void
test_nothing_cut_off (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (8);

  for (int round = 0; round < 24; round++)
    {
      g_autoptr (PlateauSchedule) schedule =
          test_random_schedule (rand, 5 + 3 * round, 2 + 2 * round, 1 + 2 * round, round % 2);
      PlateauRules rules = test_rule_set (g_rand_int_range (rand, 0, TEST_N_RULE_SETS));
      g_autoptr (PlateauResult) result = plateau_analyze (schedule, &rules, NULL);
      PlateauExport export = { result, "A title that is long enough to need a second line",
                               PLATEAU_EXPORT_OPTIONS_INIT };

      export.options.width = g_rand_int_range (rand, PLATEAU_MIN_WIDTH_MM, 250);
      export.options.paper = round % 2;
      check_pages (&export, FALSE);
      export.options.figure = plateau_figure_kind_find ("solution");
      export.options.classes = round % 6 == 5;
      check_pages (&export, TRUE);
      export.options.figure = plateau_figure_kind_find ("run");
      check_pages (&export, round % 2);

      export.options.slide = TRUE;
      export.options.figure = round % 4 ? 0 : plateau_figure_kind_find ("columns");
      check_pages (&export, FALSE);
    }
}

static int
count_sheets (const PlateauHandout *handout)
{
  g_autoptr (PlateauPages) pages =
      plateau_pages_new_sheets (handout, PLATEAU_THEME_LIGHT, 210, 297, NULL, NULL);

  return pages != NULL ? pages->n_pages : -1;
}

static void
test_page_breaks (void)
{
  g_autoptr (PlateauHandout) handout = plateau_handout_new (NULL);

  plateau_handout_add_page_break (handout);
  plateau_handout_add_text (handout, "one");
  plateau_handout_add_page_break (handout);
  g_assert_cmpint (count_sheets (handout), ==, 1);
  plateau_handout_add_page_break (handout);
  plateau_handout_add_text (handout, "two");
  g_assert_cmpint (count_sheets (handout), ==, 2);

  for (int i = 0; i < PLATEAU_MAX_PAGES; i++)
    {
      plateau_handout_add_page_break (handout);
      plateau_handout_add_text (handout, "more");
    }
  g_assert_cmpint (count_sheets (handout), ==, -1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/export/tiles", test_tiles);
  g_test_add_func ("/export/columns", test_columns);
  g_test_add_func ("/export/same-bytes", test_same_bytes);
  g_test_add_func ("/export/cancel", test_cancel);
  g_test_add_func ("/export/step-of-run", test_step_of_run);
  g_test_add_func ("/export/nothing-cut-off", test_nothing_cut_off);
  g_test_add_func ("/export/page-breaks", test_page_breaks);
  return g_test_run ();
}
