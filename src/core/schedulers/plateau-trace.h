/* What a scheduler did with the arrivals, event by event: immutable and reference-counted.
 * docs/simulate.md has the rules. Transactions and resources are indices into the arrivals'. */

#pragma once

#include "plateau-lock-table.h"
#include "plateau-progress.h"
#include "plateau-stamps.h"

/* The most transactions that an event names, except for a cycle. */
#define PLATEAU_MAX_NAMED 6

typedef enum
{
  PLATEAU_EVENT_RUN,        /* an operation, a validation, a written unlock, or an added commit */
  PLATEAU_EVENT_LOCK,       /* granted at once */
  PLATEAU_EVENT_WAIT,       /* the others are those in the way */
  PLATEAU_EVENT_GRANT,      /* after a wait */
  PLATEAU_EVENT_ANTICIPATE, /* early locks, to make way for the other */
  PLATEAU_EVENT_RELEASE,    /* before the end */
  PLATEAU_EVENT_HOLD_BACK,  /* an arrival of one who waits */
  PLATEAU_EVENT_IGNORE,
  PLATEAU_EVENT_DEADLOCK, /* the others are the cycle, from the one who closed it */
  PLATEAU_EVENT_ABORT,    /* against its will; the other is the cause, if there is one */
  PLATEAU_EVENT_RESTART,
  PLATEAU_EVENT_SKIP,     /* a write that is obsolete; the other has made it so, if there is one */
  PLATEAU_EVENT_ESCALATE, /* it is about to ask for a node, in place of one more of its children */
  PLATEAU_N_EVENT_KINDS,
} PlateauEventKind;

/* Why an event comes about, where that is not the lock manager or two-phase locking. */
typedef enum
{
  PLATEAU_GROUND_NONE,
  PLATEAU_GROUND_READ_STAMP, /* of an abort or a skip: it is too late */
  PLATEAU_GROUND_WRITE_STAMP,
  PLATEAU_GROUND_FIRST_UPDATER, /* of an abort */
  PLATEAU_GROUND_FIRST_COMMITTER,
  PLATEAU_GROUND_STALE_READ, /* of an abort: the validation fails */
  PLATEAU_GROUND_WRITE_CLASH,
  PLATEAU_GROUND_RUNNING_READER,
  PLATEAU_GROUND_VALID,        /* of a validation or a commit: it passes */
  PLATEAU_GROUND_READ_IS_OVER, /* of a release */
  PLATEAU_GROUND_ESCALATED,
} PlateauGround;

typedef struct
{
  PlateauEventKind kind;
  int transaction;
  int arrival;  /* the one that it is about; -1 for a commit that was added, or a restart */
  int trigger;  /* the one that came last; -1 once the arrivals are over */
  int resource; /* -1 for none, or for several */
  PlateauMode mode;
  gboolean is_upgrade;
  gboolean is_queued; /* the others hold nothing in the way, but are ahead in the queue */
  int first_other;
  int n_others;
  int n_unnamed;
  PlateauGround ground;
  int timestamp; /* its transaction's, which a restart may change */
  int rival;  /* the timestamp that it is below; or under timestamps, the version that it reads */
  int source; /* for a read, the event of the last write that it sees, from 1; 0 for the initial
                 value */
  int changes_end; /* the lock table's changes up to and with it */
} PlateauEvent;

/* What became of an arrival by the time that the next came. */
typedef enum
{
  PLATEAU_RECEPTION_DONE,
  PLATEAU_RECEPTION_WAITS,
  PLATEAU_RECEPTION_ABORTS,
  PLATEAU_RECEPTION_IGNORED,
  PLATEAU_RECEPTION_SKIPPED,
} PlateauReception;

/* Events: a read sees this write. One of an inner node of a tree may see several. */
typedef struct
{
  int read;
  int write;
} PlateauSighting;

typedef struct _PlateauJudgement PlateauJudgement;

typedef struct
{
  PlateauArrivals *arrivals;
  GArray *events;  /* of PlateauEvent */
  GArray *others;  /* of int */
  GArray *changes; /* of PlateauLockChange */
  PlateauReception *receptions;
  int *sources;      /* by arrival, for a read that ran: whose write it saw, or -1; else -2 */
  GArray *committed; /* of int, like the next two; in the order of the ends */
  GArray *aborted;
  GArray *blocked;             /* at the end, rising */
  GArray *sightings;           /* of PlateauSighting */
  PlateauJudgement *judgement; /* of what committed; see plateau-judgement.h */
} PlateauTrace;

#define PLATEAU_NOT_READ (-2)

/* @items: (nullable): those of @entry in another order
 * Returns: (transfer full): the run. If @progress is cancelled, it is cut short. */
PlateauTrace *plateau_simulate (const PlateauEntry *entry,
                                const PlateauItem *items,
                                const PlateauRules *rules,
                                PlateauProgress *progress);
PlateauTrace *plateau_trace_ref (const PlateauTrace *self);
void plateau_trace_unref (PlateauTrace *self);

static inline const PlateauEvent *
plateau_trace_get_event (const PlateauTrace *self, int index)
{
  return &g_array_index (self->events, PlateauEvent, index);
}

static inline int
plateau_trace_get_other (const PlateauTrace *self, const PlateauEvent *event, int index)
{
  return g_array_index (self->others, int, event->first_other + index);
}

static inline guint
plateau_trace_get_number (const PlateauTrace *self, int transaction)
{
  return self->arrivals->transactions[transaction].number;
}

/* The transaction whose write a read sees, or -1 for the initial value. */
static inline int
plateau_trace_get_writer (const PlateauTrace *self, const PlateauEvent *read)
{
  return read->source != 0 ? plateau_trace_get_event (self, read->source - 1)->transaction : -1;
}

/* Whether what a read sees is worth telling: it need not be the last write, or a committed one. */
static inline gboolean
plateau_trace_tells_sources (const PlateauTrace *self)
{
  PlateauTraits traits = self->arrivals->traits;

  return traits.sight != PLATEAU_SIGHT_LATEST ||
         (traits.family == PLATEAU_FAMILY_LOCKING &&
          !(traits.options & 1u << PLATEAU_OPTION_UPDATE_LOCKS));
}

/* The kind of the item that an event runs, or -1 if it runs none. */
static inline int
plateau_trace_get_run (const PlateauTrace *self, const PlateauEvent *event)
{
  return event->kind != PLATEAU_EVENT_RUN ? -1
         : event->arrival < 0             ? PLATEAU_COMMIT
                                          : (int) self->arrivals->arrivals[event->arrival].kind;
}

/* Whether an item comes out with this event. If so, it is left in @item. */
gboolean
plateau_trace_get_item (const PlateauTrace *self, const PlateauEvent *event, PlateauItem *item);

/* The first event of this kind from @from on, or -1. */
int plateau_trace_find (const PlateauTrace *self, PlateauEventKind kind, int from);

/* Returns: (transfer full): the lock table after the first @n_events. It borrows from @self. */
PlateauLockTable *plateau_trace_replay (const PlateauTrace *self, int n_events);

/* Returns: (transfer full): for a protocol of timestamps, those after the first @n_events, as one
 * block to free. The cause of each is its event, from 1. */
PlateauStamps *plateau_trace_replay_stamps (const PlateauTrace *self, int n_events);

typedef enum
{
  PLATEAU_OUTPUT_LOCKS = 1 << 0,    /* the scheduler's own too */
  PLATEAU_OUTPUT_RENUMBER = 1 << 1, /* a second attempt is a new transaction, as a schedule needs */
} PlateauOutputFlags;

/* Returns: (transfer container) (element-type PlateauItem): what ran; names are borrowed */
GArray *plateau_trace_list_output (const PlateauTrace *self, PlateauOutputFlags flags);

/* Returns: (transfer full): the same in the plain notation */
char *plateau_trace_write_output (const PlateauTrace *self, PlateauOutputFlags flags);

/* Whether both have the same output, receptions and sources, and a deadlock or none. */
gboolean plateau_trace_looks_same (const PlateauTrace *self, const PlateauTrace *other);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauTrace, plateau_trace_unref)
