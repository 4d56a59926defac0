#include "config.h"

#include "plateau-file-actions.h"

#include "plateau-recent.h"
#include "widgets/plateau-widgets.h"

#include <glib/gi18n.h>

/* One opening or saving, from the first question to the last answer. */
typedef struct
{
  PlateauWindow *window;
  GFile *file;
  gboolean then_close;
  gboolean may_be_new;  /* a name on the command line need not exist yet */
  PlateauWindow *asker; /* the window that asked for a file which opens in another, or NULL */
} Errand;

static void save (Errand *errand, gboolean overwrite);
static void choose_and_save (Errand *errand);

static Errand *
errand_new (PlateauWindow *window, GFile *file, gboolean then_close)
{
  return g_memdup2 (
      &(Errand){ g_object_ref (window), file != NULL ? g_object_ref (file) : NULL, then_close },
      sizeof (Errand));
}

static void
errand_free (Errand *errand)
{
  g_clear_object (&errand->asker);
  g_clear_object (&errand->file);
  g_object_unref (errand->window);
  g_free (errand);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Errand, errand_free)

static PlateauStorage *
get_storage (PlateauWindow *window)
{
  return plateau_workspace_get_storage (plateau_window_get_workspace (window));
}

static gboolean
is_open (PlateauWindow *window)
{
  return window != NULL && gtk_window_get_application (GTK_WINDOW (window)) != NULL;
}

static char *
name_file (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  return g_filename_display_name (name);
}

static void
destroy_window (gpointer window)
{
  gtk_window_destroy (window);
  g_object_unref (window);
}

/* Not at once, as a dialog that is still closing needs its parent. */
static void
close_window (PlateauWindow *window)
{
  plateau_draft_discard (plateau_window_get_draft (window));
  g_idle_add_once (destroy_window, g_object_ref (window));
}

static void
start_new_file (PlateauWindow *window, GFile *file)
{
  PlateauDocument *document =
      plateau_workspace_get_document (plateau_window_get_workspace (window));

  /* No file has this checksum, so one that appears meanwhile is noticed. */
  plateau_storage_set_file (get_storage (window), file, "");
  plateau_document_mark_saved (document, "", plateau_document_get_rules (document));
  plateau_toast (window, _("This file does not exist yet. Saving will create it."));
}

static void
on_loaded (GObject *storage, GAsyncResult *result, gpointer data)
{
  g_autoptr (Errand) errand = data;
  g_autoptr (GError) error = NULL;
  g_autofree char *note = NULL;
  g_autofree char *name = name_file (errand->file);
  g_autofree char *heading = g_strdup_printf (_("Could Not Open “%s”"), name);

  if (plateau_storage_load_finish (PLATEAU_STORAGE (storage), result, &note, &error))
    {
      plateau_recent_add (errand->file);
      if (note != NULL && is_open (errand->window))
        plateau_toast (errand->window, note);
    }
  else if (errand->may_be_new && g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND) &&
           is_open (errand->window))
    start_new_file (errand->window, errand->file);
  else if (is_open (errand->asker) && plateau_storage_is_vacant (PLATEAU_STORAGE (storage)))
    {
      close_window (errand->window);
      plateau_alert (errand->asker, heading, error->message);
    }
  else if (is_open (errand->window))
    plateau_alert (errand->window, heading, error->message);
}

void
plateau_open_file (GtkApplication *application, PlateauWindow *window, GFile *file)
{
  Errand *errand;

  for (GList *other = gtk_application_get_windows (application); other != NULL; other = other->next)
    if (PLATEAU_IS_WINDOW (other->data) &&
        plateau_storage_has_file (get_storage (other->data), file))
      {
        PlateauStorage *storage = get_storage (other->data);

        /* Another program may have changed it since. */
        if (plateau_storage_get_checksum (storage) != NULL &&
            !plateau_storage_has_unsaved_work (storage))
          plateau_storage_load_async (storage, file, on_loaded,
                                      errand_new (other->data, file, FALSE));
        gtk_window_present (other->data);
        return;
      }

  errand = errand_new (plateau_window_make_room (window, application), file, FALSE);
  errand->may_be_new = window == NULL;
  if (window != NULL && window != errand->window)
    errand->asker = g_object_ref (window);
  plateau_storage_load_async (get_storage (errand->window), file, on_loaded, errand);
}

static void
open_here (PlateauWindow *window, GFile *file)
{
  plateau_open_file (gtk_window_get_application (GTK_WINDOW (window)), window, file);
}

static void
add_filter (GtkFileChooser *chooser, const char *name, const char *pattern)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  gtk_file_filter_add_pattern (filter, pattern);
  gtk_file_chooser_add_filter (chooser, filter);
}

/* The callback drops the reference that keeps the chooser alive. */
static GtkFileChooser *
chooser_new (Errand *errand, const char *title, GtkFileChooserAction action, GCallback callback)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, GTK_WINDOW (errand->window), action, NULL, NULL);

  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  add_filter (GTK_FILE_CHOOSER (chooser), _("Schedules"), "*.schedule");
  add_filter (GTK_FILE_CHOOSER (chooser), _("All Files"), "*");
  g_signal_connect (chooser, "response", callback, errand);
  return GTK_FILE_CHOOSER (chooser);
}

static void
on_open_chosen (GtkFileChooser *chooser, int response, gpointer data)
{
  g_autoptr (Errand) errand = data;

  if (response == GTK_RESPONSE_ACCEPT && is_open (errand->window) &&
      (errand->file = gtk_file_chooser_get_file (chooser)) != NULL)
    open_here (errand->window, errand->file);
  g_object_unref (chooser);
}

static void
on_open (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser_new (
      errand_new (window, NULL, FALSE), _("Open Schedule"), GTK_FILE_CHOOSER_ACTION_OPEN,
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

static void
on_answer (AdwMessageDialog *dialog, const char *response, Errand *errand)
{
  if (g_str_equal (response, "save") || g_str_equal (response, "overwrite"))
    save (errand, g_str_equal (response, "overwrite"));
  else if (g_str_equal (response, "save-as"))
    choose_and_save (errand);
  else
    {
      if (g_str_equal (response, "discard"))
        close_window (errand->window);
      errand_free (errand);
    }
}

/* Offers to cancel, to do something that loses data (if @risky is not NULL), or to do the safe
 * thing. */
static void
ask (Errand *errand,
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
  g_autoptr (Errand) errand = data;
  g_autoptr (GError) error = NULL;
  g_autofree char *name = name_file (errand->file);
  g_autofree char *heading = NULL;
  g_autofree char *body = NULL;

  if (plateau_storage_save_finish (PLATEAU_STORAGE (storage), result, &error))
    plateau_recent_add (errand->file);
  if (!is_open (errand->window))
    return;

  if (error == NULL)
    {
      if (errand->then_close && !plateau_storage_has_unsaved_work (PLATEAU_STORAGE (storage)))
        close_window (errand->window);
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
save (Errand *errand, gboolean overwrite)
{
  if (errand->file != NULL)
    plateau_storage_save_async (get_storage (errand->window), errand->file, overwrite, on_saved,
                                errand);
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
on_save_chosen (GtkFileChooser *chooser, int response, Errand *errand)
{
  g_clear_object (&errand->file);
  if (response == GTK_RESPONSE_ACCEPT &&
      (errand->file = gtk_file_chooser_get_file (chooser)) != NULL)
    {
      add_extension (&errand->file);
      save (errand, TRUE);
    }
  else
    errand_free (errand);
  g_object_unref (chooser);
}

static void
choose_and_save (Errand *errand)
{
  GtkFileChooser *chooser = chooser_new (errand, _("Save Schedule"), GTK_FILE_CHOOSER_ACTION_SAVE,
                                                    G_CALLBACK (on_save_chosen));
  g_autoptr (GFile) folder = errand->file != NULL ? g_file_get_parent (errand->file) : NULL;
  g_autofree char *name =
      g_strdelimit (plateau_storage_dup_name (get_storage (errand->window)), "/", '-');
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
  save (errand_new (window, plateau_storage_get_file (get_storage (window)), FALSE), FALSE);
}

static void
on_save_as (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  choose_and_save (errand_new (window, plateau_storage_get_file (get_storage (window)), FALSE));
}

static gboolean
on_close_request (PlateauWindow *window)
{
  PlateauStorage *storage = get_storage (window);
  g_autofree char *name = plateau_storage_dup_name (storage);
  g_autofree char *body = g_strdup_printf (
      _("“%s” has unsaved changes. Changes that are not saved will be lost."), name);

  if (!plateau_storage_has_unsaved_work (storage))
    {
      plateau_draft_discard (plateau_window_get_draft (window));
      return GDK_EVENT_PROPAGATE;
    }

  gtk_window_present (GTK_WINDOW (window));
  ask (errand_new (window, plateau_storage_get_file (storage), TRUE),
       _("Save Changes?"), body, "discard", _("_Discard"), "save", _("_Save"));
  return GDK_EVENT_STOP;
}

void
plateau_file_actions_install (PlateauWindow *window)
{
  static const GActionEntry actions[] = { { "open", on_open },
                                          { "open-uri", on_open_uri, "s" },
                                          { "save", on_save },
                                          { "save-as", on_save_as } };
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (window), actions, G_N_ELEMENTS (actions), window);
  g_signal_connect (window, "close-request", G_CALLBACK (on_close_request), NULL);

  /* Ahead of the text view, which would take the file's name as text. */
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (target), GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), window);
  gtk_widget_add_controller (GTK_WIDGET (window), GTK_EVENT_CONTROLLER (target));
}
