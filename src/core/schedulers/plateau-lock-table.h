/* Who holds each resource, who queues for it, and so who waits for whom. */

#pragma once

#include "plateau-arrivals.h"

/* One transaction's dealings with one resource. */
typedef struct
{
  int transaction;
  int resource;
  PlateauMode held;
  PlateauMode wanted; /* none unless it is in the queue */
  int awaited; /* under timestamps there are no locks, and it waits for this one's end; from 1 */
} PlateauSlot;

typedef struct
{
  GPtrArray *holders; /* of PlateauSlot */
  GPtrArray *queue;
  int n_held[PLATEAU_N_MODES];
} PlateauLocked;

/* All that changes a table: a slot gets these modes. Replayed, changes give the table at any step.
 */
typedef struct
{
  int slot;
  PlateauMode held;
  PlateauMode wanted;
  int awaited;
} PlateauLockChange;

typedef struct
{
  const PlateauArrivals *arrivals;
  PlateauSlot *slots;
  PlateauLocked *resources;
  GPtrArray **own; /* by transaction, its slots: from the leaves up, and then by resource */
} PlateauLockTable;

typedef struct
{
  int waiter;
  int other;
  int resource;
  gboolean is_queued; /* the other holds nothing in the way, but is ahead in the queue */
} PlateauWait;

/* It borrows @arrivals. */
PlateauLockTable *plateau_lock_table_new (const PlateauArrivals *arrivals);
void plateau_lock_table_free (PlateauLockTable *self);

/* A new request takes the place in the queue that the rules give it. */
void plateau_lock_table_change (PlateauLockTable *self, PlateauLockChange change);

/* Whether the request of @slot waits for anybody. */
gboolean plateau_lock_table_blocks (const PlateauLockTable *self, const PlateauSlot *slot);

/* Appends a PlateauWait for each holder in the way of @slot, and then for each request. */
void plateau_lock_table_list_waits (const PlateauLockTable *self,
                                    const PlateauSlot *slot,
                                    GArray *waits);

/* Returns: (transfer full) (element-type PlateauWait): the arcs of the waits-for graph, each once,
 * by waiter and other. Past @limit, no more waiters are taken. */
GArray *plateau_lock_table_list_graph (const PlateauLockTable *self, guint limit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauLockTable, plateau_lock_table_free)
