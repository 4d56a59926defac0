#include "plateau-strips.h"

#include "plateau-figure-private.h"

#define TOLERANCE 4 /* a later blank that is this much narrower is as good */

typedef struct
{
  double top;
  double bottom;
} Stretch;

static int
compare_stretches (gconstpointer a, gconstpointer b)
{
  double difference = ((const Stretch *) a)->top - ((const Stretch *) b)->top;

  return (difference > 0) - (difference < 0);
}

/* A target is one thing, like a row of two lines, unless it is higher than @most. */
static gboolean
parts_a_target (const PlateauFigure *figure, double y, double most)
{
  for (guint i = 0; i < figure->targets->len; i++)
    {
      PlateauRect box = g_array_index (figure->targets, PlateauTarget, i).box;

      if (box.height <= most && y > box.y + TOLERANCE && y < box.y + box.height - TOLERANCE)
        return TRUE;
    }
  return FALSE;
}

static GArray *
list_blanks (const PlateauFigure *figure, double height)
{
  g_autoptr (GArray) drawn = g_array_new (FALSE, FALSE, sizeof (Stretch));
  GArray *blanks = g_array_new (FALSE, FALSE, sizeof (Stretch));
  double bottom = 0;

  for (guint i = 0; i < figure->shapes->len; i++)
    {
      PlateauRect bounds = g_array_index (figure->shapes, PlateauShape, i).bounds;

      g_array_append_vals (drawn, &(Stretch){ bounds.y, bounds.y + bounds.height }, 1);
    }
  g_array_sort (drawn, compare_stretches);
  for (guint i = 0; i < drawn->len; i++)
    {
      Stretch next = g_array_index (drawn, Stretch, i);

      if (i > 0 && next.top > bottom &&
          !parts_a_target (figure, (bottom + next.top) / 2, height / 2))
        g_array_append_vals (blanks, &(Stretch){ bottom, next.top }, 1);
      bottom = MAX (bottom, next.bottom);
    }
  return blanks;
}

/* Returns: (transfer full) (element-type double): where each strip starts, and the last ends */
static GArray *
find_edges (const PlateauFigure *figure, double head, double height)
{
  g_autoptr (GArray) blanks = list_blanks (figure, height);
  const Stretch *blank = (Stretch *) blanks->data;
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (double));
  double top = 0;
  guint first = 0;

  g_array_append_val (edges, top);
  if (head > 0 && figure->height > height)
    {
      g_array_append_val (edges, head);
      top = head;
      height -= head;
    }
  while (first < blanks->len && blank[first].top <= top)
    first++;
  for (guint best = first; best < blanks->len && figure->height - top > height; best++)
    {
      double widest = 0;

      for (guint i = best; i < blanks->len && blank[i].bottom - top <= height; i++)
        {
          widest = MAX (widest, blank[i].bottom - blank[i].top);
          if (blank[i].bottom - blank[i].top >= widest - TOLERANCE)
            best = i;
        }
      top = (blank[best].top + blank[best].bottom) / 2;
      g_array_append_val (edges, top);
    }
  return g_array_append_vals (edges, &figure->height, 1);
}

static void
copy_shape (PlateauFigure *strip, const PlateauFigure *figure, PlateauShape shape, double top)
{
  for (int i = 0; i < shape.n_points; i++)
    {
      PlateauPoint point = g_array_index (figure->points, PlateauPoint, shape.first_point + i);

      g_array_append_vals (strip->points, &(PlateauPoint){ point.x, point.y - top }, 1);
    }
  shape.first_point = strip->points->len - shape.n_points;
  shape.bounds.y -= top;
  if (shape.text != NULL)
    shape.text = g_string_chunk_insert (strip->strings, shape.text);
  g_array_append_val (strip->shapes, shape);
}

GPtrArray *
plateau_figure_cut_strips (const PlateauFigure *figure, double head, double height)
{
  g_autoptr (GArray) cuts = find_edges (figure, head, height);
  const double *edges = (double *) cuts->data;
  GPtrArray *strips = g_ptr_array_new_with_free_func ((GDestroyNotify) plateau_figure_unref);
  guint at = 0;

  for (guint i = 0; i + 1 < cuts->len; i++)
    {
      PlateauFigure *strip = plateau_figure_new ();

      strip->width = figure->width;
      strip->height = edges[i + 1] - edges[i];
      g_ptr_array_add (strips, strip);
    }
  for (guint i = 0; i < figure->shapes->len; i++)
    {
      PlateauShape shape = g_array_index (figure->shapes, PlateauShape, i);
      double middle = shape.bounds.y + shape.bounds.height / 2;

      while (at > 0 && middle < edges[at])
        at--;
      while (at + 1 < strips->len && middle >= edges[at + 1])
        at++;
      copy_shape (strips->pdata[at], figure, shape, edges[at]);
    }
  return strips;
}
