#include "locking/plateau-submission.h"
#include "plateau-cli-source.h"
#include "plateau-i18n.h"
#include "reader/plateau-decode.h"

/* A spreadsheet runs a cell that starts with a sign, and in some locales starts a cell at any
 * semicolon. An apostrophe makes it text. */
static void
print_cell (const char *text, char end)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autoptr (GString) cell = g_string_new (NULL);
  gboolean at_start = TRUE;
  gsize start = 0;

  for (const char *p = valid; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_unichar_iscntrl (g_utf8_get_char (p)) ? ' ' : g_utf8_get_char (p);

      if (at_start && g_utf8_strchr ("=+-@＝＋－＠", -1, c) != NULL)
        g_string_insert_c (cell, start, '\'');
      g_string_append_unichar (cell, c);
      at_start = c == ';' || (at_start && (g_unichar_isspace (c) || c == '"'));
      if (c == ';')
        start = cell->len;
    }
  g_string_replace (cell, "\"", "\"\"", 0);
  printf (strpbrk (cell->str, ",;\"") != NULL ? "\"%s\"%c" : "%s%c", cell->str, end);
}

static void
mark_file (const PlateauCliInput *question, const char *path)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GString) bytes = plateau_cli_read_file (g_str_equal (path, "-") ? NULL : path, &error);
  g_autofree char *text =
      bytes != NULL ? plateau_decode ((guint8 *) bytes->str, bytes->len, NULL, &error) : NULL;
  g_autofree char *message = NULL;
  PlateauGrade grade =
      text != NULL ? plateau_submission_mark (text, question->schedule, &question->rules, &message)
                   : PLATEAU_GRADE_UNREADABLE;

  print_cell (path, ',');
  print_cell (plateau_grade_get_id (grade), ',');
  print_cell (error != NULL ? error->message : message, '\n');
}

static gboolean
wants_locks (void)
{
  return TRUE;
}

static PlateauExit
run (const PlateauCliInput *input, GError **error)
{
  if (input->schedule->n_resources == 0)
    {
      g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                           _("No operation needs a lock."));
      return PLATEAU_EXIT_ERROR;
    }
  puts ("file,result,message");
  for (int i = 0; input->files[i] != NULL; i++)
    mark_file (input, input->files[i]);
  return PLATEAU_EXIT_YES;
}

const PlateauCliCommand plateau_cli_mark = {
  .name = "mark",
  .summary = N_ ("Mark students’ lock placements for one question, as CSV"),
  .flags = PLATEAU_CLI_QUESTION | PLATEAU_CLI_NO_BATCH | PLATEAU_CLI_NO_JSON,
  .wants_locks = wants_locks,
  .run = run,
};
