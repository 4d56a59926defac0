/* A diagram as TikZ, with each node where the figure has it. */

#include "plateau-latex-private.h"

#include <math.h>

#define EMS_PER_PIXEL 0.06
#define SMALL_NODE 26 /* pixels; lower nodes have smaller labels */
#define MAX_BEND 75

/* "SL1(z)[8]" becomes (SL1-z-8), as TikZ gives meaning to most signs. */
static void
add_reference (GString *out, const PlateauDiagram *diagram, int index)
{
  const char *name = g_array_index (diagram->nodes, PlateauDiagramNode, index).name;

  g_string_append_c (out, '(');
  for (const char *p = name; *p != '\0'; p++)
    if (g_ascii_isalnum (*p))
      g_string_append_printf (out, "%s%c", p > name && !g_ascii_isalnum (p[-1]) ? "-" : "", *p);
  g_string_append_c (out, ')');
}

static void
add_label_at (PlateauLatex *self, PlateauPoint point, const char *markup)
{
  g_string_append_printf (self->body, " at (%d,%d) {", (int) round (point.x),
                          (int) round (point.y));
  plateau_latex_add_markup (self, self->body, markup);
  g_string_append (self->body, "};\n");
}

static void
add_node (PlateauLatex *self, const PlateauDiagram *diagram, int index)
{
  const PlateauDiagramNode *node = &g_array_index (diagram->nodes, PlateauDiagramNode, index);

  g_string_append_printf (self->body, "  \\node[plateau %s", node->round ? "disc" : "box");
  if (node->ink != PLATEAU_INK_TEXT)
    g_string_append_printf (self->body, ", draw=%1$s, text=%1$s",
                            plateau_latex_use_ink (self, node->ink));
  if (*node->markup == '\0')
    {
      /* A frame around other things. */
      plateau_latex_add_number (g_string_append (self->body, ", fill=none, minimum width="),
                                node->box.width * EMS_PER_PIXEL, "em");
      plateau_latex_add_number (g_string_append (self->body, ", minimum height="),
                                node->box.height * EMS_PER_PIXEL, "em");
    }
  add_reference (g_string_append (self->body, "] "), diagram, index);
  add_label_at (self, plateau_rect_get_center (node->box), node->markup);
}

/* TikZ bends by an angle, and its curve then strays from the chord by 0.29 × length × sine. */
static int
get_angle (const PlateauDiagram *diagram, const PlateauDiagramArc *arc)
{
  PlateauPoint a =
      plateau_rect_get_center (g_array_index (diagram->nodes, PlateauDiagramNode, arc->from).box);
  PlateauPoint b =
      plateau_rect_get_center (g_array_index (diagram->nodes, PlateauDiagramNode, arc->to).box);
  double sine = arc->bend / (0.29 * MAX (1, hypot (b.x - a.x, b.y - a.y)));
  int angle = (int) round (asin (CLAMP (sine, -1, 1)) * 180 / G_PI);

  return CLAMP (angle, -MAX_BEND, MAX_BEND);
}

static void
add_arc (PlateauLatex *self, const PlateauDiagram *diagram, const PlateauDiagramArc *arc)
{
  int angle = get_angle (diagram, arc);
  GString *out = self->body;

  g_string_append (out, "    \\draw[plateau arc");
  if (arc->pen.stroke != PLATEAU_INK_DIM && arc->pen.stroke != PLATEAU_INK_TEXT)
    g_string_append_printf (out, ", %s, thick", plateau_latex_use_ink (self, arc->pen.stroke));
  add_reference (g_string_append (out, arc->pen.dashed ? ", dashed] " : "] "), diagram, arc->from);
  if (angle == 0)
    g_string_append (out, " -- ");
  else
    g_string_append_printf (out, " to[bend %s=%d] ", angle > 0 ? "left" : "right", ABS (angle));
  if (arc->label != NULL)
    {
      plateau_latex_add_text (self, g_string_append (out, "node[plateau label] {"), arc->label);
      g_string_append (out, "} ");
    }
  add_reference (out, diagram, arc->to);
  g_string_append (out, ";\n");
}

void
plateau_latex_add_diagram (PlateauLatex *self, const PlateauDiagram *diagram)
{
  const PlateauDiagramNode *first = (PlateauDiagramNode *) diagram->nodes->data;
  double size = diagram->nodes->len > 0 && *first->markup != '\0' ? first->box.height : SMALL_NODE;

  self->needs |= PLATEAU_NEEDS_GRAPH_STYLES;
  self->graph_width = MAX (self->graph_width, diagram->figure->width * EMS_PER_PIXEL + 1);
  self->n_cells += diagram->nodes->len + diagram->arcs->len;

  plateau_latex_begin_box (self, 0);
  g_string_append (self->body,
                   "\\begin{tikzpicture}[x=" G_STRINGIFY (EMS_PER_PIXEL) "em, y=-" G_STRINGIFY (
                       EMS_PER_PIXEL) "em, plateau node/.append style={minimum size=");
  plateau_latex_add_number (self->body, size * EMS_PER_PIXEL,
                            size < SMALL_NODE ? "em, font=\\scriptsize}]\n" : "em}]\n");
  for (guint i = 0; i < diagram->captions->len; i++)
    {
      const PlateauDiagramCaption *caption =
          &g_array_index (diagram->captions, PlateauDiagramCaption, i);

      g_string_append (self->body, "  \\node[left, inner sep=0pt, font=\\footnotesize]");
      add_label_at (self, caption->point, caption->markup);
    }
  for (guint i = 0; i < diagram->nodes->len; i++)
    add_node (self, diagram, i);
  g_string_append (self->body, "  \\begin{scope}[on background layer]\n");
  for (guint i = 0; i < diagram->arcs->len; i++)
    add_arc (self, diagram, &g_array_index (diagram->arcs, PlateauDiagramArc, i));
  g_string_append (self->body, "  \\end{scope}\n\\end{tikzpicture}\n");
  plateau_latex_end_box (self, diagram->figure->height * EMS_PER_PIXEL);
}
