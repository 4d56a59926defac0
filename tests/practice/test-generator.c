#include "practice/plateau-generator.h"

#include "test-schedules.h"

#include <string.h>

static GPtrArray *
generate (const char *in, const char *not_in, PlateauOutline shape, int count, GError **error)
{
  g_autoptr (GPtrArray) inside = plateau_class_parse_list (in, NULL);
  g_autoptr (GPtrArray) outside = plateau_class_parse_list (not_in, NULL);

  return plateau_generate (&(PlateauWanted){ 7, count, shape, inside, outside }, error);
}

static void
assert_answers (const char *ids, const PlateauSchedule *schedule, PlateauAnswer answer)
{
  g_autoptr (GPtrArray) classes = plateau_class_parse_list (ids, NULL);

  for (guint i = 0; classes != NULL && i < classes->len; i++)
    g_assert_cmpint (plateau_class_decide (classes->pdata[i], schedule, &(PlateauRules){ 0 }, NULL),
                     ==, answer);
}

static void
test_requests (void)
{
  static const struct
  {
    const char *in;
    const char *not_in;
    PlateauOutline shape;
  } requests[] = {
    { "", "", { 8, 3, 3 } },
    { "csr", "2pl", { 6, 3, 2 } },
    { "vsr", "csr", { 7, 3, 2 } },
    { "csr", "ocsr", { 8, 4, 3 } },
    { "serial", "ts-multi", { 6, 3, 3 } },
    { "2pl,ts-mono", "strict-2pl,conservative-2pl", { 10, 3, 4, PLATEAU_ENDS_COMMITS } },
    { "aca", "strict,csr", { 8, 3, 3, PLATEAU_ENDS_MIXED } },
    { "2pl", "serial", { 60, 12, 10 } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (requests); i++)
    {
      PlateauOutline shape = requests[i].shape;
      g_autoptr (GPtrArray) texts = generate (requests[i].in, requests[i].not_in, shape, 8, NULL);
      g_autoptr (GPtrArray) fewer = generate (requests[i].in, requests[i].not_in, shape, 2, NULL);

      g_assert_cmpint (texts->len, ==, 8);
      g_assert_cmpstr (texts->pdata[1], ==, fewer->pdata[1]);
      for (guint j = 0; j < texts->len; j++)
        {
          g_autoptr (PlateauSchedule) schedule = test_schedule (texts->pdata[j]);
          guint first;

          g_assert_true (
              g_ptr_array_find_with_equal_func (texts, texts->pdata[j], g_str_equal, &first));
          g_assert_cmpint (first, ==, j);
          g_assert_cmpint (schedule->n_operations, ==,
                           shape.n_accesses + (shape.ends ? shape.n_transactions : 0));
          g_assert_cmpint (schedule->n_transactions, ==, shape.n_transactions);
          g_assert_cmpint (schedule->n_resources, ==, shape.n_resources);
          assert_answers (requests[i].in, schedule, PLATEAU_ANSWER_YES);
          assert_answers (requests[i].not_in, schedule, PLATEAU_ANSWER_NO);
        }
    }
}

static void
assert_refused (
    const char *in, const char *not_in, PlateauOutline shape, int count, const char *message)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (generate (in, not_in, shape, count, &error));
  g_assert_nonnull (strstr (error->message, message));
}

static void
test_refusals (void)
{
  assert_refused ("strict-2pl", "vsr", (PlateauOutline){ 0 }, 1,
                  "every schedule in “strict-2pl” is in “vsr”");
  assert_refused ("csr", "csr", (PlateauOutline){ 0 }, 1, "No such schedule exists");
  assert_refused ("", "csr", (PlateauOutline){ 40, 1, 2 }, 1, "No such schedule was found");
  assert_refused ("", "", (PlateauOutline){ 2, 1, 1 }, 5, "Only 4 such");
  assert_refused ("", "", (PlateauOutline){ 2, 3, 1 }, 1, "at least as many");
  assert_refused ("", "", (PlateauOutline){ 2000, 3, 3, PLATEAU_ENDS_COMMITS }, 1, "too long");
  assert_refused ("", "", (PlateauOutline){ 2000 }, 5000, "too much");
}

/* What the generator calls impossible has no example, under any rules. */
static void
test_inclusions (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (9);
  int n = plateau_class_get_count ();
  g_autofree gboolean *separated = g_new0 (gboolean, n * n);
  g_autofree PlateauAnswer *answers = g_new (PlateauAnswer, n);

  for (int round = 0; round < 30000; round++)
    {
      g_autoptr (PlateauSchedule) schedule =
          test_random_schedule (rand, g_rand_int_range (rand, 2, 10), 3, 2, g_rand_boolean (rand));
      PlateauRules rules = { 0 };

      for (int option = 0; option < PLATEAU_N_OPTIONS; option++)
        plateau_rules_set (&rules, option,
                           g_rand_int_range (rand, 0, plateau_option_get_n_values (option)));
      for (int i = 0; i < n; i++)
        answers[i] = plateau_class_decide (plateau_class_get (i), schedule, &rules, NULL);
      for (int i = 0; i < n * n; i++)
        separated[i] |= answers[i / n] == PLATEAU_ANSWER_YES && answers[i % n] == PLATEAU_ANSWER_NO;
    }

  /* The shape is looked at after the classes, so that no search is made. */
  for (int i = 0; i < n * n; i++)
    if (separated[i])
      {
        g_test_message ("%s without %s", plateau_class_get (i / n)->id,
                        plateau_class_get (i % n)->id);
        assert_refused (plateau_class_get (i / n)->id, plateau_class_get (i % n)->id,
                        (PlateauOutline){ 2, 3, 1 }, 1, "at least as many");
      }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/generator/requests", test_requests);
  g_test_add_func ("/generator/refusals", test_refusals);
  g_test_add_func ("/generator/inclusions", test_inclusions);
  return g_test_run ();
}
