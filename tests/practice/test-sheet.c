#include "practice/plateau-sheet-export.h"

#include <string.h>

static const PlateauExercise *
get_original (const GPtrArray *tasks, guint index)
{
  return ((PlateauSheetTask *) tasks->pdata[index])->variants->pdata[0];
}

static char *
export_latex (PlateauSheet sheet, const GPtrArray *tasks, PlateauSheetParts parts, gboolean codes)
{
  g_autoptr (GBytes) bytes = NULL;

  sheet.format = PLATEAU_SHEET_LATEX;
  sheet.parts = parts;
  sheet.codes = codes;
  bytes = plateau_sheet_export (&sheet, tasks, NULL, NULL, NULL);
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void
test_parts (void)
{
  PlateauSheet sheet = {
    12, 12, PLATEAU_ANY_EXERCISE, PLATEAU_LEVEL_HARD, { PLATEAU_POLICY_STRICT }
  };
  g_autoptr (GPtrArray) tasks = plateau_sheet_list_tasks (&sheet, NULL, NULL, NULL);
  g_autofree char *exam = export_latex (sheet, tasks, PLATEAU_SHEET_EXERCISES, FALSE);
  g_autofree char *homework = export_latex (sheet, tasks, PLATEAU_SHEET_EXERCISES, TRUE);
  g_autofree char *key = export_latex (sheet, tasks, PLATEAU_SHEET_KEY, FALSE);

  g_assert_nonnull (strstr (exam, "obeys strict 2PL"));
  g_assert_null (strstr (exam, "Answer Key"));
  g_assert_null (strstr (exam, "would have to"));
  g_assert_nonnull (strstr (key, "would have to"));
  g_assert_null (strstr (exam, "Sheet 12"));
  g_assert_nonnull (strstr (homework, "Sheet 12"));
  for (guint i = 0; i < tasks->len; i++)
    {
      g_autofree char *start = g_strndup (get_original (tasks, i)->code, 4);

      g_assert_cmpint (get_original (tasks, i)->kind, ==, i % 4);
      g_assert_null (strstr (exam, start));
      g_assert_nonnull (strstr (homework, start));
      g_assert_nonnull (strstr (key, start));
    }
}

/* These numbers are in teachers' notes. Never change what they give. */
static void
test_pinned (void)
{
  static const struct
  {
    PlateauSheet sheet;
    const char *codes;
  } pinned[] = {
    { { 4711, 8, PLATEAU_ANY_EXERCISE, PLATEAU_LEVEL_MEDIUM },
      "10ZD-VEV5 16GD-8DMK 18JH-ZABY 1EPG-89CM 10MK-5NAR 16TQ-7KEW 1AHA-7XWG 1EWM-Y07M" },
    { { 12, 6, PLATEAU_ANY_EXERCISE, PLATEAU_LEVEL_EXAM, .n_groups = 3 },
      "2003-DX3R-37 2033-AH92-QZ 2043-7YXQ-EM 2073-ECTE-97 2083-BHZV-EN 20H3-5AZC-W2" },
    { { 7, 3, 2, PLATEAU_LEVEL_HARD, { PLATEAU_POLICY_STRICT } }, "1934-3EQS 1B3R-SGWE 1DB2-AG2Z" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (pinned); i++)
    {
      g_autoptr (GPtrArray) tasks = plateau_sheet_list_tasks (&pinned[i].sheet, NULL, NULL, NULL);
      g_auto (GStrv) codes = g_strsplit (pinned[i].codes, " ", -1);

      g_assert_cmpint (tasks->len, ==, g_strv_length (codes));
      for (guint k = 0; k < tasks->len; k++)
        g_assert_cmpstr (get_original (tasks, k)->code, ==, codes[k]);
    }
}

/* Even the smallest schedules do not repeat on the longest sheet. */
static void
test_different (void)
{
  for (int kind = 0; kind < 4; kind++)
    {
      g_autoptr (GPtrArray) tasks = plateau_sheet_list_tasks (
          &(PlateauSheet){ 1, PLATEAU_MAX_SHEET_EXERCISES, kind }, NULL, NULL, NULL);
      g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

      for (guint i = 0; i < tasks->len; i++)
        g_hash_table_add (seen,
                          plateau_schedule_to_string (get_original (tasks, i)->result->schedule));
      g_assert_cmpint (g_hash_table_size (seen), ==, PLATEAU_MAX_SHEET_EXERCISES);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sheet/parts", test_parts);
  g_test_add_func ("/sheet/pinned", test_pinned);
  g_test_add_func ("/sheet/different", test_different);
  return g_test_run ();
}
