/* The answers: known cases, the definitions, and the inclusions. */

#include "test-oracle.h"

static gboolean
is_in (const PlateauSchedule *schedule, const PlateauRules *rules, const char *id)
{
  PlateauAnswer answer = plateau_class_decide (plateau_class_find (id), schedule, rules, NULL);

  g_assert_cmpint (answer, !=, PLATEAU_ANSWER_UNDECIDED);
  return answer == PLATEAU_ANSWER_YES;
}

static void
test_known (void)
{
  static const struct
  {
    const char *schedule, *rules, *in, *not_in;
  } cases[] = {
    { S1, "", "recoverable", "2pl csr vsr" },
    { S2, "", "2pl ocsr", "serial ts-mono" },
    { "", "", "serial 2pl csr vsr ts-multi rigorous", "" },
    { "r2(u) w3(u) w2(u) w5(u)", "", "vsr", "csr" },
    { "w2(u) r3(u) w2(u)", "", "", "vsr" },
    { "w2(u) w3(u) r2(u) w5(u)", "", "ts-multi", "vsr" },
    { "w2(u) r3(u) c3 w5(v) c5 w2(v) c2", "", "csr", "ocsr 2pl" },
    { "r2(u) w3(u) c3 c2", "", "ocsr strict", "cocsr rigorous" },
    { "r2(u) w3(u) w2(u) a3 c2", "", "csr vsr cocsr", "2pl" },
    { "r2(u) w3(u) w2(u) a3 c2", "aborted=count", "", "csr vsr" },
    { "w2(u) r3(u) c3", "", "serial", "recoverable cocsr strict-2pl" },
    { "w2(u) r3(u) c3", "unfinished=commit", "recoverable cocsr rigorous", "" },
    { "w2(u) w3(u) a3 r5(u) c5 c2", "", "", "recoverable" },
    { "w3(u) r2(u)", "", "ts-multi", "ts-mono ts-thomas" },
    { "w3(u) r2(u)", "timestamps=arrival", "ts-mono", "" },
    { "w0(u) r1(u) w0(u)", "", "", "ts-mono ts-multi" },
    { "w5(u) r5(u) w2(u)", "", "ts-multi", "ts-thomas" },
    { "w5(u) r5(u) w2(u)", "multiversion=single-rtm", "", "ts-multi" },
    { "w5(u) w2(u)", "multiversion=single-rtm", "ts-multi ts-thomas", "ts-mono" },
    { "w5(u) w2(u)", "multiversion=in-order", "ts-thomas", "ts-multi" },
    { "r2(u) w3(u) w2(v)", "anticipation=off", "conservative-2pl", "2pl" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauSchedule) schedule = test_schedule (cases[i].schedule);
      PlateauRules rules = test_rules (cases[i].rules);
      g_auto (GStrv) in = g_strsplit (cases[i].in, " ", -1);
      g_auto (GStrv) not_in = g_strsplit (cases[i].not_in, " ", -1);

      g_test_message ("%s %s", cases[i].schedule, cases[i].rules);
      for (int j = 0; in[j] != NULL; j++)
        g_assert_true (is_in (schedule, &rules, in[j]));
      for (int j = 0; not_in[j] != NULL; j++)
        g_assert_false (is_in (schedule, &rules, not_in[j]));
    }
}

static void
check_definitions (const PlateauSchedule *schedule, const PlateauRules *rules)
{
  for (int i = 0; i < plateau_class_get_count (); i++)
    {
      TestCase test = { schedule, *rules, plateau_class_get (i)->id };

      if (!g_str_has_suffix (test.id, "2pl") &&
          is_in (schedule, rules, test.id) != test_is_member (&test))
        g_error ("Wrong about %s: %s", test.id, plateau_schedule_to_string (schedule));
    }
}

static void
test_definitions (void)
{
  test_for_random_cases (1, 6000, check_definitions);
}

static void
check_inclusions (const PlateauSchedule *schedule, const PlateauRules *rules)
{
  PlateauRules defaults = { 0 };

  for (int i = 0; i < plateau_class_get_count (); i++)
    for (int j = 0; j < plateau_class_get_count (); j++)
      {
        const PlateauClass *inner = plateau_class_get (i);
        const PlateauClass *outer = plateau_class_get (j);

        if (is_in (schedule, rules, inner->id) && !is_in (schedule, rules, outer->id) &&
            plateau_class_contains (outer, inner, rules))
          g_error ("In %s but not in %s: %s", inner->id, outer->id,
                   plateau_schedule_to_string (schedule));
      }
  g_assert_cmpint (is_in (schedule, &defaults, "rigorous"), ==,
                   is_in (schedule, &defaults, "rigorous-2pl"));
}

static void
test_inclusions (void)
{
  static const char *const chains[][7] = {
    { "rigorous-2pl", "strict-2pl", "2pl", "ocsr", "csr", "vsr" },
    { "conservative-2pl", "2pl" },
    { "cocsr", "ocsr" },
    { "ts-mono", "csr" },
    { "ts-mono", "ts-thomas", "ts-multi" },
    { "rigorous", "strict", "aca", "recoverable" },
  };
  PlateauRules defaults = { 0 };

  for (gsize i = 0; i < G_N_ELEMENTS (chains); i++)
    for (const char *const *id = chains[i]; id[1] != NULL; id++)
      {
        g_assert_true (plateau_class_contains (plateau_class_find (id[1]),
                                               plateau_class_find (id[0]), &defaults));
        g_assert_false (plateau_class_contains (plateau_class_find (id[0]),
                                                plateau_class_find (id[1]), &defaults));
      }
  test_for_random_cases (2, 6000, check_inclusions);
}

/* An option that a class does not declare would change its answer without being said. */
static void
check_options (const PlateauSchedule *schedule, const PlateauRules *rules)
{
  for (int i = 0; i < plateau_class_get_count (); i++)
    {
      const PlateauClass *class = plateau_class_get (i);
      PlateauRules declared = { 0 };

      for (int option = 0; option < PLATEAU_N_OPTIONS; option++)
        if (class->options & 1u << option)
          plateau_rules_set (&declared, option, plateau_rules_get (rules, option));
      g_assert_cmpint (is_in (schedule, rules, class->id), ==,
                       is_in (schedule, &declared, class->id));
    }
}

static void
test_options (void)
{
  test_for_random_cases (3, 6000, check_options);
}

static void
test_parse_list (void)
{
  static const char *const bad[] = { "", ",", "csr,", "csr,cs", "\xff" };
  g_autoptr (GPtrArray) list = plateau_class_parse_list ("VSR, 2pl", NULL);

  g_assert_cmpuint (list->len, ==, 2);
  g_assert_true (list->pdata[0] == plateau_class_find ("vsr"));
  g_assert_true (list->pdata[1] == plateau_class_find ("2pl"));

  for (gsize i = 0; i < G_N_ELEMENTS (bad); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (plateau_class_parse_list (bad[i], &error));
      g_assert_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID);
      g_assert_true (g_utf8_validate (error->message, -1, NULL));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/classes/known", test_known);
  g_test_add_func ("/classes/definitions", test_definitions);
  g_test_add_func ("/classes/inclusions", test_inclusions);
  g_test_add_func ("/classes/options", test_options);
  g_test_add_func ("/classes/parse-list", test_parse_list);
  return g_test_run ();
}
