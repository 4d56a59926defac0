#include "plateau-export-text.h"

#include "classes/plateau-class-handout.h"
#include "classes/plateau-evidence-text.h"
#include "locking/plateau-checker.h"
#include "locking/plateau-reason.h"
#include "plateau-handout-private.h"
#include "plateau-text-table.h"
#include "practice/plateau-own-exercise.h"
#include "schedulers/plateau-narration.h"

#define WIDTH 100

static gboolean
is_figure (const PlateauExport *export, const char *id)
{
  return export->options.figure == plateau_figure_kind_find (id);
}

/* Takes @text. */
static void
append (GString *report, char *text, char end)
{
  g_string_append_c (g_string_append (report, text), end);
  g_free (text);
}

static GString *
write_exercise (const PlateauExercise *exercise)
{
  g_autofree char *terms = plateau_exercise_dup_terms (exercise);
  GString *report = g_string_new (NULL);

  append (report, plateau_exercise_to_string (exercise), '\n');
  g_string_append_printf (report, "\n%s%s", terms, *terms != '\0' ? "\n" : "");
  append (report, plateau_exercise_dup_question (exercise), '\n');
  return report;
}

static GString *
write_survey (const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauSurvey) survey = plateau_export_dup_survey (export, error);
  GString *report;

  if (survey == NULL)
    return NULL;
  report = g_string_new (NULL);
  for (int row = -1; row < PLATEAU_N_PROTOCOLS; row++)
    for (int column = 0; column < PLATEAU_N_SURVEY_COLUMNS; column++)
      append (report,
              row < 0 ? g_strdup (plateau_survey_get_heading (column))
                      : plateau_survey_dup_cell (survey, row, column),
              column + 1 < PLATEAU_N_SURVEY_COLUMNS ? '\t' : '\n');
  g_string_append_printf (report, "\n%s\n", survey->note);
  return report;
}

static GString *
write_run (const PlateauTrace *trace)
{
  g_autofree char *text = plateau_trace_write_report (trace);

  return g_string_new (text);
}

static GString *
write_check (const PlateauEntry *entry, const PlateauRules *rules)
{
  g_autoptr (PlateauCheck) check = plateau_check_locks (entry->items, entry->n_items, rules);
  GString *report = g_string_new (NULL);

  append (report, plateau_items_to_string (entry->items, entry->n_items), '\n');
  append (g_string_append_c (report, '\n'),
          plateau_dup_lock_verdict (rules->policy, check->n_problems == 0), '\n');
  for (int i = 0; i < check->n_problems; i++)
    append (report, plateau_problem_cite (&check->problems[i], entry->items), '\n');
  return report;
}

/* All of the figure but its drawings. */
static GString *
write_words (const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauHandout) handout = plateau_export_compose (export, error);
  GString *report;

  if (handout == NULL)
    return NULL;
  report = g_string_new (NULL);
  for (guint i = 0; i < handout->blocks->len; i++)
    {
      const PlateauBlock *block = plateau_handout_get_block (handout, i);

      if (block->markup != NULL)
        append (report, plateau_strip_markup (block->markup), '\n');
      if (block->items != NULL)
        append (report,
                plateau_items_to_string ((PlateauItem *) block->items->data, block->items->len),
                '\n');
      for (guint k = 0; block->cells != NULL && k < block->cells->len; k++)
        append (report, plateau_strip_markup (block->cells->pdata[k]),
                (k + 1) % block->n_columns != 0 ? '\t' : '\n');
    }
  return report;
}

static GString *
write_policy (const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauResult) result = plateau_export_dup_asked (export, error);

  return result != NULL ? plateau_text_report_new (result, WIDTH) : NULL;
}

static GString *
write_class (const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauEvidence) evidence =
      plateau_export_explain (export, export->options.asked, error);
  GString *report;

  if (evidence == NULL)
    return NULL;
  report = g_string_new (NULL);
  append (report, plateau_schedule_to_string (export->result->schedule), '\n');
  plateau_evidence_append_text (g_string_append_c (report, '\n'), evidence, WIDTH);
  return report;
}

gboolean
plateau_export_is_of_result (const PlateauExport *export)
{
  return export->exercise == NULL && export->trace == NULL && !is_figure (export, "written") &&
         !is_figure (export, "classes") && !is_figure (export, "summary") &&
         export->options.asked == NULL;
}

GString *
plateau_export_write_text (const PlateauExport *export, GError **error)
{
  if (plateau_export_is_of_result (export))
    return plateau_text_report_new (export->result, WIDTH);
  if (export->exercise != NULL)
    return write_exercise (export->exercise);
  if (export->trace != NULL)
    return is_figure (export, "protocols") ? write_survey (export, error)
                                           : write_run (export->trace);
  if (is_figure (export, "written"))
    return write_check (export->entry, &export->result->rules);
  if (is_figure (export, "classes") || is_figure (export, "summary"))
    return write_words (export, error);
  return (plateau_class_is_policy (export->options.asked) ? write_policy : write_class) (export,
                                                                                         error);
}
