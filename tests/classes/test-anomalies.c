#include "classes/plateau-anomalies.h"
#include "test-oracle.h"

#include <string.h>

static void
test_known (void)
{
  static const char *const cases[][2] = {
    { "r1(x) r2(x) w2(x) c2 w1(x) c1", "lost-update 1 3 5;" },
    { "r1(x) w2(x) a2 w1(x) c1", "" },
    { "r1(x) w2(x) c2 w1(x) w1(x) c1", "lost-update 1 2 4;" },
    { "r1(x) w2(x) c2 r1(x) w1(x) c1", "non-repeatable-read 1 2 4;" },
    { "r1(x) w2(x) a2 r1(x) c1", "" },
    { "w1(x) r2(x) a1 c2", "dirty-read 1 2;" },
    { "w1(x) r2(x)", "" },
    { "w1(x) w3(x) a3 r2(x) c1 c2", "dirty-read 1 4;dirty-write 1 2;" },
    { "r1(x) w2(x) w2(y) c2 r1(y) c1", "read-skew 1 2 3 5;" },
    { "r1(y) r1(x) w2(x) w2(y) c2 r1(y) c1", "non-repeatable-read 1 4 6;read-skew 2 3 4 6;" },
    { "r1(x) r1(y) r2(x) r2(y) w1(x) w2(y) c1 c2", "write-skew 2 6 3 5;" },
    { "r1(x) r1(y) r2(x) r2(y) w1(x) w2(y) a1 c2", "" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauSchedule) schedule = test_schedule (cases[i][0]);
      g_autoptr (PlateauAnomalies) anomalies =
          plateau_anomalies_new (schedule, &(PlateauRules){ 0 });
      g_autoptr (GString) text = g_string_new (NULL);

      for (guint j = 0; j < anomalies->found->len; j++)
        {
          const PlateauAnomaly *anomaly = &g_array_index (anomalies->found, PlateauAnomaly, j);

          g_string_append (text, plateau_anomaly_kind_get_id (anomaly->kind));
          for (const int *time = anomaly->times; *time != 0; time++)
            g_string_append_printf (text, " %d", *time);
          g_string_append_c (text, ';');
        }
      g_assert_cmpstr (text->str, ==, cases[i][1]);
      g_assert_cmpuint (anomalies->section->rows->len, ==, anomalies->found->len);
    }
}

/* Operations are a kind, a transaction and a resource; equal letters mean equal, others differ. */
static void
check_pattern (const TestCase *test, const PlateauAnomaly *anomaly)
{
  static const char *const patterns[] = { "r1xw2xw1x", "w1xr2x",       "w1xw2x",
                                          "r1xw2xr1x", "r1xw2xw2yr1y", "r1xw2xr2yw1y" };
  const char *pattern = patterns[anomaly->kind];
  int n = strlen (pattern) / 3;

  g_assert_cmpint (plateau_times_count (anomaly->times), ==, n);
  for (int i = 0; i < n; i++)
    for (int j = i; j < n; j++)
      {
        const PlateauOperation *a = test_at (test, anomaly->times[i]);
        const PlateauOperation *b = test_at (test, anomaly->times[j]);

        g_assert_cmpint (a->kind == PLATEAU_READ, ==, pattern[3 * i] == 'r');
        g_assert_cmpint (a->transaction == b->transaction, ==,
                         pattern[3 * i + 1] == pattern[3 * j + 1]);
        g_assert_cmpint (a->resource == b->resource, ==, pattern[3 * i + 2] == pattern[3 * j + 2]);
        if (a->resource == b->resource)
          g_assert_cmpint (anomaly->times[i], <=, anomaly->times[j]);
      }
}

static void
check_anomalies (const PlateauSchedule *schedule, const PlateauRules *rules)
{
  g_autoptr (PlateauAnomalies) anomalies = plateau_anomalies_new (schedule, rules);
  const int *counts = anomalies->counts;
  int n_dirty = counts[PLATEAU_ANOMALY_DIRTY_READ] + counts[PLATEAU_ANOMALY_DIRTY_WRITE];
  TestCase test = { schedule, *rules, "aca" };

  g_assert_cmpint (counts[PLATEAU_ANOMALY_DIRTY_READ] == 0, ==, test_is_member (&test));
  test.id = "strict";
  g_assert_cmpint (n_dirty == 0, ==, test_is_member (&test));

  /* Every other anomaly is a cycle of conflicts. */
  test.id = "csr";
  test.rules.aborted = PLATEAU_ABORTED_COUNT;
  if ((int) anomalies->found->len > n_dirty)
    g_assert_false (test_is_member (&test));
  for (guint i = 0; i < anomalies->found->len; i++)
    check_pattern (&test, &g_array_index (anomalies->found, PlateauAnomaly, i));
}

static void
test_random (void)
{
  test_for_random_cases (5, 5000, check_anomalies);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/anomalies/known", test_known);
  g_test_add_func ("/anomalies/random", test_random);
  return g_test_run ();
}
