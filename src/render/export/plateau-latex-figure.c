/* Any figure as TikZ, shape by shape. */

#include "plateau-figure-private.h"
#include "plateau-latex-private.h"

#include <math.h>

#define MAX_COORDINATE 15000 /* TeX counts up to 16383 */
#define MIN_SQUEEZED_CHARS 5
#define SLACK 4         /* pixels */
#define SERIF_SCALE 0.9 /* Computer Modern is wider than the serif of the images */

static const char *const font_commands[PLATEAU_N_FONTS] = {
  [PLATEAU_FONT_TEXT] = "\\sffamily",
  [PLATEAU_FONT_SMALL] = "\\sffamily",
  [PLATEAU_FONT_BOLD] = "\\sffamily\\bfseries",
  [PLATEAU_FONT_TITLE] = "\\sffamily\\bfseries",
  [PLATEAU_FONT_BADGE] = "\\sffamily\\bfseries",
  [PLATEAU_FONT_MATH] = "\\rmfamily\\itshape",
  [PLATEAU_FONT_UPRIGHT] = "\\rmfamily",
  [PLATEAU_FONT_SCRIPT] = "\\rmfamily",
};

/* Writes the shapes of one figure. */
typedef struct
{
  PlateauLatex *latex;
  PlateauPoint origin;
  double scale;
} Writer;

static void
add_point (GString *out, const char *before, PlateauPoint point)
{
  g_string_append_printf (out, "%s(", before);
  plateau_latex_add_number (out, round (10 * point.x) / 10, ",");
  plateau_latex_add_number (out, round (10 * point.y) / 10, ")");
}

static void
add_place (const Writer *self, const char *before, PlateauPoint point)
{
  add_point (self->latex->body, before,
             (PlateauPoint){ self->origin.x + self->scale * point.x,
                             self->origin.y + self->scale * point.y });
}

static void
add_length (GString *out, const char *key, double pixels)
{
  g_string_append_printf (out, ", %s=", key);
  plateau_latex_add_number (out, pixels * PLATEAU_FIGURE_EMS_PER_PIXEL, "em");
}

/* Words that come out larger in the document's font are squeezed into the room that the figure has
 * for them. Returns how many groups it has opened. */
static int
begin_room (GString *out, const PlateauShape *shape, PangoLayout *layout, double ems_per_pixel)
{
  int width, height;

  pango_layout_get_size (layout, &width, &height);
  if (pango_layout_get_line_count (layout) > 1)
    {
      plateau_latex_add_number (g_string_append (out, "\\adjustbox{max totalheight="),
                                pango_units_to_double (height) * ems_per_pixel, "em}{\\parbox[t]{");
      plateau_latex_add_number (out, shape->size * ems_per_pixel, "em}{\\raggedright");
      return 2;
    }
  if (pango_layout_get_character_count (layout) < MIN_SQUEEZED_CHARS)
    return 0;
  plateau_latex_add_number (g_string_append (out, "\\resizebox{\\ifdim\\width>"),
                            (pango_units_to_double (width) + SLACK) * ems_per_pixel, "em ");
  plateau_latex_add_number (out, (pango_units_to_double (width) + SLACK) * ems_per_pixel,
                            "em\\else\\width\\fi}{\\height}{");
  return 1;
}

/* TeX's fonts have other widths, so a line keeps the point that it was aligned on. A piece of a
 * formula is centred in its place. */
static void
add_text (const Writer *self, const PlateauShape *shape, PlateauPoint at)
{
  GString *out = self->latex->body;
  gboolean is_serif = shape->font >= PLATEAU_FONT_MATH;
  double scale = plateau_font_get_size (shape->font) * PLATEAU_FIGURE_EMS_PER_PIXEL *
                 (is_serif ? SERIF_SCALE : 1);
  double align = is_serif && shape->align == 0 ? 0.5 : shape->align;
  PangoLayout *layout = plateau_font_get_layout (shape->font, shape->text, shape->size);
  int width, n_groups;

  pango_layout_get_size (layout, &width, NULL);
  at.x += align * pango_units_to_double (width);
  if (shape->kind == PLATEAU_SHAPE_PARAGRAPH)
    at.y += pango_units_to_double (pango_layout_get_baseline (layout));

  g_string_append (out, "  \\node[scale=");
  plateau_latex_add_number (out, scale * self->scale, "");
  if (shape->pen.fill != PLATEAU_INK_TEXT)
    g_string_append_printf (out, ", text=%s", plateau_latex_use_ink (self->latex, shape->pen.fill));
  if (align != 0.5)
    g_string_append (out, align == 0 ? ", anchor=base west" : ", anchor=base east");
  add_place (self, "] at ", at);
  g_string_append (out, " {");
  n_groups = is_serif ? 0 : begin_room (out, shape, layout, PLATEAU_FIGURE_EMS_PER_PIXEL / scale);
  g_string_append_printf (out, "%s ", font_commands[shape->font]);
  (shape->size > 0 ? plateau_latex_add_markup : plateau_latex_add_text) (self->latex, out,
                                                                         shape->text);
  g_string_append_printf (out, "%.*s};\n", n_groups, "}}");
}

static void
add_pen (const Writer *self, PlateauPen pen)
{
  GString *out = self->latex->body;

  g_string_append_printf (
      out, "draw=%s",
      pen.stroke != PLATEAU_INK_NONE ? plateau_latex_use_ink (self->latex, pen.stroke) : "none");
  if (pen.stroke != PLATEAU_INK_NONE)
    add_length (out, "line width", pen.width * self->scale);
  if (pen.dashed)
    g_string_append (out, ", densely dashed");
  if (pen.fill != PLATEAU_INK_NONE)
    g_string_append_printf (out, ", fill=%s", plateau_latex_use_ink (self->latex, pen.fill));
  if (pen.tint > 0)
    plateau_latex_add_number (g_string_append (out, ", fill opacity="), pen.tint, "");
}

static void
add_path (const Writer *self, const PlateauShape *shape, const PlateauPoint *points)
{
  static const char *const curve_joints[] = { " .. ", " .. controls ", " and " };
  GString *out = self->latex->body;

  g_string_append (out, "  \\path[");
  add_pen (self, shape->pen);
  if (shape->kind == PLATEAU_SHAPE_BOX && shape->size > 0)
    add_length (out, "rounded corners", shape->size * self->scale - 0.15);
  add_place (self, "] ", points[0]);
  for (int i = 1; i < shape->n_points; i++)
    add_place (self,
               shape->kind == PLATEAU_SHAPE_BOX     ? " rectangle "
               : shape->kind == PLATEAU_SHAPE_CURVE ? curve_joints[i % 3]
                                                    : " -- ",
               points[i]);
  g_string_append (out, shape->kind == PLATEAU_SHAPE_PATH && shape->pen.fill != PLATEAU_INK_NONE
                            ? " -- cycle;\n"
                            : ";\n");
}

void
plateau_latex_add_shapes (PlateauLatex *self,
                          const PlateauFigure *figure,
                          PlateauPoint origin,
                          double scale,
                          double left,
                          double right)
{
  Writer writer = { self, origin, scale };

  self->overflows |= scale * MAX (figure->width, figure->height) > MAX_COORDINATE;
  for (guint i = 0; i < figure->shapes->len; i++)
    {
      const PlateauShape *shape = &g_array_index (figure->shapes, PlateauShape, i);
      const PlateauPoint *points =
          &g_array_index (figure->points, PlateauPoint, shape->first_point);

      if (shape->bounds.x > right || shape->bounds.x + shape->bounds.width < left)
        continue;
      if (shape->text == NULL)
        add_path (&writer, shape, points);
      else if (*shape->text != '\0')
        add_text (&writer, shape, points[0]);
    }
}

void
plateau_latex_add_rectangle (GString *out, const char *command, PlateauRect box)
{
  add_point (out, command, (PlateauPoint){ box.x, box.y });
  add_point (out, " rectangle ", (PlateauPoint){ box.x + box.width, box.y + box.height });
  g_string_append (out, ";\n");
}

void
plateau_latex_begin_picture (PlateauLatex *self, PlateauRect bounds)
{
  self->needs |= PLATEAU_NEEDS_TIKZ;
  g_string_append_printf (
      self->body,
      "\\begin{tikzpicture}[anchor=base, inner sep=0pt, outer sep=0pt, line join=round, text=%s",
      plateau_latex_use_ink (self, PLATEAU_INK_TEXT));
  add_length (self->body, "x", 1);
  add_length (self->body, "y", -1);
  plateau_latex_add_rectangle (self->body, "]\n  \\useasboundingbox ", bounds);
}

void
plateau_latex_add_figure (PlateauLatex *self, const PlateauFigure *figure)
{
  self->n_cells += figure->shapes->len;
  if (self->n_cells > PLATEAU_MAX_LATEX_CELLS)
    return;

  if (self->is_unwrapped)
    self->graph_width = MAX (self->graph_width, figure->width * PLATEAU_FIGURE_EMS_PER_PIXEL + 1);
  plateau_latex_begin_box (self, 0);
  plateau_latex_begin_picture (self, (PlateauRect){ 0, 0, figure->width, figure->height });
  plateau_latex_add_shapes (self, figure, (PlateauPoint){ 0, 0 }, 1, -G_MAXDOUBLE, G_MAXDOUBLE);
  g_string_append (self->body, "\\end{tikzpicture}\n");
  plateau_latex_end_box (self, figure->height * PLATEAU_FIGURE_EMS_PER_PIXEL);
}
