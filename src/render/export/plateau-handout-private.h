/* The inside of a handout, which only its layout and its LaTeX writer see. */

#pragma once

#include "plateau-handout.h"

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

/* A block has only the fields that its kind needs. */
typedef struct
{
  PlateauBlockKind kind;
  gboolean keep; /* with the next block */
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
  GArray *blocks;
  GStringChunk *strings;
};

static inline const PlateauBlock *
plateau_handout_get_block (const PlateauHandout *self, int index)
{
  return &g_array_index (self->blocks, PlateauBlock, index);
}

/* Returns: (transfer full): the words of @markup without its tags */
char *plateau_strip_markup (const char *markup);
