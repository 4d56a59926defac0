#include "plateau-diagram.h"

#include <math.h>

#define CUT_CLEARANCE 7
#define MAX_ARC_PIECES 30000 /* a band draws every arc that runs through it */

PlateauDiagram *
plateau_diagram_new (const PlateauFigure *figure)
{
  PlateauDiagram *self = g_new0 (PlateauDiagram, 1);

  self->figure = figure != NULL ? plateau_figure_ref (figure) : NULL;
  self->nodes = g_array_new (FALSE, FALSE, sizeof (PlateauDiagramNode));
  self->arcs = g_array_new (FALSE, FALSE, sizeof (PlateauDiagramArc));
  self->captions = g_array_new (FALSE, FALSE, sizeof (PlateauDiagramCaption));
  self->strings = g_string_chunk_new (1024);
  return self;
}

PlateauDiagram *
plateau_diagram_new_from_ring (const PlateauRing *ring)
{
  g_autoptr (PlateauFigure) figure = plateau_ring_draw (ring);
  PlateauDiagram *self = plateau_diagram_new (figure);

  for (guint i = 0; i < ring->nodes->len; i++)
    {
      guint number = g_array_index (ring->nodes, PlateauRingNode, i).number;
      g_autofree char *name = g_strdup_printf ("T%u", number);
      g_autofree char *markup = g_strdup_printf ("<i>T</i><sub>%u</sub>", number);

      plateau_diagram_add_node (self, name, markup, plateau_ring_get_ink (ring, i), TRUE,
                                plateau_ring_get_box (ring, figure, i));
    }
  for (guint i = 0; i < ring->arcs->len; i++)
    {
      const PlateauRingArc *arc = plateau_ring_get_arc (ring, i);

      plateau_diagram_add_arc (self, arc->from, arc->to, arc->label,
                               plateau_ring_get_pen (ring, arc), plateau_ring_get_bend (ring, arc));
      g_array_index (self->arcs, PlateauDiagramArc, i).label_at =
          plateau_rect_get_center (g_array_index (figure->targets, PlateauTarget, i).box);
    }
  return self;
}

void
plateau_diagram_free (PlateauDiagram *self)
{
  g_clear_pointer (&self->figure, plateau_figure_unref);
  g_array_unref (self->nodes);
  g_array_unref (self->arcs);
  g_array_unref (self->captions);
  g_string_chunk_free (self->strings);
  g_free (self);
}

static char *
keep (PlateauDiagram *self, const char *text)
{
  return text != NULL ? g_string_chunk_insert (self->strings, text) : NULL;
}

int
plateau_diagram_add_node (PlateauDiagram *self,
                          const char *name,
                          const char *markup,
                          PlateauInk ink,
                          gboolean round,
                          PlateauRect box)
{
  PlateauDiagramNode node = { keep (self, name), keep (self, markup), ink, round, box };

  g_array_append_val (self->nodes, node);
  return self->nodes->len - 1;
}

void
plateau_diagram_add_arc (
    PlateauDiagram *self, int from, int to, const char *label, PlateauPen pen, double bend)
{
  PlateauDiagramArc arc = { from, to, keep (self, label), pen, bend };

  g_array_append_val (self->arcs, arc);
}

void
plateau_diagram_add_caption (PlateauDiagram *self, const char *markup, PlateauPoint point)
{
  PlateauDiagramCaption caption = { keep (self, markup), point };

  g_array_append_val (self->captions, caption);
}

gboolean
plateau_diagram_arc_touches (const PlateauDiagram *self,
                             const PlateauDiagramArc *arc,
                             double left,
                             double right)
{
  double a = g_array_index (self->nodes, PlateauDiagramNode, arc->from).box.x;
  double b = g_array_index (self->nodes, PlateauDiagramNode, arc->to).box.x;

  return fmin (a, b) < right && fmax (a, b) >= left;
}

/* The nearest place to @x, in the direction of @step, that is clear of every node. */
static double
find_clearing (const PlateauDiagram *self, double x, int step)
{
  for (gboolean moved = TRUE; moved;)
    {
      moved = FALSE;
      for (guint i = 0; i < self->nodes->len; i++)
        {
          PlateauRect box = plateau_rect_grow (
              g_array_index (self->nodes, PlateauDiagramNode, i).box, CUT_CLEARANCE);

          if (x > box.x && x < box.x + box.width)
            {
              x = step < 0 ? box.x : box.x + box.width;
              moved = TRUE;
            }
        }
    }
  return x;
}

GArray *
plateau_diagram_cut (const PlateauDiagram *self, double width)
{
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (double));
  double left = self->figure->frozen_width;
  double end = self->figure->width;
  double room = width > 0 && left > 0 ? fmax (width - left, 100) : end;
  int n_pieces = 0;

  g_array_append_val (edges, left);
  while (end - left > room && n_pieces <= MAX_ARC_PIECES)
    {
      double right = find_clearing (self, left + (end - left) / ceil ((end - left) / room), 1);

      if (right - left > room && find_clearing (self, left + room, -1) > left + 2 * CUT_CLEARANCE)
        right = find_clearing (self, left + room, -1);
      if (right >= end - 2 * CUT_CLEARANCE)
        break;
      for (guint i = 0; i < self->arcs->len; i++)
        n_pieces += plateau_diagram_arc_touches (
            self, &g_array_index (self->arcs, PlateauDiagramArc, i), left, right);
      left = right;
      g_array_append_val (edges, left);
    }
  if (n_pieces > MAX_ARC_PIECES)
    g_array_set_size (edges, 1);
  return g_array_append_val (edges, end);
}

/* In a label, Graphviz reads both backslash sequences and XML entities. */
static void
append_quoted (GString *dot, const char *text)
{
  g_string_append_c (dot, '"');
  for (const char *p = text; *p != '\0'; p++)
    if (*p == '&')
      g_string_append (dot, "&amp;");
    else if (*p == '\n')
      g_string_append (dot, "\\n");
    else
      g_string_append_printf (dot, "%s%c", *p == '"' || *p == '\\' ? "\\" : "", *p);
  g_string_append_c (dot, '"');
}

static void
append_node (GString *dot, const PlateauDiagramNode *node, PlateauTheme theme)
{
  g_autoptr (GString) label = g_string_new (node->markup);

  g_string_replace (label, "\\", "\\\\", 0);
  g_string_append (dot, "  ");
  append_quoted (dot, node->name);
  g_string_append_printf (dot, " [label=<%s>%s", label->str, node->round ? ", shape=circle" : "");
  if (node->ink != PLATEAU_INK_TEXT)
    g_string_append_printf (dot, ", color=\"#%1$06x\", fontcolor=\"#%1$06x\"",
                            plateau_theme_get_colors (theme).rgb[node->ink]);
  g_string_append (dot, "];\n");
}

static void
append_arc (GString *dot,
            const PlateauDiagram *self,
            const PlateauDiagramArc *arc,
            PlateauTheme theme)
{
  g_string_append (dot, "  ");
  append_quoted (dot, g_array_index (self->nodes, PlateauDiagramNode, arc->from).name);
  g_string_append (dot, " -> ");
  append_quoted (dot, g_array_index (self->nodes, PlateauDiagramNode, arc->to).name);
  if (arc->label != NULL)
    {
      append_quoted (g_string_append (dot, " [label="), arc->label);
      g_string_append_c (dot, ']');
    }
  if (arc->pen.stroke == PLATEAU_INK_BAD)
    g_string_append_printf (dot, " [color=\"#%06x\", penwidth=2]",
                            plateau_theme_get_colors (theme).rgb[PLATEAU_INK_BAD]);
  if (arc->pen.dashed)
    g_string_append (dot, " [style=dashed, constraint=false]");
  g_string_append (dot, ";\n");
}

char *
plateau_diagram_to_dot (const PlateauDiagram *self, const char *caption, PlateauTheme theme)
{
  GString *dot =
      g_string_new ("digraph plateau {\n"
                    "  rankdir=LR;\n"
                    "  node [shape=box, style=rounded, width=0.4, height=0.4, margin=0.04];\n");

  if (theme == PLATEAU_THEME_DARK || theme == PLATEAU_THEME_DARK_MONOCHROME)
    g_string_append_printf (dot,
                            "  bgcolor=\"#%1$06x\"; fontcolor=\"#%2$06x\";\n"
                            "  node [color=\"#%2$06x\", fontcolor=\"#%2$06x\"];\n"
                            "  edge [color=\"#%2$06x\", fontcolor=\"#%2$06x\"];\n",
                            plateau_theme_get_colors (theme).rgb[PLATEAU_INK_PAPER],
                            plateau_theme_get_colors (theme).rgb[PLATEAU_INK_TEXT]);
  if (caption != NULL)
    {
      append_quoted (g_string_append (dot, "  labelloc=t;\n  label="), caption);
      g_string_append (dot, ";\n");
    }
  g_string_append_c (dot, '\n');
  for (guint i = 0; i < self->nodes->len; i++)
    append_node (dot, &g_array_index (self->nodes, PlateauDiagramNode, i), theme);
  g_string_append_c (dot, '\n');
  for (guint i = 0; i < self->arcs->len; i++)
    append_arc (dot, self, &g_array_index (self->arcs, PlateauDiagramArc, i), theme);
  return g_string_free (g_string_append (dot, "}\n"), FALSE);
}
