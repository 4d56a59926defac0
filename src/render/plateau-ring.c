#include "plateau-ring.h"

#include "plateau-link.h"

#include <math.h>

#define NODE_HEIGHT 32
#define MARGIN 10
#define SPACING 100 /* between neighbours on the circle, before it is stretched sideways */

#define COMPACT_NODE_HEIGHT 26
#define COMPACT_NODES 6 /* so many fit between centres that lie this far apart: */
#define COMPACT_WIDTH 240
#define COMPACT_HEIGHT 122
#define COMPACT_LABEL 40 /* a wider label stretches the ring */

static void
clear_arc (gpointer arc)
{
  g_free (((PlateauRingArc *) arc)->label);
}

PlateauRing *
plateau_ring_new (void)
{
  PlateauRing *self = g_new0 (PlateauRing, 1);

  self->nodes = g_array_new (FALSE, FALSE, sizeof (PlateauRingNode));
  self->arcs = g_array_new (FALSE, FALSE, sizeof (PlateauRingArc));
  g_array_set_clear_func (self->arcs, clear_arc);
  return self;
}

void
plateau_ring_free (PlateauRing *self)
{
  g_array_unref (self->nodes);
  g_array_unref (self->arcs);
  g_free (self);
}

static char *
name_node (const PlateauRing *self, guint index)
{
  return g_strdup_printf ("T%u", g_array_index (self->nodes, PlateauRingNode, index).number);
}

static double
measure_node (const PlateauRing *self, guint index)
{
  g_autofree char *name = name_node (self, index);

  return MAX (NODE_HEIGHT + 4, plateau_font_measure (PLATEAU_FONT_BOLD, name) + 16);
}

static double
measure_label (const PlateauRingArc *arc)
{
  return arc->label != NULL ? plateau_font_measure (PLATEAU_FONT_MATH, arc->label) + 6 : 14;
}

/* Where node @index of @n lies on a circle of radius 1. */
static PlateauPoint
get_direction (guint index, guint n)
{
  double angle = G_PI / 2 + G_PI / n - 2 * G_PI * index / n;

  return (PlateauPoint){ cos (angle), -sin (angle) };
}

static PlateauPoint
get_radii (guint n, double node, double label)
{
  double radius = n < 2 ? 0 : MAX (62, SPACING / (2 * sin (G_PI / n)));

  return (PlateauPoint){ radius * MAX (1.5, (node + label + 70) / SPACING), radius };
}

static PlateauPoint
get_compact_radii (guint n, double label)
{
  double growth = MAX (1, (double) n / COMPACT_NODES);
  double width =
      (n < 5 ? 0.7 : 1) * COMPACT_WIDTH + (n < 5 ? 1 : 2) * MAX (0, label - COMPACT_LABEL);
  double right = 0, top = 0, bottom = 0;

  for (guint i = 0; i < n; i++)
    {
      right = MAX (right, get_direction (i, n).x);
      top = MIN (top, get_direction (i, n).y);
      bottom = MAX (bottom, get_direction (i, n).y);
    }
  return (PlateauPoint){ n < 2 ? 0 : growth * width / (2 * right),
                         n < 3 ? 0 : growth * COMPACT_HEIGHT / (bottom - top) };
}

/* Returns the boxes of the nodes, and gives @figure its size. */
static PlateauRect *
place_nodes (const PlateauRing *self, PlateauFigure *figure)
{
  guint n = self->nodes->len;
  gboolean is_compact = self->compact_label_width > 0;
  PlateauRect *boxes = g_new0 (PlateauRect, n + 1);
  double node = 0, label = self->compact_label_width, top = 0, left = 0;
  PlateauPoint radii, margin;

  for (guint i = 0; i < n; i++)
    node = MAX (node, measure_node (self, i));
  for (guint i = 0; i < self->arcs->len && !is_compact; i++)
    label = MAX (label, measure_label (plateau_ring_get_arc (self, i)));
  radii = is_compact ? get_compact_radii (n, label) : get_radii (n, node, label);
  margin = is_compact ? (PlateauPoint){ label / 2, MARGIN + 1 }
                      : (PlateauPoint){ MARGIN + label / 2, MARGIN + 4 };

  for (guint i = 0; i < n; i++)
    {
      PlateauPoint direction = get_direction (i, n);
      double width = measure_node (self, i);

      boxes[i] = (PlateauRect){ radii.x * direction.x - width / 2, radii.y * direction.y, width,
                                is_compact ? COMPACT_NODE_HEIGHT : NODE_HEIGHT };
      left = MIN (left, boxes[i].x);
      top = i == 0 ? boxes[i].y : MIN (top, boxes[i].y);
    }
  for (guint i = 0; i < n; i++)
    {
      boxes[i].x += margin.x - left;
      boxes[i].y += margin.y - top;
      figure->width = MAX (figure->width, boxes[i].x + boxes[i].width + margin.x);
      figure->height = MAX (figure->height, boxes[i].y + boxes[i].height + margin.y);
    }
  return boxes;
}

double
plateau_ring_get_bend (const PlateauRing *self, const PlateauRingArc *arc)
{
  for (guint i = 0; i < self->arcs->len; i++)
    if (plateau_ring_get_arc (self, i)->from == arc->to &&
        plateau_ring_get_arc (self, i)->to == arc->from)
      return 13;
  return 0;
}

PlateauPen
plateau_ring_get_pen (const PlateauRing *self, const PlateauRingArc *arc)
{
  double width = self->arcs->len > 2 * PLATEAU_MAX_LABELLED_ARCS ? 0.5 : 1.2;

  return (PlateauPen){ .stroke = arc->is_faulty ? PLATEAU_INK_BAD : PLATEAU_INK_DIM,
                       .width = arc->is_faulty ? 2.8 : width,
                       .dashed = arc->is_dashed };
}

PlateauInk
plateau_ring_get_ink (const PlateauRing *self, guint node)
{
  const PlateauRingNode *found = &g_array_index (self->nodes, PlateauRingNode, node);

  return found->is_faint ? PLATEAU_INK_FAINT : plateau_ink_for_transaction (found->number);
}

PlateauRect
plateau_ring_get_box (const PlateauRing *self, const PlateauFigure *figure, guint node)
{
  return g_array_index (figure->targets, PlateauTarget, self->arcs->len + node).box;
}

/* The way of an arc, near enough to keep labels off it. */
typedef struct
{
  PlateauRect from;
  PlateauRect to;
  PlateauPoint middle;
  PlateauPoint bulge; /* from the straight way to the middle */
} Route;

/* @shift is the share of the whole way from the middle on. */
static PlateauPoint
follow (const Route *route, double shift)
{
  PlateauPoint a = plateau_rect_get_center (route->from);
  PlateauPoint b = plateau_rect_get_center (route->to);
  double sag = 4 * shift * shift;

  return (PlateauPoint){ route->middle.x + shift * (b.x - a.x) - sag * route->bulge.x,
                         route->middle.y + shift * (b.y - a.y) - sag * route->bulge.y };
}

static gboolean
passes_through (const Route *route, PlateauRect box)
{
  for (int i = -27; i <= 27; i++)
    if (plateau_rect_contains (box, follow (route, i / 60.0).x, follow (route, i / 60.0).y))
      return TRUE;
  return FALSE;
}

/* Slides a label along its arc, from the middle, to where it covers the least. Of @labels, the
 * first
 * @n_placed have their places. */
static PlateauRect
place_label (const PlateauRing *self,
             const Route *routes,
             const PlateauRect *labels,
             guint n_placed,
             guint index)
{
  gboolean is_sparse = self->arcs->len <= PLATEAU_MAX_LABELLED_ARCS;
  double width = measure_label (plateau_ring_get_arc (self, index));
  const Route *route = &routes[index];
  PlateauRect best = { 0 };
  int least = G_MAXINT;

  for (int i = 0; i < (is_sparse ? 25 : 9) && least > 0; i++)
    {
      int steps = i % 2 ? -(i + 1) / 2 : i / 2;
      PlateauPoint at = follow (route, steps * (is_sparse ? 0.03 : 0.07));
      PlateauRect box = { at.x - width / 2, at.y - 8, width, 16 };
      int cost = 12 * (plateau_rect_touches (box, route->from) +
                       plateau_rect_touches (box, plateau_rect_grow (route->to, 9)));

      for (guint j = 0; j < n_placed; j++)
        if (j != index && plateau_rect_touches (plateau_rect_grow (box, 14), labels[j]))
          cost += plateau_rect_touches (plateau_rect_grow (box, 1), labels[j]) ? 20 : 4;
      for (guint j = 0; is_sparse && j < self->arcs->len; j++)
        cost += 3 * (j != index && passes_through (&routes[j], plateau_rect_grow (box, 2)));
      if (cost < least)
        {
          least = cost;
          best = box;
        }
    }
  return best;
}

/* A second round lets the first labels make way for the later ones. */
static PlateauRect *
place_labels (const PlateauRing *self, const Route *routes)
{
  guint n = self->arcs->len;
  PlateauRect *labels = g_new0 (PlateauRect, n + 1);

  for (guint i = 0; i < n; i++)
    labels[i] = place_label (self, routes, labels, i, i);
  for (guint i = 0; i < n && n <= PLATEAU_MAX_LABELLED_ARCS; i++)
    labels[i] = place_label (self, routes, labels, n, i);
  return labels;
}

static Route
add_arc (PlateauFigure *figure,
         const PlateauRing *self,
         const PlateauRingArc *arc,
         const PlateauRect *boxes)
{
  Route route = { boxes[arc->from], boxes[arc->to] };
  PlateauPoint a = plateau_rect_get_center (route.from);
  PlateauPoint b = plateau_rect_get_center (route.to);

  route.middle = plateau_link_add (figure, plateau_ring_get_pen (self, arc), route.from, route.to,
                                   plateau_ring_get_bend (self, arc));
  route.bulge =
      (PlateauPoint){ route.middle.x - (a.x + b.x) / 2, route.middle.y - (a.y + b.y) / 2 };
  return route;
}

static void
add_label (PlateauFigure *figure, const char *label, PlateauRect box, PlateauInk ink)
{
  if (label == NULL)
    return;
  plateau_figure_add_box (figure, (PlateauPen){ .fill = PLATEAU_INK_PAPER }, box, 6);
  plateau_figure_add_text (figure, PLATEAU_FONT_MATH, ink, box.x + box.width / 2, box.y + 12, 0.5,
                           label);
}

static void
add_node (PlateauFigure *figure, const PlateauRing *self, guint index, PlateauRect box)
{
  g_autofree char *name = name_node (self, index);
  PlateauInk ink = plateau_ring_get_ink (self, index);

  plateau_figure_add_box (
      figure, (PlateauPen){ .stroke = ink, .fill = ink, .width = 1.5, .tint = 0.12 }, box, 11);
  plateau_figure_add_text (figure, PLATEAU_FONT_BOLD,
                           ink == PLATEAU_INK_FAINT ? ink : PLATEAU_INK_TEXT, box.x + box.width / 2,
                           box.y + box.height / 2 + 5, 0.5, name);
  plateau_figure_add_target (figure, self->arcs->len + index, box);
}

PlateauFigure *
plateau_ring_draw (const PlateauRing *self)
{
  guint n_arcs = self->arcs->len;
  PlateauFigure *figure = plateau_figure_new ();
  g_autofree PlateauRect *boxes = place_nodes (self, figure);
  g_autofree Route *routes = g_new0 (Route, n_arcs + 1);
  g_autofree PlateauRect *labels = NULL;

  for (guint i = 0; i < n_arcs; i++)
    routes[i] = add_arc (figure, self, plateau_ring_get_arc (self, i), boxes);
  labels = place_labels (self, routes);
  for (guint i = 0; i < n_arcs; i++)
    {
      const PlateauRingArc *arc = plateau_ring_get_arc (self, i);

      plateau_figure_add_target (figure, i, labels[i]);
      add_label (figure, arc->label, labels[i],
                 arc->is_faulty ? PLATEAU_INK_BAD : PLATEAU_INK_TEXT);
    }
  for (guint i = 0; i < self->nodes->len; i++)
    add_node (figure, self, i, boxes[i]);
  return figure;
}

void
plateau_ring_trace (const PlateauRing *self,
                    const PlateauFigure *figure,
                    PlateauFigure *overlay,
                    guint index)
{
  const PlateauRingArc *arc = plateau_ring_get_arc (self, index);
  PlateauPen pen = { .stroke = PLATEAU_INK_ACCENT, .width = 3.2, .dashed = arc->is_dashed };

  plateau_link_add (overlay, pen, plateau_ring_get_box (self, figure, arc->from),
                    plateau_ring_get_box (self, figure, arc->to),
                    plateau_ring_get_bend (self, arc));
  add_label (overlay, arc->label, g_array_index (figure->targets, PlateauTarget, index).box,
             PLATEAU_INK_ACCENT);
}
