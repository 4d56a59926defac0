#include "plateau-strip-figure.h"

#include "locking/plateau-requests.h"
#include "plateau-glyph.h"

#include <math.h>

#define PADDING 7
#define MARGIN 9
#define TOP 8 /* room for the marks that show over the gaps during a drag */

static double
measure_chip (const PlateauItem *item)
{
  return ceil (plateau_glyph_measure_item (item)) + 2 * PADDING;
}

PlateauRect
plateau_chip_add (PlateauFigure *figure, const PlateauItem *item, PlateauPoint corner)
{
  PlateauInk ink = plateau_ink_for_transaction (item->transaction);
  PlateauRect box = { corner.x, corner.y, measure_chip (item), PLATEAU_CHIP_HEIGHT };

  plateau_figure_add_box (figure, (PlateauPen){ .fill = ink, .tint = 0.15 }, box,
                          plateau_kind_is_end (item->kind) ? PLATEAU_CHIP_HEIGHT : 6);
  plateau_glyph_add_item (figure, item, ink, box.x + PADDING,
                          box.y + PLATEAU_CHIP_HEIGHT / 2.0 - 0.5);
  return box;
}

PlateauFigure *
plateau_strip_figure_new (const PlateauSchedule *schedule, double width)
{
  PlateauFigure *figure = plateau_figure_new ();
  PlateauPoint corner = { MARGIN, TOP };

  figure->width = width;
  plateau_figure_reserve (figure, 6 * schedule->n_operations);
  for (int time = 1; time <= schedule->n_operations; time++)
    {
      PlateauItem item = plateau_schedule_get_item (schedule, time);
      PlateauRect box;

      if (corner.x > MARGIN && corner.x + measure_chip (&item) > width - MARGIN)
        corner = (PlateauPoint){ MARGIN, corner.y + PLATEAU_CHIP_HEIGHT + TOP };
      box = plateau_chip_add (figure, &item, corner);
      plateau_figure_add_target (figure, plateau_time_node (time), box);
      corner.x += box.width + PLATEAU_CHIP_GAP;
    }
  figure->height = corner.y + PLATEAU_CHIP_HEIGHT + 6;
  return figure;
}

PlateauRect
plateau_strip_get_gap (const PlateauFigure *strip, int position)
{
  int n = strip->targets->len;
  PlateauRect box = { MARGIN, TOP, 0, PLATEAU_CHIP_HEIGHT };

  if (n > 0)
    box = g_array_index (strip->targets, PlateauTarget, MIN (position, n - 1)).box;
  box.x += n > 0 && position >= n ? box.width + PLATEAU_CHIP_GAP / 2.0 : -PLATEAU_CHIP_GAP / 2.0;
  box.width = 0;
  return box;
}
