#include "plateau-trace.h"

#include "plateau-engine-private.h"

#include <string.h>

int
plateau_trace_find (const PlateauTrace *self, PlateauEventKind kind, int from)
{
  for (guint i = from; i < self->events->len; i++)
    if (plateau_trace_get_event (self, i)->kind == kind)
      return i;
  return -1;
}

PlateauLockTable *
plateau_trace_replay (const PlateauTrace *self, int n_events)
{
  PlateauLockTable *table = plateau_lock_table_new (self->arrivals);

  for (int i = 0; n_events > 0 && i < plateau_trace_get_event (self, n_events - 1)->changes_end;
       i++)
    plateau_lock_table_change (table, g_array_index (self->changes, PlateauLockChange, i));
  return table;
}

PlateauStamps *
plateau_trace_replay_stamps (const PlateauTrace *self, int n_events)
{
  PlateauStamps *stamps = plateau_new_stamps (self->arrivals);

  for (int i = 0; i < n_events; i++)
    plateau_follow_stamps (stamps, self, i);
  return stamps;
}

gboolean
plateau_trace_get_item (const PlateauTrace *self, const PlateauEvent *event, PlateauItem *item)
{
  gboolean is_lock = event->kind == PLATEAU_EVENT_LOCK || event->kind == PLATEAU_EVENT_GRANT;

  if (event->kind == PLATEAU_EVENT_ABORT ||
      (event->kind == PLATEAU_EVENT_RUN && event->arrival < 0))
    *item = plateau_arrivals_make_item (
        self->arrivals, event->kind == PLATEAU_EVENT_ABORT ? PLATEAU_ABORT : PLATEAU_COMMIT,
        event->transaction, -1);
  else if (event->kind == PLATEAU_EVENT_RUN || (is_lock && self->arrivals->has_locks))
    *item = plateau_arrivals_get_item (self->arrivals, event->arrival);
  else
    return FALSE;
  return TRUE;
}

/* The lowest numbers past the highest; or, where those would be too large, the lowest unused. */
static guint
find_free_number (const PlateauArrivals *arrivals, guint after)
{
  guint highest = arrivals->transactions[arrivals->n_transactions - 1].number;
  guint number = MAX (after, highest < PLATEAU_MAX_TRANSACTION / 2 ? highest : 0) + 1;

  for (int i = 0; i < arrivals->n_transactions; i++)
    number += arrivals->transactions[i].number == number;
  return number;
}

GArray *
plateau_trace_list_output (const PlateauTrace *self, PlateauOutputFlags flags)
{
  const PlateauArrivals *arrivals = self->arrivals;
  g_autoptr (PlateauLockTable) table = (flags & PLATEAU_OUTPUT_LOCKS) && !arrivals->has_locks
                                           ? plateau_lock_table_new (arrivals)
                                           : NULL;
  g_autofree guint *renumbered = g_new0 (guint, arrivals->n_transactions + 1);
  GArray *items = g_array_new (FALSE, FALSE, sizeof (PlateauItem));
  guint last_number = 0;
  int done = 0;

  for (guint i = 0; i < self->events->len; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (self, i);
      guint first = items->len;
      PlateauItem item;

      if (event->kind == PLATEAU_EVENT_RESTART && (flags & PLATEAU_OUTPUT_RENUMBER))
        renumbered[event->transaction] = last_number = find_free_number (arrivals, last_number);
      if (plateau_trace_get_item (self, event, &item))
        g_array_append_val (items, item);
      for (; table != NULL && done < event->changes_end; done++)
        {
          PlateauLockChange change = g_array_index (self->changes, PlateauLockChange, done);
          PlateauSlot *slot = &table->slots[change.slot];

          item = plateau_arrivals_make_item (arrivals, plateau_mode_get_request (change.held),
                                             slot->transaction, slot->resource);
          if (slot->held != change.held)
            g_array_append_val (items, item);
          slot->held = change.held;
        }
      for (; renumbered[event->transaction] != 0 && first < items->len; first++)
        g_array_index (items, PlateauItem, first).transaction = renumbered[event->transaction];
    }
  return items;
}

char *
plateau_trace_write_output (const PlateauTrace *self, PlateauOutputFlags flags)
{
  g_autoptr (GArray) items = plateau_trace_list_output (self, flags);

  return plateau_items_to_string ((PlateauItem *) items->data, items->len);
}

gboolean
plateau_trace_looks_same (const PlateauTrace *self, const PlateauTrace *other)
{
  g_autofree char *own = plateau_trace_write_output (self, 0);
  g_autofree char *others = plateau_trace_write_output (other, 0);

  return g_str_equal (own, others) &&
         memcmp (self->receptions, other->receptions,
                 self->arrivals->n_arrivals * sizeof (PlateauReception)) == 0 &&
         memcmp (self->sources, other->sources, self->arrivals->n_arrivals * sizeof (int)) == 0 &&
         (plateau_trace_find (self, PLATEAU_EVENT_DEADLOCK, 0) < 0) ==
             (plateau_trace_find (other, PLATEAU_EVENT_DEADLOCK, 0) < 0);
}
