#include "plateau-application.h"

#include "plateau-about.h"
#include "plateau-i18n.h"
#include "plateau-windows.h"
#include "plateau-writer.h"

#include <glib-unix.h>

struct _PlateauApplication
{
  AdwApplication parent_instance;

  gboolean recovered;
};

G_DEFINE_FINAL_TYPE (PlateauApplication, plateau_application, ADW_TYPE_APPLICATION)

static const struct
{
  const char *action;
  const char *keys[4];
} shortcuts[] = {
  { "app.new-window", { "<Control>n" } },
  { "app.quit", { "<Control>q" } },
  { "window.close", { "<Control>w" } },
  { "win.open", { "<Control>o" } },
  { "win.save", { "<Control>s" } },
  { "win.save-as", { "<Control><Shift>s" } },
  { "win.export", { "<Control>e" } },
  { "win.print", { "<Control>p" } },
  { "win.copy-image", { "<Control><Shift>c" } },
  { "win.undo", { "<Control>z" } },
  { "win.redo", { "<Control><Shift>z", "<Control>y" } },
  { "win.guide", { "F1" } },
  { "win.shortcuts", { "<Control>question" } },
  { "win.page::analyze", { "<Control>1" } },
  { "win.page::practice", { "<Control>2" } },
  { "win.page::simulate", { "<Control>3" } },
};

static void
on_new_window (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  plateau_windows_add (self, NULL);
}

/* Each window closes in its own way, so one with unsaved work asks first. */
static void
on_quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autolist (GtkWindow) windows = g_list_copy_deep (gtk_application_get_windows (self),
                                                     (GCopyFunc) (GCallback) g_object_ref, NULL);

  for (GList *window = windows; window != NULL; window = window->next)
    gtk_window_close (window->data);
}

static void
on_about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  plateau_about_present (gtk_application_get_active_window (self));
}

static gboolean
on_terminate (gpointer self)
{
  g_application_quit (self);
  return G_SOURCE_CONTINUE;
}

static void
load_style (void)
{
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();

  gtk_css_provider_load_from_resource (style, PLATEAU_APP_PATH "/style.css");
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (style),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void
plateau_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = { { "new-window", on_new_window },
                                          { "quit", on_quit },
                                          { "about", on_about } };

  G_APPLICATION_CLASS (plateau_application_parent_class)->startup (application);

  load_style ();
  gtk_window_set_default_icon_name (PLATEAU_APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  for (gsize i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (application), shortcuts[i].action,
                                           shortcuts[i].keys);

  /* At logout there is no time to ask: the drafts are written, and come back at the next start. */
  g_unix_signal_add (SIGTERM, on_terminate, application);
  g_unix_signal_add (SIGINT, on_terminate, application);
}

static void
plateau_application_shutdown (GApplication *application)
{
  for (GList *window = gtk_application_get_windows (GTK_APPLICATION (application)); window != NULL;
       window = window->next)
    if (PLATEAU_IS_WINDOW (window->data))
      plateau_draft_flush (
          plateau_workspace_get_draft (plateau_window_get_workspace (window->data)));
  plateau_writer_wait ();

  G_APPLICATION_CLASS (plateau_application_parent_class)->shutdown (application);
}

/* Returns whether any work came back. */
static gboolean
recover (PlateauApplication *self)
{
  g_autoptr (GPtrArray) found =
      self->recovered ? g_ptr_array_new () : plateau_workspace_recover_all ();

  self->recovered = TRUE;
  for (guint i = 0; i < found->len; i++)
    plateau_windows_add (GTK_APPLICATION (self), found->pdata[i]);
  return found->len > 0;
}

static void
plateau_application_activate (GApplication *application)
{
  if (!recover (PLATEAU_APPLICATION (application)))
    on_new_window (NULL, NULL, application);
}

static void
plateau_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  recover (PLATEAU_APPLICATION (application));
  for (int i = 0; i < n_files; i++)
    plateau_windows_open (GTK_APPLICATION (application), NULL, files[i]);
}

static int
plateau_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  g_print ("plateau " PLATEAU_VERSION "\n");
  return 0;
}

static void
plateau_application_class_init (PlateauApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->activate = plateau_application_activate;
  application_class->handle_local_options = plateau_application_handle_local_options;
  application_class->open = plateau_application_open;
  application_class->shutdown = plateau_application_shutdown;
  application_class->startup = plateau_application_startup;
}

static void
plateau_application_init (PlateauApplication *self)
{
  g_set_application_name ("Plateau");
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _("[FILE…]"));
  g_application_add_main_option (G_APPLICATION (self), "version", 0, 0, G_OPTION_ARG_NONE,
                                 _("Print the version"), NULL);
}

/* With a base path for resources, GTK starts to read the icon theme before libadwaita has added its
 * own icons, and so reads all of it twice. */
PlateauApplication *
plateau_application_new (void)
{
  return g_object_new (PLATEAU_TYPE_APPLICATION, "application-id", PLATEAU_APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, "resource-base-path", NULL, NULL);
}
