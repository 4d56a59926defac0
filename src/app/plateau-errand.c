#include "config.h"

#include "plateau-errand.h"

#include <glib/gi18n.h>

PlateauErrand *
plateau_errand_new (PlateauWindow *window, GFile *file, gboolean then_close)
{
  return g_memdup2 (&(PlateauErrand){ g_object_ref (window),
                                      file != NULL ? g_object_ref (file) : NULL, then_close },
                    sizeof (PlateauErrand));
}

void
plateau_errand_free (PlateauErrand *errand)
{
  g_clear_object (&errand->asker);
  g_clear_object (&errand->file);
  g_object_unref (errand->window);
  g_free (errand);
}

static void
add_filter (GtkFileChooser *chooser, const char *name, const char *pattern)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  gtk_file_filter_add_pattern (filter, pattern);
  gtk_file_chooser_add_filter (chooser, filter);
}

GtkFileChooser *
plateau_errand_new_chooser (PlateauErrand *errand,
                            const char *title,
                            GtkFileChooserAction action,
                            GCallback callback)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, GTK_WINDOW (errand->window), action, NULL, NULL);

  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  add_filter (GTK_FILE_CHOOSER (chooser), _("Schedules"), "*.schedule");
  add_filter (GTK_FILE_CHOOSER (chooser), _("All Files"), "*");
  g_signal_connect (chooser, "response", callback, errand);
  return GTK_FILE_CHOOSER (chooser);
}

char *
plateau_name_file (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  return g_filename_display_name (name);
}

PlateauStorage *
plateau_window_get_storage (PlateauWindow *window)
{
  return plateau_workspace_get_storage (plateau_window_get_workspace (window));
}

gboolean
plateau_window_is_open (PlateauWindow *window)
{
  return window != NULL && gtk_window_get_application (GTK_WINDOW (window)) != NULL;
}

static void
destroy_window (gpointer window)
{
  gtk_window_destroy (window);
  g_object_unref (window);
}

/* Not at once, as a dialog that is still closing needs its parent. */
void
plateau_window_discard (PlateauWindow *window)
{
  plateau_draft_discard (plateau_window_get_draft (window));
  g_idle_add_once (destroy_window, g_object_ref (window));
}
