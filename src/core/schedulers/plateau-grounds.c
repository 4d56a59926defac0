/* The events of timestamps, versions and validation, in words. */

#include "plateau-i18n.h"
#include "plateau-narration-private.h"

static char *
describe_late (const PlateauEvent *event, gboolean reads, guint t, const char *x)
{
  /* Translators: here and in the next three, %2$s is a resource */
  return g_strdup_printf (
      event->kind == PLATEAU_EVENT_SKIP
      ? _("T%1$u’s write of %2$s is obsolete, and is skipped: its timestamp %3$d is below the write timestamp %4$d.")
      : reads
      ? _("T%1$u reads %2$s too late, and is aborted: its timestamp %3$d is below the write timestamp %4$d.")
      : event->ground == PLATEAU_GROUND_READ_STAMP
      ? _("T%1$u writes %2$s too late, and is aborted: its timestamp %3$d is below the read timestamp %4$d.")
      : _("T%1$u writes %2$s too late, and is aborted: its timestamp %3$d is below the write timestamp %4$d."),
           t, x, event->timestamp, event->rival);
}

/* @other is the cause of an abort, or the writer that is waited for. */
static char *
describe_stamped (
    const PlateauTrace *self, const PlateauEvent *event, guint t, const char *x, const char *other)
{
  gboolean reads =
      event->arrival >= 0 && self->arrivals->arrivals[event->arrival].kind == PLATEAU_READ;
  gboolean is_multi = self->arrivals->traits.sight == PLATEAU_SIGHT_TIMESTAMP;
  PlateauDeadlockRule rule = self->arrivals->rules.deadlock;

  if (event->ground != PLATEAU_GROUND_NONE)
    return describe_late (event, reads, t, x);
  switch (event->kind)
    {
    case PLATEAU_EVENT_RUN:
      if (reads && is_multi)
        /* Translators: a version is known by its write timestamp */
        return g_strdup_printf (
            _("T%1$u has the timestamp %3$d, so it reads version %4$d of %2$s."), t, x,
               event->timestamp, event->rival);
      return x == NULL
                 ? NULL
                 : g_strdup_printf (
                       reads
                       ? _("T%1$u reads %2$s, whose write timestamp is not above its own, %3$d.")
                       : is_multi
                       ? _("T%1$u writes version %3$d of %2$s.")
                       : _("T%1$u writes %2$s, whose write timestamp becomes %3$d."), t, x,
                            event->timestamp);
    case PLATEAU_EVENT_WAIT:
      /* Translators: %2$s is a resource, and %3$s a transaction */
      return g_strdup_printf (
          reads ? _("%3$s has written %2$s but not committed, so T%1$u waits before it reads.")
                : _("T%1$u’s write of %2$s is obsolete only if %3$s commits, so T%1$u waits."), t,
                     x, other);
    case PLATEAU_EVENT_LOCK:
    case PLATEAU_EVENT_GRANT:
      return g_strdup_printf (_("The writer of %2$s has ended, so T%1$u tries again."), t, x);
    case PLATEAU_EVENT_ABORT:
      return rule == PLATEAU_DEADLOCK_DETECT || rule == PLATEAU_DEADLOCK_TIMEOUT
                 ? NULL
                 /* Translators: %2$s is a resource, %3$s a transaction, and %4$s a rule such as
                    “Wait-die” */
                 : g_strdup_printf (
                       rule == PLATEAU_DEADLOCK_WOUND_WAIT
                       ? _("%3$s would wait for T%1$u, which has written %2$s. Under “%4$s”, T%1$u is aborted.")
                       : _("T%1$u would wait for %3$s, which has written %2$s. Under “%4$s”, T%1$u is aborted."),
                            t, x, other,
                            plateau_option_get_value_label (PLATEAU_OPTION_DEADLOCK, rule));
    case PLATEAU_EVENT_RESTART:
      return g_strdup_printf (_("T%1$u starts again, with the new timestamp %2$d."), t,
                                 event->timestamp);
    default:
      return NULL;
    }
}

static char *
describe_read (const PlateauTrace *self, const PlateauEvent *event, guint t, const char *x)
{
  int writer = plateau_trace_get_writer (self, event);
  gboolean in_snapshot = self->arrivals->traits.sight == PLATEAU_SIGHT_SNAPSHOT;

  if (writer == event->transaction)
    return g_strdup_printf (_("T%1$u reads %2$s, and sees its own write."), t, x);
  if (writer < 0)
    return g_strdup_printf (in_snapshot
                            ? _("T%1$u reads %2$s from its snapshot, which has the initial value.")
                            : _("T%1$u reads %2$s, and sees the initial value."), t, x);
  return g_strdup_printf (in_snapshot
                          ? _("T%1$u reads %2$s from its snapshot, which has T%3$u’s write.")
                          : _("T%1$u reads %2$s, and sees T%3$u’s write."), t, x,
                               plateau_trace_get_number (self, writer));
}

static char *
describe_refusal (PlateauGround ground, guint t, const char *x, const char *other)
{
  switch (ground)
    {
    case PLATEAU_GROUND_FIRST_UPDATER:
      /* Translators: here and in the next four, %2$s is a resource, and %3$s a transaction */
      return g_strdup_printf (_("T%1$u would write %2$s, of which %3$s has committed a version since T%1$u began, so T%1$u is aborted."),
          t, x, other);
    case PLATEAU_GROUND_FIRST_COMMITTER:
      return g_strdup_printf (_("T%1$u and %3$s both wrote %2$s while both ran, and %3$s committed first, so T%1$u is aborted."),
          t, x, other);
    case PLATEAU_GROUND_STALE_READ:
      return g_strdup_printf (_("T%1$u fails its validation: it read %2$s, which %3$s writes, and %3$s was validated earlier but had not ended when T%1$u began."),
          t, x, other);
    case PLATEAU_GROUND_WRITE_CLASH:
      return g_strdup_printf (_("T%1$u fails its validation: it writes %2$s, and so does %3$s, which was validated earlier but has not ended."),
          t, x, other);
    case PLATEAU_GROUND_RUNNING_READER:
      return g_strdup_printf (_("T%1$u fails its validation: it writes %2$s, which %3$s has read, and %3$s is still running."),
          t, x, other);
    default:
      return NULL;
    }
}

char *
plateau_trace_describe_ground (const PlateauTrace *self,
                               const PlateauEvent *event,
                               const char *x,
                               const char *others)
{
  PlateauTraits traits = self->arrivals->traits;
  guint t = plateau_trace_get_number (self, event->transaction);
  int kind = plateau_trace_get_run (self, event);

  if (event->ground == PLATEAU_GROUND_VALID)
    return g_strdup_printf (kind == PLATEAU_COMMIT ? _("T%u passes its validation, and commits.")
                                                   : _("T%u passes its validation."), t);
  if (kind == PLATEAU_VALIDATE)
    return g_strdup_printf (
        traits.family == PLATEAU_FAMILY_OPTIMISTIC
        ? _("T%u has been validated already.")
        : _("T%u asks to be validated, which has no effect under this protocol."), t);
  if (traits.family == PLATEAU_FAMILY_TIMESTAMPS)
    return describe_stamped (self, event, t, x, others);
  if (kind == PLATEAU_READ && plateau_trace_tells_sources (self))
    return describe_read (self, event, t, x);
  if (kind == PLATEAU_WRITE && traits.sight != PLATEAU_SIGHT_LATEST)
    return g_strdup_printf (_("T%1$u writes %2$s, which no other sees until T%1$u commits."), t,
                               x);
  if (event->kind == PLATEAU_EVENT_RESTART && traits.family != PLATEAU_FAMILY_LOCKING)
    return g_strdup_printf (_("T%u starts again."), t);
  return describe_refusal (event->ground, t, x, others);
}
