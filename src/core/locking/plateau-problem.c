/* The checker's problems, in words. */

#include "plateau-checker.h"
#include "plateau-i18n.h"

static char *
explain_operation (PlateauFault fault, const PlateauItem *item)
{
  guint t = item->transaction;
  const char *x = item->resource;

  if (fault == PLATEAU_FAULT_ONLY_SHARED)
    /* Translators: T1 is a transaction, %2$s a resource */
    return g_strdup_printf (
        _("T%1$u writes %2$s with only a shared lock. A write needs an exclusive lock."), t, x);
  if (fault == PLATEAU_FAULT_LOCK_GONE)
    /* Translators: T1 is a transaction, %2$s a resource */
    return g_strdup_printf (_("T%1$u uses %2$s after it has unlocked it."), t, x);
  if (item->kind == PLATEAU_READ)
    /* Translators: T1 is a transaction, %2$s a resource */
    return g_strdup_printf (_("T%1$u reads %2$s without a lock on it."), t, x);
  /* Translators: T1 is a transaction, %2$s a resource */
  return g_strdup_printf (_("T%1$u writes %2$s without a lock on it."), t, x);
}

static char *
explain_policy (PlateauFault fault, guint t, const char *x)
{
  switch (fault)
    {
    case PLATEAU_FAULT_NO_SHARED:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (
          _("T%1$u takes a shared lock on %2$s, but under these rules every lock is exclusive."),
             t, x);
    case PLATEAU_FAULT_NO_UPGRADE:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("T%1$u upgrades its lock on %2$s, but these rules have no upgrades. It needs the exclusive lock from the start."),
          t, x);
    case PLATEAU_FAULT_NO_DOWNGRADE:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("T%1$u turns its exclusive lock on %2$s into a shared one, but these rules have no downgrades."),
          t, x);
    case PLATEAU_FAULT_EARLY_LOCK:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("T%1$u does not use %2$s right after locking it, but these rules allow no early locks."),
          t, x);
    case PLATEAU_FAULT_EARLY_UPGRADE:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("T%1$u takes an exclusive lock on %2$s when it only reads it. Without early locks, that lock comes right before the write."),
          t, x);
    case PLATEAU_FAULT_LATE_LOCK:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("T%1$u locks %2$s after its first operation. Conservative 2PL takes every lock before it."),
          t, x);
    case PLATEAU_FAULT_STRICT:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("T%1$u gives up its exclusive lock on %2$s before it ends. Strict 2PL holds exclusive locks to the end."),
          t, x);
    case PLATEAU_FAULT_RIGOROUS:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("T%1$u gives up its lock on %2$s before it ends. Rigorous 2PL holds every lock to the end."),
          t, x);
    default:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("T%1$u gives up its lock on %2$s, but it is still running when the schedule ends, and this policy holds that lock to the end."),
          t, x);
    }
}

char *
plateau_problem_explain (const PlateauProblem *self, const PlateauItem *items)
{
  const PlateauItem *item = &items[self->index];
  const PlateauItem *other = self->other < 0 ? item : &items[self->other];
  guint t = item->transaction;
  const char *x = item->resource;

  if (self->fault == PLATEAU_FAULT_ONLY_SHARED && other->kind == PLATEAU_UPDATE_LOCK)
    /* Translators: T1 is a transaction, %2$s a resource */
    return g_strdup_printf (
        _("T%1$u writes %2$s with only an update lock. It must make that exclusive first."), t, x);
  if (self->fault == PLATEAU_FAULT_ONLY_INTENTION)
    /* Translators: T1 is a transaction, %2$s a resource, and %3$s a mode: IS, IX or SIX */
    return g_strdup_printf (
        item->kind == PLATEAU_READ
        ? _("T%1$u reads %2$s with only %3$s, which covers no read. It needs S or X, there or further up.")
        : _("T%1$u writes %2$s with only %3$s, which covers no write. It needs X, there or further up."),
             t, x, plateau_mode_get_letter (self->held));
  if (self->kind == PLATEAU_PROBLEM_UNLOCKED)
    return explain_operation (self->fault, item);

  switch (self->fault)
    {
    case PLATEAU_FAULT_HELD_EXCLUSIVE:
      /* Translators: T1 and T3 are transactions, %2$s is a resource */
      return g_strdup_printf (
          _("T%1$u cannot lock %2$s while T%3$u holds an exclusive lock on it."), t, x,
             other->transaction);
    case PLATEAU_FAULT_HELD_SHARED:
      /* Translators: T1 and T3 are transactions, %2$s is a resource */
      return g_strdup_printf (
          _("T%1$u cannot lock %2$s exclusively while T%3$u holds a shared lock on it."), t, x,
             other->transaction);
    case PLATEAU_FAULT_HELD_UPDATE:
      /* Translators: T1 and T3 are transactions, %2$s is a resource */
      return g_strdup_printf (_("T%1$u cannot lock %2$s while T%3$u holds an update lock on it."),
                                 t, x, other->transaction);
    case PLATEAU_FAULT_HELD_INTENTION:
      /* Translators: T1 and T3 are transactions, %2$s is a resource, and the last two are modes
       * such as IX */
      return g_strdup_printf (_("T%1$u cannot get %4$s on %2$s while T%3$u holds %5$s there."), t,
                                 x, other->transaction,
                                 plateau_mode_get_letter (plateau_kind_get_mode (item->kind)),
                                 plateau_mode_get_letter (self->held));
    case PLATEAU_FAULT_NO_INTENTION:
      /* Translators: T1 is a transaction, %2$s and %3$s are resources, and %4$s is IS or IX */
      return g_strdup_printf (
          _("T%1$u locks %2$s without first holding at least %4$s on its parent, %3$s."), t, x,
             self->parent,
             plateau_mode_get_letter (
                 plateau_mode_get_intention (plateau_kind_get_mode (item->kind))));
    case PLATEAU_FAULT_CHILD_HELD:
      /* Translators: T1 is a transaction, %2$s and %3$s are resources */
      return g_strdup_printf (_("T%1$u gives up its lock on %2$s while it still holds one on %3$s below it. Locks go from the leaves up."),
          t, x, other->resource);
    case PLATEAU_FAULT_NOT_HELD:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("T%1$u unlocks %2$s, but holds no lock on it."), t, x);
    case PLATEAU_FAULT_WRONG_MODE:
      /* Translators: T1 is a transaction, %2$s a resource; the modes are shared and exclusive */
      return g_strdup_printf (_("T%1$u unlocks %2$s in a mode that it does not hold."), t, x);
    case PLATEAU_FAULT_NEVER_RELEASED:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("T%1$u never releases its lock on %2$s."), t, x);
    case PLATEAU_FAULT_AFTER_UNLOCK:
      /* Translators: T1 is a transaction, %2$s and %3$s are resources */
      return g_strdup_printf (_("T%1$u locks %2$s after it has unlocked %3$s. All of its locks must come before its first unlock."),
          t, x, other->resource);
    case PLATEAU_FAULT_AFTER_DOWNGRADE:
      /* Translators: T1 is a transaction, %2$s and %3$s are resources */
      return g_strdup_printf (_("T%1$u locks %2$s after it has downgraded its lock on %3$s. A downgrade counts as a release, so no lock may follow it."),
          t, x, other->resource);
    case PLATEAU_FAULT_AFTER_END:
      /* Translators: T1 is a transaction, %2$s a resource */
      return g_strdup_printf (_("T%1$u locks %2$s after it has ended."), t, x);
    default:
      return explain_policy (self->fault, t, x);
    }
}

const char *
plateau_problem_kind_get_id (PlateauProblemKind kind)
{
  static const char *const ids[] = { "unlocked",  "incompatible", "not-held", "never-released",
                                     "two-phase", "policy",       "hierarchy" };

  return ids[kind];
}

const char *
plateau_problem_kind_get_label (PlateauProblemKind kind)
{
  switch (kind)
    {
    case PLATEAU_PROBLEM_UNLOCKED:
      return _("Operation without its lock");
    case PLATEAU_PROBLEM_INCOMPATIBLE:
      return _("Incompatible locks");
    case PLATEAU_PROBLEM_NOT_HELD:
      return _("Unlock without a lock");
    case PLATEAU_PROBLEM_NEVER_RELEASED:
      return _("Lock never released");
    case PLATEAU_PROBLEM_TWO_PHASE:
      return _("Lock after a release");
    case PLATEAU_PROBLEM_HIERARCHY:
      return _("Against the tree");
    default:
      return _("Against the chosen rules");
    }
}

char *
plateau_problem_cite (const PlateauProblem *self, const PlateauItem *items)
{
  g_autofree char *item = plateau_items_to_string (&items[self->index], 1);
  g_autofree char *message = plateau_problem_explain (self, items);

  /* Translators: %2$s is an item of a schedule, such as sl1(x); %3$s says what is wrong with it */
  return g_strdup_printf (_("Position %1$d, %2$s: %3$s"), self->index + 1, item, message);
}
