#include "config.h"

#include "plateau-export-task.h"

#include "plateau-io.h"
#include "widgets/plateau-widgets.h"

#include <glib/gi18n.h>

PlateauExportTask *
plateau_export_task_new (const PlateauResult *result,
                         const char *title,
                         const PlateauExportOptions *options)
{
  PlateauExportTask *self = g_new (PlateauExportTask, 1);

  *self = (PlateauExportTask){ plateau_result_ref (result), g_strdup (title), *options };
  return self;
}

void
plateau_export_task_free (gpointer task)
{
  PlateauExportTask *self = task;

  plateau_result_unref (self->result);
  g_clear_object (&self->file);
  g_free (self->title);
  g_free (self);
}

void
plateau_export_outcome_free (gpointer outcome)
{
  PlateauExportOutcome *self = outcome;

  g_clear_object (&self->file);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_clear_error (&self->error);
  g_free (self->note);
  g_free (self);
}

gpointer
plateau_export_task_run (gpointer task, PlateauProgress *progress)
{
  PlateauExportTask *self = task;
  PlateauExportJob job = plateau_export_task_get_job (self, progress);
  PlateauExportOutcome *outcome = g_new0 (PlateauExportOutcome, 1);

  outcome->format = self->options.format;
  g_set_object (&outcome->file, self->file);
  outcome->bytes = plateau_export (&job, &outcome->note, &outcome->error);
  if (outcome->bytes != NULL && self->file != NULL && !plateau_progress_is_cancelled (progress) &&
      !plateau_write_gfile (self->file, g_bytes_get_data (outcome->bytes, NULL),
                            g_bytes_get_size (outcome->bytes), &outcome->error))
    g_clear_pointer (&outcome->bytes, g_bytes_unref);
  return outcome;
}

void
plateau_export_outcome_copy (const PlateauExportOutcome *self, GtkWidget *widget)
{
  gboolean is_text = self->format == PLATEAU_FORMAT_LATEX || self->format == PLATEAU_FORMAT_DOT;

  if (self->error != NULL || (is_text && g_bytes_get_size (self->bytes) > PLATEAU_MAX_COPY_BYTES))
    {
      plateau_alert (
          widget,
          _("Could Not Copy"),
             self->error != NULL
                 ? self->error->message
                 : _("This is too much text for the clipboard. Export it to a file instead."));
      return;
    }

  if (is_text)
    {
      g_autofree char *text =
          g_strndup (g_bytes_get_data (self->bytes, NULL), g_bytes_get_size (self->bytes));

      plateau_copy_text (widget, text);
    }
  else
    {
      g_autoptr (GdkContentProvider) content = gdk_content_provider_new_for_bytes (
          plateau_export_format_get_mime_type (self->format), self->bytes);

      gdk_clipboard_set_content (gtk_widget_get_clipboard (widget), content);
      plateau_toast (widget, _("Image copied"));
    }
  if (self->note != NULL)
    plateau_toast (widget, self->note);
}
