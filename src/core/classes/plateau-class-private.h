/* The functions behind the table of classes, and what they share. */

#pragma once

#include "plateau-class.h"

typedef enum
{
  PLATEAU_CONFLICT_PLAIN,
  PLATEAU_CONFLICT_ORDER_PRESERVING,
  PLATEAU_CONFLICT_COMMIT_ORDERED,
} PlateauConflictVariant;

typedef enum
{
  PLATEAU_SCHEDULER_MONO,
  PLATEAU_SCHEDULER_THOMAS,
  PLATEAU_SCHEDULER_MULTI,
} PlateauScheduler;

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
