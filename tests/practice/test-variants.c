#include "classes/plateau-class.h"
#include "practice/plateau-likeness.h"
#include "practice/plateau-variants.h"
#include "test-exercises.h"

#define N_GROUPS 4

static int
count_receptions (const PlateauExercise *exercise, PlateauReception reception)
{
  int n = 0;

  for (int i = 0; exercise->trace != NULL && i < exercise->trace->arrivals->n_arrivals; i++)
    n += exercise->trace->receptions[i] == reception;
  return n;
}

static gboolean
belongs (const PlateauExercise *exercise, const char *id)
{
  return plateau_class_decide (plateau_class_find (id), exercise->result->schedule,
                               &exercise->rules, NULL) == PLATEAU_ANSWER_YES;
}

/* Judged without the likeness, by what any fair variant has to keep. */
static void
assert_as_hard (const PlateauExercise *original, const PlateauExercise *variant)
{
  const char *kind = plateau_exercise_kind_get_id (original->kind);

  g_assert_cmpstr (variant->terms, ==, original->terms);
  g_assert_cmpint (variant->items->len, ==, original->items->len);
  g_assert_cmpint (variant->parts->len, ==, original->parts->len);
  g_assert_cmpint (belongs (variant, "csr"), ==, belongs (original, "csr"));
  if (g_strv_contains ((const char *[]){ "place", "decide", "mistake", NULL }, kind))
    g_assert_cmpint (variant->result->member, ==, original->result->member);
  if (g_str_equal (kind, "timestamps"))
    g_assert_cmpint (belongs (variant, "ts-mono"), ==, belongs (original, "ts-mono"));
  g_assert_cmpint (count_receptions (variant, PLATEAU_RECEPTION_DONE), ==,
                   count_receptions (original, PLATEAU_RECEPTION_DONE));
  g_assert_cmpint (count_receptions (variant, PLATEAU_RECEPTION_ABORTS), ==,
                   count_receptions (original, PLATEAU_RECEPTION_ABORTS));

  for (guint i = 0; i < original->parts->len; i++)
    {
      const PlateauPart *a = plateau_exercise_get_part (original, i);
      const PlateauPart *b = plateau_exercise_get_part (variant, i);

      g_assert_true (test_is_right (variant, i, b->solution));
      g_assert_cmpint (b->form, ==, a->form);
      g_assert_cmpint (b->solution->len, ==, a->solution->len);
      if (a->form == PLATEAU_FORM_YES_NO || (g_str_equal (kind, "classify") && i == 0))
        g_assert_true (plateau_response_equal (a->solution, b->solution));
    }
}

static void
test_every_topic (void)
{
  for (PlateauTopic topic = 0; topic < plateau_topic_get_count (); topic++)
    for (guint32 seed = 0; seed < 12; seed++)
      {
        g_autoptr (PlateauExercise) original = test_exercise (
            plateau_topic_get_id (topic), seed % PLATEAU_N_LEVELS, seed, &(PlateauRules){ 0 });
        int n = original->rules.tree != 0 ? 2 : N_GROUPS;
        g_autoptr (GPtrArray) variants = plateau_exercise_list_variants (original, n, seed, NULL);
        g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

        g_assert_nonnull (variants);
        g_assert_cmpint (variants->len, ==, n);
        g_assert_true (variants->pdata[0] == original);
        for (int i = 0; i < n; i++)
          {
            g_assert_true (
                g_hash_table_add (seen, plateau_exercise_to_string (variants->pdata[i])));
            assert_as_hard (original, variants->pdata[i]);
          }
      }
}

/* With all transactions but one aborted, it has no order to ask for. */
static void
test_lone_survivor (void)
{
  g_autoptr (PlateauExercise) original = NULL;
  g_autoptr (GPtrArray) variants = NULL;
  PlateauRecipe recipe;

  g_assert_true (plateau_recipe_parse (&recipe, "2063-4SA7-VA", NULL));
  original = plateau_exercise_new (&recipe);
  variants = plateau_exercise_list_variants (original, PLATEAU_MAX_VARIANTS, 1, NULL);
  g_assert_nonnull (variants);
}

static void
test_more_only_add (void)
{
  g_autoptr (PlateauExercise) original =
      test_exercise ("verdict", PLATEAU_LEVEL_EXAM, 3, &(PlateauRules){ 0 });
  g_autoptr (GPtrArray) two = plateau_exercise_list_variants (original, 2, 9, NULL);
  g_autoptr (GPtrArray) five = plateau_exercise_list_variants (original, 5, 9, NULL);
  g_autofree char *a = plateau_exercise_to_string (two->pdata[1]);
  g_autofree char *b = plateau_exercise_to_string (five->pdata[1]);

  g_assert_cmpstr (a, ==, b);
}

static void
test_too_few (void)
{
  g_autoptr (PlateauExercise) original =
      test_exercise ("hierarchies", PLATEAU_LEVEL_EASY, 1, &(PlateauRules){ 0 });
  g_autoptr (GError) error = NULL;

  g_assert_null (plateau_exercise_list_variants (original, PLATEAU_MAX_VARIANTS + 1, 1, &error));
  g_assert_error (error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT);
}

static void
test_likeness (void)
{
  static const struct
  {
    const char *kind;
    const char *original;
    const char *variant;
    int swapped; /* with the next item, or -1 */
    gboolean is_like;
  } cases[] = {
    { "timestamps", "r2(x) w1(x) r3(y)", "r5(y) w2(y) r6(x)", -1, TRUE },
    { "timestamps", "r2(x) w1(x) r3(y)", "r1(y) w2(y) r3(x)", -1, FALSE },
    { "classify", "r1(x) w2(x)", "r2(x) w1(x)", -1, FALSE },
    { "classify", "r1(x) w1(y) r2(z)", "r1(x) r2(z) w1(y)", 1, FALSE },
    { "place", "r1(x) w2(x) r3(y) w1(y)", "r3(y) w1(y) r2(x) w3(x)", -1, TRUE },
    /* The swap keeps every conflict, but the locks become possible. */
    { "place", "r1(x) w2(x) r3(y) w1(y)", "r1(x) r3(y) w2(x) w1(y)", 1, FALSE },
    /* Both are possible, but only the first needs an early lock. */
    { "place", "r1(x) w2(x) w1(y)", "r1(x) w1(y) w2(x)", 1, FALSE },
    /* Only in the second is T1 T2 a right order. */
    { "conflict-graph", "r2(x) w1(x)", "r1(x) w2(x)", -1, FALSE },
    { "conflict-graph", "r1(x) w2(x) w1(x)", "r2(y) w1(y) w2(y)", -1, TRUE },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauExercise) a = test_own_exercise (cases[i].kind, cases[i].original, NULL);
      g_autoptr (PlateauExercise) b = test_own_exercise (cases[i].kind, cases[i].variant, NULL);
      int places[] = { 0, 1, 2, 3 };

      if (cases[i].swapped >= 0)
        {
          places[cases[i].swapped]++;
          places[cases[i].swapped + 1]--;
        }
      g_test_message ("%s", cases[i].variant);
      g_assert_cmpint (plateau_exercise_is_like (a, b, places), ==, cases[i].is_like);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/variants/every-topic", test_every_topic);
  g_test_add_func ("/variants/lone-survivor", test_lone_survivor);
  g_test_add_func ("/variants/more-only-add", test_more_only_add);
  g_test_add_func ("/variants/too-few", test_too_few);
  g_test_add_func ("/variants/likeness", test_likeness);
  return g_test_run ();
}
