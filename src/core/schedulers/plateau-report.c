/* A run as a whole in words: how it ends, whether that is serializable, and under which rules. */

#include "classes/plateau-anomalies.h"
#include "locking/plateau-describe.h"
#include "plateau-i18n.h"
#include "plateau-judgement.h"
#include "plateau-narration.h"
#include "plateau-protocols.h"

#define MAX_TOLD 4 /* dependencies of a cycle */

static const PlateauAnomalyKind anomalies[] = {
  [PLATEAU_RULING_DIRTY_READ] = PLATEAU_ANOMALY_DIRTY_READ,
  [PLATEAU_RULING_LOST_UPDATE] = PLATEAU_ANOMALY_LOST_UPDATE,
  [PLATEAU_RULING_NON_REPEATABLE_READ] = PLATEAU_ANOMALY_NON_REPEATABLE_READ,
  [PLATEAU_RULING_READ_SKEW] = PLATEAU_ANOMALY_READ_SKEW,
  [PLATEAU_RULING_WRITE_SKEW] = PLATEAU_ANOMALY_WRITE_SKEW,
  [PLATEAU_RULING_DIRTY_WRITE] = PLATEAU_ANOMALY_DIRTY_WRITE,
};

const char *
plateau_trace_get_anomaly_id (const PlateauTrace *self)
{
  PlateauRuling ruling = self->judgement->ruling;

  return ruling == PLATEAU_RULING_SERIALIZABLE ? NULL
         : ruling == PLATEAU_RULING_READ_ONLY  ? "read-only-anomaly"
         : ruling == PLATEAU_RULING_CYCLE      ? "cycle"
                                               : plateau_anomaly_kind_get_id (anomalies[ruling]);
}

const char *
plateau_trace_get_anomaly (const PlateauTrace *self)
{
  switch (self->judgement->ruling)
    {
    case PLATEAU_RULING_SERIALIZABLE:
      return NULL;
    case PLATEAU_RULING_READ_ONLY:
      return _("Read-only anomaly");
    case PLATEAU_RULING_CYCLE:
      return _("Dependency cycle");
    default:
      return plateau_anomaly_kind_get_name (anomalies[self->judgement->ruling]);
    }
}

char *
plateau_trace_describe_dependency (const PlateauTrace *self, const PlateauDependency *dependency)
{
  return g_strdup_printf (
      dependency->kind == PLATEAU_DEPENDS_READ_WRITE
      /* Translators: %3$s is a resource */
      ? _("T%1$u has to come before T%2$u, as it reads %3$s without T%2$u’s write.")
      : dependency->kind == PLATEAU_DEPENDS_WRITE_READ
      /* Translators: %3$s is a resource */
      ? _("T%1$u has to come before T%2$u, which reads %3$s after T%1$u’s write.")
      /* Translators: %3$s is a resource */
      : _("T%1$u has to come before T%2$u, which overwrites its %3$s."),
           plateau_trace_get_number (self, dependency->earlier),
           plateau_trace_get_number (self, dependency->later),
           self->arrivals->resources[dependency->resource].name);
}

static gboolean
has_accesses (const PlateauArrivals *arrivals)
{
  for (int i = 0; i < arrivals->n_arrivals; i++)
    if (plateau_kind_is_access (arrivals->arrivals[i].kind))
      return TRUE;
  return FALSE;
}

char *
plateau_trace_describe_judgement (const PlateauTrace *self)
{
  const PlateauJudgement *judgement = self->judgement;
  const PlateauDependency *proof = (PlateauDependency *) judgement->proof->data;
  g_autofree char *order = plateau_trace_join (self, judgement->order, "\u00a0");
  GString *text = g_string_new (NULL);

  if (judgement->proof->len == 1)
    /* Translators: %2$s is a resource */
    g_string_printf (
        text,
        _("T%1$u commits, but has read %2$s from a write of T%3$u that is not committed. The conflicts alone are serializable."),
           plateau_trace_get_number (self, proof->later),
           self->arrivals->resources[proof->resource].name,
           plateau_trace_get_number (self, proof->earlier));
  else if (judgement->order->len > 0 && has_accesses (self->arrivals))
    /* Translators: %s is an order, such as “T2 T1” */
    g_string_printf (text, _("What committed is serializable, as %s."), order);
  for (guint i = 0; judgement->proof->len > 1 && i < MIN (judgement->proof->len, MAX_TOLD); i++)
    plateau_add_sentence (text, plateau_trace_describe_dependency (self, &proof[i]));
  if (judgement->proof->len > MAX_TOLD)
    plateau_add_sentence (text,
                          g_strdup_printf (_("The cycle goes on, back to T%u."),
                                              plateau_trace_get_number (self, proof->earlier)));
  return g_string_free (text, FALSE);
}

static const char *
get_course (const PlateauTrace *self)
{
  int first = plateau_trace_find (self, PLATEAU_EVENT_DEADLOCK, 0);

  if (first >= 0)
    return plateau_trace_find (self, PLATEAU_EVENT_DEADLOCK, first + 1) >= 0
        ? _("Several deadlocks form.")
        : _("A deadlock forms.");
  if (plateau_trace_find (self, PLATEAU_EVENT_ABORT, 0) >= 0)
    return self->arrivals->traits.family == PLATEAU_FAMILY_LOCKING
        ? _("No deadlock, but the rules force an abort.")
        : _("The rules force an abort.");
  if (plateau_trace_find (self, PLATEAU_EVENT_WAIT, 0) >= 0)
    return _("No deadlock, but some have to wait.");
  return plateau_trace_find (self, PLATEAU_EVENT_SKIP, 0) >= 0
      ? _("No abort, but a write is skipped.")
      : _("Everything runs as it arrives.");
}

char *
plateau_trace_dup_headline (const PlateauTrace *self)
{
  const char *anomaly = plateau_trace_get_anomaly (self);

  if (anomaly == NULL)
    return g_strdup (get_course (self));
  /* Translators: %1$s is a sentence, and %2$s an anomaly such as “Write skew” */
  return g_strdup_printf (self->judgement->proof->len > 1      ? _("%1$s %2$s: not serializable.")
                                                               : "%1$s %2$s.",
                                                               get_course (self), anomaly);
}

char *
plateau_trace_sum_up (const PlateauTrace *self)
{
  g_autoptr (GArray) restarted = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree char *judgement = plateau_trace_describe_judgement (self);
  const GArray *lists[] = { self->aborted, restarted, self->committed, self->blocked };
  const char *labels[] = { _("Aborted:"), _("Restarted:"), _("Committed:"),
                                                                _("Still waiting:") };
  GString *text = g_string_new (NULL);

  for (int i = -1; (i = plateau_trace_find (self, PLATEAU_EVENT_RESTART, i + 1)) >= 0;)
    g_array_append_val (restarted, plateau_trace_get_event (self, i)->transaction);
  for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
    if (lists[i]->len > 0)
      {
        g_autofree char *names = plateau_trace_join (self, lists[i], ", ");

        plateau_add_sentence (text, g_strdup_printf ("%s %s.", labels[i], names));
      }
  if (self->arrivals->rules.tree != 0 &&
      !(self->arrivals->traits.options & 1u << PLATEAU_OPTION_TREE))
    plateau_add_sentence (text, g_strdup (_("This protocol takes no account of the tree.")));
  if (*judgement != '\0')
    plateau_add_sentence (text, g_steal_pointer (&judgement));
  return g_string_free (text, FALSE);
}

char *
plateau_trace_describe_settings (const PlateauTrace *self)
{
  const PlateauRules *rules = &self->arrivals->rules;
  guint options = plateau_list_settings (rules, self->arrivals->has_locks);
  GString *text =
      g_string_new (self->arrivals->has_locks ? _("The written locks are the requests.") : NULL);

  for (int i = 0; i < PLATEAU_N_SETTINGS; i++)
    {
      PlateauOption option = (PLATEAU_OPTION_PROTOCOL + i) % PLATEAU_N_SETTINGS;
      int value = plateau_rules_get (rules, option);

      if (!(options & 1u << option) ||
          (value == 0 && option != PLATEAU_OPTION_TIMESTAMPS &&
           option != PLATEAU_OPTION_MULTIVERSION &&
           (option < PLATEAU_N_OPTIONS || option >= PLATEAU_OPTION_UPDATE_LOCKS)))
        continue;
      if (option == PLATEAU_OPTION_PROTOCOL)
        g_string_append_printf (text, "%s:", plateau_option_get_value_label (option, value));
      plateau_add_sentence (text, g_strdup (plateau_option_get_value_meaning (option, value)));
      if (value >= plateau_option_get_n_values (option))
        plateau_add_sentence (
            text, g_strdup_printf ("(%s)", plateau_option_get_value_id (option, value)));
    }
  return g_string_free (text, FALSE);
}

char *
plateau_trace_write_report (const PlateauTrace *self)
{
  g_autofree char *headline = plateau_trace_dup_headline (self);
  GString *text = g_string_new (headline);
  g_autofree char *output = plateau_trace_write_output (self, 0);
  g_autofree char *settings = plateau_trace_describe_settings (self);
  g_autofree char *ends = plateau_trace_sum_up (self);

  g_string_append_printf (text, "%s%s\n\n%s\n\n", *ends != '\0' ? " " : "", ends, output);
  for (guint i = 0; i < self->events->len; i++)
    {
      g_autofree char *sentence = plateau_trace_describe_event (self, i);

      g_string_append_printf (text, "%4u  %s\n", i + 1, sentence);
    }
  g_string_append_printf (text, "\n%s\n", settings);
  return g_string_free (text, FALSE);
}
