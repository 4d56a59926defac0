/* The two ways to change a schedule's text. Neither is sure to read back as intended, so
 * plateau-rewrite.c checks the result of each. */

#pragma once

#include "plateau-source.h"

/* In plateau-patch.c. Returns: (transfer full) (nullable): the text with only the items that
 * differ touched, or %NULL where the notation does not allow that */
char *plateau_patch_items (const PlateauFullReading *reading,
                           int entry,
                           const PlateauItem *items,
                           int n_items);

typedef enum
{
  PLATEAU_REDO_ENTRY,  /* the one schedule */
  PLATEAU_REDO_ALL,    /* every schedule */
  PLATEAU_REDO_PROSE,  /* and the prose becomes comments */
  PLATEAU_REDO_LABELS, /* and so do the labels, which numbers replace */
} PlateauRedo;

/* In plateau-redo.c. Returns: (transfer full): the text written again in the plain notation */
char *plateau_redo_items (const PlateauFullReading *reading,
                          int entry,
                          const PlateauItem *items,
                          int n_items,
                          PlateauRedo redo);

static inline gboolean
plateau_items_equal (const PlateauItem *a, const PlateauItem *b)
{
  return a->kind == b->kind && a->transaction == b->transaction &&
         (plateau_kind_is_end (a->kind) || g_strcmp0 (a->resource, b->resource) == 0);
}
