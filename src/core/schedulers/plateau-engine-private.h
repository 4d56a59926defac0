/* What the engine, the lock manager and the protocols share while a run is made. */

#pragma once

#include "plateau-trace.h"

typedef enum
{
  PLATEAU_LIFE_ACTIVE,
  PLATEAU_LIFE_COMMITTED,
  PLATEAU_LIFE_ABORTED,
} PlateauLife;

typedef struct
{
  PlateauLife life;
  int next;    /* its first arrival that has not run, or -1 */
  int arrived; /* its last that has come, or -1 */
  int attempt; /* 1 once it has restarted */
  gboolean is_victim;
  int age;
  int skipped; /* its last arrival that was, or -1 */

  int start; /* events, from 1, or 0 before them: the first of this attempt, and so on */
  int validation;
  int end;

  GPtrArray *request;  /* of PlateauSlot; empty unless it asks or waits */
  gboolean waits;      /* the request has been told as a wait */
  gboolean is_suspect; /* the rule for deadlocks has yet to look at its arcs */
  gboolean is_granted; /* the written request that is its next arrival */
  gboolean is_trying;  /* to take early locks, or to have them taken */
  int escalated;       /* the slot of the node that it asks for in place of its children, from 1 */
  int since;           /* the clock when it began to wait */
} PlateauRunner;

/* A write, in a chain of those on one resource. All are events or links, from 1. */
typedef struct
{
  int write;
  int commit;
  int older;
} PlateauLink;

/* What the present attempt of a transaction has done to a resource: events, from 1, or 0. */
typedef struct
{
  int read;
  int write;
} PlateauFootprint;

typedef struct _PlateauEngine PlateauEngine;

/* A new protocol is a value of the option "protocol", and a row in plateau-protocols.c. Any of
 * its functions may be NULL. */
typedef struct
{
  /* Returns whether the read or write may run now. If not, it was skipped, or its transaction is
   * aborted, or waits and is asked again after a grant. */
  gboolean (*admit) (PlateauEngine *engine, int arrival);
  void (*follow) (PlateauEngine *engine, int arrival); /* after it has run */

  /* Tests a transaction at the @event of its validation or commit. Returns whether that may be
   * told, and has else aborted it. */
  gboolean (*approve) (PlateauEngine *engine, PlateauEvent *event);
  PlateauTraits traits;
} PlateauProtocol;

struct _PlateauEngine
{
  PlateauTrace *trace;
  const PlateauArrivals *arrivals;
  const PlateauRules *rules;
  const PlateauProtocol *protocol;
  PlateauLockTable *table;
  PlateauRunner *runners;
  PlateauMode *needs;     /* by arrival: the lock that it takes */
  PlateauMode *plan;      /* by slot; scratch */
  int *last_uses;         /* by root: the last arrival on it or below */
  int *earlier_uses;      /* by arrival: the one before it under the same root, or -1 */
  PlateauFootprint *uses; /* by slot */
  GArray *links;          /* of PlateauLink */
  int *written; /* by resource: the newest link of all writes, and of those that have committed */
  int *committed;
  PlateauStamps *stamps; /* NULL but under timestamps */
  GArray *waiting;       /* of int: those with a request, the longest waiting first */
  guint n_stuck;         /* how many of those, from the first, are known to be blocked still */
  GQueue ready;          /* those that were granted, and have yet to run */
  GArray *victims;
  GArray *waits; /* of PlateauWait; scratch */
  int running;   /* the transaction that has the turn, or -1 */
  int trigger;
  int clock; /* how many arrivals have come */
  gboolean minds_clock;
};

/* Written locks are obeyed whatever the rules name. */
const PlateauProtocol *plateau_protocol_get (const PlateauRules *rules, gboolean has_locks);

/* In plateau-engine.c. An event takes the changes and the others that were added since the last. */
void plateau_engine_change (PlateauEngine *self,
                            PlateauSlot *slot,
                            PlateauMode held,
                            PlateauMode wanted);
void plateau_engine_await (PlateauEngine *self, PlateauSlot *slot, PlateauMode wanted, int awaited);
void plateau_engine_name (PlateauEngine *self, int other);
void plateau_engine_tell (PlateauEngine *self, PlateauEvent event);

/* Aborts @event's transaction against its will. */
void plateau_engine_abort (PlateauEngine *self, PlateauEvent event);

/* The same, on a ground that has to do with @other and @resource. Returns FALSE. */
gboolean plateau_engine_refuse (
    PlateauEngine *self, PlateauEvent event, PlateauGround ground, int other, int resource);

/* In plateau-store.c. The first is for a read or a write that is about to be told. */
void plateau_engine_access (PlateauEngine *self, PlateauEvent *event);
void plateau_engine_publish (PlateauEngine *self, int transaction);

/* Whether the write of this event, from 1, has not been undone. */
gboolean plateau_engine_stands (const PlateauEngine *self, int write);

/* In plateau-lock-manager.c. A request is one or more asks; submitting it returns whether it was
 * granted, and its transaction may go on. */
void plateau_engine_ask (PlateauEngine *self, PlateauSlot *slot, PlateauMode mode);
gboolean plateau_engine_submit (PlateauEngine *self, int transaction);
void plateau_engine_withdraw (PlateauEngine *self, int transaction);
void plateau_engine_settle (PlateauEngine *self);

/* Leaves in @self->waits those whom the transaction waits for. */
GArray *plateau_engine_list_waits (PlateauEngine *self, int transaction);

/* An event about the transaction's request. */
PlateauEvent
plateau_engine_describe_request (PlateauEngine *self, PlateauEventKind kind, int transaction);
void plateau_engine_tell_wait (PlateauEngine *self, int transaction);

/* In plateau-deadlocks.c. Returns whether it aborted anybody. */
gboolean plateau_engine_prevent (PlateauEngine *self);

/* The request of @slot has come, or was granted, so others may wait for it anew. */
void plateau_engine_suspect (PlateauEngine *self, const PlateauSlot *slot);

/* In plateau-lock-plan.c: the locks that operations need, in a tree or without one. */
PlateauMode *plateau_find_needs (const PlateauArrivals *arrivals);
gboolean plateau_admit_locking (PlateauEngine *self, int arrival);

/* The same, but @prepare is called before each request. */
typedef void (*PlateauPrepareFunc) (PlateauEngine *self, PlateauSlot *slot, PlateauMode mode);
gboolean plateau_take_locks (PlateauEngine *self, int arrival, PlateauPrepareFunc prepare);

/* The highest slot whose lock covers the arrival, or -1. */
int plateau_find_cover (const PlateauEngine *self, int arrival);

/* Leaves in @self->plan the locks that would serve the transaction's arrivals from @first on. */
void plateau_plan_locks (PlateauEngine *self, int transaction, int first);

/* In plateau-two-phase-locking.c. */
gboolean plateau_admit_conservative (PlateauEngine *self, int arrival);
gboolean plateau_admit_anticipating (PlateauEngine *self, int arrival);
void plateau_release_spare (PlateauEngine *self, int arrival);
void plateau_release_spare_shared (PlateauEngine *self, int arrival);

/* In plateau-isolation.c. */
gboolean plateau_admit_writes (PlateauEngine *self, int arrival);
gboolean plateau_admit_first_updater (PlateauEngine *self, int arrival);
void plateau_release_read (PlateauEngine *self, int arrival);
gboolean plateau_approve_first_committer (PlateauEngine *self, PlateauEvent *event);

/* In plateau-validation.c. */
gboolean plateau_approve_backward (PlateauEngine *self, PlateauEvent *event);
gboolean plateau_approve_forward (PlateauEngine *self, PlateauEvent *event);

/* In plateau-timestamp-ordering.c. The timestamps are one block to free, and follow each event. */
gboolean plateau_admit_stamped (PlateauEngine *self, int index);
PlateauStamps *plateau_new_stamps (const PlateauArrivals *arrivals);
void plateau_follow_stamps (PlateauStamps *stamps, const PlateauTrace *trace, int index);
int plateau_find_youngest_stamp (const PlateauEngine *self);

static inline PlateauSlot *
plateau_engine_get_slot (const PlateauEngine *self, int arrival)
{
  return &self->table->slots[self->arrivals->arrivals[arrival].slot];
}

/* An event of this kind about the arrival. */
static inline PlateauEvent
plateau_engine_describe (const PlateauEngine *self, PlateauEventKind kind, int arrival)
{
  return (PlateauEvent){ kind, self->arrivals->arrivals[arrival].transaction, arrival,
                         .resource = self->arrivals->arrivals[arrival].resource };
}

static inline gboolean
plateau_engine_is_older (const PlateauEngine *self, int transaction, int other)
{
  return self->runners[transaction].age < self->runners[other].age;
}
