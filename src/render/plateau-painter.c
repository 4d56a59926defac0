/* Paints figures with Cairo, for the screen and for every image format. */

#include "plateau-figure-private.h"

#include <math.h>

/* Cairo's fixed-point coordinates overflow on very long paths, so boxes and straight rules are cut
 * to a little more than what shows. */
#define CLIP_MARGIN 64

static PlateauPoint
clamp_point (PlateauPoint point, PlateauRect clip)
{
  return (PlateauPoint){ CLAMP (point.x, clip.x - CLIP_MARGIN, clip.x + clip.width + CLIP_MARGIN),
                         point.y };
}

static void
trace_box (cairo_t *cr, PlateauPoint a, PlateauPoint b, double radius)
{
  if (radius <= 0)
    {
      cairo_rectangle (cr, a.x, a.y, b.x - a.x, b.y - a.y);
      return;
    }
  cairo_arc (cr, b.x - radius, a.y + radius, radius, -G_PI_2, 0);
  cairo_arc (cr, b.x - radius, b.y - radius, radius, 0, G_PI_2);
  cairo_arc (cr, a.x + radius, b.y - radius, radius, G_PI_2, G_PI);
  cairo_arc (cr, a.x + radius, a.y + radius, radius, G_PI, 3 * G_PI_2);
  cairo_close_path (cr);
}

/* On pixels, an upright or level line is moved and rounded to fill whole ones. */
static void
trace_rule (cairo_t *cr, PlateauPoint a, PlateauPoint b, double width)
{
  cairo_surface_type_t type = cairo_surface_get_type (cairo_get_target (cr));
  double scale = 1, unused = 0, x = 0, y = 0;

  if (type != CAIRO_SURFACE_TYPE_PDF && type != CAIRO_SURFACE_TYPE_SVG &&
      type != CAIRO_SURFACE_TYPE_PS)
    {
      double pixels;

      cairo_user_to_device_distance (cr, &scale, &unused);
      cairo_user_to_device (cr, &x, &y);
      pixels = MAX (1, round (width * scale));
      cairo_set_line_width (cr, pixels / scale);
      if (a.x == b.x)
        a.x = b.x = (round (x + a.x * scale - pixels / 2) + pixels / 2 - x) / scale;
      else
        a.y = b.y = (round (y + a.y * scale - pixels / 2) + pixels / 2 - y) / scale;
    }
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_BUTT);
  cairo_move_to (cr, a.x, a.y);
  cairo_line_to (cr, b.x, b.y);
}

static void
trace (cairo_t *cr, const PlateauShape *shape, const PlateauPoint *p, PlateauRect clip)
{
  cairo_new_path (cr);
  cairo_set_line_width (cr, shape->pen.width);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);

  if (shape->kind == PLATEAU_SHAPE_BOX)
    trace_box (cr, clamp_point (p[0], clip), clamp_point (p[1], clip), shape->size);
  else if (shape->kind == PLATEAU_SHAPE_CURVE)
    {
      cairo_move_to (cr, p[0].x, p[0].y);
      cairo_curve_to (cr, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
    }
  else if (shape->n_points == 2 && (p[0].x == p[1].x || p[0].y == p[1].y))
    trace_rule (cr, clamp_point (p[0], clip), clamp_point (p[1], clip), shape->pen.width);
  else
    {
      for (int i = 0; i < shape->n_points; i++)
        cairo_line_to (cr, p[i].x, p[i].y);
      if (shape->pen.fill != PLATEAU_INK_NONE)
        cairo_close_path (cr);
    }
}

static void
paint_text (cairo_t *cr, const PlateauShape *shape, PlateauPoint at, const PlateauColors *colors)
{
  PangoLayout *layout = plateau_font_get_layout (shape->font, shape->text, shape->size);

  plateau_colors_set_source (colors, shape->pen.fill, 1, cr);
  cairo_move_to (cr, at.x, at.y);
  if (shape->kind == PLATEAU_SHAPE_PARAGRAPH)
    pango_cairo_show_layout (cr, layout);
  else
    pango_cairo_show_layout_line (cr, pango_layout_get_line_readonly (layout, 0));
}

static void
paint_path (cairo_t *cr, const PlateauPen *pen, const PlateauColors *colors)
{
  static const double dashes[] = { 4.5, 4 };

  if (pen->fill != PLATEAU_INK_NONE && !(colors->is_clear && pen->fill == PLATEAU_INK_PAPER))
    {
      plateau_colors_set_source (colors, pen->fill, pen->tint > 0 ? pen->tint : 1, cr);
      cairo_fill_preserve (cr);
    }
  if (pen->stroke != PLATEAU_INK_NONE)
    {
      plateau_colors_set_source (colors, pen->stroke, 1, cr);
      cairo_set_dash (cr, dashes, pen->dashed ? G_N_ELEMENTS (dashes) : 0, 0);
      if (pen->dashed)
        cairo_set_line_cap (cr, CAIRO_LINE_CAP_BUTT);
      cairo_stroke (cr);
    }
}

/* Returns: (transfer full) (element-type guint): the boxes of paper, which hide what is under them
 */
static GArray *
list_covers (const PlateauFigure *self)
{
  GArray *covers = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < self->shapes->len; i++)
    if (g_array_index (self->shapes, PlateauShape, i).kind == PLATEAU_SHAPE_BOX &&
        g_array_index (self->shapes, PlateauShape, i).pen.fill == PLATEAU_INK_PAPER)
      g_array_append_val (covers, i);
  return covers;
}

/* Without paper, the shape at @index gets a hole wherever a later one would cover it. A clip does
 * that in vector formats too, which cannot erase. */
static void
spare_covers (const PlateauFigure *self, guint index, const GArray *covers, cairo_t *cr)
{
  PlateauRect bounds =
      plateau_rect_grow (g_array_index (self->shapes, PlateauShape, index).bounds, 4);

  cairo_new_path (cr);
  for (guint i = 0; i < covers->len; i++)
    {
      const PlateauShape *cover =
          &g_array_index (self->shapes, PlateauShape, g_array_index (covers, guint, i));
      const PlateauPoint *corners = &g_array_index (self->points, PlateauPoint, cover->first_point);

      if (g_array_index (covers, guint, i) > index && plateau_rect_touches (cover->bounds, bounds))
        {
          cairo_new_sub_path (cr);
          trace_box (cr, corners[0], corners[1], cover->size);
        }
    }
  if (!cairo_has_current_point (cr))
    return;
  cairo_rectangle (cr, bounds.x, bounds.y, bounds.width, bounds.height);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_clip (cr);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_WINDING);
}

void
plateau_figure_paint (const PlateauFigure *self, cairo_t *cr, const PlateauColors *colors)
{
  g_autoptr (GArray) covers = colors->is_clear ? list_covers (self) : NULL;
  PlateauRect clip;

  cairo_save (cr);
  cairo_clip_extents (cr, &clip.x, &clip.y, &clip.width, &clip.height);
  clip.width -= clip.x;
  clip.height -= clip.y;
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);

  for (guint i = 0; i < self->shapes->len; i++)
    {
      const PlateauShape *shape = &g_array_index (self->shapes, PlateauShape, i);
      const PlateauPoint *points = &g_array_index (self->points, PlateauPoint, shape->first_point);

      if (!plateau_rect_touches (shape->bounds, clip))
        continue;
      if (covers != NULL)
        {
          cairo_save (cr);
          spare_covers (self, i, covers, cr);
        }
      if (shape->text != NULL)
        paint_text (cr, shape, points[0], colors);
      else
        {
          trace (cr, shape, points, clip);
          paint_path (cr, &shape->pen, colors);
        }
      if (covers != NULL)
        cairo_restore (cr);
    }
  cairo_new_path (cr);
  cairo_restore (cr);
}
