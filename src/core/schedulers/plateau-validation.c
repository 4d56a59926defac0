/* Optimistic control. A write set has all that a transaction writes, even after its validation; a
 * read set has what it has read so far. */

#include "plateau-engine-private.h"

/* Whether the slot @own of the one who is validated clashes with the slot @other. */
static gboolean
clashes (const PlateauEngine *self, int own, int other, PlateauGround ground)
{
  const PlateauInterest *slots = self->arrivals->slots;
  const PlateauRunner *rival = &self->runners[slots[other].transaction];

  if (own == other || rival->life == PLATEAU_LIFE_ABORTED)
    return FALSE;
  if (ground == PLATEAU_GROUND_RUNNING_READER)
    return rival->validation == 0 && slots[own].writes && self->uses[other].read != 0;
  if (rival->validation == 0 || !slots[other].writes)
    return FALSE;
  if (ground == PLATEAU_GROUND_WRITE_CLASH)
    return slots[own].writes && rival->end == 0;
  return self->uses[own].read != 0 &&
         (rival->end == 0 || rival->end > self->runners[slots[own].transaction].start);
}

static gboolean
passes (PlateauEngine *self, const PlateauEvent *event, PlateauGround ground)
{
  const GPtrArray *own = self->table->own[event->transaction];
  const PlateauInterest *slots = self->arrivals->slots;

  for (guint i = 0; i < own->len; i++)
    {
      const PlateauSlot *slot = own->pdata[i];
      int rival = G_MAXINT;

      for (int other = self->arrivals->resources[slot->resource].last_slot; other >= 0;
           other = slots[other].earlier)
        if (clashes (self, slot - self->table->slots, other, ground))
          rival = MIN (rival, slots[other].transaction);
      if (rival != G_MAXINT)
        return plateau_engine_refuse (self, *event, ground, rival, slot->resource);
    }
  return TRUE;
}

static gboolean
validate (PlateauEngine *self, PlateauEvent *event, gboolean looks_back)
{
  PlateauRunner *runner = &self->runners[event->transaction];

  if (runner->validation != 0)
    return TRUE;
  if (looks_back ? !passes (self, event, PLATEAU_GROUND_STALE_READ) ||
                       !passes (self, event, PLATEAU_GROUND_WRITE_CLASH)
                 : !passes (self, event, PLATEAU_GROUND_RUNNING_READER))
    return FALSE;
  runner->validation = self->trace->events->len + 1;
  event->ground = PLATEAU_GROUND_VALID;
  return TRUE;
}

gboolean
plateau_approve_backward (PlateauEngine *self, PlateauEvent *event)
{
  return validate (self, event, TRUE);
}

gboolean
plateau_approve_forward (PlateauEngine *self, PlateauEvent *event)
{
  return validate (self, event, FALSE);
}
