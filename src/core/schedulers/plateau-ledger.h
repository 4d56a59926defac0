/* What a protocol keeps track of, at one step of a run: its locks, timestamps, versions or sets, as
 * rows of short words. Every figure and text of that state is made from one of these. */

#pragma once

#include "plateau-trace.h"
#include "plateau-tree.h"

#define PLATEAU_MAX_LEDGER_COLUMNS 3
#define PLATEAU_NO_OWNER ((gint64) -1)

typedef enum
{
  PLATEAU_TAG_FIRM,
  PLATEAU_TAG_PENDING, /* asked for, not committed, or yet to come */
  PLATEAU_TAG_UNDONE,
  PLATEAU_TAG_WORD, /* no more than a word */
} PlateauTagKind;

typedef struct
{
  char *text;
  gint64 owner; /* the number of the transaction whose colour it has */
  PlateauTagKind kind;
} PlateauTag;

typedef struct
{
  char *name;
  gint64 owner; /* where it is about a transaction, and not a resource */
  int depth;    /* in a tree; the rows below it follow it */
  GArray *cells[PLATEAU_MAX_LEDGER_COLUMNS]; /* of PlateauTag */
} PlateauLedgerRow;

typedef struct
{
  const char *title;                                    /* translated, like all here */
  const char *headings[PLATEAU_MAX_LEDGER_COLUMNS + 1]; /* up to a NULL */
  GArray *rows;                                         /* of PlateauLedgerRow */
  gboolean is_tree;
  gboolean is_cut; /* there are further rows */
  char *note;      /* how to read it; may be empty */
} PlateauLedger;

PlateauLedger *plateau_ledger_new (const PlateauTrace *trace, int n_events);

/* The nodes alone, a row for each. */
PlateauLedger *plateau_ledger_new_from_tree (const PlateauTree *tree);
void plateau_ledger_free (PlateauLedger *self);

/* Returns: (transfer full): a row in words */
char *plateau_ledger_describe (const PlateauLedger *self, int index);

static inline const PlateauLedgerRow *
plateau_ledger_get_row (const PlateauLedger *self, int index)
{
  return &g_array_index (self->rows, PlateauLedgerRow, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauLedger, plateau_ledger_free)
