/* Items in a lane for each transaction, on a bar that lasts as long as it does. */

#include "plateau-glyph.h"
#include "plateau-part-figure.h"
#include "plateau-strip-figure.h"

#include <math.h>

#define HEADER_WIDTH 32
#define HEADER_HEIGHT 20
#define LANE_HEIGHT 32
#define BAND_GAP 10

typedef struct
{
  guint number;
  int first; /* places */
  int last;
} Lane;

static GArray *
list_lanes (const GArray *items)
{
  GArray *lanes = g_array_new (FALSE, FALSE, sizeof (Lane));

  for (int place = 0; place < (int) items->len; place++)
    {
      guint number = g_array_index (items, PlateauItem, place).transaction;
      guint at = 0;

      while (at < lanes->len && g_array_index (lanes, Lane, at).number < number)
        at++;
      if (at == lanes->len || g_array_index (lanes, Lane, at).number != number)
        g_array_insert_vals (lanes, at, &(Lane){ number, place }, 1);
      g_array_index (lanes, Lane, at).last = place;
    }
  return lanes;
}

static PlateauFigure *
draw_band (const GArray *items, const GArray *lanes, int first, int end, double pitch)
{
  PlateauFigure *band = plateau_figure_new ();
  char text[16];

  band->width = HEADER_WIDTH + (end - first) * pitch;
  band->height = HEADER_HEIGHT + lanes->len * LANE_HEIGHT;
  for (guint i = 0; i < lanes->len; i++)
    {
      const Lane *lane = &g_array_index (lanes, Lane, i);
      PlateauInk ink = plateau_ink_for_transaction (lane->number);
      double y = HEADER_HEIGHT + (i + 0.5) * LANE_HEIGHT;

      g_snprintf (text, sizeof text, "T%u", lane->number);
      plateau_figure_add_text (band, PLATEAU_FONT_BOLD, ink, 0, y + 5, 0, text);
      plateau_figure_add_line (band, (PlateauPen){ .stroke = PLATEAU_INK_RULE, .width = 0.5 },
                               HEADER_WIDTH, y, band->width, y);
      if (lane->first < end && lane->last >= first)
        plateau_figure_add_line (band, (PlateauPen){ .stroke = ink, .width = 2.5 },
                                 HEADER_WIDTH + MAX (lane->first + 0.5 - first, 0) * pitch, y,
                                 HEADER_WIDTH + (MIN (lane->last + 0.5, end) - first) * pitch, y);
    }

  for (int place = first; place < end; place++)
    {
      const PlateauItem *item = &g_array_index (items, PlateauItem, place);
      g_autoptr (PlateauFigure) chip = plateau_figure_new ();
      PlateauRect box = plateau_chip_add (chip, item, (PlateauPoint){ 0 });
      double middle = HEADER_WIDTH + (place - first + 0.5) * pitch;
      int lane = 0;

      while (g_array_index (lanes, Lane, lane).number != item->transaction)
        lane++;
      box.x = middle - box.width / 2;
      box.y = HEADER_HEIGHT + lane * LANE_HEIGHT + (LANE_HEIGHT - PLATEAU_CHIP_HEIGHT) / 2.0;
      g_snprintf (text, sizeof text, "%d", place + 1);
      plateau_figure_add_text (band, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM, middle, HEADER_HEIGHT - 6,
                               0.5, text);
      plateau_figure_add_box (band, (PlateauPen){ .fill = PLATEAU_INK_PAPER }, box, 6);
      plateau_figure_place (band, chip, box.x, box.y);
      plateau_figure_add_target (band, place, box);
    }
  return band;
}

PlateauFigure *
plateau_transaction_lanes_new (const GArray *items, double width)
{
  PlateauFigure *figure = plateau_figure_new ();
  g_autoptr (GArray) lanes = list_lanes (items);
  int n = items->len;
  double pitch = 0;
  int n_bands, per_band;

  for (int i = 0; i < n; i++)
    pitch = MAX (pitch,
                 ceil (plateau_glyph_measure_item (&g_array_index (items, PlateauItem, i))) + 14);

  n_bands = ceil (n / MAX (1, floor ((width - HEADER_WIDTH) / pitch)));
  per_band = (n + n_bands - 1) / n_bands;
  pitch = MIN (pitch + 4, MAX (pitch, (width - HEADER_WIDTH) / per_band));

  for (int first = 0; first < n; first += per_band)
    {
      g_autoptr (PlateauFigure) band =
          draw_band (items, lanes, first, MIN (first + per_band, n), pitch);

      plateau_figure_place (figure, band, 0, first > 0 ? figure->height + BAND_GAP : 0);
    }
  return figure;
}
