/* Validate: say for each transaction whether it passes, and if not, because of whom. */

#include "plateau-i18n.h"
#include "plateau-tracing.h"

typedef struct
{
  const PlateauExercise *exercise;
  gboolean has_phases; /* it reads, is validated, and then writes */
  int n_failures;
} Wish;

/* With phases, each transaction is validated before its first write, or else before its commit.
 * @n_late: (out): the reads that follow a validation */
static GArray *
list_items (const Wish *wish, const PlateauSchedule *schedule, int *n_late)
{
  GArray *items = g_array_new (FALSE, FALSE, sizeof (PlateauItem));
  guint validated = 0;

  *n_late = 0;
  for (int time = 1; time <= schedule->n_operations; time++)
    {
      PlateauItem item = plateau_schedule_get_item (schedule, time);
      guint bit = 1u << item.transaction;

      *n_late += item.kind == PLATEAU_READ && validated & bit;
      if (wish->has_phases && item.kind != PLATEAU_READ && !(validated & bit))
        {
          g_array_append_vals (items, &(PlateauItem){ PLATEAU_VALIDATE, item.transaction }, 1);
          validated |= bit;
        }
      g_array_append_val (items, item);
    }
  return items;
}

/* Each transaction has a conflict, so those that pass are no idle ones. */
static int
judge (const PlateauSchedule *schedule, gpointer data)
{
  const Wish *wish = data;
  int n_late;
  g_autoptr (GArray) items = list_items (wish, schedule, &n_late);
  g_autoptr (PlateauTrace) trace = NULL;
  int n_alone = 0;

  if (n_late > 0)
    return PLATEAU_UNFIT + n_late;
  trace = plateau_run_items (items, &wish->exercise->rules);
  for (int i = 0; i < schedule->n_transactions; i++)
    n_alone += schedule->transactions[i].last - schedule->transactions[i].first < 3;
  return 3 * ABS ((int) trace->aborted->len - wish->n_failures) + (n_alone > 1);
}

/* A validation tests one other transaction at a time, so a run of just the two tells whether this
 * one is in the way. One that has failed before is in nobody's. */
static gboolean
is_in_the_way (const PlateauExercise *self, int arrival, int other)
{
  const PlateauArrivals *arrivals = self->trace->arrivals;
  g_autoptr (GArray) items = g_array_new (FALSE, FALSE, sizeof (PlateauItem));
  g_autoptr (PlateauTrace) pair = NULL;
  int place = 0;

  for (int i = 0; i < arrivals->n_arrivals; i++)
    {
      int transaction = arrivals->arrivals[i].transaction;

      if (transaction == other && i < arrival &&
          self->trace->receptions[i] == PLATEAU_RECEPTION_ABORTS)
        return FALSE;
      place = i == arrival ? (int) items->len : place;
      if (transaction == other || transaction == arrivals->arrivals[arrival].transaction)
        g_array_append_val (items, g_array_index (self->items, PlateauItem, i));
    }
  pair = plateau_run_items (items, &self->rules);
  return pair->receptions[place] == PLATEAU_RECEPTION_ABORTS;
}

static char *
nudge (const PlateauTrace *trace, int arrival)
{
  g_autoptr (PlateauLedger) ledger =
      plateau_ledger_new (trace, plateau_trace_count_before (trace, arrival));
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < ledger->rows->len; i++)
    {
      g_autofree char *row = plateau_ledger_describe (ledger, i);

      g_string_append_printf (text, "%s%s", i > 0 ? " " : "", row);
    }
  return g_string_free (text, FALSE);
}

static void
ask (PlateauExercise *self, PlateauPart *part, int arrival)
{
  const PlateauTrace *trace = self->trace;
  int own = trace->arrivals->arrivals[arrival].transaction;
  g_autoptr (GPtrArray) options = g_ptr_array_new_with_free_func (g_free);
  int right = 0;
  PlateauBlank *blank;

  g_ptr_array_add (options, g_strdup (_("Passes")));
  for (int i = 0; i < trace->arrivals->n_transactions; i++)
    /* Translators: a validation fails because of this transaction */
    g_ptr_array_add (options, i != own
                     ? g_strdup_printf (_("Fails on T%u"), plateau_trace_get_number (trace, i))
                     : NULL);
  if (trace->receptions[arrival] == PLATEAU_RECEPTION_ABORTS)
    right =
        1 +
        plateau_trace_get_other (
            trace, plateau_trace_get_event (trace, plateau_trace_count_before (trace, arrival)), 0);

  blank = plateau_pose_arrival (self, part, arrival, (const char **) options->pdata, options->len,
                                right);
  g_free (blank->nudge);
  blank->nudge = nudge (trace, arrival);
  for (int i = 0; right != 0 && i < trace->arrivals->n_transactions; i++)
    if (i != own && is_in_the_way (self, arrival, i))
      blank->accepted |= 1u << (i + (i < own));
}

static void
pose (PlateauExercise *self, gboolean has_phases)
{
  PlateauPart *part;

  plateau_exercise_run (self);

  part = plateau_pose (
      self, PLATEAU_FORM_BLANKS,
      g_strdup (
          _("Does each transaction pass its validation? If not, name one that it fails on.")));
  part->items = g_array_copy (self->items);
  part->shows_lanes = self->hides_items = TRUE;
  part->explanation = plateau_trace_sum_up (self->trace);
  for (guint i = 0; i < self->items->len; i++)
    if (g_array_index (self->items, PlateauItem, i).kind ==
        (has_phases ? PLATEAU_VALIDATE : PLATEAU_COMMIT))
      ask (self, part, i);
}

static void
make (PlateauExercise *self, PlateauRandom *random)
{
  gboolean is_forward = self->level >= PLATEAU_LEVEL_HARD && plateau_random_below (random, 3) == 0;
  Wish wish = { self, !is_forward && self->level > PLATEAU_LEVEL_EASY };
  PlateauOutline shape = plateau_draw_outline (self->level, PLATEAU_ENDS_COMMITS, 0, random);
  g_autoptr (PlateauSchedule) schedule = NULL;
  g_autoptr (GArray) items = NULL;

  wish.n_failures = plateau_random_between (random, (shape.n_transactions - 1) / 2,
                                            shape.n_transactions / 2 + (shape.n_transactions == 3));
  self->rules.protocol = is_forward ? PLATEAU_PROTOCOL_OCC_FORWARD : PLATEAU_PROTOCOL_OCC_BACKWARD;
  schedule = plateau_search_schedule (&shape, TRUE, 1200, judge, &wish, random);
  items = list_items (&wish, schedule, &(int){ 0 });
  plateau_exercise_set_items (self, items);
  plateau_exercise_state (
      self, !wish.has_phases << PLATEAU_OPTION_PROTOCOL,
      !wish.has_phases
      ? _("Each is validated at its commit.")
      : _("A transaction reads, is validated at its v, and then writes. It fails on one that has passed before it, if that one writes what it read and had not committed when it began; or if both write one resource, and that one has still not committed."));
  pose (self, wish.has_phases);
}

static gboolean
vary (PlateauExercise *self, const PlateauExercise *original, const GArray *items)
{
  plateau_exercise_set_items (self, items);
  pose (self, (int) items->len > self->result->schedule->n_operations);
  return TRUE;
}

const PlateauExerciseType plateau_validation_exercise = {
  "validation", N_ ("Validate"), { { 13, "validation", N_ ("Validation"), "validation" } }, 0,
  make,         .vary = vary,
};
