#include "plateau-constraint-diagram.h"

#include "plateau-glyph.h"
#include "plateau-graph-figure.h"
#include "plateau-i18n.h"
#include "plateau-markup.h"

#include <math.h>

/* Where there are lanes, they name the resources, and a node need not. */
static char *
label_node (const PlateauGraph *graph, PlateauNode node, gboolean lanes)
{
  if (!lanes || plateau_node_is_time (node))
    return plateau_markup_node (graph, node);
  return g_strdup_printf ("<i>%s</i><sub>%u</sub>",
                          plateau_node_kind_get_symbol (graph->kinds[node]),
                          plateau_graph_get_item (graph, node).transaction);
}

/* Fills @indices, by node. A lane is named beside its first node, which is at its top. */
static void
add_nodes (PlateauDiagram *self, const PlateauGraph *graph, gboolean lanes, int *indices)
{
  g_autofree gboolean *named = g_new0 (gboolean, graph->schedule->n_resources + 1);

  for (guint i = 0; i < self->figure->targets->len; i++)
    {
      const PlateauTarget *target = &g_array_index (self->figure->targets, PlateauTarget, i);
      gboolean is_time = plateau_node_is_time (target->id);
      int lane = is_time ? 0 : plateau_graph_get_operation (graph, target->id)->resource + 1;
      g_autofree char *name = plateau_graph_name_node (graph, target->id);
      g_autofree char *label = label_node (graph, target->id, lanes);

      indices[target->id] = plateau_diagram_add_node (
          self, name, label, plateau_glyph_get_ink (plateau_glyph_for_node (graph, target->id)),
          is_time, target->box);
      if (!named[lane])
        {
          g_autofree char *caption =
              is_time ? g_markup_escape_text (C_("table row", "time"), -1)
                      : g_markup_printf_escaped ("<i>%s</i>", graph->schedule->resources[lane - 1]);

          plateau_diagram_add_caption (self, caption,
                                       (PlateauPoint){ self->figure->frozen_width - 8,
                                                       plateau_rect_get_center (target->box).y });
          named[lane] = TRUE;
        }
    }
}

/* How far the figure bends an arc. */
static double
measure_bend (const PlateauDiagram *self, PlateauInequality arc, const int *indices)
{
  g_autoptr (PlateauFigure) scratch = plateau_figure_new ();
  PlateauPoint a = plateau_rect_get_center (
      g_array_index (self->nodes, PlateauDiagramNode, indices[arc.before]).box);
  PlateauPoint b = plateau_rect_get_center (
      g_array_index (self->nodes, PlateauDiagramNode, indices[arc.after]).box);
  PlateauPoint middle = plateau_graph_figure_trace (self->figure, scratch, arc,
                                                    (PlateauPen){ .stroke = PLATEAU_INK_DIM });

  return ((middle.x - a.x) * (b.y - a.y) - (middle.y - a.y) * (b.x - a.x)) /
         MAX (1, hypot (b.x - a.x, b.y - a.y));
}

/* The columns of the result would give the order away, so each request stands under its operation.
 */
static PlateauFigure *
draw_blank (const PlateauResult *result, const GArray *no_arcs)
{
  int n_nodes = result->graph->n_nodes;
  g_autofree int *starts = g_new0 (int, result->schedule->n_operations + 1);
  g_autofree PlateauNode *nodes = g_new0 (PlateauNode, n_nodes + 1);
  g_autofree int *part_of = g_new0 (int, n_nodes + 1);
  PlateauLayout layout = { .stages = {
                               { result->schedule->n_operations, starts, nodes, part_of } } };
  PlateauResult unsorted = *result;
  int n = 0;

  for (int time = 1; time <= result->schedule->n_operations; time++)
    {
      PlateauNode point = plateau_time_node (time);
      PlateauNode own[] = { point, point - 1, point + 1 };

      for (gsize i = 0; i < G_N_ELEMENTS (own); i++)
        if (result->graph->kinds[own[i]] != PLATEAU_NODE_NONE)
          part_of[nodes[n++] = own[i]] = time - 1;
      starts[time] = n;
    }
  unsorted.layout = &layout;
  return plateau_graph_figure_new (&unsorted, no_arcs);
}

PlateauDiagram *
plateau_constraint_diagram_new (const PlateauResult *result,
                                const PlateauExportOptions *options,
                                GError **error)
{
  int n_left_out = 0;
  g_autoptr (GArray) arcs =
      options->blank ? g_array_new (FALSE, FALSE, sizeof (PlateauDrawnArc))
                     : plateau_graph_list_arcs (result, options->all_arcs, G_MAXINT, &n_left_out);
  g_autofree int *indices = g_new0 (int, result->graph->n_nodes + 1);
  g_autoptr (PlateauFigure) figure = NULL;
  PlateauDiagram *self;

  if (n_left_out > 0)
    {
      g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
                   _("The graph has %1$d arcs, and at most %2$d can be exported."),
                      (int) arcs->len + n_left_out, PLATEAU_MAX_DRAWN_ARCS);
      return NULL;
    }

  for (guint i = 0; !options->culprits && i < arcs->len; i++)
    g_array_index (arcs, PlateauDrawnArc, i).removed = FALSE;
  figure = options->blank ? draw_blank (result, arcs) : plateau_graph_figure_new (result, arcs);
  self = plateau_diagram_new (figure);
  add_nodes (self, result->graph, options->format != PLATEAU_FORMAT_DOT, indices);

  for (guint i = 0; i < arcs->len; i++)
    {
      const PlateauDrawnArc *drawn = &g_array_index (arcs, PlateauDrawnArc, i);
      PlateauPen pen = { .stroke = drawn->removed ? PLATEAU_INK_BAD : PLATEAU_INK_DIM,
                         .dashed = drawn->removed };

      plateau_diagram_add_arc (
          self, indices[drawn->arc.before], indices[drawn->arc.after], NULL, pen,
          options->format == PLATEAU_FORMAT_LATEX ? measure_bend (self, drawn->arc, indices) : 0);
    }
  return self;
}
