/* Under a table, a curve for each transaction of how many locks it holds. It rises, stays level and
 * falls where the transaction has two phases. A change of mode is half a step. */

#include "plateau-table-figure-private.h"

#define GUILTY_HEIGHT 40
#define STEP_SHARE 0.45 /* the most of the height that one lock takes */
#define SLOPE_WIDTH 4
#define FAULT_ROOM 16

/* The locks that no unlock follows go at the commit or abort of mark @end. Returns their count. */
static double
release_rest (const PlateauGrid *grid, guint end, double *held)
{
  g_autofree gboolean *stays = g_new0 (gboolean, grid->rows->len + 1);
  double count = 0;

  for (guint i = end + 1; i < grid->marks->len; i++)
    if (plateau_grid_get_mark (grid, i)->transaction ==
        plateau_grid_get_mark (grid, end)->transaction)
      stays[plateau_grid_get_mark (grid, i)->row] = TRUE;
  for (guint row = 0; row < grid->rows->len; row++)
    if (!stays[row])
      {
        count += held[row];
        held[row] = 0;
      }
  return count;
}

/* Returns the greatest count. Each point has a count as its y; the first and the last are at the
 * edges. */
static double
trace (GArray *points, const PlateauBand *band, guint transaction)
{
  g_autofree double *held = g_new0 (double, band->grid->rows->len + 1);
  PlateauPoint start = { band->metrics->header_width };
  double count = 0;
  double most = 0;

  g_array_append_val (points, start);
  for (guint i = 0; i < band->grid->marks->len; i++)
    {
      const PlateauMark *mark = plateau_grid_get_mark (band->grid, i);
      double *own = &held[mark->row];
      double before = count;
      double x = band->metrics->mark_centers[i] + band->shift;

      if (mark->transaction != transaction)
        continue;
      if (mark->glyph == PLATEAU_GLYPH_COMMIT || mark->glyph == PLATEAU_GLYPH_ABORT)
        count -= release_rest (band->grid, i, held);
      else if (!plateau_glyph_is_operation (mark->glyph))
        {
          count -= *own;
          *own = mark->glyph == PLATEAU_GLYPH_UNLOCK      ? 0
                 : mark->glyph == PLATEAU_GLYPH_UPGRADE   ? *own + 0.5
                 : mark->glyph == PLATEAU_GLYPH_DOWNGRADE ? *own - 0.5
                                                          : MAX (*own, 1);
          count += *own;
        }
      if (count == before)
        continue;
      most = MAX (most, count);

      if (mark->column < band->first)
        g_array_index (points, PlateauPoint, 0).y = count;
      else if (mark->column < band->end &&
               x - SLOPE_WIDTH < g_array_index (points, PlateauPoint, points->len - 1).x &&
               points->len > 1)
        g_array_index (points, PlateauPoint, points->len - 1).y = count;
      else if (mark->column < band->end)
        g_array_append_vals (
            points, (PlateauPoint[]){ { x - SLOPE_WIDTH, before }, { x + SLOPE_WIDTH, count } }, 2);
    }
  start = (PlateauPoint){ band->right, g_array_index (points, PlateauPoint, points->len - 1).y };
  g_array_append_val (points, start);
  return most;
}

static double
get_height (const PlateauGrid *grid, int index)
{
  return grid->argument != NULL && index < grid->argument->n_guilty ? GUILTY_HEIGHT
                                                                    : PLATEAU_CURVE_HEIGHT;
}

static void
add_curve (const PlateauBand *band, int index)
{
  guint transaction = band->grid->curves[index];
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (PlateauPoint));
  g_autofree char *name = g_strdup_printf ("T%u", transaction);
  PlateauInk ink = plateau_grid_dims (band->grid, transaction)
                       ? PLATEAU_INK_FAINT
                       : plateau_ink_for_transaction (transaction);
  double most = trace (points, band, transaction);
  double left = band->metrics->header_width;
  double height = get_height (band->grid, index);
  double base = band->figure->height + height - 2;

  for (guint i = 0; i < points->len; i++)
    g_array_index (points, PlateauPoint, i).y =
        base - MIN (STEP_SHARE * height, (height - 7) / MAX (1, most)) *
                   g_array_index (points, PlateauPoint, i).y;
  g_array_prepend_vals (points, &(PlateauPoint){ left, base }, 1);
  g_array_append_vals (points, &(PlateauPoint){ band->right, base }, 1);

  plateau_figure_add_path (band->figure, (PlateauPen){ .fill = ink, .tint = 0.2 },
                           (PlateauPoint *) points->data, points->len);
  plateau_figure_add_path (band->figure, (PlateauPen){ .stroke = ink, .width = 1.4 },
                           (PlateauPoint *) points->data + 1, points->len - 2);
  plateau_figure_add_text (band->figure, PLATEAU_FONT_SMALL, ink, left - 8, base - 2, 1, name);
  plateau_figure_add_target (band->figure, -2 - index - band->first * PLATEAU_MAX_CURVES,
                             (PlateauRect){ 0, band->figure->height + 1, band->right, height - 1 });
  band->figure->height += height;
}

/* Frames the stretch of the guilty curves, which come first, where the fault shows. */
static void
add_fault (const PlateauBand *band)
{
  const PlateauArgument *argument = band->grid->argument;
  int from = plateau_grid_find_mark (band->grid, argument->fault_from);
  int to = plateau_grid_find_mark (band->grid, argument->fault_to);
  double half = plateau_font_measure (PLATEAU_FONT_TEXT, argument->fault) / 2;
  double left, right, middle;

  if (from < 0 || to < 0 || band->grid->n_curves < argument->n_guilty ||
      band->grid->curves[argument->n_guilty - 1] != argument->guilty[argument->n_guilty - 1])
    return;
  left = MAX (band->metrics->mark_centers[from] + band->shift - 7, band->metrics->header_width);
  right = MIN (band->metrics->mark_centers[to] + band->shift + 7, band->right);
  if (left >= right)
    return;

  middle = MAX (band->metrics->header_width + half, MIN ((left + right) / 2, band->right - half));
  band->figure->width = MAX (band->figure->width, middle + half);
  if (band->grid->n_untold > 0)
    return;
  plateau_figure_add_text (band->figure, PLATEAU_FONT_TEXT, PLATEAU_INK_BAD, middle,
                           band->figure->height - 1, 0.5, argument->fault);
  plateau_figure_add_box (
      band->figure,
      (PlateauPen){
          .stroke = PLATEAU_INK_BAD, .fill = PLATEAU_INK_BAD, .tint = 0.06, .width = 1.2 },
      (PlateauRect){ left, band->figure->height + 3, right - left,
                     argument->n_guilty * GUILTY_HEIGHT - 2 },
      4);
}

void
plateau_band_add_curves (const PlateauBand *band)
{
  if (band->grid->n_curves == 0)
    return;
  if (band->grid->argument != NULL && band->grid->argument->n_guilty > 0)
    {
      band->figure->height += FAULT_ROOM;
      add_fault (band);
    }
  for (int i = 0; i < band->grid->n_curves; i++)
    add_curve (band, i);
  band->figure->height += 2;
}
