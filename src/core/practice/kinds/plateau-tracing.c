#include "plateau-tracing.h"

#include "locking/plateau-describe.h"
#include "plateau-i18n.h"

#define MAX_SENTENCES 3

PlateauTrace *
plateau_run_items (const GArray *items, const PlateauRules *rules)
{
  g_autoptr (PlateauSchedule) schedule =
      plateau_schedule_new ((PlateauItem *) items->data, items->len, NULL, NULL);

  return plateau_simulate (&(PlateauEntry){ .schedule = schedule,
                                            .n_items = items->len,
                                            .items = (PlateauItem *) items->data },
                           NULL, rules, NULL);
}

PlateauTrace *
plateau_run_schedule (const PlateauSchedule *schedule, const PlateauRules *rules)
{
  g_autoptr (GArray) items = plateau_schedule_list_items (schedule);

  return plateau_simulate (&(PlateauEntry){ .schedule = (PlateauSchedule *) schedule,
                                            .n_items = items->len,
                                            .items = (PlateauItem *) items->data },
                           NULL, rules, NULL);
}

void
plateau_exercise_run (PlateauExercise *self)
{
  GVariantBuilder outcomes = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE_STRING_ARRAY);

  self->trace = plateau_run_items (self->items, &self->rules);
  for (int i = 0; i < self->trace->arrivals->n_arrivals; i++)
    g_variant_builder_add (&outcomes, "s", plateau_reception_get_id (self->trace->receptions[i]));
  g_variant_dict_insert (self->answer, "outcomes", "as", &outcomes);
}

int
plateau_trace_count_before (const PlateauTrace *trace, int arrival)
{
  int n = 0;

  while (n < (int) trace->events->len && plateau_trace_get_event (trace, n)->trigger >= 0 &&
         plateau_trace_get_event (trace, n)->trigger < arrival)
    n++;
  return n;
}

int
plateau_trace_count_receptions (const PlateauTrace *trace, PlateauReception reception)
{
  int n = 0;

  for (int i = 0; i < trace->arrivals->n_arrivals; i++)
    n += trace->receptions[i] == reception;
  return n;
}

char *
plateau_trace_tell_arrival (const PlateauTrace *trace, int arrival)
{
  GString *text = g_string_new (NULL);
  int end = plateau_trace_count_before (trace, arrival + 1);

  for (int i = plateau_trace_count_before (trace, arrival), n = 0; i < end && n < MAX_SENTENCES;
       i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (trace, i);

      if (event->kind != PLATEAU_EVENT_DEADLOCK &&
          (event->arrival == arrival || event->kind == PLATEAU_EVENT_ABORT || n == 0))
        {
          plateau_add_sentence (text, plateau_trace_describe_event (trace, i));
          n++;
        }
    }
  return g_string_free (text, FALSE);
}

static char *
tell_stamps (const PlateauTrace *trace, const PlateauArrival *arrival, int n_events)
{
  g_autofree PlateauStamps *stamps = plateau_trace_replay_stamps (trace, n_events);
  const PlateauStamped *resource = &stamps->resources[arrival->resource];
  const PlateauArriver *own = &trace->arrivals->transactions[arrival->transaction];
  const char *name = trace->arrivals->resources[arrival->resource].name;
  g_autoptr (GString) versions = g_string_new (NULL);

  if (stamps->scheduler != PLATEAU_SCHEDULER_MULTI)
    /* Translators: %3$s is a resource */
    return g_strdup_printf (_("T%1$u has the timestamp %2$d. Just before it, RTS(%3$s) is %4$d and WTS(%3$s) is %5$d."),
        own->number, own->age, name, resource->read.value, resource->newest->write.value);
  for (const PlateauVersion *version = resource->newest; version != NULL; version = version->older)
    g_string_append_printf (versions, "%s%d", versions->len > 0 ? ", " : "", version->write.value);
  /* Translators: %3$s is a resource, and %4$s lists numbers */
  return g_strdup_printf (_("T%1$u has the timestamp %2$d, and the versions of %3$s have %4$s. Which does it meet, and who has read that one?"),
      own->number, own->age, name, versions->str);
}

static char *
tell_holders (const PlateauTrace *trace, int resource, int n_events)
{
  g_autoptr (PlateauLockTable) table = plateau_trace_replay (trace, n_events);
  const GPtrArray *holders = table->resources[resource].holders;
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < holders->len; i++)
    g_string_append_printf (
        names, "%sT%u (%s)", i > 0 ? ", " : "",
        plateau_trace_get_number (trace, ((PlateauSlot *) holders->pdata[i])->transaction),
        plateau_mode_get_letter (((PlateauSlot *) holders->pdata[i])->held));
  if (holders->len == 0)
    /* Translators: %s is a resource */
    return g_strdup_printf (_("Just before it, nobody holds a lock on %s."),
                               trace->arrivals->resources[resource].name);
  /* Translators: %1$s is a resource, and %2$s such as “T1 (S), T2 (S)” */
  return g_strdup_printf (_("Just before it, %1$s is locked by %2$s."),
                             trace->arrivals->resources[resource].name, names->str);
}

static char *
nudge (const PlateauTrace *trace, int index)
{
  const PlateauArrival *arrival = &trace->arrivals->arrivals[index];
  PlateauFamily family = trace->arrivals->traits.family;
  gboolean is_tested =
      arrival->resource >= 0 && trace->receptions[index] != PLATEAU_RECEPTION_IGNORED;

  if (is_tested && family == PLATEAU_FAMILY_TIMESTAMPS)
    return tell_stamps (trace, arrival, plateau_trace_count_before (trace, index));
  if (is_tested && family == PLATEAU_FAMILY_LOCKING)
    return tell_holders (trace, arrival->resource, plateau_trace_count_before (trace, index));
  return g_strdup_printf (
      _("Go through what T%u has done so far, and what the others have done since it began."),
         plateau_trace_get_number (trace, arrival->transaction));
}

PlateauBlank *
plateau_pose_arrival (PlateauExercise *self,
                      PlateauPart *part,
                      int arrival,
                      const char *const *options,
                      int n,
                      int right)
{
  const char *offered[PLATEAU_MAX_BLANK_OPTIONS + 1] = { NULL };
  PlateauBlank *blank;
  int place = 0;

  for (int i = 0, k = 0; i < n; i++)
    if (options[i] != NULL)
      {
        place = i == right ? k : place;
        offered[k++] = options[i];
      }
  blank = plateau_part_add_item_blank (part, self->items, arrival, offered, place);
  blank->why = plateau_trace_tell_arrival (self->trace, arrival);
  blank->nudge = nudge (self->trace, arrival);

  /* What follows a first surprise depends on it, so the earlier is the harder. */
  if (right != 0 && self->trace->receptions[arrival] != PLATEAU_RECEPTION_IGNORED)
    blank->difficulty = PLATEAU_MAX_PRACTICE_ITEMS - arrival;
  return blank;
}
