#include "plateau-table-figure-private.h"

#include "plateau-glyph.h"

#define FOOTER_HEIGHT 24
#define BAND_GAP 14

/* A column with an operation is shaded, so that the eye can follow a time down the table. */
static void
add_times (const PlateauBand *band)
{
  for (int c = band->first; c < band->end; c++)
    {
      double left = band->metrics->edges[c] + band->shift;
      double width = band->metrics->edges[c + 1] - band->metrics->edges[c];
      char time[16];

      if (g_array_index (band->grid->times, int, c) == 0)
        continue;
      g_snprintf (time, sizeof time, "%d", g_array_index (band->grid->times, int, c));
      plateau_figure_add_box (band->figure, (PlateauPen){ .fill = PLATEAU_INK_SHADE },
                              (PlateauRect){ left + 1.5, 1, width - 3, band->bottom - 1 }, 0);
      plateau_figure_add_text (band->figure, PLATEAU_FONT_SMALL, PLATEAU_INK_TEXT, left + width / 2,
                               PLATEAU_TABLE_HEADER_HEIGHT - 8, 0.5, time);
    }
}

static void
add_rows (const PlateauBand *band)
{
  PlateauPen frame = { .stroke = PLATEAU_INK_DIM, .width = 1 };
  double header_width = band->metrics->header_width;

  for (guint row = 0; row < band->grid->rows->len; row++)
    {
      gboolean is_resource = band->grid->rows->pdata[row] != NULL;
      double y = band->row_edges[row + 1] - 0.5;

      plateau_figure_add_text (band->figure, is_resource ? PLATEAU_FONT_MATH : PLATEAU_FONT_SMALL,
                               is_resource ? PLATEAU_INK_TEXT : PLATEAU_INK_DIM, header_width - 12,
                               plateau_band_get_middle (band, row) + 4.5, 1,
                               plateau_grid_get_row_name (band->grid, row));
      plateau_figure_add_line (band->figure,
                               row + 1 < band->grid->rows->len
                                   ? (PlateauPen){ .stroke = PLATEAU_INK_RULE, .width = 1 }
                                   : frame,
                               0, y, band->right, y);
    }
  plateau_figure_add_line (band->figure, frame, 0, PLATEAU_TABLE_HEADER_HEIGHT - 0.5, band->right,
                           PLATEAU_TABLE_HEADER_HEIGHT - 0.5);
  plateau_figure_add_line (band->figure, frame, header_width - 1, 1, header_width - 1,
                           band->bottom);
}

static void
add_plateaus (const PlateauBand *band)
{
  int previous = band->first;

  for (guint i = 0; i < band->grid->lines->len; i++)
    {
      int columns = g_array_index (band->grid->lines, PlateauLine, i).columns;
      g_autofree char *label = NULL;
      PlateauInk ink = PLATEAU_INK_DIM;
      double x, width;

      if (columns <= previous || columns > band->end)
        continue;
      previous = columns;
      label = plateau_grid_label_lines (band->grid, columns, "T");
      x = band->metrics->edges[columns] + band->shift;
      if ((band->grid->flags & PLATEAU_GRID_BY_TRANSACTION) && strchr (label, ',') == NULL)
        ink = plateau_grid_get_ink (band->grid, PLATEAU_GLYPH_READ,
                                    g_array_index (band->grid->lines, PlateauLine, i).transaction);

      plateau_figure_add_line (band->figure,
                               (PlateauPen){ .stroke = ink, .width = 1.3, .dashed = TRUE }, x, 1, x,
                               band->bottom + 6);
      width = plateau_figure_add_text (band->figure, PLATEAU_FONT_SMALL, ink, x, band->bottom + 19,
                                       0.5, label);
      band->figure->width = MAX (band->figure->width, x + width / 2 + 1);
    }
}

static void
add_bars (const PlateauBand *band)
{
  for (guint i = 0; i < band->grid->holds->len; i++)
    {
      const PlateauHold *hold = &g_array_index (band->grid->holds, PlateauHold, i);
      double left =
          MAX (band->metrics->mark_centers[hold->from] + band->shift, band->metrics->header_width);
      double right = MIN (band->metrics->mark_centers[hold->to] + band->shift, band->right);
      double y =
          plateau_band_get_middle (band, plateau_grid_get_mark (band->grid, hold->from)->row) +
          band->metrics->row_height / 2 - (band->grid->flags & PLATEAU_GRID_COMPACT ? 0 : 3) +
          6 * band->metrics->lanes[i];
      PlateauInk ink = plateau_grid_get_ink (
          band->grid, hold->exclusive ? PLATEAU_GLYPH_EXCLUSIVE_LOCK : PLATEAU_GLYPH_SHARED_LOCK,
          plateau_grid_get_mark (band->grid, hold->from)->transaction);

      if (left < right)
        plateau_figure_add_box (band->figure,
                                (PlateauPen){ .stroke = ink,
                                              .fill = hold->exclusive ? ink : PLATEAU_INK_NONE,
                                              .width = 1 },
                                (PlateauRect){ left, y, right - left, 3.4 }, 2);
    }
}

static void
add_marks (const PlateauBand *band)
{
  for (int i = band->metrics->first_marks[band->first]; i < band->metrics->first_marks[band->end];
       i++)
    {
      const PlateauMark *mark = plateau_grid_get_mark (band->grid, i);
      double x = band->metrics->mark_centers[i] + band->shift;
      double y = plateau_band_get_middle (band, mark->row);
      gboolean compact = band->grid->flags & PLATEAU_GRID_COMPACT;
      double width = plateau_table_measure_mark (band->grid, mark) + (mark->circled ? 0
                                                                      : compact     ? 3
                                                                                    : 5);
      double height = compact ? 26 + 2 * mark->circled : mark->circled ? 32 : PLATEAU_GLYPH_HEIGHT;
      PlateauRect box = { x - width / 2, y - height / 2, width, height };
      PlateauInk ink = mark->idle
                           ? PLATEAU_INK_FAINT
                           : plateau_grid_get_ink (band->grid, mark->glyph, mark->transaction);
      double own = plateau_glyph_measure (mark->glyph, mark->transaction);
      double left = x - (mark->circled ? own : plateau_table_measure_mark (band->grid, mark)) / 2;

      plateau_glyph_add (band->figure, mark->glyph, mark->transaction, ink, left, y);
      if (*mark->note != '\0')
        plateau_figure_add_text (band->figure, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM,
                                 mark->circled ? box.x + box.width + 2 : left + own + 3, y + 4.5, 0,
                                 mark->note);
      if (mark->early)
        plateau_glyph_add_star (band->figure, ink,
                                (PlateauPoint){ left + PLATEAU_ARROW_WIDTH + 4, y - 7 });
      if (mark->circled && band->grid->n_untold == 0)
        plateau_figure_add_box (band->figure, (PlateauPen){ .stroke = PLATEAU_INK_BAD, .width = 2 },
                                box, height);
      plateau_figure_add_target (band->figure, mark->id, box);
    }
}

static PlateauFigure *
draw_band (const PlateauTableMetrics *metrics, PlateauBandPlace *place, double limit)
{
  const PlateauGrid *grid = metrics->grid;
  g_autofree double *room = g_new0 (double, grid->rows->len + grid->arrows->len + 1);
  PlateauBand band = { plateau_figure_new (),
                       metrics,
                       grid,
                       place->first,
                       place->end,
                       limit,
                       .row_edges = room,
                       .lanes = room + grid->rows->len + 1 };

  plateau_band_make_lanes (&band);
  band.shift = place->shift = metrics->header_width - metrics->edges[band.first];
  band.right = metrics->edges[band.end] + band.shift;
  band.bottom = band.row_edges[grid->rows->len];
  place->bottom = place->top + band.bottom;
  band.figure->width = band.right;
  band.figure->height = band.bottom + (grid->lines->len > 0 ? FOOTER_HEIGHT : 1);
  band.figure->frozen_width = metrics->header_width;
  band.figure->frozen_height = PLATEAU_TABLE_HEADER_HEIGHT;

  plateau_figure_reserve (band.figure,
                          4 * (metrics->first_marks[band.end] - metrics->first_marks[band.first]) +
                              2 * grid->rows->len);
  add_times (&band);
  add_rows (&band);
  add_plateaus (&band);
  if (metrics->bars)
    add_bars (&band);
  plateau_band_add_arrows (&band);
  add_marks (&band);
  plateau_band_add_curves (&band);
  return band.figure;
}

PlateauFigure *
plateau_table_band_new (const PlateauTableMetrics *metrics, int first, int end)
{
  return draw_band (metrics, &(PlateauBandPlace){ first, end }, 0);
}

PlateauFigure *
plateau_table_wrap (const PlateauTableMetrics *metrics, double width, GArray *places)
{
  int n_columns = metrics->grid->times->len;
  PlateauBandPlace place = { 0 };
  PlateauFigure *figure = NULL;

  do
    {
      g_autoptr (PlateauFigure) band = NULL;

      place.first = place.end;
      place.end = width > 0 && n_columns > 0
                      ? plateau_table_metrics_break (metrics, place.first, width)
                      : n_columns;
      place.top = figure != NULL ? figure->height + BAND_GAP : 0;
      band = draw_band (metrics, &place, width);
      if (places != NULL)
        g_array_append_val (places, place);

      if (figure == NULL)
        figure = g_steal_pointer (&band);
      else
        {
          plateau_figure_place (figure, band, 0, place.top);
          figure->frozen_height = 0;
        }
    }
  while (place.end < n_columns);
  return figure;
}

PlateauFigure *
plateau_table_figure_new (const PlateauGrid *grid, double width)
{
  g_autoptr (PlateauTableMetrics) metrics = plateau_table_metrics_new (grid, FALSE);

  return plateau_table_wrap (metrics, width, NULL);
}
