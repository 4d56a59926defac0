#include "plateau-figure-private.h"

PlateauFigure *
plateau_figure_new (void)
{
  PlateauFigure *self = g_atomic_rc_box_new0 (PlateauFigure);

  self->targets = g_array_new (FALSE, FALSE, sizeof (PlateauTarget));
  self->shapes = g_array_new (FALSE, FALSE, sizeof (PlateauShape));
  self->points = g_array_new (FALSE, FALSE, sizeof (PlateauPoint));
  self->strings = g_string_chunk_new (256);
  return self;
}

PlateauFigure *
plateau_figure_ref (const PlateauFigure *self)
{
  return g_atomic_rc_box_acquire ((PlateauFigure *) self);
}

static void
clear_figure (gpointer data)
{
  PlateauFigure *self = data;

  g_array_unref (self->targets);
  g_array_unref (self->shapes);
  g_array_unref (self->points);
  g_string_chunk_free (self->strings);
}

void
plateau_figure_unref (PlateauFigure *self)
{
  g_atomic_rc_box_release_full (self, clear_figure);
}

void
plateau_figure_reserve (PlateauFigure *self, int n_shapes)
{
  guint length = self->shapes->len;

  g_array_set_size (g_array_set_size (self->shapes, length + n_shapes), length);
}

static void
add_shape (PlateauFigure *self, PlateauShape shape, const PlateauPoint *points, int n_points)
{
  PlateauPoint low = points[0];
  PlateauPoint high = points[0];

  for (int i = 1; i < n_points; i++)
    {
      low = (PlateauPoint){ MIN (low.x, points[i].x), MIN (low.y, points[i].y) };
      high = (PlateauPoint){ MAX (high.x, points[i].x), MAX (high.y, points[i].y) };
    }

  if (shape.text != NULL)
    shape.text = g_string_chunk_insert (self->strings, shape.text);
  else
    shape.bounds = plateau_rect_grow ((PlateauRect){ low.x, low.y, high.x - low.x, high.y - low.y },
                                      shape.pen.width + 1);
  shape.first_point = self->points->len;
  shape.n_points = n_points;
  g_array_append_vals (self->points, points, n_points);
  g_array_append_val (self->shapes, shape);
}

double
plateau_figure_add_text (PlateauFigure *self,
                         PlateauFont font,
                         PlateauInk ink,
                         double x,
                         double baseline,
                         double align,
                         const char *text)
{
  double width = plateau_font_measure (font, text);
  double size = plateau_font_get_size (font);
  PlateauPoint start = { x - align * width, baseline };
  PlateauRect bounds = { start.x - 2, baseline - size, width + 6, 1.4 * size };

  add_shape (self,
             (PlateauShape){ .kind = PLATEAU_SHAPE_TEXT,
                             .font = font,
                             .align = align,
                             .pen.fill = ink,
                             .bounds = bounds,
                             .text = text },
             &start, 1);
  return width;
}

double
plateau_figure_add_paragraph (PlateauFigure *self,
                              PlateauFont font,
                              PlateauInk ink,
                              double x,
                              double top,
                              double width,
                              const char *markup)
{
  PlateauShape shape = { .kind = PLATEAU_SHAPE_PARAGRAPH,
                         .font = font,
                         .pen.fill = ink,
                         .size = MAX (width, 1),
                         .text = markup };
  int height;

  pango_layout_get_size (plateau_font_get_layout (font, markup, shape.size), NULL, &height);
  shape.bounds = (PlateauRect){ x, top, shape.size, pango_units_to_double (height) };
  add_shape (self, shape, &(PlateauPoint){ x, top }, 1);
  return shape.bounds.height;
}

void
plateau_figure_add_line (
    PlateauFigure *self, PlateauPen pen, double x1, double y1, double x2, double y2)
{
  plateau_figure_add_path (self, pen, (PlateauPoint[]){ { x1, y1 }, { x2, y2 } }, 2);
}

void
plateau_figure_add_path (PlateauFigure *self,
                         PlateauPen pen,
                         const PlateauPoint *points,
                         int n_points)
{
  add_shape (self, (PlateauShape){ .kind = PLATEAU_SHAPE_PATH, .pen = pen }, points, n_points);
}

void
plateau_figure_add_curve (PlateauFigure *self, PlateauPen pen, const PlateauPoint points[4])
{
  add_shape (self, (PlateauShape){ .kind = PLATEAU_SHAPE_CURVE, .pen = pen }, points, 4);
}

void
plateau_figure_add_box (PlateauFigure *self, PlateauPen pen, PlateauRect box, double radius)
{
  PlateauShape shape = { .kind = PLATEAU_SHAPE_BOX,
                         .pen = pen,
                         .size = MIN (radius, MIN (box.width, box.height) / 2) };

  add_shape (self, shape,
             (PlateauPoint[]){ { box.x, box.y }, { box.x + box.width, box.y + box.height } }, 2);
}

void
plateau_figure_add_target (PlateauFigure *self, int id, PlateauRect box)
{
  PlateauTarget target = { id, box };

  g_array_append_val (self->targets, target);
}

void
plateau_figure_place (PlateauFigure *self, const PlateauFigure *other, double x, double y)
{
  for (guint i = 0; i < other->shapes->len; i++)
    {
      PlateauShape shape = g_array_index (other->shapes, PlateauShape, i);

      shape.first_point += self->points->len;
      shape.bounds.x += x;
      shape.bounds.y += y;
      if (shape.text != NULL)
        shape.text = g_string_chunk_insert (self->strings, shape.text);
      g_array_append_val (self->shapes, shape);
    }

  for (guint i = 0; i < other->points->len; i++)
    {
      PlateauPoint point = g_array_index (other->points, PlateauPoint, i);

      point = (PlateauPoint){ point.x + x, point.y + y };
      g_array_append_val (self->points, point);
    }

  for (guint i = 0; i < other->targets->len; i++)
    {
      const PlateauTarget *target = &g_array_index (other->targets, PlateauTarget, i);

      plateau_figure_add_target (self, target->id,
                                 (PlateauRect){ target->box.x + x, target->box.y + y,
                                                target->box.width, target->box.height });
    }

  self->width = MAX (self->width, x + other->width);
  self->height = MAX (self->height, y + other->height);
}

const PlateauTarget *
plateau_figure_find_target (const PlateauFigure *self, int id)
{
  for (guint i = 0; i < self->targets->len; i++)
    if (g_array_index (self->targets, PlateauTarget, i).id == id)
      return &g_array_index (self->targets, PlateauTarget, i);
  return NULL;
}

const PlateauTarget *
plateau_figure_pick (const PlateauFigure *self, double x, double y)
{
  for (guint i = self->targets->len; i > 0; i--)
    if (plateau_rect_contains (g_array_index (self->targets, PlateauTarget, i - 1).box, x, y))
      return &g_array_index (self->targets, PlateauTarget, i - 1);
  return NULL;
}

gboolean
plateau_figure_looks_same (const PlateauFigure *self, const PlateauFigure *other)
{
  if (self->shapes->len != other->shapes->len || self->points->len != other->points->len ||
      self->frozen_width != other->frozen_width || self->frozen_height != other->frozen_height)
    return FALSE;
  for (guint i = 0; i < self->points->len; i++)
    if (g_array_index (self->points, PlateauPoint, i).x !=
            g_array_index (other->points, PlateauPoint, i).x ||
        g_array_index (self->points, PlateauPoint, i).y !=
            g_array_index (other->points, PlateauPoint, i).y)
      return FALSE;
  for (guint i = 0; i < self->shapes->len; i++)
    {
      const PlateauShape *a = &g_array_index (self->shapes, PlateauShape, i);
      const PlateauShape *b = &g_array_index (other->shapes, PlateauShape, i);

      if (a->kind != b->kind || a->font != b->font || a->n_points != b->n_points ||
          a->size != b->size || a->pen.stroke != b->pen.stroke || a->pen.fill != b->pen.fill ||
          a->pen.width != b->pen.width || a->pen.tint != b->pen.tint ||
          a->pen.dashed != b->pen.dashed || g_strcmp0 (a->text, b->text) != 0)
        return FALSE;
    }
  return TRUE;
}
