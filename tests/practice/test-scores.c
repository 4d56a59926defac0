#include "practice/plateau-scores.h"

#include "plateau-error.h"
#include "practice/plateau-recipe.h"
#include "test-home.h"

#include <glib/gstdio.h>
#include <string.h>

static const PlateauChange look = { PLATEAU_CHANGE_NOTHING };
static const PlateauChange right = { PLATEAU_CHANGE_RIGHT, PLATEAU_TOPIC_PLACING };

static char *
make_file (const char *text)
{
  char *path = g_build_filename (g_get_user_data_dir (), "progress.ini", NULL);

  g_assert_cmpint (g_mkdir_with_parents (g_get_user_data_dir (), 0700), ==, 0);
  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  return path;
}

static char *
read_file (const char *path)
{
  char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  return text;
}

static PlateauScores
update (const char *path, const PlateauChange *change)
{
  g_autofree char *set_aside = NULL;
  PlateauScores scores;

  g_assert_true (plateau_scores_update (&scores, path, change, &set_aside, NULL));
  g_assert_null (set_aside);
  return scores;
}

/* The first version of the file must stay readable for good. */
static void
test_version_1 (void)
{
  g_autofree char *old =
      read_file (g_test_get_filename (G_TEST_DIST, "practice", "progress-v1.ini", NULL));
  g_autofree char *extended = g_strconcat (old, "\n[later-topic]\ntried=4\n", NULL);
  g_autofree char *path = make_file (extended);
  PlateauScores scores = update (path, &look);
  g_autofree char *text = NULL;

  g_assert_cmpint (scores.kind, ==, plateau_exercise_kind_find ("decide"));
  g_assert_cmpint (scores.level, ==, PLATEAU_LEVEL_HARD);
  g_assert_true (plateau_score_get_standing (&scores.topics[PLATEAU_TOPIC_TIMESTAMPS], 0) ==
                 PLATEAU_STANDING_WEAK);
  g_assert_false (plateau_score_get_standing (&scores.topics[PLATEAU_TOPIC_PLACING], 0) ==
                  PLATEAU_STANDING_WEAK);

  update (path, &right);
  scores = update (path, &look);
  g_assert_cmpint (scores.topics[PLATEAU_TOPIC_PLACING].tried, ==, 13);
  g_assert_cmpint (scores.topics[PLATEAU_TOPIC_PLACING].right, ==, 10);
  g_assert_cmpstr (scores.topics[PLATEAU_TOPIC_PLACING].recent, ==, "11110111");
  text = read_file (path);
  g_assert_nonnull (strstr (text, "[later-topic]\ntried=4"));

  update (path, &(PlateauChange){ PLATEAU_CHANGE_RESET });
  scores = update (path, &look);
  g_assert_cmpint (scores.topics[PLATEAU_TOPIC_PLACING].tried, ==, 0);
  g_assert_cmpint (scores.level, ==, PLATEAU_LEVEL_HARD);
}

static void
test_missing (void)
{
  g_autofree char *path =
      g_build_filename (g_get_user_data_dir (), "plateau", "progress.ini", NULL);

  g_assert_cmpint (update (path, &look).kind, ==, PLATEAU_ANY_EXERCISE);
  g_assert_false (g_file_test (path, G_FILE_TEST_EXISTS));
  update (path, &right);
  g_assert_cmpint (update (path, &right).topics[PLATEAU_TOPIC_PLACING].right, ==, 2);
}

static void
test_damaged (void)
{
  static const char *const texts[] = {
    "",
    "\xff\xfe not a key file",
    "[Plateau Progress]\nversion=one\n",
    "[Plateau Progress]\nversion=1\n[placing]\ntried=5\nri",
    "[Plateau Progress]\nversion=1\n[placing]\ntried=1\nright=2\nrecent=1\n",
    "[Plateau Progress]\nversion=1\n[placing]\ntried=-1\nright=0\nrecent=\n",
    "[Plateau Progress]\nversion=1\n[placing]\ntried=9\nright=9\nrecent=111111111\n",
    "[Plateau Progress]\nversion=1\n[placing]\ntried=1\nright=1\nrecent=x\n",
  };
  char *kept[G_N_ELEMENTS (texts)] = { NULL };

  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autofree char *path = make_file (texts[i]);
      PlateauScores scores;

      g_assert_true (plateau_scores_update (&scores, path, &right, &kept[i], NULL));
      g_assert_cmpint (update (path, &look).topics[PLATEAU_TOPIC_PLACING].tried, ==, 1);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autofree char *text = read_file (kept[i]);

      g_assert_cmpstr (text, ==, texts[i]);
      g_free (kept[i]);
    }
}

static void
test_newer (void)
{
  static const char *const texts[] = { "# A note\n[Plateau Progress]\nversion=2\n",
                                       "[Plateau Progress]\nversion=10\n{ another syntax }" };

  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autofree char *path = make_file (texts[i]);
      g_autofree char *set_aside = NULL;
      g_autofree char *text = NULL;
      g_autoptr (GError) error = NULL;
      PlateauScores scores;

      g_assert_false (plateau_scores_update (&scores, path, &right, &set_aside, &error));
      g_assert_error (error, PLATEAU_ERROR, PLATEAU_ERROR_VERSION);
      text = read_file (path);
      g_assert_cmpstr (text, ==, texts[i]);
    }
}

static void
test_picking (void)
{
  PlateauScores scores = { .kind = PLATEAU_ANY_EXERCISE, .level = PLATEAU_LEVEL_MEDIUM };
  PlateauRules rigorous = { PLATEAU_POLICY_RIGOROUS };
  int counts[PLATEAU_MAX_TOPICS] = { 0 };
  PlateauRandom random = { 1 };

  for (int i = 0; i < 6; i++)
    {
      plateau_scores_apply (&scores, &right);
      plateau_scores_apply (&scores,
                            &(PlateauChange){ PLATEAU_CHANGE_WRONG, PLATEAU_TOPIC_UPGRADES });
    }
  for (int i = 0; i < 8000; i++)
    counts[plateau_scores_pick_topic (&scores, &rigorous, 0, &random)]++;
  g_assert_cmpint (counts[PLATEAU_TOPIC_UPGRADES], >, 2 * counts[PLATEAU_TOPIC_VERDICT]);
  g_assert_cmpint (counts[PLATEAU_TOPIC_VERDICT], >, counts[PLATEAU_TOPIC_PLACING]);
  g_assert_cmpint (counts[PLATEAU_TOPIC_PLACING], >, 0);
  g_assert_cmpint (counts[PLATEAU_TOPIC_EARLY_LOCKS], ==, 0);

  for (scores.kind = 0; scores.kind < plateau_exercise_kind_get_count (); scores.kind++)
    for (int i = 0; i < 50; i++)
      g_assert_cmpint (
          plateau_topic_get_kind (plateau_scores_pick_topic (&scores, &rigorous, 0, &random)), ==,
          scores.kind);
}

/* Mastery lasts the longer, the more often in a row it was shown; and its day is stored. */
static void
test_standing (void)
{
  static const PlateauStanding expected[] = { PLATEAU_STANDING_LEARNING, PLATEAU_STANDING_LEARNING,
                                              PLATEAU_STANDING_DUE, PLATEAU_STANDING_MASTERED };
  g_autofree char *path = make_file ("[Plateau Progress]\nversion=1\n");
  PlateauScores scores = update (path, &look);

  g_assert_cmpint (plateau_score_get_standing (scores.topics, 100), ==, PLATEAU_STANDING_UNTRIED);
  for (gsize i = 0; i < G_N_ELEMENTS (expected); i++)
    {
      update (path, &(PlateauChange){ PLATEAU_CHANGE_RIGHT, .day = 100 });
      scores = update (path, &look);
      g_assert_cmpint (plateau_score_get_standing (scores.topics, 102), ==, expected[i]);
    }
  g_assert_cmpint (plateau_score_get_standing (scores.topics, 104), ==, PLATEAU_STANDING_DUE);
  scores = update (path, &(PlateauChange){ PLATEAU_CHANGE_WRONG, .day = 104 });
  g_assert_cmpint (plateau_score_get_standing (scores.topics, 104), ==, PLATEAU_STANDING_LEARNING);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  test_add_with_home ("/scores/version-1", test_version_1);
  test_add_with_home ("/scores/missing", test_missing);
  test_add_with_home ("/scores/damaged", test_damaged);
  test_add_with_home ("/scores/newer", test_newer);
  test_add_with_home ("/scores/picking", test_picking);
  test_add_with_home ("/scores/standing", test_standing);
  return g_test_run ();
}
