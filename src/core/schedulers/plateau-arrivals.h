/* The requests of a text, as a scheduler gets them: numbered, and with what is known in advance. */

#pragma once

#include "reader/plateau-reading.h"

typedef struct
{
  PlateauKind kind;
  int transaction; /* all of these are indices */
  int resource;    /* -1 for a commit, an abort or a validation */
  int slot;        /* likewise */
  int next;        /* the transaction's next arrival, or -1 */
} PlateauArrival;

typedef struct
{
  guint number;
  int age; /* its timestamp: lower is older */
  int first;
  gboolean commits_unasked; /* right after its last arrival */
} PlateauArriver;

/* What a protocol keeps track of. */
typedef enum
{
  PLATEAU_FAMILY_LOCKING,
  PLATEAU_FAMILY_VERSIONS,
  PLATEAU_FAMILY_TIMESTAMPS,
  PLATEAU_FAMILY_OPTIMISTIC,
} PlateauFamily;

/* Which write a read sees. */
typedef enum
{
  PLATEAU_SIGHT_LATEST,    /* the last that no abort has undone */
  PLATEAU_SIGHT_COMMITTED, /* its own, or else the last that has committed */
  PLATEAU_SIGHT_SNAPSHOT,  /* its own, or else the last that had at its start */
  PLATEAU_SIGHT_TIMESTAMP, /* the newest that is not younger than it, and was not undone */
} PlateauSight;

typedef struct
{
  guint options; /* a bit for each that bears on the protocol */
  PlateauFamily family;
  PlateauSight sight;
} PlateauTraits;

typedef struct
{
  char *name;
  int parent; /* -1 for a root, as every resource is without a tree */
  int depth;
  int end;       /* those below it follow it, up to this one */
  int last_slot; /* or -1 */
} PlateauResource;

/* A transaction has a slot for each resource that it names, and for all above those. */
typedef struct
{
  int transaction;
  int resource;
  int parent;      /* its slot on the node above, or -1 */
  int earlier;     /* another's on the same resource, or -1 */
  gboolean writes; /* at some time */
} PlateauInterest;

typedef struct
{
  PlateauRules rules;
  PlateauTraits traits;
  gboolean has_locks; /* the text has its own requests, and gets none from the scheduler */
  int n_arrivals;
  int n_transactions;
  int n_resources;
  int n_slots;
  PlateauArrival *arrivals;
  PlateauInterest *slots;
  PlateauArriver *transactions; /* by rising number */
  PlateauResource
      *resources; /* the nodes of the tree, if one applies; then the rest in natural order */
  int n_levels;
} PlateauArrivals;

/* @entry gives the order of begin marks, and @items is its own or a rearrangement of them. */
PlateauArrivals *plateau_arrivals_new (const PlateauEntry *entry,
                                       const PlateauItem *items,
                                       const PlateauRules *rules,
                                       PlateauTraits traits);
void plateau_arrivals_free (PlateauArrivals *self);

/* @resource is an index or -1. The name is borrowed. */
static inline PlateauItem
plateau_arrivals_make_item (const PlateauArrivals *self,
                            PlateauKind kind,
                            int transaction,
                            int resource)
{
  return (PlateauItem){ kind, self->transactions[transaction].number,
                        resource >= 0 ? self->resources[resource].name : NULL };
}

static inline PlateauItem
plateau_arrivals_get_item (const PlateauArrivals *self, int index)
{
  const PlateauArrival *arrival = &self->arrivals[index];

  return plateau_arrivals_make_item (self, arrival->kind, arrival->transaction, arrival->resource);
}
