#include "plateau-class-widgets.h"

#include "plateau-i18n.h"
#include "widgets/plateau-widgets.h"

void
plateau_view_select_times (gpointer view,
                           PlateauSelectionLevel level,
                           const PlateauSchedule *schedule,
                           const int *times)
{
  const PlateauResult *result =
      plateau_workspace_get_current_result (plateau_view_get_workspace (view));
  int n = result != NULL && result->schedule == schedule ? plateau_times_count (times) : 0;
  g_autofree PlateauNode *nodes = g_new (PlateauNode, n + 1);

  for (int i = 0; i < n; i++)
    nodes[i] = plateau_time_node (times[i]);
  plateau_selection_set_nodes (plateau_view_get_selection (view), level, nodes, n);
}

gboolean
plateau_view_highlights_times (gpointer view, const int *times)
{
  int n_nodes;
  const PlateauNode *nodes =
      plateau_selection_get_nodes (plateau_view_get_selection (view), &n_nodes);

  for (int i = 0; i < n_nodes; i++)
    {
      const int *time = times;

      while (*time != 0 && *time != plateau_node_get_time (nodes[i]))
        time++;
      if (*time == 0)
        return FALSE;
    }
  return n_nodes > 0;
}

void
plateau_show_answer (GtkImage *image, const PlateauEvidence *evidence)
{
  plateau_show_sign (image, evidence != NULL ? (int) evidence->answer : PLATEAU_SIGN_WAITING);
}

void
plateau_show_text (GtkLabel *label, const char *text)
{
  gtk_label_set_text (label, text != NULL ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
}

static gboolean
activate_focus (GtkWidget *popover, GVariant *args, gpointer data)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (popover));

  return focus != NULL && gtk_widget_activate (focus);
}

/* A list would take the keys that choose an item for its own row. */
static void
shield_menu (GtkWidget *popover)
{
  GtkEventController *keys = gtk_shortcut_controller_new ();

  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string ("Return|KP_Enter|space"),
                        gtk_callback_action_new (activate_focus, NULL, NULL)));
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (popover, keys);
  plateau_hold_page_under (popover);
}

/* Menus are made on first use, since there can be dozens. */
static void
create_menu (GtkMenuButton *button, gpointer data)
{
  PlateauOption option = GPOINTER_TO_INT (data);
  g_autoptr (GMenu) menu = NULL;
  g_autoptr (GMenu) values = NULL;

  if (gtk_menu_button_get_menu_model (button) != NULL)
    return;

  menu = g_menu_new ();
  values = g_menu_new ();
  for (int value = 0; value < plateau_option_get_n_values (option); value++)
    {
      g_autofree char *action =
          g_strdup_printf ("classes.%s(%d)", plateau_option_get_id (option), value);

      g_menu_append (values, plateau_option_get_value_label (option, value), action);
    }
  g_menu_append_section (menu, plateau_option_get_label (option), G_MENU_MODEL (values));
  gtk_menu_button_set_menu_model (button, G_MENU_MODEL (menu));
  shield_menu (GTK_WIDGET (gtk_menu_button_get_popover (button)));
}

static GtkWidget *
get_line (GtkBox *box, PlateauOption option)
{
  GtkWidget *line = gtk_widget_get_first_child (GTK_WIDGET (box));
  GtkWidget *label, *button;

  for (; line != NULL; line = gtk_widget_get_next_sibling (line))
    if (g_str_equal (gtk_widget_get_name (line), plateau_option_get_id (option)))
      return line;

  label = plateau_label_new (NULL, "meaning");
  gtk_widget_set_hexpand (label, TRUE);
  button = g_object_new (GTK_TYPE_MENU_BUTTON, "valign", GTK_ALIGN_CENTER, "always-show-arrow",
                         TRUE, "child",
                         g_object_new (GTK_TYPE_LABEL, "css-classes",
                                       (const char *[]){ "caption-heading", NULL }, NULL),
                         "tooltip-text", _("Change this convention to match your course"), NULL);
  gtk_menu_button_set_create_popup_func (GTK_MENU_BUTTON (button), create_menu,
                                         GINT_TO_POINTER (option), NULL);
  line = g_object_new (GTK_TYPE_BOX, "name", plateau_option_get_id (option), "spacing", 8,
                       "css-classes", (const char *[]){ "compact", NULL }, NULL);
  gtk_box_append (GTK_BOX (line), label);
  gtk_box_append (GTK_BOX (line), button);
  gtk_box_append (box, line);
  return line;
}

static void
show_convention (GtkWidget *line, const PlateauConvention *convention, const PlateauRules *rules)
{
  GtkWidget *button = gtk_widget_get_last_child (line);
  const char *value = plateau_option_get_value_label (
      convention->option, plateau_rules_get (rules, convention->option));
  g_autofree char *name =
      g_strdup_printf ("%s: %s", plateau_option_get_label (convention->option), value);

  gtk_label_set_text (GTK_LABEL (gtk_widget_get_first_child (line)), convention->sentence);
  gtk_label_set_text (GTK_LABEL (gtk_menu_button_get_child (GTK_MENU_BUTTON (button))), value);
  plateau_set_name (button, name);
}

void
plateau_show_conventions (GtkBox *box,
                          const GArray *conventions,
                          const PlateauRules *rules,
                          gboolean only_decisive)
{
  guint shown = 0;

  for (guint i = 0; conventions != NULL && i < conventions->len; i++)
    {
      const PlateauConvention *convention = &g_array_index (conventions, PlateauConvention, i);

      if (convention->decisive || !only_decisive)
        {
          show_convention (get_line (box, convention->option), convention, rules);
          shown |= 1u << convention->option;
        }
    }

  for (GtkWidget *line = gtk_widget_get_first_child (GTK_WIDGET (box)); line != NULL;
       line = gtk_widget_get_next_sibling (line))
    for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
      if (g_str_equal (gtk_widget_get_name (line), plateau_option_get_id (option)))
        gtk_widget_set_visible (line, (shown & 1u << option) != 0);
  gtk_widget_set_visible (GTK_WIDGET (box), shown != 0);
}

static void
on_change_state (GAction *action, GVariant *state, PlateauDocument *document)
{
  PlateauOption option = plateau_option_find (g_action_get_name (action));

  plateau_document_set_option (document, option, g_variant_get_int32 (state));
}

static void
update_state (GSimpleAction *action, PlateauDocument *document)
{
  PlateauOption option = plateau_option_find (g_action_get_name (G_ACTION (action)));

  g_simple_action_set_state (action, g_variant_new_int32 (plateau_rules_get (
                                         plateau_document_get_rules (document), option)));
}

GSimpleActionGroup *
plateau_convention_actions_new (PlateauDocument *document)
{
  GSimpleActionGroup *group = g_simple_action_group_new ();

  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new_stateful (
          plateau_option_get_id (option), G_VARIANT_TYPE_INT32, g_variant_new_int32 (0));

      update_state (action, document);
      g_signal_connect_object (action, "change-state", G_CALLBACK (on_change_state), document, 0);
      g_signal_connect_object (document, "changed", G_CALLBACK (update_state), action,
                               G_CONNECT_SWAPPED);
      g_action_map_add_action (G_ACTION_MAP (group), G_ACTION (action));
    }
  return group;
}
