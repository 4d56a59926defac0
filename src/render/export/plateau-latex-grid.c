/* The table of locks as tabularray tables, one for each tile. */

#include "plateau-i18n.h"
#include "plateau-latex-private.h"
#include "plateau-tiles.h"

#include <math.h>

#define COLUMN_PADDING 0.2
#define NAME_PADDING 0.9
#define EMPTY_WIDTH 1.2 /* room to write in */
#define TIME_GAP 0.45   /* so that 10 11 does not read as 1011 */
#define RING_WIDTH 0.9
#define ROW_HEIGHT 1.9
#define MAX_NAME_SHARE 0.45

/* The widths of a grid's columns. */
typedef struct
{
  double names;
  gboolean names_wrap;
  double *widths;
  gboolean *fixed; /* wider than its cells make it */
} Columns;

static int
count_digits (guint number)
{
  return (int) log10 (MAX (1, number)) + 1;
}

static double
measure_mark (const PlateauMark *mark)
{
  static const double letters[] = { 0.46, 0.72, 0.44, 0.53 };

  return (plateau_glyph_is_operation (mark->glyph) ? letters[mark->glyph] : 0.55) + 0.05 +
         0.4 * count_digits (mark->transaction) + (mark->circled ? RING_WIDTH : 0);
}

/* Half the width of the label of the plateaus that have @columns to their left. */
static double
measure_overhang (const PlateauGrid *grid, int columns)
{
  g_autofree char *label = plateau_grid_label_lines (grid, columns, "T");

  return label != NULL ? 0.42 * plateau_latex_measure (label) + 0.1 : 0;
}

static void
columns_clear (Columns *columns)
{
  g_free (columns->widths);
  g_free (columns->fixed);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Columns, columns_clear)

static void
measure_names (Columns *columns, const PlateauGrid *grid, double width)
{
  for (guint row = 0; row < grid->rows->len; row++)
    {
      double name = plateau_latex_measure (plateau_grid_get_row_name (grid, row));

      columns->names = MAX (columns->names, name + NAME_PADDING);
    }
  columns->names_wrap = columns->names > MAX (13, MAX_NAME_SHARE * width);
  if (columns->names_wrap)
    columns->names = MAX (13, MAX_NAME_SHARE * width);
}

static Columns
measure_columns (const PlateauGrid *grid, double width)
{
  int n = grid->times->len;
  Columns columns = { .widths = g_new0 (double, n + 1), .fixed = g_new0 (gboolean, n + 1) };
  double cell = 0, since_label = 0;

  measure_names (&columns, grid, width);
  for (guint i = 0; i < grid->marks->len; i++)
    {
      const PlateauMark *mark = plateau_grid_get_mark (grid, i);

      if (i > 0 && (mark[-1].row != mark->row || mark[-1].column != mark->column))
        cell = 0;
      cell += measure_mark (mark);
      columns.widths[mark->column] = MAX (columns.widths[mark->column], cell);
    }

  for (int c = 0; c < n; c++)
    {
      int time = g_array_index (grid->times, int, c);
      double own = MAX (columns.widths[c], time > 0 ? 0.43 * count_digits (time) : 0);
      double overhang = measure_overhang (grid, c + 1);
      double least = MAX (own == 0     ? EMPTY_WIDTH
                          : time >= 10 ? 0.43 * count_digits (time) + TIME_GAP
                                       : 0,
                          overhang > 0 ? overhang - since_label : 0);

      columns.fixed[c] = least > own;
      columns.widths[c] = MAX (own, least) + COLUMN_PADDING;
      since_label = overhang > 0 ? -overhang : since_label + columns.widths[c];
    }
  return columns;
}

static double
measure_band (const PlateauGrid *grid, const Columns *columns, int first, int end)
{
  double width = columns->names + measure_overhang (grid, end);

  for (int c = first; c < end; c++)
    width += columns->widths[c];
  return width;
}

/* Where the band that starts at @first ends. Bands come out about equally wide. */
static int
break_band (const PlateauGrid *grid, const Columns *columns, int first, double width)
{
  int n = grid->times->len;
  double rest = measure_band (grid, columns, first, n) - columns->names;
  double even = columns->names + rest / ceil (rest / MAX (1, width - columns->names));
  int end = first + 1;

  while (end < n && measure_band (grid, columns, first, end) < even &&
         measure_band (grid, columns, first, end + 1) <= width)
    end++;
  return end;
}

static void
add_mark (PlateauLatex *self, GString *cell, const PlateauMark *mark)
{
  if (mark->circled)
    {
      g_string_append (cell, "\\plateauculprit{");
      self->needs |= PLATEAU_NEEDS_RING;
    }
  if (plateau_glyph_is_operation (mark->glyph))
    g_string_append (cell, plateau_glyph_get_letter (mark->glyph));
  else
    {
      g_string_append_printf (cell, "\\%s", plateau_latex_get_arrow (mark->glyph));
      self->glyphs |= 1u << mark->glyph;
    }
  plateau_latex_add_subscript (cell, mark->transaction);
  if (mark->circled)
    g_string_append_c (cell, '}');
}

static void
add_label (GString *cell, const PlateauGrid *tile, int columns)
{
  g_autofree char *label = plateau_grid_label_lines (tile, columns, "");
  g_auto (GStrv) numbers = label != NULL ? g_strsplit (label, ", ", -1) : NULL;

  for (int i = 0; numbers != NULL && numbers[i] != NULL; i++)
    {
      g_string_append (cell, i == 0 ? "\\mathclap{" : ",");
      if (g_ascii_isdigit (*numbers[i]))
        plateau_latex_add_subscript (g_string_append_c (cell, 'T'),
                                     g_ascii_strtoull (numbers[i], NULL, 10));
      else
        g_string_append (cell, "\\ldots");
    }
  if (numbers != NULL)
    g_string_append_c (cell, '}');
}

static void
free_cell (gpointer cell)
{
  g_string_free (cell, TRUE);
}

/* Returns: (transfer full) (element-type GString): the cells, row by row, with the times first and
 * the plateaus last */
static GPtrArray *
fill_cells (PlateauLatex *self, const PlateauGrid *tile)
{
  int stride = tile->times->len + 1;
  int n_rows = tile->rows->len + 1 + (tile->lines->len > 0);
  GPtrArray *cells = g_ptr_array_new_with_free_func (free_cell);

  for (int i = 0; i < n_rows * stride; i++)
    g_ptr_array_add (cells, g_string_new (NULL));
  for (int c = 1; c < stride; c++)
    {
      if (g_array_index (tile->times, int, c - 1) > 0)
        g_string_printf (cells->pdata[c], "%d", g_array_index (tile->times, int, c - 1));
      if (tile->lines->len > 0)
        add_label (cells->pdata[(n_rows - 1) * stride + c], tile, c);
    }
  for (guint row = 0; row < tile->rows->len; row++)
    {
      GString *cell = cells->pdata[(row + 1) * stride];

      g_string_append (cell, tile->rows->pdata[row] != NULL ? "\\textit{" : "{\\small ");
      plateau_latex_add_text (self, cell, plateau_grid_get_row_name (tile, row));
      g_string_append_c (cell, '}');
    }
  for (guint i = 0; i < tile->marks->len; i++)
    {
      const PlateauMark *mark = plateau_grid_get_mark (tile, i);

      add_mark (self, cells->pdata[(mark->row + 1) * stride + mark->column + 1], mark);
    }
  return cells;
}

/* The source is lined up as the table is. */
static void
add_cells (PlateauLatex *self, const GPtrArray *cells, int stride)
{
  g_autofree int *lengths = g_new0 (int, stride);

  for (guint i = 0; i < cells->len; i++)
    lengths[i % stride] = MAX (lengths[i % stride], (int) ((GString *) cells->pdata[i])->len);
  for (guint i = 0; i < cells->len; i++)
    g_string_append_printf (self->body, "%s%-*s %s", i % stride == 0 ? "  " : "",
                            lengths[i % stride], ((GString *) cells->pdata[i])->str,
                            (i + 1) % stride == 0 ? "\\\\\n" : "& ");
  self->n_cells += cells->len;
}

static void
add_specification (PlateauLatex *self, const PlateauGrid *tile, const Columns *columns, int first)
{
  GString *out = self->body;
  int n_rows = tile->rows->len + 1;

  g_string_append (
      out, "    columns = {c, colsep=0.1em, mode=math},\n"
           "    rows = {m, ht=1.7em, rowsep=0.1em}, row{1} = {ht=1.2em, font=\\footnotesize},\n"
           "    column{1} = {r, colsep=0.45em, mode=text");
  if (columns->names_wrap)
    plateau_latex_add_number (g_string_append (out, ", wd="), columns->names - NAME_PADDING, "em");
  g_string_append_printf (out, "},\n    hline{1-%d} = {solid}, vline{2} = {1-%d}{solid},\n",
                          n_rows + 1, n_rows);

  for (guint c = 0; c < tile->times->len; c++)
    {
      if (columns->fixed[first + c])
        {
          g_string_append_printf (out, "    column{%u} = {wd=", c + 2);
          plateau_latex_add_number (out, columns->widths[first + c] - COLUMN_PADDING, "em},\n");
        }
      if (measure_overhang (tile, c + 1) > 0)
        g_string_append_printf (out, "    vline{%u} = {1-%d}{dashed, fg=%s},\n", c + 3, n_rows,
                                plateau_latex_use_ink (self, PLATEAU_INK_DIM));
    }
  if (tile->lines->len > 0)
    {
      g_string_append_printf (out, "    row{%d} = {r, ht=1.2em, fg=%s, font=\\small},\n",
                              n_rows + 1, plateau_latex_use_ink (self, PLATEAU_INK_DIM));
      self->needs |= PLATEAU_NEEDS_AMSMATH;
    }
}

static void
add_tile (
    PlateauLatex *self, const PlateauGrid *tile, const Columns *columns, int first, double padding)
{
  g_autoptr (GPtrArray) cells = fill_cells (self, tile);

  self->needs |= PLATEAU_NEEDS_TABULARRAY;
  plateau_latex_begin_box (self, padding + measure_overhang (tile, tile->times->len));
  g_string_append (self->body, "\\begin{tblr}{\n");
  add_specification (self, tile, columns, first);
  g_string_append (self->body, "  }\n");
  add_cells (self, cells, tile->times->len + 1);
  g_string_append (self->body, "\\end{tblr}\n");
  plateau_latex_end_box (self,
                         ROW_HEIGHT * (tile->rows->len + 2) * (columns->names_wrap ? 2.5 : 1));
}

static void
add_entry (PlateauLatex *self, const char *sign, const char *words)
{
  g_string_append_printf (self->body, "  \\mbox{%s~", sign);
  plateau_latex_add_text (self, self->body, words);
  g_string_append (self->body, "}\\quad\n");
}

static void
add_legend (PlateauLatex *self, const PlateauGrid *grid)
{
  g_string_append (self->body, "\\nopagebreak{\\small\n");
  for (PlateauGlyph glyph = PLATEAU_GLYPH_SHARED_LOCK; glyph < PLATEAU_N_GLYPHS; glyph++)
    if (plateau_grid_has_glyph (grid, glyph))
      {
        g_autofree char *sign = g_strdup_printf ("$\\%s$", plateau_latex_get_arrow (glyph));

        add_entry (self, sign, plateau_glyph_get_name (glyph));
      }
  if (grid->lines->len > 0)
    {
      add_entry (self, "\\tikz[baseline=0.2em]\\draw[plateaugray, dashed] (0,0) -- (0,1em);",
                 _("plateau"));
      self->needs |= PLATEAU_NEEDS_TIKZ;
    }
  if (plateau_grid_has_circles (grid))
    add_entry (self, "\\plateauculprit{\\phantom{x}}", _("culprit"));
  g_string_append (self->body, "\\par}\n");
}

static PlateauGrid *
spread_to_fit (const PlateauGrid *grid, double width)
{
  Columns names = { 0 };
  double widest = 1;

  measure_names (&names, grid, width);
  for (guint i = 0; i < grid->marks->len; i++)
    widest = MAX (widest, measure_mark (plateau_grid_get_mark (grid, i)));
  return plateau_grid_spread (grid, (int) (0.9 * (width - names.names) / widest));
}

void
plateau_latex_add_grid (PlateauLatex *self, const PlateauBlock *block)
{
  double width = self->is_unwrapped ? PLATEAU_ENDLESS_WIDTH : self->width;
  g_autoptr (PlateauGrid) grid = spread_to_fit (block->grid, width);
  g_auto (Columns) columns = measure_columns (grid, width);
  int n = grid->times->len;
  double widest = 0;

  for (int first = 0, end; first < n; first = end)
    {
      end = break_band (grid, &columns, first, width);
      widest = MAX (widest, measure_band (grid, &columns, first, end));
    }
  if (self->is_unwrapped)
    self->graph_width = MAX (self->graph_width, widest + 1);

  for (int first = 0, end; first < n && self->n_cells <= PLATEAU_MAX_LATEX_CELLS; first = end)
    {
      g_autoptr (GPtrArray) tiles = NULL;

      end = break_band (grid, &columns, first, width);
      tiles =
          plateau_grid_cut (grid, first, end, PLATEAU_MAX_TILE_ROWS / (columns.names_wrap ? 2 : 1));
      for (guint i = 0; i < tiles->len; i++)
        {
          if (first > 0 || i > 0)
            g_string_append (self->body,
                             block->keep ? "\\nopagebreak\\medskip\n\n" : "\\medskip\n\n");
          add_tile (self, tiles->pdata[i], &columns, first,
                    widest - measure_band (grid, &columns, first, end));
        }
    }
  if (block->legend)
    add_legend (self, grid);
}
