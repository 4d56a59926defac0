#include "plateau-survey-figure.h"

#include "plateau-glyph.h"
#include "plateau-i18n.h"
#include "schedulers/plateau-protocols.h"

#include <math.h>

#define ROW 23
#define GUTTER 12
#define MARGIN 8
#define SIGN 18
#define SPACE 3.5
#define LEAST_OUTPUT 420
#define VERDICT_COLUMN 3

typedef struct
{
  PlateauFigure *figure;
  const PlateauSurvey *survey;
  double xs[PLATEAU_N_SURVEY_COLUMNS];
  gboolean is_narrow; /* outputs go under their rows */
  gboolean is_tiny;   /* and names above them */
} Table;

/* Beside its sign, the name of an anomaly says enough. An output is in words only if it is not new.
 */
static char *
dup_words (const Table *self, PlateauProtocolId id, int column)
{
  const char *anomaly = self->survey->rows[id].anomaly;

  if (column == PLATEAU_SURVEY_OUTPUT_COLUMN && !self->survey->rows[id].is_untouched)
    /* Translators: %s is another protocol */
    return g_strdup_printf (
        _("The same as “%s”"),
           plateau_option_get_value_label (PLATEAU_OPTION_PROTOCOL, self->survey->rows[id].like));
  return column == VERDICT_COLUMN && anomaly != NULL
             ? g_strdup (anomaly)
             : plateau_survey_dup_cell (self->survey, id, column);
}

static PlateauFont
get_font (int column)
{
  return column == 0 ? PLATEAU_FONT_TEXT : PLATEAU_FONT_SMALL;
}

static void
place_columns (Table *self)
{
  self->xs[0] = MARGIN;
  for (int column = 0; column < PLATEAU_SURVEY_OUTPUT_COLUMN; column++)
    {
      double widest =
          plateau_font_measure (PLATEAU_FONT_SMALL, plateau_survey_get_heading (column));

      for (PlateauProtocolId id = 0; id < PLATEAU_N_PROTOCOLS; id++)
        {
          g_autofree char *words = dup_words (self, id, column);

          widest = MAX (widest, plateau_font_measure (get_font (column), words) +
                                    (column == VERDICT_COLUMN ? SIGN : 0));
        }
      self->xs[column + 1] = self->xs[column] + ceil (widest) + GUTTER;
    }
}

/* Returns the bottom of the items, which wrap. A forced abort stands out. */
static double
add_output (
    const Table *self, PlateauFigure *figure, const PlateauSurveyRow *row, double left, double top)
{
  PlateauPoint at = { left, top };

  for (guint i = 0; i < row->output->len; i++)
    {
      const PlateauItem *item = &g_array_index (row->output, PlateauItem, i);
      double width = plateau_glyph_measure_item (item);
      gboolean is_victim = FALSE;

      for (guint k = 0; item->kind == PLATEAU_ABORT && k < row->victims->len; k++)
        is_victim |= g_array_index (row->victims, guint, k) == item->transaction;
      if (i > 0 && at.x + width > self->figure->width - MARGIN)
        at = (PlateauPoint){ left, at.y + ROW - 3 };
      if (is_victim)
        plateau_figure_add_box (figure, (PlateauPen){ .fill = PLATEAU_INK_BAD },
                                (PlateauRect){ at.x - 1.5, at.y + 3, width + 3, ROW - 4 }, 8);
      plateau_glyph_add_item (figure, item,
                              is_victim ? PLATEAU_INK_PAPER
                                        : plateau_ink_for_transaction (item->transaction),
                              at.x, at.y + 11);
      at.x += width + SPACE;
    }
  if (row->is_cut)
    plateau_figure_add_text (figure, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM, at.x - SPACE, at.y + 16.5,
                             0, "…");
  return at.y + ROW;
}

static void
add_row (const Table *self, PlateauProtocolId id, gboolean is_chosen)
{
  const PlateauSurveyRow *row = &self->survey->rows[id];
  g_autoptr (PlateauFigure) cells = plateau_figure_new ();
  PlateauFigure *figure = self->figure;
  PlateauRect box = { 0, figure->height, figure->width };
  double top = self->is_tiny ? ROW - 4 : 0;
  PlateauPoint output = self->is_narrow
                            ? (PlateauPoint){ 3 * MARGIN, top + ROW - 4 }
                            : (PlateauPoint){ self->xs[PLATEAU_SURVEY_OUTPUT_COLUMN], 0 };
  g_autofree char *remark = NULL;

  for (int column = 0; column < PLATEAU_SURVEY_OUTPUT_COLUMN; column++)
    {
      g_autofree char *words = dup_words (self, id, column);

      plateau_figure_add_text (cells, get_font (column), PLATEAU_INK_TEXT,
                               self->xs[column] + (column == VERDICT_COLUMN ? SIGN : 0),
                               (column > 0 ? top : 0) + 16.5, 0, words);
    }
  plateau_glyph_add_verdict (cells, row->anomaly == NULL,
                             (PlateauPoint){ self->xs[VERDICT_COLUMN] + 6, top + 12 }, 6);
  if (row->is_untouched || row->like != (int) id)
    plateau_figure_add_text (cells, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM, output.x, output.y + 16.5,
                             0, remark = dup_words (self, id, PLATEAU_SURVEY_OUTPUT_COLUMN));
  box.height = remark != NULL ? output.y + ROW : add_output (self, cells, row, output.x, output.y);

  if (is_chosen)
    plateau_figure_add_box (figure, (PlateauPen){ .fill = PLATEAU_INK_ACCENT, .tint = 0.12 }, box,
                            0);
  plateau_figure_add_line (
      figure,
      (PlateauPen){ plateau_protocol_get_group (id) != NULL ? PLATEAU_INK_DIM : PLATEAU_INK_RULE,
                    .width = plateau_protocol_get_group (id) != NULL ? 1 : 0.6 },
      0, box.y + 0.5, box.width, box.y + 0.5);
  plateau_figure_place (figure, cells, 0, box.y);
  plateau_figure_add_target (figure, id, box);
  figure->height = box.y + box.height;
}

PlateauFigure *
plateau_survey_figure_new (const PlateauSurvey *survey, int chosen, double width)
{
  Table self = { plateau_figure_new (), survey };

  place_columns (&self);
  self.is_narrow = width < self.xs[PLATEAU_SURVEY_OUTPUT_COLUMN] + LEAST_OUTPUT;
  self.is_tiny = width < self.xs[PLATEAU_SURVEY_OUTPUT_COLUMN] - GUTTER;
  for (int column = PLATEAU_SURVEY_OUTPUT_COLUMN; self.is_tiny && column > 0; column--)
    self.xs[column] -= self.xs[1] - 3 * MARGIN;
  self.figure->width = MAX (width, self.xs[PLATEAU_SURVEY_OUTPUT_COLUMN] - GUTTER);
  self.figure->height = self.figure->frozen_height = 20;
  for (int column = self.is_tiny; column < PLATEAU_SURVEY_OUTPUT_COLUMN + !self.is_narrow; column++)
    plateau_figure_add_text (self.figure, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM, self.xs[column], 14,
                             0, plateau_survey_get_heading (column));
  for (PlateauProtocolId id = 0; id < PLATEAU_N_PROTOCOLS; id++)
    add_row (&self, id, (int) id == chosen);
  return self.figure;
}
