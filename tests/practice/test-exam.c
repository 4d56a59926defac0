#include "practice/plateau-exam.h"

#include "plateau-writer.h"
#include "test-home.h"

#include <glib/gstdio.h>
#include <string.h>

static char *
get_path (void)
{
  return g_build_filename (g_get_user_data_dir (), "plateau", "exam.ini", NULL);
}

/* Reading is followed by a save. */
static PlateauExam *
settle (PlateauExam *exam)
{
  for (int i = 0; i < 2; i++)
    {
      plateau_writer_wait ();
      while (g_main_context_iteration (NULL, FALSE))
        ;
    }
  return exam;
}

static PlateauExam *
begin (int limit)
{
  PlateauExam *exam = settle (plateau_exam_dup_default ());

  g_assert_cmpint (plateau_exam_get_stage (exam), ==, PLATEAU_EXAM_NONE);
  plateau_exam_begin (exam, PLATEAU_LEVEL_MEDIUM, &(PlateauRules){ 0 }, limit, 5);
  return settle (exam);
}

static const PlateauAttemptState *
get_state (PlateauExam *exam, int question)
{
  return plateau_attempt_get_state (plateau_exam_get_attempt (exam, question));
}

static void
solve (PlateauAttempt *attempt)
{
  const PlateauAttemptState *state = plateau_attempt_get_state (attempt);

  while (plateau_attempt_is_open (attempt))
    {
      plateau_attempt_respond (attempt, g_array_copy (state->part->solution));
      plateau_attempt_check (attempt);
      g_assert_null (state->feedback);
    }
}

static void
test_sitting (void)
{
  g_autoptr (PlateauTracker) tracker = plateau_tracker_dup_default ();
  g_autoptr (PlateauExam) exam = begin (600);
  g_autofree char *path = get_path ();
  g_autoptr (GArray) half = NULL;
  PlateauTopic weakest = get_state (exam, 0)->exercise->topic;
  guint kinds = 0;

  for (int i = 0; i < PLATEAU_N_QUESTIONS; i++)
    kinds |= 1u << get_state (exam, i)->exercise->kind;
  g_assert_cmpint (__builtin_popcount (kinds), ==, PLATEAU_N_QUESTIONS);
  for (int i = 1; i < PLATEAU_N_QUESTIONS; i++)
    solve (plateau_exam_get_attempt (exam, i));
  plateau_attempt_edit (plateau_exam_get_attempt (exam, 0),
                        &(PlateauAdvice){ -1, 0, { PLATEAU_UNLOCK, 1, "x" } });
  half = g_array_copy ((GArray *) get_state (exam, 0)->response);
  plateau_exam_turn_to (exam, 3);
  plateau_exam_spend (exam, 100);

  /* It is all there after the program has been closed. */
  g_object_unref (settle (exam));
  exam = settle (plateau_exam_dup_default ());
  g_assert_cmpint (plateau_exam_get_time_left (exam), ==, 500);
  g_assert_cmpint (plateau_exam_get_current (exam), ==, 3);
  g_assert_true (plateau_response_equal (get_state (exam, 0)->response, half));
  plateau_exam_go_on (exam);
  g_assert_cmpint (plateau_exam_get_current (exam), ==, 0);
  g_assert_cmpint (plateau_tracker_get_scores (tracker)->topics[weakest].tried, ==, 0);

  plateau_exam_spend (exam, 500);
  g_object_unref (settle (exam));
  exam = settle (plateau_exam_dup_default ());
  g_assert_cmpint (plateau_exam_get_stage (exam), ==, PLATEAU_EXAM_MARKED);
  g_assert_cmpfloat (plateau_exam_get_points (exam), ==, PLATEAU_N_QUESTIONS - 1);
  g_assert_cmpint (plateau_exam_find_weakest (exam), ==, weakest);
  g_assert_cmpint (get_state (exam, 0)->feedback->kind, ==, PLATEAU_FEEDBACK_WRONG);
  g_assert_cmpstr (plateau_tracker_get_scores (tracker)->topics[weakest].recent, ==, "0");

  plateau_exam_close (exam);
  settle (exam);
  g_assert_false (g_file_test (path, G_FILE_TEST_EXISTS));
}

static void
test_empty_paper (void)
{
  g_autoptr (PlateauExam) exam = begin (0);

  g_assert_cmpint (plateau_exam_get_time_left (exam), ==, -1);
  plateau_exam_hand_in (exam);
  g_assert_cmpfloat (plateau_exam_get_points (settle (exam)), ==, 0);
}

/* Each is a change to a good file. The first two make it a newer version's. */
static void
test_bad_files (void)
{
  static const char *const changes[][2] = {
    { "version=1", "version=2" }, { "code=", "code=2000-0006\nwas=" }, { "part1=", "part1=9999;" },
    { "done=0", "done=7" },       { "current=0", "current=8" },        { "[3]", "3" }
  };
  g_autofree char *path = get_path ();
  g_autofree char *aside = g_strconcat (path, ".damaged", NULL);
  g_autofree char *good = NULL;

  g_object_unref (begin (0));
  g_assert_true (g_file_get_contents (path, &good, NULL, NULL));
  for (gsize i = 0; i < G_N_ELEMENTS (changes); i++)
    {
      g_autoptr (GString) text = g_string_new (good);
      g_autoptr (PlateauExam) exam = NULL;
      g_autofree char *kept = NULL;

      g_string_replace (text, changes[i][0], changes[i][1], 1);
      g_assert_true (g_file_set_contents (path, text->str, -1, NULL));
      exam = settle (plateau_exam_dup_default ());
      g_assert_nonnull (
          strstr (plateau_exam_get_notice (exam), i < 2 ? "newer version" : "exam.ini.damaged"));
      g_object_unref (begin (0));
      g_assert_true (g_file_get_contents (i < 2 ? path : aside, &kept, NULL, NULL));
      g_assert_cmpstr (kept, ==, text->str);
      g_remove (aside);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  test_add_with_home ("/exam/sitting", test_sitting);
  test_add_with_home ("/exam/empty-paper", test_empty_paper);
  test_add_with_home ("/exam/bad-files", test_bad_files);
  return g_test_run ();
}
