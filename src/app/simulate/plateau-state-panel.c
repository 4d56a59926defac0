#include "plateau-state-panel.h"

#include "plateau-i18n.h"
#include "runs/plateau-ledger-figure.h"
#include "runs/plateau-waits-figure.h"
#include "widgets/plateau-paragraph.h"
#include "widgets/plateau-widgets.h"
#include "widgets/plateau-wrap-box.h"

#define PART_WIDTH 290
#define MAX_TREE_WIDTH 450
#define GAP 12
#define SLACK 10

typedef struct
{
  GtkWidget *box;
  GtkWidget *title;
  PlateauCanvas *canvas;
  PlateauParagraph *legend;
} Part;

struct _PlateauStatePanel
{
  PlateauRunPart parent_instance;

  Part state;
  Part graph;
  gboolean has_graph;
  int width;
  PlateauLedger *ledger;
  PlateauRing *ring; /* of the graph, once one of its parts is asked about */
};

G_DEFINE_FINAL_TYPE (PlateauStatePanel, plateau_state_panel, PLATEAU_TYPE_RUN_PART)

static PlateauFigure *
build_state (gpointer data, double width)
{
  PlateauStatePanel *self = data;

  return self->ledger != NULL ? plateau_ledger_figure_new (self->ledger, width) : NULL;
}

static char *
on_describe (PlateauStatePanel *self, int row, gboolean in_full)
{
  return plateau_ledger_describe (self->ledger, row);
}

static char *
on_describe_graph (PlateauStatePanel *self, int id, gboolean in_full)
{
  if (self->ring == NULL)
    self->ring =
        plateau_waits_ring_new (plateau_view_get_trace (self), plateau_view_get_step (self));
  return plateau_waits_describe (self->ring, id);
}

static void
set_title (const Part *part, const char *title)
{
  if (!g_str_equal (title, gtk_label_get_label (GTK_LABEL (part->title))))
    plateau_set_name (part->canvas, title);
  plateau_set_label (part->title, title);
}

static void
show_graph (PlateauStatePanel *self, const PlateauTrace *trace, int step)
{
  g_autoptr (PlateauFigure) graph = plateau_waits_figure_new (trace, step);
  gboolean is_over = step == (int) trace->events->len && trace->blocked->len == 0;
  g_autofree char *legend = is_over ? NULL : plateau_waits_get_legend (trace, step);

  plateau_canvas_set_figure (self->graph.canvas, graph);
  plateau_paragraph_set_text (
      self->graph.legend, "",
      is_over ? _("The run is over. Step back to see who held a lock, and who waited.") : legend);
}

/* Beside anything but a lock table, the graph is there only for a run in which somebody waits. */
static void
plateau_state_panel_changed (PlateauRunPart *part)
{
  PlateauStatePanel *self = PLATEAU_STATE_PANEL (part);
  const PlateauTrace *trace = plateau_view_get_trace (self);
  g_autoptr (PlateauLedger) start = plateau_ledger_new (trace, 0);
  int width = MIN (plateau_ledger_measure (start, PART_WIDTH), MAX_TREE_WIDTH);

  self->has_graph = (trace->arrivals->traits.family == PLATEAU_FAMILY_LOCKING && !start->is_tree) ||
                    plateau_trace_find (trace, PLATEAU_EVENT_WAIT, 0) >= 0;
  self->width = width + (start->is_tree && self->has_graph ? GAP + PART_WIDTH : 0) + SLACK;
  gtk_widget_set_visible (self->graph.box, self->has_graph);
  gtk_widget_set_hexpand (self->graph.box, !start->is_tree);
}

int
plateau_state_panel_get_width (PlateauStatePanel *self)
{
  return self->width;
}

static void
plateau_state_panel_stepped (PlateauRunPart *part)
{
  PlateauStatePanel *self = PLATEAU_STATE_PANEL (part);
  const PlateauTrace *trace = plateau_view_get_trace (self);

  g_clear_pointer (&self->ring, plateau_ring_free);
  g_clear_pointer (&self->ledger, plateau_ledger_free);
  self->ledger = plateau_ledger_new (trace, plateau_view_get_step (self));
  set_title (&self->state, self->ledger->title);
  plateau_canvas_rebuild (self->state.canvas);
  plateau_paragraph_set_text (self->state.legend, "", self->ledger->note);
  gtk_widget_set_visible (GTK_WIDGET (self->state.legend), *self->ledger->note != '\0');
  if (self->has_graph)
    show_graph (self, trace, plateau_view_get_step (self));
  else
    plateau_canvas_set_figure (self->graph.canvas, NULL);
}

static Part
add_part (GtkWidget *row)
{
  Part part = { g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2,
                              "hexpand", TRUE, "width-request", PART_WIDTH, NULL),
                plateau_label_new ("", "heading"), PLATEAU_CANVAS (plateau_canvas_new ()),
                g_object_new (PLATEAU_TYPE_PARAGRAPH, "css-classes",
                              (const char *[]){ "meaning", NULL }, NULL) };

  gtk_box_append (GTK_BOX (part.box), part.title);
  gtk_box_append (GTK_BOX (part.box), GTK_WIDGET (part.canvas));
  gtk_box_append (GTK_BOX (part.box), GTK_WIDGET (part.legend));
  gtk_widget_set_parent (part.box, row);
  return part;
}

static void
plateau_state_panel_finalize (GObject *object)
{
  g_clear_pointer (&PLATEAU_STATE_PANEL (object)->ring, plateau_ring_free);
  g_clear_pointer (&PLATEAU_STATE_PANEL (object)->ledger, plateau_ledger_free);

  G_OBJECT_CLASS (plateau_state_panel_parent_class)->finalize (object);
}

static void
plateau_state_panel_class_init (PlateauStatePanelClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = plateau_state_panel_finalize;
  PLATEAU_RUN_PART_CLASS (klass)->changed = plateau_state_panel_changed;
  PLATEAU_RUN_PART_CLASS (klass)->stepped = plateau_state_panel_stepped;
}

static void
plateau_state_panel_init (PlateauStatePanel *self)
{
  GtkWidget *row = plateau_wrap_box_new (GAP);

  self->state = add_part (row);
  self->graph = add_part (row);
  set_title (&self->graph, _("Waits-For Graph"));
  plateau_canvas_set_figure_func (self->state.canvas, build_state, self);
  g_signal_connect_swapped (self->state.canvas, "describe", G_CALLBACK (on_describe), self);
  g_signal_connect_swapped (self->graph.canvas, "describe", G_CALLBACK (on_describe_graph), self);
  adw_bin_set_child (ADW_BIN (self), row);
}
