/* Seeded random edits, undos and view changes through the real window. Warnings are fatal.
 * "-m slow" makes ten thousand of them. */

#include "analyze/plateau-answer-view.h"
#include "analyze/plateau-picture.h"
#include "plateau-edits.h"
#include "practice/plateau-board.h"
#include "practice/plateau-exam.h"
#include "practice/plateau-worksheet.h"
#include "test-schedules.h"
#include "test-window.h"

#include <malloc.h>

static GtkApplication *application;

static const char *
choose (GRand *rand, const char *const *choices)
{
  return choices[g_rand_int_range (rand, 0, g_strv_length ((char **) choices))];
}

#define CHOOSE(rand, ...) choose (rand, (const char *const[]){ __VA_ARGS__, NULL })

static void
type_or_delete (GtkTextBuffer *buffer, GRand *rand)
{
  GtkTextIter iter;

  gtk_text_buffer_get_iter_at_offset (
      buffer, &iter, g_rand_int_range (rand, 0, gtk_text_buffer_get_char_count (buffer) + 1));
  if (g_rand_boolean (rand))
    gtk_text_buffer_insert_interactive (
        buffer, &iter,
        CHOOSE (rand, " ", "(", "2", "é", "\n", " w2(y) ", " sl1(x) ", "\nS2: r1(x)"), -1, TRUE);
  else
    gtk_text_buffer_backspace (buffer, &iter, TRUE, TRUE);
}

static void
visit_table (GtkWidget *page, GRand *rand)
{
  GtkWidget *table = test_find_shown (page, PLATEAU_TYPE_PICTURE);
  PlateauCanvas *canvas = table != NULL ? test_find_widget (table, PLATEAU_TYPE_CANVAS) : NULL;
  const PlateauFigure *figure = canvas != NULL ? plateau_canvas_get_figure (canvas) : NULL;
  g_autofree char *tooltip = NULL;
  int id;

  if (figure == NULL)
    return;
  id = g_array_index (figure->targets, PlateauTarget,
                      g_rand_int_range (rand, 0, figure->targets->len))
           .id;
  g_signal_emit_by_name (canvas, "describe", id, TRUE, &tooltip);
  g_assert_nonnull (tooltip);
  g_signal_emit_by_name (canvas, CHOOSE (rand, "pointed", "chosen"), id);
  plateau_canvas_zoom_by (canvas, g_rand_double_range (rand, 0.8, 1.25));
}

/* The page keeps up with edits, rules and steps that come in any order. */
static void
visit_run (PlateauWindow *window, GRand *rand)
{
  PlateauWorkspace *workspace = plateau_window_get_workspace (window);
  PlateauDocument *document = plateau_workspace_get_document (workspace);
  PlateauSimulation *simulation = plateau_workspace_get_simulation (workspace);
  GtkWidget *page = plateau_window_show_page (window, "simulate");
  PlateauOption option = g_rand_int_range (rand, PLATEAU_N_OPTIONS, PLATEAU_N_SETTINGS);

  plateau_document_set_option (document, option,
                               g_rand_int_range (rand, 0, plateau_option_get_n_values (option)));
  plateau_document_set_option (document, PLATEAU_OPTION_PROTOCOL,
                               g_rand_int_range (rand, 0, PLATEAU_N_PROTOCOLS));
  plateau_document_set_option (document, PLATEAU_OPTION_TREE,
                               g_rand_boolean (rand) ? test_rules ("tree=db(x(y),z)").tree : 0);
  plateau_simulation_set_comparing (simulation, g_rand_int_range (rand, 0, 4) == 0);
  gtk_widget_activate_action (page, "page.preview-move", "(ii)", 1, g_rand_int_range (rand, 1, 9));
  gtk_widget_activate_action (page, "simulate.play", NULL);
  test_window_settle (window);
  type_or_delete (gtk_text_view_get_buffer (test_find_widget (page, GTK_TYPE_TEXT_VIEW)), rand);
  gtk_widget_activate_action (page, "simulate.step", "i", g_rand_int_range (rand, -20, 5));
  test_window_settle (window);
  gtk_widget_activate_action (page, "simulate.step", "i", g_rand_int_range (rand, -20, 5));
  test_window_settle (window);
  if (plateau_simulation_get_current (simulation))
    g_assert_cmpint (plateau_simulation_get_trace (simulation)->arrivals->n_arrivals, ==,
                     plateau_document_get_entry (document)->n_items);
}

static void
act (PlateauWindow *window, GRand *rand)
{
  PlateauWorkspace *workspace = plateau_window_get_workspace (window);
  PlateauDocument *document = plateau_workspace_get_document (workspace);
  GtkWidget *page = plateau_window_show_page (window, "analyze");
  PlateauOption option = g_rand_int_range (rand, 0, PLATEAU_N_OPTIONS);
  g_autoptr (PlateauSchedule) fresh =
      test_random_schedule (rand, g_rand_int_range (rand, 0, 26), 4, 4, TRUE);
  g_autofree char *text = plateau_schedule_to_string (fresh);
  int n = g_rand_int_range (rand, 0, 12);

  switch (g_rand_int_range (rand, 0, 15))
    {
    case 0:
    case 1:
      plateau_document_set_text (document,
                                 n > 1 ? text : "sl1(x) r1(x) u1(x) xl2(x) w2(x) r1(y) u2(x)", n);
      break;
    case 2:
      type_or_delete (gtk_text_view_get_buffer (test_find_widget (page, GTK_TYPE_TEXT_VIEW)), rand);
      break;
    case 3:
      gtk_widget_activate_action (page, CHOOSE (rand, "edit.insert-like", "edit.kind"), "s",
                                  CHOOSE (rand, "r", "w", "r", "w", "c", "a"));
      break;
    case 4:
    case 5:
      plateau_document_set_position (document, n);
      gtk_widget_activate_action (page,
                                  CHOOSE (rand, "edit.delete", "edit.duplicate", "edit.move-left",
                                          "edit.move-right", "edit.make-plain"),
                                  NULL);
      break;
    case 6:
      gtk_widget_activate_action (page, "edit.transaction", "u", n);
      break;
    case 7:
      gtk_widget_activate_action (page, CHOOSE (rand, "win.undo", "win.undo", "win.redo"), NULL);
      break;
    case 8:
      plateau_document_set_option (document, option, n % plateau_option_get_n_values (option));
      break;
    case 9:
      gtk_widget_activate_action (page, "answer.show", "s",
                                  CHOOSE (rand, "2pl", "strict-2pl", "csr", "ts-mono",
                                          "recoverable", "all", "written", "summary", "method",
                                          "method", "answer"));
      test_show_tab (page, n % 4);
      break;
    case 10:
      plateau_workspace_set_step (workspace, n);
      gtk_widget_activate_action (page, "page.focus", "s",
                                  CHOOSE (rand, "text", "strip", "answer"));
      break;
    case 11:
      gtk_widget_activate_action (
          page,
          CHOOSE (rand, "win.lock-bars", "win.paper-colors", "win.paper-placement", "win.practise"),
          NULL);
      break;
    case 12:
      visit_run (window, rand);
      break;
    default:
      visit_table (page, rand);
    }
}

static void
assert_in_step (PlateauWindow *window)
{
  PlateauWorkspace *workspace = plateau_window_get_workspace (window);
  PlateauDocument *document = plateau_workspace_get_document (workspace);
  GtkWidget *page = plateau_window_show_page (window, "analyze");
  const PlateauSchedule *schedule = plateau_document_get_schedule (document);
  g_autofree char *shown = NULL;

  test_window_settle (window);
  g_object_get (gtk_text_view_get_buffer (test_find_widget (page, GTK_TYPE_TEXT_VIEW)), "text",
                &shown, NULL);
  g_assert_cmpstr (shown, ==, plateau_document_get_text (document));
  if (schedule != NULL && schedule->n_operations > 0)
    g_assert_true (plateau_schedule_equal (
        schedule,
        plateau_view_get_result (test_find_widget (page, PLATEAU_TYPE_ANSWER_VIEW))->schedule));
}

/* Returns the bytes in use once the window is back in one fixed state. */
static gsize
run_round (PlateauWindow *window, GRand *rand, int n_actions)
{
  for (int i = 0; i < n_actions; i++)
    {
      act (window, rand);
      if (g_rand_int_range (rand, 0, 3) == 0)
        assert_in_step (window);
      else
        g_main_context_iteration (NULL, FALSE);
    }

  plateau_document_reset (plateau_workspace_get_document (plateau_window_get_workspace (window)),
                          S1, &(PlateauRules){ 0 });
  gtk_widget_activate_action (plateau_window_show_page (window, "analyze"), "answer.show", "s",
                              "2pl");
  test_run_for (600);
  return mallinfo2 ().uordblks;
}

static void
close_window (PlateauWindow *window)
{
  gpointer watched[] = { window, plateau_window_get_workspace (window) };

  g_object_add_weak_pointer (watched[0], &watched[0]);
  g_object_add_weak_pointer (watched[1], &watched[1]);
  plateau_draft_discard (plateau_workspace_get_draft (watched[1]));
  gtk_window_destroy (GTK_WINDOW (window));
  for (int i = 0; i < 400 && (watched[0] != NULL || watched[1] != NULL); i++)
    test_run_for (25);
  g_assert_null (watched[0]);
  g_assert_null (watched[1]);
}

static void
test_random_use (void)
{
  PlateauWindow *window = test_window_new (application);
  g_autoptr (GRand) rand = g_rand_new_with_seed (12);
  int n_rounds = g_test_slow () ? 10 : 2;
  gsize in_use[10] = { 0 };

  for (int round = 0; round < n_rounds; round++)
    {
      in_use[round] = run_round (window, rand, g_test_slow () ? 1000 : 250);
      g_test_message ("Round %d: %zu kB in use", round + 1, in_use[round] / 1000);
    }

  /* Caches fill in the first round, and then rise and fall by a megabyte or two, so the low points
   * are compared. A leak of 200 bytes an action would show. */
  if (n_rounds == 10)
    g_assert_cmpuint (MIN (in_use[7], MIN (in_use[8], in_use[9])), <=,
                      MIN (in_use[1], MIN (in_use[2], in_use[3])) + 1200000);
  close_window (window);
}

static void
answer_at_random (GtkWidget *page, GRand *rand)
{
  GtkWidget *sheet = test_find_widget (page, PLATEAU_TYPE_WORKSHEET);
  GtkWidget *form = sheet != NULL && gtk_widget_get_visible (sheet)
                        ? sheet
                        : test_find_widget (page, PLATEAU_TYPE_BOARD);
  PlateauCanvas *canvas = test_find_widget (form, PLATEAU_TYPE_CANVAS);
  const PlateauFigure *figure = plateau_canvas_get_figure (canvas);
  int how = g_rand_int_range (rand, 0, 10);

  if (how < 5 && form == sheet && figure != NULL && figure->targets->len > 0)
    g_signal_emit_by_name (canvas, "activated",
                           g_array_index (figure->targets, PlateauTarget,
                                          g_rand_int_range (rand, 0, figure->targets->len))
                               .id);
  else if (how == 5)
    gtk_widget_activate_action (form, "exercise.answer", "b", g_rand_boolean (rand));
  else
    gtk_widget_activate_action (
        form,
        CHOOSE (rand, "exercise.hint", "exercise.check", "exercise.solution", "exercise.solution",
                "exercise.continue", "exercise.continue", "win.undo", "board.fill"),
        NULL);
}

/* Every topic, and then an exam and its review. */
static void
test_random_practice (void)
{
  PlateauWindow *window = test_window_new (application);
  GtkWidget *page = plateau_window_show_page (window, "practice");
  g_autoptr (PlateauExam) exam = plateau_exam_dup_default ();
  g_autoptr (GRand) rand = g_rand_new_with_seed (14);
  int n_topics = plateau_topic_get_count ();

  while (plateau_exam_get_stage (exam) == PLATEAU_EXAM_BUSY)
    test_run_for (25);
  plateau_exam_begin (exam, PLATEAU_LEVEL_EXAM, &(PlateauRules){ 0 }, 3600, 1);
  while (plateau_exam_get_stage (exam) == PLATEAU_EXAM_BUSY)
    test_run_for (25);

  for (int round = 0; round < n_topics + 2 * PLATEAU_N_QUESTIONS; round++)
    {
      if (round == n_topics + PLATEAU_N_QUESTIONS)
        plateau_exam_hand_in (exam);
      gtk_widget_activate_action (page, round < n_topics ? "practice.topic" : "practice.exam",
                                  round < n_topics ? "i" : NULL, round);
      plateau_exam_turn_to (exam, round % PLATEAU_N_QUESTIONS);
      for (int i = 0; i < 24; i++)
        {
          if (i % 6 == 0)
            test_window_settle (window);
          answer_at_random (page, rand);
        }
    }
  g_assert_cmpint (plateau_exam_get_stage (exam), ==, PLATEAU_EXAM_MARKED);
  plateau_exam_close (exam);
  close_window (window);
}

static void
test_close_while_busy (void)
{
  static const char *const views[] = { "method", "method", "method", "2pl", "csr", "all" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (13);

  for (gsize i = 0; i < G_N_ELEMENTS (views); i++)
    {
      PlateauWindow *window = test_window_new (application);
      PlateauWorkspace *workspace = plateau_window_get_workspace (window);

      /* The view is still at work on the first schedule, and the analysis on the second. */
      for (int j = 0; j < 2; j++)
        {
          g_autoptr (PlateauSchedule) schedule = test_random_schedule (rand, 400, 20, 20, FALSE);
          g_autofree char *text = plateau_schedule_to_string (schedule);

          test_window_settle (window);
          gtk_widget_activate_action (plateau_window_show_page (window, "analyze"), "answer.show",
                                      "s", views[i]);
          test_show_tab (window, i);
          plateau_document_set_text (plateau_workspace_get_document (workspace), text, 0);
        }
      g_assert_true (plateau_analysis_get_busy (plateau_workspace_get_analysis (workspace)));
      close_window (window);
    }
  test_run_for (500);
}

int
main (int argc, char **argv)
{
  /* GIO can leak the modules that it scans, and this test needs none. */
  g_setenv ("GIO_MODULE_DIR", "/nonexistent", TRUE);
  g_setenv ("GTK_A11Y", "none", FALSE);
  g_test_init (&argc, &argv, NULL);
  application = test_application_start ();
  g_test_add_func ("/stress/random-use", test_random_use);
  g_test_add_func ("/stress/random-practice", test_random_practice);
  g_test_add_func ("/stress/close-while-busy", test_close_while_busy);
  return g_test_run ();
}
