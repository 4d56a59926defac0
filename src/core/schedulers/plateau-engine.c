/* Feeds the arrivals to a protocol, and keeps the turns: who runs, who is held back, who restarts.
 */

#include "plateau-engine-private.h"
#include "plateau-judgement.h"

static void
change (PlateauEngine *self, PlateauLockChange change)
{
  const PlateauSlot *slot = &self->table->slots[change.slot];
  gboolean only_asks = slot->wanted == PLATEAU_MODE_NONE && slot->held == change.held;

  plateau_lock_table_change (self->table, change);
  if (!only_asks && self->table->resources[slot->resource].queue->len > 0)
    self->n_stuck = 0;
  g_array_append_val (self->trace->changes, change);
}

void
plateau_engine_change (PlateauEngine *self, PlateauSlot *slot, PlateauMode held, PlateauMode wanted)
{
  change (self, (PlateauLockChange){ slot - self->table->slots, held, wanted });
}

void
plateau_engine_await (PlateauEngine *self, PlateauSlot *slot, PlateauMode wanted, int awaited)
{
  change (self,
          (PlateauLockChange){ slot - self->table->slots, PLATEAU_MODE_NONE, wanted, awaited + 1 });
}

void
plateau_engine_name (PlateauEngine *self, int other)
{
  g_array_append_val (self->trace->others, other);
}

void
plateau_engine_tell (PlateauEngine *self, PlateauEvent event)
{
  PlateauTrace *trace = self->trace;
  const PlateauEvent *last =
      trace->events->len > 0 ? plateau_trace_get_event (trace, trace->events->len - 1) : NULL;

  event.trigger = self->trigger;
  event.timestamp = self->runners[event.transaction].age;
  event.first_other = last != NULL ? last->first_other + last->n_others : 0;
  event.n_others = trace->others->len - event.first_other;
  event.changes_end = trace->changes->len;
  g_array_append_val (trace->events, event);
  if (self->stamps != NULL)
    plateau_follow_stamps (self->stamps, trace, trace->events->len - 1);
}

static void
end (PlateauEngine *self, PlateauEvent event, PlateauLife life)
{
  const GPtrArray *own = self->table->own[event.transaction];

  plateau_engine_withdraw (self, event.transaction);
  for (guint i = 0; i < own->len; i++)
    if (((PlateauSlot *) own->pdata[i])->held != PLATEAU_MODE_NONE)
      plateau_engine_change (self, own->pdata[i], PLATEAU_MODE_NONE, PLATEAU_MODE_NONE);
  for (guint i = 0; self->stamps != NULL && i < self->waiting->len; i++)
    {
      PlateauSlot *slot = self->runners[g_array_index (self->waiting, int, i)].request->pdata[0];

      if (slot->awaited == event.transaction + 1)
        plateau_engine_await (self, slot, slot->wanted, -1);
    }
  self->runners[event.transaction].life = life;
  self->runners[event.transaction].end = self->trace->events->len + 1;
  if (life == PLATEAU_LIFE_COMMITTED)
    plateau_engine_publish (self, event.transaction);
  g_array_append_val (life == PLATEAU_LIFE_COMMITTED ? self->trace->committed
                                                     : self->trace->aborted,
                      event.transaction);
  plateau_engine_tell (self, event);
}

void
plateau_engine_abort (PlateauEngine *self, PlateauEvent event)
{
  PlateauRunner *runner = &self->runners[event.transaction];

  event.kind = PLATEAU_EVENT_ABORT;
  runner->is_victim = TRUE;
  if (runner->attempt == 0)
    g_array_append_val (self->victims, event.transaction);
  g_queue_remove (&self->ready, GINT_TO_POINTER (event.transaction));
  end (self, event, PLATEAU_LIFE_ABORTED);
}

gboolean
plateau_engine_refuse (
    PlateauEngine *self, PlateauEvent event, PlateauGround ground, int other, int resource)
{
  event.ground = ground;
  event.resource = resource;
  if (other >= 0)
    plateau_engine_name (self, other);
  plateau_engine_abort (self, event);
  return FALSE;
}

/* A commit, or a validation. */
static void
conclude (PlateauEngine *self, PlateauEvent event, PlateauKind kind)
{
  if (self->protocol->approve != NULL && !self->protocol->approve (self, &event))
    return;
  if (kind == PLATEAU_COMMIT)
    end (self, event, PLATEAU_LIFE_COMMITTED);
  else
    plateau_engine_tell (self, event);
}

/* Some courses release the two modes of one lock apart, as su then xu or as xu then su. Returns the
 * mode that the unlock at @index leaves of @held. */
static PlateauMode
find_mode_left (const PlateauEngine *self, int index, PlateauMode held)
{
  const PlateauArrival *arrivals = self->arrivals->arrivals;
  int next = arrivals[index].next;

  if (held != PLATEAU_MODE_EXCLUSIVE || arrivals[index].kind == PLATEAU_UNLOCK)
    return PLATEAU_MODE_NONE;
  if (arrivals[index].kind == PLATEAU_SHARED_UNLOCK)
    return held;
  while (next >= 0 && (arrivals[next].slot != arrivals[index].slot ||
                       plateau_kind_is_operation (arrivals[next].kind)))
    next = arrivals[next].next;
  return next >= 0 && arrivals[next].kind == PLATEAU_SHARED_UNLOCK ? PLATEAU_MODE_SHARED
                                                                   : PLATEAU_MODE_NONE;
}

/* A written lock or unlock. Returns whether it is done. */
static gboolean
obey (PlateauEngine *self, int index, PlateauEvent event)
{
  const PlateauArrival *arrival = &self->arrivals->arrivals[index];
  PlateauRunner *runner = &self->runners[arrival->transaction];
  PlateauSlot *slot = &self->table->slots[arrival->slot];
  PlateauMode mode = plateau_mode_after_request (slot->held, plateau_kind_get_mode (arrival->kind));
  gboolean unlocks = plateau_kind_is_unlock (arrival->kind);

  if (!unlocks && !plateau_mode_covers (slot->held, mode))
    {
      plateau_engine_ask (self, slot, mode);
      if (!plateau_engine_submit (self, arrival->transaction))
        return FALSE;
    }
  if (runner->is_granted)
    {
      runner->is_granted = FALSE;
      return TRUE;
    }

  event.mode = slot->held;
  plateau_engine_change (self, slot, unlocks ? find_mode_left (self, index, slot->held) : mode,
                         PLATEAU_MODE_NONE);
  plateau_engine_tell (self, event);
  return TRUE;
}

/* Returns whether the arrival is dealt with, and its transaction need not wait. */
static gboolean
perform (PlateauEngine *self, int index)
{
  PlateauKind kind = self->arrivals->arrivals[index].kind;
  PlateauEvent event = plateau_engine_describe (self, PLATEAU_EVENT_RUN, index);
  PlateauRunner *runner = &self->runners[event.transaction];

  if (runner->start == 0)
    runner->start = self->trace->events->len + 1;
  if (runner->life == PLATEAU_LIFE_COMMITTED && !plateau_kind_is_unlock (kind))
    plateau_engine_tell (self, plateau_engine_describe (self, PLATEAU_EVENT_IGNORE, index));
  else if (kind == PLATEAU_ABORT)
    end (self, event, PLATEAU_LIFE_ABORTED);
  else if (!plateau_kind_has_resource (kind))
    conclude (self, event, kind);
  else if (!plateau_kind_is_access (kind))
    return obey (self, index, event);
  else if (self->protocol->admit != NULL && !self->protocol->admit (self, index))
    return runner->skipped == index || runner->life == PLATEAU_LIFE_ABORTED;
  else
    {
      plateau_engine_access (self, &event);
      plateau_engine_tell (self, event);
      if (self->protocol->follow != NULL)
        self->protocol->follow (self, index);
    }
  return TRUE;
}

/* The transaction goes on until it waits, or has nothing left that has arrived. */
static void
give_turn (PlateauEngine *self, int transaction)
{
  PlateauRunner *runner = &self->runners[transaction];

  self->running = transaction;
  while (runner->life != PLATEAU_LIFE_ABORTED && runner->next >= 0 &&
         runner->next <= runner->arrived && perform (self, runner->next))
    {
      runner->next = self->arrivals->arrivals[runner->next].next;
      plateau_engine_settle (self);
      if (runner->next < 0 && runner->life == PLATEAU_LIFE_ACTIVE &&
          self->arrivals->transactions[transaction].commits_unasked)
        {
          conclude (self, (PlateauEvent){ PLATEAU_EVENT_RUN, transaction, -1, .resource = -1 },
                    PLATEAU_COMMIT);
          plateau_engine_settle (self);
        }
    }
  self->running = -1;
}

/* Those that were granted take their turns. Only then does a wait time out. */
static void
come_to_rest (PlateauEngine *self)
{
  do
    {
      while (!g_queue_is_empty (&self->ready))
        give_turn (self, GPOINTER_TO_INT (g_queue_pop_head (&self->ready)));
      self->minds_clock = TRUE;
      if (self->rules->deadlock == PLATEAU_DEADLOCK_TIMEOUT)
        plateau_engine_settle (self);
      self->minds_clock = FALSE;
    }
  while (!g_queue_is_empty (&self->ready));
}

static PlateauReception
receive (PlateauEngine *self, int index)
{
  const PlateauArrival *arrival = &self->arrivals->arrivals[index];
  PlateauRunner *runner = &self->runners[arrival->transaction];
  gboolean is_over = runner->life == PLATEAU_LIFE_ABORTED;
  gboolean is_late =
      runner->life == PLATEAU_LIFE_COMMITTED && !plateau_kind_is_unlock (arrival->kind);

  self->clock++;
  runner->arrived = index;
  if (is_over || runner->request->len > 0)
    plateau_engine_tell (
        self, plateau_engine_describe (
                  self, is_over ? PLATEAU_EVENT_IGNORE : PLATEAU_EVENT_HOLD_BACK, index));
  else
    give_turn (self, arrival->transaction);
  come_to_rest (self);

  if (is_over || is_late)
    return PLATEAU_RECEPTION_IGNORED;
  if (runner->skipped == index)
    return PLATEAU_RECEPTION_SKIPPED;
  if (runner->is_victim)
    return PLATEAU_RECEPTION_ABORTS;
  return runner->life == PLATEAU_LIFE_ACTIVE && runner->next >= 0 && runner->next <= index
             ? PLATEAU_RECEPTION_WAITS
             : PLATEAU_RECEPTION_DONE;
}

/* The count of a timeout runs on after the last arrival. */
static void
let_time_pass (PlateauEngine *self)
{
  while (self->rules->deadlock == PLATEAU_DEADLOCK_TIMEOUT && self->waiting->len > 0)
    {
      self->clock = self->runners[g_array_index (self->waiting, int, 0)].since +
                    plateau_rules_get_timeout (self->rules);
      come_to_rest (self);
    }
}

static void
restart (PlateauEngine *self, int transaction)
{
  PlateauRunner *runner = &self->runners[transaction];
  int first = self->arrivals->transactions[transaction].first;
  const GPtrArray *own = self->table->own[transaction];

  *runner = (PlateauRunner){ PLATEAU_LIFE_ACTIVE,
                             first,
                             -1,
                             1,
                             .age = self->stamps != NULL ? plateau_find_youngest_stamp (self) + 1
                                                         : runner->age,
                             .skipped = -1,
                             .request = runner->request };
  for (guint i = 0; i < own->len; i++)
    self->uses[(PlateauSlot *) own->pdata[i] - self->table->slots] = (PlateauFootprint){ 0 };
  plateau_engine_tell (self,
                       (PlateauEvent){ PLATEAU_EVENT_RESTART, transaction, -1, .resource = -1 });
  for (int i = first; i >= 0 && runner->life != PLATEAU_LIFE_ABORTED;
       i = self->arrivals->arrivals[i].next)
    receive (self, i);
  let_time_pass (self);
}

static GArray *
ints_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (int));
}

static PlateauTrace *
trace_new (PlateauArrivals *arrivals)
{
  PlateauTrace *self = g_atomic_rc_box_new (PlateauTrace);

  *self = (PlateauTrace){ arrivals,
                          g_array_new (FALSE, FALSE, sizeof (PlateauEvent)),
                          ints_new (),
                          g_array_new (FALSE, FALSE, sizeof (PlateauLockChange)),
                          g_new0 (PlateauReception, arrivals->n_arrivals + 1),
                          g_new (int, arrivals->n_arrivals + 1),
                          ints_new (),
                          ints_new (),
                          ints_new (),
                          g_array_new (FALSE, FALSE, sizeof (PlateauSighting)) };
  for (int i = 0; i < arrivals->n_arrivals; i++)
    self->sources[i] = PLATEAU_NOT_READ;
  return self;
}

PlateauTrace *
plateau_trace_ref (const PlateauTrace *self)
{
  return g_atomic_rc_box_acquire ((gpointer) self);
}

static void
trace_clear (gpointer data)
{
  PlateauTrace *self = data;
  GArray *arrays[] = { self->events,  self->others,  self->changes,  self->committed,
                       self->aborted, self->blocked, self->sightings };

  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_array_unref (arrays[i]);
  plateau_arrivals_free (self->arrivals);
  g_free (self->receptions);
  g_free (self->sources);
  plateau_judgement_free (self->judgement);
}

void
plateau_trace_unref (PlateauTrace *self)
{
  g_atomic_rc_box_release_full (self, trace_clear);
}

static void
link_uses (PlateauEngine *self)
{
  for (int i = 0; i < self->arrivals->n_resources; i++)
    self->last_uses[i] = -1;
  for (int i = 0; i < self->arrivals->n_arrivals; i++)
    {
      int resource = self->arrivals->arrivals[i].resource;

      while (resource >= 0 && self->arrivals->resources[resource].parent >= 0)
        resource = self->arrivals->resources[resource].parent;
      self->earlier_uses[i] = resource >= 0 ? self->last_uses[resource] : -1;
      if (resource >= 0)
        self->last_uses[resource] = i;
    }
}

static void
engine_init (PlateauEngine *self, const PlateauProtocol *protocol, PlateauArrivals *arrivals)
{
  *self = (PlateauEngine){
    .trace = trace_new (arrivals),
    .arrivals = arrivals,
    .rules = &arrivals->rules,
    .protocol = protocol,
    .table = plateau_lock_table_new (arrivals),
    .runners = g_new0 (PlateauRunner, arrivals->n_transactions + 1),
    .needs = plateau_find_needs (arrivals),
    .plan = g_new (PlateauMode, arrivals->n_slots + 1),
    .last_uses = g_new (int, arrivals->n_resources + 1),
    .earlier_uses = g_new (int, arrivals->n_arrivals + 1),
    .uses = g_new0 (PlateauFootprint, arrivals->n_slots + 1),
    .links = g_array_new (FALSE, FALSE, sizeof (PlateauLink)),
    .written = g_new0 (int, arrivals->n_resources + 1),
    .committed = g_new0 (int, arrivals->n_resources + 1),
    .stamps =
        arrivals->traits.family == PLATEAU_FAMILY_TIMESTAMPS ? plateau_new_stamps (arrivals) : NULL,
    .waiting = ints_new (),
    .victims = ints_new (),
    .waits = g_array_new (FALSE, FALSE, sizeof (PlateauWait)),
    .running = -1,
  };
  link_uses (self);
  for (int i = 0; i < arrivals->n_transactions; i++)
    self->runners[i] = (PlateauRunner){ PLATEAU_LIFE_ACTIVE,
                                        arrivals->transactions[i].first,
                                        -1,
                                        .age = arrivals->transactions[i].age,
                                        .skipped = -1,
                                        .request = g_ptr_array_new () };
}

static PlateauTrace *
engine_finish (PlateauEngine *self)
{
  gpointer blocks[] = { self->runners,   self->needs,        self->plan,
                        self->last_uses, self->earlier_uses, self->uses,
                        self->written,   self->committed,    self->stamps };
  GArray *arrays[] = { self->links, self->waiting, self->victims, self->waits };

  for (int i = 0; i < self->arrivals->n_transactions; i++)
    {
      if (self->runners[i].request->len > 0)
        g_array_append_val (self->trace->blocked, i);
      g_ptr_array_unref (self->runners[i].request);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (blocks); i++)
    g_free (blocks[i]);
  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_array_unref (arrays[i]);
  plateau_lock_table_free (self->table);
  self->trace->judgement = plateau_judgement_new (self->trace);
  return self->trace;
}

PlateauTrace *
plateau_simulate (const PlateauEntry *entry,
                  const PlateauItem *items,
                  const PlateauRules *rules,
                  PlateauProgress *progress)
{
  const PlateauProtocol *protocol = plateau_protocol_get (rules, entry->has_locks);
  PlateauArrivals *arrivals =
      plateau_arrivals_new (entry, items != NULL ? items : entry->items, rules, protocol->traits);
  PlateauEngine engine;
  PlateauEngine *self = &engine;

  engine_init (self, protocol, arrivals);
  for (int i = 0; i < arrivals->n_arrivals && !plateau_progress_is_cancelled (progress); i++)
    self->trace->receptions[i] = receive (self, self->trigger = i);

  self->trigger = -1;
  let_time_pass (self);
  for (guint i = 0; i < self->victims->len && rules->restart == PLATEAU_RESTART_AFTER &&
                    !plateau_progress_is_cancelled (progress);
       i++)
    restart (self, g_array_index (self->victims, int, i));
  return engine_finish (self);
}
