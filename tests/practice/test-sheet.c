#include "practice/plateau-sheet.h"

#include <string.h>

static char *
export_latex (PlateauSheet sheet, PlateauSheetParts parts, gboolean codes)
{
  g_autoptr (GBytes) bytes = NULL;

  sheet.format = PLATEAU_FORMAT_LATEX;
  sheet.parts = parts;
  sheet.codes = codes;
  bytes = plateau_sheet_export (&sheet, NULL, NULL);
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void
test_parts (void)
{
  PlateauSheet sheet = {
    12, 12, PLATEAU_ANY_EXERCISE, PLATEAU_LEVEL_HARD, { PLATEAU_POLICY_STRICT }
  };
  g_autoptr (GPtrArray) exercises = plateau_sheet_list_exercises (&sheet);
  g_autofree char *exam = export_latex (sheet, PLATEAU_SHEET_EXERCISES, FALSE);
  g_autofree char *homework = export_latex (sheet, PLATEAU_SHEET_EXERCISES, TRUE);
  g_autofree char *key = export_latex (sheet, PLATEAU_SHEET_KEY, FALSE);

  g_assert_nonnull (strstr (exam, "obeys strict 2PL"));
  g_assert_null (strstr (exam, "Answer Key"));
  g_assert_null (strstr (exam, "would have to"));
  g_assert_nonnull (strstr (key, "would have to"));
  for (guint i = 0; i < exercises->len; i++)
    {
      const PlateauExercise *exercise = exercises->pdata[i];
      g_autofree char *start = g_strndup (exercise->code, 4);

      g_assert_cmpint (exercise->kind, ==, i % 4);
      g_assert_null (strstr (exam, start));
      g_assert_nonnull (strstr (homework, start));
      g_assert_nonnull (strstr (key, start));
    }
}

/* Even the smallest schedules do not repeat on the longest sheet. */
static void
test_different (void)
{
  for (int kind = 0; kind < 4; kind++)
    {
      g_autoptr (GPtrArray) exercises =
          plateau_sheet_list_exercises (&(PlateauSheet){ 1, PLATEAU_MAX_SHEET_EXERCISES, kind });
      g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

      for (guint i = 0; i < exercises->len; i++)
        g_hash_table_add (seen, plateau_schedule_to_string (
                                    ((PlateauExercise *) exercises->pdata[i])->result->schedule));
      g_assert_cmpint (g_hash_table_size (seen), ==, PLATEAU_MAX_SHEET_EXERCISES);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sheet/parts", test_parts);
  g_test_add_func ("/sheet/different", test_different);
  return g_test_run ();
}
