#include "plateau-citation.h"

#include "classes/plateau-class-private.h"
#include "locking/plateau-reason.h"
#include "plateau-i18n.h"

/* How well a conflict shows why the class holds; 0 if it does not. */
static int
rate (const PlateauEvidence *self, int s, int t)
{
  const PlateauOperation *a = &self->schedule->operations[s - 1];
  const PlateauOperation *b = &self->schedule->operations[t - 1];
  const PlateauTransaction *earlier = &self->schedule->transactions[a->transaction];
  int level = a->kind == PLATEAU_READ    ? PLATEAU_RECOVERY_RIGOROUS
              : b->kind == PLATEAU_WRITE ? PLATEAU_RECOVERY_STRICT
                                         : PLATEAU_RECOVERY_CASCADELESS;

  if (self->steps != NULL)
    return 1 + (self->steps[t - 1].timestamp < self->steps[s - 1].timestamp);
  if (self->class->variant == PLATEAU_RECOVERY_RECOVERABLE)
    return level == PLATEAU_RECOVERY_CASCADELESS && earlier->committed &&
           self->schedule->transactions[b->transaction].committed &&
           earlier->last < self->schedule->transactions[b->transaction].last;
  return level <= self->class->variant && (earlier->committed || earlier->aborted) &&
                 earlier->last < t
             ? level
             : 0;
}

static char *
cite_pair (const PlateauEvidence *self, int s, int t)
{
  PlateauItem items[] = { plateau_schedule_get_item (self->schedule, s),
                          plateau_schedule_get_item (self->schedule, t) };
  g_autofree char *first = plateau_items_to_string (&items[0], 1);
  g_autofree char *second = plateau_items_to_string (&items[1], 1);
  int end = self->schedule->transactions[self->schedule->operations[s - 1].transaction].last;

  /* Translators: in these four, %1$s and %2$s are operations, such as r1(x) */
  if (self->steps != NULL)
    return g_strdup_printf (
        rate (self, s, t) > 1
        ? _("%2$s comes after the younger %1$s, but this scheduler puts up with that.")
        : _("In each conflict the older goes first, as %1$s does before %2$s."), first, second);
  return g_strdup_printf (
      self->class->variant == PLATEAU_RECOVERY_RECOVERABLE
      ? _("For instance, %2$s follows %1$s, and T%3$u commits first, at time %4$d.")
      : _("For instance, T%3$u ends at time %4$d, between %1$s and %2$s."), first, second,
           items[0].transaction, end);
}

char *
plateau_evidence_cite (const PlateauEvidence *self)
{
  const PlateauSchedule *schedule = self->schedule;
  gboolean is_general = self->answer == PLATEAU_ANSWER_YES &&
                        (self->steps != NULL || self->class->explain == plateau_recovery_explain);
  g_autofree char *instance = NULL;
  int best = 0;

  if (self->answer == PLATEAU_ANSWER_YES && self->result != NULL)
    return plateau_explain (self->result);
  for (int t = 1; is_general && t <= schedule->n_operations; t++)
    for (int s = t - 1; s > 0; s--)
      if (plateau_operations_conflict (&schedule->operations[s - 1],
                                       &schedule->operations[t - 1]) &&
          rate (self, s, t) > best)
        {
          best = rate (self, s, t);
          g_free (instance);
          instance = cite_pair (self, s, t);
        }
  return g_strjoin (" ", self->reason, instance, NULL);
}
