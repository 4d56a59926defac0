/* The arrows of an argument. Each has a lane of its own between two rows, for its level part and
 * its label, and reaches its marks straight up or down, where nothing else stands. So it covers no
 * mark. */

#include "plateau-glyph.h"
#include "plateau-table-figure-private.h"

#include <math.h>

#define LANE_HEIGHT 21
#define HEAD 7
#define OFFSET 4 /* parts two arrows at one side of a mark */
#define BADGE_ROOM 20
#define LABEL_GAP 7

/* Where an arrow meets one of its marks. */
typedef struct
{
  double x;
  double y;
  gboolean inside; /* or else the mark is in another band, and x is this one's edge */
} End;

static const PlateauArrow *
get_arrow (const PlateauBand *band, guint index)
{
  return &g_array_index (band->grid->arrows, PlateauArrow, index);
}

static gboolean
is_told (const PlateauBand *band, guint index)
{
  const PlateauArgument *argument = band->grid->argument;

  return get_arrow (band, index)->premise - plateau_argument_get (argument, 0) <
         (int) argument->premises->len - band->grid->n_untold;
}

/* The row that the lane is under. The rule that a cycle breaks goes over all rows, as -1. */
static int
get_row (const PlateauBand *band, const PlateauArrow *arrow)
{
  if (arrow->premise->kind == PLATEAU_PREMISE_BROKEN && arrow->premise->number == 0)
    return -1;
  return MIN (plateau_grid_get_mark (band->grid, arrow->from)->row,
              plateau_grid_get_mark (band->grid, arrow->to)->row);
}

void
plateau_band_make_lanes (PlateauBand *band)
{
  double taken = 0;

  for (int row = -1; row < (int) band->grid->rows->len; row++)
    {
      for (guint i = 0; i < band->grid->arrows->len; i++)
        {
          int from = plateau_grid_get_mark (band->grid, get_arrow (band, i)->from)->column;
          int to = plateau_grid_get_mark (band->grid, get_arrow (band, i)->to)->column;

          if (get_row (band, get_arrow (band, i)) == row && MAX (from, to) >= band->first &&
              MIN (from, to) < band->end)
            {
              band->lanes[i] = band->metrics->row_edges[row + 1] + taken + LANE_HEIGHT / 2.0 +
                               (row < 0 ? 2 : -1);
              taken += LANE_HEIGHT + (row < 0 ? 2 : 0);
            }
        }
      band->row_edges[row + 1] = band->metrics->row_edges[row + 1] + taken;
    }
}

static End
find_end (const PlateauBand *band, guint index, int at)
{
  const PlateauMark *mark = plateau_grid_get_mark (band->grid, at);
  const PlateauArrow *arrow = get_arrow (band, index);
  double middle = plateau_band_get_middle (band, mark->row);
  gboolean below = band->lanes[index] > middle;
  End end = { band->metrics->mark_centers[at] + band->shift,
              middle + (below ? 1 : -1) * (band->metrics->row_height / 2 - 1), TRUE };

  if (mark->column < band->first || mark->column >= band->end)
    return (End){ mark->column < band->first ? band->metrics->header_width : band->right,
                  band->lanes[index] };

  for (guint i = 0; i < band->grid->arrows->len; i++)
    if (i != index && band->lanes[i] > 0 && (band->lanes[i] > middle) == below &&
        (get_arrow (band, i)->from == at || get_arrow (band, i)->to == at))
      {
        end.x += arrow->from == at && arrow->to != at ? OFFSET : -OFFSET;
        break;
      }
  return end;
}

static PlateauPen
get_pen (const PlateauBand *band, const PlateauArrow *arrow)
{
  switch (arrow->premise->kind)
    {
    case PLATEAU_PREMISE_BROKEN:
      return (PlateauPen){ .stroke = PLATEAU_INK_BAD, .width = 2.4, .dashed = TRUE };
    case PLATEAU_PREMISE_HOLDS:
      return (PlateauPen){ .stroke = plateau_grid_get_ink (
                               band->grid, PLATEAU_GLYPH_READ,
                               plateau_grid_get_mark (band->grid, arrow->from)->transaction),
                           .width = 2.2 };
    case PLATEAU_PREMISE_ORDER:
      return (PlateauPen){ .stroke = PLATEAU_INK_DIM, .width = 1.2 };
    default:
      return (PlateauPen){ .stroke = PLATEAU_INK_TEXT, .width = 1.5 };
    }
}

static void
add_line (const PlateauBand *band, guint index)
{
  const PlateauArrow *arrow = get_arrow (band, index);
  PlateauPen pen = get_pen (band, arrow);
  End from = find_end (band, index, arrow->from);
  End to = find_end (band, index, arrow->to);
  double y = band->lanes[index];
  double back = !to.inside || arrow->premise->kind == PLATEAU_PREMISE_HOLDS ? 0
                : to.y > y                                                  ? -HEAD
                                                                            : HEAD;
  PlateauPoint points[] = { { from.x, from.y }, { from.x, y }, { to.x, y }, { to.x, to.y + back } };
  int skipped = arrow->from == arrow->to ? 2 : 0;

  plateau_figure_add_path (band->figure, pen, points + skipped, 4 - skipped);
  if (back != 0)
    plateau_figure_add_path (band->figure, (PlateauPen){ .fill = pen.stroke },
                             (PlateauPoint[]){ { to.x, to.y },
                                               { to.x - 3 - pen.width / 2, to.y + back },
                                               { to.x + 3 + pen.width / 2, to.y + back } },
                             3);
}

/* How many upright parts of the other arrows pass through this stretch of a lane. */
static int
count_crossings (const PlateauBand *band, guint index, double left, double right)
{
  double y = band->lanes[index];
  int n = 0;

  for (guint i = 0; i < 2 * band->grid->arrows->len; i++)
    if (i / 2 != index && band->lanes[i / 2] > 0)
      {
        End end = find_end (band, i / 2,
                            i % 2 ? get_arrow (band, i / 2)->to : get_arrow (band, i / 2)->from);

        n += end.inside && end.x > left - 3 && end.x < right + 3 &&
             (end.y < y) != (band->lanes[i / 2] < y);
      }
  return n;
}

/* The label goes on its arrow or beside it, where it hides the fewest others and is nearest. */
static double
place_label (const PlateauBand *band, guint index, double width)
{
  double a = find_end (band, index, get_arrow (band, index)->from).x;
  double b = find_end (band, index, get_arrow (band, index)->to).x;
  double low = MIN (a, b) - LABEL_GAP;
  double high = MAX (a, b) + LABEL_GAP;
  double least = band->metrics->header_width + 3;
  double most = MAX (band->limit, band->right) - width;
  double best = high;
  double lowest = G_MAXDOUBLE;

  for (int step = 0; step < 3 * 40; step++)
    {
      int distance = step / 3 * 8;
      double x = step % 3 == 0   ? (a + b - width) / 2 + (step % 2 ? distance : -distance)
                 : step % 3 == 1 ? high + distance
                                 : low - width - distance;
      double cost;

      x = MAX (least, band->limit > 0 ? MIN (x, most) : x);
      cost = 400 * count_crossings (band, index, x, x + width) + MAX (0, x - most) +
             (x >= high                                                       ? x - high + 20
              : x + width <= low                                              ? low - width - x + 40
              : x >= low + 3 * LABEL_GAP && x + width <= high - 3 * LABEL_GAP ? distance / 20.0
                                                                              : 2000);
      if (cost < lowest)
        {
          lowest = cost;
          best = x;
        }
    }
  return best;
}

static void
add_label (const PlateauBand *band, guint index)
{
  const PlateauPremise *premise = get_arrow (band, index)->premise;
  gboolean broken = premise->kind == PLATEAU_PREMISE_BROKEN;
  PlateauFont font = broken ? PLATEAU_FONT_BOLD : PLATEAU_FONT_TEXT;
  PlateauInk ink = broken ? PLATEAU_INK_BAD : PLATEAU_INK_TEXT;
  double width = BADGE_ROOM + plateau_font_measure (font, premise->label) + 3;
  double x = place_label (band, index, width);
  double y = band->lanes[index];
  double a = find_end (band, index, get_arrow (band, index)->from).x;
  double b = find_end (band, index, get_arrow (band, index)->to).x;
  gboolean before = x + width < MIN (a, b);
  double gap = before ? MIN (a, b) - x - width : x - MAX (a, b);

  band->figure->width = MAX (band->figure->width, x + width);
  if (!is_told (band, index))
    return;

  /* The sign is at the end that is nearer to the arrow, and from afar dots lead there, and the
   * arrow has the sign too. */
  for (int dot = 5; gap > 2 * LABEL_GAP && dot < gap - 3; dot += 5)
    plateau_figure_add_box (band->figure, (PlateauPen){ .fill = PLATEAU_INK_DIM },
                            (PlateauRect){ before ? x + width + dot : x - dot, y - 0.7, 1.4, 1.4 },
                            0);
  plateau_figure_add_box (band->figure, (PlateauPen){ .fill = PLATEAU_INK_PAPER },
                          (PlateauRect){ x - 2, y - 9, width + 2, 18 }, 9);
  plateau_glyph_add_premise_sign (band->figure, premise,
                                  (PlateauPoint){ before ? x + width - 7.5 : x + 7.5, y });
  plateau_figure_add_text (band->figure, font, ink, before ? x + 2 : x + BADGE_ROOM, y + 4.5, 0,
                           premise->label);
  if (gap > 2 * LABEL_GAP && fabs (a - b) > BADGE_ROOM + 4)
    plateau_glyph_add_premise_sign (band->figure, premise, (PlateauPoint){ (a + b) / 2, y });
}

void
plateau_band_add_arrows (const PlateauBand *band)
{
  for (guint i = 0; i < band->grid->arrows->len; i++)
    if (band->lanes[i] > 0 && is_told (band, i))
      add_line (band, i);
  for (guint i = 0; i < band->grid->arrows->len; i++)
    if (band->lanes[i] > 0)
      add_label (band, i);
}
