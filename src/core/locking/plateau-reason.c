#include "plateau-reason.h"

#include "plateau-describe.h"
#include "plateau-i18n.h"

#define MAX_LISTED 12
#define MAX_LINKS 7 /* sentences of a chain, before its middle is left out */

const char *
plateau_get_verdict (PlateauPolicy policy, gboolean member)
{
  static const char *const verdicts[][2] = {
    { N_ ("Not in 2PL"), N_ ("In 2PL") },
    { N_ ("Not in strict 2PL"), N_ ("In strict 2PL") },
    { N_ ("Not in rigorous 2PL"), N_ ("In rigorous 2PL") },
    { N_ ("Not in conservative 2PL"), N_ ("In conservative 2PL") },
  };

  return _(verdicts[policy][member != FALSE]);
}

/* Where two reads conflict, the lock modes are the cause. Returns the rule at work, or NULL. */
static const char *
get_mode_note (const PlateauGraph *graph, PlateauInequality arc)
{
  const PlateauOperation *operations = graph->schedule->operations;
  int s, t, read;

  if (plateau_inequality_get_cause (arc) != PLATEAU_CAUSE_CONFLICT)
    return NULL;
  plateau_graph_find_conflict (graph, arc, &s, &t);
  if (operations[s - 1].kind == PLATEAU_WRITE || operations[t - 1].kind == PLATEAU_WRITE)
    return NULL;
  if (graph->rules.locks == PLATEAU_LOCKS_EXCLUSIVE)
    return plateau_option_get_value_meaning (PLATEAU_OPTION_LOCKS, PLATEAU_LOCKS_EXCLUSIVE);

  read = plateau_use_is_exclusive (&graph->uses[s - 1], s) ? s : t;
  if (operations[graph->uses[read - 1].span_start - 1].kind == PLATEAU_READ)
    return _("Without upgrades, a transaction that will write a resource locks it exclusively from its first read.");
  return NULL;
}

const char *
plateau_find_mode_note (const PlateauGraph *graph, const PlateauCycle *cycle)
{
  gboolean overlap =
      plateau_inequality_get_cause (plateau_cycle_get_arc (cycle, 0)) == PLATEAU_CAUSE_CONFLICT;
  const char *note = NULL;

  for (int i = 0; note == NULL && i < (overlap ? 1 : cycle->length); i++)
    note = get_mode_note (graph, plateau_cycle_get_arc (cycle, i));
  return note;
}

PlateauOverlap
plateau_find_overlap (const PlateauGraph *graph, PlateauInequality arc)
{
  int release = plateau_node_get_time (arc.before);
  int earlier, later;

  plateau_graph_find_conflict (graph, arc, &earlier, &later);
  return release < later ? (PlateauOverlap){ plateau_node_get_time (arc.after), release, later }
                         : (PlateauOverlap){ earlier, later, release };
}

static char *
explain_overlap (const PlateauGraph *graph, PlateauInequality arc)
{
  PlateauOverlap times = plateau_find_overlap (graph, arc);
  PlateauItem holder = plateau_schedule_get_item (graph->schedule, times.from);
  PlateauItem other = plateau_schedule_get_item (graph->schedule, times.amid);

  /* Translators: T1 and T5 are transactions, and %2$s is a resource such as x */
  return g_strdup_printf (
      other.kind == PLATEAU_WRITE
      ? _("T%1$u needs its lock on %2$s from time %3$d to time %4$d, yet T%5$u writes %2$s in between, at time %6$d. The two would hold conflicting locks at once.")
      : _("T%1$u needs its lock on %2$s from time %3$d to time %4$d, yet T%5$u reads %2$s in between, at time %6$d. The two would hold conflicting locks at once."),
           holder.transaction, holder.resource, times.from, times.until, other.transaction,
           times.amid);
}

/* The commonest cycle: two transactions, each waiting for what the other holds. */
static char *
explain_standoff (const PlateauGraph *graph, const PlateauCycle *cycle)
{
  const PlateauNode *nodes = cycle->nodes;
  PlateauItem late, other;

  if (cycle->length != 4 || !plateau_node_is_lock (nodes[2]) ||
      !plateau_node_is_unlock (nodes[3]) || graph->kinds[nodes[0]] == PLATEAU_NODE_UPGRADE ||
      graph->kinds[nodes[1]] == PLATEAU_NODE_DOWNGRADE ||
      graph->kinds[nodes[3]] == PLATEAU_NODE_DOWNGRADE)
    return NULL;

  late = plateau_graph_get_item (graph, nodes[0]);
  other = plateau_graph_get_item (graph, nodes[2]);
  /* Translators: T1 and T3 are transactions, and %2$s and %5$s are resources such as x */
  return g_strdup_printf (
      other.kind == PLATEAU_WRITE
      ? _("T%1$u must release %2$s before T%3$u writes it at time %4$d, yet cannot lock %5$s until T%3$u has released it, and T%3$u cannot release %5$s before it has locked %2$s for that write.")
      : _("T%1$u must release %2$s before T%3$u reads it at time %4$d, yet cannot lock %5$s until T%3$u has released it, and T%3$u cannot release %5$s before it has locked %2$s for that read."),
           late.transaction, other.resource, other.transaction, plateau_node_get_time (nodes[2]),
           late.resource);
}

/* Follows the cycle from arc @first up to arc @end. Time speaks for itself, and so does a lock
 * whose operation the sentence before has named. */
static void
add_chain (GString *text, const PlateauGraph *graph, const PlateauCycle *cycle, int first, int end)
{
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (PlateauInequality));
  PlateauCause previous = PLATEAU_CAUSE_TIME;
  int skipped;

  for (int i = first; i < end; i++)
    {
      PlateauInequality arc = plateau_cycle_get_arc (cycle, i);
      PlateauCause cause = plateau_inequality_get_cause (arc);

      if (cause != PLATEAU_CAUSE_TIME &&
          !(cause == PLATEAU_CAUSE_LOCK && previous == PLATEAU_CAUSE_CONFLICT))
        g_array_append_val (links, arc);
      previous = cause;
    }

  skipped = links->len > MAX_LINKS ? (int) links->len - 5 : 0;
  for (int i = 0; i < (int) links->len; i++)
    if (i < 3 || i >= 3 + skipped)
      plateau_add_sentence (
          text, plateau_describe_inequality (graph, g_array_index (links, PlateauInequality, i)));
    else if (i == 3)
      plateau_add_sentence (
          text,
          g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "The chain goes on for %d more step.",
                                        "The chain goes on for %d more steps.", skipped),
                           skipped));
}

static char *
explain_waiter (const PlateauGraph *graph, PlateauNode lock)
{
  PlateauItem item = plateau_graph_get_item (graph, lock);

  /* Translators: %3$s is a resource such as x */
  return g_strdup_printf (
      item.kind == PLATEAU_WRITE
      ? _("Yet T%1$u needs a conflicting lock on %3$s sooner, for its write at time %2$d.")
      : _("Yet T%1$u needs a conflicting lock on %3$s sooner, for its read at time %2$d."),
           item.transaction, plateau_node_get_time (lock), item.resource);
}

static char *
conclude_two_phase (const PlateauGraph *graph, PlateauInequality arc)
{
  PlateauItem lock = plateau_graph_get_item (graph, arc.before);
  const char *released = plateau_graph_get_item (graph, arc.after).resource;
  gboolean upgrade = graph->kinds[arc.before] == PLATEAU_NODE_UPGRADE;

  if (graph->kinds[arc.after] == PLATEAU_NODE_DOWNGRADE)
    /* Translators: %2$s and %3$s are resources such as x */
    return g_strdup_printf (
        upgrade
        ? _("So T%1$u would have to upgrade its lock on %2$s after downgrading the one on %3$s.")
        : _("So T%1$u would have to lock %2$s after downgrading its lock on %3$s."),
             lock.transaction, lock.resource, released);
  /* Translators: %2$s and %3$s are resources such as x */
  return g_strdup_printf (
      upgrade ? _("So T%1$u would have to upgrade its lock on %2$s after releasing %3$s.")
              : _("So T%1$u would have to lock %2$s after releasing %3$s."), lock.transaction,
                   lock.resource, released);
}

char *
plateau_explain_cycle (const PlateauResult *result, const PlateauCycle *cycle)
{
  const PlateauGraph *graph = result->graph;
  PlateauInequality removed = plateau_cycle_get_arc (cycle, 0);
  PlateauCause cause = plateau_inequality_get_cause (removed);
  PlateauItem request =
      plateau_graph_get_item (graph, cause == PLATEAU_CAUSE_HOLD ? removed.after : removed.before);
  GString *text = g_string_new (NULL);
  const char *note = plateau_find_mode_note (graph, cycle);

  if (cause == PLATEAU_CAUSE_CONFLICT)
    plateau_add_sentence (text, explain_overlap (graph, removed));
  else if (cause == PLATEAU_CAUSE_TWO_PHASE)
    {
      char *standoff = explain_standoff (graph, cycle);

      if (standoff != NULL)
        plateau_add_sentence (text, standoff);
      else
        add_chain (text, graph, cycle, 1, cycle->length);
      plateau_add_sentence (text, conclude_two_phase (graph, removed));
    }
  else
    {
      if (cause == PLATEAU_CAUSE_HOLD &&
          plateau_inequality_get_cause (plateau_cycle_get_arc (cycle, 2)) == PLATEAU_CAUSE_LOCK &&
          cycle->nodes[2] < removed.before)
        {
          plateau_add_sentence (text, plateau_describe_inequality (graph, removed));
          plateau_add_sentence (text, explain_waiter (graph, cycle->nodes[2]));
          add_chain (text, graph, cycle, 3, cycle->length);
        }
      else
        add_chain (text, graph, cycle, 0, cycle->length);
      /* Translators: %2$s is a resource such as x */
      plateau_add_sentence (
          text, g_strdup_printf (
                    cause == PLATEAU_CAUSE_HOLD
                    ? _("So T%1$u would have to release %2$s sooner than the policy allows.")
                    : _("So T%1$u would have to lock %2$s after it has begun."),
                         request.transaction, request.resource));
    }

  if (note != NULL)
    plateau_add_sentence (text, g_strdup (note));
  return g_string_free (text, FALSE);
}

static char *
explain_member (const PlateauResult *result)
{
  const PlateauSchedule *schedule = result->schedule;
  g_autoptr (GArray) order = plateau_result_list_plateaus (result);
  g_autofree char *names = plateau_join_transactions (schedule, order, ", ", MAX_LISTED);
  GString *text = g_string_new (NULL);
  gboolean aborts = FALSE;

  for (int i = 0; i < schedule->n_transactions; i++)
    aborts |= schedule->transactions[i].aborted;

  if (order->len == 0)
    g_string_append (text, _("No operation needs a lock."));
  else if (order->len == 1)
    /* Translators: %s is a transaction such as T1 */
    g_string_printf (text, _("Only %s takes locks, so nothing stands in its way."), names);
  else if (aborts)
    /* Translators: %s lists transactions: "T4, T3, T2, T1" */
    g_string_printf (
        text,
        _("Every transaction can take all of its locks before it releases any. The plateaus come in the order %s, a serial order that has the same conflicts."),
           names);
  else
    /* Translators: %s lists transactions: "T4, T3, T2, T1" */
    g_string_printf (
        text,
        _("Every transaction can take all of its locks before it releases any. The plateaus come in the order %s, which is an equivalent serial order."),
           names);

  if (order->len > 1 && (int) order->len < schedule->n_transactions)
    plateau_add_sentence (
        text, g_strdup (_("A transaction that only commits or aborts can go anywhere in it.")));
  return g_string_free (text, FALSE);
}

char *
plateau_explain (const PlateauResult *result)
{
  return result->member ? explain_member (result)
                        : plateau_explain_cycle (result, &result->repair->cycles[0]);
}

char *
plateau_dup_lock_verdict (PlateauPolicy policy, gboolean right)
{
  /* Translators: %s is a policy, such as "Strict 2PL" */
  return g_strdup_printf (right
                          ? _("The written locks obey %s")
                          : _("The written locks break %s"),
                               plateau_option_get_value_label (PLATEAU_OPTION_POLICY, policy));
}
