#include "plateau-window.h"

#include "analyze/plateau-analyze-page.h"
#include "export/plateau-export-actions.h"
#include "files/plateau-opening.h"
#include "files/plateau-recent.h"
#include "files/plateau-saving.h"
#include "plateau-i18n.h"
#include "plateau-settings.h"
#include "practice/plateau-guide.h"
#include "practice/plateau-practice-page.h"
#include "simulate/plateau-simulate-page.h"
#include "widgets/plateau-widgets.h"

/* Below this width the pages are told by their icons alone. */
#define NARROW_WIDTH 800

/* A page is built when it is first wanted. */
static const struct
{
  const char *name;
  const char *title;
  const char *icon_name;
  GType (*get_type) (void);
} pages[] = {
  { "analyze", N_ ("Analyze"), "plateau-analyze-symbolic", plateau_analyze_page_get_type },
  { "simulate", N_ ("Simulate"), "plateau-simulate-symbolic", plateau_simulate_page_get_type },
  { "practice", N_ ("Practice"), "plateau-practice-symbolic", plateau_practice_page_get_type },
};

struct _PlateauWindow
{
  AdwApplicationWindow parent_instance;

  PlateauWorkspace *workspace;
  guint adapt_source;

  GtkStack *stack;
  GtkBox *switcher;
  GtkWidget *titles[G_N_ELEMENTS (pages)];
  GtkMenuButton *open_button;
  GtkMenuButton *export_button;
  GtkMenuButton *main_button;
  GtkLabel *name;
};

G_DEFINE_FINAL_TYPE (PlateauWindow, plateau_window, ADW_TYPE_APPLICATION_WINDOW)

PlateauWorkspace *
plateau_window_get_workspace (PlateauWindow *self)
{
  return self->workspace;
}

static void
update (PlateauWindow *self)
{
  const PlateauSchedule *schedule =
      plateau_document_get_schedule (plateau_workspace_get_document (self->workspace));
  PlateauPage *page = PLATEAU_PAGE (gtk_stack_get_visible_child (self->stack));
  g_autofree char *label =
      plateau_storage_dup_label (plateau_workspace_get_storage (self->workspace));
  g_autofree char *title = g_strconcat (label, " – Plateau", NULL);

  if (g_strcmp0 (title, gtk_window_get_title (GTK_WINDOW (self))) != 0)
    gtk_window_set_title (GTK_WINDOW (self), title);
  plateau_set_label (self->name, label);

  plateau_enable_action (self, "undo", PLATEAU_PAGE_GET_CLASS (page)->can_undo (page, FALSE));
  plateau_enable_action (self, "redo", PLATEAU_PAGE_GET_CLASS (page)->can_undo (page, TRUE));
  plateau_enable_action (self, "practise", schedule != NULL && schedule->n_resources > 0);
  plateau_export_actions_update (GTK_WINDOW (self), page);
}

GtkWidget *
plateau_window_show_page (PlateauWindow *self, const char *name)
{
  GtkWidget *page = gtk_stack_get_child_by_name (self->stack, name);

  for (gsize i = 0; i < G_N_ELEMENTS (pages) && page == NULL; i++)
    if (g_str_equal (pages[i].name, name))
      {
        page = g_object_new (pages[i].get_type (), NULL);
        plateau_view_set_workspace (page, self->workspace);
        gtk_stack_add_named (self->stack, page, name);
        g_signal_connect_object (page, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
      }
  if (page == NULL)
    return NULL;

  plateau_stack_show (self->stack, page);
  g_action_group_change_action_state (G_ACTION_GROUP (self), "page", g_variant_new_string (name));
  update (self);
  return page;
}

static void
on_undo (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  PlateauPage *page = PLATEAU_PAGE (gtk_stack_get_visible_child (PLATEAU_WINDOW (self)->stack));

  PLATEAU_PAGE_GET_CLASS (page)->undo (page,
                                       g_str_equal (g_action_get_name (G_ACTION (action)), "redo"));
}

static void
on_page (GSimpleAction *action, GVariant *name, gpointer self)
{
  plateau_window_show_page (self, g_variant_get_string (name, NULL));
}

static void
on_page_action (GSimpleAction *action, GVariant *detailed, gpointer self)
{
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;

  if (g_action_parse_detailed_name (g_variant_get_string (detailed, NULL), &name, &target, NULL))
    {
      g_autofree char *prefix = g_strndup (name, strcspn (name, "."));
      GtkWidget *page = plateau_window_show_page (self, prefix);

      gtk_window_present (self);
      if (page != NULL)
        gtk_widget_activate_action_variant (page, name, target);
    }
}

static void
on_practise (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_widget_activate_action (self, "win.page-action", "s", "practice.own(0)");
}

static void
on_guide (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  plateau_guide_present (self, -1);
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

/* A menu is built when it is first opened, to keep it out of the start. */
static void
create_menu (GtkMenuButton *button, gpointer id)
{
  g_autoptr (GtkBuilder) builder = NULL;

  if (gtk_menu_button_get_menu_model (button) != NULL)
    return;
  builder = gtk_builder_new_from_resource (PLATEAU_APP_PATH "/ui/plateau-menus.ui");
  gtk_menu_button_set_menu_model (button, G_MENU_MODEL (gtk_builder_get_object (builder, id)));
}

static void
on_rules_chosen (PlateauDocument *document)
{
  plateau_settings_set_rules (plateau_document_get_shared_rules (document));
}

static void
show_titles (PlateauWindow *self, int width)
{
  for (gsize i = 0; i < G_N_ELEMENTS (pages); i++)
    gtk_widget_set_visible (self->titles[i], width >= NARROW_WIDTH);
  gtk_widget_set_visible (GTK_WIDGET (self->name), width >= NARROW_WIDTH);
}

static void
adapt (gpointer self)
{
  PLATEAU_WINDOW (self)->adapt_source = 0;
  show_titles (self, gtk_widget_get_width (self));
}

static void
plateau_window_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PlateauWindow *self = PLATEAU_WINDOW (widget);

  GTK_WIDGET_CLASS (plateau_window_parent_class)->size_allocate (widget, width, height, baseline);
  if (self->adapt_source == 0 &&
      (width >= NARROW_WIDTH) != gtk_widget_get_visible (self->titles[0]))
    self->adapt_source = g_idle_add_once (adapt, self);
}

static void
plateau_window_dispose (GObject *object)
{
  PlateauWindow *self = PLATEAU_WINDOW (object);

  g_clear_handle_id (&self->adapt_source, g_source_remove);
  if (self->workspace != NULL)
    {
      g_signal_handlers_disconnect_by_data (plateau_workspace_get_document (self->workspace), self);
      g_signal_handlers_disconnect_by_data (plateau_workspace_get_analysis (self->workspace), self);
    }

  G_OBJECT_CLASS (plateau_window_parent_class)->dispose (object);
}

static void
plateau_window_finalize (GObject *object)
{
  g_clear_object (&PLATEAU_WINDOW (object)->workspace);

  G_OBJECT_CLASS (plateau_window_parent_class)->finalize (object);
}

static void
plateau_window_class_init (PlateauWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = plateau_window_finalize;

  widget_class->size_allocate = plateau_window_size_allocate;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-window.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauWindow, stack);
  gtk_widget_class_bind_template_child (widget_class, PlateauWindow, switcher);
  gtk_widget_class_bind_template_child (widget_class, PlateauWindow, open_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauWindow, export_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauWindow, main_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauWindow, name);
}

static void
add_page_button (PlateauWindow *self, gsize index)
{
  const char *title = _(pages[index].title);
  GtkBox *content = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6));
  GtkWidget *button = g_object_new (
      GTK_TYPE_TOGGLE_BUTTON, "child", content, "has-frame", FALSE, "tooltip-text", title,
      "action-target", g_variant_new_string (pages[index].name), "action-name", "win.page", NULL);

  self->titles[index] =
      g_object_new (GTK_TYPE_LABEL, "label", title, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_box_append (content, gtk_image_new_from_icon_name (pages[index].icon_name));
  gtk_box_append (content, self->titles[index]);
  plateau_set_name (button, title);
  gtk_box_append (self->switcher, button);
}

static void
plateau_window_init (PlateauWindow *self)
{
  static const GActionEntry actions[] = {
    { "undo", on_undo },
    { "redo", on_undo },
    { "page", on_page, "s", "'analyze'" },
    { "page-action", on_page_action, "s" },
    { "practise", on_practise },
    { "guide", on_guide },
    { "shortcuts", on_shortcuts },
  };
  GSettingsBindFlags flags = G_SETTINGS_BIND_GET | G_SETTINGS_BIND_GET_NO_CHANGES |
                             G_SETTINGS_BIND_SET | G_SETTINGS_BIND_NO_SENSITIVITY;
  static const char *const switches[] = { "lock-bars", "paper-colors", "paper-placement" };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  for (gsize i = 0; i < G_N_ELEMENTS (switches); i++)
    {
      g_autoptr (GAction) action = g_settings_create_action (plateau_settings_get (), switches[i]);

      g_action_map_add_action (G_ACTION_MAP (self), action);
    }
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_menu_button_set_create_popup_func (self->export_button, create_menu, (gpointer) "export_menu",
                                         NULL);
  gtk_menu_button_set_create_popup_func (self->main_button, create_menu, (gpointer) "main_menu",
                                         NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (pages); i++)
    add_page_button (self, i);

  g_settings_bind (plateau_settings_get (), "window-width", self, "default-width", flags);
  g_settings_bind (plateau_settings_get (), "window-height", self, "default-height", flags);
  g_settings_bind (plateau_settings_get (), "window-maximized", self, "maximized", flags);
  show_titles (self, g_settings_get_int (plateau_settings_get (), "window-width"));
}

PlateauWindow *
plateau_window_new (GtkApplication *application, PlateauWorkspace *workspace)
{
  PlateauWindow *self = g_object_new (PLATEAU_TYPE_WINDOW, "application", application, NULL);
  PlateauDocument *document = plateau_workspace_get_document (workspace);
  PlateauAnalysis *analysis = plateau_workspace_get_analysis (workspace);

  self->workspace = g_object_ref (workspace);
  plateau_opening_install (GTK_WINDOW (self));
  plateau_saving_install (GTK_WINDOW (self), workspace);
  plateau_export_actions_install (GTK_WINDOW (self), self->stack);
  plateau_recent_attach (self->open_button);
  gtk_widget_grab_focus (plateau_window_show_page (self, pages[0].name));

  g_signal_connect_swapped (document, "changed", G_CALLBACK (update), self);
  g_signal_connect (document, "rules-chosen", G_CALLBACK (on_rules_chosen), NULL);
  g_signal_connect_swapped (analysis, "notify::current", G_CALLBACK (update), self);
  return self;
}
