#include "practice/plateau-marking.h"

#include "locking/plateau-decide.h"

#include "practice/plateau-lesson.h"
#include "practice/plateau-recipe.h"
#include "reader/plateau-reader.h"
#include "test-exercises.h"
#include "test-locks.h"
#include "test-schedules.h"

#include <string.h>

static PlateauExercise *
make (PlateauTopic topic, PlateauLevel level, guint32 seed, const PlateauRules *rules)
{
  PlateauRecipe recipe = plateau_recipe_make (topic, level, seed, rules);

  return plateau_exercise_new (&recipe);
}

static guint
count_classes (const PlateauExercise *exercise)
{
  return plateau_exercise_get_part (exercise, 0)->blanks->len;
}

static guint
get_members (const PlateauExercise *exercise)
{
  guint members = 0;

  for (guint i = 0; i < count_classes (exercise); i++)
    members |= (plateau_response_get (plateau_exercise_get_part (exercise, 0)->solution, i) == 0)
               << i;
  return members;
}

/* These codes are in students' notes and on exercise sheets. Never change what they give. */
static void
test_pinned (void)
{
  static const char *const pinned[][2] = {
    { "1000-7QT1", "w1(x) r2(y) r2(x) w2(y) w1(y)" },
    { "1100-7QT6", "r1(x) w1(y) w2(z) w2(y) w3(y) r4(y) r4(z) r4(x) r3(z)" },
    { "12G0-7QTV", "r1(x) w2(y) r3(z) w3(y) w1(x) w2(x)" },
    { "14G0-00BC", "r1(x) r2(y) r3(x) r3(z) w1(x) w2(z)" },
    { "1600-7QTZ", "r1(x) w2(x) w3(y) r2(y)" },
    { "18G0-7QTS", "w1(x) w2(y) w1(y) c1 r2(x) c2 w3(x) w3(y) c3" },
    { "1B00-00BZ", "w3(x) r1(y) w1(x) r1(z) r2(z) w3(z) r4(y) r2(y) w4(x)" },
    { "1CG0-00BM", "r1(x) c1 r2(x) w3(x) r3(y) w2(z) w3(z) c3 c2" },
    { "1E00-7QT7",
      "sl1(x) r1(x) sl2(x) r2(x) xl2(y) w2(y) u2(x) u2(y) sl1(y) r1(y) xl1(y) w1(y) u1(y)" },
    { "1EG0-7QTQ",
      "xl1(x) w1(x) sl1(y) r1(y) u1(x) xl2(x) u1(y) w2(x) u2(x) xl2(y) xl3(x) w3(x) w2(y) u2(y) xl3(y) w3(y) u3(x) u3(y)" },
  };
  g_autoptr (GChecksum) checksum = g_checksum_new (G_CHECKSUM_SHA256);

  for (gsize i = 0; i < G_N_ELEMENTS (pinned); i++)
    {
      g_autoptr (PlateauExercise) exercise = NULL;
      g_autofree char *text = NULL;
      PlateauRecipe recipe;

      g_assert_true (plateau_recipe_parse (&recipe, pinned[i][0], NULL));
      exercise = plateau_exercise_new (&recipe);
      text = plateau_exercise_to_string (exercise);
      g_assert_cmpstr (exercise->code, ==, pinned[i][0]);
      g_assert_cmpstr (text, ==, pinned[i][1]);
    }

  for (int i = 0; i < 5 * 8 * 3 * 2; i++)
    {
      PlateauRules rules = test_rule_set (i % 2 ? i / 2 * 7 % TEST_N_RULE_SETS : 0);
      g_autoptr (PlateauExercise) exercise = make (i / 2 % 8, i / 2 / 8 % 3, i, &rules);
      g_autofree char *text = plateau_exercise_to_string (exercise);
      g_autofree char *line = g_strdup_printf ("%s %s %u %x\n", exercise->code, text,
                                               count_classes (exercise), get_members (exercise));

      g_checksum_update (checksum, (guchar *) line, -1);
    }
  g_assert_cmpstr (g_checksum_get_string (checksum), ==,
                   "b7a0ca45080e2f9b8346b887ff66d86cdd1356c82c5ee4b2d34ed03340c14065");
}

/* The same holds for the later topics and the exam level, with their answers. */
static void
test_pinned_later (void)
{
  g_autoptr (GChecksum) checksum = g_checksum_new (G_CHECKSUM_SHA256);

  for (int i = 0; i < 19 * 4 * 3; i++)
    {
      g_autoptr (PlateauExercise) exercise = make (i % 19, i / 19 % 4, i, &(PlateauRules){ 0 });
      g_autofree char *text = plateau_exercise_to_string (exercise);
      g_autoptr (GString) line = g_string_new (text);

      for (guint k = 0; k < exercise->parts->len; k++)
        for (guint v = 0; v < plateau_exercise_get_part (exercise, k)->solution->len; v++)
          g_string_append_printf (
              line, " %d",
              plateau_response_get (plateau_exercise_get_part (exercise, k)->solution, v));
      g_checksum_update (checksum, (guchar *) line->str, -1);
    }
  g_assert_cmpstr (g_checksum_get_string (checksum), ==,
                   "6c4b290c6bb3057249dae1895486c212984bd80e16f255145217b36569667f3c");
}

static void
assert_refused (const char *code, PlateauError expected)
{
  g_autoptr (GError) error = NULL;
  PlateauRecipe recipe;

  g_assert_false (plateau_recipe_parse (&recipe, code, &error));
  g_assert_error (error, PLATEAU_ERROR, (int) expected);
}

static void
test_codes (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  PlateauRecipe read;

  for (int round = 0; round < 2000; round++)
    {
      PlateauRules rules = { 0 };
      g_autofree char *code = NULL;
      g_autofree char *sloppy = NULL;
      PlateauRecipe recipe;
      int at;

      for (int option = 0; round % 2 && option < PLATEAU_N_OPTIONS; option++)
        plateau_rules_set (&rules, option,
                           g_rand_int_range (rand, 0, plateau_option_get_n_values (option)));
      recipe = plateau_recipe_make (round / 2 % plateau_topic_get_count (),
                                    round % PLATEAU_N_LEVELS, g_rand_int (rand), &rules);
      code = plateau_recipe_to_code (&recipe);
      sloppy = g_strdelimit (
          g_strdelimit (g_strdelimit (g_ascii_strdown (code, -1), "0", 'o'), "1", 'l'), "-", ' ');
      g_assert_true (plateau_recipe_parse (&read, sloppy, NULL));
      g_assert_cmpmem (&read, sizeof read, &recipe, sizeof recipe);

      at = g_rand_int_range (rand, 0, strlen (code));
      code[at] = code[at] == '7' ? 'K' : '7';
      g_assert_false (plateau_recipe_parse (&read, code, NULL));
    }

  g_assert_true (plateau_recipe_parse (&read, "1000–0003", NULL));
  assert_refused ("", PLATEAU_ERROR_SYNTAX);
  assert_refused ("1000-000é", PLATEAU_ERROR_SYNTAX);
  assert_refused ("1000-000\xff", PLATEAU_ERROR_SYNTAX);
  assert_refused ("1000000000000000000000000000000000000000003", PLATEAU_ERROR_SYNTAX);
  assert_refused ("1000-0004", PLATEAU_ERROR_INVALID);
  assert_refused ("2000-0006", PLATEAU_ERROR_VERSION);
}

/* Returns @digits with their check character, worked out as docs/practice.md says. */
static char *
complete (const char *digits)
{
  static const char alphabet[] = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
  long sum = 0;

  for (int i = 0; digits[i] != '\0'; i++)
    sum += (2 * i + 3) * (strchr (alphabet, digits[i]) - alphabet);
  return g_strdup_printf ("%s%c", digits, alphabet[sum % 32]);
}

static void
test_later_codes (void)
{
  /* A topic, a level, a rule's value and a rule that do not exist; each in both versions. */
  static const char *const later[] = {
    "1G00000",   "11G0000",   "1000000010",           "1000000G00",
    "20Z000000", "200400000", "20000000022",          "200000000Z1",
    "2000G0000", "3000000",   "9ZZZZZZZZZZZZZZZZZZZZ"
  };
  PlateauRules rules = test_rules ("policy=rigorous-2pl unfinished=running");
  PlateauRecipe recipe =
      plateau_recipe_make (PLATEAU_TOPIC_VERDICT, PLATEAU_LEVEL_HARD, 33, &rules);
  g_autofree char *second = complete ("2032000110232");
  g_autofree char *beyond = complete ("2083000110232");
  g_autofree char *written = NULL;
  PlateauRecipe read;

  g_assert_true (plateau_recipe_parse (&read, second, NULL));
  g_assert_cmpmem (&read, sizeof read, &recipe, sizeof recipe);

  /* What the first version has no name for spills into no other field. */
  recipe.topic = 8;
  recipe.level = 3;
  written = plateau_recipe_to_code (&recipe);
  g_assert_true (g_str_has_prefix (written, "2083-0001-1023-2"));
  g_assert_cmpstr (written + strlen (written) - 1, ==, beyond + strlen (beyond) - 1);

  for (gsize i = 0; i < G_N_ELEMENTS (later); i++)
    {
      g_autofree char *code = complete (later[i]);

      g_test_message ("%s", code);
      assert_refused (code, PLATEAU_ERROR_VERSION);
      code[3] = code[3] == '7' ? 'K' : '7';
      assert_refused (code, PLATEAU_ERROR_INVALID);
    }
}

static void
assert_instructive (const PlateauExercise *exercise)
{
  const PlateauSchedule *schedule = exercise->result->schedule;
  PlateauRules late = exercise->result->rules;
  PlateauRules fixed = late;
  gboolean early = plateau_topic_applies (PLATEAU_TOPIC_EARLY_LOCKS, &late);
  gboolean upgrade = plateau_topic_applies (PLATEAU_TOPIC_UPGRADES, &late);

  g_assert_cmpint (schedule->n_operations, <=, 13);
  for (int t = 0; t < schedule->n_transactions; t++)
    {
      gboolean in_conflict = FALSE;

      for (const PlateauOperation *a = schedule->operations;
           a < schedule->operations + schedule->n_operations; a++)
        for (const PlateauOperation *b = schedule->operations;
             b < schedule->operations + schedule->n_operations; b++)
          in_conflict |= a->transaction == t && b->transaction != t && a->resource == b->resource &&
                         (a->kind == PLATEAU_WRITE || b->kind == PLATEAU_WRITE);
      g_assert_true (in_conflict);
    }
  if (exercise->level == PLATEAU_LEVEL_EASY || count_classes (exercise) > 0)
    return;

  late.anticipation = PLATEAU_ANTICIPATION_OFF;
  fixed.locks = PLATEAU_LOCKS_FIXED;
  if (!exercise->result->member)
    g_assert_cmpint (
        plateau_class_decide (plateau_class_find ("csr"), schedule, &exercise->result->rules, NULL),
        ==, PLATEAU_ANSWER_YES);
  else if (early && exercise->topic == PLATEAU_TOPIC_EARLY_LOCKS)
    g_assert_false (plateau_decide (schedule, &late));
  else if (upgrade && exercise->topic == PLATEAU_TOPIC_UPGRADES)
    g_assert_false (plateau_decide (schedule, &fixed));
  else if (early || upgrade)
    g_assert_false (plateau_decide (schedule, &late) && plateau_decide (schedule, &fixed));
}

static void
test_instructive (void)
{
  for (int topic = 0; topic <= PLATEAU_TOPIC_MISTAKES; topic++)
    {
      int n_yes = 0;
      int n_answers = 0;

      for (int seed = 0; seed < 3 * 64; seed++)
        {
          PlateauRules rules = test_rule_set (seed % 2 ? seed / 2 : 0);
          g_autoptr (PlateauExercise) exercise = make (topic, seed / 2 % 3, seed, &rules);

          assert_instructive (exercise);
          n_answers += MAX (count_classes (exercise), 1);
          n_yes += count_classes (exercise) > 0 ? __builtin_popcount (get_members (exercise))
                                                : exercise->result->member;
          if (topic == PLATEAU_TOPIC_MISTAKES)
            g_assert_cmpint (exercise->check->n_problems, ==, 1);
        }
      if (topic != PLATEAU_TOPIC_MISTAKES)
        g_assert_cmpfloat_with_epsilon ((double) n_yes / n_answers, 0.5, 0.1);
    }
}

static void
assert_own_refused (const char *kind, const char *text, PlateauError expected)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (test_own_exercise (kind, text, &error));
  g_assert_error (error, PLATEAU_ERROR, (int) expected);
}

static void
test_own (void)
{
  g_autoptr (PlateauExercise) place = test_own_exercise ("place", "sl1(x) r1(x) u1(x)", NULL);
  g_autoptr (PlateauExercise) classify = test_own_exercise ("classify", S1, NULL);
  g_autoptr (PlateauExercise) spoilt = test_own_exercise ("mistake", S2, NULL);
  g_autoptr (PlateauExercise) written = test_own_exercise ("mistake", "sl1(y) r1(x) u1(y)", NULL);
  g_autofree char *text = plateau_exercise_to_string (written);
  g_autoptr (GString) long_text = g_string_new ("r1(x)");

  g_assert_null (place->code);
  g_assert_cmpint (place->items->len, ==, 1);
  g_assert_cmpint (count_classes (classify), ==, plateau_class_get_count ());
  g_assert_cmpint (spoilt->check->n_problems, ==, 1);
  g_assert_cmpstr (text, ==, "sl1(y) r1(x) u1(y)");

  for (int i = 0; i < PLATEAU_MAX_PRACTICE_OPERATIONS; i++)
    g_string_append (long_text, " r1(x)");
  assert_own_refused ("place", long_text->str, PLATEAU_ERROR_LIMIT);
  assert_own_refused ("place", "c1", PLATEAU_ERROR_INVALID);
  assert_own_refused ("mistake", S1, PLATEAU_ERROR_INVALID);
  assert_own_refused ("conflict-graph", "r1(x) w2(x) a2", PLATEAU_ERROR_INVALID);
  assert_own_refused ("timestamps",
                      "r1(x) r2(x) r3(x) r4(x) r5(x) r6(x) r7(x) r8(x) r9(x) r10(x) r11(x)",
                      PLATEAU_ERROR_LIMIT);
}

static void
test_lessons (void)
{
  for (int i = 0; i < plateau_lesson_get_count (); i++)
    for (const PlateauLessonExample *example = plateau_lesson_get (i)->examples;
         example->label != NULL; example++)
      {
        g_autoptr (PlateauReading) reading = plateau_read (example->schedule, -1);
        const PlateauSchedule *schedule = reading->entries[0].schedule;
        PlateauRules rules = plateau_lesson_example_get_rules (example);
        g_autoptr (PlateauTrace) trace = plateau_simulate (reading->entries, NULL, &rules, NULL);

        g_assert_cmpint (plateau_topic_find (plateau_lesson_get (i)->topic), >=, 0);
        g_assert_cmpint (plateau_lesson_get (i)->picture == PLATEAU_LESSON_RUN
                             ? trace->aborted->len == 0
                         : example->class != NULL
                             ? plateau_class_decide (plateau_class_find (example->class), schedule,
                                                     &rules, NULL) == PLATEAU_ANSWER_YES
                             : plateau_decide (schedule, &rules),
                         ==, example->member);
      }
  for (PlateauTopic topic = 0; topic < plateau_topic_get_count (); topic++)
    g_assert_cmpstr (plateau_lesson_get (plateau_lesson_find (topic))->id, ==,
                     plateau_topic_get_lesson (topic));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/exercise/codes", test_codes);
  g_test_add_func ("/exercise/later-codes", test_later_codes);
  g_test_add_func ("/exercise/instructive", test_instructive);
  g_test_add_func ("/exercise/own", test_own);
  g_test_add_func ("/exercise/pinned", test_pinned);
  g_test_add_func ("/exercise/pinned-later", test_pinned_later);
  g_test_add_func ("/exercise/lessons", test_lessons);
  return g_test_run ();
}
