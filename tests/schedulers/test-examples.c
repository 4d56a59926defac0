#include "test-examples.h"

PlateauReading *
read_under (const char *text, const PlateauRules *rules)
{
  PlateauReading *reading =
      plateau_read_under (text, -1, rules->update_locks != PLATEAU_UPDATE_LOCKS_OFF);

  g_assert_null (reading->error);
  g_assert_cmpint (reading->n_entries, ==, 1);
  return reading;
}

PlateauTrace *
simulate (const char *rules_text, const char *text)
{
  PlateauRules rules = test_rules (rules_text);
  g_autoptr (PlateauReading) reading = read_under (text, &rules);

  g_test_message ("%s under “%s”", text, rules_text);
  return plateau_simulate (reading->entries, NULL, &rules, NULL);
}

void
assert_text (char *actual, const char *expected)
{
  g_assert_cmpstr (actual, ==, expected);
  g_free (actual);
}

void
test_examples (gconstpointer data)
{
  for (const Example *example = data; example->arrivals != NULL; example++)
    {
      g_autoptr (PlateauTrace) trace = simulate (example->rules, example->arrivals);
      GString *letters = g_string_new (NULL);

      for (int i = 0; i < trace->arrivals->n_arrivals; i++)
        g_string_append_c (letters, *plateau_reception_get_id (trace->receptions[i]));
      assert_text (plateau_trace_write_output (trace, 0), example->output);
      assert_text (g_string_free (letters, FALSE), example->receptions);
    }
}
