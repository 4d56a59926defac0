#include "plateau-table-figure.h"

#include "plateau-glyph.h"

#define FOOTER_HEIGHT 24
#define BAND_GAP 14

typedef struct
{
  PlateauFigure *figure;
  const PlateauTableMetrics *metrics;
  const PlateauGrid *grid;
  int first;
  int end;
  double shift; /* from the metrics' x to the band's */
  double right;
  double bottom;
} Band;

static double
get_middle (const Band *band, int row)
{
  return band->metrics->row_edges[row] + PLATEAU_TABLE_ROW_HEIGHT / 2.0;
}

/* A column with an operation is shaded, so that the eye can follow a time down the table. */
static void
add_times (const Band *band)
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
add_rows (const Band *band)
{
  PlateauPen frame = { .stroke = PLATEAU_INK_DIM, .width = 1 };
  double header_width = band->metrics->header_width;

  for (guint row = 0; row < band->grid->rows->len; row++)
    {
      gboolean is_resource = band->grid->rows->pdata[row] != NULL;
      double y = band->metrics->row_edges[row + 1] - 0.5;

      plateau_figure_add_text (band->figure, is_resource ? PLATEAU_FONT_MATH : PLATEAU_FONT_SMALL,
                               is_resource ? PLATEAU_INK_TEXT : PLATEAU_INK_DIM, header_width - 12,
                               get_middle (band, row) + 4.5, 1,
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
add_plateaus (const Band *band)
{
  int previous = band->first;

  for (guint i = 0; i < band->grid->lines->len; i++)
    {
      int columns = g_array_index (band->grid->lines, PlateauLine, i).columns;
      g_autofree char *label = NULL;
      double x, width;

      if (columns <= previous || columns > band->end)
        continue;
      previous = columns;
      label = plateau_grid_label_lines (band->grid, columns, "T");
      x = band->metrics->edges[columns] + band->shift;

      plateau_figure_add_line (
          band->figure, (PlateauPen){ .stroke = PLATEAU_INK_DIM, .width = 1.3, .dashed = TRUE }, x,
          1, x, band->bottom + 6);
      width = plateau_figure_add_text (band->figure, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM, x,
                                       band->bottom + 19, 0.5, label);
      band->figure->width = MAX (band->figure->width, x + width / 2 + 1);
    }
}

static void
add_bars (const Band *band)
{
  for (guint i = 0; i < band->grid->holds->len; i++)
    {
      const PlateauHold *hold = &g_array_index (band->grid->holds, PlateauHold, i);
      double left =
          MAX (band->metrics->mark_centers[hold->from] + band->shift, band->metrics->header_width);
      double right = MIN (band->metrics->mark_centers[hold->to] + band->shift, band->right);
      double y = get_middle (band, plateau_grid_get_mark (band->grid, hold->from)->row) + 17 +
                 6 * band->metrics->lanes[i];
      PlateauInk ink = hold->exclusive ? PLATEAU_INK_EXCLUSIVE : PLATEAU_INK_SHARED;

      if (left < right)
        plateau_figure_add_box (band->figure,
                                (PlateauPen){ .stroke = ink,
                                              .fill = hold->exclusive ? ink : PLATEAU_INK_NONE,
                                              .width = 1 },
                                (PlateauRect){ left, y, right - left, 3.4 }, 2);
    }
}

static void
add_marks (const Band *band)
{
  for (int i = band->metrics->first_marks[band->first]; i < band->metrics->first_marks[band->end];
       i++)
    {
      const PlateauMark *mark = plateau_grid_get_mark (band->grid, i);
      double x = band->metrics->mark_centers[i] + band->shift;
      double y = get_middle (band, mark->row);
      double width = plateau_table_measure_mark (mark) + (mark->circled ? 0 : 5);
      double height = mark->circled ? 32 : PLATEAU_GLYPH_HEIGHT;
      PlateauRect box = { x - width / 2, y - height / 2, width, height };

      plateau_glyph_add (band->figure, mark->glyph, mark->transaction,
                         x - plateau_glyph_measure (mark->glyph, mark->transaction) / 2, y);
      if (mark->circled)
        plateau_figure_add_box (band->figure, (PlateauPen){ .stroke = PLATEAU_INK_BAD, .width = 2 },
                                box, height);
      plateau_figure_add_target (band->figure, mark->id, box);
    }
}

PlateauFigure *
plateau_table_band_new (const PlateauTableMetrics *metrics, int first, int end)
{
  Band band = { plateau_figure_new (),
                metrics,
                metrics->grid,
                first,
                end,
                metrics->header_width - metrics->edges[first] };

  band.right = metrics->edges[end] + band.shift;
  band.bottom = metrics->row_edges[band.grid->rows->len];
  band.figure->width = band.right;
  band.figure->height = band.bottom + (band.grid->lines->len > 0 ? FOOTER_HEIGHT : 1);
  band.figure->frozen_width = metrics->header_width;
  band.figure->frozen_height = PLATEAU_TABLE_HEADER_HEIGHT;

  plateau_figure_reserve (band.figure,
                          4 * (metrics->first_marks[end] - metrics->first_marks[first]) +
                              2 * band.grid->rows->len);
  add_times (&band);
  add_rows (&band);
  add_plateaus (&band);
  if (metrics->bars)
    add_bars (&band);
  add_marks (&band);
  return band.figure;
}

PlateauFigure *
plateau_table_figure_new (const PlateauGrid *grid, double width)
{
  g_autoptr (PlateauTableMetrics) metrics = plateau_table_metrics_new (grid, FALSE);
  int n_columns = grid->times->len;
  PlateauFigure *figure;

  if (width <= 0 || n_columns == 0)
    return plateau_table_band_new (metrics, 0, n_columns);

  figure = plateau_figure_new ();
  for (int first = 0, end; first < n_columns; first = end)
    {
      g_autoptr (PlateauFigure) band = NULL;

      end = plateau_table_metrics_break (metrics, first, width);
      band = plateau_table_band_new (metrics, first, end);
      plateau_figure_place (figure, band, 0, first > 0 ? figure->height + BAND_GAP : 0);
    }
  return figure;
}
