#include "plateau-choices.h"

#include "plateau-i18n.h"
#include "plateau-tree-builder.h"
#include "schedulers/plateau-protocols.h"
#include "widgets/plateau-widgets.h"

struct _PlateauChoices
{
  PlateauView parent_instance;

  PlateauOption option;
  GtkCheckButton *choices[PLATEAU_MAX_OPTION_VALUES];
  GtkEditable *entry; /* NULL, like the next, unless a value can be typed */
  GtkWidget *error;
  GtkWidget *meaning; /* of the chosen protocol; NULL for other options */
};

G_DEFINE_FINAL_TYPE (PlateauChoices, plateau_choices, PLATEAU_TYPE_VIEW)

static void
on_toggled (PlateauChoices *self, GtkCheckButton *choice)
{
  for (int value = 0; value < plateau_option_get_n_values (self->option); value++)
    if (self->choices[value] == choice && gtk_check_button_get_active (choice))
      plateau_document_set_option (plateau_view_get_document (self), self->option, value);
}

static void
on_entered (PlateauChoices *self)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (self->entry)));
  g_autoptr (GError) error = NULL;
  PlateauRules rules = { 0 };

  if (*text == '\0' || plateau_rules_parse (&rules, self->option, text, &error))
    plateau_document_set_option (plateau_view_get_document (self), self->option,
                                 plateau_rules_get (&rules, self->option));
  g_object_set (self->error, "visible", error != NULL, "label", error != NULL ? error->message : "",
                NULL);
}

static void
plateau_choices_edited (PlateauView *view)
{
  PlateauChoices *self = PLATEAU_CHOICES (view);
  int chosen = plateau_rules_get (plateau_document_get_rules (plateau_view_get_document (self)),
                                  self->option);
  int n_values = plateau_option_get_n_values (self->option);

  for (int value = 0; value < n_values; value++)
    gtk_check_button_set_active (self->choices[value], value == chosen);
  if (self->meaning != NULL)
    plateau_set_label (self->meaning, plateau_option_get_value_meaning (self->option, chosen));
  if (self->entry != NULL)
    gtk_editable_set_text (
        self->entry, chosen >= n_values ? plateau_option_get_value_id (self->option, chosen) : "");
}

static void
plateau_choices_class_init (PlateauChoicesClass *klass)
{
  PLATEAU_VIEW_CLASS (klass)->edited = plateau_choices_edited;
}

static void
plateau_choices_init (PlateauChoices *self)
{
}

static GtkBox *
column_new (void)
{
  return g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "css-classes",
                       (const char *[]){ "choices", NULL }, NULL);
}

static GtkWidget *
choice_new (PlateauChoices *self, int value)
{
  const char *label = plateau_option_get_value_label (self->option, value);
  const char *meaning = plateau_option_get_value_meaning (self->option, value);
  GtkWidget *words = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkCheckButton *choice =
      g_object_new (GTK_TYPE_CHECK_BUTTON, "child", words, "group", self->choices[0], NULL);

  gtk_box_append (GTK_BOX (words), plateau_label_new (label, NULL));
  if (self->option != PLATEAU_OPTION_PROTOCOL)
    gtk_box_append (GTK_BOX (words), plateau_label_new (meaning, "meaning"));
  else
    gtk_widget_set_tooltip_text (GTK_WIDGET (choice), meaning);
  g_object_set (gtk_widget_get_last_child (words), "max-width-chars", 48, NULL);
  plateau_set_name (choice, label);
  gtk_accessible_update_property (GTK_ACCESSIBLE (choice), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  meaning, -1);
  g_signal_connect_swapped (choice, "toggled", G_CALLBACK (on_toggled), self);
  self->choices[value] = choice;
  return GTK_WIDGET (choice);
}

static void
add_entry (PlateauChoices *self, GtkBox *box)
{
  const char *label = plateau_option_get_value_label (self->option, PLATEAU_MAX_OPTION_VALUES);

  self->entry =
      g_object_new (GTK_TYPE_ENTRY, "placeholder-text", plateau_option_get_example (self->option),
                    "secondary-icon-name", "object-select-symbolic", "secondary-icon-tooltip-text",
                    _("Apply"), NULL);
  self->error = plateau_label_new (NULL, "error");
  g_object_set (self->error, "visible", FALSE, "max-width-chars", 40, NULL);
  plateau_set_name (self->entry, label);
  g_signal_connect_swapped (self->entry, "activate", G_CALLBACK (on_entered), self);
  g_signal_connect_swapped (self->entry, "icon-release", G_CALLBACK (on_entered), self);
  gtk_box_append (box, plateau_label_new (label, NULL));
  gtk_box_append (box, GTK_WIDGET (self->entry));
  gtk_box_append (box, self->error);
}

/* There are too many for a sentence under each, so they stand in groups, in two columns. */
static void
add_protocols (PlateauChoices *self, GtkBox *box)
{
  GtkBox *columns = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6));
  GtkBox *column = NULL;

  for (PlateauProtocolId id = 0; id < PLATEAU_N_PROTOCOLS; id++)
    {
      if (id == 0 || id == PLATEAU_PROTOCOL_TS_MONO)
        {
          column = column_new ();
          gtk_box_append (columns, GTK_WIDGET (column));
        }
      if (plateau_protocol_get_group (id) != NULL)
        gtk_box_append (column, plateau_label_new (plateau_protocol_get_group (id), "heading"));
      gtk_box_append (column, choice_new (self, id));
    }
  self->meaning = plateau_label_new (NULL, "meaning");
  g_object_set (self->meaning, "max-width-chars", 28, NULL);
  gtk_box_append (column, self->meaning);
  gtk_box_append (box, GTK_WIDGET (columns));
}

GtkWidget *
plateau_choices_new (PlateauOption option)
{
  PlateauChoices *self = g_object_new (PLATEAU_TYPE_CHOICES, NULL);
  GtkBox *box = column_new ();

  self->option = option;
  if (option == PLATEAU_OPTION_PROTOCOL)
    add_protocols (self, box);
  else
    gtk_box_append (box, plateau_label_new (plateau_option_get_label (option), "heading"));
  for (int value = 0;
       option != PLATEAU_OPTION_PROTOCOL && value < plateau_option_get_n_values (option); value++)
    gtk_box_append (box, choice_new (self, value));
  if (plateau_option_get_example (option) != NULL)
    add_entry (self, box);
  if (option == PLATEAU_OPTION_TREE)
    gtk_box_append (box, g_object_new (PLATEAU_TYPE_TREE_BUILDER, NULL));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (box));
  return GTK_WIDGET (self);
}

void
plateau_choices_attach (GtkMenuButton *button, GtkWidget *content)
{
  GtkWidget *popover =
      g_object_new (GTK_TYPE_POPOVER, "child",
                    g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", content, "hscrollbar-policy",
                                  GTK_POLICY_NEVER, "propagate-natural-width", TRUE,
                                  "propagate-natural-height", TRUE, NULL),
                    NULL);

  gtk_menu_button_set_popover (button, popover);
  g_object_bind_property (popover, "visible", button, "has-tooltip", G_BINDING_INVERT_BOOLEAN);
  plateau_hold_page_under (popover);
}
