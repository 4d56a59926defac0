/* The events of a run in words. */

#include "locking/plateau-describe.h"
#include "plateau-i18n.h"
#include "plateau-narration-private.h"

#define MAX_LISTED 12

static char *
join (const PlateauTrace *self,
      const int *transactions,
      int n,
      gboolean has_more,
      const char *separator)
{
  GString *text = g_string_new (NULL);

  for (int i = 0; i < MIN (n, MAX_LISTED); i++)
    g_string_append_printf (text, "%sT%u", i > 0 ? separator : "",
                            plateau_trace_get_number (self, transactions[i]));
  if (has_more || n > MAX_LISTED)
    g_string_append_printf (text, "%s…", separator);
  return g_string_free (text, FALSE);
}

char *
plateau_trace_join (const PlateauTrace *self, const GArray *transactions, const char *separator)
{
  return join (self, (int *) transactions->data, transactions->len, FALSE, separator);
}

char *
plateau_trace_name_others (const PlateauTrace *self,
                           const PlateauEvent *event,
                           const char *separator)
{
  return join (self, (int *) self->others->data + event->first_other, event->n_others,
               event->n_unnamed > 0, separator);
}

/* The locks that an event gave or took, such as "S(x), X(y)"; for those that it took, "x, y". */
static char *
list_changes (const PlateauTrace *self, int index)
{
  const PlateauEvent *event = plateau_trace_get_event (self, index);
  const PlateauArrivals *arrivals = self->arrivals;
  GString *text = g_string_new (NULL);
  int n = 0;

  for (int i = index > 0 ? event[-1].changes_end : 0; i < event->changes_end && n <= MAX_LISTED;
       i++)
    {
      const PlateauLockChange *change = &g_array_index (self->changes, PlateauLockChange, i);
      const char *name = arrivals->resources[arrivals->slots[change->slot].resource].name;

      if (change->wanted != PLATEAU_MODE_NONE)
        continue;
      g_string_append (text, n > 0 ? ", " : "");
      if (++n > MAX_LISTED || change->held == PLATEAU_MODE_NONE)
        g_string_append (text, n > MAX_LISTED ? "…" : name);
      else
        g_string_append_printf (text, "%s(%s)", plateau_mode_get_letter (change->held), name);
    }
  return g_string_free (text, FALSE);
}

static const char *
name_lock (PlateauMode mode)
{
  static const char *const names[] = {
    /* Translators: these six follow “gets” or “asks for”, and “on x” follows them */
    [PLATEAU_MODE_SHARED] = N_ ("a shared lock"),
    [PLATEAU_MODE_UPDATE] = N_ ("an update lock"),
    [PLATEAU_MODE_EXCLUSIVE] = N_ ("an exclusive lock"),
    [PLATEAU_MODE_IS] = N_ ("an intention-shared lock (IS)"),
    [PLATEAU_MODE_IX] = N_ ("an intention-exclusive lock (IX)"),
    [PLATEAU_MODE_SIX] = N_ ("a shared and intention-exclusive lock (SIX)"),
  };

  return _(names[mode]);
}

static char *
describe_run (const PlateauTrace *self, int index, guint t, const char *x)
{
  const PlateauEvent *event = plateau_trace_get_event (self, index);
  PlateauKind kind =
      event->arrival >= 0 ? self->arrivals->arrivals[event->arrival].kind : PLATEAU_COMMIT;
  g_autofree char *released = list_changes (self, index);

  switch (kind)
    {
    case PLATEAU_READ:

      return g_strdup_printf (_("T%1$u reads %2$s."), t, x);
    case PLATEAU_WRITE:
      return g_strdup_printf (_("T%1$u writes %2$s."), t, x);
    case PLATEAU_COMMIT:
      /* Translators: %2$s is a list of resources */
      return *released != '\0'
          ? g_strdup_printf (_("T%1$u commits, and releases %2$s."), t, released)
          : g_strdup_printf (_("T%u commits."), t);
    case PLATEAU_ABORT:
      /* Translators: %2$s is a list of resources */
      return *released != '\0'
          ? g_strdup_printf (_("T%1$u aborts, and releases %2$s."), t, released)
          : g_strdup_printf (_("T%u aborts."), t);
    default:
      if (plateau_kind_is_unlock (kind))
        return g_strdup_printf (event->mode != PLATEAU_MODE_NONE
                                ? _("T%1$u unlocks %2$s.")
                                : _("T%1$u unlocks %2$s, but holds no lock on it."), t, x);
      return g_strdup_printf (
          event->mode == plateau_mode_after_request (event->mode, plateau_kind_get_mode (kind))
          ? _("T%1$u has that lock on %2$s already.")
          : _("T%1$u downgrades its lock on %2$s."), t, x);
    }
}

static char *
describe_grant (const PlateauTrace *self, int index, guint t, const char *x)
{
  const PlateauEvent *event = plateau_trace_get_event (self, index);
  g_autofree char *locks = list_changes (self, index);
  gboolean waited = event->kind == PLATEAU_EVENT_GRANT;

  if (x == NULL)
    /* Translators: %2$s is a list such as “S(x), X(y)” */
    return g_strdup_printf (waited ? _("T%1$u can go on, and gets all its locks at once: %2$s.")
                                   : _("T%1$u gets all its locks at once: %2$s."), t, locks);
  if (event->is_upgrade && event->mode == PLATEAU_MODE_EXCLUSIVE)
    return g_strdup_printf (waited ? _("T%1$u can go on, and upgrades its lock on %2$s.")
                                   : _("T%1$u upgrades its lock on %2$s."), t, x);
  /* Translators: %2$s is “a shared lock” or the like */
  return g_strdup_printf (waited ? _("T%1$u can go on, and gets %2$s on %3$s.")
                                 : _("T%1$u gets %2$s on %3$s."), t, name_lock (event->mode), x);
}

static char *
describe_wait (
    const PlateauTrace *self, const PlateauEvent *event, guint t, const char *x, const char *others)
{
  int n = event->n_others + event->n_unnamed;
  PlateauDeadlockRule rule = self->arrivals->rules.deadlock;
  GString *text = g_string_new (NULL);

  if (event->is_queued)
    /* Translators: %2$s is a resource, and %3$s a list of transactions */
    g_string_printf (text, _("T%1$u asks for %2$s, and waits in the queue behind %3$s."), t, x,
                              others);
  else if (event->mode != PLATEAU_MODE_NONE &&
           (self->arrivals->n_levels > 1 || plateau_mode_is_intention (event->mode)))
    /* Translators: %2$s is “a shared lock” or the like, %3$s a resource, and %4$s a list of
     * transactions */
    g_string_printf (
        text,
        _("T%1$u asks for %2$s on %3$s, which does not go with what is held there by %4$s, so T%1$u waits."),
           t, name_lock (event->mode), x, others);
  else if (event->is_upgrade)
    g_string_printf (
        text,
        g_dngettext (
            GETTEXT_PACKAGE,
            "T%1$u asks to upgrade its lock on %2$s, which %3$s holds too, so T%1$u waits.",
            "T%1$u asks to upgrade its lock on %2$s, which %3$s hold too, so T%1$u waits.", n),
        t, x, others);
  else
    g_string_printf (text,
                     g_dngettext (GETTEXT_PACKAGE,
                                  "T%1$u asks for %2$s, which %3$s holds, so T%1$u waits.",
                                  "T%1$u asks for %2$s, which %3$s hold, so T%1$u waits.", n),
                     t, x, others);
  if (self->arrivals->rules.protocol == PLATEAU_PROTOCOL_CONSERVATIVE && !self->arrivals->has_locks)
    plateau_add_sentence (text, g_strdup (_("It needs all its locks before it can start.")));
  if (rule == PLATEAU_DEADLOCK_WAIT_DIE || rule == PLATEAU_DEADLOCK_WOUND_WAIT)
    plateau_add_sentence (text, g_strdup (rule == PLATEAU_DEADLOCK_WAIT_DIE
                                          ? _("It may wait, since it is older.")
                                          : _("It has to wait, since it is younger.")));
  return g_string_free (text, FALSE);
}

static char *
describe_abort (
    const PlateauTrace *self, const PlateauEvent *event, guint t, const char *x, const char *other)
{
  const PlateauRules *rules = &self->arrivals->rules;

  switch (rules->deadlock)
    {
    case PLATEAU_DEADLOCK_WAIT_DIE:
      /* Translators: %2$s is a resource, and %3$s a transaction */
      return g_strdup_printf (
          event->is_queued
          ? _("T%1$u would queue for %2$s behind the older %3$s, so T%1$u dies.")
          : _("T%1$u asks for %2$s, which the older %3$s holds, so T%1$u dies."), t, x, other);
    case PLATEAU_DEADLOCK_WOUND_WAIT:
      return g_strdup_printf (
          event->is_queued
          ? _("%3$s would queue for %2$s behind the younger T%1$u, so T%1$u is wounded and aborts.")
          : _("%3$s asks for %2$s, which the younger T%1$u holds, so T%1$u is wounded and aborts."),
               t, x, other);
    case PLATEAU_DEADLOCK_NO_WAIT:
      return g_strdup_printf (
          _("T%1$u asks for %2$s, which %3$s holds. Nobody may wait, so T%1$u is aborted."), t, x,
             other);
    case PLATEAU_DEADLOCK_CAUTIOUS:
      return g_strdup_printf (_("T%1$u asks for %2$s and would wait for %3$s, which is waiting itself, so T%1$u is aborted."),
          t, x, other);
    case PLATEAU_DEADLOCK_TIMEOUT:
      return g_strdup_printf (
          _("T%1$u has waited too long for %2$s, so it times out and is aborted."), t, x);
    default:
      return g_strdup_printf (
          rules->victim == PLATEAU_VICTIM_YOUNGEST
          ? _("T%u is the youngest on the cycle, so it is aborted.")
          : rules->victim == PLATEAU_VICTIM_REQUESTER
          ? _("T%u closed the cycle, so it is aborted.")
          : _("No other on the cycle holds fewer locks than T%u, so it is aborted."), t);
    }
}

char *
plateau_trace_describe_event (const PlateauTrace *self, int index)
{
  const PlateauEvent *event = plateau_trace_get_event (self, index);
  const char *x = event->resource >= 0 ? self->arrivals->resources[event->resource].name : NULL;
  guint t = plateau_trace_get_number (self, event->transaction);
  g_autofree char *others =
      plateau_trace_name_others (self, event, event->kind == PLATEAU_EVENT_DEADLOCK ? " → " : ", ");
  g_autofree char *detail = plateau_trace_describe_ground (self, event, x, others);

  if (detail != NULL)
    return g_steal_pointer (&detail);
  switch (event->kind)
    {
    case PLATEAU_EVENT_RUN:
      return describe_run (self, index, t, x);
    case PLATEAU_EVENT_LOCK:
    case PLATEAU_EVENT_GRANT:
      return describe_grant (self, index, t, x);
    case PLATEAU_EVENT_WAIT:
      return describe_wait (self, event, t, x, others);
    case PLATEAU_EVENT_ANTICIPATE:
      /* Translators: %2$s is “a shared lock” or the like, %3$s a resource and %4$s a transaction */
      return g_strdup_printf (
          _("T%1$u takes %2$s on %3$s early, so that it can make way for %4$s."), t,
             name_lock (event->mode), x, others);
    case PLATEAU_EVENT_RELEASE:
      detail = list_changes (self, index);
      if (event->ground == PLATEAU_GROUND_READ_IS_OVER)
        return g_strdup_printf (_("T%1$u has read %2$s, and gives up what it locked for that."), t,
                                   x);
      if (event->ground == PLATEAU_GROUND_ESCALATED)
        /* Translators: %2$s is a resource, and %3$s a list of them */
        return g_strdup_printf (_("T%1$u’s lock on %2$s covers all below it, so it drops %3$s."),
                                   t, x, detail);
      return g_strdup_printf (_("T%1$u has all the locks that it will need, and releases %2$s."),
                                 t, detail);
    case PLATEAU_EVENT_ESCALATE:
      /* Translators: %2$s is a resource, and %3$s “a shared lock” or the like */
      return g_strdup_printf (_("T%1$u may lock no more children of %2$s, so it escalates, and asks for %3$s on %2$s itself."),
          t, x, name_lock (event->mode));
    case PLATEAU_EVENT_HOLD_BACK:
    case PLATEAU_EVENT_IGNORE:
      detail = plateau_items_to_string (
          (PlateauItem[]){ plateau_arrivals_get_item (self->arrivals, event->arrival) }, 1);
      /* Translators: %2$s is an operation, such as r1(x) */
      return g_strdup_printf (event->kind == PLATEAU_EVENT_HOLD_BACK
                              ? _("T%1$u is waiting, so %2$s is held back.")
                              : _("T%1$u has ended, so %2$s is ignored."), t, detail);
    case PLATEAU_EVENT_DEADLOCK:
      /* Translators: %1$s is a chain such as “T1 → T2” */
      return g_strdup_printf (_("That is a deadlock: in %1$s → T%2$u, each waits for the next."),
                                 others, t);
    case PLATEAU_EVENT_ABORT:
      return describe_abort (self, event, t, x, others);
    default:
      return g_strdup_printf (_("T%u starts again, and keeps its age."), t);
    }
}

const char *
plateau_event_kind_get_id (PlateauEventKind kind)
{
  static const char *const ids[] = {
    [PLATEAU_EVENT_RUN] = "run",
    [PLATEAU_EVENT_LOCK] = "lock",
    [PLATEAU_EVENT_WAIT] = "wait",
    [PLATEAU_EVENT_GRANT] = "grant",
    [PLATEAU_EVENT_ANTICIPATE] = "anticipate",
    [PLATEAU_EVENT_RELEASE] = "release",
    [PLATEAU_EVENT_HOLD_BACK] = "hold-back",
    [PLATEAU_EVENT_IGNORE] = "ignore",
    [PLATEAU_EVENT_DEADLOCK] = "deadlock",
    [PLATEAU_EVENT_ABORT] = "abort",
    [PLATEAU_EVENT_RESTART] = "restart",
    [PLATEAU_EVENT_SKIP] = "skip",
    [PLATEAU_EVENT_ESCALATE] = "escalate",
  };

  return ids[kind];
}

const char *
plateau_reception_get_id (PlateauReception reception)
{
  static const char *const ids[] = { [PLATEAU_RECEPTION_DONE] = "done",
                                     [PLATEAU_RECEPTION_WAITS] = "waits",
                                     [PLATEAU_RECEPTION_ABORTS] = "aborts",
                                     [PLATEAU_RECEPTION_IGNORED] = "ignored",
                                     [PLATEAU_RECEPTION_SKIPPED] = "skipped" };

  return ids[reception];
}
