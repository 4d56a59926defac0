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
nudge (const PlateauTrace *trace, int arrival)
{
  PlateauItem item = plateau_arrivals_get_item (trace->arrivals, arrival);
  g_autoptr (PlateauLedger) ledger =
      plateau_ledger_new (trace, plateau_trace_count_before (trace, arrival));

  for (guint i = 0;
       i < ledger->rows->len && trace->receptions[arrival] != PLATEAU_RECEPTION_IGNORED; i++)
    if (g_strcmp0 (plateau_ledger_get_row (ledger, i)->name, item.resource) == 0)
      {
        g_autofree char *row = plateau_ledger_describe (ledger, i);

        /* Translators: %s is the state of a resource, such as “x. RTS: 2. WTS: 1.” */
        return g_strdup_printf (_("This is how things stand just before it. %s"), row);
      }
  return g_strdup_printf (
      _("Go through what T%u has done so far, and what the others have done since it began."),
         item.transaction);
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
