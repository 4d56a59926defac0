/* What holds of every run: seeded arrivals under every combination of the settings. A law that
 * fails gives the shortest arrivals that broke it. "-m thorough" tries 20 times as many. */

#include "classes/plateau-class.h"
#include "locking/plateau-checker.h"
#include "locking/plateau-decide.h"
#include "reader/plateau-reader.h"
#include "schedulers/plateau-judgement.h"

#include "schedulers/plateau-narration.h"
#include "schedulers/plateau-protocols.h"
#include "test-schedules.h"

#include <string.h>

#define MAX_TRANSACTIONS 4
#define N_TEXTS 1009

#define LEAVES "db(x,t(y,z))"
#define FORK "x(y z)"
#define CHAIN "x(y(z))"

typedef enum
{
  KEPT,
  BROKEN,
  SILENT, /* the law says nothing about this run */
} Verdict;

typedef struct
{
  const PlateauEntry *entry;
  const PlateauRules *rules;
  const PlateauTrace *trace;
  const PlateauItem *output; /* with locks, and renumbered */
  int n_output;
} Run;

static gboolean
has_event (const Run *run, PlateauEventKind kind)
{
  return plateau_trace_find (run->trace, kind, 0) >= 0;
}

static gboolean
is_two_phase (const Run *run)
{
  return run->entry->has_locks || run->rules->protocol <= PLATEAU_PROTOCOL_ANTICIPATING;
}

/* @arcs has a bit for each node that a node points to, and is closed in place. */
static gboolean
has_cycle (guint *arcs, int n)
{
  gboolean found = FALSE;

  for (int via = 0; via < n; via++)
    for (int i = 0; i < n; i++)
      arcs[i] |= arcs[i] & 1u << via ? arcs[via] : 0;
  for (int i = 0; i < n; i++)
    found |= (arcs[i] & 1u << i) != 0;
  return found;
}

/* Each attempt runs a prefix of its transaction's arrivals: all, unless it is a victim or waits. */
static Verdict
keeps_own_order (const Run *run)
{
  const PlateauArrivals *arrivals = run->trace->arrivals;
  int next[MAX_TRANSACTIONS] = { 0 };
  gboolean is_cut[MAX_TRANSACTIONS] = { 0 };

  for (int t = 0; t < arrivals->n_transactions; t++)
    next[t] = arrivals->transactions[t].first;
  for (guint i = 0; i < run->trace->events->len; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (run->trace, i);
      int t = event->transaction;

      if (event->kind == PLATEAU_EVENT_ABORT || event->kind == PLATEAU_EVENT_RESTART)
        {
          if (is_cut[t] != (event->kind == PLATEAU_EVENT_RESTART))
            return BROKEN;
          is_cut[t] = !is_cut[t];
          next[t] = arrivals->transactions[t].first;
        }
      else if (event->kind == PLATEAU_EVENT_RUN || event->kind == PLATEAU_EVENT_SKIP ||
               (arrivals->has_locks &&
                (event->kind == PLATEAU_EVENT_LOCK || event->kind == PLATEAU_EVENT_GRANT)))
        {
          if (is_cut[t] || event->arrival != next[t] ||
              (event->trigger >= 0 && event->arrival > event->trigger))
            return BROKEN;
          next[t] = next[t] >= 0 ? arrivals->arrivals[next[t]].next : -1;
        }
    }
  for (guint i = 0; i < run->trace->blocked->len; i++)
    is_cut[g_array_index (run->trace->blocked, int, i)] = TRUE;
  for (int t = 0; t < arrivals->n_transactions; t++)
    if (is_cut[t] == (next[t] < 0))
      return BROKEN;
  return KEPT;
}

static gboolean
is_deadlocked (const Run *run, int n_events)
{
  g_autoptr (PlateauLockTable) table = plateau_trace_replay (run->trace, n_events);
  g_autoptr (GArray) graph = plateau_lock_table_list_graph (table, G_MAXUINT);
  guint arcs[MAX_TRANSACTIONS] = { 0 };

  for (guint i = 0; i < graph->len; i++)
    arcs[g_array_index (graph, PlateauWait, i).waiter] |=
        1u << g_array_index (graph, PlateauWait, i).other;
  return has_cycle (arcs, MAX_TRANSACTIONS);
}

/* Where deadlocks are left alone, only one that was reported can keep anybody waiting. */
static Verdict
leaves_nobody_waiting (const Run *run)
{
  gboolean is_stuck = run->trace->blocked->len > 0;

  if (run->rules->deadlock != PLATEAU_DEADLOCK_NONE)
    return is_stuck ? BROKEN : KEPT;
  return is_stuck == has_event (run, PLATEAU_EVENT_DEADLOCK) &&
                 is_stuck == is_deadlocked (run, run->trace->events->len)
             ? KEPT
             : BROKEN;
}

/* One request may wound several, each in an event of its own, and a cycle can stand until the last:
 * in w1(y) r2(x) r3(x) w3(y) w1(x) c1 c2 c3, T1 and T3 wait for each other after a2. */
static gboolean
is_between_wounds (const Run *run, int index)
{
  const PlateauEvent *event = plateau_trace_get_event (run->trace, index);

  return run->rules->deadlock == PLATEAU_DEADLOCK_WOUND_WAIT &&
         event->kind == PLATEAU_EVENT_ABORT && index + 1 < (int) run->trace->events->len &&
         event[1].kind == PLATEAU_EVENT_ABORT && event[1].arrival == event->arrival;
}

static Verdict
prevents_cycles (const Run *run)
{
  int first_wait = plateau_trace_find (run->trace, PLATEAU_EVENT_WAIT, 0);

  if (run->rules->deadlock < PLATEAU_DEADLOCK_WAIT_DIE ||
      run->rules->deadlock > PLATEAU_DEADLOCK_CAUTIOUS)
    return SILENT;
  if (has_event (run, PLATEAU_EVENT_DEADLOCK) ||
      (run->rules->deadlock == PLATEAU_DEADLOCK_NO_WAIT && first_wait >= 0))
    return BROKEN;
  for (int i = first_wait; i > 0 && i < (int) run->trace->events->len; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (run->trace, i);

      if (event->changes_end > event[-1].changes_end && !is_between_wounds (run, i) &&
          is_deadlocked (run, i + 1))
        return BROKEN;
    }
  return KEPT;
}

/* The rules of the class that has the protocol's name. Early locks are off, but for the protocol
 * that takes them. Written locks are only held to be two-phase. */
static PlateauRules
get_class (const Run *run)
{
  static const PlateauPolicy policies[] = {
    [PLATEAU_PROTOCOL_RIGOROUS] = PLATEAU_POLICY_RIGOROUS,
    [PLATEAU_PROTOCOL_2PL] = PLATEAU_POLICY_2PL,
    [PLATEAU_PROTOCOL_STRICT] = PLATEAU_POLICY_STRICT,
    [PLATEAU_PROTOCOL_CONSERVATIVE] = PLATEAU_POLICY_CONSERVATIVE,
    [PLATEAU_PROTOCOL_ANTICIPATING] = PLATEAU_POLICY_2PL,
  };
  PlateauRules rules = *run->rules;

  rules.policy = run->entry->has_locks ? PLATEAU_POLICY_2PL : policies[rules.protocol];
  rules.locks = run->entry->has_locks ? PLATEAU_LOCKS_UPGRADE : rules.locks;
  rules.anticipation = run->entry->has_locks || rules.protocol == PLATEAU_PROTOCOL_ANTICIPATING
                           ? PLATEAU_ANTICIPATION_ON
                           : PLATEAU_ANTICIPATION_OFF;
  return rules;
}

/* A lock that is granted after a wait is used only once the running transaction has had its turn,
 * so the checker would call it early: under 2PL, w1(x) r2(x) w1(x) has c1 between sl2(x) and r2(x).
 * In a tree, so are the intention locks of an operation that is then refused. */
static Verdict
passes_checker (const Run *run)
{
  g_autoptr (PlateauCheck) check = NULL;
  PlateauRules rules;

  if (!is_two_phase (run))
    return SILENT;
  rules = get_class (run);
  rules.unfinished = PLATEAU_UNFINISHED_RUNNING;

  /* An escalation locks more than its operation needs, and may upgrade. */
  if (rules.escalate != 0)
    {
      rules.anticipation = PLATEAU_ANTICIPATION_ON;
      rules.locks = PLATEAU_LOCKS_UPGRADE;
    }
  if (has_event (run, PLATEAU_EVENT_WAIT) ||
      (rules.tree != 0 && has_event (run, PLATEAU_EVENT_ABORT)))
    rules.anticipation = PLATEAU_ANTICIPATION_ON;
  check = plateau_check_locks (run->output, run->n_output, &rules);
  return check->n_problems == 0 ? KEPT : BROKEN;
}

/* What passes untouched is always in the class. The converse fails in two cases. No protocol
 * downgrades, so w1(x) r2(x) r1(x) waits although the class with downgrades has it. And the classes
 * know no update locks, of which an asymmetric one keeps the reader of r1(x) r2(x) w1(x) waiting.
 */
static Verdict
passes_its_class (const Run *run)
{
  const PlateauClass *class = plateau_class_find (
      plateau_option_get_value_id (PLATEAU_OPTION_PROTOCOL, run->rules->protocol));
  PlateauRules rules;
  gboolean is_untouched =
      !has_event (run, PLATEAU_EVENT_WAIT) && !has_event (run, PLATEAU_EVENT_ABORT);
  gboolean is_member;

  if (run->entry->has_locks || run->rules->tree != 0 || (!is_two_phase (run) && class == NULL))
    return SILENT;
  if (!is_two_phase (run))
    return is_untouched == (plateau_class_decide (class, run->entry->schedule, run->rules, NULL) ==
                            PLATEAU_ANSWER_YES)
               ? KEPT
               : BROKEN;
  rules = get_class (run);
  for (int i = 0; is_untouched && i < run->entry->n_items; i++)
    if (run->trace->receptions[i] != PLATEAU_RECEPTION_DONE)
      return BROKEN;
  is_member = plateau_decide (run->entry->schedule, &rules);
  if (plateau_rules_allow_downgrade (&rules) ||
      (rules.update_locks == PLATEAU_UPDATE_LOCKS_ASYMMETRIC &&
       plateau_rules_allow_upgrade (&rules)))
    return is_untouched && !is_member ? BROKEN : KEPT;
  return is_untouched == is_member ? KEPT : BROKEN;
}

static gboolean
overlap (const Run *run, const char *a, const char *b)
{
  const char *tree = plateau_option_get_value_id (PLATEAU_OPTION_TREE, run->rules->tree);

  return g_str_equal (a, b) ||
         (!run->entry->has_locks &&
          (g_str_equal (tree, CHAIN) || (g_str_equal (tree, FORK) && (*a == 'x' || *b == 'x'))));
}

static Verdict
commits_serializably (const Run *run)
{
  guint arcs[2 * MAX_TRANSACTIONS + 1] = { 0 };
  guint committed = 0;
  const PlateauItem *end = run->output + run->n_output;

  if (!is_two_phase (run) && (run->trace->arrivals->traits.family != PLATEAU_FAMILY_TIMESTAMPS ||
                              run->rules->protocol == PLATEAU_PROTOCOL_TS_MULTI))
    return SILENT;
  for (const PlateauItem *item = run->output; item < end; item++)
    committed |= item->kind == PLATEAU_COMMIT ? 1u << item->transaction : 0;
  for (const PlateauItem *a = run->output; a < end; a++)
    if (plateau_kind_is_access (a->kind) && committed & 1u << a->transaction)
      for (const PlateauItem *b = a + 1; b < end; b++)
        if (plateau_kind_is_access (b->kind) && a->transaction != b->transaction &&
            (a->kind == PLATEAU_WRITE || b->kind == PLATEAU_WRITE) &&
            overlap (run, a->resource, b->resource))
          arcs[a->transaction] |= committed & 1u << b->transaction;
  return has_cycle (arcs, G_N_ELEMENTS (arcs)) ? BROKEN : KEPT;
}

/* The reads and writes of the attempts that committed, as events. */
typedef struct
{
  const PlateauTrace *trace;
  int n;
  int events[64];
  int commits[MAX_TRANSACTIONS];
} History;

static int
rank_version (const History *history, int index)
{
  const PlateauEvent *event = plateau_trace_get_event (history->trace, index);
  PlateauSight sight = history->trace->arrivals->traits.sight;

  return sight == PLATEAU_SIGHT_LATEST      ? index
         : sight == PLATEAU_SIGHT_TIMESTAMP ? event->timestamp
                                            : history->commits[event->transaction];
}

/* Whether a transaction, run alone after the writes in @last, reads and writes as it did. */
static gboolean
replays (const History *history, int transaction, int *last)
{
  for (int i = 0; i < history->n; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (history->trace, history->events[i]);
      int *write = &last[event->resource];

      if (event->transaction != transaction)
        continue;
      if (plateau_trace_get_run (history->trace, event) == PLATEAU_READ
              ? event->source != *write
              : *write != 0 &&
                    rank_version (history, *write - 1) > rank_version (history, history->events[i]))
        return FALSE;
      if (plateau_trace_get_run (history->trace, event) == PLATEAU_WRITE)
        *write = history->events[i] + 1;
    }
  return TRUE;
}

static gboolean
has_serial_order (const History *history, guint left, const int *last)
{
  for (int t = 0; t < MAX_TRANSACTIONS; t++)
    {
      int after[] = { last[0], last[1], last[2] };

      if (left & 1u << t && replays (history, t, after) &&
          has_serial_order (history, left & ~(1u << t), after))
        return TRUE;
    }
  return left == 0;
}

/* The judgement, against a trial of every serial order. */
static Verdict
is_judged_rightly (const Run *run)
{
  const PlateauJudgement *judgement = run->trace->judgement;
  History history = { run->trace };
  int starts[MAX_TRANSACTIONS] = { 0 };
  int last[3] = { 0 };
  guint committed = 0;

  if (run->rules->tree != 0 || run->rules->initial != 0)
    return SILENT;
  for (guint i = 0; i < run->trace->events->len; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (run->trace, i);

      if (event->kind == PLATEAU_EVENT_RESTART)
        starts[event->transaction] = i;
      if (plateau_trace_get_run (run->trace, event) == PLATEAU_COMMIT)
        {
          committed |= 1u << event->transaction;
          history.commits[event->transaction] = i;
        }
    }
  for (int i = 0; i < (int) run->trace->events->len; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (run->trace, i);
      int kind = plateau_trace_get_run (run->trace, event);

      if ((kind == PLATEAU_READ || kind == PLATEAU_WRITE) && committed & 1u << event->transaction &&
          i >= starts[event->transaction])
        history.events[history.n++] = i;
    }

  if (judgement->ruling != PLATEAU_RULING_SERIALIZABLE)
    return has_serial_order (&history, committed, last) ? BROKEN : KEPT;
  for (guint i = 0; i < judgement->order->len; i++)
    if (!replays (&history, g_array_index (judgement->order, int, i), last))
      return BROKEN;
  return judgement->order->len == run->trace->committed->len ? KEPT : BROKEN;
}

#define RULING(name) (1u << PLATEAU_RULING_##name)

/* Each protocol rules out what it is known for. */
static Verdict
allows_only_its_anomalies (const Run *run)
{
  guint allowed;

  switch (run->entry->has_locks ? PLATEAU_PROTOCOL_2PL : run->rules->protocol)
    {
    case PLATEAU_PROTOCOL_RIGOROUS:
    case PLATEAU_PROTOCOL_STRICT:
    case PLATEAU_PROTOCOL_TS_COMMIT_BIT:
    case PLATEAU_PROTOCOL_OCC_BACKWARD:
    case PLATEAU_PROTOCOL_OCC_FORWARD:
      allowed = 0;
      break;
    case PLATEAU_PROTOCOL_FIRST_UPDATER:
    case PLATEAU_PROTOCOL_FIRST_COMMITTER:
      allowed = RULING (WRITE_SKEW) | RULING (READ_ONLY) | RULING (CYCLE);
      break;
    case PLATEAU_PROTOCOL_READ_COMMITTED:
    case PLATEAU_PROTOCOL_MV_READ_COMMITTED:
      allowed = ~(RULING (DIRTY_READ) | RULING (DIRTY_WRITE));
      break;
    case PLATEAU_PROTOCOL_READ_UNCOMMITTED:
      allowed = ~RULING (DIRTY_WRITE);
      break;
    case PLATEAU_PROTOCOL_TS_MULTI:
      /* A read that passes over an aborted version has left its timestamp on that one. */
      allowed = run->trace->aborted->len > 0 ? G_MAXUINT : 0;
      break;
    default:
      return run->trace->judgement->proof->len < 2 ? KEPT : BROKEN;
    }
  return (allowed | RULING (SERIALIZABLE)) & 1u << run->trace->judgement->ruling ? KEPT : BROKEN;
}

/* Intention locks never keep each other out, so a tree whose leaves alone are named changes
 * nothing, except for who has the fewest locks. */
static Verdict
ignores_idle_tree (const Run *run)
{
  PlateauRules flat = *run->rules;
  g_autoptr (PlateauTrace) other = NULL;

  if (*plateau_option_get_value_id (PLATEAU_OPTION_TREE, flat.tree) != *LEAVES ||
      flat.escalate != 0 || flat.victim == PLATEAU_VICTIM_FEWEST_LOCKS)
    return SILENT;
  flat.tree = 0;
  other = plateau_simulate (run->entry, NULL, &flat, NULL);
  return plateau_trace_looks_same (run->trace, other) ? KEPT : BROKEN;
}

/* A sentence names the event's transaction, and has no gap where a name should be. */
static Verdict
tells_every_event (const Run *run)
{
  for (guint i = 0; i < run->trace->events->len; i++)
    {
      int transaction = plateau_trace_get_event (run->trace, i)->transaction;
      char name[] = { 'T', (char) ('0' + run->trace->arrivals->transactions[transaction].number),
                      '\0' };
      g_autofree char *text = plateau_trace_describe_event (run->trace, i);

      if (strstr (text, name) == NULL || !g_str_has_suffix (text, ".") || strstr (text, "(null)") ||
          strstr (text, "  ") || strstr (text, " .") || strstr (text, " ,"))
        return BROKEN;
    }
  return KEPT;
}

typedef struct
{
  const char *path;
  Verdict (*judge) (const Run *run);
  int n_kept;
  int n_items; /* of the counter-example */
  char *counter_example;
} Law;

static Law laws[] = {
  { "/laws/own-order", keeps_own_order },
  { "/laws/nobody-waits", leaves_nobody_waiting },
  { "/laws/no-cycle", prevents_cycles },
  { "/laws/checker", passes_checker },
  { "/laws/class", passes_its_class },
  { "/laws/serializable", commits_serializably },
  { "/laws/sentences", tells_every_event },
  { "/laws/judgement", is_judged_rightly },
  { "/laws/anomalies", allows_only_its_anomalies },
  { "/laws/idle-tree", ignores_idle_tree },
};

static int n_events[PLATEAU_N_EVENT_KINDS];
static int n_rulings[PLATEAU_RULING_CYCLE + 1];

static void
keep_counter_example (Law *law, const Run *run)
{
  g_autofree char *arrivals = plateau_items_to_string (run->entry->items, run->entry->n_items);
  GString *text = g_string_new (NULL);

  g_string_printf (text, "plateau-cli simulate '%s'", arrivals);
  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    if (plateau_rules_get (run->rules, option) != 0)
      g_string_append_printf (
          text, " --%s='%s'", plateau_option_get_id (option),
          plateau_option_get_value_id (option, plateau_rules_get (run->rules, option)));
  g_free (law->counter_example);
  law->counter_example = g_string_free (text, FALSE);
  law->n_items = run->entry->n_items;
}

static void
judge (const PlateauReading *reading, const PlateauRules *rules)
{
  g_autoptr (PlateauTrace) trace = plateau_simulate (reading->entries, NULL, rules, NULL);
  g_autoptr (GArray) output =
      plateau_trace_list_output (trace, PLATEAU_OUTPUT_LOCKS | PLATEAU_OUTPUT_RENUMBER);
  Run run = { reading->entries, rules, trace, (PlateauItem *) output->data, output->len };

  for (guint i = 0; i < trace->events->len; i++)
    n_events[plateau_trace_get_event (trace, i)->kind]++;
  n_rulings[trace->judgement->ruling]++;
  for (Law *law = laws; law < laws + G_N_ELEMENTS (laws); law++)
    {
      Verdict verdict = law->judge (&run);

      law->n_kept += verdict == KEPT;
      if (verdict == BROKEN && (law->counter_example == NULL || run.entry->n_items < law->n_items))
        keep_counter_example (law, &run);
    }
}

typedef enum
{
  TEXT_OPERATIONS,
  TEXT_LOCKS,
  TEXT_UPDATE_LOCKS,
  N_TEXT_KINDS,
} TextKind;

/* Appends the request that an access needs, if any: at times for a stronger lock. */
static void
append_request (GString *text, GRand *rand, TextKind kind, PlateauItem item, PlateauMode *held)
{
  PlateauMode mode = plateau_kind_get_mode (item.kind);

  if (kind == TEXT_OPERATIONS || plateau_mode_covers (*held, mode))
    return;
  if (mode == PLATEAU_MODE_SHARED && g_rand_int_range (rand, 0, 3) == 0)
    mode = kind == TEXT_UPDATE_LOCKS ? PLATEAU_MODE_UPDATE : PLATEAU_MODE_EXCLUSIVE;
  *held = mode;
  item.kind = plateau_mode_get_request (mode);
  plateau_item_append (&item, text);
  g_string_append_c (text, ' ');
}

/* Arrivals in which every transaction ends, if only by the commit that is added to it. Written
 * locks are well formed and two-phase, but take no heed of other transactions. */
static PlateauReading *
make_arrivals (GRand *rand, TextKind kind)
{
  int n_operations = g_rand_int_range (rand, 3, 14);
  int n_transactions = g_rand_int_range (rand, 2, MAX_TRANSACTIONS + 1);
  int n_resources = g_rand_int_range (rand, 1, 4);
  gboolean ends = kind != TEXT_OPERATIONS || g_rand_boolean (rand);
  g_autoptr (PlateauSchedule) schedule =
      test_random_schedule (rand, n_operations, n_transactions, n_resources, ends);
  g_autoptr (GString) text = g_string_new (NULL);
  PlateauMode held[MAX_TRANSACTIONS][3] = { 0 };
  PlateauReading *reading;

  for (int time = 1; time <= schedule->n_operations; time++)
    {
      const PlateauOperation *operation = &schedule->operations[time - 1];
      PlateauMode *own = held[operation->transaction];
      PlateauItem item = plateau_schedule_get_item (schedule, time);

      if (operation->resource >= 0)
        append_request (text, rand, kind, item, &own[operation->resource]);
      plateau_item_append (&item, text);
      g_string_append_c (text, ' ');
      if (operation->resource >= 0 && time == schedule->transactions[operation->transaction].last)
        for (int x = 0; x < schedule->n_resources; x++)
          if (own[x] != PLATEAU_MODE_NONE && g_rand_boolean (rand))
            g_string_append_printf (text, "u%u(%s) ", item.transaction, schedule->resources[x]);
    }
  for (int i = 0, first = g_rand_int_range (rand, 0, 12); ends && i < schedule->n_transactions; i++)
    {
      const PlateauTransaction *t = &schedule->transactions[(first + i) % schedule->n_transactions];

      if (!t->committed && !t->aborted)
        g_string_append_printf (text, "c%u ", t->number);
    }

  reading = plateau_read_under (text->str, -1, kind == TEXT_UPDATE_LOCKS);
  g_assert_null (reading->error);
  g_assert_cmpint (reading->n_entries, ==, 1);
  return reading;
}

/* The values of an option are the listed ones, and then these. */
static const char *const typed[PLATEAU_N_SETTINGS][4] = {
  [PLATEAU_OPTION_TIMESTAMPS] = { "T1=30,T3=10,T4=20" },
  [PLATEAU_OPTION_INITIAL] = { "rts(x)=3,wts(x)=2,wts(y)=3" },
  [PLATEAU_OPTION_TREE] = { LEAVES, FORK, CHAIN },
  [PLATEAU_OPTION_ESCALATE] = { "1" },
};

static void
try_rules (const PlateauRules *rules, const GPtrArray *texts, GRand *rand)
{
  gboolean is_two_phase = rules->protocol <= PLATEAU_PROTOCOL_ANTICIPATING;
  int n_rounds = rules->tree != 0 ? 1 : is_two_phase ? 3 : 30;

  /* The protocols that never wait have few settings. */
  if (!(plateau_list_settings (rules, FALSE) & 1u << PLATEAU_OPTION_DEADLOCK))
    n_rounds = 300;
  for (int round = 0; round < n_rounds * (g_test_thorough () ? 20 : 1); round++)
    {
      TextKind kind = round % 3 < 2 || !is_two_phase || rules->tree != 0 ? TEXT_OPERATIONS
                      : rules->update_locks == PLATEAU_UPDATE_LOCKS_OFF  ? TEXT_LOCKS
                                                                         : TEXT_UPDATE_LOCKS;

      judge (texts->pdata[kind * N_TEXTS + g_rand_int_range (rand, 0, N_TEXTS)], rules);
    }
}

/* Tries every combination of the options from @index on that are in force. */
static void
combine (PlateauRules rules, gsize index, const GPtrArray *texts, GRand *rand)
{
  static const PlateauOption options[] = {
    PLATEAU_OPTION_PROTOCOL, PLATEAU_OPTION_QUEUE,        PLATEAU_OPTION_DEADLOCK,
    PLATEAU_OPTION_VICTIM,   PLATEAU_OPTION_UPDATE_LOCKS, PLATEAU_OPTION_RESTART,
    PLATEAU_OPTION_LOCKS,    PLATEAU_OPTION_TIMESTAMPS,   PLATEAU_OPTION_MULTIVERSION,
    PLATEAU_OPTION_INITIAL,  PLATEAU_OPTION_TREE,         PLATEAU_OPTION_ESCALATE,
  };
  PlateauOption option = options[MIN (index, G_N_ELEMENTS (options) - 1)];
  int n = plateau_option_get_n_values (option);

  if (index == G_N_ELEMENTS (options))
    try_rules (&rules, texts, rand);
  else if (!(plateau_list_settings (&rules, FALSE) & 1u << option))
    combine (rules, index + 1, texts, rand);
  else
    for (int value = 0; value < n || typed[option][value - n] != NULL; value++)
      {
        g_assert_true (plateau_rules_parse (&rules, option,
                                            value < n ? plateau_option_get_value_id (option, value)
                                                      : typed[option][value - n],
                                            NULL));
        combine (rules, index + 1, texts, rand);
      }
}

/* All laws judge the same runs, which are made once. */
static void
survey (void)
{
  static gboolean is_done;
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (GPtrArray) texts =
      g_ptr_array_new_with_free_func ((GDestroyNotify) plateau_reading_unref);

  if (is_done)
    return;
  is_done = TRUE;
  for (int i = 0; i < N_TEXT_KINDS * N_TEXTS; i++)
    g_ptr_array_add (texts, make_arrivals (rand, i / N_TEXTS));

  combine ((PlateauRules){ 0 }, 0, texts, rand);
}

static void
test_law (gconstpointer data)
{
  const Law *law = data;

  survey ();
  if (law->counter_example != NULL)
    g_test_fail_printf ("%s", law->counter_example);
  g_assert_cmpint (law->n_kept, >, 1000);
}

/* The laws would hold of arrivals that never clash, too. */
static void
test_every_kind_of_event (void)
{
  survey ();
  for (gsize kind = 0; kind < G_N_ELEMENTS (n_events); kind++)
    g_assert_cmpint (n_events[kind], >, 100);

  /* No protocol allows a dirty write, and a read-only anomaly is too rare. */
  for (PlateauRuling ruling = 0; ruling <= PLATEAU_RULING_CYCLE; ruling++)
    if (ruling != PLATEAU_RULING_DIRTY_WRITE && ruling != PLATEAU_RULING_READ_ONLY)
      g_assert_cmpint (n_rulings[ruling], >, 5);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (laws); i++)
    g_test_add_data_func (laws[i].path, &laws[i], test_law);
  g_test_add_func ("/laws/every-kind-of-event", test_every_kind_of_event);
  return g_test_run ();
}
