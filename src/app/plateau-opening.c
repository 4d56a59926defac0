#include "config.h"

#include "plateau-opening.h"

#include "plateau-errand.h"
#include "plateau-recent.h"
#include "widgets/plateau-widgets.h"

#include <glib/gi18n.h>

static void
start_new_file (PlateauWindow *window, GFile *file)
{
  PlateauDocument *document =
      plateau_workspace_get_document (plateau_window_get_workspace (window));

  /* No file has this checksum, so one that appears meanwhile is noticed. */
  plateau_storage_set_file (plateau_window_get_storage (window), file, "");
  plateau_document_mark_saved (document, "", plateau_document_get_rules (document));
  plateau_toast (window, _("This file does not exist yet. Saving will create it."));
}

static void
on_loaded (GObject *storage, GAsyncResult *result, gpointer data)
{
  g_autoptr (PlateauErrand) errand = data;
  g_autoptr (GError) error = NULL;
  g_autofree char *note = NULL;
  g_autofree char *name = plateau_name_file (errand->file);
  g_autofree char *heading = g_strdup_printf (_("Could Not Open “%s”"), name);

  if (plateau_storage_load_finish (PLATEAU_STORAGE (storage), result, &note, &error))
    {
      plateau_recent_add (errand->file);
      if (note != NULL && plateau_window_is_open (errand->window))
        plateau_toast (errand->window, note);
    }
  else if (errand->may_be_new && g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND) &&
           plateau_window_is_open (errand->window))
    start_new_file (errand->window, errand->file);
  else if (plateau_window_is_open (errand->asker) &&
           plateau_storage_is_vacant (PLATEAU_STORAGE (storage)))
    {
      plateau_window_discard (errand->window);
      plateau_alert (errand->asker, heading, error->message);
    }
  else if (plateau_window_is_open (errand->window))
    plateau_alert (errand->window, heading, error->message);
}

void
plateau_open_file (GtkApplication *application, PlateauWindow *window, GFile *file)
{
  PlateauErrand *errand;

  for (GList *other = gtk_application_get_windows (application); other != NULL; other = other->next)
    if (PLATEAU_IS_WINDOW (other->data) &&
        plateau_storage_has_file (plateau_window_get_storage (other->data), file))
      {
        PlateauStorage *storage = plateau_window_get_storage (other->data);

        /* Another program may have changed it since. */
        if (plateau_storage_get_checksum (storage) != NULL &&
            !plateau_storage_has_unsaved_work (storage))
          plateau_storage_load_async (storage, file, on_loaded,
                                      plateau_errand_new (other->data, file, FALSE));
        gtk_window_present (other->data);
        return;
      }

  errand = plateau_errand_new (plateau_window_make_room (window, application), file, FALSE);
  errand->may_be_new = window == NULL;
  if (window != NULL && window != errand->window)
    errand->asker = g_object_ref (window);
  plateau_storage_load_async (plateau_window_get_storage (errand->window), file, on_loaded, errand);
}

static void
open_here (PlateauWindow *window, GFile *file)
{
  plateau_open_file (gtk_window_get_application (GTK_WINDOW (window)), window, file);
}

static void
on_open_chosen (GtkFileChooser *chooser, int response, gpointer data)
{
  g_autoptr (PlateauErrand) errand = data;

  if (response == GTK_RESPONSE_ACCEPT && plateau_window_is_open (errand->window) &&
      (errand->file = gtk_file_chooser_get_file (chooser)) != NULL)
    open_here (errand->window, errand->file);
  g_object_unref (chooser);
}

static void
on_open (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (plateau_errand_new_chooser (
      plateau_errand_new (window, NULL, FALSE), _("Open Schedule"), GTK_FILE_CHOOSER_ACTION_OPEN,
                                                   G_CALLBACK (on_open_chosen))));
}

static void
on_open_uri (GSimpleAction *action, GVariant *uri, gpointer window)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  open_here (window, file);
}

static gboolean
on_drop (PlateauWindow *window, const GValue *value)
{
  for (GSList *file = g_value_get_boxed (value); file != NULL; file = file->next)
    open_here (window, file->data);
  return TRUE;
}

void
plateau_opening_install (PlateauWindow *window)
{
  static const GActionEntry actions[] = { { "open", on_open }, { "open-uri", on_open_uri, "s" } };
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (window), actions, G_N_ELEMENTS (actions), window);

  /* Ahead of the text view, which would take the file's name as text. */
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (target), GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), window);
  gtk_widget_add_controller (GTK_WIDGET (window), GTK_EVENT_CONTROLLER (target));
}
