#include "plateau-lock-table.h"

#include <stdlib.h>

static int
compare_slots (gconstpointer a, gconstpointer b, gpointer data)
{
  const PlateauResource *resources = data;
  int p = (*(PlateauSlot *const *) a)->resource;
  int q = (*(PlateauSlot *const *) b)->resource;

  return resources[p].depth != resources[q].depth ? resources[q].depth - resources[p].depth : p - q;
}

PlateauLockTable *
plateau_lock_table_new (const PlateauArrivals *arrivals)
{
  PlateauLockTable *self = g_new (PlateauLockTable, 1);

  *self = (PlateauLockTable){ arrivals, g_new0 (PlateauSlot, arrivals->n_slots + 1),
                              g_new0 (PlateauLocked, arrivals->n_resources + 1),
                              g_new0 (GPtrArray *, arrivals->n_transactions + 1) };
  for (int i = 0; i < arrivals->n_resources; i++)
    self->resources[i] = (PlateauLocked){ g_ptr_array_new (), g_ptr_array_new () };
  for (int i = 0; i < arrivals->n_transactions; i++)
    self->own[i] = g_ptr_array_new ();
  for (int i = 0; i < arrivals->n_slots; i++)
    {
      self->slots[i] = (PlateauSlot){ arrivals->slots[i].transaction, arrivals->slots[i].resource };
      g_ptr_array_add (self->own[self->slots[i].transaction], &self->slots[i]);
    }
  for (int i = 0; i < arrivals->n_transactions; i++)
    g_ptr_array_sort_with_data (self->own[i], compare_slots, arrivals->resources);
  return self;
}

void
plateau_lock_table_free (PlateauLockTable *self)
{
  for (int i = 0; i < self->arrivals->n_resources; i++)
    {
      g_ptr_array_unref (self->resources[i].holders);
      g_ptr_array_unref (self->resources[i].queue);
    }
  for (int i = 0; i < self->arrivals->n_transactions; i++)
    g_ptr_array_unref (self->own[i]);
  g_free (self->slots);
  g_free (self->resources);
  g_free (self->own);
  g_free (self);
}

static gboolean
passes (const PlateauArrivals *arrivals, const PlateauSlot *slot, const PlateauSlot *other)
{
  if (arrivals->rules.deadlock == PLATEAU_DEADLOCK_WOUND_WAIT)
    return arrivals->transactions[slot->transaction].age <
           arrivals->transactions[other->transaction].age;
  return arrivals->rules.queue == PLATEAU_QUEUE_FIFO && slot->held != PLATEAU_MODE_NONE &&
         other->held == PLATEAU_MODE_NONE;
}

void
plateau_lock_table_change (PlateauLockTable *self, PlateauLockChange change)
{
  PlateauSlot *slot = &self->slots[change.slot];
  PlateauLocked *locked = &self->resources[slot->resource];
  guint place = locked->queue->len;

  if (slot->held == PLATEAU_MODE_NONE && change.held != PLATEAU_MODE_NONE)
    g_ptr_array_add (locked->holders, slot);
  else if (slot->held != PLATEAU_MODE_NONE && change.held == PLATEAU_MODE_NONE)
    g_ptr_array_remove (locked->holders, slot);
  locked->n_held[slot->held]--;
  locked->n_held[change.held]++;
  slot->held = change.held;

  if (slot->wanted == PLATEAU_MODE_NONE && change.wanted != PLATEAU_MODE_NONE)
    {
      while (place > 0 && passes (self->arrivals, slot, locked->queue->pdata[place - 1]))
        place--;
      g_ptr_array_insert (locked->queue, place, slot);
    }
  else if (slot->wanted != PLATEAU_MODE_NONE && change.wanted == PLATEAU_MODE_NONE)
    g_ptr_array_remove (locked->queue, slot);
  slot->wanted = change.wanted;
  slot->awaited = change.awaited;
}

gboolean
plateau_lock_table_blocks (const PlateauLockTable *self, const PlateauSlot *slot)
{
  const PlateauRules *rules = &self->arrivals->rules;
  const PlateauLocked *locked = &self->resources[slot->resource];

  if (self->arrivals->traits.family == PLATEAU_FAMILY_TIMESTAMPS)
    return slot->awaited > 0;
  for (PlateauMode mode = 0; mode < PLATEAU_N_MODES; mode++)
    if (locked->n_held[mode] > (slot->held == mode) &&
        plateau_rules_keep_apart (rules, mode, slot->wanted))
      return TRUE;
  for (PlateauSlot **other = (PlateauSlot **) locked->queue->pdata;
       *other != slot && rules->queue != PLATEAU_QUEUE_SKIP; other++)
    if (plateau_rules_keep_apart (rules, (*other)->wanted, slot->wanted))
      return TRUE;
  return FALSE;
}

void
plateau_lock_table_list_waits (const PlateauLockTable *self, const PlateauSlot *slot, GArray *waits)
{
  const PlateauRules *rules = &self->arrivals->rules;
  const PlateauLocked *locked = &self->resources[slot->resource];
  guint n = waits->len;

  if (slot->awaited > 0)
    g_array_append_vals (waits,
                         &(PlateauWait){ slot->transaction, slot->awaited - 1, slot->resource }, 1);
  if (self->arrivals->traits.family == PLATEAU_FAMILY_TIMESTAMPS)
    return;

  g_array_set_size (waits, n + locked->holders->len + locked->queue->len);
  for (guint i = 0; i < locked->holders->len; i++)
    {
      const PlateauSlot *other = locked->holders->pdata[i];

      if (other != slot && plateau_rules_keep_apart (rules, other->held, slot->wanted))
        g_array_index (waits, PlateauWait, n++) =
            (PlateauWait){ slot->transaction, other->transaction, slot->resource };
    }
  for (PlateauSlot **other = (PlateauSlot **) locked->queue->pdata;
       *other != slot && rules->queue != PLATEAU_QUEUE_SKIP; other++)
    if (plateau_rules_keep_apart (rules, (*other)->wanted, slot->wanted) &&
        !plateau_rules_keep_apart (rules, (*other)->held, slot->wanted))
      g_array_index (waits, PlateauWait, n++) =
          (PlateauWait){ slot->transaction, (*other)->transaction, slot->resource, TRUE };
  g_array_set_size (waits, n);
}

static int
compare_waits (gconstpointer a, gconstpointer b)
{
  const PlateauWait *p = a;
  const PlateauWait *q = b;

  return p->other != q->other ? p->other - q->other : p->is_queued - q->is_queued;
}

GArray *
plateau_lock_table_list_graph (const PlateauLockTable *self, guint limit)
{
  GArray *graph = g_array_new (FALSE, FALSE, sizeof (PlateauWait));
  g_autoptr (GArray) waits = g_array_new (FALSE, FALSE, sizeof (PlateauWait));

  for (int t = 0; t < self->arrivals->n_transactions && graph->len <= limit; t++)
    {
      g_array_set_size (waits, 0);
      for (guint i = 0; i < self->own[t]->len; i++)
        if (((PlateauSlot *) self->own[t]->pdata[i])->wanted != PLATEAU_MODE_NONE)
          plateau_lock_table_list_waits (self, self->own[t]->pdata[i], waits);
      g_array_sort (waits, compare_waits);
      for (guint i = 0; i < waits->len; i++)
        if (i == 0 || g_array_index (waits, PlateauWait, i).other !=
                          g_array_index (waits, PlateauWait, i - 1).other)
          g_array_append_vals (graph, &g_array_index (waits, PlateauWait, i), 1);
    }
  return graph;
}
