#include "plateau-export-file.h"

#include "plateau-i18n.h"

#define MAX_NAME_CHARS 60

typedef struct
{
  GtkWindow *parent;
  PlateauFileChosenFunc func;
} Question;

static void
on_response (GtkFileChooser *chooser, int response, gpointer data)
{
  g_autofree Question *question = data;
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser) : NULL;

  if (file != NULL && gtk_widget_get_visible (GTK_WIDGET (question->parent)))
    question->func (question->parent, file);
  g_object_unref (chooser);
  g_object_unref (question->parent);
}

void
plateau_export_choose_file (GtkWindow *parent,
                            const char *name,
                            PlateauExportFormat format,
                            PlateauFileChosenFunc func)
{
  plateau_export_choose_file_of_type (parent, name, plateau_export_format_get_id (format),
                                      plateau_export_format_get_label (format), func);
}

void
plateau_export_choose_file_of_type (GtkWindow *parent,
                                    const char *name,
                                    const char *extension,
                                    const char *label,
                                    PlateauFileChosenFunc func)
{
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _("Export to a File"), parent, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  g_autofree char *stem =
      g_utf8_substring (name, 0, MIN (g_utf8_strlen (name, -1), MAX_NAME_CHARS));
  g_autofree char *suggestion =
      g_strconcat (g_strdelimit (stem, "/\\:\n", '-'), ".", extension, NULL);

  gtk_file_filter_set_name (filter, label);
  gtk_file_filter_add_suffix (filter, extension);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), filter);
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), suggestion);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  g_signal_connect (chooser, "response", G_CALLBACK (on_response),
                    g_memdup2 (&(Question){ g_object_ref (parent), func }, sizeof (Question)));
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}
