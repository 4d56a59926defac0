/* The functions behind the table of classes, and what they share. */

#pragma once

#include "plateau-evidence.h"

typedef enum
{
  PLATEAU_CONFLICT_PLAIN,
  PLATEAU_CONFLICT_ORDER_PRESERVING,
  PLATEAU_CONFLICT_COMMIT_ORDERED,
} PlateauConflictVariant;

typedef enum
{
  PLATEAU_RECOVERY_RECOVERABLE,
  PLATEAU_RECOVERY_CASCADELESS,
  PLATEAU_RECOVERY_STRICT,
  PLATEAU_RECOVERY_RIGOROUS,
} PlateauRecoveryVariant;

PlateauAnswer plateau_serial_decide (const PlateauQuestion *question);
PlateauAnswer plateau_locking_decide (const PlateauQuestion *question);
PlateauAnswer plateau_conflict_decide (const PlateauQuestion *question);
PlateauAnswer plateau_view_decide (const PlateauQuestion *question);
PlateauAnswer plateau_timestamp_decide (const PlateauQuestion *question);
PlateauAnswer plateau_recovery_decide (const PlateauQuestion *question);

void plateau_serial_explain (const PlateauQuestion *question, PlateauEvidence *evidence);
void plateau_locking_explain (const PlateauQuestion *question, PlateauEvidence *evidence);
void plateau_conflict_explain (const PlateauQuestion *question, PlateauEvidence *evidence);
void plateau_view_explain (const PlateauQuestion *question, PlateauEvidence *evidence);
void plateau_timestamp_explain (const PlateauQuestion *question, PlateauEvidence *evidence);
void plateau_recovery_explain (const PlateauQuestion *question, PlateauEvidence *evidence);

/* The times of the first two operations that break a class of recovery, if any do. */
gboolean plateau_recovery_find_offence (const PlateauQuestion *question, int *earlier, int *later);

/* Sets the answer, the reason and the operations behind it. Each explanation does so once. */
void plateau_evidence_conclude (PlateauEvidence *self,
                                PlateauAnswer answer,
                                const int *times,
                                const char *format,
                                ...) G_GNUC_PRINTF (4, 5);

/* Takes @section, and returns it for filling. */
PlateauSection *plateau_evidence_add (PlateauEvidence *self, PlateauSection *section);
void plateau_evidence_take_order (PlateauEvidence *self, GArray *order);

/* These three need an order to have been taken. The first returns it, short enough for a reason. */
char *plateau_evidence_name_order (const PlateauEvidence *self);
gboolean plateau_evidence_conclude_if_empty (PlateauEvidence *self);
void plateau_evidence_list_orders (PlateauEvidence *self);

/* The time at which a transaction ends. Those still running all end just after the schedule. */
static inline int
plateau_question_get_end (const PlateauQuestion *self, int transaction)
{
  return plateau_schedule_is_running (self->schedule, transaction, self->rules)
             ? self->schedule->n_operations + 1
             : self->schedule->transactions[transaction].last;
}

/* Whether a transaction takes part in serializability. */
static inline gboolean
plateau_question_counts (const PlateauQuestion *self, int transaction)
{
  return !self->schedule->transactions[transaction].aborted ||
         self->rules->aborted == PLATEAU_ABORTED_COUNT;
}

static inline const PlateauOperation *
plateau_question_at (const PlateauQuestion *self, int time)
{
  return &self->schedule->operations[time - 1];
}

/* The index of the transaction that acts at @time. */
static inline int
plateau_question_who (const PlateauQuestion *self, int time)
{
  return self->schedule->operations[time - 1].transaction;
}

/* The same transaction's number. */
static inline guint
plateau_question_number (const PlateauQuestion *self, int time)
{
  return self->schedule->transactions[plateau_question_who (self, time)].number;
}

/* The name of the resource that is read or written at @time. */
static inline const char *
plateau_question_resource (const PlateauQuestion *self, int time)
{
  return self->schedule->resources[plateau_question_at (self, time)->resource];
}

static inline gboolean
plateau_question_conflicts (const PlateauQuestion *self, int s, int t)
{
  return plateau_operations_conflict (plateau_question_at (self, s), plateau_question_at (self, t));
}
