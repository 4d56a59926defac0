#include "plateau-moodle.h"

#include "export/plateau-html.h"
#include "plateau-answer-handout.h"
#include "plateau-cloze.h"
#include "plateau-exercise-handout.h"
#include "plateau-i18n.h"
#include "practice/plateau-own-exercise.h"

#define FILES "@@PLUGINFILE@@/"
#define MAX_NAME_CHARS 100 /* Moodle keeps 255, after escaping */

static void
append_text (GString *xml, const char *text)
{
  g_autofree char *escaped = g_markup_escape_text (text, -1);

  g_string_append_printf (xml, "<text>%s</text>", escaped);
}

/* Moodle takes a name for HTML too, and in a category a slash parts it from its parent. */
static void
append_name (GString *html, const char *name)
{
  g_autofree char *valid = g_utf8_make_valid (name, -1);
  g_autofree char *start =
      g_utf8_substring (valid, 0, MIN (g_utf8_strlen (valid, -1), MAX_NAME_CHARS));
  g_autoptr (GString) text = g_string_new (start);

  g_string_replace (text, "/", "∕", 0);
  plateau_html_append_text (html, text->str);
}

/* @task (nullable) gets a category of its own within the sheet's. */
static void
append_category (GString *xml, const PlateauSheet *sheet, const PlateauSheetTask *task)
{
  g_autofree char *title = plateau_sheet_dup_title (sheet, FALSE);
  g_autofree char *name = task != NULL ? plateau_sheet_task_dup_name (task, 0, FALSE) : NULL;
  g_autoptr (GString) path = g_string_new ("$course$/");

  append_name (path, title);
  if (name != NULL)
    append_name (g_string_append_c (path, '/'), name);
  append_text (g_string_append (xml, "<question type=\"category\">\n  <category>"), path->str);
  g_string_append (xml, "</category>\n</question>\n");
}

/* An element with the HTML of @handout and then @more, and with the pictures that those show. */
static gboolean
append_field (GString *xml,
              const PlateauSheet *sheet,
              const char *tag,
              const PlateauHandout *handout,
              const char *more,
              GError **error)
{
  g_autoptr (GPtrArray) pictures = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  g_autoptr (GString) html = g_string_new (NULL);

  if (!plateau_html_append (html, handout, sheet->monochrome, FILES, pictures, error))
    return FALSE;
  g_string_append_printf (xml, "  <%s format=\"html\">\n    ", tag);
  append_text (xml, g_string_append (html, more)->str);
  for (guint i = 0; i < pictures->len; i++)
    {
      g_autofree char *code = g_base64_encode (g_bytes_get_data (pictures->pdata[i], NULL),
                                               g_bytes_get_size (pictures->pdata[i]));

      g_string_append_printf (
          xml, "\n    <file name=\"%u.png\" path=\"/\" encoding=\"base64\">%s</file>", i, code);
    }
  g_string_append_printf (xml, "\n  </%s>\n", tag);
  return TRUE;
}

/* The student edits the schedule as plain text, in the notation that Plateau reads. */
static void
append_essay_settings (GString *xml, const PlateauExercise *exercise)
{
  g_autofree char *schedule = plateau_exercise_to_string (exercise);

  g_string_append (xml, "  <responseformat>monospaced</responseformat>\n"
                        "  <responserequired>1</responserequired>\n"
                        "  <responsefieldlines>10</responsefieldlines>\n"
                        "  <attachments>0</attachments>\n"
                        "  <attachmentsrequired>0</attachmentsrequired>\n"
                        "  <responsetemplate format=\"plain_text\">");
  append_text (xml, schedule);
  g_string_append (xml, "</responsetemplate>\n");
}

static PlateauHandout *
compose_question (const PlateauSheetTask *task, const PlateauExercise *exercise)
{
  const PlateauPart *first = plateau_exercise_get_part (exercise, 0);
  g_autofree char *terms = plateau_exercise_dup_terms (exercise);
  PlateauHandout *handout = plateau_handout_new (NULL);

  if (task->label != NULL)
    plateau_handout_add_heading (handout, task->label);
  plateau_handout_add_subject (handout, exercise);
  plateau_handout_add_lanes (handout, exercise);
  plateau_handout_add_lead (handout, terms);
  if (plateau_cloze_can_ask (exercise))
    return handout;

  plateau_handout_add_lead (handout, first->question);
  plateau_handout_add_lead (handout, first->on_paper);
  if (first->form == PLATEAU_FORM_LOCKS)
    {
      plateau_handout_add_lead (
          handout,
          _("Write sl1(x) for a shared lock, xl1(x) for an exclusive one, and u1(x) for an unlock."));
      plateau_handout_add_grid (handout, plateau_grid_new_blank (exercise->result->schedule, 0),
                                FALSE);
    }
  return handout;
}

static gboolean
append_question (GString *xml,
                 const PlateauSheet *sheet,
                 const PlateauSheetTask *task,
                 int group,
                 GError **error)
{
  const PlateauExercise *exercise = task->variants->pdata[group];
  gboolean is_cloze = plateau_cloze_can_ask (exercise);
  g_autofree char *heading = plateau_sheet_task_dup_name (task, group, sheet->codes);
  g_autofree char *group_name = plateau_sheet_name_group (group);
  g_autoptr (GString) name = g_string_new (NULL);
  g_autoptr (GString) fields = g_string_new (NULL);
  g_autoptr (PlateauHandout) question = compose_question (task, exercise);
  g_autoptr (PlateauHandout) answer = plateau_handout_new (NULL);
  char points[G_ASCII_DTOSTR_BUF_SIZE];

  append_name (name, heading);
  if (sheet->n_groups > 1)
    append_name (g_string_append (name, " · "), group_name);
  if (is_cloze)
    plateau_cloze_append (fields, exercise);
  plateau_handout_add_answer (answer, exercise);

  g_string_append_printf (xml, "<question type=\"%s\">\n  <name>", is_cloze ? "cloze" : "essay");
  append_text (xml, name->str);
  g_string_append (xml, "</name>\n");
  if (!append_field (xml, sheet, "questiontext", question, fields->str, error) ||
      !append_field (xml, sheet, "generalfeedback", answer, "", error) ||
      (!is_cloze && !append_field (xml, sheet, "graderinfo", answer, "", error)))
    return FALSE;
  if (!is_cloze)
    {
      g_string_append_printf (
          xml, "  <defaultgrade>%s</defaultgrade>\n",
          g_ascii_formatd (points, sizeof points, "%g", task->points > 0 ? task->points : 1));
      append_essay_settings (xml, exercise);
    }
  g_string_append (xml, "</question>\n");
  return TRUE;
}

/* The variants of one exercise share a category, from which a quiz can draw one at random. */
GBytes *
plateau_moodle_write (const PlateauSheet *sheet,
                      const GPtrArray *tasks,
                      PlateauProgress *progress,
                      GError **error)
{
  g_autoptr (GString) xml = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");

  append_category (xml, sheet, NULL);
  for (guint i = 0; i < tasks->len; i++)
    {
      const PlateauSheetTask *task = tasks->pdata[i];

      if (task->variants->len > 1)
        append_category (xml, sheet, task);
      for (guint group = 0; group < task->variants->len; group++)
        if (plateau_sheet_has_group (sheet, group) &&
            (!plateau_export_go_on (progress, error) ||
             !append_question (xml, sheet, task, group, error)))
          return NULL;
    }
  return g_string_free_to_bytes (g_string_append (g_steal_pointer (&xml), "</quiz>\n"));
}
