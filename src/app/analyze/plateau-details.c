#include "plateau-details.h"

#include "plateau-graph-view.h"
#include "plateau-i18n.h"
#include "plateau-inequalities-view.h"
#include "plateau-order-view.h"
#include "plateau-table.h"
#include "plateau-why-view.h"
#include "widgets/plateau-paragraph.h"
#include "widgets/plateau-widgets.h"
#include "widgets/plateau-wrap-box.h"

/* In the order of PlateauDetail. */
static const struct
{
  const char *title;
  GType (*get_type) (void);
  gboolean has_table;
  const char *meaning;
} tabs[] = {
  { N_ ("Steps"), plateau_why_view_get_type, TRUE,
    N_ ("Every rule of locking says that one thing comes before another. The locks fit unless those demands go round in a circle.") },
  { N_ ("Inequalities"), plateau_inequalities_view_get_type, TRUE,
    N_ ("These are all the demands on where the locks and unlocks may go.") },
  { N_ ("Constraint Graph"), plateau_graph_view_get_type, FALSE,
    N_ ("An arc is one inequality. This is not the conflict graph: a cycle here rules out the locks, and the schedule may still be serializable.") },
  { N_ ("Locks and Groups"), plateau_order_view_get_type, FALSE,
    N_ ("This is an order of locks, unlocks and operations, and not a serial order.") },
};

#define N_TABS ((int) G_N_ELEMENTS (tabs))

struct _PlateauDetails
{
  PlateauView parent_instance;

  GtkToggleButton *buttons[N_TABS];
  PlateauParagraph *meaning;
  GtkWidget *table;
  GtkStack *stack;
};

G_DEFINE_FINAL_TYPE (PlateauDetails, plateau_details, PLATEAU_TYPE_VIEW)

static void
on_toggled (PlateauDetails *self)
{
  for (int i = 0; i < N_TABS; i++)
    if (gtk_toggle_button_get_active (self->buttons[i]))
      {
        plateau_paragraph_set_text (self->meaning, "", _(tabs[i].meaning));
        plateau_stack_show_type (self->stack, tabs[i].get_type ());
        gtk_widget_set_visible (self->table, tabs[i].has_table);
        if (plateau_view_get_workspace (self) != NULL)
          plateau_workspace_set_detail (plateau_view_get_workspace (self), i);
      }
}

static gboolean
plateau_details_grab_focus (GtkWidget *widget)
{
  PlateauDetails *self = PLATEAU_DETAILS (widget);
  int i = 0;

  while (!gtk_toggle_button_get_active (self->buttons[i]))
    i++;
  return gtk_widget_grab_focus (GTK_WIDGET (self->buttons[i]));
}

static void
plateau_details_class_init (PlateauDetailsClass *klass)
{
  GTK_WIDGET_CLASS (klass)->grab_focus = plateau_details_grab_focus;
}

static GtkWidget *
tab_bar_new (PlateauDetails *self)
{
  GtkWidget *bar = g_object_new (PLATEAU_TYPE_WRAP_BOX, "spacing", 2, "css-classes",
                                 (const char *[]){ "tabs", "compact", NULL }, NULL);
  GtkWidget *back = plateau_icon_button_new ("go-previous-symbolic", _("Back to the Answer"));

  gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (back), "answer.show::answer");
  gtk_widget_set_parent (back, bar);
  for (int i = 0; i < N_TABS; i++)
    {
      self->buttons[i] = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label",
                                       _(tabs[i].title), "has-frame", FALSE, "active", i == 0,
                                          "group", self->buttons[0], NULL);
      g_signal_connect_swapped (self->buttons[i], "toggled", G_CALLBACK (on_toggled), self);
      gtk_widget_set_parent (GTK_WIDGET (self->buttons[i]), bar);
    }
  gtk_widget_set_parent (GTK_WIDGET (self->meaning), bar);
  return bar;
}

static void
plateau_details_init (PlateauDetails *self)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 0));
  const char *classes[] = { "meaning", "aside", NULL };
  PlateauParagraph *notation = g_object_new (PLATEAU_TYPE_PARAGRAPH, "css-classes", classes, NULL);

  /* Translators: keep the symbols SL, XL, SU and XU */
  plateau_paragraph_set_text (
      notation,
      _("Notation:"),
         _("SL is a shared lock and XL an exclusive one; SU and XU release them. Below stands the transaction, and above the resource and the time of its operation. A bare number is a time, and < means “comes before”."));
  self->meaning = g_object_new (PLATEAU_TYPE_PARAGRAPH, "css-classes", classes, "hexpand", TRUE,
                                "valign", GTK_ALIGN_CENTER, "width-request", 340, NULL);
  self->table = g_object_new (PLATEAU_TYPE_TABLE, "vexpand", FALSE, NULL);
  self->stack = g_object_new (GTK_TYPE_STACK, "vexpand", TRUE, "hhomogeneous", FALSE,
                              "vhomogeneous", FALSE, NULL);

  gtk_box_append (box, tab_bar_new (self));
  gtk_box_append (box, GTK_WIDGET (self->stack));

  /* Its height changes from step to step, which must not move the buttons. */
  gtk_box_append (box, self->table);
  gtk_box_append (box, GTK_WIDGET (notation));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (box));
  on_toggled (self);
}
