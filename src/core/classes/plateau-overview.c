#include "plateau-overview.h"

#include "locking/plateau-decide.h"
#include "plateau-class-private.h"
#include "plateau-i18n.h"
#include "plateau-relation.h"

#define MAX_NAMED 8
#define MAX_TOLD 5
#define LONGEST_LIST 200 /* bytes */

static const char *const ids[PLATEAU_N_OVERVIEW_CLASSES + 1] = { "csr", "ts-mono", "recoverable" };

gboolean
plateau_overview_covers (const PlateauClass *class)
{
  return g_strv_contains (ids, class->id);
}

PlateauOverview *
plateau_overview_new (const PlateauSchedule *schedule,
                      const PlateauRules *rules,
                      PlateauProgress *progress)
{

  g_autoptr (PlateauOverview) self = g_new0 (PlateauOverview, 1);
  PlateauRules own = *rules;

  for (int policy = 0; policy < plateau_option_get_n_values (PLATEAU_OPTION_POLICY); policy++)
    {
      own.policy = policy;
      self->members[policy] = plateau_decide (schedule, &own);
    }
  for (int i = 0; i < PLATEAU_N_OVERVIEW_CLASSES; i++)
    {
      const PlateauClass *class = plateau_class_find (ids[i]);

      self->evidence[i] = plateau_class_explain_question (
          class, &(PlateauQuestion){ schedule, rules, class->variant, progress, .is_brief = TRUE });
      if (self->evidence[i] == NULL)
        return NULL;
    }
  return g_steal_pointer (&self);
}

void
plateau_overview_free (PlateauOverview *self)
{
  for (int i = 0; i < PLATEAU_N_OVERVIEW_CLASSES; i++)
    g_clear_pointer (&self->evidence[i], plateau_evidence_unref);
  g_free (self);
}

const PlateauEvidence *
plateau_overview_find (const PlateauOverview *self, const PlateauClass *class)
{
  for (int i = 0; i < PLATEAU_N_OVERVIEW_CLASSES; i++)
    if (self->evidence[i]->class == class)
      return self->evidence[i];
  return NULL;
}

/* Where every transaction aborts, the one order is empty. */
static gboolean
has_order (const PlateauEvidence *evidence)
{
  return evidence->orders != NULL && evidence->orders->len > 0 &&
         ((GArray *) evidence->orders->pdata[0])->len > 0;
}

char *
plateau_evidence_sum_up (const PlateauEvidence *evidence)
{
  g_autoptr (GArray) killed = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree char *names = NULL;

  if (has_order (evidence))
    {
      names = plateau_join_transactions (evidence->schedule, evidence->orders->pdata[0], " ",
                                         MAX_NAMED);
      /* Translators: %s is one of several serial orders, such as “T2 T1” */
      return evidence->orders->len > 1 ? g_strdup_printf (_("e.g. %s"), names)
                                       : g_steal_pointer (&names);
    }

  for (int i = 0; evidence->steps != NULL && i < evidence->schedule->n_operations; i++)
    if (evidence->steps[i].outcome == PLATEAU_FATE_KILLED)
      g_array_append_vals (killed, &evidence->schedule->operations[i].transaction, 1);
  if (killed->len == 0)
    return NULL;
  names = plateau_join_transactions (evidence->schedule, killed, " ", MAX_NAMED);
  /* Translators: %s is a list of transactions, such as “T1 T3” */
  return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%s killed", "%s killed", killed->len),
                          names);
}

static void
tell (PlateauArgument *self, PlateauPremiseKind kind, int from, int to, char *label, char *sentence)
{
  plateau_argument_add (self,
                        (PlateauPremise){ kind, self->premises->len + 1, plateau_time_node (from),
                                          plateau_time_node (to), 0, label, sentence });
}

static void
count_untold (PlateauArgument *self, const PlateauSection *section)
{
  int n = (int) section->rows->len + section->n_omitted - MAX_TOLD;

  if (n > 0)
    plateau_argument_remark (
        self, g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "There is %d more of the kind.",
                                            "There are %d more of the kind.", n),
                               n));
}

static void
tell_conflict (PlateauArgument *self, const PlateauSchedule *schedule, const int *times)
{
  PlateauItem items[] = { plateau_schedule_get_item (schedule, times[0]),
                          plateau_schedule_get_item (schedule, times[1]) };
  g_autofree char *first = plateau_items_to_string (&items[0], 1);
  g_autofree char *second = plateau_items_to_string (&items[1], 1);

  /* Translators: %3$s and %5$s are operations, such as r1(x) */
  tell (self, PLATEAU_PREMISE_MUST, times[0], times[1], NULL,
        g_strdup_printf (
            _("T%1$u must go before T%2$u: %3$s at time %4$d conflicts with %5$s at time %6$d."),
               items[0].transaction, items[1].transaction, first, times[0], second, times[1]));
}

/* As many as three lines hold. */
static void
tell_orders (PlateauArgument *self, const PlateauEvidence *evidence)
{
  g_autoptr (GString) list = g_string_new (NULL);
  g_autofree char *count = g_strdup_printf ("%" G_GINT64_FORMAT, evidence->order_count);
  guint n = 0;

  for (; n < evidence->orders->len && list->len < LONGEST_LIST; n++)
    {
      g_autofree char *order = plateau_join_transactions (
          evidence->schedule, evidence->orders->pdata[n], "\u00a0", 2 * MAX_NAMED);

      g_string_append_printf (list, "%s%s", n > 0 ? "; " : "", order);
    }
  plateau_argument_remark (
      self, evidence->order_count == PLATEAU_UNCOUNTED
      /* Translators: %s is a list of orders, such as “T1 T2; T2 T1” */
      ? g_strdup_printf (_("Any order in which all arcs lead forward will do, such as %s."),
                            list->str)
      : g_strdup_printf (
            n == evidence->order_count
            /* Translators: %1$s is a number above 1, and %2$s a list such as “T1 T2; T2 T1” */
            ? _("All arcs lead forward in %1$s orders: %2$s.")
            /* Translators: %1$s is a number above 1, and %2$s a list such as “T1 T2; T2 T1” */
            : _("All arcs lead forward in %1$s orders. The first are %2$s."), count, list->str));
}

static void
argue_conflicts (PlateauArgument *self, const PlateauEvidence *evidence)
{
  const PlateauSection *cycle = plateau_evidence_find_section (evidence, "cycle");

  for (guint i = 0; cycle != NULL && i < MIN (cycle->rows->len, MAX_TOLD); i++)
    tell_conflict (self, evidence->schedule, plateau_section_get_row (cycle, i)->times);
  if (cycle != NULL)
    {
      count_untold (self, cycle);
      plateau_argument_remark (self, g_strdup (_("No serial order can do all of that.")));
    }
  else if (evidence->orders->len > 1)
    tell_orders (self, evidence);
  else if (has_order (evidence))
    plateau_argument_remark (self,
                             g_strdup (_("It is the only order in which all arcs lead forward.")));
}

static void
argue_timestamps (PlateauArgument *self, const PlateauEvidence *evidence)
{
  const PlateauSection *killed = plateau_evidence_find_section (evidence, "killed");
  const PlateauSection *trace = plateau_evidence_find_section (evidence, "trace");

  for (guint i = 0; killed != NULL && i < MIN (killed->rows->len, MAX_TOLD); i++)
    {
      const PlateauRow *row = plateau_section_get_row (killed, i);
      GStrv cells = plateau_section_get_row (trace, row->times[0] - 1)->cells;

      tell (self, PLATEAU_PREMISE_BROKEN, row->times[row->times[1] != 0], row->times[0],
            g_strdup (cells[g_strv_length (cells) - 1]), g_strdup (row->cells[0]));
    }
  if (killed != NULL)
    count_untold (self, killed);
  plateau_argument_remark (
      self,
      g_strdup (
          _("RTS and WTS are the timestamps of a resource’s youngest reader and writer so far.")));
}

/* Each row has a write, the read that sees it, and then the ends. */
static void
argue_recovery (PlateauArgument *self, const PlateauEvidence *evidence)
{
  const PlateauSchedule *schedule = evidence->schedule;
  gboolean member = evidence->answer == PLATEAU_ANSWER_YES;
  const PlateauSection *pairs =
      plateau_evidence_find_section (evidence, member ? "pairs" : "offences");

  for (guint i = 0; pairs != NULL && i < MIN (pairs->rows->len, member ? MAX_TOLD : 1); i++)
    {
      const int *times = plateau_section_get_row (pairs, i)->times;
      const PlateauTransaction *writer =
          &schedule->transactions[schedule->operations[times[0] - 1].transaction];
      const PlateauTransaction *reader =
          &schedule->transactions[schedule->operations[times[1] - 1].transaction];
      const char *x = plateau_schedule_get_item (schedule, times[0]).resource;
      gboolean running =
          plateau_schedule_is_running (schedule, reader - schedule->transactions, &evidence->rules);

      tell (self, PLATEAU_PREMISE_ORDER, times[0], times[1],
            /* Translators: labels an arrow; %2$s is a resource such as x */
            g_strdup_printf (
                _("T%1$u reads %2$s from T%3$u"), reader->number, x, writer->number),
                g_strdup_printf (
                    !member
                    /* Translators: %2$s is a resource such as x */
                    ? _("T%1$u reads %2$s from T%3$u, so it may commit only after T%3$u has.")
                    : reader->aborted || running
                    /* Translators: %2$s is a resource such as x */
                    ? _("T%1$u reads %2$s from T%3$u, but does not commit.")
                    /* Translators: %2$s is a resource such as x */
                    : _("T%1$u reads %2$s from T%3$u, and commits after T%3$u does."),
                         reader->number, x, writer->number));
      if (!member)
        tell (
            self, PLATEAU_PREMISE_BROKEN, writer->last, reader->last,
            /* Translators: labels an arrow */
            g_strdup_printf (
                _("T%1$u must commit before T%2$u does"), writer->number, reader->number),
                g_strdup_printf (
                    !reader->committed
                    ? _("T%1$u has no commit, so it counts as committing at time %2$d, when T%3$u has not.")
                    : writer->aborted
                    ? _("T%1$u commits at time %2$d, although T%3$u aborts.")
                    : _("T%1$u commits at time %2$d, when T%3$u has not."), reader->number,
                         reader->last, writer->number));
    }
  if (pairs != NULL && member)
    count_untold (self, pairs);
}

PlateauArgument *
plateau_argument_new_for_evidence (const PlateauEvidence *evidence)
{
  PlateauArgument *self = plateau_argument_new_empty (g_strdup (evidence->reason));

  (evidence->graph != NULL   ? argue_conflicts
   : evidence->steps != NULL ? argue_timestamps
                             : argue_recovery) (self, evidence);
  for (guint i = 0; i < evidence->conventions->len; i++)
    {
      const PlateauConvention *convention =
          &g_array_index (evidence->conventions, PlateauConvention, i);

      if (convention->decisive || convention->option != PLATEAU_OPTION_UNFINISHED)
        plateau_argument_remark (self, g_strdup (convention->sentence));
    }
  return self;
}
