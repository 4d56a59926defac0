/* The inside of a handout, which only its layout and its LaTeX writer see. */

#pragma once

#include "plateau-handout.h"

/* A width, in pixels, that no figure reaches. */
#define PLATEAU_ENDLESS_WIDTH 1e7

typedef enum
{
  PLATEAU_BLOCK_TITLE,
  PLATEAU_BLOCK_HEADING,
  PLATEAU_BLOCK_VERDICT,
  PLATEAU_BLOCK_PARAGRAPH,
  PLATEAU_BLOCK_ITEMS,
  PLATEAU_BLOCK_GRID,
  PLATEAU_BLOCK_TABLE,
  PLATEAU_BLOCK_INEQUALITIES,
  PLATEAU_BLOCK_CYCLE,
  PLATEAU_BLOCK_DIAGRAM,
  PLATEAU_BLOCK_DRAWING,
  PLATEAU_BLOCK_SPACE,
  PLATEAU_BLOCK_PAGE_BREAK,
} PlateauBlockKind;

typedef enum
{
  PLATEAU_STYLE_PLAIN,
  PLATEAU_STYLE_LOCKS, /* items in their colours; a drawing that is a table of locks */
  PLATEAU_STYLE_TEXT,  /* a drawing that is read as text */
  PLATEAU_STYLE_RULED, /* a table */
  PLATEAU_STYLE_FORM,  /* a table or items, with room to write */
} PlateauBlockStyle;

/* A block has only the fields that its kind needs. */
typedef struct
{
  PlateauBlockKind kind;
  gboolean keep; /* with the next block */
  PlateauBlockStyle style;
  int ringed[2]; /* items, from 1 */
  gboolean yes;
  gboolean legend;
  double millimetres;
  const char *markup;
  GArray *items; /* of PlateauItem */
  PlateauGrid *grid;
  int n_columns;
  GPtrArray *cells;
  PlateauResult *result;
  GArray *arcs; /* of PlateauDrawnArc */
  PlateauDiagram *diagram;
  PlateauDrawFunc draw;
  gpointer data;
  GDestroyNotify destroy;
} PlateauBlock;

struct _PlateauHandout
{
  const char *title;
  gboolean may_omit;
  gboolean is_bare;
  gboolean is_tight;
  gboolean has_steps;
  GArray *blocks;
  GSList *parts;  /* appended handouts, whose strings are in use */
  GString *notes; /* lines that the user should know */
  GStringChunk *strings;
};

static inline const PlateauBlock *
plateau_handout_get_block (const PlateauHandout *self, int index)
{
  return &g_array_index (self->blocks, PlateauBlock, index);
}

/* The colour of an item in a block of items. */
PlateauInk plateau_block_get_ink (const PlateauBlock *self, guint index);

/* The room, in ems, that a column of a table has however empty it is. */
double plateau_block_get_least_width (const PlateauBlock *self, int column);

static inline gboolean
plateau_block_rings (const PlateauBlock *self, int index)
{
  return self->ringed[0] == index + 1 || self->ringed[1] == index + 1;
}

/* Returns: (transfer full): the figure of a drawing, with real subscripts */
PlateauFigure *plateau_block_draw (const PlateauBlock *self, double width);

/* Returns: (transfer full): the words of @markup without its tags */
char *plateau_strip_markup (const char *markup);
