/* A schedule: an immutable, reference-counted sequence of operations. */

#pragma once

#include "plateau-error.h"
#include "plateau-item.h"
#include "plateau-rules.h"

#define PLATEAU_MAX_OPERATIONS 2000
#define PLATEAU_MAX_TEXT_BYTES 1048576
#define PLATEAU_MAX_TRANSACTION 999999999u

typedef struct
{
  PlateauKind kind; /* one of the four operations */
  int transaction;  /* an index into transactions */
  int resource;     /* an index into resources; -1 for a commit or an abort */
} PlateauOperation;

static inline gboolean
plateau_operations_conflict (const PlateauOperation *a, const PlateauOperation *b)
{
  return a->resource == b->resource && a->transaction != b->transaction &&
         (a->kind == PLATEAU_WRITE || b->kind == PLATEAU_WRITE);
}

typedef struct
{
  guint number;
  int first; /* the time of its first operation */
  int last;  /* the time of its last, which is its commit or abort if it has one */
  gboolean committed;
  gboolean aborted;
} PlateauTransaction;

/* Times count from 1: the operation at time t is operations[t - 1]. */
typedef struct
{
  int n_operations;
  int n_transactions;
  int n_resources;
  gboolean has_ends; /* whether any transaction commits or aborts */
  const PlateauOperation *operations;
  const PlateauTransaction *transactions; /* by rising number */
  const char *const *resources;           /* in natural order: x2 before x10 */
} PlateauSchedule;

/* @items: what was written; lock requests are passed over, and names are copied
 * @bad_item: (out) (optional): on failure, the index of the item at fault
 * Fails where an operation follows its transaction's end, or past %PLATEAU_MAX_OPERATIONS.
 * Returns: (transfer full) (nullable): the schedule */
PlateauSchedule *
plateau_schedule_new (const PlateauItem *items, int n_items, int *bad_item, GError **error);
PlateauSchedule *plateau_schedule_ref (const PlateauSchedule *self);
void plateau_schedule_unref (PlateauSchedule *self);

gboolean plateau_schedule_equal (const PlateauSchedule *a, const PlateauSchedule *b);

/* The operation at @time, whose name is borrowed from the schedule. */
PlateauItem plateau_schedule_get_item (const PlateauSchedule *self, int time);

/* Returns: (transfer container) (element-type PlateauItem): names are borrowed from @self */
GArray *plateau_schedule_list_items (const PlateauSchedule *self);

/* Returns: (transfer full): the plain notation, such as "r1(x) w2(y) c1 a2" */
char *plateau_schedule_to_string (const PlateauSchedule *self);

/* Both return an index, or -1. */
int plateau_schedule_find_transaction (const PlateauSchedule *self, guint number);
int plateau_schedule_find_resource (const PlateauSchedule *self, const char *name);

/* Whether the transaction at this index has not ended when the schedule does. */
gboolean plateau_schedule_is_running (const PlateauSchedule *self,
                                      int transaction,
                                      const PlateauRules *rules);

/* Returns: (transfer full): "T1", "T2" and so on for these indices, with @separator between them.
 * Past @limit names, an ellipsis stands for all but the last. */
char *plateau_join_transactions (const PlateauSchedule *schedule,
                                 const GArray *transactions,
                                 const char *separator,
                                 guint limit);

/* The natural order of names, the same in every locale. Only equal strings compare equal. */
int plateau_compare_names (const char *a, const char *b);

/* Returns: (transfer full) (nullable): where an operation names an inner node of the rules' tree,
 * a warning that the analysis takes no account of what is below it */
char *plateau_rules_warn_of_tree (const PlateauRules *rules, const PlateauSchedule *schedule);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauSchedule, plateau_schedule_unref)
