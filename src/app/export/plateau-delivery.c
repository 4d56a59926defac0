#include "plateau-delivery.h"

#include "export/plateau-export-text.h"
#include "plateau-i18n.h"
#include "plateau-io.h"
#include "widgets/plateau-widgets.h"

PlateauDelivery *
plateau_delivery_new (PlateauExport *export, GFile *file)
{
  return g_memdup2 (&(PlateauDelivery){ export, file != NULL ? g_object_ref (file) : NULL },
                    sizeof (PlateauDelivery));
}

void
plateau_delivery_free (gpointer delivery)
{
  PlateauDelivery *self = delivery;

  plateau_export_free (self->export);
  g_clear_object (&self->file);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_clear_error (&self->error);
  g_free (self->note);
  g_free (self);
}

static GBytes *
write_report (const PlateauExport *export, GError **error)
{
  GString *text = plateau_export_write_text (export, error);

  return text != NULL ? g_string_free_to_bytes (text) : NULL;
}

void
plateau_delivery_make (gpointer delivery, PlateauProgress *progress)
{
  PlateauDelivery *self = delivery;

  self->export->progress = progress;
  self->bytes = self->as_report ? write_report (self->export, &self->error)
                                : plateau_export (self->export, &self->note, &self->error);
  if (self->bytes != NULL && self->file != NULL && !plateau_progress_is_cancelled (progress) &&
      !plateau_write_gfile (self->file, self->bytes, &self->error))
    g_clear_pointer (&self->bytes, g_bytes_unref);
}

void
plateau_delivery_copy (const PlateauDelivery *self, GtkWidget *widget)
{
  PlateauExportFormat format = self->export->options.format;

  if (self->error != NULL)
    plateau_alert (widget, _("Could Not Copy"), self->error->message);
  else if (self->as_report || format == PLATEAU_FORMAT_LATEX || format == PLATEAU_FORMAT_DOT)
    {
      g_autofree char *text =
          g_strndup (g_bytes_get_data (self->bytes, NULL), g_bytes_get_size (self->bytes));

      plateau_copy_text (widget, text);
    }
  else
    {
      g_autoptr (GdkContentProvider) content = gdk_content_provider_new_for_bytes (
          plateau_export_format_get_mime_type (format), self->bytes);

      gdk_clipboard_set_content (gtk_widget_get_clipboard (widget), content);
      plateau_toast (widget, _("Image copied"));
    }
  if (self->note != NULL)
    plateau_toast (widget, self->note);
}
