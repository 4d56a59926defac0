/* The rules that find deadlocks, or keep them from forming. */

#include "plateau-engine-private.h"

#include <stdlib.h>

static int
get_waiter (const PlateauEngine *self, guint index)
{
  return g_array_index (self->waiting, int, index);
}

/* Whether wait-die or wound-wait forbids this arc. */
static gboolean
offends (const PlateauEngine *self, int waiter, int other)
{
  return plateau_engine_is_older (self, waiter, other) ==
         (self->rules->deadlock == PLATEAU_DEADLOCK_WOUND_WAIT);
}

/* New arcs lead only from a new request, or to it, or to a new holder. */
void
plateau_engine_suspect (PlateauEngine *self, const PlateauSlot *slot)
{
  const GPtrArray *queue = self->table->resources[slot->resource].queue;

  if (self->rules->deadlock != PLATEAU_DEADLOCK_WAIT_DIE &&
      self->rules->deadlock != PLATEAU_DEADLOCK_WOUND_WAIT)
    return;
  for (guint i = queue->len; i > 0 && queue->pdata[i - 1] != slot; i--)
    {
      const PlateauSlot *other = queue->pdata[i - 1];

      if (offends (self, other->transaction, slot->transaction))
        self->runners[other->transaction].is_suspect = TRUE;
    }
}

static gboolean
abort_waiter (PlateauEngine *self, const PlateauWait *wait)
{
  PlateauEvent event = plateau_engine_describe_request (self, PLATEAU_EVENT_ABORT, wait->waiter);

  event.resource = wait->resource;
  event.is_queued = wait->is_queued;
  plateau_engine_name (self, wait->other);
  plateau_engine_abort (self, event);
  return TRUE;
}

static int
compare_others (gconstpointer a, gconstpointer b)
{
  return ((const PlateauWait *) a)->other - ((const PlateauWait *) b)->other;
}

static gboolean
wound (PlateauEngine *self, int waiter)
{
  GArray *waits = plateau_engine_list_waits (self, waiter);
  gboolean any = FALSE;

  g_array_sort (waits, compare_others);
  for (guint i = 0; i < waits->len; i++)
    {
      const PlateauWait *wait = &g_array_index (waits, PlateauWait, i);

      if (offends (self, waiter, wait->other) &&
          self->runners[wait->other].life == PLATEAU_LIFE_ACTIVE)
        {
          plateau_engine_name (self, waiter);
          plateau_engine_abort (self, (PlateauEvent){ .transaction = wait->other,
                                                      .arrival = self->runners[waiter].next,
                                                      .resource = wait->resource,
                                                      .is_queued = wait->is_queued });
          any = TRUE;
        }
    }
  return any;
}

/* Wait-die, no-wait and cautious waiting abort the one who would wait. */
static gboolean
refuse_wait (PlateauEngine *self, int waiter)
{
  const GArray *waits = plateau_engine_list_waits (self, waiter);

  for (guint i = 0; i < waits->len; i++)
    {
      const PlateauWait *wait = &g_array_index (waits, PlateauWait, i);

      if (self->rules->deadlock == PLATEAU_DEADLOCK_WAIT_DIE
              ? offends (self, waiter, wait->other)
              : self->rules->deadlock == PLATEAU_DEADLOCK_NO_WAIT ||
                    self->runners[wait->other].request->len > 0)
        return abort_waiter (self, wait);
    }
  return FALSE;
}

static gboolean
may_be_awaited (const PlateauEngine *self, int transaction)
{
  const GPtrArray *own = self->table->own[transaction];

  if (self->stamps != NULL)
    return TRUE;
  for (guint i = 0; i < own->len; i++)
    {
      const PlateauSlot *slot = own->pdata[i];
      const GPtrArray *queue = self->table->resources[slot->resource].queue;

      if (slot->held != PLATEAU_MODE_NONE
              ? queue->len > (slot->wanted != PLATEAU_MODE_NONE)
              : slot->wanted != PLATEAU_MODE_NONE && queue->pdata[queue->len - 1] != slot)
        return TRUE;
    }
  return FALSE;
}

static int
compare_ints (const void *a, const void *b)
{
  return *(const int *) a - *(const int *) b;
}

/* Returns: (transfer full) (nullable): a shortest cycle from @start, lower numbers first */
static GArray *
find_cycle (PlateauEngine *self, int start)
{
  g_autofree int *parents = g_new0 (int, 2 * self->arrivals->n_transactions); /* from 1 */
  int *queue = parents + self->arrivals->n_transactions;
  int n_queued = 1;

  queue[0] = start;
  for (int i = 0; i < n_queued; i++)
    {
      const GArray *waits = plateau_engine_list_waits (self, queue[i]);
      int first_new = n_queued;

      for (guint k = 0; k < waits->len; k++)
        {
          int other = g_array_index (waits, PlateauWait, k).other;

          if (other == start)
            {
              GArray *cycle = g_array_new (FALSE, FALSE, sizeof (int));

              for (int node = queue[i]; node >= 0; node = parents[node] - 1)
                g_array_prepend_val (cycle, node);
              return cycle;
            }
          if (parents[other] == 0)
            parents[queue[n_queued++] = other] = queue[i] + 1;
        }
      qsort (queue + first_new, n_queued - first_new, sizeof (int), compare_ints);
    }
  return NULL;
}

static int
count_locks (const PlateauEngine *self, int transaction)
{
  const GPtrArray *own = self->table->own[transaction];
  int n = 0;

  for (guint i = 0; i < own->len && self->rules->victim == PLATEAU_VICTIM_FEWEST_LOCKS; i++)
    n += ((PlateauSlot *) own->pdata[i])->held != PLATEAU_MODE_NONE;
  return n;
}

static int
choose_victim (const PlateauEngine *self, const GArray *cycle)
{
  int victim = g_array_index (cycle, int, 0);

  for (guint i = 1; i < cycle->len && self->rules->victim != PLATEAU_VICTIM_REQUESTER; i++)
    {
      int other = g_array_index (cycle, int, i);
      int fewer = count_locks (self, victim) - count_locks (self, other);

      if (fewer > 0 || (fewer == 0 && plateau_engine_is_older (self, victim, other)))
        victim = other;
    }
  return victim;
}

/* One abort may leave another cycle through the same request, which is then looked at again. */
static gboolean
detect (PlateauEngine *self, int waiter)
{
  g_autoptr (GArray) cycle = NULL;

  if (!self->runners[waiter].waits)
    plateau_engine_tell_wait (self, waiter);
  if (!may_be_awaited (self, waiter) || (cycle = find_cycle (self, waiter)) == NULL)
    return FALSE;

  g_array_append_vals (self->trace->others, cycle->data, cycle->len);
  plateau_engine_tell (self,
                       plateau_engine_describe_request (self, PLATEAU_EVENT_DEADLOCK, waiter));
  if (self->rules->deadlock != PLATEAU_DEADLOCK_DETECT)
    return FALSE;
  self->runners[waiter].is_suspect = TRUE;
  plateau_engine_abort (self, plateau_engine_describe_request (self, PLATEAU_EVENT_ABORT,
                                                               choose_victim (self, cycle)));
  return TRUE;
}

gboolean
plateau_engine_prevent (PlateauEngine *self)
{
  static gboolean (*const rules[]) (PlateauEngine *, int) = {
    [PLATEAU_DEADLOCK_DETECT] = detect,       [PLATEAU_DEADLOCK_NONE] = detect,
    [PLATEAU_DEADLOCK_TIMEOUT] = detect,      [PLATEAU_DEADLOCK_WAIT_DIE] = refuse_wait,
    [PLATEAU_DEADLOCK_NO_WAIT] = refuse_wait, [PLATEAU_DEADLOCK_CAUTIOUS] = refuse_wait,
    [PLATEAU_DEADLOCK_WOUND_WAIT] = wound,
  };

  for (guint i = 0; i < self->waiting->len; i++)
    if (self->runners[get_waiter (self, i)].is_suspect)
      {
        self->runners[get_waiter (self, i)].is_suspect = FALSE;
        if (rules[self->rules->deadlock](self, get_waiter (self, i)))
          return TRUE;
      }

  return self->minds_clock && self->waiting->len > 0 &&
         self->clock - self->runners[get_waiter (self, 0)].since >=
             plateau_rules_get_timeout (self->rules) &&
         abort_waiter (
             self, (PlateauWait *) plateau_engine_list_waits (self, get_waiter (self, 0))->data);
}
