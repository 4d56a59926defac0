#include "plateau-count-figure.h"

#define MAX_CURVES 6
#define STEP_HEIGHT 9
#define SLOPE_WIDTH 4
#define CURVE_GAP 8

static int
get_change (const PlateauMark *mark)
{
  if (mark->glyph == PLATEAU_GLYPH_SHARED_LOCK || mark->glyph == PLATEAU_GLYPH_EXCLUSIVE_LOCK)
    return 1;
  return mark->glyph == PLATEAU_GLYPH_UNLOCK ? -1 : 0;
}

/* Returns the greatest count. Each point has a count as its y. */
static int
trace (GArray *points, const PlateauTableMetrics *metrics, guint transaction)
{
  int count = 0;
  int most = 0;

  for (guint column = 0; column < metrics->grid->times->len; column++)
    {
      double x = (metrics->edges[column] + metrics->edges[column + 1]) / 2;
      PlateauPoint step[2] = { { x - SLOPE_WIDTH, count }, { x + SLOPE_WIDTH } };

      for (int i = metrics->first_marks[column]; i < metrics->first_marks[column + 1]; i++)
        if (plateau_grid_get_mark (metrics->grid, i)->transaction == transaction)
          count += get_change (plateau_grid_get_mark (metrics->grid, i));
      step[1].y = count;
      most = MAX (most, count);
      if (step[0].y != count)
        g_array_append_vals (points, step, 2);
    }
  return most;
}

static void
add_curve (PlateauFigure *figure, const PlateauTableMetrics *metrics, guint transaction)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (PlateauPoint));
  g_autofree char *name = g_strdup_printf ("T%u", transaction);
  PlateauInk ink = plateau_ink_for_transaction (transaction);
  double base = figure->height + CURVE_GAP + STEP_HEIGHT * trace (points, metrics, transaction);

  if (points->len == 0)
    return;
  for (guint i = 0; i < points->len; i++)
    g_array_index (points, PlateauPoint, i).y =
        base - STEP_HEIGHT * g_array_index (points, PlateauPoint, i).y;

  plateau_figure_add_line (figure, (PlateauPen){ .stroke = PLATEAU_INK_RULE, .width = 1 },
                           metrics->header_width, base, metrics->edges[metrics->grid->times->len],
                           base);
  plateau_figure_add_path (figure,
                           (PlateauPen){ .stroke = ink, .fill = ink, .tint = 0.2, .width = 1.4 },
                           (PlateauPoint *) points->data, points->len);
  plateau_figure_add_text (figure, PLATEAU_FONT_SMALL, PLATEAU_INK_TEXT, metrics->header_width - 8,
                           base, 1, name);
  figure->height = base + 2;
}

void
plateau_add_lock_counts (PlateauFigure *figure, const PlateauTableMetrics *metrics)
{
  gint64 previous = -1;

  for (int n = 0; n < MAX_CURVES; n++)
    {
      gint64 next = G_MAXINT64;

      for (guint i = 0; i < metrics->grid->marks->len; i++)
        if (plateau_grid_get_mark (metrics->grid, i)->transaction > previous)
          next = MIN (next, plateau_grid_get_mark (metrics->grid, i)->transaction);
      if (next == G_MAXINT64)
        return;
      add_curve (figure, metrics, next);
      previous = next;
    }
}
