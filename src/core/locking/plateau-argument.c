#include "plateau-argument.h"

#include "plateau-describe.h"
#include "plateau-i18n.h"
#include "plateau-reason.h"

#define MAX_EARLY_LOCKS 4

static void
clear_premise (gpointer data)
{
  g_free (((PlateauPremise *) data)->label);
  g_free (((PlateauPremise *) data)->sentence);
}

PlateauArgument *
plateau_argument_new_empty (char *conclusion)
{
  PlateauArgument *self = g_new0 (PlateauArgument, 1);

  self->conclusion = conclusion;
  self->premises = g_array_new (FALSE, FALSE, sizeof (PlateauPremise));
  g_array_set_clear_func (self->premises, clear_premise);
  return self;
}

void
plateau_argument_add (PlateauArgument *self, PlateauPremise premise)
{
  g_array_append_val (self->premises, premise);
}

void
plateau_argument_free (PlateauArgument *self)
{
  g_array_unref (self->premises);
  g_free (self->conclusion);
  g_free (self->fault);
  g_free (self);
}

void
plateau_argument_remark (PlateauArgument *self, char *sentence)
{
  plateau_argument_add (self, (PlateauPremise){ PLATEAU_PREMISE_REMARK, .sentence = sentence });
}

/* The rarer inequalities are labelled with their whole sentence. */
static char *
label_arc (const PlateauGraph *graph, PlateauInequality arc)
{
  PlateauItem left = plateau_graph_get_item (graph, arc.before);
  PlateauItem right = plateau_graph_get_item (graph, arc.after);
  PlateauCause cause = plateau_inequality_get_cause (arc);

  if (cause == PLATEAU_CAUSE_TWO_PHASE && graph->kinds[arc.after] != PLATEAU_NODE_DOWNGRADE)
    /* Translators: labels an arrow; %2$s and %3$s are resources such as x */
    return g_strdup_printf (graph->kinds[arc.before] == PLATEAU_NODE_UPGRADE
                            ? _("T%1$u must upgrade %2$s before releasing %3$s")
                            : _("T%1$u must lock %2$s before releasing %3$s"), left.transaction,
                                 left.resource, right.resource);
  if (cause == PLATEAU_CAUSE_CONFLICT && graph->kinds[arc.before] != PLATEAU_NODE_DOWNGRADE)
    /* Translators: labels an arrow; %2$s is a resource such as x */
    return g_strdup_printf (graph->kinds[arc.after] == PLATEAU_NODE_UPGRADE
                            ? _("T%1$u must release %2$s before T%3$u upgrades it")
                            : _("T%1$u must release %2$s before T%3$u locks it"), left.transaction,
                                 left.resource, right.transaction);
  return plateau_describe_inequality (graph, arc);
}

static void
word_order (PlateauPremise *premise, const PlateauGraph *graph)
{
  PlateauItem items[] = { plateau_graph_get_item (graph, premise->from),
                          plateau_graph_get_item (graph, premise->to) };
  g_autofree char *first = plateau_items_to_string (&items[0], 1);
  g_autofree char *second = plateau_items_to_string (&items[1], 1);

  premise->kind = PLATEAU_PREMISE_ORDER;
  /* Translators: labels an arrow; both are operations, such as r1(x) */
  premise->label = g_strdup_printf (_("the schedule has %1$s before %2$s"), first, second);
  /* Translators: %1$s and %3$s are operations, such as r1(x) */
  premise->sentence = g_strdup_printf (
      _("The schedule has %1$s, at time %2$d, before %3$s, at time %4$d."), first,
         plateau_node_get_time (premise->from), second, plateau_node_get_time (premise->to));
}

/* An unlock, the lock that waits for it, and the operation that needs that lock. */
static void
word_deadline (PlateauPremise *premise, const PlateauGraph *graph)
{
  guint holder = plateau_graph_get_item (graph, premise->from).transaction;
  PlateauItem user = plateau_graph_get_item (graph, premise->to);
  gboolean writes = user.kind == PLATEAU_WRITE;

  /* Translators: labels an arrow; %2$s is a resource such as x */
  premise->label = g_strdup_printf (writes ? _("T%1$u must release %2$s before T%3$u writes it")
                                           : _("T%1$u must release %2$s before T%3$u reads it"),
                                                holder, user.resource, user.transaction);
  /* Translators: %2$s is a resource such as x */
  premise->sentence = g_strdup_printf (
      writes ? _("T%1$u must release %2$s before time %4$d, when T%3$u writes it.")
             : _("T%1$u must release %2$s before time %4$d, when T%3$u reads it."), holder,
                  user.resource, user.transaction, plateau_node_get_time (premise->to));
}

/* An operation, the unlock that follows it, and the lock that waits for that. */
static void
word_wait (PlateauPremise *premise, const PlateauGraph *graph)
{
  PlateauItem holder = plateau_graph_get_item (graph, premise->from);
  guint waiter = plateau_graph_get_item (graph, premise->to).transaction;
  gboolean upgrade = graph->kinds[premise->to] == PLATEAU_NODE_UPGRADE;

  /* Translators: labels an arrow; %2$s is a resource such as x */
  premise->label =
      g_strdup_printf (upgrade ? _("T%1$u can upgrade %2$s only once T%3$u is done with it")
                               : _("T%1$u can lock %2$s only once T%3$u is done with it"), waiter,
                                    holder.resource, holder.transaction);
  /* Translators: %2$s is a resource such as x */
  premise->sentence = g_strdup_printf (
      upgrade
      ? _("T%3$u needs %2$s until time %4$d, so T%1$u can upgrade its lock only after that.")
      : _("T%3$u needs %2$s until time %4$d, so T%1$u can lock it only after that."), waiter,
           holder.resource, holder.transaction, plateau_node_get_time (premise->from));
}

/* Takes as many arcs of the cycle, from number @first on, as make one thought. */
static PlateauPremise
take_premise (const PlateauGraph *graph, const PlateauCycle *cycle, int first)
{
  PlateauInequality arc = plateau_cycle_get_arc (cycle, first);
  PlateauPremise premise = { .from = arc.before, .to = arc.after, .n_arcs = 1 };
  PlateauInequality next = plateau_cycle_get_arc (cycle, (first + 1) % cycle->length);
  PlateauCause causes[] = { plateau_inequality_get_cause (arc),
                            first + 1 < cycle->length ? plateau_inequality_get_cause (next)
                                                      : PLATEAU_CAUSE_IMPLIED };

  for (int last = cycle->length; plateau_node_is_time (arc.before) && last > first; last--)
    if (plateau_node_is_time (premise.to = cycle->nodes[last % cycle->length]) &&
        premise.to > arc.before)
      {
        premise.n_arcs = last - first;
        word_order (&premise, graph);
        return premise;
      }

  premise = (PlateauPremise){ .from = arc.before, .to = next.after, .n_arcs = 2 };
  if (causes[0] == PLATEAU_CAUSE_CONFLICT && causes[1] == PLATEAU_CAUSE_LOCK &&
      graph->kinds[arc.before] != PLATEAU_NODE_DOWNGRADE)
    word_deadline (&premise, graph);
  else if (causes[0] == PLATEAU_CAUSE_UNLOCK && causes[1] == PLATEAU_CAUSE_CONFLICT &&
           graph->kinds[arc.after] != PLATEAU_NODE_DOWNGRADE)
    word_wait (&premise, graph);
  else
    premise = (PlateauPremise){ PLATEAU_PREMISE_MUST,
                                0,
                                arc.before,
                                arc.after,
                                1,
                                label_arc (graph, arc),
                                plateau_describe_inequality (graph, arc) };
  return premise;
}

static void
add_chain (PlateauArgument *self, const PlateauGraph *graph, const PlateauCycle *cycle)
{
  int skipped;

  for (int i = 1; i < cycle->length;)
    {
      PlateauPremise premise = take_premise (graph, cycle, i);

      if (premise.n_arcs == 1 && plateau_inequality_get_cause (plateau_cycle_get_arc (cycle, i)) ==
                                     PLATEAU_CAUSE_TWO_PHASE)
        {
          g_autofree char *demand = premise.label;

          /* Translators: labels an arrow; %s is such as "T1 must lock y before releasing x" */
          premise.label = g_strdup_printf (_("two phases: %s"), demand);
        }
      premise.number = self->premises->len + 1;
      plateau_argument_add (self, premise);
      i += premise.n_arcs;
    }

  skipped = (int) self->premises->len - (PLATEAU_MAX_PREMISES - 1);
  if (skipped > 1)
    {
      PlateauPremise gap = {
        PLATEAU_PREMISE_REMARK,
        .sentence =
            g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "The chain goes on for %d more step.",
                                          "The chain goes on for %d more steps.", skipped),
                             skipped)
      };

      for (int i = 0; i < skipped; i++)
        gap.n_arcs += plateau_argument_get (self, 4 + i)->n_arcs;
      g_array_insert_val (g_array_remove_range (self->premises, 4, skipped), 4, gap);
    }
}

static void
add_broken_rule (PlateauArgument *self, const PlateauGraph *graph, PlateauInequality arc)
{
  g_autofree char *rule = plateau_describe_inequality (graph, arc);

  plateau_argument_add (self,
                        (PlateauPremise){ PLATEAU_PREMISE_BROKEN, 0, arc.before, arc.after, 1,
                                          label_arc (graph, arc),
                                          /* Translators: %s is a whole sentence, such as "T1 cannot
                                             release x before it has locked z." */
                                          g_strdup_printf (_("That breaks a rule: %s"), rule) });
}

static void
blame (PlateauArgument *self, guint transaction, PlateauNode from, PlateauNode to, char *fault)
{
  self->guilty[self->n_guilty++] = transaction;
  self->fault_from = from;
  self->fault_to = to;
  self->fault = fault;
}

PlateauArgument *
plateau_argument_new_for_cycle (const PlateauResult *result, const PlateauCycle *cycle)
{
  PlateauArgument *self = plateau_argument_new_empty (NULL);

  add_chain (self, result->graph, cycle);
  add_broken_rule (self, result->graph, plateau_cycle_get_arc (cycle, 0));
  return self;
}

static PlateauArgument *
argue_cycle (const PlateauResult *result, const PlateauCycle *cycle)
{
  PlateauArgument *self = plateau_argument_new_for_cycle (result, cycle);
  PlateauInequality arc = plateau_cycle_get_arc (cycle, 0);
  PlateauItem left = plateau_graph_get_item (result->graph, arc.before);
  PlateauItem right = plateau_graph_get_item (result->graph, arc.after);
  guint t = left.transaction;

  if (plateau_inequality_get_cause (arc) == PLATEAU_CAUSE_HOLD)
    {
      /* Translators: %2$s is a resource such as x */
      self->conclusion = g_strdup_printf (_("T%1$u would have to release %2$s before it ends."),
                                             right.transaction, right.resource);
      blame (self, right.transaction, arc.after, arc.before,
             g_strdup_printf (_("T%u lets go too soon"), right.transaction));
    }
  else if (plateau_inequality_get_cause (arc) == PLATEAU_CAUSE_PRECLAIM)
    {
      /* Translators: %2$s is a resource such as x */
      self->conclusion = g_strdup_printf (_("T%1$u would have to lock %2$s after it has begun."),
                                             t, left.resource);
      blame (self, t, arc.after, arc.before, g_strdup_printf (_("T%u locks too late"), t));
    }
  else
    {
      /* Translators: %2$s and %3$s are resources such as x */
      self->conclusion = g_strdup_printf (
          result->graph->kinds[arc.after] == PLATEAU_NODE_DOWNGRADE
          ? _("T%1$u would have to ask for %2$s after it has downgraded its lock on %3$s.")
          : result->graph->kinds[arc.before] == PLATEAU_NODE_UPGRADE
          ? _("T%1$u would have to upgrade its lock on %2$s after it has released %3$s.")
          : _("T%1$u would have to lock %2$s after it has released %3$s."), t, left.resource,
               right.resource);
      /* Translators: labels the dip in a curve of the locks that a transaction holds */
      blame (self, t, arc.after, arc.before,
             g_strdup_printf (_("T%u releases, then locks again"), t));
    }
  return self;
}

/* The cycle of an overlap goes round two locks and two unlocks. Three operations say it better. */
static PlateauArgument *
argue_overlap (const PlateauResult *result, PlateauInequality arc)
{
  const PlateauGraph *graph = result->graph;
  const int *column = plateau_layout_get_columns (result->layout)->part_of;
  PlateauOverlap times = plateau_find_overlap (graph, arc);
  PlateauItem holder = plateau_schedule_get_item (graph->schedule, times.from);
  PlateauItem other = plateau_schedule_get_item (graph->schedule, times.amid);
  const PlateauUse *use = &graph->uses[times.amid - 1];
  PlateauNode lock = plateau_lock_node (plateau_use_get_cover (use, times.amid));
  PlateauNode unlock = plateau_unlock_node (use->last);
  gboolean writes = other.kind == PLATEAU_WRITE;
  const char *x = holder.resource;
  /* Translators: %3$s is a resource such as x */
  PlateauArgument *self = plateau_argument_new_empty (
      g_strdup_printf (_("T%1$u and T%2$u would have to hold conflicting locks on %3$s at once."),
                          holder.transaction, other.transaction, x));

  plateau_argument_add (
      self,
      (PlateauPremise){
          PLATEAU_PREMISE_HOLDS, 1, plateau_time_node (times.from), plateau_time_node (times.until),
          0,
          /* Translators: labels a stretch of a table; %2$s is a resource such as x */
          g_strdup_printf (
              _("T%1$u needs %2$s all this time"), holder.transaction, x),
              /* Translators: %2$s is a resource such as x */
              g_strdup_printf (_("T%1$u uses %2$s at time %3$d and at time %4$d. It cannot release its lock in between and take it again."),
                  holder.transaction, x, times.from, times.until) });
  plateau_argument_add (
      self,
      (PlateauPremise){
          PLATEAU_PREMISE_MUST, 2, plateau_time_node (times.amid), plateau_time_node (times.amid),
          0,
          /* Translators: labels an operation; %2$s is a resource such as x */
          g_strdup_printf (
              writes      ? _("T%1$u writes %2$s in between")
                          : _("T%1$u reads %2$s in between"), other.transaction, x),
              /* Translators: %2$s is a resource such as x */
              g_strdup_printf (
                  writes
                  ? _("T%1$u writes %2$s in between, at time %3$d, and needs an exclusive lock for that.")
                  : _("T%1$u reads %2$s in between, at time %3$d, and needs a lock for that."),
                       other.transaction, x, times.amid) });
  add_broken_rule (self, graph, arc);

  self->guilty[self->n_guilty++] = holder.transaction;
  blame (self, other.transaction, column[lock] > column[arc.after] ? lock : arc.after,
         column[unlock] < column[arc.before] ? unlock : arc.before,
         /* Translators: labels a stretch of two curves; %s is a resource such as x */
         g_strdup_printf (_("both hold %s"), x));
  return self;
}

static PlateauArgument *
argue_member (const PlateauResult *result)
{
  PlateauArgument *self = plateau_argument_new_empty (plateau_explain (result));
  gboolean by_policy = result->rules.policy == PLATEAU_POLICY_CONSERVATIVE;
  int n = 0;

  for (int time = 1; time <= result->schedule->n_operations; time++)
    {
      PlateauNode lock = plateau_lock_node (time);

      if (result->graph->kinds[lock] != PLATEAU_NODE_NONE &&
          plateau_layout_is_early (result->layout, lock) && ++n <= MAX_EARLY_LOCKS && !by_policy)
        plateau_argument_add (
            self, (PlateauPremise){ PLATEAU_PREMISE_HOLDS, n, lock, plateau_time_node (time), 0,
                                    plateau_describe_early_lock (result, lock, TRUE),
                                    plateau_describe_early_lock (result, lock, FALSE) });
    }

  if (n == 0)
    plateau_argument_remark (
        self,
        g_strdup (_("No lock has to be early: each can wait until right before its operation.")));
  else if (by_policy)
    plateau_argument_remark (self, g_strdup (plateau_option_get_value_meaning (
                                       PLATEAU_OPTION_POLICY, result->rules.policy)));
  else if ((n -= MAX_EARLY_LOCKS) > 0)
    plateau_argument_remark (
        self,
        g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%d more lock is early, and has a star.",
                                      "%d more locks are early, and have stars.", n),
                         n));
  return self;
}

/* A later removal may have broken a second inequality of the cycle, which then runs against the
 * table. */
static gboolean
reads_forward (const PlateauResult *result, const PlateauCycle *cycle)
{
  const int *column = plateau_layout_get_columns (result->layout)->part_of;

  for (int i = 1; i < cycle->length; i++)
    if (column[cycle->nodes[i]] >= column[cycle->nodes[(i + 1) % cycle->length]])
      return FALSE;
  return TRUE;
}

/* A conflict that points back in time: two transactions need one resource at once. Of several, this
 * is the first in which the one that came first would have to let go. */
static gboolean
find_overlap (const PlateauGraph *graph, PlateauInequality *found)
{
  found->before = PLATEAU_NO_NODE;
  for (int time = 1; time <= graph->schedule->n_operations; time++)
    for (PlateauInequality arc = { plateau_unlock_node (time), -1 };
         (arc.after = plateau_matrix_next (graph->arcs, arc.before, arc.after)) >= 0 &&
         arc.after < arc.before;)
      if (plateau_inequality_get_cause (arc) == PLATEAU_CAUSE_CONFLICT)
        {
          gboolean natural = plateau_find_overlap (graph, arc).until == time;

          if (natural || found->before == PLATEAU_NO_NODE)
            *found = arc;
          if (natural)
            return TRUE;
        }
  return found->before != PLATEAU_NO_NODE;
}

static const PlateauCycle *
choose_cycle (const PlateauResult *result)
{
  for (int i = 0; i < result->repair->n_cycles; i++)
    if (reads_forward (result, &result->repair->cycles[i]))
      return &result->repair->cycles[i];
  return &result->repair->cycles[0];
}

static gboolean
breaks_more_than (const PlateauResult *result, PlateauInequality told)
{
  const int *column = plateau_layout_get_columns (result->layout)->part_of;

  for (int i = 0; i < result->repair->n_removed; i++)
    {
      PlateauInequality arc = result->repair->removed[i];

      if (column[arc.before] > column[arc.after] &&
          (arc.before != told.before || arc.after != told.after))
        return TRUE;
    }
  return FALSE;
}

PlateauArgument *
plateau_argument_new (const PlateauResult *result)
{
  PlateauInequality arc;
  PlateauCycle cycle;
  PlateauArgument *self;
  const char *note;

  if (result->member)
    return argue_member (result);

  if (find_overlap (result->graph, &arc))
    {
      self = argue_overlap (result, arc);
      note = plateau_find_mode_note (
          result->graph,
          &(PlateauCycle){ .length = 2, .nodes = (PlateauNode[]){ arc.before, arc.after } });
    }
  else
    {
      cycle = *choose_cycle (result);
      arc = plateau_cycle_get_arc (&cycle, 0);
      self = argue_cycle (result, &cycle);
      note = plateau_find_mode_note (result->graph, &cycle);
    }
  if (note != NULL)
    plateau_argument_remark (self, g_strdup (note));
  if (breaks_more_than (result, arc))
    plateau_argument_remark (
        self, g_strdup (_("The table breaks other rules too, but one clash is enough for a no.")));
  return self;
}

PlateauArgument *
plateau_argument_new_for_check (const PlateauCheck *check,
                                const PlateauItem *items,
                                gboolean member)
{
  int n = check->n_problems;
  PlateauArgument *self = plateau_argument_new_empty (g_strdup (
      n == 0
      ? _("Every operation has its lock, no two locks clash, and each transaction keeps to the rules.")
      : member
      ? _("The operations themselves can be locked legally, so other locks would work.")
      : _("The operations themselves cannot be locked legally, so no other locks would work either.")));

  for (int i = 0; i < MIN (n, PLATEAU_MAX_PREMISES - 2); i++)
    {
      const PlateauProblem *problem = &check->problems[i];
      int other = problem->other >= 0 ? problem->other : problem->index;

      plateau_argument_add (
          self, (PlateauPremise){ PLATEAU_PREMISE_BROKEN, i + 1, other, problem->index, 0,
                                  g_strdup (plateau_problem_kind_get_label (problem->kind)),
                                  plateau_problem_explain (problem, items) });
      if (self->n_guilty == 0 && problem->kind == PLATEAU_PROBLEM_TWO_PHASE &&
          problem->fault != PLATEAU_FAULT_AFTER_END)
        blame (self, items[other].transaction, other, problem->index,
               g_strdup_printf (_("T%u releases, then locks again"), items[other].transaction));
    }
  if ((n -= self->premises->len) > 0)
    plateau_argument_remark (
        self, g_strdup_printf (g_dngettext (GETTEXT_PACKAGE,
                                            "There is %d more mistake, which is circled.",
                                            "There are %d more mistakes, which are circled.", n),
                               n));
  return self;
}
