/* The checker's empty lock table. It ties each item to its transaction and to that transaction's
 * claim on the resource, with what the rules that look ahead need to know. Every int here is the
 * index of an item, or -1 for none. */

#pragma once

#include "plateau-rules.h"

typedef struct
{
  int first;         /* its first operation */
  int last;          /* its last, which may be a commit or an abort */
  int released;      /* its first release */
  GPtrArray *claims; /* of PlateauClaim */
} PlateauOwner;

typedef struct _PlateauClaim
{
  PlateauOwner *owner;
  struct _PlateauClaim *parent; /* the same transaction's on the node above, or NULL */
  const char *name;
  GQueue *holders; /* by mode: the claims that hold this resource */
  GList link;      /* its place among them */
  PlateauMode mode;
  gboolean upgraded;
  int taken;   /* the lock that began the present hold */
  int changed; /* the request that gave it its mode */
  int first_write;
  int last_use;
  int last_unlock;
  int last_seen; /* its last request */
} PlateauClaim;

typedef struct
{
  PlateauOwner *owner;
  PlateauClaim *claim; /* NULL for a commit, an abort or a validation */
  int next_request;    /* of the same claim */
  gboolean used;       /* whether the claim has an operation before that next request */
  int next_operation;  /* of any transaction */
} PlateauTie;

typedef struct
{
  const PlateauItem *items;
  PlateauTie *links; /* by item */
  int last_operation;
  gboolean has_ends;
  GHashTable *owners;
  GHashTable *resources;
  PlateauTree *tree;
} PlateauClaims;

/* Returns: (transfer full): the table, which borrows @items */
PlateauClaims *
plateau_claims_new (const PlateauItem *items, int n_items, const PlateauRules *rules);
void plateau_claims_free (PlateauClaims *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauClaims, plateau_claims_free)
