#include "plateau-tick-figure.h"

#include "plateau-glyph.h"

#define ROW_HEIGHT 32
#define BASELINE 21
#define BOX_SIZE 13
#define BOX_GAP 5
#define GAP 16
#define COLUMN_GAP 24
#define TIME_WIDTH 26
#define INDENT 12
#define LINE_WIDTH 44
#define LEAST_ROWS 3 /* of a column, if there are several */

static const PlateauPen pen = { .stroke = PLATEAU_INK_TEXT, .width = 0.8 };

static double
add_words (PlateauFigure *row, double x, double top, const char *text)
{
  return x + plateau_figure_add_text (row, PLATEAU_FONT_TEXT, PLATEAU_INK_TEXT, x, top + BASELINE,
                                      0, text);
}

/* Returns where it ends. */
static double
add_label (PlateauFigure *row, const PlateauBlank *blank)
{
  char time[16];

  if (blank->time == 0)
    return add_words (row, blank->depth * INDENT, 0, blank->label);
  g_snprintf (time, sizeof time, "%d", blank->time);
  plateau_figure_add_text (row, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM, TIME_WIDTH - 8, BASELINE, 1,
                           time);
  return TIME_WIDTH +
         plateau_glyph_add_item (row, &blank->item, PLATEAU_INK_TEXT, TIME_WIDTH, ROW_HEIGHT / 2.0);
}

/* Options that do not fit in @width go on a further line. */
static PlateauFigure *
draw_row (const PlateauBlank *blank, double left, double width)
{
  PlateauFigure *row = plateau_figure_new ();
  double x = left, top = 0;

  add_label (row, blank);
  for (guint i = 0; i < blank->options->len; i++)
    {
      const char *option = blank->options->pdata[i];

      if (i > 0 &&
          x + BOX_SIZE + BOX_GAP + plateau_font_measure (PLATEAU_FONT_TEXT, option) > width)
        {
          x = left;
          top += ROW_HEIGHT;
        }
      plateau_figure_add_box (
          row, pen, (PlateauRect){ x, top + BASELINE - BOX_SIZE + 1, BOX_SIZE, BOX_SIZE }, 0);
      x = add_words (row, x + BOX_SIZE + BOX_GAP, top, option) + GAP;
      row->width = MAX (row->width, x);
    }
  row->height = top + ROW_HEIGHT;
  return row;
}

static void
add_sequel (PlateauFigure *row, const PlateauBlank *blank, double left)
{
  g_autofree char *lead = g_strconcat (blank->label, " =", NULL);
  double x = add_words (row, left, 0, lead) + BOX_GAP;

  plateau_figure_add_line (row, pen, x, BASELINE + 3, x + LINE_WIDTH, BASELINE + 3);
  row->width = x + LINE_WIDTH;
}

/* Returns: (transfer full) (element-type PlateauFigure): the rows, whose pieces line up */
static GPtrArray *
draw_rows (const PlateauPart *part, double width)
{
  GPtrArray *rows = g_ptr_array_new_with_free_func ((GDestroyNotify) plateau_figure_unref);
  g_autoptr (PlateauFigure) scrap = plateau_figure_new ();
  const PlateauBlank *first = plateau_part_get_blank (part, 0);
  const PlateauBlank *end = first + part->blanks->len;
  double left = 0, right = 0;
  int row = -1;

  for (const PlateauBlank *blank = first; blank < end; blank++)
    {
      double edge = blank->continues ? 0 : add_label (scrap, blank) + GAP;

      left = MAX (left, edge);
    }
  for (const PlateauBlank *blank = first; blank < end; blank++)
    if (!blank->continues)
      {
        PlateauFigure *figure = draw_row (blank, left, width);

        right = MAX (right, figure->width);
        g_ptr_array_add (rows, figure);
      }
  for (const PlateauBlank *blank = first; blank < end; blank++)
    if (blank->continues)
      add_sequel (rows->pdata[row], blank, right);
    else
      row++;
  return rows;
}

PlateauFigure *
plateau_tick_figure_new (const PlateauPart *part, double width)
{
  g_autoptr (GPtrArray) rows = draw_rows (part, width);
  PlateauFigure *figure = plateau_figure_new ();
  int n = rows->len;
  double pitch = COLUMN_GAP, y = 0;
  int n_columns, per_column;

  for (int i = 0; i < n; i++)
    pitch = MAX (pitch, ((PlateauFigure *) rows->pdata[i])->width + COLUMN_GAP);
  n_columns = CLAMP ((int) ((width + COLUMN_GAP) / pitch), 1, MAX (1, n / LEAST_ROWS));
  per_column = (n + n_columns - 1) / n_columns;
  for (int i = 0; i < n; i++)
    {
      int column = i / per_column;

      y = i % per_column == 0 ? 0 : y;
      plateau_figure_place (figure, rows->pdata[i], column * pitch, y);
      y += ((PlateauFigure *) rows->pdata[i])->height;
    }
  return figure;
}
