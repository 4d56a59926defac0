/* A table of words as tabularray tables. It is cut where a page could end, and each part repeats
 * the header, since a long table cannot go into a frame or a float. */

#include "plateau-column-widths.h"
#include "plateau-latex-private.h"

#include <math.h>

#define COLUMN_PADDING 0.8
#define MIN_COLUMN_WIDTH 7
#define LINE_HEIGHT 1.2
#define MAX_PART_HEIGHT 36

static void
add_row (PlateauLatex *self, const PlateauBlock *block, int row)
{
  for (int c = 0; c < block->n_columns; c++)
    {
      g_string_append (self->body, c == 0 ? "  " : " & ");
      plateau_latex_add_markup (self, self->body, block->cells->pdata[row * block->n_columns + c]);
    }
  g_string_append (self->body, " \\\\\n");
  self->n_cells += block->n_columns;
}

static void
begin_part (PlateauLatex *self,
            const PlateauBlock *block,
            const double *widths,
            const gboolean *wraps)
{
  plateau_latex_begin_box (self, 0);
  g_string_append (self->body, "\\begin{tblr}{\n    colspec = {");
  for (int c = 0; c < block->n_columns; c++)
    if (wraps[c])
      plateau_latex_add_number (g_string_append (self->body, "Q[l,"), widths[c], "em]");
    else
      g_string_append_c (self->body, 'l');
  g_string_append_printf (
      self->body,
      "},\n    colsep = 0.4em, row{1} = {font=\\bfseries}, hline{1,2,Z} = {solid},%s%s\n  }\n",
      block->style != PLATEAU_STYLE_PLAIN ? " vline{2-Y} = {solid}," : "",
      block->style == PLATEAU_STYLE_FORM                      ? " hlines, rowsep = 0.45em,"
      : self->is_tight || block->style == PLATEAU_STYLE_RULED ? " rowsep = 0.05em,"
                                                              : "");
  add_row (self, block, 0);
}

static double
measure_row (const double *cells, const double *widths, int n_columns)
{
  double lines = 1;

  for (int c = 0; c < n_columns; c++)
    lines = MAX (lines, ceil (cells[c] / widths[c]));
  return lines * LINE_HEIGHT + 0.4;
}

/* The parts come out about equally high. */
static void
add_parts (PlateauLatex *self,
           const PlateauBlock *block,
           const double *cells,
           const double *widths,
           const gboolean *wraps)
{
  int n = block->n_columns;
  int n_rows = block->cells->len / n;
  double total = 0;
  int row = 1;

  for (int i = 1; i < n_rows; i++)
    total += measure_row (&cells[i * n], widths, n);

  self->needs |= PLATEAU_NEEDS_TABULARRAY;
  do
    {
      double height = 0;

      if (row > 1)
        g_string_append (self->body, "\\medskip\n\n");
      begin_part (self, block, widths, wraps);
      for (; row < n_rows && height < total / ceil (total / (block->style == PLATEAU_STYLE_FORM
                                                                 ? 0.75 * MAX_PART_HEIGHT
                                                                 : MAX_PART_HEIGHT)) +
                                          0.01;
           row++)
        {
          add_row (self, block, row);
          height += measure_row (&cells[row * n], widths, n);
        }
      g_string_append (self->body, "\\end{tblr}\n");
      plateau_latex_end_box (self, height + 3);
    }
  while (row < n_rows);
}

/* The width of a cell on one line. @longest grows to that of any piece that cannot break. */
static double
measure_cell (const char *markup, gboolean bold, double *longest)
{
  g_autofree char *text = plateau_strip_markup (markup);
  g_auto (GStrv) words = g_strsplit_set (text, " \n", -1);
  double weight = bold || strstr (markup, "<b>") != NULL ? 1.25 : 1.08;

  for (int i = 0; words[i] != NULL; i++)
    {
      double width = weight * fmin (plateau_latex_measure (words[i]), PLATEAU_MAX_WORD_EMS) + 0.6;

      *longest = MAX (*longest, width);
    }
  return weight * plateau_latex_measure (text) + 0.6;
}

void
plateau_latex_add_table (PlateauLatex *self, const PlateauBlock *block)
{
  int n = block->n_columns;
  int n_rows = block->cells->len / n;
  g_autofree double *cells = NULL;
  g_autofree double *widths = g_new0 (double, n);
  g_autofree gboolean *wraps = g_new0 (gboolean, n);
  g_autofree double *least = g_new0 (double, n);

  if (block->cells->len > PLATEAU_MAX_LATEX_CELLS)
    {
      self->n_cells += block->cells->len;
      return;
    }

  cells = g_new0 (double, block->cells->len);
  for (int i = 0; i < n * n_rows; i++)
    {
      cells[i] = measure_cell (block->cells->pdata[i], i < n, &least[i % n]);
      widths[i % n] =
          MAX (widths[i % n], MAX (cells[i], plateau_block_get_least_width (block, i % n)));
    }
  plateau_columns_fit (widths, n, self->width - COLUMN_PADDING * n - 0.1, MIN_COLUMN_WIDTH);
  for (int c = 0; c < n; c++)
    widths[c] = MAX (widths[c], least[c]);
  for (int i = 0; i < n * n_rows; i++)
    wraps[i % n] |= plateau_block_get_least_width (block, i % n) > 0 || cells[i] > widths[i % n] ||
                    strchr (block->cells->pdata[i], '\n') != NULL;

  add_parts (self, block, cells, widths, wraps);
}
