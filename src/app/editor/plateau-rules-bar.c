#include "plateau-rules-bar.h"

#include "locking/plateau-describe.h"
#include "plateau-choices.h"
#include "plateau-i18n.h"
#include "widgets/plateau-widgets.h"

/* The tree follows these. The other options are set with the classes, or in Simulate. */
#define N_SHOWN (PLATEAU_OPTION_UNFINISHED + 1)

struct _PlateauRulesBar
{
  PlateauView parent_instance;

  GtkMenuButton *button;

  /* These are NULL until the popover is built. */

  GtkLabel *overrides[N_SHOWN];
  GtkCheckButton *own;
};

G_DEFINE_FINAL_TYPE (PlateauRulesBar, plateau_rules_bar, PLATEAU_TYPE_VIEW)

static void
on_own_toggled (PlateauRulesBar *self)
{
  plateau_document_set_own_rules (plateau_view_get_document (self),
                                  gtk_check_button_get_active (self->own));
}

/* The tooltip is off while the popover is open, or it would show over that too. */
static void
set_label (GtkMenuButton *button, const char *label, const char *tooltip)
{
  GtkWidget *popover = GTK_WIDGET (gtk_menu_button_get_popover (button));

  if (g_strcmp0 (tooltip, gtk_widget_get_tooltip_text (GTK_WIDGET (button))) != 0)
    gtk_widget_set_tooltip_text (GTK_WIDGET (button), tooltip);
  gtk_widget_set_has_tooltip (GTK_WIDGET (button),
                              popover == NULL || !gtk_widget_get_visible (popover));
  if (g_strcmp0 (label, gtk_menu_button_get_label (button)) == 0)
    return;
  gtk_menu_button_set_label (button, label);
  plateau_set_name (button, label);
}

static void
plateau_rules_bar_edited (PlateauView *view)
{
  PlateauRulesBar *self = PLATEAU_RULES_BAR (view);
  const PlateauRules *rules = plateau_document_get_rules (plateau_view_get_document (self));
  int n_changed = (rules->locks != 0) + (rules->anticipation != 0) + (rules->unfinished != 0) +
                  (rules->tree != 0);
  g_autoptr (GString) label = g_string_new (NULL);
  g_autofree char *summary = plateau_describe_rules (rules);

  /* Translators: %s is a policy, such as "Strict 2PL" */
  g_string_printf (label, _("Rules: %s"),
                             plateau_option_get_value_label (PLATEAU_OPTION_POLICY, rules->policy));
  if (n_changed > 0)
    g_string_append_printf (label, " +%d", n_changed);
  set_label (self->button, label->str, summary);

  if (self->own != NULL)
    {
      gboolean own = plateau_document_get_own_rules (plateau_view_get_document (self));

      gtk_check_button_set_active (self->own, own);
      gtk_widget_set_visible (
          GTK_WIDGET (self->own),
          own || plateau_workspace_has_several (plateau_view_get_workspace (self)));
    }
  for (PlateauOption option = 0; option < N_SHOWN; option++)
    if (self->overrides[option] != NULL)

      g_object_set (self->overrides[option], "visible", !plateau_rules_heed (rules, option),
                    "label", plateau_describe_override (rules, option), NULL);
}

/* The popover is built when it is first opened. */
static void
create_popover (GtkMenuButton *button, gpointer data)
{
  PlateauRulesBar *self = data;
  GtkBox *box;

  if (gtk_menu_button_get_popover (button) != NULL)
    return;

  box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "css-classes",
                      (const char *[]){ "choices", NULL }, NULL);
  self->own = GTK_CHECK_BUTTON (gtk_check_button_new_with_label (_("For this schedule only")));
  g_signal_connect_swapped (self->own, "toggled", G_CALLBACK (on_own_toggled), self);
  gtk_box_append (box, GTK_WIDGET (self->own));
  for (PlateauOption option = 0; option < N_SHOWN; option++)
    {
      gtk_box_append (box, plateau_choices_new (option));
      self->overrides[option] = GTK_LABEL (plateau_label_new (NULL, "warning"));
      gtk_box_append (box, GTK_WIDGET (self->overrides[option]));
    }

  gtk_box_append (box, plateau_choices_new (PLATEAU_OPTION_TREE));

  plateau_choices_attach (button, GTK_WIDGET (box));
  plateau_rules_bar_edited (PLATEAU_VIEW (self));
}

static void
plateau_rules_bar_class_init (PlateauRulesBarClass *klass)
{
  PLATEAU_VIEW_CLASS (klass)->edited = plateau_rules_bar_edited;
}

static void
plateau_rules_bar_init (PlateauRulesBar *self)
{
  self->button = g_object_new (GTK_TYPE_MENU_BUTTON, "has-frame", FALSE, NULL);
  gtk_menu_button_set_create_popup_func (self->button, create_popover, self, NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->button));
}
