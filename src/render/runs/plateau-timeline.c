#include "plateau-timeline.h"

/* Among more transactions, a wait names only those who are in its way when it begins. */
#define MAX_FOLLOWED 32

/* A release is drawn where it lets another go on. */
static gboolean
makes_way (const PlateauTrace *trace, int index)
{
  return plateau_trace_get_event (trace, index)->kind == PLATEAU_EVENT_RELEASE &&
         plateau_trace_get_event (trace, index)->ground != PLATEAU_GROUND_ESCALATED &&
         (plateau_trace_get_event (trace, index - 1)->kind == PLATEAU_EVENT_ANTICIPATE ||
          (index + 1 < (int) trace->events->len &&
           plateau_trace_get_event (trace, index + 1)->kind == PLATEAU_EVENT_GRANT));
}

static void
add_beats (PlateauTimeline *self, const PlateauTrace *trace)
{
  int trigger = -1;

  for (int i = 0; i < (int) trace->events->len; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (trace, i);
      gboolean arrives = event->trigger >= 0 && event->trigger != trigger;
      gboolean is_idle =
          event->kind == PLATEAU_EVENT_HOLD_BACK || event->kind == PLATEAU_EVENT_IGNORE;
      gboolean ends;
      PlateauItem item = { PLATEAU_READ };
      gboolean marks = plateau_trace_get_item (trace, event, &item) || (is_idle && arrives) ||
                       event->kind == PLATEAU_EVENT_WAIT || event->kind == PLATEAU_EVENT_DEADLOCK ||
                       event->kind == PLATEAU_EVENT_ANTICIPATE || makes_way (trace, i) ||
                       event->kind == PLATEAU_EVENT_RESTART || event->kind == PLATEAU_EVENT_SKIP ||
                       event->kind == PLATEAU_EVENT_ESCALATE;

      if (arrives || i == 0 ||
          ((marks || event->kind == PLATEAU_EVENT_LOCK) &&
           g_array_index (self->beats, PlateauBeat, self->beats->len - 1).mark >= 0))
        g_array_append_vals (self->beats, &(PlateauBeat){ arrives ? event->trigger : -1, i, -1 },
                             1);
      trigger = event->trigger;
      self->beat_of[i] = self->beats->len - 1;
      if (marks)
        g_array_index (self->beats, PlateauBeat, self->beat_of[i]).mark = i;

      ends = plateau_kind_is_end (item.kind) || self->lasts[event->transaction] != G_MAXINT;
      self->firsts[event->transaction] = MIN (self->firsts[event->transaction], self->beat_of[i]);
      if (event->kind != PLATEAU_EVENT_IGNORE)
        self->lasts[event->transaction] =
            ends && event->kind != PLATEAU_EVENT_RESTART ? self->beat_of[i] : G_MAXINT;
    }
}

static void
add_blocker (PlateauPause *pause, int other, int event)
{
  for (int i = 0; i < pause->n_blockers; i++)
    if (pause->blockers[i] == other)
      return;
  if (pause->n_blockers < PLATEAU_MAX_BLOCKERS)
    {
      pause->since[pause->n_blockers] = event;
      pause->blockers[pause->n_blockers++] = other;
    }
  else
    pause->blockers[PLATEAU_MAX_BLOCKERS - 1] = -1;
}

/* A lock passes from hand to hand while somebody waits for it. */
static void
add_holders (PlateauTimeline *self, const PlateauLockTable *table, const int *open, int event)
{
  g_autoptr (GArray) waits = plateau_lock_table_list_graph (table, G_MAXUINT);

  for (guint i = 0; i < waits->len; i++)
    {
      const PlateauWait *wait = &g_array_index (waits, PlateauWait, i);

      if (!wait->is_queued && open[wait->waiter] > 0)
        add_blocker (&g_array_index (self->pauses, PlateauPause, open[wait->waiter] - 1),
                     wait->other, event);
    }
}

static void
add_pauses (PlateauTimeline *self, const PlateauTrace *trace)
{
  g_autofree int *open = g_new0 (int, trace->arrivals->n_transactions + 1); /* from 1 */
  g_autoptr (PlateauLockTable) table = plateau_lock_table_new (trace->arrivals);
  int n_changes = 0;

  for (guint i = 0; i < trace->events->len; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (trace, i);
      int *own = &open[event->transaction];

      if (event->kind == PLATEAU_EVENT_WAIT && *own == 0)
        {
          PlateauPause pause = { i, trace->events->len };

          for (int j = 0; j < event->n_others; j++)
            add_blocker (&pause, plateau_trace_get_other (trace, event, j), i);
          *own = g_array_append_val (self->pauses, pause)->len;
        }
      else if (*own > 0 &&
               (event->kind == PLATEAU_EVENT_GRANT || event->kind == PLATEAU_EVENT_ABORT))
        {
          g_array_index (self->pauses, PlateauPause, *own - 1).end = i;
          *own = 0;
        }

      if (trace->arrivals->n_transactions > MAX_FOLLOWED)
        continue;
      while (n_changes < event->changes_end)
        plateau_lock_table_change (table,
                                   g_array_index (trace->changes, PlateauLockChange, n_changes++));
      if (event->kind == PLATEAU_EVENT_GRANT || event->kind == PLATEAU_EVENT_LOCK ||
          event->kind == PLATEAU_EVENT_ANTICIPATE || event->kind == PLATEAU_EVENT_WAIT)
        add_holders (self, table, open, i);
    }
}

/* What a second attempt does changes nothing for the arrivals. */
static void
add_fates (PlateauTimeline *self, const PlateauTrace *trace)
{
  const PlateauArrivals *arrivals = trace->arrivals;
  g_autofree gboolean *has_run = g_new0 (gboolean, arrivals->n_arrivals + 1);

  for (int i = 0; i < arrivals->n_arrivals; i++)
    self->delays[i] = self->losses[i] = G_MAXINT;
  for (int i = 0; i < (int) trace->events->len &&
                  plateau_trace_get_event (trace, i)->kind != PLATEAU_EVENT_RESTART;
       i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (trace, i);
      PlateauItem item;

      if (event->kind == PLATEAU_EVENT_ABORT)
        {
          for (int j = arrivals->transactions[event->transaction].first; j >= 0;
               j = arrivals->arrivals[j].next)
            if (!has_run[j])
              self->losses[j] = MIN (self->losses[j], i);
        }
      else if (event->kind == PLATEAU_EVENT_IGNORE || event->kind == PLATEAU_EVENT_SKIP)
        self->losses[event->arrival] = MIN (self->losses[event->arrival], i);
      else if (event->kind == PLATEAU_EVENT_WAIT || event->kind == PLATEAU_EVENT_HOLD_BACK)
        self->delays[event->arrival] = MIN (self->delays[event->arrival], i);
      else if (event->arrival >= 0 && plateau_trace_get_item (trace, event, &item))
        has_run[event->arrival] = TRUE;
    }
}

static PlateauTimeline *
timeline_alloc (const PlateauTrace *trace)
{
  int n = trace->arrivals->n_transactions;
  PlateauTimeline *self = g_new (PlateauTimeline, 1);

  *self = (PlateauTimeline){ g_array_new (FALSE, FALSE, sizeof (PlateauBeat)),
                             g_array_new (FALSE, FALSE, sizeof (PlateauPause)),
                             g_new (int, trace->events->len + 1),
                             g_new (int, n + 1),
                             g_new (int, n + 1),
                             g_new (int, trace->arrivals->n_arrivals + 1),
                             g_new (int, trace->arrivals->n_arrivals + 1) };
  for (int i = 0; i < n; i++)
    self->firsts[i] = self->lasts[i] = G_MAXINT;
  return self;
}

PlateauTimeline *
plateau_timeline_new_blank (const PlateauTrace *trace)
{
  PlateauTimeline *self = timeline_alloc (trace);

  memset (self->firsts, 0, trace->arrivals->n_transactions * sizeof (int));
  for (int i = 0; i < trace->arrivals->n_arrivals; i++)
    {
      g_array_append_vals (self->beats, &(PlateauBeat){ i, trace->events->len, -1 }, 1);
      self->delays[i] = self->losses[i] = G_MAXINT;
    }
  return self;
}

PlateauTimeline *
plateau_timeline_new (const PlateauTrace *trace)
{
  PlateauTimeline *self = timeline_alloc (trace);

  add_beats (self, trace);
  add_pauses (self, trace);
  add_fates (self, trace);
  return self;
}

void
plateau_timeline_free (PlateauTimeline *self)
{
  g_array_unref (self->beats);
  g_array_unref (self->pauses);
  g_free (self->beat_of);
  g_free (self->firsts);
  g_free (self->lasts);
  g_free (self->delays);
  g_free (self->losses);
  g_free (self);
}
