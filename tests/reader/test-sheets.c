/* Schedules among sentences, lists and tables; and what a sheet says of each. */

#include "reader/plateau-format.h"
#include "rewrite/plateau-rewrite.h"
#include "test-schedules.h"

#include <string.h>

#define PICK(list) (list)[g_rand_int_range (rand, 0, G_N_ELEMENTS (list))]

static const char *const above[] = {
  "",
  "Exercise 4 (6 points)\n",
  "Write down the graph of each schedule.\n\n",
  "Let ri(x) be a read of x by Ti, and wi(x) a write.\n",
  "A 2PL scheduler runs T1, T2 and T3.\n",
  "## Concurrency\n",
  "Read the following with care:\n",
  "Initially x = 5 and TS(T1) = 10.\n",
};

static const char *const below[] = {
  "",
  "\nIs it in 2PL?",
  "\n\nAnswer: T2, T1",
  "\nHint: a commit releases all locks.",
  "\n(A) yes\n(B) no",
  "\nT1 -> T2 -> T3",
  "\nCommit order matters here.",
};

/* The start of the list, and each of its items: # is a number, @ a letter and % the schedule. */
static const char *const forms[][2] = {
  { "", "Consider the schedule %. Is it serializable?\n" },
  { "", "Is % in 2PL? " },
  { "", "Take S# = %, and draw its graph.\n" },
  { "", "Gegeben sei der Ablauf % (# Punkte).\n" },
  { "", "@) %\n" },
  { "", "(@) % ✔\n" },
  { "", "#. Show that % is strict.\n" },
  { "", "- %\n" },
  { "", "* `%` [# marks]\n" },
  { "", "### Case of interest\n%\n\n" },
  { "", "**H#:** $%$\n" },
  { "| Name | Schedule | Key |\n|--|--|--|\n", "| S# | % | no |\n" },
  { "<ul>", "<li>%</li>\n" },
  { "\\begin{enumerate}\n", "\\item Classify $%$.\n" },
};

static void
append_schedule (GString *text, const PlateauSchedule *schedule, const char *separator)
{
  for (int time = 1; time <= schedule->n_operations; time++)
    {
      PlateauItem item = plateau_schedule_get_item (schedule, time);

      plateau_item_append (&item, g_string_append (text, time > 1 ? separator : ""));
    }
}

static gboolean
is_mixed (const PlateauSchedule *schedule)
{
  return schedule->n_operations > 3 && schedule->n_transactions > 1 &&
         schedule->operations->resource >= 0;
}

static void
test_never_another_schedule (void)
{
  static const char *const separators[] = { " ", ", ", "; ", " → ", "" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  int n_read = 0;

  for (int round = 0; round < 6000; round++)
    {
      g_autoptr (GPtrArray) schedules =
          g_ptr_array_new_with_free_func ((GDestroyNotify) plateau_schedule_unref);
      const char *const *form = PICK (forms);
      const char *separator = PICK (separators);
      g_autoptr (GString) text = g_string_append (g_string_new (PICK (above)), form[0]);
      g_autoptr (PlateauReading) reading = NULL;

      while ((int) schedules->len < 1 + round % 3)
        {
          PlateauSchedule *schedule =
              test_random_schedule (rand, g_rand_int_range (rand, 5, 14), 3, 3, round % 2);

          g_ptr_array_add (schedules, schedule);
          for (const char *p = form[1]; *p != '\0' && is_mixed (schedule); p++)
            if (*p == '%')
              append_schedule (text, schedule, separator);
            else
              g_string_append_c (text, *p == '@' ? 'a' + (int) schedules->len - 1
                                       : *p == '#' && p[1] != '#' && (p == form[1] || p[-1] != '#')
                                           ? '0' + (int) schedules->len
                                           : *p);
          if (!is_mixed (schedule))
            g_ptr_array_set_size (schedules, schedules->len - 1);
        }
      reading = plateau_read (g_string_append (text, PICK (below))->str, -1);
      if (reading->error != NULL)
        continue;

      n_read++;
      for (guint i = 0; i < schedules->len; i++)
        if (reading->n_entries != (int) schedules->len ||
            !plateau_schedule_equal (reading->entries[i].schedule, schedules->pdata[i]))
          g_error ("Misread: %s", text->str);
    }
  g_test_message ("%d were read", n_read);
  g_assert_cmpint (n_read, >, 5900);
}

/* A wrapped schedule stays whole, or is parted with a doubt that joins it again. */
static void
test_wrapped (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);
  int n_parted = 0;

  for (int round = 0; round < 4000; round++)
    {
      g_autoptr (PlateauSchedule) schedule =
          test_random_schedule (rand, 8 + round % 20, 3, 3, round % 2);
      g_autofree char *text = plateau_schedule_to_string (schedule);
      g_autoptr (PlateauReading) reading = NULL;
      int n = 0;

      for (char *p = text; *p != '\0'; p++)
        if (*p == ' ' && ++n % (4 + round % 5) == 0)
          *p = '\n';
      reading = plateau_read (text, -1);
      g_assert_null (reading->error);
      n_parted += reading->n_entries > 1;
      g_assert_true (reading->n_entries > 1
                         ? plateau_reading_is_doubtful (reading, 0)
                         : plateau_schedule_equal (reading->entries->schedule, schedule));
    }
  g_assert_cmpint (n_parted, <, 4);
}

static void
test_remedies (void)
{
  static const char *const cases[][2] = {
    { "r1(x) w2(x)\nr2(y) w1(y) # why\nw3(x) r1(x)",
      "S1: r1(x) w2(x)\nS2: r2(y) w1(y) # why\nS3: w3(x) r1(x)" },
    { "S1:\nr1(x) w2(x)\n\nr2(y) w1(y)\nS2: c1", "S1:\nr1(x) w2(x)\n\nS3: r2(y) w1(y)\nS2: c1" },
    { "r1(x) w2(x)\nw2(x) r1(x)", "r1(x) w2(x)\n(continued) w2(x) r1(x)" },
    { "# One\nr1(x) w2(x)\n# Two\nr1(y) w2(y)",
      "# One\nr1(x) w2(x)\n# Two\n(continued) r1(y) w2(y)" },
    { "r1(x) w2(x) but soon r1(y) w2(y)", "r1(x) w2(x) but soon (continued) r1(y) w2(y)" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauReading) reading = plateau_read (cases[i][0], -1);
      g_autofree char *text =
          plateau_rewrite_remedy (reading, &reading->notes[reading->n_notes - 1]);
      g_autoptr (PlateauReading) again = NULL;

      g_assert_cmpstr (text, ==, cases[i][1]);
      again = plateau_read (text, -1);
      for (int k = 0; k < again->n_entries; k++)
        g_assert_false (plateau_reading_is_doubtful (again, k));
    }
}

/* Labels on the first lines alone would join those below them, with no doubt left to see. */
static void
test_parting_leaves_nothing_joined (void)
{
  g_autoptr (PlateauReading) reading = plateau_read ("r1(x) w2(x) c1 c2\n"
                                                     "r3(y) w4(y)\n"
                                                     "r1(z) w2(z) c1 c2\n"
                                                     "r5(u) w6(u)\n",
                                                     -1);
  g_autofree char *text = plateau_rewrite_remedy (reading, reading->notes);

  g_assert_cmpint (reading->n_entries, ==, 2);
  g_assert_cmpstr (
      text, ==, "S1: r1(x) w2(x) c1 c2\nS2: r3(y) w4(y)\nS3: r1(z) w2(z) c1 c2\nS4: r5(u) w6(u)\n");
}

static void
test_titles_and_rules (void)
{
  g_autoptr (PlateauReading) reading = plateau_read (
      "locks: fixed\ntitle: One\nr1(x)\nwith policy: strict-2pl\n"
      "title: Two\nwith timestamps: T1=20,T2=15\nwith aborted: count\nS2: w1(x)\n## Three\nc1\nS4: c2",
      -1);
  static const char *const names[] = { "One", "S2 – Two", "Three", "S4" };
  static const char *const rules[] = { "locks=fixed policy=strict-2pl",
                                       "locks=fixed aborted=count timestamps=T1=20,T2=15",
                                       "locks=fixed", "locks=fixed" };

  g_assert_cmpint (reading->n_entries, ==, 4);
  for (int i = 0; i < 4; i++)
    {
      g_autofree char *name = plateau_reading_name_entry (reading, i);
      PlateauRules actual = plateau_entry_get_rules (&reading->entries[i], &reading->rules);
      PlateauRules expected = test_rules (rules[i]);

      g_assert_cmpstr (name, ==, names[i]);
      g_assert_true (plateau_rules_equal (&actual, &expected));
    }
}

static void
test_writing_rules (void)
{
  static const char *const cases[][3] = {
    { "A: c1 # one\r\nB: c2", "A: c1 # one\r\nwith policy: strict-2pl\r\nB: c2",
      "A: c1 # one\r\nB: c2" },
    { "A: c1\nwith locks: fixed\nB: c2", "A: c1\nwith policy: strict-2pl\nB: c2", "A: c1\nB: c2" },
    { "S1: c1 S2: c2", "S1: c1\nwith policy: strict-2pl\nS2: c2", "S1: c1\nS2: c2" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauReading) reading = plateau_read (cases[i][0], -1);
      g_autofree char *with = plateau_rewrite_own_rules (
          reading, 0, &(PlateauRules){ PLATEAU_POLICY_STRICT }, 1u << PLATEAU_OPTION_POLICY);
      g_autoptr (PlateauReading) again = plateau_read (with, -1);
      g_autofree char *without = plateau_rewrite_own_rules (again, 0, &(PlateauRules){ 0 }, 0);

      g_assert_cmpstr (with, ==, cases[i][1]);
      g_assert_cmpstr (without, ==, cases[i][2]);
    }
}

/* A file is of version 2 only where version 1 would read it in another way, and a file of version 1
 * keeps its one schedule through opening and saving. */
static void
test_versions (void)
{
  static const char *const cases[][2] = {
    { "Is r1(x) w2(x) strict?\nS2: c1", "format: 1\n" },
    { "r1(x) w2(x)\nw2(x) r1(x)", "format: 2\n" },
    { "r1(x)\n## More\nc1", "format: 2\n" },
    { "c1\nwith policy: 2pl", "format: 2\n" },
    { "T1 R(x) W(x)\nT2 R(x)", "format: 2\n" },
  };
  PlateauRules rules = { 0 };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *file = plateau_format_join (cases[i][0], &rules);
      g_autofree char *body = plateau_format_split (file, &rules, NULL);

      g_assert_true (g_str_has_prefix (file, cases[i][1]));
      g_assert_cmpstr (body, ==, cases[i][0]);
      if (i > 0 && i != 3)
        {
          g_autofree char *old = g_strconcat ("format: 1", file + strlen ("format: 2"), NULL);
          g_autofree char *migrated = plateau_format_split (old, &rules, NULL);
          g_autofree char *saved = plateau_format_join (migrated, &rules);
          g_autoptr (PlateauReading) reading = plateau_read (migrated, -1);

          g_assert_cmpint (reading->n_entries, ==, 1);
          g_assert_cmpstr (saved, ==, old);
        }
    }
}

static void
test_doubts_outlast_prose (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (PlateauReading) reading = NULL;

  for (int i = 0; i < 100; i++)
    g_string_append (text, "Some more prose.\n");
  reading = plateau_read (g_string_append (text, "r1(x0) w1(x1)")->str, -1);
  g_assert_true (plateau_reading_is_doubtful (reading, 0));
  g_assert_cmpint (reading->n_skipped, ==, 100);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sheets/never-another-schedule", test_never_another_schedule);
  g_test_add_func ("/sheets/wrapped", test_wrapped);
  g_test_add_func ("/sheets/remedies", test_remedies);
  g_test_add_func ("/sheets/parting-leaves-nothing-joined", test_parting_leaves_nothing_joined);
  g_test_add_func ("/sheets/titles-and-rules", test_titles_and_rules);
  g_test_add_func ("/sheets/writing-rules", test_writing_rules);
  g_test_add_func ("/sheets/versions", test_versions);
  g_test_add_func ("/sheets/doubts-outlast-prose", test_doubts_outlast_prose);
  return g_test_run ();
}
