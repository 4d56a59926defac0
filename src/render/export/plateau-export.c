#include "plateau-export.h"

#include "plateau-handout-private.h"
#include "plateau-i18n.h"
#include "plateau-image.h"
#include "plateau-latex.h"

#define DOT_ITEMS_PER_LINE 16
#define LATEX_LIKENESS 1.3

PlateauExport *
plateau_export_copy (const PlateauExport *self)
{
  PlateauExport copy = { plateau_result_ref (self->result), g_strdup (self->title), self->options };

  if (self->trace != NULL)
    copy.trace = plateau_trace_ref (self->trace);
  copy.n_events = self->n_events;
  copy.shared_rules = self->shared_rules;
  copy.forced = self->forced;
  if (self->exercise != NULL)
    copy.exercise = plateau_exercise_ref (self->exercise);
  if (self->reading != NULL)
    {
      copy.reading = plateau_reading_ref (self->reading);
      copy.entry = self->entry;
    }
  return g_memdup2 (&copy, sizeof copy);
}

void
plateau_export_free (PlateauExport *self)
{
  plateau_result_unref ((PlateauResult *) self->result);
  g_free ((char *) self->title);
  if (self->exercise != NULL)
    plateau_exercise_unref ((PlateauExercise *) self->exercise);
  if (self->trace != NULL)
    plateau_trace_unref ((PlateauTrace *) self->trace);
  if (self->reading != NULL)
    plateau_reading_unref ((PlateauReading *) self->reading);
  g_free (self);
}

void
plateau_export_set_run (PlateauExport *self, const PlateauTrace *trace, int n_events)
{
  PlateauTrace *old = (PlateauTrace *) self->trace;

  self->trace = plateau_trace_ref (trace);
  self->n_events = CLAMP (n_events, 0, (int) trace->events->len);
  self->options.figure = plateau_figure_kind_find ("run");
  g_clear_pointer (&old, plateau_trace_unref);
}

GArray *
plateau_export_get_entry (const PlateauExport *self, PlateauEntry *entry)
{
  GArray *items;

  if (self->entry != NULL)
    {
      *entry = *self->entry;
      return NULL;
    }
  items = plateau_schedule_list_items (self->result->schedule);
  *entry = (PlateauEntry){ .schedule = (PlateauSchedule *) self->result->schedule,
                           .n_items = items->len,
                           .items = (PlateauItem *) items->data };
  return items;
}

PlateauRules
plateau_export_get_rules (const PlateauExport *self, int index)
{
  PlateauRules rules =
      plateau_entry_get_rules (&self->reading->entries[index], &self->shared_rules);

  plateau_rules_merge (&rules, &self->shared_rules, self->forced);
  return rules;
}

PlateauResult *
plateau_export_analyze (const PlateauExport *self,
                        const PlateauSchedule *schedule,
                        const PlateauRules *rules,
                        GError **error)
{
  g_autoptr (PlateauResult) result = plateau_analyze_placing (
      schedule, rules,
      self->result->layout->last == PLATEAU_STAGE_LATE ? PLATEAU_PLACEMENT_LATE
                                                       : PLATEAU_PLACEMENT_PAPER,
      self->progress);

  return plateau_export_go_on (self->progress, error) ? g_steal_pointer (&result) : NULL;
}

PlateauResult *
plateau_export_dup_asked (const PlateauExport *self, GError **error)
{
  PlateauRules rules = self->result->rules;

  if (self->options.asked == NULL || self->options.asked->variant == (int) rules.policy)
    return plateau_result_ref (self->result);
  rules.policy = self->options.asked->variant;
  return plateau_export_analyze (self, self->result->schedule, &rules, error);
}

PlateauTrace *
plateau_export_dup_run (const PlateauExport *self)
{
  PlateauEntry entry;
  G_GNUC_UNUSED g_autoptr (GArray) items = plateau_export_get_entry (self, &entry);

  return self->trace != NULL
             ? plateau_trace_ref (self->trace)
             : plateau_simulate (&entry, NULL, &self->result->rules, self->progress);
}

PlateauSurvey *
plateau_export_dup_survey (const PlateauExport *self, GError **error)
{
  PlateauEntry entry;
  G_GNUC_UNUSED g_autoptr (GArray) items = plateau_export_get_entry (self, &entry);

  return plateau_survey_check (&entry, error)
             ? plateau_survey_new (&entry, NULL,
                                   self->trace != NULL ? &self->trace->arrivals->rules
                                                       : &self->result->rules,
                                   self->progress)
             : NULL;
}

gboolean
plateau_export_is_slide (const PlateauExportOptions *options)
{
  gboolean has_paper =
      options->paged && (options->format == PLATEAU_FORMAT_PDF ||
                         (options->format == PLATEAU_FORMAT_LATEX && options->standalone));

  return options->format != PLATEAU_FORMAT_DOT &&
         (options->slide || (options->steps && !options->blank && !has_paper &&
                             plateau_export_has (options, PLATEAU_KIND_STEPS)));
}

gboolean
plateau_export_is_paged (const PlateauExportOptions *options)
{
  return (options->format == PLATEAU_FORMAT_PDF || options->format == PLATEAU_FORMAT_LATEX) &&
         !plateau_export_is_slide (options) &&
         (options->paged || plateau_export_has (options, PLATEAU_KIND_PAGED));
}

static PlateauExportOptions
settle (const PlateauExportOptions *options)
{
  PlateauExportOptions settled = *options;

  settled.paged = plateau_export_is_paged (options);
  settled.slide = plateau_export_is_slide (options);
  return settled;
}

PlateauPages *
plateau_export_lay_out (const PlateauHandout *handout,
                        const PlateauExportOptions *options,
                        PlateauProgress *progress,
                        GError **error)
{
  PlateauExportOptions settled = settle (options);

  /* TeX's type is smaller than that of an image. */
  if (options->format == PLATEAU_FORMAT_LATEX && options->width != PLATEAU_NO_WIDTH_LIMIT)
    settled.width = plateau_latex_get_width (&settled) * LATEX_LIKENESS;
  return plateau_pages_new (handout, &settled, settled.paged, progress, error);
}

static void
append_caption (GString *caption, const PlateauBlock *block, gboolean with_paragraphs)
{
  if (block->kind == PLATEAU_BLOCK_TITLE ||
      (with_paragraphs && block->kind == PLATEAU_BLOCK_PARAGRAPH))
    {
      g_autofree char *title = plateau_strip_markup (block->markup);

      g_string_append_printf (caption, "%s\n", title);
    }
  for (guint i = 0; block->kind == PLATEAU_BLOCK_ITEMS && i < block->items->len; i++)
    {
      plateau_item_append (&g_array_index (block->items, PlateauItem, i), caption);
      g_string_append_c (
          caption, (i + 1) % DOT_ITEMS_PER_LINE == 0 || i + 1 == block->items->len ? '\n' : ' ');
    }
}

/* Each graph of the handout, under the title, the schedule and the step of a run that come before
 * it. */
static char *
write_dot (const PlateauHandout *handout, const PlateauExportOptions *options, GError **error)
{
  g_autoptr (GString) caption = g_string_new (NULL);
  g_autoptr (GString) graphs = g_string_new (NULL);

  for (guint i = 0; i < handout->blocks->len && plateau_export_has (options, PLATEAU_KIND_GRAPH);
       i++)
    {
      const PlateauBlock *block = plateau_handout_get_block (handout, i);

      if (block->kind == PLATEAU_BLOCK_DIAGRAM)
        {
          g_autofree char *graph = plateau_diagram_to_dot (
              block->diagram, caption->len > 0 ? g_strchomp (caption->str) : NULL,
              plateau_export_options_get_theme (options));

          g_string_append (graphs, graph);
        }
      if (block->kind == PLATEAU_BLOCK_TITLE || block->kind == PLATEAU_BLOCK_PAGE_BREAK)
        g_string_truncate (caption, 0);
      append_caption (caption, block, plateau_export_has (options, PLATEAU_KIND_RUN));
    }
  if (graphs->len > 0)
    return g_string_free (g_steal_pointer (&graphs), FALSE);
  g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
                       _("Only a graph can be exported as DOT."));
  return NULL;
}

static void
set_note (char **note, const PlateauHandout *handout, const char *advice)
{
  if (note != NULL)
    *note = handout->notes->len > 0 || advice != NULL
                ? g_strchomp (g_strconcat (handout->notes->str, advice, NULL))
                : NULL;
}

GBytes *
plateau_export_page (const PlateauHandout *handout,
                     const PlateauPages *pages,
                     const PlateauExportOptions *options,
                     PlateauProgress *progress,
                     char **note,
                     GError **error)
{
  PlateauExportOptions settled = settle (options);

  set_note (note, handout, NULL);
  return plateau_image_write (pages, &settled, handout->title, progress, error);
}

GBytes *
plateau_export_handout (const PlateauHandout *handout,
                        const PlateauExportOptions *options,
                        PlateauProgress *progress,
                        char **note,
                        GError **error)
{
  g_autoptr (PlateauPages) pages = NULL;
  g_autofree char *advice = NULL;
  PlateauExportOptions settled = settle (options);
  char *text = NULL;

  if (options->format == PLATEAU_FORMAT_DOT)
    text = write_dot (handout, options, error);
  else if (options->format == PLATEAU_FORMAT_LATEX)
    text = plateau_latex_write (handout, &settled, progress, &advice, error);
  else if ((pages = plateau_export_lay_out (handout, options, progress, error)) != NULL)
    return plateau_export_page (handout, pages, options, progress, note, error);

  set_note (note, handout, advice);
  return text != NULL ? g_bytes_new_take (text, strlen (text)) : NULL;
}

GBytes *
plateau_export (const PlateauExport *export, char **note, GError **error)
{
  g_autoptr (PlateauHandout) handout = plateau_export_compose (export, error);

  if (note != NULL)
    *note = NULL;
  return handout != NULL
             ? plateau_export_handout (handout, &export->options, export->progress, note, error)
             : NULL;
}
