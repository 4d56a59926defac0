#include "config.h"

#include "plateau-saving.h"

#include "plateau-errand.h"
#include "plateau-recent.h"
#include "widgets/plateau-widgets.h"

#include <glib/gi18n.h>

static void save (PlateauErrand *errand, gboolean overwrite);
static void choose_and_save (PlateauErrand *errand);

static void
on_answer (AdwMessageDialog *dialog, const char *response, PlateauErrand *errand)
{
  if (g_str_equal (response, "save") || g_str_equal (response, "overwrite"))
    save (errand, g_str_equal (response, "overwrite"));
  else if (g_str_equal (response, "save-as"))
    choose_and_save (errand);
  else
    {
      if (g_str_equal (response, "discard"))
        plateau_window_discard (errand->window);
      plateau_errand_free (errand);
    }
}

/* Offers to cancel, to do something that loses data (if @risky is not NULL), or to do the safe
 * thing. */
static void
ask (PlateauErrand *errand,
     const char *heading,
     const char *body,
     const char *risky,
     const char *risky_label,
     const char *safe,
     const char *safe_label)
{
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (GTK_WINDOW (errand->window), heading, body));

  adw_message_dialog_add_response (dialog, "close", _("_Cancel"));
  if (risky != NULL)
    {
      adw_message_dialog_add_response (dialog, risky, risky_label);
      adw_message_dialog_set_response_appearance (dialog, risky, ADW_RESPONSE_DESTRUCTIVE);
    }
  adw_message_dialog_add_response (dialog, safe, safe_label);
  adw_message_dialog_set_response_appearance (dialog, safe, ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, safe);
  g_signal_connect (dialog, "response", G_CALLBACK (on_answer), errand);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_saved (GObject *storage, GAsyncResult *result, gpointer data)
{
  g_autoptr (PlateauErrand) errand = data;
  g_autoptr (GError) error = NULL;
  g_autofree char *name = plateau_name_file (errand->file);
  g_autofree char *heading = NULL;
  g_autofree char *body = NULL;

  if (plateau_storage_save_finish (PLATEAU_STORAGE (storage), result, &error))
    plateau_recent_add (errand->file);
  if (!plateau_window_is_open (errand->window))
    return;

  if (error == NULL)
    {
      if (errand->then_close && !plateau_storage_has_unsaved_work (PLATEAU_STORAGE (storage)))
        plateau_window_discard (errand->window);
    }
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_PENDING))
    plateau_toast (errand->window, error->message);
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
    {
      body = g_strdup_printf (_("Another program has changed “%s” since you opened it. Overwriting it loses those changes."),
          name);
      ask (g_steal_pointer (&errand), _("File Has Changed"), body, "overwrite",
                                         _("_Overwrite"), "save-as", _("Save _As…"));
    }
  else
    {
      heading = g_strdup_printf (_("Could Not Save “%s”"), name);
      /* Translators: %s is the cause, such as "No space left on device" */
      body = g_strdup_printf (_("%s\n\nYour work is still here, and the file is as it was."),
                                 error->message);
      ask (g_steal_pointer (&errand), heading, body, NULL, NULL, "save-as", _("Save _As…"));
    }
}

static void
save (PlateauErrand *errand, gboolean overwrite)
{
  if (errand->file != NULL)
    plateau_storage_save_async (plateau_window_get_storage (errand->window), errand->file,
                                overwrite, on_saved, errand);
  else
    choose_and_save (errand);
}

/* A name with no extension gets ours, unless that would overwrite a file unasked. In a sandbox only
 * the file that was chosen can be written. */
static void
add_extension (GFile **file)
{
  g_autofree char *name = g_file_get_basename (*file);
  g_autofree char *uri = g_file_get_uri (*file);
  g_autofree char *longer_uri = g_strconcat (uri, ".schedule", NULL);
  g_autoptr (GFile) longer = g_file_new_for_uri (longer_uri);

  if (strchr (name, '.') == NULL && g_file_is_native (*file) &&
      !g_file_test ("/.flatpak-info", G_FILE_TEST_EXISTS) && !g_file_query_exists (*file, NULL) &&
      !g_file_query_exists (longer, NULL))
    g_set_object (file, longer);
}

static void
on_save_chosen (GtkFileChooser *chooser, int response, PlateauErrand *errand)
{
  g_clear_object (&errand->file);
  if (response == GTK_RESPONSE_ACCEPT &&
      (errand->file = gtk_file_chooser_get_file (chooser)) != NULL)
    {
      add_extension (&errand->file);
      save (errand, TRUE);
    }
  else
    plateau_errand_free (errand);
  g_object_unref (chooser);
}

static void
choose_and_save (PlateauErrand *errand)
{
  GtkFileChooser *chooser = plateau_errand_new_chooser (
      errand, _("Save Schedule"), GTK_FILE_CHOOSER_ACTION_SAVE, G_CALLBACK (on_save_chosen));
  g_autoptr (GFile) folder = errand->file != NULL ? g_file_get_parent (errand->file) : NULL;
  g_autofree char *name = g_strdelimit (
      plateau_storage_dup_name (plateau_window_get_storage (errand->window)), "/", '-');
  g_autofree char *suggestion =
      g_strconcat (name, g_str_has_suffix (name, ".schedule") ? "" : ".schedule", NULL);

  if (folder != NULL)
    gtk_file_chooser_set_current_folder (chooser, folder, NULL);
  gtk_file_chooser_set_current_name (chooser, suggestion);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

static void
on_save (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  save (plateau_errand_new (window, plateau_storage_get_file (plateau_window_get_storage (window)),
                            FALSE),
        FALSE);
}

static void
on_save_as (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  choose_and_save (plateau_errand_new (
      window, plateau_storage_get_file (plateau_window_get_storage (window)), FALSE));
}

static gboolean
on_close_request (PlateauWindow *window)
{
  PlateauStorage *storage = plateau_window_get_storage (window);
  g_autofree char *name = plateau_storage_dup_name (storage);
  g_autofree char *body = g_strdup_printf (
      _("“%s” has unsaved changes. Changes that are not saved will be lost."), name);

  if (!plateau_storage_has_unsaved_work (storage))
    {
      plateau_draft_discard (plateau_window_get_draft (window));
      return GDK_EVENT_PROPAGATE;
    }

  gtk_window_present (GTK_WINDOW (window));
  ask (plateau_errand_new (window, plateau_storage_get_file (storage), TRUE),
       _("Save Changes?"), body, "discard", _("_Discard"), "save", _("_Save"));
  return GDK_EVENT_STOP;
}

void
plateau_saving_install (PlateauWindow *window)
{
  static const GActionEntry actions[] = { { "save", on_save }, { "save-as", on_save_as } };

  g_action_map_add_action_entries (G_ACTION_MAP (window), actions, G_N_ELEMENTS (actions), window);
  g_signal_connect (window, "close-request", G_CALLBACK (on_close_request), NULL);
}
