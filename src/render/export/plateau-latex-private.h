/* What the parts of the LaTeX writer share. Lengths are in ems, and are estimates: they decide
 * where to wrap, and whatever then turns out too wide is scaled to the line by TeX. */

#pragma once

#include "plateau-export-options.h"
#include "plateau-handout-private.h"

#define PLATEAU_EMS_PER_MM 0.28453 /* at 10 points */

/* The scale of a figure that is written shape by shape. */
#define PLATEAU_FIGURE_EMS_PER_PIXEL 0.06

/* A wider word may break anywhere. */
#define PLATEAU_MAX_WORD_EMS 10

/* The packages and macros that the body has used so far. */
typedef enum
{
  PLATEAU_NEEDS_ADJUSTBOX = 1 << 0,
  PLATEAU_NEEDS_AMSMATH = 1 << 1,
  PLATEAU_NEEDS_AMSSYMB = 1 << 2,
  PLATEAU_NEEDS_TABULARRAY = 1 << 3,
  PLATEAU_NEEDS_TIKZ = 1 << 4,
  PLATEAU_NEEDS_T1 = 1 << 5,
  PLATEAU_NEEDS_LUALATEX = 1 << 6,
  PLATEAU_NEEDS_RING = 1 << 7,
  PLATEAU_NEEDS_GRAPH_STYLES = 1 << 8,
  PLATEAU_NEEDS_OVERLAYS = 1 << 9,
} PlateauLatexNeeds;

typedef struct
{
  GString *body;
  double width;
  PlateauProgress *progress;
  gboolean graphs_wrap;
  gboolean is_unwrapped; /* tables of locks and drawings are scaled to the line instead */
  gboolean is_tight;

  PlateauLatexNeeds needs;
  guint glyphs; /* a bit for each arrow */
  guint inks;   /* a bit for each colour */
  double height;
  double graph_width; /* of the widest graph, or figure that does not wrap */
  int n_cells;
  gboolean overflows; /* it has a number that is too large for TeX */
} PlateauLatex;

/* Past this many cells, tabularray takes many minutes. */
#define PLATEAU_MAX_LATEX_CELLS 20000

/* These append to @out. Users' text stays text. */
void plateau_latex_add_text (PlateauLatex *self, GString *out, const char *text);
void plateau_latex_add_markup (PlateauLatex *self, GString *out, const char *markup);

/* These append mathematics. */
void plateau_latex_add_name (PlateauLatex *self, GString *out, const char *name);
void plateau_latex_add_subscript (GString *out, guint number);

/* Appends @value with at most two decimals and a point, in any locale, and then @unit. */
void plateau_latex_add_number (GString *out, double value, const char *unit);

/* Returns the colour's name, which is static, and has it defined. */
const char *plateau_latex_use_ink (PlateauLatex *self, PlateauInk ink);

/* The macro of an arrow, without its backslash. The string is static. */
const char *plateau_latex_get_arrow (PlateauGlyph glyph);

double plateau_latex_measure (const char *text);

/* Between these goes a box that is scaled down if the line is too short. @padding is added at its
 * right, so that boxes of different widths can be scaled alike. */
void plateau_latex_begin_box (PlateauLatex *self, double padding);
void plateau_latex_end_box (PlateauLatex *self, double height);

void plateau_latex_add_block (PlateauLatex *self, const PlateauBlock *block);
void plateau_latex_add_grid (PlateauLatex *self, const PlateauBlock *block);
void plateau_latex_add_table (PlateauLatex *self, const PlateauBlock *block);
void plateau_latex_add_figure (PlateauLatex *self, const PlateauFigure *figure);

/* Adds the shapes that touch the stretch from @left to @right to an open picture, whose unit is
 * PLATEAU_FIGURE_EMS_PER_PIXEL. A point p of the figure goes to @origin + @scale × p. */
void plateau_latex_add_shapes (PlateauLatex *self,
                               const PlateauFigure *figure,
                               PlateauPoint origin,
                               double scale,
                               double left,
                               double right);
void plateau_latex_begin_picture (PlateauLatex *self, PlateauRect bounds);
void plateau_latex_add_rectangle (GString *out, const char *command, PlateauRect box);

/* Frames where the options ask for a whole document, and else overlays. */
gboolean plateau_latex_add_slides (PlateauLatex *self,
                                   const PlateauHandout *handout,
                                   const PlateauExportOptions *options,
                                   GError **error);
void plateau_latex_add_diagram (PlateauLatex *self, const PlateauDiagram *diagram);
