#include "plateau-editor-page.h"

#include "plateau-edit-actions.h"

G_DEFINE_ABSTRACT_TYPE (PlateauEditorPage, plateau_editor_page, PLATEAU_TYPE_PAGE)

static gpointer
get_band (GtkWidget *page)
{
  return gtk_widget_get_template_child (page, G_OBJECT_TYPE (page), "band");
}

static void
on_focus (GtkWidget *widget, const char *action, GVariant *name)
{
  PlateauEditorPage *self = PLATEAU_EDITOR_PAGE (widget);
  const char *part = g_variant_get_string (name, NULL);

  if (g_str_equal (part, "strip"))
    plateau_editor_band_focus_strip (get_band (widget));
  else
    gtk_widget_grab_focus (g_str_equal (part, "text")
                               ? get_band (widget)
                               : PLATEAU_EDITOR_PAGE_GET_CLASS (self)->get_answer (self));
}

static gboolean
plateau_editor_page_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (get_band (widget));
}

static void
plateau_editor_page_dispose (GObject *object)
{
  gtk_widget_insert_action_group (GTK_WIDGET (object), "edit", NULL);

  G_OBJECT_CLASS (plateau_editor_page_parent_class)->dispose (object);
}

static void
plateau_editor_page_class_init (PlateauEditorPageClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = plateau_editor_page_dispose;
  GTK_WIDGET_CLASS (klass)->grab_focus = plateau_editor_page_grab_focus;
  PLATEAU_VIEW_CLASS (klass)->bind = plateau_edit_actions_install;

  g_type_ensure (PLATEAU_TYPE_EDITOR_BAND);
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "page.focus", "s", on_focus);
}

static void
add_key (GtkShortcutController *keys, guint key, const char *part)
{
  gtk_shortcut_controller_add_shortcut (
      keys, gtk_shortcut_new_with_arguments (gtk_keyval_trigger_new (key, GDK_CONTROL_MASK),
                                             gtk_named_action_new ("page.focus"), "s", part));
}

static void
plateau_editor_page_init (PlateauEditorPage *self)
{
  GtkShortcutController *keys = GTK_SHORTCUT_CONTROLLER (gtk_shortcut_controller_new ());

  gtk_shortcut_controller_set_scope (keys, GTK_SHORTCUT_SCOPE_MANAGED);
  add_key (keys, GDK_KEY_l, "text");
  add_key (keys, GDK_KEY_k, "strip");
  add_key (keys, GDK_KEY_t, "answer");
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (keys));
}
