/* The .schedule format, and the decoding of files. */

#include "reader-cases.h"
#include "reader/plateau-decode.h"
#include "reader/plateau-format.h"
#include "reader/plateau-reader.h"
#include "test-schedules.h"

#include <string.h>

/* Files of version 1 must read the same for good: never change this test or its file. */
static void
test_version_1 (void)
{
  g_autofree char *text = test_load_data ("version-1.schedule");
  g_autoptr (PlateauReading) reading = plateau_read (text, -1);
  PlateauRules expected = { PLATEAU_POLICY_STRICT,        PLATEAU_LOCKS_FIXED,
                            PLATEAU_ANTICIPATION_OFF,     PLATEAU_UNFINISHED_RUNNING,
                            PLATEAU_ABORTED_COUNT,        PLATEAU_TIMESTAMPS_ARRIVAL,
                            PLATEAU_MULTIVERSION_IN_ORDER };
  PlateauRules rules = { 0 };
  g_autofree char *body = plateau_format_split (text, &rules, NULL);
  g_autofree char *schedule = NULL;

  g_assert_cmpint (reading->n_entries, ==, 1);
  schedule = plateau_schedule_to_string (reading->entries[0].schedule);
  g_assert_cmpstr (schedule, ==,
                   "r1(savings) w1(savings) r2(savings) r2(current) c2 r1(current) w1(current) a1");
  g_assert_cmpstr (reading->title, ==,
                   "Transfer & audit: 100% \"strict\" {a_b} #1 <draft> $5 \\o/");
  g_assert_cmpint (reading->n_notes, ==, 0);
  g_assert_cmpuint (reading->stated, ==, 0x7f);
  g_assert_true (plateau_rules_equal (&reading->rules, &expected));
  g_assert_true (plateau_rules_equal (&rules, &expected));
  g_assert_true (g_str_has_prefix (body, "title: Transfer"));
  g_assert_nonnull (strstr (body, "\\o/\n\n# T2 audits"));
}

/* To the first release each of these lines was a comment or prose. */
static void
test_version_1_prose (void)
{
  static const char *const lines[] = { "## old: r2(y) w1(y)",
                                       "## w2(x) r1(x)",
                                       "Protocol: strict 2PL",
                                       "Protocol: 2pl",
                                       "protocol: basic",
                                       "Deadlock: wait die",
                                       "Victim: none",
                                       "Timeout: 5s",
                                       "Initial: RTM(x) = 7, WTM(x) = 4",
                                       "With policy: strict-2pl",
                                       "with locks: none",
                                       "With polcy: 2pl" };

  for (gsize i = 0; i < 2 * G_N_ELEMENTS (lines); i++)
    {
      g_autofree char *old = g_strdup_printf (
          i % 2 ? "%s\nw1(x) r2(x) c1 c2\n" : "w1(x) r2(x) c1 c2\n%s\n", lines[i / 2]);
      g_autofree char *file = g_strconcat ("format: 1\n", old, NULL);
      PlateauRules rules = { 0 };
      g_autofree char *body = plateau_format_split (file, &rules, NULL);
      g_autofree char *draft = plateau_format_migrate (old);
      g_autofree char *saved = plateau_format_join (body, &rules);
      g_autofree char *reopened = plateau_format_split (saved, &rules, NULL);
      const char *const texts[] = { file, body, draft, saved, reopened };

      g_assert_true (g_str_has_suffix (reopened, old));
      for (gsize k = 0; k < G_N_ELEMENTS (texts); k++)
        {
          g_autoptr (PlateauReading) reading = plateau_read (texts[k], -1);
          g_autofree char *schedule = NULL;

          g_assert_cmpint (reading->n_entries, ==, 1);
          schedule = plateau_schedule_to_string (reading->entries->schedule);
          g_assert_cmpstr (schedule, ==, "w1(x) r2(x) c1 c2");
          g_assert_cmpuint (reading->entries->stated, ==, 0);
          g_assert_true (plateau_rules_equal (&reading->rules, &(PlateauRules){ 0 }));
        }
    }
}

static void
test_setting_added_to_version_1 (void)
{
  g_autoptr (PlateauReading) reading = plateau_read ("format: 1\ndeadlock: wait-die\nr1(x)", -1);
  PlateauRules expected = test_rules ("deadlock=wait-die");

  g_assert_true (plateau_rules_equal (&reading->rules, &expected));
}

static void
test_any_body_comes_back (void)
{
  static const char *const bodies[] = { "",
                                        "\n",
                                        "\r\nr1(",
                                        "format: 7\nr1(x)",
                                        "format: 1",
                                        "  # policy: 2pl",
                                        "policy: lax\n",
                                        "/*\npolicy: 2pl\n*/",
                                        "/* open",
                                        "\ufeffc1",
                                        "\xff" };

  for (gsize i = 0; i < G_N_ELEMENTS (bodies); i++)
    for (int set = 0; set < TEST_N_RULE_SETS; set++)
      {
        PlateauRules saved = test_rule_set (set);
        PlateauRules rules = test_rule_set (TEST_N_RULE_SETS - 1 - set);
        g_autofree char *file = plateau_format_join (bodies[i], &saved);
        g_autofree char *body = plateau_format_split (file, &rules, NULL);

        g_assert_cmpstr (body, ==, bodies[i]);
        g_assert_true (plateau_rules_equal (&rules, &saved));
      }
}

/* A release that knows only version 1 would misread a scheduler's setting, and must refuse it. */
static void
assert_setting_comes_back (PlateauOption option, const char *value)
{
  g_autofree char *line = g_strdup_printf ("\n%s: %s\n", plateau_option_get_id (option), value);
  PlateauRules saved = { 0 };
  PlateauRules rules = { 0 };
  gboolean is_parsed = plateau_rules_parse (&saved, option, value, NULL);
  g_autofree char *file = plateau_format_join ("r1(x) w2(x)\n", &saved);
  g_autofree char *body = plateau_format_split (file, &rules, NULL);
  g_autoptr (PlateauReading) reading = plateau_read (file, -1);

  g_assert_true (is_parsed);

  g_assert_true (g_str_has_prefix (file, "format: 2\n"));
  g_assert_nonnull (strstr (file, line));
  g_assert_cmpstr (body, ==, "r1(x) w2(x)\n");
  g_assert_true (plateau_rules_equal (&rules, &saved));
  g_assert_null (reading->error);
  g_assert_true (plateau_rules_equal (&reading->rules, &saved));
  g_assert_cmpint (reading->n_notes, ==, 0);
}

static void
test_scheduler_settings (void)
{
  for (PlateauOption option = PLATEAU_N_OPTIONS; option < PLATEAU_N_SETTINGS; option++)
    for (int value = 1; value < plateau_option_get_n_values (option); value++)
      assert_setting_comes_back (option, plateau_option_get_value_id (option, value));
  assert_setting_comes_back (PLATEAU_OPTION_TIMEOUT, "12");
  assert_setting_comes_back (PLATEAU_OPTION_INITIAL, "rts(x)=7,wts(è)=5");
  assert_setting_comes_back (PLATEAU_OPTION_TREE, "a db(t1(p1 p2) t2) X(S)");
  assert_setting_comes_back (PLATEAU_OPTION_TREE, "a b()");
  assert_setting_comes_back (PLATEAU_OPTION_ESCALATE, "2");
  assert_setting_comes_back (PLATEAU_OPTION_TIMESTAMPS, "T1=200,T2=150");
}

static void
test_no_scheduler_setting (void)
{
  PlateauRules rules = test_rules ("policy=strict-2pl protocol=rigorous-2pl timeout=03");
  g_autofree char *file = plateau_format_join ("r1(x) w2(x)\n", &rules);

  g_assert_cmpstr (file, ==,
                   "format: 1\npolicy: strict-2pl\nlocks: upgrade\nanticipation: on\n"
                   "unfinished: auto\naborted: drop\ntimestamps: id\nmultiversion: per-version\n"
                   "r1(x) w2(x)\n");
}

static void
test_written_by_hand (void)
{
  const char *text = "r1(x)\r\n  Policy = 2pl\r\npolicy: RIGOROUS-2PL # exam\r\nc1";
  g_autoptr (PlateauReading) reading = plateau_read (text, -1);
  PlateauRules rules = { .locks = PLATEAU_LOCKS_FIXED };
  g_autofree char *body = plateau_format_split (text, &rules, NULL);

  g_assert_cmpstr (body, ==, "r1(x)\r\n# exam\r\nc1");
  g_assert_cmpint (rules.policy, ==, PLATEAU_POLICY_RIGOROUS);
  g_assert_cmpint (rules.locks, ==, PLATEAU_LOCKS_FIXED);
  g_assert_cmpint (reading->rules.policy, ==, PLATEAU_POLICY_RIGOROUS);
  g_assert_cmpuint (reading->stated, ==, 1u << PLATEAU_OPTION_POLICY);
  g_assert_cmpint (reading->n_notes, ==, 1);
  g_assert_cmpint (reading->notes[0].line, ==, 2);
}

static void
test_newer_version (void)
{
  static const char *const texts[] = {
    "format: 3", "r1( ?\npolicy: lax\nformat: 2.1",
    "locks: fixed\n/* \xff\nFORMAT: 99999999999999999999 # new"
  };

  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (PlateauReading) reading = plateau_read (texts[i], -1);
      g_autoptr (GError) error = NULL;
      PlateauRules rules = { 0 };

      g_assert_nonnull (reading->error);
      g_assert_cmpint (reading->error_code, ==, PLATEAU_ERROR_VERSION);
      g_assert_null (plateau_format_split (texts[i], &rules, &error));
      g_assert_error (error, PLATEAU_ERROR, PLATEAU_ERROR_VERSION);
      g_assert_cmpint (rules.locks, ==, 0);
    }
}

static void
test_encodings (void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                           "WINDOWS-1252" };
  const char *text = "r1(città) – w2(œ)\r\n";

  for (gsize i = 0; i < G_N_ELEMENTS (encodings); i++)
    for (int marked = i == 3; marked <= (i < 4); marked++)
      {
        g_autofree char *source = g_strconcat (marked ? "\ufeff" : "", text, NULL);
        gsize length;
        g_autofree char *bytes = g_convert (source, -1, encodings[i], "UTF-8", NULL, &length, NULL);
        g_autofree char *assumed = NULL;
        g_autofree char *decoded = plateau_decode ((const guint8 *) bytes, length, &assumed, NULL);

        g_assert_cmpstr (decoded, ==, text);
        g_assert_cmpint (assumed != NULL, ==, i > 0 && !marked);
      }
}

static void
assert_not_decoded (const char *bytes, gsize length, PlateauError code)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (plateau_decode ((const guint8 *) bytes, length, NULL, &error));
  g_assert_error (error, PLATEAU_ERROR, (int) code);
}

static void
test_not_text (void)
{
  g_autofree char *large = g_strnfill (PLATEAU_MAX_TEXT_BYTES + 1, ' ');

  assert_not_decoded ("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16, PLATEAU_ERROR_ENCODING);
  assert_not_decoded ("\xff\xfer\0w", 5, PLATEAU_ERROR_ENCODING);
  assert_not_decoded ("\xef\xbb\xbfr1(\xe0)", 8, PLATEAU_ERROR_ENCODING);
  assert_not_decoded ("r1(x) w2(x)\0 c1", 15, PLATEAU_ERROR_ENCODING);
  assert_not_decoded (large, PLATEAU_MAX_TEXT_BYTES + 1, PLATEAU_ERROR_LIMIT);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/format/version-1", test_version_1);
  g_test_add_func ("/format/version-1-prose", test_version_1_prose);
  g_test_add_func ("/format/setting-added-to-version-1", test_setting_added_to_version_1);
  g_test_add_func ("/format/any-body-comes-back", test_any_body_comes_back);
  g_test_add_func ("/format/scheduler-settings", test_scheduler_settings);
  g_test_add_func ("/format/no-scheduler-setting", test_no_scheduler_setting);
  g_test_add_func ("/format/written-by-hand", test_written_by_hand);
  g_test_add_func ("/format/newer-version", test_newer_version);
  g_test_add_func ("/decode/encodings", test_encodings);
  g_test_add_func ("/decode/not-text", test_not_text);
  return g_test_run ();
}
