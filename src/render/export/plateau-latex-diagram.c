/* A diagram as TikZ, with each node where the figure has it. */

#include "plateau-latex-private.h"

#include <math.h>

#define EMS_PER_PIXEL 0.06
#define LANE_EMS_PER_PIXEL 0.05 /* lanes are set closer, so that two bands fit on a slide */
#define SMALL_NODE 26           /* pixels; lower nodes have smaller labels */
#define MAX_BEND 75
#define MIN_SCALE 0.85       /* a graph shrinks this far before it wraps */
#define MAX_COORDINATE 15000 /* TeX counts up to 16383 */

/* The stretch of the figure that one picture shows. */
typedef struct
{
  double left;
  double right;
  gboolean is_cut;
} Band;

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

static PlateauPoint
get_center (const PlateauDiagram *diagram, int node)
{
  return plateau_rect_get_center (g_array_index (diagram->nodes, PlateauDiagramNode, node).box);
}

/* TikZ bends by an angle, and its curve then strays from the chord by 0.29 × length × sine. */
static int
get_angle (const PlateauDiagram *diagram, const PlateauDiagramArc *arc)
{
  PlateauPoint a = get_center (diagram, arc->from);
  PlateauPoint b = get_center (diagram, arc->to);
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
  add_reference (out, diagram, arc->to);
  g_string_append (out, ";\n");
}

/* It goes where the figure found room for it, over all arcs. */
static void
add_arc_label (PlateauLatex *self, const PlateauDiagramArc *arc)
{
  g_autofree char *markup = arc->label != NULL ? g_markup_escape_text (arc->label, -1) : NULL;

  if (markup == NULL)
    return;
  g_string_append (self->body, "  \\node[plateau label");
  if (arc->pen.stroke == PLATEAU_INK_BAD)
    g_string_append_printf (self->body, ", text=%s", plateau_latex_use_ink (self, PLATEAU_INK_BAD));
  g_string_append_c (self->body, ']');
  add_label_at (self, arc->label_at, markup);
}

static gboolean
is_in_band (const PlateauDiagram *diagram, int node, Band band)
{
  return !band.is_cut ||
         (get_center (diagram, node).x >= band.left && get_center (diagram, node).x < band.right);
}

/* An arc to a node of another band heads for where that node would be. */
static void
add_far_end (PlateauLatex *self, const PlateauDiagram *diagram, int node, gboolean *placed)
{
  if (placed[node])
    return;
  placed[node] = TRUE;
  add_reference (g_string_append (self->body, "    \\coordinate "), diagram, node);
  g_string_append_printf (self->body, " at (%d,%d);\n", (int) round (get_center (diagram, node).x),
                          (int) round (get_center (diagram, node).y));
}

static void
add_contents (PlateauLatex *self, const PlateauDiagram *diagram, Band band)
{
  g_autofree gboolean *placed = g_new0 (gboolean, diagram->nodes->len + 1);

  for (guint i = 0; i < diagram->nodes->len; i++)
    if (is_in_band (diagram, i, band))
      {
        add_node (self, diagram, i);
        placed[i] = TRUE;
        self->n_cells++;
      }

  g_string_append (self->body, "  \\begin{scope}[on background layer]\n");
  if (band.is_cut)
    g_string_append_printf (self->body, "    \\clip (%d,0) rectangle (%d,%d);\n", (int) band.left,
                            (int) band.right, (int) diagram->figure->height);
  for (guint i = 0; i < diagram->arcs->len; i++)
    {
      const PlateauDiagramArc *arc = &g_array_index (diagram->arcs, PlateauDiagramArc, i);

      if (band.is_cut && !plateau_diagram_arc_touches (diagram, arc, band.left, band.right))
        continue;
      add_far_end (self, diagram, arc->from, placed);
      add_far_end (self, diagram, arc->to, placed);
      add_arc (self, diagram, arc);
      self->n_cells++;
    }
  g_string_append (self->body, "  \\end{scope}\n");
  for (guint i = 0; i < diagram->arcs->len; i++)
    add_arc_label (self, &g_array_index (diagram->arcs, PlateauDiagramArc, i));
}

static void
add_band (PlateauLatex *self, const PlateauDiagram *diagram, Band band, double padding)
{
  const PlateauDiagramNode *first = (PlateauDiagramNode *) diagram->nodes->data;
  double size = diagram->nodes->len > 0 && *first->markup != '\0' ? first->box.height : SMALL_NODE;

  plateau_latex_begin_box (self, padding * EMS_PER_PIXEL);
  plateau_latex_add_number (g_string_append (self->body, "\\begin{tikzpicture}[x="), EMS_PER_PIXEL,
                            "em, y=");
  plateau_latex_add_number (
      self->body, diagram->figure->frozen_width > 0 ? -LANE_EMS_PER_PIXEL : -EMS_PER_PIXEL,
      "em, plateau node/.append style={minimum size=");
  plateau_latex_add_number (self->body, size * EMS_PER_PIXEL,
                            size < SMALL_NODE ? "em, font=\\scriptsize}]\n" : "em}]\n");
  for (guint i = 0; i < diagram->captions->len; i++)
    {
      PlateauDiagramCaption caption = g_array_index (diagram->captions, PlateauDiagramCaption, i);

      caption.point.x += band.left - diagram->figure->frozen_width;
      g_string_append (self->body, "  \\node[left, inner sep=0pt, font=\\footnotesize]");
      add_label_at (self, caption.point, caption.markup);
    }
  add_contents (self, diagram, band);
  g_string_append (self->body, "\\end{tikzpicture}\n");
  plateau_latex_end_box (self, diagram->figure->height * EMS_PER_PIXEL);
}

void
plateau_latex_add_diagram (PlateauLatex *self, const PlateauDiagram *diagram)
{
  g_autoptr (GArray) cuts = plateau_diagram_cut (
      diagram, self->graphs_wrap ? self->width / EMS_PER_PIXEL / MIN_SCALE : 0);
  const double *edges = (double *) cuts->data;
  double widest = 0;

  for (guint i = 0; i + 1 < cuts->len; i++)
    widest = fmax (widest, edges[i + 1] - edges[i]);
  self->needs |= PLATEAU_NEEDS_GRAPH_STYLES;
  self->graph_width =
      fmax (self->graph_width, (diagram->figure->frozen_width + widest) * EMS_PER_PIXEL + 1);
  self->overflows |= fmax (diagram->figure->width, diagram->figure->height) > MAX_COORDINATE;

  for (guint i = 0; i + 1 < cuts->len; i++)
    {
      if (i > 0)
        g_string_append (self->body, "\\medskip\n\n");
      add_band (self, diagram, (Band){ edges[i], edges[i + 1], cuts->len > 2 },
                widest - (edges[i + 1] - edges[i]));
    }
}
