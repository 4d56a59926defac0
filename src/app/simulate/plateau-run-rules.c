#include "plateau-run-rules.h"

#include "editor/plateau-choices.h"
#include "plateau-i18n.h"
#include "schedulers/plateau-protocols.h"
#include "widgets/plateau-widgets.h"
#include "widgets/plateau-wrap-box.h"

struct _PlateauRunRules
{
  PlateauRunPart parent_instance;

  GtkMenuButton *buttons[PLATEAU_N_SETTINGS];
  GtkWidget *key;
};

G_DEFINE_FINAL_TYPE (PlateauRunRules, plateau_run_rules, PLATEAU_TYPE_RUN_PART)

static void
create_popover (GtkMenuButton *button, gpointer option)
{
  if (gtk_menu_button_get_popover (button) == NULL)
    plateau_choices_attach (button, plateau_choices_new (GPOINTER_TO_INT (option)));
}

static gboolean
adds_commits (const PlateauArrivals *arrivals)
{
  for (int i = 0; i < arrivals->n_transactions; i++)
    if (arrivals->transactions[i].commits_unasked)
      return TRUE;
  return FALSE;
}

/* The labels of a scheduler's own values speak for themselves. */
static char *
name_value (const PlateauArrivals *arrivals, PlateauOption option)
{
  int value = plateau_rules_get (&arrivals->rules, option);
  gboolean is_typed = value >= plateau_option_get_n_values (option);
  const char *label = is_typed ? plateau_option_get_value_id (option, value)
                               : plateau_option_get_value_label (option, value);
  g_autofree char *start = g_utf8_substring (label, 0, MIN (30, g_utf8_strlen (label, -1)));

  if (option == PLATEAU_OPTION_UNFINISHED)
    return g_strdup (adds_commits (arrivals) ? _("Commits are added")
                                             : _("No commits are added"));
  if (option == PLATEAU_OPTION_TREE && is_typed)
    return g_strdup (plateau_option_get_value_label (option, value));
  if (!is_typed && option >= PLATEAU_N_OPTIONS && option != PLATEAU_OPTION_TIMEOUT)
    return g_strdup (label);
  return g_strdup_printf ("%s: %s%s", plateau_option_get_label (option), start,
                          g_str_equal (start, label) ? "" : "…");
}

static void
show_value (GtkMenuButton *button,
            const PlateauArrivals *arrivals,
            PlateauOption option,
            gboolean is_decisive)
{
  int value = plateau_rules_get (&arrivals->rules, option);
  GtkWidget *popover = GTK_WIDGET (gtk_menu_button_get_popover (button));
  g_autofree char *label = name_value (arrivals, option);
  g_autofree char *tooltip =
      g_strjoin (" ", plateau_option_get_value_meaning (option, value),
                 is_decisive ? _("Another choice would change this run.") : NULL, NULL);

  plateau_set_css_class (button, "decisive", is_decisive);
  if (g_strcmp0 (label, gtk_menu_button_get_label (button)) != 0)
    {
      gtk_menu_button_set_label (button, label);
      plateau_set_name (button, label);
    }
  gtk_widget_set_tooltip_text (GTK_WIDGET (button), tooltip);
  gtk_widget_set_has_tooltip (GTK_WIDGET (button),
                              popover == NULL || !gtk_widget_get_visible (popover));
}

static void
plateau_run_rules_changed (PlateauRunPart *part)
{
  PlateauRunRules *self = PLATEAU_RUN_RULES (part);
  const PlateauArrivals *arrivals = plateau_view_get_trace (self)->arrivals;
  PlateauRules rules = arrivals->rules;
  guint options = plateau_list_settings (&rules, arrivals->has_locks);
  guint decisive = plateau_simulation_get_decisive (plateau_view_get_simulation (self));

  /* A comparison follows the settings of every protocol. */
  if (plateau_simulation_get_survey (plateau_view_get_simulation (self)) != NULL)
    {
      for (rules.protocol = 0; rules.protocol < PLATEAU_N_PROTOCOLS; rules.protocol++)
        options |= plateau_list_settings (&rules, FALSE);
      options &= ~(1u << PLATEAU_OPTION_PROTOCOL);
      decisive = 0;
    }
  gtk_widget_set_visible (self->key, decisive != 0);

  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    {
      gtk_widget_set_visible (GTK_WIDGET (self->buttons[option]), (options & 1u << option) != 0);
      if (options & 1u << option)
        show_value (self->buttons[option], arrivals, option, (decisive & 1u << option) != 0);
    }
}

static void
plateau_run_rules_class_init (PlateauRunRulesClass *klass)
{
  PLATEAU_RUN_PART_CLASS (klass)->changed = plateau_run_rules_changed;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "rules");
}

static void
plateau_run_rules_init (PlateauRunRules *self)
{
  GtkWidget *row = plateau_wrap_box_new (2);

  for (int i = 0; i < PLATEAU_N_SETTINGS; i++)
    {
      PlateauOption option = (PLATEAU_OPTION_PROTOCOL + i) % PLATEAU_N_SETTINGS;

      self->buttons[option] =
          g_object_new (GTK_TYPE_MENU_BUTTON, "has-frame", FALSE, "visible", FALSE, NULL);
      gtk_menu_button_set_create_popup_func (self->buttons[option], create_popover,
                                             GINT_TO_POINTER (option), NULL);
      gtk_widget_set_parent (GTK_WIDGET (self->buttons[option]), row);
    }
  self->key = plateau_label_new (_("Changing a bold rule would change this run."), "meaning");
  gtk_widget_set_hexpand (self->key, TRUE);
  gtk_widget_set_size_request (self->key, 200, -1);
  gtk_widget_set_margin_start (self->key, 6);
  gtk_widget_set_parent (self->key, row);
  adw_bin_set_child (ADW_BIN (self), row);
}
