/* The isolation levels below serializability, and snapshot isolation. */

#include "plateau-engine-private.h"

gboolean
plateau_admit_writes (PlateauEngine *self, int arrival)
{
  return self->arrivals->arrivals[arrival].kind == PLATEAU_READ ||
         plateau_admit_locking (self, arrival);
}

/* Of each lock on the way to the root, only what a write needs is kept. */
void
plateau_release_read (PlateauEngine *self, int arrival)
{
  PlateauEvent event = plateau_engine_describe (self, PLATEAU_EVENT_RELEASE, arrival);
  guint n_changes = self->trace->changes->len;

  for (int i = self->arrivals->arrivals[arrival].slot; i >= 0; i = self->arrivals->slots[i].parent)
    {
      PlateauSlot *slot = &self->table->slots[i];
      PlateauMode kept = slot->held == PLATEAU_MODE_SIX     ? PLATEAU_MODE_IX
                         : plateau_mode_writes (slot->held) ? slot->held
                                                            : PLATEAU_MODE_NONE;

      if (kept != slot->held)
        plateau_engine_change (self, slot, kept, PLATEAU_MODE_NONE);
    }
  event.ground = PLATEAU_GROUND_READ_IS_OVER;
  if (self->trace->changes->len > n_changes)
    plateau_engine_tell (self, event);
}

/* Aborts the transaction if another has committed @resource since its start. */
static gboolean
is_first (PlateauEngine *self, PlateauEvent event, int resource, PlateauGround ground)
{
  const PlateauLink *last =
      self->committed[resource] != 0
          ? &g_array_index (self->links, PlateauLink, self->committed[resource] - 1)
          : NULL;

  return last == NULL || last->commit < self->runners[event.transaction].start ||
         plateau_engine_refuse (self, event, ground,
                                plateau_trace_get_event (self->trace, last->write - 1)->transaction,
                                resource);
}

/* After a wait it is asked again, and so tests again. */
gboolean
plateau_admit_first_updater (PlateauEngine *self, int arrival)
{
  PlateauEvent event = plateau_engine_describe (self, PLATEAU_EVENT_ABORT, arrival);

  return self->arrivals->arrivals[arrival].kind == PLATEAU_READ ||
         (is_first (self, event, event.resource, PLATEAU_GROUND_FIRST_UPDATER) &&
          plateau_admit_locking (self, arrival));
}

gboolean
plateau_approve_first_committer (PlateauEngine *self, PlateauEvent *event)
{
  const GPtrArray *own = self->table->own[event->transaction];

  for (guint i = 0; i < own->len && plateau_trace_get_run (self->trace, event) == PLATEAU_COMMIT;
       i++)
    {
      const PlateauSlot *slot = own->pdata[i];

      if (self->uses[slot - self->table->slots].write != 0 &&
          !is_first (self, *event, slot->resource, PLATEAU_GROUND_FIRST_COMMITTER))
        return FALSE;
    }
  return TRUE;
}
