#include "plateau-argument-figure.h"

#include "plateau-glyph.h"

#define INDENT 27
#define PADDING 2
#define LINE_HEIGHT 17
#define BASELINE 14

/* A single line needs no layout until it is painted. Returns the height. */
static double
add_sentence (PlateauFigure *figure, double left, const char *sentence)
{
  double room = MAX (figure->width - left - PADDING, INDENT);
  g_autofree char *markup = NULL;

  if (plateau_font_measure (PLATEAU_FONT_TEXT, sentence) <= room)
    {
      plateau_figure_add_text (figure, PLATEAU_FONT_TEXT, PLATEAU_INK_TEXT, left,
                               figure->height + PADDING + BASELINE, 0, sentence);
      return LINE_HEIGHT;
    }
  markup = g_markup_escape_text (sentence, -1);
  return plateau_figure_add_paragraph (figure, PLATEAU_FONT_TEXT, PLATEAU_INK_TEXT, left,
                                       figure->height + PADDING, room, markup);
}

PlateauFigure *
plateau_argument_figure_new (const PlateauArgument *argument, double width)
{
  return plateau_argument_figure_new_part (argument, 0, argument->premises->len, width);
}

PlateauFigure *
plateau_argument_figure_new_part (const PlateauArgument *argument,
                                  guint first,
                                  guint end,
                                  double width)
{
  PlateauFigure *figure = plateau_figure_new ();

  figure->width = width;
  figure->height = PADDING;
  for (guint i = first; i < end; i++)
    {
      const PlateauPremise *premise = plateau_argument_get (argument, i);
      gboolean remark = premise->kind == PLATEAU_PREMISE_REMARK;
      double left = remark && i == 0 ? 2 * PADDING : INDENT;
      double height = 2 * PADDING + add_sentence (figure, left, premise->sentence);

      if (!remark)
        plateau_glyph_add_premise_sign (figure, premise,
                                        (PlateauPoint){ 12, figure->height + PADDING + 9.5 });
      plateau_figure_add_target (
          figure, i, (PlateauRect){ PADDING, figure->height + 1, width - 2 * PADDING, height - 2 });
      figure->height += height;
    }
  figure->height += PADDING;
  return figure;
}
