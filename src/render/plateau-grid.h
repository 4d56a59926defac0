/* What a table holds, before it has any geometry. The figure, the text and the LaTeX are all made
 * from a grid, so they cannot disagree. */

#pragma once

#include "classes/plateau-evidence.h"
#include "locking/plateau-argument.h"
#include "locking/plateau-steps.h"

typedef enum
{
  PLATEAU_GLYPH_READ,
  PLATEAU_GLYPH_WRITE,
  PLATEAU_GLYPH_COMMIT,
  PLATEAU_GLYPH_ABORT,
  PLATEAU_GLYPH_SHARED_LOCK,
  PLATEAU_GLYPH_EXCLUSIVE_LOCK,
  PLATEAU_GLYPH_UPGRADE,
  PLATEAU_GLYPH_DOWNGRADE,
  PLATEAU_GLYPH_UNLOCK,
  PLATEAU_N_GLYPHS,
} PlateauGlyph;

/* One operation or request in the table. */
typedef struct
{
  int id; /* its node, or its index where the grid was made from items */
  PlateauGlyph glyph;
  guint transaction; /* its number */
  int row;
  int column;
  gboolean circled;
  gboolean early; /* a lock that cannot wait for its operation */
  gboolean apart; /* an arrow ends on it, so nothing may stand above or below it */
  gboolean idle;  /* an operation that has no effect */
  char note[24];  /* a word beside it, or empty */
} PlateauMark;

/* A plateau. Several may share a place. */
typedef struct
{
  int columns; /* how many columns are left of it */
  guint transaction;
} PlateauLine;

/* A lock, from the mark that takes it to the mark that releases it or changes its mode. */
typedef struct
{
  int from; /* indices into marks */
  int to;
  gboolean exclusive;
} PlateauHold;

/* A premise of an argument, between two marks. */
typedef struct
{
  int from; /* indices into marks */
  int to;
  const PlateauPremise *premise;
} PlateauArrow;

typedef enum
{
  PLATEAU_GRID_CULPRITS = 1 << 0,
  PLATEAU_GRID_PLATEAUS = 1 << 1,
  PLATEAU_GRID_ALL = PLATEAU_GRID_CULPRITS | PLATEAU_GRID_PLATEAUS, /* all that the paper has */
  PLATEAU_GRID_EARLY = 1 << 2,
  PLATEAU_GRID_BY_TRANSACTION = 1 << 3, /* colours tell the transaction, and not the kind of lock */
  PLATEAU_GRID_COMPACT = 1 << 4,
} PlateauGridFlags;

#define PLATEAU_MAX_CURVES 12

typedef struct
{
  PlateauGridFlags flags;
  GPtrArray *rows; /* resource names; a last row that is NULL holds the commits and aborts */
  GArray *times;   /* of int, by column: the time of its operation, or 0 */
  GArray *marks;   /* of PlateauMark, by column and then by row */
  GArray *lines;   /* of PlateauLine, from left to right */
  GArray *holds;   /* of PlateauHold */

  /* Only a figure shows these. */
  const PlateauArgument *argument; /* borrowed, or NULL */
  GArray *arrows;                  /* of PlateauArrow */
  int n_untold; /* the argument's last premises, whose arrows only keep their room */
  guint curves[PLATEAU_MAX_CURVES]; /* the transactions whose locks are counted under the table */
  int n_curves;
  gint64 followed; /* the number of the one transaction that is not dimmed, or -1 */
} PlateauGrid;

/* The table of an analysis, and the table on the way to it. Only the finished one has plateaus. */
PlateauGrid *plateau_grid_new (const PlateauResult *result, PlateauGridFlags flags);
PlateauGrid *
plateau_grid_new_at_stage (const PlateauResult *result, PlateauStage stage, PlateauGridFlags flags);

/* The operations alone, with @gap empty columns around each. Ids are time nodes. */
PlateauGrid *plateau_grid_new_blank (const PlateauSchedule *schedule, int gap);

/* The picture of an answer, with the arrows of @argument, which it borrows. With @evidence
 * (nullable) it has no locks, but what a timestamp scheduler made of each operation, if one ran. */
PlateauGrid *plateau_grid_new_argued (const PlateauResult *result,
                                      const PlateauEvidence *evidence,
                                      const PlateauArgument *argument);

/* The table at a step of the method. @cycle gets the argument that it borrows, or NULL. */
PlateauGrid *
plateau_grid_new_for_step (const PlateauResult *result, int index, PlateauArgument **cycle);

/* The first @n_items of written locks, with the problems of @check circled, and the arrows of
 * @argument, which it borrows. */
PlateauGrid *plateau_grid_new_checked (const PlateauItem *items,
                                       int n_items,
                                       const PlateauCheck *check,
                                       const PlateauArgument *argument);

/* A column for each item, legal or not; that of a validation stays empty. The caller may then
 * circle marks and add lines. */
PlateauGrid *plateau_grid_new_from_items (const PlateauItem *items, int n_items);

/* Gives the grid an arrow for each premise whose ends it has. Call it once at most. */
void plateau_grid_argue (PlateauGrid *self, const PlateauArgument *argument);

/* Counts the locks of up to @n transactions: the argument's guilty ones and the others that its
 * arrows touch, or without guilt the lowest numbers; and the one that is followed. */
void plateau_grid_choose_curves (PlateauGrid *self, int n);

/* The index of the mark with this id, or -1. */
int plateau_grid_find_mark (const PlateauGrid *self, int id);

void plateau_grid_free (PlateauGrid *self);

static inline PlateauMark *
plateau_grid_get_mark (const PlateauGrid *self, int index)
{
  return &g_array_index (self->marks, PlateauMark, index);
}

static inline gboolean
plateau_grid_dims (const PlateauGrid *self, guint transaction)
{
  return self->followed >= 0 && self->followed != transaction;
}

gboolean plateau_grid_has_glyph (const PlateauGrid *self, PlateauGlyph glyph);
gboolean plateau_grid_has_circles (const PlateauGrid *self);

/* Returns: (transfer full) (nullable): the transactions whose plateau has @columns to its left,
 * such as "1, 3", each number after @prefix */
char *plateau_grid_label_lines (const PlateauGrid *self, int columns, const char *prefix);

/* The translated name of a row, and of a glyph in the legend. */
const char *plateau_grid_get_row_name (const PlateauGrid *self, int row);
const char *plateau_glyph_get_name (PlateauGlyph glyph);

/* "r", "w", "c" or "a"; %NULL for a request. */
const char *plateau_glyph_get_letter (PlateauGlyph glyph);

static inline gboolean
plateau_glyph_is_operation (PlateauGlyph glyph)
{
  return plateau_glyph_get_letter (glyph) != NULL;
}

PlateauGlyph plateau_glyph_for_node (const PlateauGraph *graph, PlateauNode node);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauGrid, plateau_grid_free)
