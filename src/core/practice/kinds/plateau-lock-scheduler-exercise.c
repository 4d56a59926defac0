/* Be the Lock Manager: the fate of each request, the waits-for graph, and the victim. */

#include "plateau-i18n.h"
#include "plateau-tracing.h"

enum
{
  TOPIC_DEADLOCKS = 10,
  TOPIC_WAIT_DIE,
  TOPIC_WOUND_WAIT,
};

typedef struct
{
  const PlateauExercise *exercise;
  gboolean has_victim;
} Wish;

static GArray *
list_waits (const PlateauTrace *trace, int n_arrived)
{
  g_autoptr (PlateauLockTable) table =
      plateau_trace_replay (trace, plateau_trace_count_before (trace, n_arrived));

  return plateau_lock_table_list_graph (table, G_MAXUINT);
}

/* Whether the arrival has the transaction that an abort is due to: it dies, or it wounds. */
static gboolean
is_direct (const PlateauTrace *trace, const PlateauEvent *abort)
{
  int cause = trace->arrivals->rules.deadlock == PLATEAU_DEADLOCK_WOUND_WAIT
                  ? plateau_trace_get_other (trace, abort, 0)
                  : abort->transaction;

  return abort->trigger >= 0 && trace->arrivals->arrivals[abort->trigger].transaction == cause &&
         trace->arrivals->arrivals[abort->trigger].resource == abort->resource;
}

/* Courses differ on queues, and on what those who are woken do first. So no request ever waits for
 * a queue, or is held back while its transaction waits, unless it is the commit. */
static int
count_doubts (const PlateauTrace *trace)
{
  g_autoptr (PlateauLockTable) table = plateau_lock_table_new (trace->arrivals);
  int n = 0;

  for (guint i = 0; i < trace->changes->len; i++)
    {
      PlateauLockChange change = g_array_index (trace->changes, PlateauLockChange, i);
      const PlateauLocked *locked = &table->resources[table->slots[change.slot].resource];

      /* A second request for a resource that has a queue. */
      n += locked->queue->len > 0 && table->slots[change.slot].wanted == PLATEAU_MODE_NONE &&
           (change.held != PLATEAU_MODE_NONE || change.wanted != PLATEAU_MODE_NONE);
      plateau_lock_table_change (table, change);
    }
  for (guint i = 0; i < trace->events->len; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (trace, i);

      n += event->kind == PLATEAU_EVENT_ABORT
               ? !is_direct (trace, event) || event->is_queued
               : event->kind == PLATEAU_EVENT_HOLD_BACK &&
                     trace->arrivals->arrivals[event->arrival].resource >= 0;
    }
  return n;
}

static int
count_events (const PlateauTrace *trace, PlateauEventKind kind)
{
  int n = 0;

  for (guint i = 0; i < trace->events->len; i++)
    n += plateau_trace_get_event (trace, i)->kind == kind;
  return n;
}

/* Whether the cycle of a deadlock is the only one: no other way leads from its first member back.
 */
static gboolean
has_one_cycle (const PlateauTrace *trace, int deadlock)
{
  const PlateauEvent *event = plateau_trace_get_event (trace, deadlock);
  g_autoptr (GArray) waits = list_waits (trace, trace->arrivals->n_arrivals);
  g_autoptr (GArray) cycle = plateau_response_new (
      &g_array_index (trace->others, int, event->first_other), event->n_others);
  guint waiters = 0;
  int n = 0;

  for (guint i = 0; i < waits->len; i++)
    waiters |= 1u << g_array_index (waits, PlateauWait, i).waiter;
  for (guint i = 0; i < waits->len; i++)
    n += plateau_response_find (cycle, g_array_index (waits, PlateauWait, i).waiter) >= 0 &&
         waiters >> g_array_index (waits, PlateauWait, i).other & 1;
  return n == event->n_others && count_events (trace, PLATEAU_EVENT_DEADLOCK) == 1;
}

static int
judge (const PlateauSchedule *schedule, gpointer data)
{
  const Wish *wish = data;
  PlateauLevel level = wish->exercise->level;
  g_autoptr (PlateauTrace) trace = plateau_run_schedule (schedule, &wish->exercise->rules);
  int deadlock = plateau_trace_find (trace, PLATEAU_EVENT_DEADLOCK, 0);
  int n_doubts = count_doubts (trace) + (deadlock >= 0 && !has_one_cycle (trace, deadlock));
  int n_waits = count_events (trace, PLATEAU_EVENT_WAIT);
  int cost = (n_doubts > 0 ? PLATEAU_UNFIT + n_doubts : 0) +
             4 * ((deadlock >= 0 || trace->aborted->len > 0) != wish->has_victim);

  if (wish->exercise->topic != TOPIC_DEADLOCKS)
    return cost + 2 * MAX (0, 1 + (level == PLATEAU_LEVEL_EXAM) - n_waits) +
           MAX (0, plateau_trace_count_receptions (trace, PLATEAU_RECEPTION_IGNORED) - 1 -
                       (int) level);
  return cost + MAX (0, schedule->n_transactions - 1 - n_waits) +
         (deadlock >= 0 && level >= PLATEAU_LEVEL_HARD &&
          plateau_trace_get_event (trace, deadlock)->n_others < 3);
}

static void
ask_for_fates (PlateauExercise *self)
{
  const PlateauTrace *trace = self->trace;
  PlateauPart *part = plateau_pose (
      self, PLATEAU_FORM_BLANKS,
      g_strdup (_("The requests arrive in this order. Say what the lock manager does with each as it arrives.")));
  const char *options[] = {
    [PLATEAU_RECEPTION_DONE] =
        _("Runs"), [PLATEAU_RECEPTION_WAITS] = _("Waits"),
                        /* Translators: what a request does under wait-die, and under wound-wait */
                        [PLATEAU_RECEPTION_ABORTS] =
                            self->topic == TOPIC_DEADLOCKS ? NULL
                                                           : self->topic == TOPIC_WAIT_DIE
                                ? _("Dies")
                                : _("Wounds another"), [PLATEAU_RECEPTION_IGNORED] =
                                                            self->topic == TOPIC_DEADLOCKS
                                                                ? NULL
                                                                : _("Already aborted"),
                                                            };

  part->explanation = self->topic == TOPIC_DEADLOCKS
      ? g_strdup (_("Those that wait are the arcs of the waits-for graph."))
      : g_strdup (_("Each request has met the rule at the right moment."));
  for (int i = 0; i < trace->arrivals->n_arrivals; i++)
    {
      int abort =
          plateau_trace_find (trace, PLATEAU_EVENT_ABORT, plateau_trace_count_before (trace, i));

      plateau_pose_arrival (self, part, i, options, G_N_ELEMENTS (options),
                            abort >= 0 && plateau_trace_get_event (trace, abort)->trigger == i
                                ? PLATEAU_RECEPTION_ABORTS
                                : trace->receptions[i]);
    }
}

static char *
deny (const PlateauExercise *self, int from, int to)
{
  g_autoptr (GArray) waits = list_waits (self->trace, self->n_arrived);

  for (guint i = 0; i < waits->len; i++)
    if (g_array_index (waits, PlateauWait, i).waiter == from)
      /* Translators: %3$s is a resource */
      return g_strdup_printf (
          _("T%1$u waits for %3$s, and T%2$u holds no lock on it that is in the way."),
             plateau_exercise_get_number (self, from), plateau_exercise_get_number (self, to),
             self->trace->arrivals->resources[g_array_index (waits, PlateauWait, i).resource].name);
  return g_strdup_printf (
      _("T%u is not waiting at that moment. An arc starts at the one that waits."),
         plateau_exercise_get_number (self, from));
}

/* The graph is asked for when it has most arcs, and at the latest such moment. */
static PlateauPart *
ask_for_graph (PlateauExercise *self)
{
  const PlateauArrivals *arrivals = self->trace->arrivals;
  g_autoptr (GArray) most = list_waits (self->trace, 0);
  g_autofree char *name = NULL;
  PlateauPart *part;

  for (int n = 1; n <= arrivals->n_arrivals; n++)
    {
      g_autoptr (GArray) waits = list_waits (self->trace, n);

      if (waits->len >= most->len)
        {
          g_array_unref (most);
          most = g_steal_pointer (&waits);
          self->n_arrived = n;
        }
    }
  name = plateau_exercise_name_operation (self, self->n_arrived);
  /* Translators: %1$s is an operation, such as r1(x) */
  part = plateau_pose (
      self, PLATEAU_FORM_ARCS,
      g_strdup_printf (_("Draw the waits-for graph as it is after %1$s at time %2$d."), name,
                          self->n_arrived));
  part->explanation = g_strdup (_("An arc leads from a waiter to a holder of the lock."));
  part->deny = deny;
  for (guint i = 0; i < most->len; i++)
    {
      const PlateauWait *wait = &g_array_index (most, PlateauWait, i);
      const char *resource = arrivals->resources[wait->resource].name;

      /* Translators: %3$s is a resource */
      plateau_part_add_demand (
          part, (PlateauDemand){
                    wait->waiter, wait->other, g_strdup (resource),
                    g_strdup_printf (
                        _("T%1$u waits for %3$s, on which T%2$u holds a lock that is in its way."),
                           plateau_exercise_get_number (self, wait->waiter),
                           plateau_exercise_get_number (self, wait->other), resource),
                        i });
    }
  plateau_part_solve (part);
  plateau_exercise_answer_arcs (self, part);
  return part;
}

static char *
tell_deadlock (const PlateauTrace *trace, int abort)
{
  g_autofree char *cycle = plateau_trace_describe_event (trace, abort - 1);
  g_autofree char *victim = plateau_trace_describe_event (trace, abort);

  return g_strjoin (" ", cycle, victim, NULL);
}

/* Under detection, the run that is asked about leaves its deadlock alone, so that its fates do not
 * give the victim away. */
static void
ask_for_victim (PlateauExercise *self, const PlateauPart *graph)
{
  gboolean detects = self->topic == TOPIC_DEADLOCKS;
  PlateauRules rules = self->rules;
  g_auto (GStrv) names =
      plateau_exercise_name_transactions (self, detects ? _("No deadlock") : _("Nobody"));
  PlateauPart *part =
      plateau_pose (self, PLATEAU_FORM_BLANKS,
                    g_strdup (detects ? _("If there is a deadlock, name the victim.")
                                      : _("Name the first transaction that is aborted.")));
  g_autoptr (PlateauTrace) trace = NULL;
  PlateauBlank *blank;
  int abort;

  rules.deadlock = detects ? PLATEAU_DEADLOCK_DETECT : rules.deadlock;
  trace = plateau_run_items (self->items, &rules);
  abort = plateau_trace_find (trace, PLATEAU_EVENT_ABORT, 0);
  blank = plateau_part_add_blank (
      part, g_strdup (_("Victim")), (const char **) names,
                      abort >= 0 ? plateau_trace_get_event (trace, abort)->transaction + 1 : 0);
  blank->nudge = g_strdup (
      detects ? _("Follow the arcs. Only a transaction on a cycle can be the victim.")
              : _("Find the first request that meets a lock in its way, and compare the ages."));
  blank->why = abort < 0
      ? g_strdup (
            detects ? _("The graph has no cycle, so every wait can end.") : _("Each request that meets a lock in its way may wait."))
: detects ? tell_deadlock (trace, abort)
        : plateau_trace_describe_event (trace, abort);
  part->explanation = g_strdup (blank->why);
  if (abort >= 0)
    g_variant_dict_insert (
        self->answer, "victim", "u",
        plateau_trace_get_number (trace, plateau_trace_get_event (trace, abort)->transaction));
  if (!detects)
    return;
  plateau_part_copy_demands (part, graph);
  part->shows_graph = TRUE;
  part->given = g_strdup (plateau_option_get_value_meaning (PLATEAU_OPTION_VICTIM, rules.victim));
}

static void
pose (PlateauExercise *self)
{
  plateau_exercise_run (self);
  ask_for_fates (self);
  ask_for_victim (self, ask_for_graph (self));
  plateau_exercise_recap (self, _("Runs"));
  for (guint i = 0; i < self->parts->len; i++)
    ((PlateauPart *) self->parts->pdata[i])->items = g_array_copy (self->items);
}

static void
make (PlateauExercise *self, PlateauRandom *random)
{
  static const PlateauDeadlockRule rules[] = { PLATEAU_DEADLOCK_NONE, PLATEAU_DEADLOCK_WAIT_DIE,
                                               PLATEAU_DEADLOCK_WOUND_WAIT };
  gboolean detects = self->topic == TOPIC_DEADLOCKS;
  Wish wish = { self, plateau_random_below (random, detects ? 2 : 4) > 0 };
  PlateauOutline shape =
      plateau_draw_outline (self->level, detects ? PLATEAU_ENDS_NONE : PLATEAU_ENDS_COMMITS,
                            self->level >= PLATEAU_LEVEL_MEDIUM, random);

  self->rules.deadlock = rules[self->topic - TOPIC_DEADLOCKS];
  self->rules.unfinished = detects ? PLATEAU_UNFINISHED_RUNNING : PLATEAU_UNFINISHED_AUTO;
  self->rules.victim = detects ? plateau_random_below (random, MIN (self->level, 2) + 1) : 0;
  plateau_exercise_take_schedule (
      self, plateau_search_schedule (&shape, TRUE, 1200, judge, &wish, random));
  plateau_exercise_state (
      self, 0,
      _("A read takes a shared lock and a write an exclusive one, and all are held until the transaction ends."));
  plateau_exercise_state (
      self, 0,
      detects ? _("No transaction ends here. The lower a number, the older its transaction.")
              : self->topic == TOPIC_WAIT_DIE
      ? _("Wait-die: a transaction waits for younger ones, but dies rather than wait for an older one. The lower a number, the older its transaction.")
      : _("Wound-wait: a transaction waits for older ones, but wounds a younger one in its way, which is aborted. The lower a number, the older its transaction."));
  if (!detects)
    plateau_exercise_state (
        self, 0,
        _("The commit of one that waits has to wait too, and all further requests of one that is aborted are dropped."));
  pose (self);
}

static gboolean
vary (PlateauExercise *self, const PlateauExercise *original, const GArray *items)
{
  pose (self);
  return judge (self->result->schedule, &(Wish){ self }) < PLATEAU_UNFIT;
}

const PlateauExerciseType plateau_lock_scheduler_exercise = {
  "lock-scheduler",
  N_ ("Be the Lock Manager"),
  { { TOPIC_DEADLOCKS, "deadlocks", N_ ("Deadlocks"), "deadlocks" },
    { TOPIC_WAIT_DIE, "wait-die", N_ ("Wait-Die"), "prevention" },
    { TOPIC_WOUND_WAIT, "wound-wait", N_ ("Wound-Wait"), "prevention" } },
  0,
  make,
  .vary = vary,
  .has_ages = TRUE,
};
