#include "plateau-sheet-export.h"

#include "export/plateau-export.h"
#include "plateau-answer-handout.h"
#include "plateau-exercise-handout.h"
#include "plateau-i18n.h"
#include "plateau-moodle.h"
#include "practice/plateau-own-exercise.h"

#include <math.h>
#include <string.h>

#define FIELD_HEIGHT 56
#define FIELD_GAP 8
#define SHORT_TERMS 80 /* bytes, below which saying them again is shorter than pointing back */

static const char *const formats[PLATEAU_N_SHEET_FORMATS][2] = {
  { "pdf", "PDF" },
  { "tex", "LaTeX" },
  { "xml", "Moodle XML" },
};

const char *
plateau_sheet_format_get_id (PlateauSheetFormat format)
{
  return formats[format][0];
}

const char *
plateau_sheet_format_get_label (PlateauSheetFormat format)
{
  return formats[format][1];
}

int
plateau_sheet_format_find (const char *name)
{
  const char *dot = strrchr (name, '.');
  int format = PLATEAU_N_SHEET_FORMATS - 1;

  while (format >= 0 && g_ascii_strcasecmp (dot != NULL ? dot + 1 : name, formats[format][0]) != 0)
    format--;
  return format;
}

static PlateauFigure *
draw_name_field (gconstpointer data, double width)
{
  const char *labels[] = { _("Name"), _("Student number") };
  const double edges[] = { 0, 0.6 * width, width };
  PlateauFigure *figure = plateau_figure_new ();

  figure->width = width;
  figure->height = FIELD_HEIGHT;
  for (int i = 0; i < 2; i++)
    {
      plateau_figure_add_line (figure, (PlateauPen){ .stroke = PLATEAU_INK_TEXT, .width = 0.8 },
                               edges[i], FIELD_HEIGHT - 20, edges[i + 1] - (i == 0) * 3 * FIELD_GAP,
                               FIELD_HEIGHT - 20);
      plateau_figure_add_text (figure, PLATEAU_FONT_TEXT, PLATEAU_INK_TEXT, edges[i],
                               FIELD_HEIGHT - 4, 0, labels[i]);
    }
  return figure;
}

/* Takes @text. */
static char *
add_points (char *text, const char *separator, double points)
{
  g_autofree char *lead = text;
  g_autofree char *number = g_strdup_printf ("%g", points);
  /* Translators: what an exercise is worth; %s is a number such as 4 or 2.5 */
  g_autofree char *worth = g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE, "%s point", "%s points", points == floor (points) ? points : 2),
      number);

  return points > 0 ? g_strconcat (lead, *lead != '\0' ? separator : "", worth, NULL)
                    : g_steal_pointer (&lead);
}

static void
add_head (PlateauHandout *handout,
          const PlateauSheet *sheet,
          const GPtrArray *tasks,
          int group,
          gboolean key)
{
  g_autofree char *title = plateau_sheet_dup_title (sheet, key);
  g_autofree char *line = sheet->n_groups > 1 ? plateau_sheet_name_group (group) : g_strdup ("");
  double total = 0;

  for (guint i = 0; i < tasks->len; i++)
    total += ((PlateauSheetTask *) tasks->pdata[i])->points;
  line = add_points (line, " · ", total);

  plateau_handout_add_title (handout, title);
  plateau_handout_add_lead (handout, line);
  if (!key && sheet->has_name_field)
    plateau_handout_add_drawing (handout, draw_name_field, NULL, NULL);
  if (key)
    {
      g_autofree char *note = g_strdup_printf (_("Sheet number %u. Where there are several right answers, such as placements, orders or cycles, one is shown."),
          sheet->number);

      plateau_handout_add_text (handout, note);
    }
}

/* Rules that an earlier exercise has stated are not stated again. */
static void
add_terms (PlateauHandout *handout, const GPtrArray *stated)
{
  const char *terms = stated->pdata[stated->len - 1];
  g_autofree char *reference = NULL;
  guint first;

  if (g_ptr_array_find_with_equal_func ((GPtrArray *) stated, terms, g_str_equal, &first) &&
      first + 1 < stated->len && strlen (terms) > SHORT_TERMS)
    reference = g_strdup_printf (_("The rules are those of exercise %u."), first + 1);
  plateau_handout_add_lead (handout, reference != NULL ? reference : terms);
}

static void
add_copy (PlateauHandout *handout,
          const PlateauSheet *sheet,
          const GPtrArray *tasks,
          int group,
          gboolean key)
{
  g_autoptr (GPtrArray) stated = g_ptr_array_new_with_free_func (g_free);

  add_head (handout, sheet, tasks, group, key);
  for (guint i = 0; i < tasks->len; i++)
    {
      const PlateauSheetTask *task = tasks->pdata[i];
      const PlateauExercise *exercise = task->variants->pdata[group];
      g_autofree char *heading = add_points (
          plateau_sheet_task_dup_name (task, group, key || sheet->codes), " · ", task->points);

      plateau_handout_add_heading (handout, heading);
      if (key || !plateau_handout_add_lanes (handout, exercise))
        plateau_handout_add_subject (handout, exercise);
      if (key)
        {
          plateau_handout_add_answer (handout, exercise);
          continue;
        }
      g_ptr_array_add (stated, plateau_exercise_dup_terms (exercise));
      add_terms (handout, stated);
      plateau_handout_add_questions (handout, exercise, sheet->n_lines);
    }
}

/* The copies of all groups come before the first key, and each starts a page. */
static PlateauHandout *
compose (const PlateauSheet *self, const GPtrArray *tasks)
{
  g_autofree char *title = plateau_sheet_dup_title (self, self->parts == PLATEAU_SHEET_KEY);
  PlateauHandout *handout = plateau_handout_new (title);

  for (int key = self->parts == PLATEAU_SHEET_KEY; key <= (self->parts != PLATEAU_SHEET_EXERCISES);
       key++)
    for (int group = 0; group < MAX (1, self->n_groups); group++)
      if (plateau_sheet_has_group (self, group))
        {
          plateau_handout_begin_copy (handout);
          add_copy (handout, self, tasks, group, key);
        }
  return handout;
}

static PlateauExportOptions
get_options (const PlateauSheet *self, PlateauExportFormat format)
{
  PlateauExportOptions options = PLATEAU_EXPORT_OPTIONS_INIT;

  options.format = format;
  options.paper = self->paper;
  options.monochrome = self->monochrome;
  options.paged = options.standalone = TRUE;
  return options;
}

PlateauPages *
plateau_sheet_lay_out (const PlateauSheet *self,
                       const GPtrArray *tasks,
                       PlateauProgress *progress,
                       GError **error)
{
  g_autoptr (PlateauHandout) handout = compose (self, tasks);
  PlateauExportOptions options = get_options (self, PLATEAU_FORMAT_PDF);

  return plateau_pages_new (handout, &options, TRUE, progress, error);
}

GBytes *
plateau_sheet_export (const PlateauSheet *self,
                      const GPtrArray *tasks,
                      PlateauProgress *progress,
                      char **note,
                      GError **error)
{
  PlateauExportOptions options = get_options (
      self, self->format == PLATEAU_SHEET_LATEX ? PLATEAU_FORMAT_LATEX : PLATEAU_FORMAT_PDF);
  g_autoptr (PlateauHandout) handout = NULL;
  g_autoptr (GError) cause = NULL;
  GBytes *bytes;

  if (note != NULL)
    *note = NULL;
  if (self->format == PLATEAU_SHEET_MOODLE)
    return plateau_moodle_write (self, tasks, progress, error);
  handout = compose (self, tasks);
  bytes = plateau_export_handout (handout, &options, progress, note, &cause);
  if (self->format == PLATEAU_SHEET_LATEX &&
      g_error_matches (cause, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT))
    g_set_error_literal (
        error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
        _("The sheet is too large for TeX. Export fewer groups at a time, the key apart, or a PDF."));
  else if (cause != NULL)
    g_propagate_error (error, g_steal_pointer (&cause));
  return bytes;
}
