#include "plateau-tree-builder.h"

#include "plateau-i18n.h"
#include "reader/plateau-reader.h"
#include "runs/plateau-ledger-figure.h"
#include "widgets/plateau-widgets.h"
#include "widgets/plateau-wrap-box.h"

#define WIDTH 340
#define MAX_LOOSE 16

struct _PlateauTreeBuilder
{
  PlateauView parent_instance;

  PlateauTree *tree;
  PlateauLedger *ledger;
  int chosen; /* -1 in an empty tree */

  PlateauCanvas *canvas;
  GtkEditable *name;
  GtkWidget *tools; /* for the chosen node */
  GtkWidget *prompt;
  GtkWidget *loose[MAX_LOOSE]; /* for the schedule's resources that are not in the tree */
  GtkWidget *error;
};

G_DEFINE_FINAL_TYPE (PlateauTreeBuilder, plateau_tree_builder, PLATEAU_TYPE_VIEW)

static void
on_chosen (PlateauTreeBuilder *self, int node)
{
  g_autoptr (PlateauFigure) overlay = plateau_figure_new ();
  g_autofree char *prompt = NULL;

  if (node < 0)
    return;
  self->chosen = node;
  plateau_figure_add_box (
      overlay, (PlateauPen){ PLATEAU_INK_ACCENT, PLATEAU_INK_ACCENT, 2, 0.15 },
      plateau_figure_find_target (plateau_canvas_get_figure (self->canvas), node)->box, 12);
  plateau_canvas_set_overlay (self->canvas, overlay);
  plateau_canvas_set_cursor (self->canvas, node);
  gtk_editable_set_text (self->name, plateau_tree_get (self->tree, node)->name);
  /* Translators: %s is a node; buttons with the names of resources follow */
  prompt = g_strdup_printf (_("Put under %s:"), plateau_tree_get (self->tree, node)->name);
  plateau_set_label (self->prompt, prompt);
}

/* Takes @line. The node of this name is chosen in the new tree. */
static void
apply (PlateauTreeBuilder *self, char *line, const char *name)
{
  g_autofree char *chosen = g_strdup (name);
  g_autoptr (GError) error = NULL;
  PlateauRules rules = { 0 };

  if (plateau_rules_parse (&rules, PLATEAU_OPTION_TREE, line, &error))
    {
      plateau_document_set_option (plateau_view_get_document (self), PLATEAU_OPTION_TREE,
                                   rules.tree);
      on_chosen (self, plateau_tree_find (self->tree, chosen));
    }
  g_object_set (self->error, "visible", error != NULL, "label", error != NULL ? error->message : "",
                NULL);
  g_free (line);
}

/* A root is a database, its children are tables, and the rest pages. */
static void
add_node (PlateauTreeBuilder *self, int parent)
{
  const PlateauSchedule *schedule =
      plateau_document_get_schedule (plateau_view_get_document (self));
  const char *stem = parent < 0                                          ? "db"
                     : plateau_tree_get (self->tree, parent)->depth == 0 ? "t"
                                                                         : "p";
  g_autofree char *name = parent < 0 ? g_strdup (stem) : NULL;

  for (int i = 1; name == NULL || plateau_tree_find (self->tree, name) >= 0 ||
                  (schedule != NULL && plateau_schedule_find_resource (schedule, name) >= 0);
       i++)
    {
      g_free (name);
      name = g_strdup_printf ("%s%d", stem, i);
    }
  apply (self, plateau_tree_write_added (self->tree, parent, name), name);
}

static void
on_add_root (PlateauTreeBuilder *self)
{
  add_node (self, -1);
}

static void
on_add_child (PlateauTreeBuilder *self)
{
  add_node (self, self->chosen);
}

static void
on_remove (PlateauTreeBuilder *self)
{
  int parent = plateau_tree_get (self->tree, self->chosen)->parent;

  apply (self, plateau_tree_write_removed (self->tree, self->chosen),
         parent >= 0 ? plateau_tree_get (self->tree, parent)->name : NULL);
}

static void
on_renamed (PlateauTreeBuilder *self)
{
  g_autofree char *name = g_strstrip (g_strdup (gtk_editable_get_text (self->name)));
  g_autoptr (GError) error = NULL;

  if (plateau_check_name (name, &error))
    apply (self, plateau_tree_write_renamed (self->tree, self->chosen, name), name);
  else
    g_object_set (self->error, "visible", TRUE, "label", error->message, NULL);
}

/* The parent stays chosen, so that its next child is one click too. */
static void
on_loose (PlateauTreeBuilder *self, GtkButton *button)
{
  apply (self, plateau_tree_write_added (self->tree, self->chosen, gtk_button_get_label (button)),
         self->chosen >= 0 ? plateau_tree_get (self->tree, self->chosen)->name
                           : gtk_button_get_label (button));
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

static char *
on_describe (PlateauTreeBuilder *self, int node, gboolean in_full)
{
  return plateau_ledger_describe (self->ledger, node);
}

static void
clear (PlateauTreeBuilder *self)
{
  g_clear_pointer (&self->tree, plateau_tree_free);
  g_clear_pointer (&self->ledger, plateau_ledger_free);
}

static void
plateau_tree_builder_edited (PlateauView *view)
{
  PlateauTreeBuilder *self = PLATEAU_TREE_BUILDER (view);
  const PlateauSchedule *schedule =
      plateau_document_get_schedule (plateau_view_get_document (self));
  g_autoptr (PlateauFigure) figure = NULL;
  int n = 0;

  clear (self);
  self->tree =
      plateau_rules_dup_tree (plateau_document_get_rules (plateau_view_get_document (self)));
  self->ledger = plateau_ledger_new_from_tree (self->tree);
  self->chosen = MIN (MAX (self->chosen, 0), (int) self->tree->nodes->len - 1);
  figure = plateau_ledger_figure_new (self->ledger, WIDTH);
  plateau_canvas_set_figure (self->canvas, figure);
  gtk_widget_set_visible (GTK_WIDGET (self->canvas), self->chosen >= 0);
  gtk_widget_set_visible (self->tools, self->chosen >= 0);
  plateau_set_label (self->prompt, _("Make a root of:"));
  on_chosen (self, self->chosen);

  for (int i = 0; schedule != NULL && i < schedule->n_resources && n < MAX_LOOSE; i++)
    if (plateau_tree_find (self->tree, schedule->resources[i]) < 0)
      g_object_set (self->loose[n++], "label", schedule->resources[i], "visible", TRUE, NULL);
  gtk_widget_set_visible (self->prompt, n > 0);
  while (n < MAX_LOOSE)
    gtk_widget_set_visible (self->loose[n++], FALSE);
}

static void
plateau_tree_builder_finalize (GObject *object)
{
  clear (PLATEAU_TREE_BUILDER (object));

  G_OBJECT_CLASS (plateau_tree_builder_parent_class)->finalize (object);
}

static void
plateau_tree_builder_class_init (PlateauTreeBuilderClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = plateau_tree_builder_finalize;
  PLATEAU_VIEW_CLASS (klass)->edited = plateau_tree_builder_edited;
}

static GtkWidget *
button_new (PlateauTreeBuilder *self, const char *label, GCallback callback)
{
  GtkWidget *button = gtk_button_new_with_label (label);

  g_signal_connect_swapped (button, "clicked", callback, self);
  return button;
}

static void
plateau_tree_builder_init (PlateauTreeBuilder *self)
{
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6,
                              "margin-top", 8, "width-request", WIDTH, "css-classes",
                              (const char *[]){ "compact", NULL }, NULL);
  GtkBox *buttons = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6));
  GtkWidget *loose = plateau_wrap_box_new (4);

  self->canvas = PLATEAU_CANVAS (plateau_canvas_new ());
  self->name =
      g_object_new (GTK_TYPE_ENTRY, "width-chars", 6, "max-width-chars", 6, "hexpand", TRUE,
                    "tooltip-text", _("Type a new name for the node, and press Enter"), NULL);
  self->tools = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  self->prompt = gtk_label_new (NULL);
  self->error = plateau_label_new (NULL, "error");
  g_object_set (self->error, "visible", FALSE, "max-width-chars", 40, NULL);
  plateau_set_name (self->canvas, _("Tree"));
  plateau_set_name (self->name, _("Name"));
  g_signal_connect_swapped (self->canvas, "chosen", G_CALLBACK (on_chosen), self);
  g_signal_connect_swapped (self->canvas, "describe", G_CALLBACK (on_describe), self);
  g_signal_connect_swapped (self->name, "activate", G_CALLBACK (on_renamed), self);

  gtk_box_append (GTK_BOX (self->tools),
                  button_new (self, _("Add Child"), G_CALLBACK (on_add_child)));
  gtk_box_append (GTK_BOX (self->tools), GTK_WIDGET (self->name));
  gtk_box_append (GTK_BOX (self->tools), button_new (self, _("Remove"), G_CALLBACK (on_remove)));
  gtk_box_append (buttons, button_new (self, _("Add Root"), G_CALLBACK (on_add_root)));
  gtk_box_append (buttons, self->tools);
  gtk_widget_set_parent (self->prompt, loose);
  for (int i = 0; i < MAX_LOOSE; i++)
    gtk_widget_set_parent (self->loose[i] = button_new (self, "", G_CALLBACK (on_loose)), loose);

  gtk_box_append (box, GTK_WIDGET (buttons));
  gtk_box_append (box, loose);
  gtk_box_append (box, self->error);
  gtk_box_append (box, GTK_WIDGET (self->canvas));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (box));
}
