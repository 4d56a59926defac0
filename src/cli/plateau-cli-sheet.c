#include "plateau-cli-source.h"
#include "plateau-i18n.h"
#include "practice/plateau-sheet-export.h"

#include <string.h>

static PlateauSheet sheet = { .kind = PLATEAU_ANY_EXERCISE,
                              .level = PLATEAU_LEVEL_MEDIUM,
                              .n_lines = PLATEAU_USUAL_SHEET_LINES };
static char *output, *format, *title, *kind_id, *asked_ids, *level_id, *points, *group, *paper;
static char **files, **arguments;
static gboolean key, key_only, no_name;

static gboolean
parse_number (const char *name, const char *value, gpointer data, GError **error)
{
  static const struct
  {
    const char *name;
    int *field;
    guint64 least;
    guint64 most;
  } numbers[] = {
    { "--count", &sheet.count, 1, PLATEAU_MAX_SHEET_EXERCISES },
    { "--number", (int *) &sheet.number, 1, PLATEAU_MAX_SHEET_NUMBER },
    { "--variants", &sheet.n_groups, 1, PLATEAU_MAX_VARIANTS },
    { "--lines", &sheet.n_lines, 0, PLATEAU_MAX_SHEET_LINES },
  };
  guint64 number;
  gsize i = 0;

  while (!g_str_equal (numbers[i].name, name))
    i++;
  if (!plateau_cli_parse_number (name, value, numbers[i].least, numbers[i].most, &number, error))
    return FALSE;
  *numbers[i].field = number;
  return TRUE;
}

static const GOptionEntry entries[] = {
  { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
    N_ ("The file to write: .pdf, .tex, or .xml for Moodle; - for standard output"), N_ ("FILE") },
  { "format", 0, 0, G_OPTION_ARG_FILENAME, &format,
    N_ ("The format, if the file’s name does not tell: pdf, tex or xml"), N_ ("VALUE") },
  { "file", 'f', 0, G_OPTION_ARG_FILENAME_ARRAY, &files,
    N_ ("Make an exercise of each schedule in this file"), N_ ("FILE") },
  { "count", 0, 0, G_OPTION_ARG_CALLBACK, parse_number, N_ ("Add this many generated exercises"),
    "N" },
  { "kind", 0, 0, G_OPTION_ARG_FILENAME, &kind_id, N_ ("The kind of all exercises"), N_ ("KIND") },
  { "ask", 0, 0, G_OPTION_ARG_FILENAME, &asked_ids,
    N_ ("The kinds for your own schedules, in turn, as in place,classify"), N_ ("LIST") },
  { "level", 0, 0, G_OPTION_ARG_FILENAME, &level_id, N_ ("The level: easy, medium, hard or exam"),
    N_ ("VALUE") },
  { "number", 0, 0, G_OPTION_ARG_CALLBACK, parse_number,
    N_ ("The same number gives the same exercises"), "N" },
  { "variants", 0, 0, G_OPTION_ARG_CALLBACK, parse_number,
    N_ ("Make equally hard variants for this many groups"), "N" },
  { "group", 0, 0, G_OPTION_ARG_FILENAME, &group, N_ ("Write just the group with this letter"),
    N_ ("LABEL") },
  { "key", 0, 0, G_OPTION_ARG_NONE, &key, N_ ("Add the answer key") },
  { "key-only", 0, 0, G_OPTION_ARG_NONE, &key_only, N_ ("Write the answer key alone") },
  { "title", 0, 0, G_OPTION_ARG_FILENAME, &title, N_ ("The title of the sheet"), N_ ("TEXT") },
  { "points", 0, 0, G_OPTION_ARG_FILENAME, &points,
    N_ ("The points of the exercises, in turn, as in 4,2.5"), N_ ("LIST") },
  { "lines", 0, 0, G_OPTION_ARG_CALLBACK, parse_number,
    N_ ("The lines for each answer that is written out"), "N" },
  { "no-name", 0, 0, G_OPTION_ARG_NONE, &no_name, N_ ("Leave out the name field") },
  { "show-codes", 0, 0, G_OPTION_ARG_NONE, &sheet.codes,
    N_ ("With a code, a student can see the solution in Plateau") },
  { "black-and-white", 0, 0, G_OPTION_ARG_NONE, &sheet.monochrome, N_ ("Use no colors") },
  { "paper", 0, 0, G_OPTION_ARG_FILENAME, &paper, N_ ("The paper: a4 or letter"), N_ ("VALUE") },
  { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments, NULL, N_ ("[SCHEDULE]") },
  G_OPTION_ENTRY_NULL,
};

/* With neither a file nor an argument, --count asks for no schedules on standard input. */
static gboolean
has_own (void)
{
  return files != NULL || arguments != NULL || sheet.count == 0;
}

static gboolean
parse_kind (const char *flag, const char *id, gboolean is_own, int *kind, GError **error)
{
  g_autoptr (GString) ids = g_string_new (NULL);

  *kind = plateau_exercise_kind_find (id);
  if (*kind >= 0 && (!is_own || plateau_exercise_kind_adopts (*kind)))
    return TRUE;
  for (PlateauExerciseKind other = 0; other < plateau_exercise_kind_get_count (); other++)
    if (!is_own || plateau_exercise_kind_adopts (other))
      g_string_append_printf (ids, "%s%s", ids->len > 0 ? ", " : "",
                              plateau_exercise_kind_get_id (other));
  if (*kind < 0)
    return plateau_cli_refuse_value (error, flag, id, ids->str);
  /* Translators: %1$s is a kind of exercise, and %2$s lists others */
  g_set_error (
      error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
      _("“%1$s” is only for generated exercises. Of your own schedules, --ask can ask: %2$s."), id,
         ids->str);
  return FALSE;
}

static gboolean
parse_exercises (GError **error)
{
  g_auto (GStrv) ids =
      g_strsplit (asked_ids != NULL ? asked_ids : "", ",", PLATEAU_MAX_SHEET_EXERCISES);
  gboolean kind_is_asked = kind_id != NULL && ids[0] == NULL && has_own ();
  int level = level_id != NULL ? plateau_level_find (level_id) : (int) sheet.level;

  if (level < 0)
    return plateau_cli_refuse_value (error, "--level", level_id, "easy, medium, hard, exam");
  if (level_id != NULL && sheet.count == 0)
    return plateau_cli_refuse (
        error, _("--level is for generated exercises. Say how many with --count."));
  if (ids[0] != NULL && !has_own ())
    return plateau_cli_refuse (error,
                               _("--ask is for your own schedules. Name their file with --file."));
  sheet.level = level;

  if (kind_id != NULL && !parse_kind ("--kind", kind_id, kind_is_asked, &sheet.kind, error))
    return FALSE;
  if (kind_is_asked)
    sheet.asked[sheet.n_asked++] = sheet.kind;
  for (char **id = ids; *id != NULL; id++)
    if (!parse_kind ("--ask", g_strstrip (*id), TRUE, &sheet.asked[sheet.n_asked++], error))
      return FALSE;
  return TRUE;
}

static gboolean
parse_points (GError **error)
{
  g_auto (GStrv) numbers =
      g_strsplit (points != NULL ? points : "", ",", G_N_ELEMENTS (sheet.points));

  for (char **text = numbers; *text != NULL; text++)
    {
      char *end;
      double number = g_ascii_strtod (*text, &end);

      if (end == *text || *end != '\0' || !(number >= 0 && number <= PLATEAU_MAX_SHEET_POINTS))
        return plateau_cli_refuse_value (error, "--points", *text,
                                         "0–" G_STRINGIFY (PLATEAU_MAX_SHEET_POINTS));
      sheet.points[sheet.n_points++] = number;
    }
  return TRUE;
}

static gboolean
parse_output (GError **error)
{
  g_autofree char *letters =
      g_strdup_printf (sheet.n_groups > 1 ? "A–%c" : "A", 'A' + sheet.n_groups - 1);
  int found;

  if (output == NULL)
    return plateau_cli_refuse (error, _("Name the file to write with -o, as in: -o exam.pdf"));
  found = plateau_sheet_format_find (format != NULL ? format : strchr (output, '.') ? output : "");
  if (found < 0)
    return format != NULL
               ? plateau_cli_refuse_value (error, "--format", format, "pdf, tex, xml")
               : plateau_cli_refuse (
                     error, _("End the file’s name with .pdf, .tex or .xml, or give --format."));
  sheet.format = found;

  if (paper != NULL && g_ascii_strcasecmp (paper, "letter") == 0)
    sheet.paper = PLATEAU_PAPER_LETTER;
  else if (paper != NULL && g_ascii_strcasecmp (paper, "a4") != 0)
    return plateau_cli_refuse_value (error, "--paper", paper, "a4, letter");

  sheet.group = group != NULL ? g_ascii_toupper (*group) - 'A' + 1 : 0;
  return group == NULL ||
         (sheet.group >= 1 && sheet.group <= MAX (1, sheet.n_groups) && group[1] == '\0') ||
         plateau_cli_refuse_value (error, "--group", group, letters);
}

static gboolean
prepare (GError **error)
{
  if (files != NULL && files[1] != NULL)
    return plateau_cli_refuse (error, _("Put all schedules of a sheet in one file."));
  if (arguments != NULL && arguments[1] != NULL)
    return plateau_cli_refuse (error, _("Give the schedule as one argument, in quotes."));
  if (files != NULL && arguments != NULL)
    return plateau_cli_refuse (error, _("Give either a schedule or --file, not both."));
  sheet.parts = key_only ? PLATEAU_SHEET_KEY : key ? PLATEAU_SHEET_BOTH : PLATEAU_SHEET_EXERCISES;
  sheet.has_name_field = !no_name;
  return parse_output (error) && parse_exercises (error) && parse_points (error);
}

static gboolean
wants_locks (void)
{
  for (int i = 0; i < sheet.n_asked; i++)
    if (plateau_exercise_kind_reads_locks (sheet.asked[i]))
      return TRUE;
  return FALSE;
}

static PlateauExit
keep_reading (const PlateauCliInput *input, GError **error)
{
  if (sheet.reading == NULL)
    sheet.reading = plateau_reading_ref (input->reading);
  return PLATEAU_EXIT_YES;
}

static gboolean
read_own (const PlateauCliSource *source)
{
  if (plateau_cli_run_one (source) == PLATEAU_EXIT_ERROR)
    return FALSE;
  sheet.rules = sheet.reading->rules;
  plateau_rules_merge (&sheet.rules, &source->rules, source->stated);
  sheet.forced = source->stated;
  return TRUE;
}

static PlateauExit
run (const PlateauCliInput *input, GError **error)
{
  static const PlateauCliCommand keeper = { .wants_locks = wants_locks, .run = keep_reading };
  const char *file = files != NULL ? files[0] : NULL;
  const char *text = arguments != NULL ? arguments[0] : NULL;
  PlateauCliSource source = { .command = &keeper,
                              .text = g_strcmp0 (text, "-") != 0 ? text : NULL,
                              .file = g_strcmp0 (file, "-") != 0 ? file : NULL,
                              .all = TRUE,
                              .takes_apart = TRUE,
                              .json = TRUE, /* which prints no headings */
                              .rules = input->rules,
                              .stated = input->flagged };
  gboolean is_drawn = sheet.number == 0 && sheet.count > 0;
  g_autoptr (GPtrArray) tasks = NULL;
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *note = NULL;
  g_autofree char *advice = NULL;
  const char *parting;
  PlateauMessage place = { 0 };

  source.name = source.file != NULL ? source.file : source.text != NULL ? "<argument>" : "<stdin>";
  sheet.title = title;
  sheet.rules = input->rules;
  sheet.number = is_drawn ? plateau_sheet_draw_number () : MAX (1, sheet.number);
  if (has_own () && !read_own (&source))
    return PLATEAU_EXIT_ERROR;
  if ((parting = plateau_sheet_tell_parting (&sheet)) != NULL)
    plateau_cli_source_complain (&source, parting);

  tasks = plateau_sheet_list_tasks (&sheet, NULL, &place, error);
  if (tasks == NULL && place.line > 0)
    {
      fprintf (stderr, "%s:%d:%d: %s\n", source.name, place.line, place.column, (*error)->message);
      g_clear_error (error);
    }
  if (tasks == NULL || (bytes = plateau_sheet_export (&sheet, tasks, NULL, &note, error)) == NULL ||
      !plateau_cli_write_output (output, bytes, error))
    return PLATEAU_EXIT_ERROR;

  advice = g_strdup_printf (_("To get these exercises again, or their key, add --number=%u."),
                               sheet.number);
  if (note != NULL)
    plateau_cli_complain (note);
  if (is_drawn)
    plateau_cli_complain (advice);
  return PLATEAU_EXIT_YES;
}

const PlateauCliCommand plateau_cli_sheet = {
  .name = "sheet",
  .summary = N_ ("Write an exam or an exercise sheet as PDF, LaTeX or Moodle XML"),
  .flags = PLATEAU_CLI_NO_SCHEDULE | PLATEAU_CLI_NO_JSON,
  .entries = entries,
  .prepare = prepare,
  .run = run,
};
