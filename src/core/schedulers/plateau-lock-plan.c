/* The locks that an operation needs: on its resource, and in a tree on the nodes above it. */

#include "plateau-engine-private.h"

typedef struct
{
  int slot; /* -1 for none */
  PlateauMode mode;
  gboolean escalates;
} Lock;

PlateauMode *
plateau_find_needs (const PlateauArrivals *arrivals)
{
  const PlateauRules *rules = arrivals->traits.options & 1u << PLATEAU_OPTION_LOCKS
                                  ? &arrivals->rules
                                  : &(PlateauRules){ 0 };
  g_autofree gboolean *is_written = g_new0 (gboolean, arrivals->n_slots + 1); /* later on */
  PlateauMode *needs = g_new0 (PlateauMode, arrivals->n_arrivals + 1);

  for (int i = arrivals->n_arrivals - 1; i >= 0; i--)
    {
      const PlateauArrival *arrival = &arrivals->arrivals[i];

      if (arrival->kind == PLATEAU_WRITE)
        is_written[arrival->slot] = TRUE;
      if (plateau_kind_is_access (arrival->kind))
        needs[i] = arrival->kind == PLATEAU_WRITE || rules->locks == PLATEAU_LOCKS_EXCLUSIVE ||
                           (is_written[arrival->slot] && rules->locks == PLATEAU_LOCKS_FIXED)
                       ? PLATEAU_MODE_EXCLUSIVE
                   : is_written[arrival->slot] && rules->update_locks != PLATEAU_UPDATE_LOCKS_OFF
                       ? PLATEAU_MODE_UPDATE
                       : PLATEAU_MODE_SHARED;
    }
  return needs;
}

/* Here and below, @plan is NULL for the locks that are held. */
static PlateauMode
get_mode (const PlateauEngine *self, const PlateauMode *plan, int slot)
{
  return plan != NULL ? plan[slot] : self->table->slots[slot].held;
}

static int
get_parent (const PlateauEngine *self, int slot)
{
  return self->arrivals->slots[slot].parent;
}

static int
find_cover_above (const PlateauEngine *self, const PlateauMode *plan, int slot, PlateauMode mode)
{
  int cover = -1;

  while ((slot = get_parent (self, slot)) >= 0)
    if (plateau_mode_covers_below (get_mode (self, plan, slot), mode))
      cover = slot;
  return cover;
}

int
plateau_find_cover (const PlateauEngine *self, int arrival)
{
  int slot = self->arrivals->arrivals[arrival].slot;
  int above = find_cover_above (self, NULL, slot, self->needs[arrival]);

  return above < 0 && plateau_mode_covers (get_mode (self, NULL, slot), self->needs[arrival])
             ? slot
             : above;
}

static gboolean
is_full (const PlateauEngine *self, const PlateauMode *plan, int parent)
{
  const GPtrArray *own = self->table->own[self->table->slots[parent].transaction];
  int n = 0;

  for (guint i = 0; i < own->len; i++)
    {
      int slot = (PlateauSlot *) own->pdata[i] - self->table->slots;

      n += get_parent (self, slot) == parent && get_mode (self, plan, slot) != PLATEAU_MODE_NONE;
    }
  return n >= plateau_rules_get_escalation (self->rules);
}

/* The highest lock that the arrival still lacks. */
static Lock
find_next_lock (const PlateauEngine *self, const PlateauMode *plan, int arrival)
{
  int slot = self->arrivals->arrivals[arrival].slot;
  PlateauMode need = self->needs[arrival];
  Lock lock = { -1 };
  int parent;

  if (need == PLATEAU_MODE_NONE || find_cover_above (self, plan, slot, need) >= 0)
    return lock;
  for (; slot >= 0; slot = get_parent (self, slot), need = plateau_mode_get_intention (need))
    if (!plateau_mode_covers (get_mode (self, plan, slot), need))
      lock = (Lock){ slot, plateau_modes_join (get_mode (self, plan, slot), need) };

  if (self->rules->escalate != 0 && lock.slot >= 0 &&
      get_mode (self, plan, lock.slot) == PLATEAU_MODE_NONE &&
      (parent = get_parent (self, lock.slot)) >= 0 && is_full (self, plan, parent))
    return (Lock){ parent,
                   plateau_mode_writes (get_mode (self, plan, parent)) ? PLATEAU_MODE_EXCLUSIVE
                                                                       : PLATEAU_MODE_SHARED,
                   TRUE };
  return lock;
}

/* Leaves out of the plan what a lock further up covers. */
static void
prune (PlateauEngine *self, const GPtrArray *own)
{
  for (guint i = 0; i < own->len; i++)
    {
      int slot = (PlateauSlot *) own->pdata[i] - self->table->slots;

      if (find_cover_above (self, self->plan, slot, self->plan[slot]) >= 0)
        self->plan[slot] = PLATEAU_MODE_NONE;
    }
}

void
plateau_plan_locks (PlateauEngine *self, int transaction, int first)
{
  const GPtrArray *own = self->table->own[transaction];

  for (guint i = 0; i < own->len; i++)
    self->plan[(PlateauSlot *) own->pdata[i] - self->table->slots] =
        ((PlateauSlot *) own->pdata[i])->held;
  for (int i = first; i >= 0; i = self->arrivals->arrivals[i].next)
    for (Lock lock; (lock = find_next_lock (self, self->plan, i)).slot >= 0;)
      {
        self->plan[lock.slot] = lock.mode;
        if (lock.escalates)
          prune (self, own);
      }
  prune (self, own);
}

static void
finish_escalation (PlateauEngine *self, int transaction)
{
  const GPtrArray *own = self->table->own[transaction];
  int node = self->table->slots[self->runners[transaction].escalated - 1].resource;

  self->runners[transaction].escalated = 0;
  for (guint i = 0; i < own->len; i++)
    {
      PlateauSlot *slot = own->pdata[i];

      if (slot->held != PLATEAU_MODE_NONE && slot->resource > node &&
          slot->resource < self->arrivals->resources[node].end)
        plateau_engine_change (self, slot, PLATEAU_MODE_NONE, PLATEAU_MODE_NONE);
    }
  plateau_engine_tell (self,
                       (PlateauEvent){ PLATEAU_EVENT_RELEASE, transaction, -1, .resource = node,
                                       .ground = PLATEAU_GROUND_ESCALATED });
}

gboolean
plateau_take_locks (PlateauEngine *self, int arrival, PlateauPrepareFunc prepare)
{
  int transaction = self->arrivals->arrivals[arrival].transaction;

  for (Lock lock; (lock = find_next_lock (self, NULL, arrival)).slot >= 0;)
    {
      PlateauSlot *slot = &self->table->slots[lock.slot];

      if (lock.escalates)
        {
          self->runners[transaction].escalated = lock.slot + 1;
          plateau_engine_tell (self,
                               (PlateauEvent){ PLATEAU_EVENT_ESCALATE, transaction, arrival,
                                               .resource = slot->resource, .mode = lock.mode });
        }
      if (prepare != NULL)
        prepare (self, slot, lock.mode);
      plateau_engine_ask (self, slot, lock.mode);
      if (!plateau_engine_submit (self, transaction))
        return FALSE;
    }
  if (self->runners[transaction].escalated != 0)
    finish_escalation (self, transaction);
  return TRUE;
}

gboolean
plateau_admit_locking (PlateauEngine *self, int arrival)
{
  return plateau_take_locks (self, arrival, NULL);
}
