/* An item is one thing that a person writes in a schedule: an operation, a lock request, or a
 * validation. */

#pragma once

#include "plateau-mode.h"

#define PLATEAU_MAX_NAME_CHARS 64

typedef enum
{
  PLATEAU_READ,
  PLATEAU_WRITE,
  PLATEAU_COMMIT,
  PLATEAU_ABORT,
  PLATEAU_SHARED_LOCK,      /* sl; on a resource held exclusively, a downgrade */
  PLATEAU_EXCLUSIVE_LOCK,   /* xl; on a resource held shared, an upgrade */
  PLATEAU_LOCK,             /* l: a lock of no stated mode, which excludes all others */
  PLATEAU_UNLOCK,           /* u: releases whatever is held */
  PLATEAU_SHARED_UNLOCK,    /* su */
  PLATEAU_EXCLUSIVE_UNLOCK, /* xu */
  PLATEAU_UPDATE_LOCK,      /* ul, where update locks are on */
  PLATEAU_IS_LOCK,          /* isl */
  PLATEAU_IX_LOCK,          /* ixl */
  PLATEAU_SIX_LOCK,         /* sixl */
  PLATEAU_VALIDATE,         /* v: where an optimistic scheduler tests the transaction */
} PlateauKind;

typedef struct
{
  PlateauKind kind;
  guint transaction;    /* its number, as written */
  const char *resource; /* borrowed; NULL for a commit, an abort or a validation */
} PlateauItem;

static inline gboolean
plateau_kind_is_access (PlateauKind kind)
{
  return kind == PLATEAU_READ || kind == PLATEAU_WRITE;
}

static inline gboolean
plateau_kind_is_end (PlateauKind kind)
{
  return kind == PLATEAU_COMMIT || kind == PLATEAU_ABORT;
}

static inline gboolean
plateau_kind_is_operation (PlateauKind kind)
{
  return plateau_kind_is_access (kind) || plateau_kind_is_end (kind);
}

static inline gboolean
plateau_kind_has_resource (PlateauKind kind)
{
  return !plateau_kind_is_end (kind) && kind != PLATEAU_VALIDATE;
}

/* Whether it is a lock or an unlock. */
static inline gboolean
plateau_kind_is_request (PlateauKind kind)
{
  return plateau_kind_has_resource (kind) && !plateau_kind_is_access (kind);
}

static inline gboolean
plateau_items_equal (const PlateauItem *a, const PlateauItem *b)
{
  return a->kind == b->kind && a->transaction == b->transaction &&
         (!plateau_kind_has_resource (a->kind) || g_strcmp0 (a->resource, b->resource) == 0);
}

gboolean plateau_kind_is_unlock (PlateauKind kind);

/* The mode that it needs, asks for or gives up; none for an end, and for an unlock of any mode. */
PlateauMode plateau_kind_get_mode (PlateauKind kind);

/* The request for a lock of this mode; for none, the unlock. */
PlateauKind plateau_mode_get_request (PlateauMode mode);

/* The letters of the plain notation: "r", "w", "sl" and so on. */
const char *plateau_kind_get_symbol (PlateauKind kind);

/* The read or the write that a lock is taken for. Any other item is itself, and so is a lock that
 * states only an intention. */
PlateauItem plateau_item_get_access (const PlateauItem *item);

/* Appends the plain notation, such as r1(x). */
void plateau_item_append (const PlateauItem *item, GString *text);

/* Returns: (transfer full): the plain notation, with a space between items */
char *plateau_items_to_string (const PlateauItem *items, int n_items);

/* Returns: (transfer full): the item in words, such as "T1 reads x" */
char *plateau_item_describe (const PlateauItem *item);

/* Returns: (transfer full): what all spellings of one resource share, such as x1, X1 and x_1 */
char *plateau_name_dup_key (const char *name);
