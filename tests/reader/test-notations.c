/* Reads each case of data/notations.txt, with each kind of line end. */

#include "reader-cases.h"
#include "reader/plateau-reader.h"

#include <string.h>

static void
assert_contains (const char *text, const char *words)
{
  if (strstr (text, words) == NULL)
    g_assert_cmpstr (text, ==, words);
}

static void
check_error (const PlateauReading *reading, const char *expected)
{
  const PlateauMessage *error = reading->error;
  g_autofree char *place = g_strdup_printf ("error %d:%d “%.*s” ", error->line, error->column,
                                            (int) (error->span.end - error->span.start),
                                            reading->text + error->span.start);

  if (!g_str_has_prefix (expected, place))
    g_error ("Expected %s, but got %s%s", expected, place, error->text);
  assert_contains (error->text, expected + strlen (place));
}

static void
check_entries (const PlateauReading *reading, char **expected)
{
  for (int i = 0; i < reading->n_entries; i++)
    {
      const PlateauEntry *entry = &reading->entries[i];
      g_autofree char *items = plateau_items_to_string (entry->items, entry->n_items);
      g_autofree char *actual =
          g_strconcat (entry->label != NULL ? entry->label : "", entry->label != NULL ? ": " : "",
                       entry->n_items > 0 ? items : "∅", NULL);

      g_assert_cmpstr (actual, ==, expected[i]);
    }
  expected += reading->n_entries;
  for (int i = 0; i < reading->n_notes; i++)
    {
      if (expected[i] == NULL || !g_str_has_prefix (expected[i], "note "))
        g_error ("Unexpected note: %s", reading->notes[i].text);
      assert_contains (reading->notes[i].text, expected[i] + strlen ("note "));
    }
  g_assert_cmpstr (expected[reading->n_notes], ==, NULL);
}

static void
test_case (gconstpointer data)
{
  static const char *const line_ends[] = { "\n", "\r\n", "\r", "\u2028", "\xc2\x85" };
  const TestCase *self = data;
  g_auto (GStrv) lines = g_strsplit (self->text, "\n", -1);

  for (gsize i = 0; i < G_N_ELEMENTS (line_ends) * 2; i++)
    {
      g_autofree char *joined = g_strjoinv (line_ends[i / 2], lines);
      g_autofree char *text = g_strconcat (joined, i % 2 == 1 ? line_ends[i / 2] : NULL, NULL);
      g_autoptr (PlateauReading) reading = plateau_read (text, -1);

      if (reading->error != NULL)
        check_error (reading, self->expected[0]);
      else
        check_entries (reading, self->expected);
    }
}

int
main (int argc, char **argv)
{
  g_autoptr (GPtrArray) cases = NULL;

  g_test_init (&argc, &argv, NULL);
  cases = test_load_cases ();
  for (guint i = 0; i < cases->len; i++)
    {
      const TestCase *self = cases->pdata[i];
      g_autofree char *path = g_strconcat ("/notations/", self->name, NULL);

      g_test_add_data_func (path, self, test_case);
    }
  return g_test_run ();
}
