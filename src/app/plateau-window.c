#include "config.h"

#include "plateau-window.h"

#include "export/plateau-export-actions.h"
#include "plateau-analyze-page.h"
#include "plateau-opening.h"
#include "plateau-recent.h"
#include "plateau-saving.h"
#include "plateau-settings.h"
#include "practice/plateau-guide.h"
#include "practice/plateau-practice-page.h"
#include "widgets/plateau-widgets.h"

#include <glib/gi18n.h>

/* Below this width the pages are told by their icons alone. */
#define NARROW_WIDTH 660

struct _PlateauWindow
{
  AdwApplicationWindow parent_instance;

  PlateauDraft *draft;
  guint adapt_source;

  GtkStack *pages;
  GtkWidget *analyze_label;
  GtkWidget *practice_label;
  GtkMenuButton *open_button;
  GtkWidget *analyze_page;
  AdwBin *practice_holder;
};

G_DEFINE_FINAL_TYPE (PlateauWindow, plateau_window, ADW_TYPE_APPLICATION_WINDOW)

PlateauWorkspace *
plateau_window_get_workspace (PlateauWindow *self)
{
  return plateau_draft_get_workspace (self->draft);
}

PlateauDraft *
plateau_window_get_draft (PlateauWindow *self)
{
  return self->draft;
}

static PlateauDocument *
get_document (PlateauWindow *self)
{
  return plateau_workspace_get_document (plateau_window_get_workspace (self));
}

static void
enable (PlateauWindow *self, const char *action, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), action)), enabled);
}

/* The Practice page, while it is the one that shows. */
static PlateauPracticePage *
get_practice (PlateauWindow *self)
{
  gboolean analyzing = gtk_stack_get_visible_child (self->pages) == self->analyze_page;

  return analyzing ? NULL : PLATEAU_PRACTICE_PAGE (adw_bin_get_child (self->practice_holder));
}

static void
update (PlateauWindow *self)
{
  PlateauStorage *storage = plateau_workspace_get_storage (plateau_window_get_workspace (self));
  PlateauDocument *document = get_document (self);
  const PlateauSchedule *schedule = plateau_document_get_schedule (document);
  PlateauPracticePage *practice = get_practice (self);
  g_autofree char *label = plateau_storage_dup_label (storage);
  g_autofree char *title = g_strconcat (label, " – Plateau", NULL);

  if (g_strcmp0 (title, gtk_window_get_title (GTK_WINDOW (self))) != 0)
    gtk_window_set_title (GTK_WINDOW (self), title);

  enable (self, "undo",
          practice != NULL ? plateau_practice_page_can_undo (practice, FALSE)
                           : plateau_document_can_undo (document));
  enable (self, "redo",
          practice != NULL ? plateau_practice_page_can_undo (practice, TRUE)
                           : plateau_document_can_redo (document));
  enable (self, "practise", schedule != NULL && schedule->n_resources > 0);
}

GtkWidget *
plateau_window_show_page (PlateauWindow *self, const char *name)
{
  gboolean practice = g_str_equal (name, "practice");

  /* The Practice page is built when it is first wanted. */
  if (practice && adw_bin_get_child (self->practice_holder) == NULL)
    {
      GtkWidget *page = g_object_new (PLATEAU_TYPE_PRACTICE_PAGE, "workspace",
                                      plateau_window_get_workspace (self), NULL);

      adw_bin_set_child (self->practice_holder, page);
      g_signal_connect_object (page, "history-changed", G_CALLBACK (update), self,
                               G_CONNECT_SWAPPED);
    }

  plateau_stack_show (self->pages,
                      practice ? GTK_WIDGET (self->practice_holder) : self->analyze_page);
  g_action_group_change_action_state (G_ACTION_GROUP (self), "page", g_variant_new_string (name));
  update (self);
  return practice ? adw_bin_get_child (self->practice_holder) : self->analyze_page;
}

PlateauWindow *
plateau_window_make_room (PlateauWindow *self, GtkApplication *application)
{
  if (self == NULL || !plateau_storage_is_vacant (
                          plateau_workspace_get_storage (plateau_window_get_workspace (self))))
    self = plateau_window_new (application, NULL);
  plateau_window_show_page (self, "analyze");
  gtk_window_present (GTK_WINDOW (self));
  return self;
}

void
plateau_window_show_schedule (PlateauWindow *self, const char *text, const PlateauRules *rules)
{
  PlateauWindow *window =
      plateau_window_make_room (self, gtk_window_get_application (GTK_WINDOW (self)));

  gtk_widget_grab_focus (window->analyze_page);
  plateau_document_replace (get_document (window), text, rules);
}

static void
on_undo (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (get_practice (self) != NULL)
    plateau_practice_page_undo (get_practice (self), FALSE);
  else
    plateau_document_undo (get_document (self));
}

static void
on_redo (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (get_practice (self) != NULL)
    plateau_practice_page_undo (get_practice (self), TRUE);
  else
    plateau_document_redo (get_document (self));
}

static void
on_page (GSimpleAction *action, GVariant *name, gpointer self)
{
  plateau_window_show_page (self, g_variant_get_string (name, NULL));
}

static void
on_examples (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  PlateauRules rules = plateau_settings_get_rules ();

  plateau_window_show_schedule (self, "", &rules);
}

static void
on_practise (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  plateau_practice_page_practise_own (
      PLATEAU_PRACTICE_PAGE (plateau_window_show_page (self, "practice")));
}

static void
on_guide (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  plateau_guide_present (self);
}

/* GtkApplication would build this window along with each of ours, which slows the start. */
static void
on_shortcuts (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource (PLATEAU_APP_PATH "/ui/plateau-shortcuts.ui");
  GtkWindow *window = GTK_WINDOW (gtk_builder_get_object (builder, "help_overlay"));

  gtk_window_set_transient_for (window, self);
  gtk_window_present (window);
}

static void
on_rules_chosen (PlateauDocument *document)
{
  plateau_settings_set_rules (plateau_document_get_rules (document));
}

static void
on_draft_failed (PlateauWindow *self, const char *cause)
{
  /* Translators: %s is the cause, such as "No space left on device" */
  g_autofree char *text =
      g_strdup_printf (_("Unsaved work cannot be kept safe from a crash: %s"), cause);

  plateau_toast (self, text);
}

static void
adapt (gpointer data)
{
  PlateauWindow *self = data;
  gboolean wide = gtk_widget_get_width (data) >= NARROW_WIDTH;

  self->adapt_source = 0;
  gtk_widget_set_visible (self->analyze_label, wide);
  gtk_widget_set_visible (self->practice_label, wide);
}

static void
plateau_window_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PlateauWindow *self = PLATEAU_WINDOW (widget);

  GTK_WIDGET_CLASS (plateau_window_parent_class)->size_allocate (widget, width, height, baseline);
  if (self->adapt_source == 0 &&
      (width >= NARROW_WIDTH) != gtk_widget_get_visible (self->analyze_label))
    self->adapt_source = g_idle_add_once (adapt, self);
}

static void
plateau_window_dispose (GObject *object)
{
  PlateauWindow *self = PLATEAU_WINDOW (object);

  g_clear_handle_id (&self->adapt_source, g_source_remove);
  if (self->draft != NULL)
    g_signal_handlers_disconnect_by_data (get_document (self), self);

  G_OBJECT_CLASS (plateau_window_parent_class)->dispose (object);
}

static void
plateau_window_finalize (GObject *object)
{
  g_clear_object (&PLATEAU_WINDOW (object)->draft);

  G_OBJECT_CLASS (plateau_window_parent_class)->finalize (object);
}

static void
plateau_window_class_init (PlateauWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = plateau_window_finalize;

  widget_class->size_allocate = plateau_window_size_allocate;

  g_type_ensure (PLATEAU_TYPE_ANALYZE_PAGE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-window.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, PlateauWindow, analyze_label);
  gtk_widget_class_bind_template_child (widget_class, PlateauWindow, practice_label);
  gtk_widget_class_bind_template_child (widget_class, PlateauWindow, open_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauWindow, analyze_page);
  gtk_widget_class_bind_template_child (widget_class, PlateauWindow, practice_holder);
}

static void
plateau_window_init (PlateauWindow *self)
{
  static const GActionEntry actions[] = {
    { "undo", on_undo },
    { "redo", on_redo },
    { "page", on_page, "s", "'analyze'" },
    { "examples", on_examples },
    { "practise", on_practise },
    { "guide", on_guide },
    { "shortcuts", on_shortcuts },
  };
  GSettingsBindFlags flags = G_SETTINGS_BIND_GET | G_SETTINGS_BIND_GET_NO_CHANGES |
                             G_SETTINGS_BIND_SET | G_SETTINGS_BIND_NO_SENSITIVITY;
  g_autoptr (GAction) bars = g_settings_create_action (plateau_settings_get (), "lock-bars");

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_action_map_add_action (G_ACTION_MAP (self), bars);
  gtk_widget_init_template (GTK_WIDGET (self));

  g_settings_bind (plateau_settings_get (), "window-width", self, "default-width", flags);
  g_settings_bind (plateau_settings_get (), "window-height", self, "default-height", flags);
  g_settings_bind (plateau_settings_get (), "window-maximized", self, "maximized", flags);
}

PlateauWindow *
plateau_window_new (GtkApplication *application, PlateauDraft *recovered)
{
  PlateauWindow *self = g_object_new (PLATEAU_TYPE_WINDOW, "application", application, NULL);

  if (recovered != NULL)
    {
      self->draft = g_object_ref (recovered);
      plateau_toast (self, _("Unsaved work was restored"));
    }
  else
    {
      g_autoptr (PlateauWorkspace) workspace = plateau_workspace_new ();
      PlateauRules rules = plateau_settings_get_rules ();

      plateau_document_reset (plateau_workspace_get_document (workspace), "", &rules);
      self->draft = plateau_draft_new (workspace);
    }

  g_object_set (self->analyze_page, "workspace", plateau_window_get_workspace (self), NULL);
  plateau_opening_install (self);
  plateau_saving_install (self);
  plateau_export_actions_install (self);
  plateau_recent_attach (self->open_button);

  g_signal_connect_object (get_document (self), "changed", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect (get_document (self), "rules-chosen", G_CALLBACK (on_rules_chosen), NULL);
  g_signal_connect_object (self->draft, "failed", G_CALLBACK (on_draft_failed), self,
                           G_CONNECT_SWAPPED);

  update (self);
  gtk_widget_grab_focus (self->analyze_page);
  return self;
}
