/* The three classes of timestamp ordering, and their traces. */

#include "plateau-class-private.h"
#include "plateau-i18n.h"

#define MAX_VERSIONS_SHOWN 6

PlateauAnswer
plateau_timestamp_decide (const PlateauQuestion *question)
{
  return plateau_answer_from_boolean (plateau_scheduler_run (question, NULL));
}

static char *
describe_accepted (const PlateauQuestion *question, int time, const PlateauTraceRow *step)
{
  PlateauKind kind = plateau_question_at (question, time)->kind;

  if (question->variant != PLATEAU_SCHEDULER_MULTI || plateau_kind_is_end (kind))
    return g_strdup (_("Accepted"));
  /* Translators: a version is known by its write timestamp */
  return g_strdup_printf (kind == PLATEAU_READ
                          ? _("Reads version %d")
                          /* Translators: a version is known by its write timestamp */
                          : _("Writes version %d"), step->version);
}

static char *
describe_step (const PlateauQuestion *question, int time, const PlateauTraceRow *steps)
{
  const PlateauTraceRow *step = &steps[time - 1];
  guint number = plateau_question_number (question, time);

  switch (step->outcome)
    {
    case PLATEAU_FATE_SKIPPED:
      return g_strdup_printf (_("Skipped: %1$d is below the write timestamp %2$d"),
                                 step->timestamp, step->write_stamp);
    case PLATEAU_FATE_KILLED:
      return g_strdup_printf (step->rival_reads
                              ? _("T%1$u is killed: %2$d is below the read timestamp %3$d")
                              : _("T%1$u is killed: %2$d is below the write timestamp %3$d"),
                                   number, step->timestamp, step->rival);
    case PLATEAU_FATE_PASSED_OVER:
      return g_strdup_printf (_("Passed over: T%u was killed"), number);
    default:
      return describe_accepted (question, time, step);
    }
}

static void
add_version (GArray *versions, int version)
{
  guint at = versions->len;

  while (at > 0 && g_array_index (versions, int, at - 1) > version)
    at--;
  if (at == 0 || g_array_index (versions, int, at - 1) != version)
    g_array_insert_val (versions, at, version);
}

static char *
list_versions (const GArray *versions)
{
  guint start = MAX (versions->len, MAX_VERSIONS_SHOWN) - MAX_VERSIONS_SHOWN;
  GString *text = g_string_new (start > 0 ? "…" : NULL);

  for (guint i = start; i < versions->len; i++)
    g_string_append_printf (text, "%s%d", text->len > 0 ? ", " : "",
                            g_array_index (versions, int, i));
  return g_string_free (text, FALSE);
}

/* @versions are those of the operation's resource, or %NULL if it reaches none. */
static void
add_step (const PlateauQuestion *question,
          PlateauSection *section,
          const PlateauTraceRow *steps,
          int time,
          const GArray *versions)
{
  const PlateauTraceRow *step = &steps[time - 1];
  PlateauItem item = plateau_schedule_get_item (question->schedule, time);
  PlateauTone tone = step->outcome == PLATEAU_FATE_ACCEPTED ? PLATEAU_TONE_PLAIN
                     : step->outcome == PLATEAU_FATE_KILLED ? PLATEAU_TONE_FAULT
                                                            : PLATEAU_TONE_MUTED;
  char *written;

  if (versions == NULL)
    written = g_strdup ("");
  else if (question->variant == PLATEAU_SCHEDULER_MULTI)
    written = list_versions (versions);
  else
    written = g_strdup_printf ("%d", step->write_stamp);

  plateau_section_take (section, tone, PLATEAU_TIMES (time, step->cause),
                        g_strdup_printf ("%d", time), plateau_items_to_string (&item, 1),
                        g_strdup_printf ("%d", step->timestamp),
                        versions != NULL ? g_strdup_printf ("%d", step->read_stamp) : g_strdup (""),
                        written, describe_step (question, time, steps), NULL);
}

static char *
describe_columns (const PlateauQuestion *question)
{
  int initial = plateau_scheduler_get_initial (question);

  if (question->variant != PLATEAU_SCHEDULER_MULTI)
    return g_strdup_printf (_("TS is the transaction’s timestamp. RTS and WTS are the read and write timestamps of the resource after the operation, and start at %d."),
        initial);
  if (question->rules->multiversion == PLATEAU_MULTIVERSION_PER_VERSION)
    return g_strdup_printf (_("TS is the transaction’s timestamp. A version is known by its write timestamp, and the first is %d. RTS is the read timestamp of the version that the operation reads, writes or would follow."),
        initial);
  return g_strdup_printf (_("TS is the transaction’s timestamp. A version is known by its write timestamp, and the first is %d. RTS is the read timestamp of the whole resource."),
      initial);
}

static void
list_trace (const PlateauQuestion *question, PlateauEvidence *evidence)
{
  const PlateauSchedule *schedule = question->schedule;
  g_autoptr (GPtrArray) versions = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree gpointer memory = g_malloc (plateau_stamps_measure (schedule->n_resources, 1));
  PlateauStamps start;
  PlateauSection *section = plateau_section_new (
      "trace", _("Timestamp trace"),
                  _("Time"), _("Operation"),
                                 /* Translators: short for timestamp */
                                 _("TS"),
                                    /* Translators: short for read timestamp */
                                    _("RTS"), question->variant == PLATEAU_SCHEDULER_MULTI
                                       ? _("Versions")
                                       /* Translators: short for write timestamp */
                                       : _("WTS"), _("Outcome"), NULL);

  plateau_stamps_init (&start, memory, question->variant, question->rules, schedule->resources,
                       schedule->n_resources, plateau_scheduler_get_initial (question));
  for (int i = 0; i < schedule->n_resources; i++)
    {
      g_ptr_array_add (versions, g_array_new (FALSE, FALSE, sizeof (int)));
      for (const PlateauVersion *version = start.resources[i].newest; version != NULL;
           version = version->older)
        add_version (g_ptr_array_index (versions, i), version->write.value);
    }

  section->max_rows = schedule->n_operations;
  section->note = describe_columns (question);
  if (question->rules->initial != 0)
    {
      g_autofree char *columns = section->note;

      /* Translators: %1$s is the sentences before, and %2$s a list such as “rts(x)=7,wts(x)=5” */
      section->note = g_strdup_printf (
          _("%1$s These are given instead: %2$s."), columns,
             plateau_option_get_value_id (PLATEAU_OPTION_INITIAL, question->rules->initial));
    }
  for (int time = 1; time <= schedule->n_operations; time++)
    {
      const PlateauTraceRow *step = &evidence->steps[time - 1];
      int resource = plateau_question_at (question, time)->resource;
      GArray *reached = resource >= 0 && step->outcome != PLATEAU_FATE_PASSED_OVER
                            ? g_ptr_array_index (versions, resource)
                            : NULL;

      if (reached != NULL)
        add_version (reached, step->version);
      add_step (question, section, evidence->steps, time, reached);
    }
  plateau_evidence_add (evidence, section);
}

static char *
describe_kill (const PlateauQuestion *question, int time, const PlateauTraceRow *step)
{
  int cause = step->cause;

  if (cause == 0)
    return g_strdup_printf (
        step->rival_reads
        /* Translators: %3$s is a resource */
        ? _("T%1$u is killed at time %2$d: its timestamp %4$d is below the initial read timestamp of %3$s, %5$d.")
        /* Translators: %3$s is a resource */
        : _("T%1$u is killed at time %2$d: its timestamp %4$d is below the initial write timestamp of %3$s, %5$d."),
             plateau_question_number (question, time), time,
             plateau_question_resource (question, time), step->timestamp, step->rival);
  return g_strdup_printf (
      plateau_question_at (question, time)->kind == PLATEAU_READ
      /* Translators: %3$s is a resource */
      ? _("T%1$u is killed at time %2$d: it reads %3$s after the younger T%4$u has written it.")
      : plateau_question_at (question, cause)->kind == PLATEAU_READ
      /* Translators: %3$s is a resource */
      ? _("T%1$u is killed at time %2$d: it writes %3$s after the younger T%4$u has read it.")
      /* Translators: %3$s is a resource */
      : _("T%1$u is killed at time %2$d: it writes %3$s after the younger T%4$u has written it."),
           plateau_question_number (question, time), time,
           plateau_question_resource (question, time), plateau_question_number (question, cause));
}

static void
explain_kills (const PlateauQuestion *question, PlateauEvidence *evidence)
{
  PlateauSection *section = plateau_evidence_add (
      evidence, plateau_section_new ("killed", _("Killed transactions"), NULL));
  const PlateauRow *first;

  for (int time = 1; time <= question->schedule->n_operations; time++)
    {
      const PlateauTraceRow *step = &evidence->steps[time - 1];

      if (step->outcome == PLATEAU_FATE_KILLED && plateau_section_admit (section))
        plateau_section_take (section, PLATEAU_TONE_FAULT, PLATEAU_TIMES (time, step->cause),
                              describe_kill (question, time, step), NULL);
    }
  first = plateau_section_get_row (section, 0);
  plateau_evidence_conclude (evidence, PLATEAU_ANSWER_NO, first->times, "%s", first->cells[0]);
}

void
plateau_timestamp_explain (const PlateauQuestion *question, PlateauEvidence *evidence)
{
  g_autoptr (GArray) skips = g_array_new (TRUE, FALSE, sizeof (int));
  gboolean accepted;

  evidence->steps = g_new0 (PlateauTraceRow, question->schedule->n_operations + 1);
  accepted = plateau_scheduler_run (question, evidence->steps);
  list_trace (question, evidence);
  for (int time = 1; time <= question->schedule->n_operations; time++)
    if (evidence->steps[time - 1].outcome == PLATEAU_FATE_SKIPPED)
      g_array_append_val (skips, time);

  if (!accepted)
    explain_kills (question, evidence);
  else if (skips->len == 0)
    plateau_evidence_conclude (evidence, PLATEAU_ANSWER_YES, NULL, "%s",
                               _("Every operation is accepted, so no transaction is killed."));
  else
    plateau_evidence_conclude (
        evidence, PLATEAU_ANSWER_YES, (int *) skips->data,
        g_dngettext (GETTEXT_PACKAGE, "No transaction is killed, and %u late write is skipped.",
                     "No transaction is killed, and %u late writes are skipped.", skips->len),
        skips->len);
}
