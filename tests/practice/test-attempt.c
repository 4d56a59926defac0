#include "practice/plateau-attempt.h"

#include "plateau-writer.h"
#include "test-exercises.h"
#include "test-home.h"

#include <glib/gstdio.h>
#include <string.h>

static char *
get_path (void)
{
  return g_build_filename (g_get_user_data_dir (), "plateau", "progress.ini", NULL);
}

static const PlateauScore *
settle (PlateauTracker *tracker, PlateauTopic topic)
{
  plateau_writer_wait ();
  while (g_main_context_iteration (NULL, FALSE))
    ;
  return &plateau_tracker_get_scores (tracker)->topics[topic];
}

static PlateauAttempt *
start (const char *kind, const char *text, PlateauTracker *tracker)
{
  g_autoptr (PlateauExercise) exercise = test_own_exercise (kind, text, NULL);

  return plateau_attempt_new (exercise, tracker);
}

static void
assert_items (PlateauAttempt *attempt, const char *expected)
{
  GArray *items = plateau_attempt_get_state (attempt)->items;
  g_autofree char *text = plateau_items_to_string ((PlateauItem *) items->data, items->len);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_editing (void)
{
  g_autoptr (PlateauAttempt) attempt = start ("place", "r1(x) w2(x)", NULL);
  PlateauItem lock = { PLATEAU_SHARED_LOCK, 1, "x" };

  g_assert_cmpint (plateau_attempt_edit (attempt, &(PlateauAdvice){ -1, 0, lock }), ==, 0);
  g_assert_cmpint (plateau_attempt_edit (attempt, &(PlateauAdvice){ 0, 3, lock }), ==, 2);
  assert_items (attempt, "r1(x) w2(x) sl1(x)");
  plateau_attempt_respond (attempt,
                           g_array_copy (plateau_attempt_get_state (attempt)->part->start));
  plateau_attempt_undo (attempt, FALSE);
  plateau_attempt_undo (attempt, FALSE);
  assert_items (attempt, "sl1(x) r1(x) w2(x)");
  plateau_attempt_undo (attempt, TRUE);
  assert_items (attempt, "r1(x) w2(x) sl1(x)");
  g_assert_cmpint (plateau_attempt_edit (attempt, &(PlateauAdvice){ 2, -1 }), ==, -1);
  g_assert_false (plateau_attempt_can_undo (attempt, TRUE));

  plateau_attempt_show_solution (attempt, TRUE);
  g_assert_false (plateau_attempt_is_open (attempt));
  plateau_attempt_show_solution (attempt, FALSE);
  g_assert_true (plateau_attempt_is_open (attempt));
}

/* An exercise counts once, and is right only without a slip, a hint or the solution. */
static void
test_outcomes (void)
{
  g_autoptr (PlateauTracker) tracker = plateau_tracker_dup_default ();
  g_autoptr (PlateauTracker) same = plateau_tracker_dup_default ();

  g_assert_true (tracker == same);
  for (int slip = 0; slip < 5; slip++)
    {
      g_autoptr (PlateauAttempt) attempt = start ("decide", "r1(x) w2(x) r1(x)", tracker);

      if (slip == 1)
        plateau_attempt_answer (attempt, TRUE);
      else if (slip == 2)
        plateau_attempt_hint (attempt);
      plateau_attempt_show_solution (attempt, slip == 3);
      plateau_attempt_show_solution (attempt, FALSE);

      plateau_attempt_answer (attempt, FALSE);
      assert_items (attempt, "sl1(x) r1(x) xl2(x) w2(x) u2(x) r1(x) u1(x)");
      plateau_attempt_touch (attempt, 0);
      plateau_attempt_touch (attempt, slip == 4 ? 1 : 0);
      plateau_attempt_touch (attempt, 6);
      plateau_attempt_touch (attempt, 2);
      g_assert_true (plateau_attempt_is_over (attempt));
      plateau_attempt_show_solution (attempt, TRUE);
    }
  g_assert_cmpstr (settle (tracker, plateau_topic_find ("verdict"))->recent, ==, "10000");
}

/* A part that is looked up is left behind like one that is solved, with nothing to undo. */
static void
test_parts (void)
{
  g_autoptr (PlateauAttempt) attempt = start ("conflict-graph", "r1(x) w2(x) w2(y) r3(y)", NULL);
  const PlateauAttemptState *state = plateau_attempt_get_state (attempt);

  plateau_attempt_touch (attempt, 0);
  g_assert_cmpint (state->picked, ==, 0);
  plateau_attempt_touch (attempt, 1);
  plateau_attempt_check (attempt);
  g_assert_cmpstr (
      state->feedback->text, ==,
      "An arc is missing. w2(y) at time 3 conflicts with r3(y) at time 4, so T2 comes before T3.");
  plateau_attempt_touch (attempt, PLATEAU_ARC_TARGETS + PLATEAU_ARC (1, 2));
  plateau_attempt_check (attempt);
  g_assert_cmpint (state->part->form, ==, PLATEAU_FORM_YES_NO);
  g_assert_false (plateau_attempt_can_undo (attempt, FALSE));

  plateau_attempt_show_solution (attempt, TRUE);
  plateau_attempt_go_on (attempt);
  for (int i = 0; i < 3; i++)
    {
      plateau_attempt_check (attempt);
      g_assert_cmpint (state->feedback->kind, ==, PLATEAU_FEEDBACK_UNFINISHED);
      plateau_attempt_touch (attempt, i);
    }
  plateau_attempt_check (attempt);
  g_assert_true (plateau_attempt_is_over (attempt));
}

/* A graph is not shown to one who has drawn it wrongly, and a blank earns its share. */
static void
test_in_exam (void)
{
  g_autoptr (PlateauExercise) graph = test_own_exercise ("conflict-graph", "r1(x) w2(x)", NULL);
  g_autoptr (PlateauExercise) trace = test_own_exercise ("timestamps", "r1(x) w2(x)", NULL);
  g_autoptr (PlateauAttempt) drawn = plateau_attempt_new_for_exam (graph, NULL, 0);
  g_autoptr (PlateauAttempt) traced = plateau_attempt_new_for_exam (trace, NULL, 0);

  plateau_attempt_check (drawn);
  g_assert_true (plateau_attempt_is_over (drawn));
  g_assert_cmpfloat (plateau_attempt_get_mark (drawn), ==, 0);
  plateau_attempt_touch (traced, PLATEAU_OPTION_TARGET (0, 0));
  plateau_attempt_touch (traced, PLATEAU_OPTION_TARGET (2, 1));
  plateau_attempt_check (traced);
  g_assert_cmpstr (plateau_attempt_get_state (traced)->feedback->title, ==, "Not finished");
  g_assert_cmpfloat (plateau_attempt_get_mark (traced), ==, 0.25);
}

/* As two programs would: neither loses what the other saved. */
static void
test_two_trackers (void)
{
  g_autofree char *path = get_path ();
  g_autoptr (PlateauTracker) first = plateau_tracker_new (path);
  g_autoptr (PlateauTracker) second = plateau_tracker_new (path);

  settle (second, 0);
  plateau_tracker_change (first, (PlateauChange){ PLATEAU_CHANGE_RIGHT });
  settle (first, 0);
  plateau_tracker_change (second, (PlateauChange){ PLATEAU_CHANGE_WRONG });
  g_assert_cmpstr (settle (second, 0)->recent, ==, "10");
}

static void
test_unsaved (void)
{
  g_autofree char *path = get_path ();
  g_autoptr (PlateauTracker) tracker = NULL;

  g_assert_cmpint (g_mkdir_with_parents (path, 0700), ==, 0);
  tracker = plateau_tracker_new (path);
  plateau_tracker_change (tracker, (PlateauChange){ PLATEAU_CHANGE_RIGHT });
  g_assert_cmpstr (settle (tracker, 0)->recent, ==, "1");
  g_assert_nonnull (strstr (plateau_tracker_get_notice (tracker), "not being saved"));

  g_assert_cmpint (g_rmdir (path), ==, 0);
  plateau_tracker_change (tracker, (PlateauChange){ PLATEAU_CHANGE_WRONG });
  g_assert_cmpstr (settle (tracker, 0)->recent, ==, "10");
  g_assert_null (plateau_tracker_get_notice (tracker));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  test_add_with_home ("/attempt/editing", test_editing);
  test_add_with_home ("/attempt/outcomes", test_outcomes);
  test_add_with_home ("/attempt/two-trackers", test_two_trackers);
  test_add_with_home ("/attempt/parts", test_parts);
  test_add_with_home ("/attempt/in-exam", test_in_exam);
  test_add_with_home ("/attempt/unsaved", test_unsaved);
  return g_test_run ();
}
