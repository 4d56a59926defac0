#include "plateau-export.h"

#include "plateau-handout-private.h"
#include "plateau-i18n.h"
#include "plateau-image.h"
#include "plateau-latex.h"
#include "plateau-tree.h"
#include "reader/plateau-reader.h"

#define DOT_ITEMS_PER_LINE 16

PlateauExport *
plateau_export_copy (const PlateauExport *self)
{
  PlateauExport copy = { plateau_result_ref (self->result), g_strdup (self->title), self->options };

  if (self->trace != NULL)
    copy.trace = plateau_trace_ref (self->trace);
  copy.n_events = self->n_events;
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

/* Returns: (transfer container): the items of @entry, if it had to be made from the schedule */
static GArray *
get_entry (const PlateauExport *self, PlateauEntry *entry)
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

PlateauTrace *
plateau_export_dup_run (const PlateauExport *self)
{
  PlateauEntry entry;
  G_GNUC_UNUSED g_autoptr (GArray) items = get_entry (self, &entry);

  return self->trace != NULL
             ? plateau_trace_ref (self->trace)
             : plateau_simulate (&entry, NULL, &self->result->rules, self->progress);
}

PlateauSurvey *
plateau_export_dup_survey (const PlateauExport *self, GError **error)
{
  PlateauEntry entry;
  G_GNUC_UNUSED g_autoptr (GArray) items = get_entry (self, &entry);

  return plateau_survey_check (&entry, error)
             ? plateau_survey_new (&entry, NULL,
                                   self->trace != NULL ? &self->trace->arrivals->rules
                                                       : &self->result->rules,
                                   self->progress)
             : NULL;
}

gboolean
plateau_export_is_paged (const PlateauExportOptions *options)
{
  return (options->format == PLATEAU_FORMAT_PDF || options->format == PLATEAU_FORMAT_LATEX) &&
         (options->paged ||
          (plateau_figure_kind_get (options->figure)->flags & PLATEAU_KIND_PAGED));
}

PlateauHandout *
plateau_export_compose (const PlateauExport *export, GError **error)
{
  const PlateauFigureKind *kind = plateau_figure_kind_get (export->options.figure);
  const PlateauSchedule *schedule = export->result->schedule;
  gboolean is_run = plateau_export_is_run (&export->options);
  g_autofree char *warning =
      is_run ? NULL : plateau_rules_warn_of_tree (&export->result->rules, schedule);
  gboolean titled = export->options.title && export->title != NULL && *export->title != '\0';
  g_autoptr (PlateauHandout) handout =
      plateau_handout_new (titled ? export->title : _(kind->label));

  if ((is_run && export->entry != NULL ? export->entry->n_items : schedule->n_operations) == 0)
    {
      g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
                           _("The schedule is empty, so there is nothing to export."));
      return NULL;
    }

  if (titled)
    plateau_handout_add_title (handout, export->title);
  if (export->options.schedule && !is_run)
    plateau_handout_add_schedule (handout, schedule);
  if (warning != NULL)
    plateau_handout_add_text (handout, warning);
  return kind->add (handout, export, error) ? g_steal_pointer (&handout) : NULL;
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

/* The handout's first graph, under the title, the schedule and the step of a run that come before
 * it. */
static char *
write_dot (const PlateauHandout *handout, const PlateauExportOptions *options, GError **error)
{
  g_autoptr (GString) caption = g_string_new (NULL);

  for (guint i = 0; i < handout->blocks->len; i++)
    {
      const PlateauBlock *block = plateau_handout_get_block (handout, i);

      if (block->kind == PLATEAU_BLOCK_DIAGRAM &&
          (plateau_figure_kind_get (options->figure)->flags & PLATEAU_KIND_GRAPH))
        return plateau_diagram_to_dot (block->diagram,
                                       caption->len > 0 ? g_strchomp (caption->str) : NULL,
                                       plateau_export_options_get_theme (options));
      append_caption (caption, block, plateau_export_is_run (options));
    }
  g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
                       _("Only a graph can be exported as DOT."));
  return NULL;
}

GBytes *
plateau_export_handout (const PlateauHandout *handout,
                        const PlateauExportOptions *options,
                        PlateauProgress *progress,
                        char **note,
                        GError **error)
{
  g_autoptr (PlateauPages) pages = NULL;
  g_autofree char *unwanted_note = NULL;
  PlateauExportOptions settled = *options;
  char *text;

  if (note != NULL)
    *note = NULL;
  settled.paged = plateau_export_is_paged (options);

  if (options->format == PLATEAU_FORMAT_DOT)
    text = write_dot (handout, options, error);
  else if (options->format == PLATEAU_FORMAT_LATEX)
    text = plateau_latex_write (handout, &settled, progress, note != NULL ? note : &unwanted_note,
                                error);
  else
    {
      pages = plateau_pages_new (handout, options, settled.paged, progress, error);
      return pages != NULL ? plateau_image_write (pages, options, handout->title, progress, error)
                           : NULL;
    }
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
