/* Small runs with known answers, for the protocols beside two-phase locking. */

#include "classes/plateau-evidence.h"
#include "schedulers/plateau-ledger.h"
#include "schedulers/plateau-survey.h"
#include "test-examples.h"

#include <string.h>

#define LOST "r1(x) r2(x) w1(x) w2(x) c1 c2"
#define SKEW "r1(x) r1(y) r2(x) r2(y) w1(x) w2(y) c1 c2"

static const Example timestamps[] = {
  { "protocol=ts-mono", "r1(x) w2(x) w1(x) c1 c2", "r1(x) w2(x) a1 c2", "ddaid" },
  { "protocol=ts-thomas", "r1(x) w2(x) w1(x) c1 c2", "r1(x) w2(x) c1 c2", "ddsdd" },
  { "protocol=ts-thomas", "r2(x) w1(x) c1 c2", "r2(x) a1 c2", "daid" },
  { "protocol=ts-thomas", "w2(x) w1(x)", "w2(x) c2 c1", "ds" },
  { "protocol=ts-multi", "w2(x) r1(x) w1(x) c1 c2", "w2(x) r1(x) w1(x) c1 c2", "ddddd" },
  { "protocol=ts-multi multiversion=in-order", "w2(x) w1(x) c1 c2", "w2(x) a1 c2", "daid" },
  { "protocol=ts-mono timestamps=T1=9,T2=4", "w1(x) r2(x) c1 c2", "w1(x) a2 c1", "dadi" },
  { "protocol=ts-mono timestamps=arrival", "b1 b2 w2(x) r1(x) c2", "w2(x) a1 c2", "dad" },
  { "protocol=ts-mono", "r0(x) w0(x)", "r0(x) w0(x) c0", "dd" },
  { "protocol=ts-mono initial=wts(X)=2", "r1(x) r2(x) c1 c2", "a1 r2(x) c2", "adid" },
  { "protocol=ts-thomas initial=wts(x)=2", "w1(x) c1", "c1", "sd" },
  { "protocol=ts-multi initial=rts(x)=4,wts(x)=2", "w1(x) w3(x) w4(x)", "w1(x) c1 a3 w4(x) c4",
    "dad" },

  /* A second attempt is younger than every timestamp, the initial ones too. */
  { "protocol=ts-mono restart=after initial=rts(y)=9", "r2(x) w1(x) w1(y) c1 c2",
    "r2(x) a1 c2 w1(x) w1(y) c1", "daiid" },
  { NULL },
};

static const Example commit_bits[] = {
  { "protocol=ts-commit-bit", "w1(x) r2(x) c2 c1", "w1(x) c1 r2(x) c2", "dwwd" },
  { "protocol=ts-commit-bit", "w1(x) r1(x) w2(x) c2 r3(x) c1 c3",
    "w1(x) r1(x) w2(x) c2 r3(x) c1 c3", "ddddddd" },
  { "protocol=ts-commit-bit", "w2(x) w1(x) c2 c1", "w2(x) c2 c1", "dwdd" },

  /* An abort restores the write timestamp, which may be another's that has not committed. */
  { "protocol=ts-commit-bit", "w2(x) w1(x) a2 c1", "w2(x) a2 w1(x) c1", "dwdd" },
  { "protocol=ts-commit-bit", "w1(x) w2(x) r3(x) a2 c3 c1", "w1(x) w2(x) a2 c1 r3(x) c3",
    "ddwdwd" },
  { "protocol=ts-thomas", "w2(x) a2 r1(x) c1", "w2(x) a2 a1", "ddai" },

  { "protocol=ts-commit-bit", "w1(y) w2(x) w1(x) r2(y) c1 c2", "w1(y) w2(x) a2 w1(x) c1",
    "ddwadi" },
  { "protocol=ts-commit-bit deadlock=wait-die", "w1(x) r2(x) c1 c2", "w1(x) a2 c1", "dadi" },
  { "protocol=ts-commit-bit deadlock=wound-wait", "w2(x) w1(x) c1 c2", "w2(x) a2 w1(x) c1",
    "dddi" },
  { NULL },
};

static const Example validations[] = {
  { "protocol=occ-backward", LOST, "r1(x) r2(x) w1(x) w2(x) c1 a2", "ddddda" },
  { "protocol=occ-forward", LOST, "r1(x) r2(x) w1(x) w2(x) a1 c2", "ddddad" },
  { "protocol=occ-backward", "w1(x) c1 r2(x) c2", "w1(x) c1 r2(x) c2", "dddd" },
  { "protocol=occ-backward", "r2(y) w1(x) c1 r2(x) c2", "r2(y) w1(x) c1 r2(x) a2", "dddda" },
  { "protocol=occ-forward", "r2(y) w1(x) c1 r2(x) c2", "r2(y) w1(x) c1 r2(x) c2", "ddddd" },

  /* A write counts though it comes after the validation, and clashes until its transaction ends. */
  { "protocol=occ-backward", "r1(y) v1 r2(x) v2 w1(x) c1 c2", "r1(y) v1 r2(x) a2 w1(x) c1",
    "dddaddi" },
  { "protocol=occ-backward", "w1(x) w2(x) v1 v2 c1 c2", "w1(x) w2(x) v1 a2 c1", "dddadi" },
  { "protocol=occ-backward", "w1(x) w2(x) v1 c1 v2 c2", "w1(x) w2(x) v1 c1 v2 c2", "dddddd" },
  { "protocol=occ-backward", "w1(x) r2(x) v1 a1 c2", "w1(x) r2(x) v1 a1 c2", "ddddd" },
  { "protocol=occ-forward", "r2(x) v2 w1(x) c1 c2", "r2(x) v2 w1(x) c1 c2", "ddddd" },
  { "protocol=occ-backward", "R1(A,B); R2(C); V1; V2; W1(C)", "r1(A) r1(B) r2(C) v1 a2 w1(C) c1",
    "ddddad" },
  { "protocol=occ-backward restart=after", "r1(x) w2(x) w1(x)",
    "r1(x) w2(x) c2 w1(x) a1 r1(x) w1(x) c1", "dda" },

  /* Elsewhere a validation only takes its turn. */
  { "", "w1(x) r2(x) v2 c1 v1 c2", "w1(x) c1 r2(x) v2 c2", "dwwdid" },
  { NULL },
};

static const Example levels[] = {
  { "protocol=read-uncommitted", "w1(x) r2(x) w2(x) c1 c2", "w1(x) r2(x) c1 w2(x) c2", "ddwdd" },
  { "protocol=read-committed", "r1(x) w2(x) r1(x) c2 c1", "r1(x) w2(x) c2 r1(x) c1", "ddwdd" },
  { "protocol=read-committed", "w1(x) r1(x) r2(x) c1 c2", "w1(x) r1(x) c1 r2(x) c2", "ddwdd" },
  { "protocol=read-committed locks=exclusive", "r1(x) w2(x) c1 c2", "r1(x) w2(x) c1 c2", "dddd" },
  { "protocol=mv-read-committed", LOST, "r1(x) r2(x) w1(x) c1 w2(x) c2", "dddwdd" },
  { "protocol=si-first-updater", LOST, "r1(x) r2(x) w1(x) c1 a2", "dddwdi" },
  { "protocol=si-first-updater", "w1(x) w2(x) a1 c2", "w1(x) a1 w2(x) c2", "dwdd" },
  { "protocol=si-first-updater", "r2(y) w1(x) c1 w3(x) w2(x) c3", "r2(y) w1(x) c1 w3(x) a2 c3",
    "ddddad" },
  { "protocol=si-first-committer", "w1(x) w2(x) c2 c1", "w1(x) w2(x) c2 a1", "ddda" },
  { NULL },
};

/* For each read in turn, the number of the writer that it saw, or 0. */
static void
test_sources (void)
{
  static const char text[] = "r3(y) w1(x) r3(x) c1 w2(x) r3(x) c2 r3(x) w3(y) r3(y) c3";
  static const char *const cases[][3] = {
    { "protocol=read-uncommitted", text, "01223" },
    { "protocol=mv-read-committed", text, "00123" },
    { "protocol=si-first-committer", text, "00003" },
    { "protocol=occ-backward", text, "00123" },
    { "protocol=ts-multi", "w1(x) w3(x) r2(x) r4(x) a3 r4(x) c1 c2 c4", "131" },
    { "protocol=occ-backward", "w1(x) w2(x) c2 c1 r3(x) c3", "1" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauTrace) trace = simulate (cases[i][0], cases[i][1]);
      GString *writers = g_string_new (NULL);

      for (int k = 0; k < trace->arrivals->n_arrivals; k++)
        if (trace->sources[k] != PLATEAU_NOT_READ)
          g_string_append_printf (
              writers, "%u",
              trace->sources[k] < 0 ? 0 : plateau_trace_get_number (trace, trace->sources[k]));
      assert_text (g_string_free (writers, FALSE), cases[i][2]);
    }
}

static void
test_anomalies (void)
{
  static const char *const cases[][4] = {
    { "protocol=si-first-updater", SKEW, "write-skew",
      "T1 has to come before T2, as it reads y without T2’s write. T2 has to come before T1, as it reads x without T1’s write." },
    { "protocol=si-first-updater", "r1(x) r2(y) r3(z) w1(y) w2(z) w3(x) c1 c2 c3", "write-skew" },
    { "protocol=si-first-updater", "r2(x) r2(y) r1(y) w1(y) c1 r3(x) r3(y) c3 w2(x) c2",
      "read-only-anomaly" },
    { "protocol=si-first-updater", "r2(x) r2(y) r1(y) w1(y) c1 w2(x) c2", NULL,
      "What committed is serializable, as T2\u00a0T1." },
    { "protocol=mv-read-committed", LOST, "lost-update" },
    { "protocol=mv-read-committed", "r1(x) w2(x) c2 r1(x) c1", "non-repeatable-read" },
    { "protocol=mv-read-committed", "r1(x) w2(x) w2(y) c2 r1(y) c1", "read-skew" },
    { "protocol=mv-read-committed", "r1(x) w2(x) w2(y) c2 w1(y) c1", "cycle" },
    { "protocol=read-uncommitted", "w1(x) r2(x) w1(x) c1 c2", "dirty-read" },
    { "protocol=2pl", "w1(x) r2(x) c2 a1", "dirty-read",
      "T2 commits, but has read x from a write of T1 that is not committed. The conflicts alone are serializable." },
    { "protocol=2pl tree=t(p,q)", "w1(p) w2(q) r2(t) a1 c2", "dirty-read" },
    { "protocol=2pl tree=t(p,q)", "w1(p) w2(t) r2(t) a1 c2", NULL },
    { "", "xl1(x) w1(x) w2(x) w2(y) w1(y) c1 c2", "dirty-write" },

    /* The output has a cycle of conflicts, but the versions that were read have none. */
    { "protocol=si-first-committer", "r1(x) w2(x) w2(y) c2 r1(y) c1", NULL },

    /* A reader that starts between a validation and its commit escapes forward validation. */
    { "protocol=occ-forward", "w1(x) w1(y) v1 r2(x) c1 r2(y) c2", "read-skew" },

    /* T3's read of the aborted version 2 does not stop T1 from writing below it. */
    { "protocol=ts-multi", "w2(x) a2 r3(x) w1(x) w1(y) c1 r3(y) c3", "read-skew" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauTrace) trace = simulate (cases[i][0], cases[i][1]);

      g_assert_cmpstr (plateau_trace_get_anomaly_id (trace), ==, cases[i][2]);
      if (cases[i][3] != NULL)
        assert_text (plateau_trace_describe_judgement (trace), cases[i][3]);
    }
}

static void
test_ledgers (void)
{
  static const struct
  {
    const char *rules;
    const char *text;
    int step;
    const char *row;
    const char *note;
  } cases[] = {
    { "protocol=ts-mono timestamps=T1=20,T2=30", "w1(x) r2(x) c1 c2", 2, "x. RTS: 30. WTS: 20",
      "T1\u00a0=\u00a020, T2\u00a0=\u00a030." },
    { "protocol=ts-commit-bit", "w1(x) c1 w2(x) a2", 3, "x. RTS: 0. WTS: 2. Committed: No", "" },
    { "protocol=ts-commit-bit", "w1(x) c1 w2(x) a2", 4, "x. RTS: 0. WTS: 1. Committed: Yes", "" },
    { "protocol=ts-multi", "w3(x) w1(x) r2(x) c1", 3, "x. WTS / RTS: 3 / 3, 1 / 2, 0 / 0", "" },
    { "protocol=ts-multi multiversion=single-rtm", "w3(x) w1(x) r2(x) c1", 3,
      "x. RTS: 2. Versions: 3, 1, 0", "" },
    { "protocol=si-first-committer", "w1(x) r3(x) c1 w2(x) c2 c3", 4,
      "x. Committed: T1, initial. Not committed: T2",
      "T2’s snapshot is from after T1’s commit. T3’s snapshot has the initial values." },
    { "protocol=occ-backward", "r1(x) v1 r1(z) w1(y) c1", 2,
      "T1. Reads: x. Writes: y. State: validated", "" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauTrace) trace = simulate (cases[i].rules, cases[i].text);
      g_autoptr (PlateauLedger) ledger = plateau_ledger_new (trace, cases[i].step);

      assert_text (plateau_ledger_describe (ledger, 0), cases[i].row);
      g_assert_true (g_str_has_suffix (ledger->note, cases[i].note));
    }
}

static void
test_classes_follow_initial_values (void)
{
  g_autoptr (PlateauSchedule) schedule = test_schedule ("r6(x) w6(x)");
  PlateauRules rules = test_rules ("initial=RTM(x)=7;WTM(x)=5");
  g_autoptr (PlateauEvidence) evidence =
      plateau_class_explain (plateau_class_find ("ts-mono"), schedule, &rules, NULL);

  g_assert_cmpint (evidence->answer, ==, PLATEAU_ANSWER_NO);
  g_assert_cmpstr (
      evidence->reason, ==,
      "T6 is killed at time 2: its timestamp 6 is below the initial read timestamp of x, 7.");
  g_assert_cmpint (evidence->steps[0].write_stamp, ==, 5);
}

static void
test_survey (void)
{
  g_autoptr (PlateauReading) reading = plateau_read (SKEW, -1);
  g_autoptr (PlateauSurvey) survey =
      plateau_survey_new (reading->entries, NULL, &(PlateauRules){ 0 }, NULL);
  static const char *const rigorous[] = { "Rigorous 2PL", "T1 T2", "T2", "Yes",
                                          "r1(x) r1(y) r2(x) r2(y) a2 w1(x) c1" };

  g_clear_pointer (&reading, plateau_reading_unref);
  for (int column = 0; column < PLATEAU_N_SURVEY_COLUMNS; column++)
    assert_text (plateau_survey_dup_cell (survey, PLATEAU_PROTOCOL_RIGOROUS, column),
                 rigorous[column]);
  assert_text (plateau_survey_dup_cell (survey, PLATEAU_PROTOCOL_FIRST_UPDATER, 3),
               "No: Write skew");
  g_assert_cmpint (survey->rows[PLATEAU_PROTOCOL_TS_MULTI].like, ==, PLATEAU_PROTOCOL_TS_MONO);
  g_assert_true (survey->rows[PLATEAU_PROTOCOL_FIRST_UPDATER].is_untouched);
}

/* What a text says, as its items; or else a part of its error. */
static void
test_reading (void)
{
  static const char *const cases[][2] = {
    { "r1(x) V1 w1(x) c1", "r1(x) v1 w1(x) c1" },
    { "r_1(x), v_1; val2 Validate(T3) validate T4", "r1(x) v1 v2 v3 v4" },
    { "r1(x)\nv1\nc1", "r1(x) v1 c1" },
    { "T1 | T2\nread(A) |\n | write(A)\nvalidate |", "r1(A) w2(A) v1" },
    { "R1(A, B, C); V1; W1(A, D)", "r1(A) r1(B) r1(C) v1 w1(A) w1(D)" },
    { "Exam v1\nr1(x, t) w2(x)", "r1(x) w2(x)" },
    { "V1: r1(x) w2(x)", "r1(x) w2(x)" },
    { "Initial: x = 5\nTree: a B-tree (order 3)\nThe lock is(not) held.\n\nr1(x)", "r1(x)" },
    { "is1(a) IX2(b) six_3(c) lock-IS4(d) lock5(e, IX) sixl6(f)",
      "isl1(a) ixl2(b) sixl3(c) isl4(d) ixl5(e) sixl6(f)" },
    { "r1(x) v1(x)", "a validation takes none" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauReading) reading = plateau_read (cases[i][0], -1);

      if (reading->error != NULL)
        g_assert_nonnull (strstr (reading->error->text, cases[i][1]));
      else
        assert_text (plateau_items_to_string (reading->entries->items, reading->entries->n_items),
                     cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/protocols/timestamps", timestamps, test_examples);
  g_test_add_data_func ("/protocols/commit-bits", commit_bits, test_examples);
  g_test_add_data_func ("/protocols/validations", validations, test_examples);
  g_test_add_data_func ("/protocols/levels", levels, test_examples);
  g_test_add_func ("/protocols/sources", test_sources);
  g_test_add_func ("/protocols/anomalies", test_anomalies);
  g_test_add_func ("/protocols/ledgers", test_ledgers);
  g_test_add_func ("/protocols/classes-follow-initial-values", test_classes_follow_initial_values);
  g_test_add_func ("/protocols/survey", test_survey);
  g_test_add_func ("/protocols/reading", test_reading);
  return g_test_run ();
}
