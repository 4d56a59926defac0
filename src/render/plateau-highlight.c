#include "plateau-highlight.h"

#include "plateau-glyph.h"
#include "plateau-graph-figure.h"
#include "plateau-link.h"

void
plateau_highlight_targets (PlateauFigure *overlay,
                           const PlateauFigure *figure,
                           const int *ids,
                           int n_ids)
{
  PlateauPen pen = {
    .stroke = PLATEAU_INK_ACCENT, .fill = PLATEAU_INK_ACCENT, .width = 1.6, .tint = 0.14
  };
  g_autoptr (GHashTable) wanted = g_hash_table_new (NULL, NULL);

  for (int i = 0; i < n_ids; i++)
    g_hash_table_add (wanted, GINT_TO_POINTER (ids[i]));

  for (guint i = 0; n_ids > 0 && i < figure->targets->len; i++)
    {
      const PlateauTarget *target = &g_array_index (figure->targets, PlateauTarget, i);

      if (g_hash_table_contains (wanted, GINT_TO_POINTER (target->id)))
        plateau_figure_add_box (overlay, pen, plateau_rect_grow (target->box, 1.5), 7);
    }
}

/* The badges of the arrows before it are in the way as much as the table's own marks. */
static double
route_past_badges (const PlateauFigure *figure,
                   const PlateauFigure *overlay,
                   PlateauRect from,
                   PlateauRect to)
{
  g_autoptr (PlateauFigure) obstacles = plateau_figure_new ();

  obstacles->width = figure->width;
  obstacles->height = figure->height;
  obstacles->frozen_width = figure->frozen_width;
  g_array_append_vals (obstacles->targets, figure->targets->data, figure->targets->len);
  g_array_append_vals (obstacles->targets, overlay->targets->data, overlay->targets->len);
  return plateau_link_route (obstacles, from, to, 18);
}

void
plateau_highlight_arc (PlateauFigure *overlay,
                       const PlateauFigure *figure,
                       gboolean is_graph,
                       PlateauInequality arc,
                       gboolean removed,
                       int number)
{
  const PlateauTarget *from = plateau_figure_find_target (figure, arc.before);
  const PlateauTarget *to = plateau_figure_find_target (figure, arc.after);
  PlateauPen pen = { .stroke = removed ? PLATEAU_INK_BAD : PLATEAU_INK_ACCENT,
                     .width = is_graph ? 2.2 : 1.7,
                     .dashed = removed };
  PlateauPoint spot;
  double bend;

  if (from == NULL || to == NULL)
    return;
  if (is_graph)
    {
      plateau_graph_figure_trace (figure, overlay, arc, pen);
      return;
    }

  /* Neighbours leave no room for an arrow between them, so it leaps. In a row it goes
   * under them on its way forward, and over them on its way back. */
  if (from->box.y < to->box.y + 8 && to->box.y < from->box.y + 8)
    bend = -23;

  else
    bend = route_past_badges (figure, overlay, from->box, to->box);
  plateau_link_add (overlay, pen, from->box, to->box, bend);

  if (number == 0)
    return;
  /* A badge would hide a short arrow, so it goes on the outside of the bow. */
  if (plateau_rect_touches (plateau_rect_grow (from->box, 24), to->box))
    bend += bend < 0 ? -7 : 7;
  spot = plateau_link_find_spot (figure, overlay, from->box, to->box, bend);
  plateau_glyph_add_badge (overlay, pen.stroke, number, spot);
  plateau_figure_add_target (overlay, number,
                             plateau_rect_grow ((PlateauRect){ spot.x, spot.y, 0, 0 }, 8));
}

void
plateau_highlight_cycle (PlateauFigure *overlay,
                         const PlateauFigure *figure,
                         gboolean is_graph,
                         const PlateauCycle *cycle,
                         gboolean removed)
{
  for (int i = 0; i < cycle->length; i++)
    if (i < PLATEAU_MAX_SHOWN_ARCS - 1 || i == cycle->length - 1)
      plateau_highlight_arc (overlay, figure, is_graph, plateau_cycle_get_told_arc (cycle, i),
                             removed && i == cycle->length - 1, is_graph ? 0 : i + 1);
}

void
plateau_highlight_range (PlateauFigure *overlay,
                         const PlateauTableMetrics *metrics,
                         const PlateauResult *result,
                         PlateauNode node)
{
  const GArray *times = metrics->grid->times;
  int row = plateau_graph_get_operation (result->graph, node)->resource;
  double left = metrics->edges[0];
  double right = metrics->edges[times->len];

  for (guint c = 0; c < times->len; c++)
    {
      int time = g_array_index (times, int, c);
      double middle = (metrics->edges[c] + metrics->edges[c + 1]) / 2;

      if (time != 0 && time == result->layout->after_time[node])
        left = middle + 11;
      if (time != 0 && time == result->layout->before_time[node])
        right = middle - 11;
    }
  plateau_figure_add_box (overlay, (PlateauPen){ .fill = PLATEAU_INK_ACCENT, .tint = 0.17 },
                          (PlateauRect){ left, metrics->row_edges[row] + 2, right - left,
                                         PLATEAU_TABLE_ROW_HEIGHT - 5 },
                          5);
}
