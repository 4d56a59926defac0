/* The five protocols of two-phase locking: which locks are asked for when, and when they go. */

#include "plateau-engine-private.h"

static int
get_next (const PlateauEngine *self, int arrival)
{
  return self->arrivals->arrivals[arrival].next;
}

static PlateauMode *
get_planned (const PlateauEngine *self, const PlateauSlot *slot)
{
  return &self->plan[slot - self->table->slots];
}

/* The transaction has all the locks that its arrivals from @next on need. */
static void
release_unused (PlateauEngine *self, int transaction, int next, gboolean keeps_exclusive)
{
  const GPtrArray *own = self->table->own[transaction];
  guint n_changes = self->trace->changes->len;

  for (guint i = 0; i < own->len; i++)
    *get_planned (self, own->pdata[i]) = PLATEAU_MODE_NONE;
  for (int i = next; i >= 0; i = get_next (self, i))
    for (int slot = self->needs[i] != PLATEAU_MODE_NONE ? plateau_find_cover (self, i) : -1;
         slot >= 0; slot = self->arrivals->slots[slot].parent)
      self->plan[slot] = self->table->slots[slot].held;

  for (guint i = 0; i < own->len; i++)
    {
      PlateauSlot *slot = own->pdata[i];

      if (slot->held != *get_planned (self, slot) &&
          !(keeps_exclusive && plateau_mode_writes (slot->held)))
        plateau_engine_change (self, slot, PLATEAU_MODE_NONE, PLATEAU_MODE_NONE);
    }
  if (self->trace->changes->len > n_changes)
    plateau_engine_tell (self,
                         (PlateauEvent){ PLATEAU_EVENT_RELEASE, transaction, -1, .resource = -1 });
}

static void
release_spare (PlateauEngine *self, int arrival, gboolean keeps_exclusive)
{
  int next = get_next (self, arrival);

  while (next >= 0 &&
         (self->needs[next] == PLATEAU_MODE_NONE || plateau_find_cover (self, next) >= 0))
    next = get_next (self, next);
  if (next < 0)
    release_unused (self, self->arrivals->arrivals[arrival].transaction, get_next (self, arrival),
                    keeps_exclusive);
}

void
plateau_release_spare (PlateauEngine *self, int arrival)
{
  release_spare (self, arrival, FALSE);
}

void
plateau_release_spare_shared (PlateauEngine *self, int arrival)
{
  release_spare (self, arrival, TRUE);
}

/* Returns: (transfer full) (element-type PlateauLockChange): the locks that the transaction wants
 * for the rest of its arrivals, from the roots down */
static GArray *
list_remaining (PlateauEngine *self, int transaction)
{
  GArray *locks = g_array_new (FALSE, FALSE, sizeof (PlateauLockChange));
  const GPtrArray *own = self->table->own[transaction];

  plateau_plan_locks (self, transaction, self->runners[transaction].next);
  for (int depth = 0; depth < self->arrivals->n_levels; depth++)
    for (guint i = 0; i < own->len; i++)
      {
        const PlateauSlot *slot = own->pdata[i];
        PlateauLockChange lock = { slot - self->table->slots, slot->held,
                                   *get_planned (self, slot) };

        if (self->arrivals->resources[slot->resource].depth == depth &&
            !plateau_mode_covers (lock.held, lock.wanted))
          g_array_append_val (locks, lock);
      }
  return locks;
}

gboolean
plateau_admit_conservative (PlateauEngine *self, int arrival)
{
  int transaction = self->arrivals->arrivals[arrival].transaction;
  g_autoptr (GArray) locks =
      plateau_find_cover (self, arrival) < 0 ? list_remaining (self, transaction) : NULL;

  for (guint i = 0; locks != NULL && i < locks->len; i++)
    plateau_engine_ask (self, &self->table->slots[g_array_index (locks, PlateauLockChange, i).slot],
                        g_array_index (locks, PlateauLockChange, i).wanted);
  return locks == NULL || plateau_engine_submit (self, transaction);
}

/* What an arrival that has yet to run means for @resource: its own mode there, or an intention. */
static PlateauMode
get_claim (const PlateauEngine *self, int index, int resource)
{
  const PlateauArrival *arrival = &self->arrivals->arrivals[index];
  const PlateauRunner *runner = &self->runners[arrival->transaction];
  PlateauMode mode = plateau_kind_get_mode (arrival->kind);

  if (runner->life != PLATEAU_LIFE_ACTIVE || runner->next < 0 || index < runner->next ||
      arrival->resource < resource || arrival->resource >= self->arrivals->resources[resource].end)
    return PLATEAU_MODE_NONE;
  return arrival->resource == resource ? mode : plateau_mode_get_intention (mode);
}

static int
get_last_use (const PlateauEngine *self, int resource)
{
  while (self->arrivals->resources[resource].parent >= 0)
    resource = self->arrivals->resources[resource].parent;
  return self->last_uses[resource];
}

/* Whether another transaction still has to do something on the resource of @slot that conflicts
 * with an operation of its transaction, and comes before it. */
static gboolean
would_overtake (const PlateauEngine *self, const PlateauSlot *slot)
{
  PlateauMode later = PLATEAU_MODE_NONE;

  for (int i = get_last_use (self, slot->resource); i >= 0; i = self->earlier_uses[i])
    if (self->arrivals->arrivals[i].transaction == slot->transaction)
      later = plateau_modes_join (later, get_claim (self, i, slot->resource));
    else if (plateau_modes_conflict (later, get_claim (self, i, slot->resource)))
      return TRUE;
  return FALSE;
}

static gboolean
is_done_with (const PlateauEngine *self, int transaction, int resource)
{
  for (int i = get_last_use (self, resource); i >= 0 && i >= self->runners[transaction].next;
       i = self->earlier_uses[i])
    if (self->arrivals->arrivals[i].transaction == transaction &&
        get_claim (self, i, resource) != PLATEAU_MODE_NONE)
      return FALSE;
  return TRUE;
}

static gboolean make_way (PlateauEngine *self, PlateauSlot *slot, PlateauMode mode);

static gboolean
anticipate (PlateauEngine *self, const PlateauWait *wait)
{
  const PlateauRunner *runner = &self->runners[wait->other];
  g_autoptr (GArray) remaining = NULL;
  const PlateauLockChange *locks;

  if (wait->is_queued || runner->request->len > 0 || runner->is_trying || runner->escalated != 0 ||
      !is_done_with (self, wait->other, wait->resource))
    return FALSE;
  remaining = list_remaining (self, wait->other);
  locks = (PlateauLockChange *) remaining->data;
  for (guint i = 0; i < remaining->len; i++)
    if (would_overtake (self, &self->table->slots[locks[i].slot]))
      return FALSE;

  for (guint i = 0; i < remaining->len; i++)
    {
      PlateauSlot *slot = &self->table->slots[locks[i].slot];

      if (!make_way (self, slot, locks[i].wanted))
        return FALSE;
      plateau_engine_change (self, slot, locks[i].wanted, PLATEAU_MODE_NONE);
      plateau_engine_suspect (self, slot);
      plateau_engine_name (self, wait->waiter);
      plateau_engine_tell (self,
                           (PlateauEvent){ PLATEAU_EVENT_ANTICIPATE, wait->other, -1,
                                           .resource = slot->resource, .mode = locks[i].wanted });
    }
  release_unused (self, wait->other, runner->next, FALSE);
  return TRUE;
}

/* Returns whether a request for @mode would now wait for nobody. */
static gboolean
make_way (PlateauEngine *self, PlateauSlot *slot, PlateauMode mode)
{
  PlateauLockChange asking = { slot - self->table->slots, slot->held, mode };
  PlateauLockChange as_it_was = { asking.slot, slot->held };
  PlateauWait first; /* a copy, since making way for the holder reuses the scratch */
  gboolean is_clear = FALSE;

  self->runners[slot->transaction].is_trying = TRUE;
  do
    {
      plateau_lock_table_change (self->table, asking);
      plateau_lock_table_list_waits (self->table, slot, g_array_set_size (self->waits, 0));
      plateau_lock_table_change (self->table, as_it_was);
      is_clear = self->waits->len == 0;
      if (!is_clear)
        first = g_array_index (self->waits, PlateauWait, 0);
    }
  while (!is_clear && anticipate (self, &first));
  self->runners[slot->transaction].is_trying = FALSE;
  return is_clear;
}

/* Takes back all that was changed and told since the trace had these lengths. */
static void
roll_back (PlateauEngine *self, guint n_changes, guint n_events, guint n_others)
{
  GArray *changes = self->trace->changes;

  while (changes->len > n_changes)
    {
      PlateauLockChange undo = {
        g_array_index (changes, PlateauLockChange, changes->len - 1).slot
      };

      g_array_set_size (changes, changes->len - 1);
      for (guint i = changes->len; i-- > 0;)
        if (g_array_index (changes, PlateauLockChange, i).slot == undo.slot)
          {
            undo = g_array_index (changes, PlateauLockChange, i);
            break;
          }
      plateau_lock_table_change (self->table, undo);
    }
  g_array_set_size (self->trace->events, n_events);
  g_array_set_size (self->trace->others, n_others);
}

static void
try_to_make_way (PlateauEngine *self, PlateauSlot *slot, PlateauMode mode)
{
  const PlateauTrace *trace = self->trace;
  guint lengths[] = { trace->changes->len, trace->events->len, trace->others->len };

  if (!make_way (self, slot, mode))
    roll_back (self, lengths[0], lengths[1], lengths[2]);
}

gboolean
plateau_admit_anticipating (PlateauEngine *self, int arrival)
{
  return plateau_take_locks (self, arrival, try_to_make_way);
}
