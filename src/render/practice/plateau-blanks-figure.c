/* A row for each blank: what it is about, and its options side by side. */

#include "plateau-glyph.h"
#include "plateau-part-figure.h"
#include "plateau-strip-figure.h"

#include <math.h>

#define ROW_HEIGHT 33
#define PILL_HEIGHT 26
#define PILL_GAP 4
#define GAP 12
#define COLUMN_GAP 28
#define TIME_WIDTH 22
#define INDENT 14
#define NOTE_WIDTH 400
#define LEAST_ROWS 4 /* of a column, if there are several */

typedef struct
{
  const PlateauWork *work;
  double options; /* where those of a row's first blank start */
  double lead;    /* where the label of its second does */
  double sequel;  /* and where its options do */
  double width;
} Rows;

static double
measure_option (const PlateauBlank *blank, guint option)
{
  return MAX (PILL_HEIGHT + 2,
              ceil (plateau_font_measure (PLATEAU_FONT_TEXT, blank->options->pdata[option])) + 16);
}

static double
measure_label (const PlateauBlank *blank)
{
  return blank->time > 0
             ? TIME_WIDTH + plateau_glyph_measure_item (&blank->item) + 15
             : blank->depth * INDENT + plateau_font_measure (PLATEAU_FONT_BOLD, blank->label);
}

static Rows
measure (const PlateauWork *work, double width)
{
  double labels[2] = { 0 }, options[2] = { 0 }, notes = 0;
  Rows self = { work };

  for (guint i = 0; i < work->part->blanks->len; i++)
    {
      const PlateauBlank *blank = plateau_part_get_blank (work->part, i);
      double sum = 0;

      for (guint k = 0; k < blank->options->len; k++)
        sum += measure_option (blank, k) + PILL_GAP;
      labels[blank->continues] = MAX (labels[blank->continues], ceil (measure_label (blank)) + GAP);
      options[blank->continues] = MAX (options[blank->continues], sum);
      notes = blank->note != NULL ? NOTE_WIDTH : notes;
    }
  self.options = MAX (labels[0], MIN (notes, width) - options[0]);
  self.lead = self.options + options[0] + (labels[1] > 0) * GAP;

  /* Where the second blank has no room, it goes under the first. */
  if (labels[1] > 0 && self.lead + labels[1] + options[1] > width)
    self.lead = self.options;
  self.sequel = self.lead + labels[1];
  self.width = MIN (width, MAX (self.options + options[0], self.sequel + options[1]));
  return self;
}

static PlateauInk
get_ink (const PlateauWork *work, int index)
{
  if (work->feedback != NULL && work->feedback->index == index &&
      work->feedback->kind == PLATEAU_FEEDBACK_WRONG)
    return PLATEAU_INK_BAD;
  return work->is_settled ? PLATEAU_INK_GOOD : PLATEAU_INK_ACCENT;
}

/* Returns the top of their last line. */
static double
add_options (const Rows *self, PlateauFigure *row, int index, double left, double top)
{
  const PlateauBlank *blank = plateau_part_get_blank (self->work->part, index);
  gboolean is_preset = plateau_response_get (self->work->response, index) ==
                       plateau_response_get (self->work->part->start, index);
  PlateauInk ink = is_preset ? PLATEAU_INK_DIM : get_ink (self->work, index);
  PlateauRect box = { left, top + (ROW_HEIGHT - PILL_HEIGHT) / 2.0, 0, PILL_HEIGHT };

  for (int i = 0; i < (int) blank->options->len; i++)
    {
      gboolean is_chosen = plateau_response_get (self->work->response, index) == i;

      box.width = measure_option (blank, i);
      if (box.x > left && box.x + box.width > self->width)
        box = (PlateauRect){ left, box.y + ROW_HEIGHT, box.width, PILL_HEIGHT };
      plateau_figure_add_box (row,
                              is_chosen ? (PlateauPen){ ink, ink, 1, is_preset ? 0.2 : 0 }
                                        : (PlateauPen){ .stroke = PLATEAU_INK_RULE, .width = 1 },
                              box, 7);
      plateau_figure_add_text (row, PLATEAU_FONT_TEXT,
                               is_chosen && !is_preset ? PLATEAU_INK_PAPER
                               : is_preset             ? PLATEAU_INK_TEXT
                                                       : PLATEAU_INK_DIM,
                               box.x + box.width / 2, box.y + 18, 0.5, blank->options->pdata[i]);
      plateau_figure_add_target (row, PLATEAU_OPTION_TARGET (index, i), box);
      box.x += box.width + PILL_GAP;
    }
  return box.y - (ROW_HEIGHT - PILL_HEIGHT) / 2.0;
}

static void
add_label (PlateauFigure *row, const PlateauBlank *blank, double left, double top)
{
  char time[16];

  if (blank->time == 0)
    {
      plateau_figure_add_text (row, PLATEAU_FONT_BOLD, PLATEAU_INK_TEXT,
                               left + blank->depth * INDENT, top + 21.5, 0, blank->label);
      return;
    }
  g_snprintf (time, sizeof time, "%d", blank->time);
  plateau_figure_add_text (row, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM, TIME_WIDTH - 6, top + 21, 1,
                           time);
  plateau_chip_add (row, &blank->item,
                    (PlateauPoint){ TIME_WIDTH, top + (ROW_HEIGHT - PLATEAU_CHIP_HEIGHT) / 2.0 });
}

/* @index: (inout): its first blank, and then that of the next row */
static PlateauFigure *
draw_row (const Rows *self, guint *index)
{
  const PlateauPart *part = self->work->part;
  const PlateauBlank *blank = plateau_part_get_blank (part, *index);
  PlateauFigure *row = plateau_figure_new ();
  double top = add_options (self, row, (*index)++, self->options, 0);

  add_label (row, blank, 0, 0);
  if (*index < part->blanks->len && blank[1].continues)
    {
      top += self->lead > self->options ? 0 : ROW_HEIGHT;
      add_label (row, &blank[1], self->lead, top);
      top = add_options (self, row, (*index)++, self->sequel, top);
    }
  row->width = self->width;
  row->height = top + ROW_HEIGHT;
  if (blank->note != NULL)
    {
      g_autofree char *markup =
          g_markup_escape_text (self->work->is_settled ? blank->why : blank->note, -1);

      row->height += plateau_figure_add_paragraph (row, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM, 0,
                                                   row->height - 1, self->width, markup) +
                     6;
    }
  return row;
}

PlateauFigure *
plateau_blanks_figure_new (const PlateauWork *work, double width)
{
  const GArray *blanks = work->part->blanks;
  Rows self = measure (work, width - 2 * PILL_GAP);
  PlateauFigure *figure = plateau_figure_new ();
  int pointed = work->feedback != NULL ? work->feedback->index : -1;
  int n_rows = 0, n_columns, per_column;
  double y = 0;

  for (guint i = 0; i < blanks->len; i++)
    n_rows += !plateau_part_get_blank (work->part, i)->continues;
  n_columns = CLAMP ((int) ((width + COLUMN_GAP - 2 * PILL_GAP) / (self.width + COLUMN_GAP)), 1,
                     MAX (1, (n_rows + LEAST_ROWS - 1) / LEAST_ROWS));
  per_column = MAX (1, (n_rows + n_columns - 1) / n_columns);

  for (guint index = 0, n = 0; index < blanks->len; n++)
    {
      int first = index;
      g_autoptr (PlateauFigure) row = draw_row (&self, &index);
      int column = n / per_column;
      double x = PILL_GAP + column * (self.width + COLUMN_GAP);

      y = n % per_column == 0 ? 0 : y;
      if (pointed >= first && pointed < (int) index)
        plateau_figure_add_box (
            figure, (PlateauPen){ .fill = get_ink (work, pointed), .tint = 0.12 },
            (PlateauRect){ x - PILL_GAP, y, self.width + PILL_GAP, row->height }, 8);
      plateau_figure_place (figure, row, x, y);
      y += row->height;
    }
  return figure;
}
