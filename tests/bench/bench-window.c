/* The window's speed: from an edit to the new table, scrolling, the longest hold of the main
 * thread, and the start. Drawing is in software, so the figures include every pixel. */

#include "analyze/plateau-fixes-view.h"
#include "analyze/plateau-table.h"
#include "editor/plateau-palette.h"
#include "test-measure.h"
#include "test-schedules.h"
#include "test-window.h"

#include <stdlib.h>

#define FRAME_MS 16.7
#define N_STARTS 15

static PlateauWindow *window;
static GtkWidget *page;

/* The main thread is held from one poll to the next. */
static double held_since;
static double longest_hold;

static int
watch_poll (GPollFD *fds, guint n_fds, int timeout)
{
  int ready;

  longest_hold = MAX (longest_hold, test_thread_time () - held_since);
  ready = g_poll (fds, n_fds, timeout);
  held_since = test_thread_time ();
  return ready;
}

static void
reset_hold (void)
{
  held_since = test_thread_time ();
  longest_hold = 0;
}

static PlateauDocument *
get_document (void)
{
  return plateau_workspace_get_document (plateau_window_get_workspace (window));
}

static GtkTextBuffer *
get_buffer (void)
{
  return gtk_text_view_get_buffer (test_find_widget (page, GTK_TYPE_TEXT_VIEW));
}

static void
load (PlateauSchedule *schedule)
{
  g_autofree char *text = plateau_schedule_to_string (schedule);

  plateau_document_reset (get_document (), text, &(PlateauRules){ 0 });
  plateau_schedule_unref (schedule);
  test_window_settle (window);
  test_run_for (250);
}

/* The key is the bracket that completes an operation; the click is on the palette. */
static void
measure_edits (TestShape shape, int size, gboolean by_key)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (size);
  g_autoptr (GArray) samples = g_array_new (FALSE, FALSE, sizeof (double));
  g_autofree char *what =
      g_strdup_printf ("%s to new table, %d operations, %s, 95th percentile",
                       by_key ? "Key" : "Click", size, test_shape_get_name (shape));
  GtkGrid *palette =
      test_find_widget (test_find_widget (page, PLATEAU_TYPE_PALETTE), GTK_TYPE_GRID);
  GtkToggleButton *toggle = test_find_widget (page, GTK_TYPE_TOGGLE_BUTTON);

  for (int i = 0; i < 60; i++)
    {
      double time;

      if (i % 6 == 0)
        load (test_shape_new (rand, shape, size - 3, size / 10 + 1, size / 15 + 2));
      gtk_toggle_button_set_active (toggle, !by_key);
      if (by_key)
        gtk_text_buffer_insert_interactive_at_cursor (get_buffer (), i % 2 ? " r1(x" : " w2(y", -1,
                                                      TRUE);
      test_run_for (60);

      time = -test_process_time ();
      if (by_key)
        gtk_text_buffer_insert_interactive_at_cursor (get_buffer (), ")", -1, TRUE);
      else
        g_signal_emit_by_name (gtk_grid_get_child_at (palette, 1 + i % 5, 1 + i % 3), "clicked");
      test_window_settle (window);
      time += test_process_time ();
      g_array_append_val (samples, time);
    }
  test_report (what, test_percentile (samples, 0.95), "ms", FRAME_MS);
}

static void
measure_frames (TestShape shape, gboolean scroll)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  g_autofree char *what =
      g_strdup_printf ("%s at 600 operations, %s, slowest of 200 frames",
                       scroll ? "Scrolling" : "Hovering", test_shape_get_name (shape));
  PlateauCanvas *canvas;
  double slowest = 0;

  load (test_shape_new (rand, shape, 600, 25, 20));

  /* What follows an edit, such as the fixes, is among the holds. */
  test_run_for (3000);
  canvas = test_find_widget (test_find_widget (page, PLATEAU_TYPE_TABLE), PLATEAU_TYPE_CANVAS);
  for (int i = 0; i < 200; i++)
    {
      double start = test_thread_time ();

      if (scroll)
        gtk_adjustment_set_value (gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (canvas)), i * 97);
      else
        g_signal_emit_by_name (
            canvas, "pointed",
            g_array_index (plateau_canvas_get_figure (canvas)->targets, PlateauTarget, i).id);
      test_window_settle (window);
      slowest = MAX (slowest, test_thread_time () - start);
    }
  test_report (what, slowest, "ms", 16);
}

static void
measure_steps (int size)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (size);
  g_autoptr (GArray) samples = g_array_new (FALSE, FALSE, sizeof (double));
  g_autofree char *what = g_strdup_printf ("A step of a run, %d operations, 95th percentile", size);
  GtkWidget *run = plateau_window_show_page (window, "simulate");

  load (test_shape_new (rand, 0, size, MIN (size / 4, 25), MIN (size / 4, 20)));
  test_run_for (2000);
  for (int i = 0; i < 100; i++)
    {
      double time = -test_thread_time ();

      gtk_widget_activate_action (run, "simulate.step", "i", i / 25 % 2 ? 1 : -1);
      test_window_settle (window);
      time += test_thread_time ();
      g_array_append_val (samples, time);
    }
  test_report (what, test_percentile (samples, 0.95), "ms", FRAME_MS);
  plateau_window_show_page (window, "analyze");
}

static void
report_hold (const char *of)
{
  g_autofree char *what = g_strdup_printf ("Longest hold of the main thread: %s", of);

  test_window_settle (window);
  test_run_for (1200);
  test_report (what, longest_hold, "ms", 50);
  reset_hold ();
}

static void
paste (const char *what, const char *format, int count)
{
  g_autoptr (GString) text = g_string_new (NULL);

  load (test_schedule ("r1(x)"));
  for (int i = 0; i < count; i++)
    {
      g_autofree char *number = g_strdup_printf ("%d", i % 997);
      g_autoptr (GString) piece = g_string_new (format);

      g_string_replace (piece, "%", number, 0);
      g_string_append (text, piece->str);
    }
  reset_hold ();
  gtk_text_buffer_insert_interactive_at_cursor (get_buffer (), text->str, -1, TRUE);
  report_hold (what);
}

static void
measure_holds (void)
{
  static const char *const answers[] = { "strict-2pl", "csr", "ts-mono", "recoverable",
                                         "all",        "2pl", "method" };
  static const char *const tabs[] = { "Inequalities", "Constraint Graph", "Locks and Groups" };

  g_main_context_set_poll_func (NULL, watch_poll);
  paste ("pasting 1 MiB of comments", "# a line of comment, number %\n", 32000);
  gtk_widget_activate_action (page, "edit.insert-like", "s", "w");
  report_hold ("adding an operation to that");
  paste ("pasting 1 MiB of operations, refused", " r%(x)", 130000);
  paste ("pasting 2,000 operations", " w%(x%)", 1990);
  paste ("pasting 2,000 operations on two resources", " r%(x) w%(y)", 995);
  gtk_text_buffer_insert_interactive_at_cursor (get_buffer (), " w1(x)", -1, TRUE);
  report_hold ("typing after that");
  gtk_widget_activate_action (page, "edit.move-left", NULL);
  report_hold ("moving an operation");

  gtk_menu_button_popup (
      test_find_widget (test_find_widget (page, PLATEAU_TYPE_FIXES_VIEW), GTK_TYPE_MENU_BUTTON));
  report_hold ("opening its fixes");
  for (gsize i = 0; i < G_N_ELEMENTS (answers); i++)
    {
      g_autofree char *what = g_strdup_printf ("showing its answer “%s”", answers[i]);

      gtk_widget_activate_action (page, "answer.show", "s", answers[i]);
      report_hold (what);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (tabs); i++)
    {
      g_autofree char *what = g_strdup_printf ("opening its view “%s”", tabs[i]);

      test_show_tab (page, i + 1);
      report_hold (what);
    }
  gtk_widget_activate_action (page, "win.page", "s", "simulate");
  report_hold ("opening the Simulate page");
  gtk_widget_activate_action (page, "win.page", "s", "practice");
  report_hold ("opening the Practice page");
  gtk_widget_activate_action (page, "win.export", NULL);
  report_hold ("opening the export dialog");
  g_main_context_set_poll_func (NULL, g_poll);
}

static void
leave (void)
{
  _Exit (0);
}

static void
leave_after_first_frame (GtkWidget *shown)
{
  g_signal_connect (gtk_widget_get_frame_clock (shown), "after-paint", leave, NULL);
  for (;;)
    g_main_context_iteration (NULL, TRUE);
}

/* Both windows are the same size, in the same program, with the same libraries loaded. */
static void
start (gboolean empty)
{
  GtkApplication *application =
      empty ? GTK_APPLICATION (adw_application_new (NULL, G_APPLICATION_NON_UNIQUE))
            : test_application_start ();
  GtkWidget *shown;

  g_application_register (G_APPLICATION (application), NULL, NULL);
  if (empty)
    {
      GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

      gtk_box_append (GTK_BOX (box), adw_header_bar_new ());
      shown = g_object_new (ADW_TYPE_APPLICATION_WINDOW, "application", application, "content", box,
                            "default-width", 1080, "default-height", 780, NULL);
      gtk_window_present (GTK_WINDOW (shown));
    }
  else
    {
      g_application_activate (G_APPLICATION (application));
      shown = gtk_application_get_windows (application)->data;
    }
  leave_after_first_frame (shown);
}

static void
measure_start (const char *program)
{
  g_autoptr (GArray) empty = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) ours = g_array_new (FALSE, FALSE, sizeof (double));
  g_autofree char *what = NULL;

  /* The tests keep GTK from loading OpenGL, which a start on a desktop includes. */
  g_auto (GStrv) environment =
      g_environ_unsetenv (g_environ_unsetenv (g_get_environ (), "GDK_DEBUG"), "GDK_DISABLE");

  for (int i = 0; i < 2 * N_STARTS; i++)
    {
      const char *argv[] = { program, i % 2 ? "start" : "start-empty", NULL };
      double time = -g_get_monotonic_time () / 1e3;

      g_assert_true (
          g_spawn_sync (NULL, (char **) argv, environment, 0, NULL, NULL, NULL, NULL, NULL, NULL));
      time += g_get_monotonic_time () / 1e3;
      g_array_append_val (i % 2 ? ours : empty, time);
    }
  what = g_strdup_printf ("Start to first frame: %.0f ms, over an empty window's %.0f ms",
                          test_percentile (ours, 0.5), test_percentile (empty, 0.5));
  test_report (what, test_percentile (ours, 0.5) / test_percentile (empty, 0.5), "×", 1.3);
}

/* An argument of "edits", "frames", "steps", "holds" or "starts" runs that part alone. */
int
main (int argc, char **argv)
{
  const char *part = argc > 1 ? argv[1] : NULL;

  if (part != NULL && (g_str_equal (part, "start") || g_str_equal (part, "start-empty")))
    start (g_str_equal (part, "start-empty"));
  if (part == NULL || g_str_equal (part, "starts"))
    measure_start (argv[0]);

  window = test_window_new (test_application_start ());
  page = plateau_window_show_page (window, "analyze");
  for (int i = 0; i < 8 && (part == NULL || g_str_equal (part, "edits")); i++)
    measure_edits (i % 2, i < 4 ? 20 : 60, i / 2 % 2);
  for (int i = 0; i < 4 && (part == NULL || g_str_equal (part, "frames")); i++)
    measure_frames (i % 2, i / 2);
  for (int i = 0; i < 3 && (part == NULL || g_str_equal (part, "steps")); i++)
    measure_steps ((int[]){ 20, 60, 2000 }[i]);
  if (part == NULL || g_str_equal (part, "holds"))
    measure_holds ();
  return 0;
}
