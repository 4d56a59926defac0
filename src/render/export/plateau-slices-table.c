/* A table of words, as a slice for each row. */

#include "plateau-column-widths.h"
#include "plateau-slices.h"

#define PADDING_X 7
#define PADDING_Y 4
#define TIGHT_PADDING_Y 1
#define FORM_PADDING_Y 6
#define MIN_COLUMN_WIDTH 70
#define MAX_UNBROKEN_ROWS 6
#define UNWRAPPED 100000

/* On a slide, a narrow table of this many rows stands in two halves, side by side. */
#define MIN_FOLDED_ROWS 11
#define MAX_FOLDED_ROWS 24
#define FOLD_GAP 20

static PlateauFigure *
row_new (const PlateauBlock *block, int row, gboolean is_last, const double *widths, double padding)
{
  PlateauFigure *figure = plateau_figure_new ();
  gboolean is_edge = row == 0 || is_last;
  double x = 0;

  for (int c = 0; c < block->n_columns; c++)
    {
      plateau_figure_add_words (figure, row == 0 ? PLATEAU_FONT_BOLD : PLATEAU_FONT_TEXT,
                                (PlateauPoint){ x + PADDING_X, padding }, widths[c],
                                block->cells->pdata[row * block->n_columns + c]);
      x += widths[c] + 2 * PADDING_X;
    }
  figure->width = x;
  figure->height += padding + 1;
  x = 0;
  for (int c = 0; c < block->n_columns; x += widths[c++] + 2 * PADDING_X)
    if (c > 0 && block->style != PLATEAU_STYLE_PLAIN)
      plateau_figure_add_line (figure, (PlateauPen){ .stroke = PLATEAU_INK_DIM, .width = 0.7 }, x,
                               0, x, figure->height);
  plateau_figure_add_line (
      figure, (PlateauPen){ .stroke = is_edge ? PLATEAU_INK_DIM : PLATEAU_INK_RULE, .width = 1 }, 0,
      figure->height - 0.5, x, figure->height - 0.5);
  return figure;
}

static gboolean
folds (const PlateauSlicer *self, const PlateauBlock *block, const double *widths, double scale)
{
  int n_rows = block->cells->len / block->n_columns - 1;
  double width = 0;

  for (int c = 0; c < block->n_columns; c++)
    width += widths[c] + 2 * PADDING_X;
  return self->slide.x > 0 && block->style == PLATEAU_STYLE_PLAIN && n_rows >= MIN_FOLDED_ROWS &&
         n_rows <= MAX_FOLDED_ROWS && (2 * width + FOLD_GAP) * scale <= self->width;
}

void
plateau_slice_table (PlateauSlicer *self, const PlateauBlock *block)
{
  int n = block->n_columns;
  int n_rows = block->cells->len / n;
  g_autofree double *widths = g_new0 (double, n);
  double scale = self->table_scale > 0 ? self->table_scale : 1;
  double padding = block->style == PLATEAU_STYLE_FORM && self->slide.x == 0 ? FORM_PADDING_Y
                   : self->is_tight                                         ? TIGHT_PADDING_Y
                                                                            : PADDING_Y;
  int header = self->slices->len + 1;
  int n_lines;

  for (int i = 0; i < n * n_rows && !plateau_progress_is_cancelled (self->progress); i++)
    {
      double width = plateau_measure_markup (i < n ? PLATEAU_FONT_BOLD : PLATEAU_FONT_TEXT,
                                             block->cells->pdata[i], UNWRAPPED);

      widths[i % n] =
          MAX (widths[i % n], MAX (width + 1, plateau_font_get_size (PLATEAU_FONT_TEXT) *
                                                  plateau_block_get_least_width (block, i % n)));
    }
  plateau_columns_fit (widths, n, self->width / scale - 2 * PADDING_X * n, MIN_COLUMN_WIDTH);

  n_lines = folds (self, block, widths, scale) ? 1 + n_rows / 2 : n_rows;
  for (int row = 0; row < n_lines && !plateau_progress_is_cancelled (self->progress); row++)
    {
      PlateauSlice *slice = plateau_slicer_add (
          self, row_new (block, row, row == n_lines - 1, widths, padding), row == 0 ? 8 : 0);
      int beside = row > 0 ? row + n_lines - 1 : 0;

      if (n_lines < n_rows && beside < n_rows)
        {
          g_autoptr (PlateauFigure) other =
              row_new (block, beside, beside == n_rows - 1, widths, padding);

          plateau_figure_place (slice->figure, other, other->width + FOLD_GAP, 0);
        }

      slice->scale = scale;
      slice->keep = row < 2 || row == n_rows - 2 || n_rows <= MAX_UNBROKEN_ROWS ||
                    (n_lines < n_rows && row < n_lines - 1);
      slice->header = row > 0 ? header : 0;
    }
}
