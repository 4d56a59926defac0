/* Takes requests, and after each change grants what it can, or else has the deadlock rule abort. */

#include "plateau-engine-private.h"

void
plateau_engine_ask (PlateauEngine *self, PlateauSlot *slot, PlateauMode mode)
{
  g_ptr_array_add (self->runners[slot->transaction].request, slot);
  plateau_engine_change (self, slot, slot->held, mode);
}

GArray *
plateau_engine_list_waits (PlateauEngine *self, int transaction)
{
  const GPtrArray *request = self->runners[transaction].request;

  g_array_set_size (self->waits, 0);
  for (guint i = 0; i < request->len; i++)
    plateau_lock_table_list_waits (self->table, request->pdata[i], self->waits);
  return self->waits;
}

PlateauEvent
plateau_engine_describe_request (PlateauEngine *self, PlateauEventKind kind, int transaction)
{
  const PlateauRunner *runner = &self->runners[transaction];
  const PlateauSlot *slot = runner->request->len == 1 ? runner->request->pdata[0] : NULL;

  return (PlateauEvent){ kind,
                         transaction,
                         runner->next,
                         .resource = slot != NULL ? slot->resource : -1,
                         .mode = slot != NULL ? slot->wanted : PLATEAU_MODE_NONE,
                         .is_upgrade = slot != NULL && slot->held != PLATEAU_MODE_NONE };
}

/* It names the holders on the first resource that is in the way, or else those who queue there. */
void
plateau_engine_tell_wait (PlateauEngine *self, int transaction)
{
  PlateauEvent event = plateau_engine_describe_request (self, PLATEAU_EVENT_WAIT, transaction);
  const GArray *waits = plateau_engine_list_waits (self, transaction);
  const PlateauWait *first = (PlateauWait *) waits->data;

  self->runners[transaction].waits = TRUE;
  event.resource = first->resource;
  event.is_queued = first->is_queued;
  for (const PlateauWait *wait = first;
       wait < first + waits->len && wait->resource == first->resource &&
       wait->is_queued == first->is_queued;
       wait++)
    if (wait - first < PLATEAU_MAX_NAMED)
      plateau_engine_name (self, wait->other);
    else
      event.n_unnamed++;
  plateau_engine_tell (self, event);
}

static void
forget_request (PlateauEngine *self, int transaction)
{
  PlateauRunner *runner = &self->runners[transaction];
  guint at = self->waiting->len - 1;

  while (g_array_index (self->waiting, int, at) != transaction)
    at--;
  g_array_remove_index (self->waiting, at);
  self->n_stuck -= at < self->n_stuck;
  g_ptr_array_set_size (runner->request, 0);
  runner->waits = runner->is_suspect = FALSE;
}

void
plateau_engine_withdraw (PlateauEngine *self, int transaction)
{
  const GPtrArray *request = self->runners[transaction].request;

  for (guint i = 0; i < request->len; i++)
    plateau_engine_change (self, request->pdata[i], ((PlateauSlot *) request->pdata[i])->held,
                           PLATEAU_MODE_NONE);
  if (request->len > 0)
    forget_request (self, transaction);
}

static gboolean
try_to_grant (PlateauEngine *self, int transaction)
{
  PlateauRunner *runner = &self->runners[transaction];
  PlateauSlot **slots = (PlateauSlot **) runner->request->pdata;
  PlateauEvent event;

  for (guint i = 0; i < runner->request->len; i++)
    if (plateau_lock_table_blocks (self->table, slots[i]))
      return FALSE;

  event = plateau_engine_describe_request (
      self, runner->waits ? PLATEAU_EVENT_GRANT : PLATEAU_EVENT_LOCK, transaction);
  for (guint i = 0; i < runner->request->len; i++)
    {
      plateau_engine_change (self, slots[i],
                             self->stamps == NULL ? slots[i]->wanted : PLATEAU_MODE_NONE,
                             PLATEAU_MODE_NONE);
      plateau_engine_suspect (self, slots[i]);
    }
  forget_request (self, transaction);
  plateau_engine_tell (self, event);
  runner->is_granted = self->arrivals->has_locks;
  if (transaction != self->running)
    g_queue_push_tail (&self->ready, GINT_TO_POINTER (transaction));
  return TRUE;
}

static gboolean
grant_one (PlateauEngine *self)
{
  for (; self->n_stuck < self->waiting->len; self->n_stuck++)
    if (try_to_grant (self, g_array_index (self->waiting, int, self->n_stuck)))
      return TRUE;
  return FALSE;
}

void
plateau_engine_settle (PlateauEngine *self)
{
  while (grant_one (self) || plateau_engine_prevent (self))
    continue;
}

gboolean
plateau_engine_submit (PlateauEngine *self, int transaction)
{
  PlateauRunner *runner = &self->runners[transaction];

  runner->since = self->clock;
  runner->is_suspect = TRUE;
  g_array_append_val (self->waiting, transaction);
  for (guint i = 0; i < runner->request->len; i++)
    plateau_engine_suspect (self, runner->request->pdata[i]);
  plateau_engine_settle (self);

  /* A wait that the rule for deadlocks had nothing against is told only now. */
  if (runner->request->len > 0 && !runner->waits)
    plateau_engine_tell_wait (self, transaction);
  return runner->request->len == 0 && runner->life == PLATEAU_LIFE_ACTIVE;
}
