/* The protocols of timestamp ordering. Their tests are those of plateau-stamps.h. */

#include "plateau-engine-private.h"

PlateauStamps *
plateau_new_stamps (const PlateauArrivals *arrivals)
{
  PlateauProtocolId id = arrivals->rules.protocol;
  g_autofree const char **names = g_new (const char *, arrivals->n_resources + 1);

  /* With a restart, each write may run twice. */
  PlateauStamps *stamps =
      g_malloc (sizeof (PlateauStamps) +
                plateau_stamps_measure (arrivals->n_resources, 2 * arrivals->n_arrivals));

  for (int i = 0; i < arrivals->n_resources; i++)
    names[i] = arrivals->resources[i].name;
  plateau_stamps_init (
      stamps, stamps + 1,
      id == PLATEAU_PROTOCOL_TS_MONO    ? PLATEAU_SCHEDULER_MONO
      : id == PLATEAU_PROTOCOL_TS_MULTI ? PLATEAU_SCHEDULER_MULTI
                                        : PLATEAU_SCHEDULER_THOMAS,
      &arrivals->rules, names, arrivals->n_resources,
      arrivals->n_transactions > 0
          ? plateau_stamps_get_floor (&arrivals->rules, arrivals->transactions[0].number)
          : 0);
  return stamps;
}

void
plateau_follow_stamps (PlateauStamps *stamps, const PlateauTrace *trace, int index)
{
  const PlateauEvent *event = plateau_trace_get_event (trace, index);
  const PlateauArrivals *arrivals = trace->arrivals;
  int kind = plateau_trace_get_run (trace, event);

  if (kind == PLATEAU_READ || kind == PLATEAU_WRITE)
    plateau_stamps_apply (stamps, event->resource, kind == PLATEAU_WRITE,
                          (PlateauStamp){ event->timestamp, index + 1 });
  else if ((kind == PLATEAU_ABORT || event->kind == PLATEAU_EVENT_ABORT) &&
           arrivals->rules.protocol == PLATEAU_PROTOCOL_TS_COMMIT_BIT)
    for (int i = arrivals->transactions[event->transaction].first; i >= 0;
         i = arrivals->arrivals[i].next)
      if (arrivals->arrivals[i].kind == PLATEAU_WRITE)
        plateau_stamps_undo (stamps, arrivals->arrivals[i].resource, event->timestamp);
}

int
plateau_find_youngest_stamp (const PlateauEngine *self)
{
  int youngest = 0;

  for (int i = 0; i < self->arrivals->n_transactions; i++)
    youngest = MAX (youngest, self->runners[i].age);
  for (const PlateauStamped *resource = self->stamps->resources;
       resource < self->stamps->resources + self->arrivals->n_resources; resource++)
    youngest = MAX (youngest, MAX (resource->read.value, resource->newest->write.value));
  return youngest;
}

static int
get_doer (const PlateauEngine *self, int cause)
{
  return cause != 0 ? plateau_trace_get_event (self->trace, cause - 1)->transaction : -1;
}

/* The other transaction whose end the commit bit has it wait for, or -1. */
static int
find_awaited (const PlateauEngine *self, const PlateauArrival *arrival, PlateauFate fate)
{
  int writer = get_doer (self, self->stamps->resources[arrival->resource].newest->write.cause);

  return self->rules->protocol == PLATEAU_PROTOCOL_TS_COMMIT_BIT &&
                 fate == (arrival->kind == PLATEAU_READ ? PLATEAU_FATE_ACCEPTED
                                                        : PLATEAU_FATE_SKIPPED) &&
                 writer >= 0 && writer != arrival->transaction &&
                 self->runners[writer].life == PLATEAU_LIFE_ACTIVE
             ? writer
             : -1;
}

gboolean
plateau_admit_stamped (PlateauEngine *self, int index)
{
  const PlateauArrival *arrival = &self->arrivals->arrivals[index];
  PlateauRunner *runner = &self->runners[arrival->transaction];
  PlateauEvent event = plateau_engine_describe (self, PLATEAU_EVENT_SKIP, index);
  PlateauTraceRow row = plateau_stamps_test (self->stamps, arrival->resource,
                                             arrival->kind == PLATEAU_WRITE, runner->age);
  int awaited = find_awaited (self, arrival, row.outcome);

  if (awaited >= 0)
    {
      g_ptr_array_add (runner->request, plateau_engine_get_slot (self, index));
      plateau_engine_await (self, plateau_engine_get_slot (self, index), self->needs[index],
                            awaited);
      return plateau_engine_submit (self, arrival->transaction) &&
             plateau_admit_stamped (self, index);
    }
  if (row.outcome == PLATEAU_FATE_ACCEPTED)
    return TRUE;

  event.ground = row.rival_reads ? PLATEAU_GROUND_READ_STAMP : PLATEAU_GROUND_WRITE_STAMP;
  event.rival = row.rival;
  if (row.outcome == PLATEAU_FATE_KILLED)
    return plateau_engine_refuse (self, event, event.ground, get_doer (self, row.cause),
                                  event.resource);
  if (row.cause != 0)
    plateau_engine_name (self, get_doer (self, row.cause));
  plateau_engine_tell (self, event);
  runner->skipped = index;
  return FALSE;
}
