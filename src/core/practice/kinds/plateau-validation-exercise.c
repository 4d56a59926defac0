/* Validate: say for each transaction whether it passes, and if not, because of whom. */

#include "locking/plateau-describe.h"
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
name_set (const GArray *items, guint transaction, PlateauKind kind)
{
  GString *names = g_string_new ("{");

  for (guint i = 0; i < items->len; i++)
    if (g_array_index (items, PlateauItem, i).transaction == transaction &&
        g_array_index (items, PlateauItem, i).kind == kind)
      g_string_append_printf (names, "%s%s", names->len > 1 ? ", " : "",
                              g_array_index (items, PlateauItem, i).resource);
  return g_string_free (g_string_append_c (names, '}'), FALSE);
}

/* Its own sets, and those of the others that it is held against. */
static char *
tell_sets (const PlateauExercise *self, int arrival)
{
  const PlateauTrace *trace = self->trace;
  const PlateauArrival *arrivals = trace->arrivals->arrivals;
  const PlateauArriver *own = &trace->arrivals->transactions[arrivals[arrival].transaction];
  gboolean is_forward = self->rules.protocol == PLATEAU_PROTOCOL_OCC_FORWARD;
  g_autofree char *reads = name_set (self->items, own->number, PLATEAU_READ);
  g_autofree char *writes = name_set (self->items, own->number, PLATEAU_WRITE);
  g_autoptr (GArray) before = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (PlateauItem)),
                                                   self->items->data, arrival);
  GString *text = g_string_new (NULL);
  int n_others = 0;

  /* Translators: %2$s and %3$s are sets, such as {x, y} */
  g_string_printf (text, _("T%1$u reads %2$s and writes %3$s."), own->number, reads, writes);
  for (int i = 0; i < trace->arrivals->n_arrivals; i++)
    {
      const PlateauArriver *other = &trace->arrivals->transactions[arrivals[i].transaction];
      int end = self->result->schedule->transactions[arrivals[i].transaction].last;
      g_autofree char *set = NULL;

      if (arrivals[i].kind != arrivals[arrival].kind ||
          (is_forward
               ? i <= arrival || other->first > arrival
               : i >= arrival || trace->receptions[i] != PLATEAU_RECEPTION_DONE ||
                     end <
                         self->result->schedule->transactions[arrivals[arrival].transaction].first))
        continue;
      set = name_set (is_forward ? before : self->items, other->number,
                      is_forward ? PLATEAU_READ : PLATEAU_WRITE);
      /* Translators: in both, %2$s is a set, such as {x, y} */
      plateau_add_sentence (
          text,
          g_strdup_printf (is_forward ? _("T%1$u is running, and has read %2$s.")
                                      : _("T%1$u has passed, overlaps with it, and writes %2$s."),
                                           other->number, set));
      n_others++;
    }
  if (n_others == 0)
    plateau_add_sentence (text,
                          g_strdup (is_forward ? _("No other is running.")
                                               : _("None that has passed overlaps with it.")));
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
  blank->nudge = tell_sets (self, arrival);
  if (right == 0)
    {
      g_autofree char *passes = blank->why;

      blank->why = g_strjoin (" ", blank->nudge, passes, NULL);
    }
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
  /* A fifth resource would be named v, like a validation. */
  shape.n_resources = MIN (shape.n_resources, 4);
  self->rules.protocol = is_forward ? PLATEAU_PROTOCOL_OCC_FORWARD : PLATEAU_PROTOCOL_OCC_BACKWARD;
  schedule = plateau_search_schedule (&shape, TRUE, 1200, judge, &wish, random);
  items = list_items (&wish, schedule, &(int){ 0 });
  plateau_exercise_set_items (self, items);
  plateau_exercise_state (
      self, !wish.has_phases << PLATEAU_OPTION_PROTOCOL,
      !wish.has_phases
      ? _("Each is validated at its commit.")
      : _("Each transaction reads, is validated at its v, and then writes. T fails on a U that has passed, if U writes what T read and had not committed when T began; or if T and U write one resource, and U has not committed yet."));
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
