/* Trace the Timestamps. */

#include "plateau-i18n.h"
#include "plateau-tracing.h"

typedef struct
{
  const PlateauExercise *exercise;
  int n_aborts;
} Wish;

/* Courses differ on the versions of an aborted transaction, so there are none. */
static gboolean
leaves_versions (const PlateauTrace *trace)
{
  for (guint i = 0; i < trace->events->len; i++)
    if (plateau_trace_get_run (trace, plateau_trace_get_event (trace, i)) == PLATEAU_WRITE &&
        plateau_response_find (trace->aborted, plateau_trace_get_event (trace, i)->transaction) >=
            0)
      return TRUE;
  return FALSE;
}

/* The protocol has to matter: the basic one would have run it otherwise. */
static int
judge (const PlateauSchedule *schedule, gpointer data)
{
  const Wish *wish = data;
  PlateauRules rules = wish->exercise->rules;
  g_autoptr (PlateauTrace) trace = plateau_run_schedule (schedule, &rules);
  int n_ignored = plateau_trace_count_receptions (trace, PLATEAU_RECEPTION_IGNORED);
  int cost =
      3 * ABS ((int) trace->aborted->len - wish->n_aborts) + MAX (0, n_ignored - wish->n_aborts);
  g_autoptr (PlateauTrace) basic = NULL;

  if (rules.protocol == PLATEAU_PROTOCOL_TS_MONO)
    return cost;
  if (rules.protocol == PLATEAU_PROTOCOL_TS_MULTI && leaves_versions (trace))
    return PLATEAU_UNFIT;
  rules.protocol = PLATEAU_PROTOCOL_TS_MONO;
  basic = plateau_run_schedule (schedule, &rules);
  return cost + 2 * (basic->aborted->len <= trace->aborted->len);
}

static int
compare_ints (const void *a, const void *b)
{
  return (*(const int *) a > *(const int *) b) - (*(const int *) a < *(const int *) b);
}

/* Every value that a timestamp can have, rising. */
static GArray *
list_values (const PlateauArrivals *arrivals)
{
  GArray *values = plateau_response_new (
      &(int){ plateau_stamps_get_floor (&arrivals->rules, arrivals->transactions[0].number) }, 1);

  for (int i = 0; i < arrivals->n_transactions; i++)
    g_array_append_val (values, arrivals->transactions[i].age);
  g_array_sort (values, compare_ints);
  return values;
}

static int
get_stamp (const PlateauTrace *trace, int arrival, int n_arrived)
{
  g_autofree PlateauStamps *stamps =
      plateau_trace_replay_stamps (trace, plateau_trace_count_before (trace, n_arrived));
  const PlateauArrival *access = &trace->arrivals->arrivals[arrival];

  return access->kind == PLATEAU_READ ? stamps->resources[access->resource].read.value
                                      : stamps->resources[access->resource].newest->write.value;
}

static void
ask_for_stamp (PlateauExercise *self, PlateauPart *part, int arrival, const GArray *ages)
{
  const PlateauItem *item = &g_array_index (self->items, PlateauItem, arrival);
  g_autoptr (GPtrArray) options = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autofree char *name = plateau_items_to_string (item, 1);
  int age =
      self->trace->arrivals->transactions[self->trace->arrivals->arrivals[arrival].transaction].age;
  int before = get_stamp (self->trace, arrival, arrival);
  int after = get_stamp (self->trace, arrival, arrival + 1);
  gboolean runs = self->trace->receptions[arrival] == PLATEAU_RECEPTION_DONE;
  g_autoptr (GArray) values = g_array_copy ((GArray *) ages);
  PlateauBlank *blank;

  /* The rules may give a resource any timestamp to start with. */
  if (plateau_response_find (values, before) < 0)
    g_array_sort (g_array_append_val (values, before), compare_ints);
  for (guint i = 0; i < values->len; i++)
    g_ptr_array_add (options, g_strdup_printf ("%d", plateau_response_get (values, i)));
  blank = plateau_part_add_blank (
      part, g_strdup_printf (item->kind == PLATEAU_READ ? "RTS(%s)" : "WTS(%s)", item->resource),
      (const char **) options->pdata, plateau_response_find (values, after));
  blank->continues = TRUE;
  blank->difficulty = runs && after != age;
  /* Translators: %1$s is such as RTS(x), and %2$s an operation */
  blank->nudge = g_strdup_printf (_("%1$s is %3$d before %2$s, whose timestamp is %4$d."),
                                     blank->label, name, before, age);
  /* Translators: in these three, %1$s is such as RTS(x), and %2$s an operation */
  blank->why = g_strdup_printf (!runs ? _("%2$s does not run, so %1$s stays at %3$d.")
                                      : after == before
                                ? _("%1$s never goes down, so after %2$s it is still %3$d.")
                                : _("%2$s raises %1$s to its own timestamp, %3$d."), blank->label,
                                     name, after);
}

/* A read always runs, so the question is which version it gets. */
static void
ask_for_version (PlateauExercise *self, PlateauPart *part, int arrival)
{
  const PlateauArrivals *arrivals = self->trace->arrivals;
  g_autoptr (GPtrArray) options = g_ptr_array_new_with_free_func (g_free);
  int source = self->trace->sources[arrival];

  g_ptr_array_add (options, g_strdup (_("Initial")));
  g_ptr_array_set_size (options, arrivals->n_transactions + 1);
  for (const PlateauArrival *other = arrivals->arrivals; other < arrivals->arrivals + arrival;
       other++)
    if (other->kind == PLATEAU_WRITE && other->resource == arrivals->arrivals[arrival].resource &&
        options->pdata[other->transaction + 1] == NULL)
      /* Translators: the version that this transaction wrote */
      options->pdata[other->transaction + 1] =
          g_strdup_printf (_("T%u’s"), arrivals->transactions[other->transaction].number);
  g_ptr_array_add (options, g_strdup (_("Already aborted")));
  plateau_pose_arrival (self, part, arrival, (const char **) options->pdata, options->len,
                        source == PLATEAU_NOT_READ ? (int) options->len - 1 : source + 1);
}

static void
pose (PlateauExercise *self)
{
  gboolean has_versions = self->rules.protocol == PLATEAU_PROTOCOL_TS_MULTI;
  PlateauPart *part = plateau_pose (
      self, PLATEAU_FORM_BLANKS,
      g_strdup (
          has_versions
          ? _("Say which version each read gets, and what becomes of each write.")
          : _("Say what becomes of each operation, and give the timestamp of its resource afterwards.")));
  g_autoptr (GArray) values = NULL;

  if (self->rules.protocol == PLATEAU_PROTOCOL_TS_THOMAS)
    plateau_exercise_state (
        self, 0,
        _("A transaction is aborted if it reads what a younger one has written, or writes what a younger one has read. By Thomas’s rule, any other write that is late is skipped."));
  else
    plateau_exercise_state (self, 1u << PLATEAU_OPTION_PROTOCOL, NULL);
  plateau_exercise_state (
      self, 1u << PLATEAU_OPTION_TIMESTAMPS | has_versions << PLATEAU_OPTION_MULTIVERSION,
      has_versions
      ? _("All further operations of an aborted transaction are dropped.")
      : _("An abort leaves the timestamps as they are, and all further operations of that transaction are dropped."));
  plateau_exercise_run (self);
  values = list_values (self->trace->arrivals);
  part->explanation = plateau_trace_sum_up (self->trace);
  if (plateau_response_get (values, 0) == 0 && !has_versions && self->rules.initial == 0)
    plateau_exercise_state (self, 0, _("Every read and write timestamp starts at 0."));

  for (guint i = 0; i < self->items->len; i++)
    {
      PlateauKind kind = g_array_index (self->items, PlateauItem, i).kind;
      const char *options[] = {
        [PLATEAU_RECEPTION_DONE] = _("Runs"), [PLATEAU_RECEPTION_ABORTS] =
                         _("Aborts"), [PLATEAU_RECEPTION_IGNORED] = _("Already aborted"), [PLATEAU_RECEPTION_SKIPPED] =
                                                                   self->rules.protocol ==
                                                                       PLATEAU_PROTOCOL_TS_THOMAS &&
                                                                   kind == PLATEAU_WRITE
                                                               ? _("Skipped") : NULL,
                                           };

      if (has_versions && kind == PLATEAU_READ)
        ask_for_version (self, part, i);
      else if (plateau_kind_is_access (kind))
        plateau_pose_arrival (self, part, i, options, G_N_ELEMENTS (options),
                              self->trace->receptions[i]);
      if (!has_versions && plateau_kind_is_access (kind))
        ask_for_stamp (self, part, i, values);
    }
}

static void
make (PlateauExercise *self, PlateauRandom *random)
{
  static const PlateauProtocolId protocols[] = { PLATEAU_PROTOCOL_TS_MONO,
                                                 PLATEAU_PROTOCOL_TS_THOMAS,
                                                 PLATEAU_PROTOCOL_TS_MULTI };
  Wish wish = { self, plateau_random_below (random, 2) + (self->level == PLATEAU_LEVEL_EXAM) };
  PlateauOutline shape = plateau_draw_outline (self->level, PLATEAU_ENDS_NONE, 0, random);

  self->rules.protocol =
      protocols[plateau_random_below (random, MIN (self->level + 1, G_N_ELEMENTS (protocols)))];
  wish.n_aborts = MAX (wish.n_aborts, self->rules.protocol == PLATEAU_PROTOCOL_TS_MONO);
  plateau_exercise_take_schedule (
      self, plateau_search_schedule (&shape, self->rules.timestamps != PLATEAU_TIMESTAMPS_ID, 600,
                                     judge, &wish, random));
  pose (self);
}

static gboolean
adopt (PlateauExercise *self, const GArray *written, PlateauRandom *random, GError **error)
{
  if (!plateau_exercise_check_transactions (self, error))
    return FALSE;
  if (self->rules.protocol == PLATEAU_PROTOCOL_TS_COMMIT_BIT)
    {
      g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                           _("This kind of exercise has no commit bits."));
      return FALSE;
    }
  if (self->rules.protocol != PLATEAU_PROTOCOL_TS_THOMAS &&
      self->rules.protocol != PLATEAU_PROTOCOL_TS_MULTI)
    self->rules.protocol = PLATEAU_PROTOCOL_TS_MONO;
  pose (self);
  return TRUE;
}

const PlateauExerciseType plateau_timestamps_exercise = {
  "timestamps",
  N_ ("Trace the Timestamps"),
  { { 9, "timestamp-traces", N_ ("Timestamp Traces"), "timestamps" } },
  1u << PLATEAU_OPTION_TIMESTAMPS | 1u << PLATEAU_OPTION_MULTIVERSION,
  make,
  adopt,
  .has_ages = TRUE,
  .own_options = PLATEAU_STAMP_OPTIONS | 1u << PLATEAU_OPTION_PROTOCOL,
};
