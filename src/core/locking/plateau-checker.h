/* Judges the locks that a person wrote into a schedule. Any legal placement passes, and a schedule
 * has one exactly when plateau_decide() calls it a member. docs/practice.md lists the rules. */

#pragma once

#include "plateau-requests.h"

/* The rule that a problem breaks. */
typedef enum
{
  PLATEAU_PROBLEM_UNLOCKED,
  PLATEAU_PROBLEM_INCOMPATIBLE,
  PLATEAU_PROBLEM_NOT_HELD,
  PLATEAU_PROBLEM_NEVER_RELEASED,
  PLATEAU_PROBLEM_TWO_PHASE,
  PLATEAU_PROBLEM_POLICY,
  PLATEAU_PROBLEM_HIERARCHY,
} PlateauProblemKind;

/* How it breaks it. After each comes what the problem's other item is, where it has one. */
typedef enum
{
  PLATEAU_FAULT_NO_LOCK,
  PLATEAU_FAULT_LOCK_GONE,       /* the unlock */
  PLATEAU_FAULT_ONLY_SHARED,     /* the shared lock */
  PLATEAU_FAULT_HELD_EXCLUSIVE,  /* the other transaction's lock */
  PLATEAU_FAULT_HELD_SHARED,     /* the other transaction's lock */
  PLATEAU_FAULT_HELD_UPDATE,     /* the other transaction's lock */
  PLATEAU_FAULT_NOT_HELD,        /* the earlier unlock, if any */
  PLATEAU_FAULT_WRONG_MODE,      /* the lock */
  PLATEAU_FAULT_NEVER_RELEASED,  /* none: the problem is at the lock */
  PLATEAU_FAULT_AFTER_UNLOCK,    /* the transaction's first release */
  PLATEAU_FAULT_AFTER_DOWNGRADE, /* the same */
  PLATEAU_FAULT_AFTER_END,       /* the commit or abort */
  PLATEAU_FAULT_NO_SHARED,
  PLATEAU_FAULT_NO_UPGRADE,    /* the shared lock */
  PLATEAU_FAULT_NO_DOWNGRADE,  /* the exclusive lock */
  PLATEAU_FAULT_EARLY_LOCK,    /* none */
  PLATEAU_FAULT_EARLY_UPGRADE, /* the write that needs it */
  PLATEAU_FAULT_LATE_LOCK,     /* the transaction's first operation */
  PLATEAU_FAULT_STRICT,        /* the transaction's end */
  PLATEAU_FAULT_RIGOROUS,      /* the same */
  PLATEAU_FAULT_STILL_RUNNING,
  PLATEAU_FAULT_HELD_INTENTION, /* the other transaction's lock; either of the two is an intention
                                 */
  PLATEAU_FAULT_ONLY_INTENTION, /* the intention lock */
  PLATEAU_FAULT_NO_INTENTION,   /* the lock on the parent that is too weak, if any */
  PLATEAU_FAULT_CHILD_HELD,     /* the lock on the child */
} PlateauFault;

typedef struct
{
  PlateauProblemKind kind;
  PlateauFault fault;
  int index;          /* of the item at fault; its position is index + 1 */
  int other;          /* of the item that it clashes with, or -1 */
  const char *parent; /* interned; for a lock that lacks its intention, where that belongs */
  PlateauMode held;   /* where an intention is in the way or too weak, the mode that is held */
} PlateauProblem;

typedef struct
{
  int n_problems;           /* 0 where the locks are right */
  PlateauProblem *problems; /* in the order of the items; locks never released come last */
  int n_items;
  PlateauNodeKind *kinds; /* by item: what it does there, such as an upgrade or a downgrade */
} PlateauCheck;

/* @items: operations and lock requests; no operation follows its transaction's end
 * A request at fault is carried out all the same, so that one slip gives few problems. The time
 * taken is linear.
 * Returns: (transfer full): the problems, which keep no pointer into @items */
PlateauCheck *
plateau_check_locks (const PlateauItem *items, int n_items, const PlateauRules *rules);
void plateau_check_free (PlateauCheck *self);

/* Returns: (transfer full): whole translated sentences; @items are those that were checked */
char *plateau_problem_explain (const PlateauProblem *self, const PlateauItem *items);

/* Returns: (transfer full): the same, after the position and the item at fault */
char *plateau_problem_cite (const PlateauProblem *self, const PlateauItem *items);

/* The id of the command line's JSON, such as "never-released". */
const char *plateau_problem_kind_get_id (PlateauProblemKind kind);

/* A few translated words, such as "Lock never released". The string is static. */
const char *plateau_problem_kind_get_label (PlateauProblemKind kind);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauCheck, plateau_check_free)
