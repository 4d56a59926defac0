/* View Serializability: reads-from, final writes, and then an order or a cycle. */

#include "classes/plateau-evidence.h"
#include "classes/plateau-sources.h"
#include "plateau-i18n.h"
#include "practice/plateau-posing.h"

#define MAX_OPERATIONS 20

/* Times of writes, or 0 for the initial value. */
typedef struct
{
  const PlateauSchedule *schedule;
  int sources[MAX_OPERATIONS + 1];
  int finals[MAX_OPERATIONS];
} View;

static View
find_view (const PlateauSchedule *schedule)
{
  View view = { schedule };

  plateau_find_sources (&(PlateauQuestion){ schedule, &(PlateauRules){ 0 } },
                        PLATEAU_SOURCES_COUNTED, view.sources, view.finals);
  return view;
}

static int
get_doer (const View *view, int time)
{
  return time > 0 ? view->schedule->operations[time - 1].transaction : -1;
}

typedef enum
{
  FORCE_NONE,
  FORCE_SOURCE, /* the later reads from the earlier */
  FORCE_UNSEEN, /* the earlier reads what the later is sure to overwrite */
  FORCE_FINAL,
} Force;

/* Whether the operation at @s has to come before that at @t, whatever else is chosen. */
static Force
find_force (const View *view, int s, int t)
{
  const PlateauOperation *a = &view->schedule->operations[s - 1];
  const PlateauOperation *b = &view->schedule->operations[t - 1];

  if (s >= t || !plateau_operations_conflict (a, b))
    return FORCE_NONE;
  if (b->kind == PLATEAU_READ)
    return view->sources[t] == s ? FORCE_SOURCE : FORCE_NONE;
  if (a->kind == PLATEAU_WRITE)
    return view->finals[a->resource] == t ? FORCE_FINAL : FORCE_NONE;
  return view->sources[s] == 0 || (view->finals[a->resource] == t &&
                                   get_doer (view, view->sources[s]) != b->transaction)
             ? FORCE_UNSEEN
             : FORCE_NONE;
}

static gboolean
has_forced_cycle (const View *view)
{
  guint later[MAX_OPERATIONS] = { 0 };
  int n = view->schedule->n_transactions;

  for (int t = 1; t <= view->schedule->n_operations; t++)
    for (int s = 1; s < t; s++)
      later[get_doer (view, s)] |= (find_force (view, s, t) != FORCE_NONE) << get_doer (view, t);
  for (int via = 0; via < n; via++)
    for (int i = 0; i < n; i++)
      later[i] |= later[i] >> via & 1 ? later[via] : 0;
  for (int i = 0; i < n; i++)
    if (later[i] >> i & 1)
      return TRUE;
  return FALSE;
}

static gboolean
belongs (const char *id, const PlateauSchedule *schedule)
{
  return plateau_class_decide (plateau_class_find (id), schedule, &(PlateauRules){ 0 }, NULL) ==
         PLATEAU_ANSWER_YES;
}

typedef struct
{
  gboolean member;
  gboolean is_blind; /* its conflict graph has a cycle all the same */
} Wish;

/* A no has to be one that a cycle proves, and some read has to see a write. */
static int
judge (const PlateauSchedule *schedule, gpointer data)
{
  const Wish *wish = data;
  View view = find_view (schedule);
  gboolean is_plain = belongs ("csr", schedule);
  gboolean member = is_plain || (!has_forced_cycle (&view) && belongs ("vsr", schedule));
  int n_seen = 0;

  for (int time = 1; time <= schedule->n_operations; time++)
    n_seen += schedule->operations[time - 1].kind == PLATEAU_READ && view.sources[time] != 0;
  if (plateau_count_flaws (schedule, FALSE) > 0 || (!member && !has_forced_cycle (&view)))
    return PLATEAU_UNFIT;
  return 4 * (member != wish->member) + 2 * (wish->is_blind && is_plain) +
         (n_seen < 1 + schedule->n_operations / 10);
}

static char *
tell_force (const PlateauExercise *self, const View *view, int s, int t)
{
  Force force = find_force (view, s, t);

  /* Translators: in these three, %3$s is a resource */
  return g_strdup_printf (
      force == FORCE_SOURCE ? _("T%1$u has to come before T%2$u, which reads %3$s from it.")
                            : force == FORCE_FINAL
      ? _("T%1$u writes %3$s too, so it has to come before T%2$u, whose write is final.")
      : _("T%1$u has to come before T%2$u, or its read of %3$s would see another value."),
           plateau_exercise_get_number (self, get_doer (view, s)),
           plateau_exercise_get_number (self, get_doer (view, t)),
           plateau_schedule_get_item (view->schedule, s).resource);
}

static char *
deny (const PlateauExercise *self, int from, int to)
{
  return g_strdup_printf (_("No read and no final write by itself puts T%1$u before T%2$u."),
                             plateau_exercise_get_number (self, from),
                             plateau_exercise_get_number (self, to));
}

static char *
name_source (const PlateauExercise *self, int time)
{
  return time != 0 ? plateau_exercise_name_operation (self, time)
                   : g_strdup (_("the initial value"));
}

/* Runs the transactions one by one, and tells of the first thing that is not as in the schedule. */
static PlateauFeedback *
mark_order (const PlateauExercise *self, const PlateauPart *part, const GArray *response)
{
  const PlateauSchedule *schedule = self->result->schedule;
  View view = find_view (schedule);
  int latest[MAX_OPERATIONS] = { 0 };

  for (guint i = 0; i < response->len; i++)
    for (int time = 1; time <= schedule->n_operations; time++)
      {
        const PlateauOperation *operation = &schedule->operations[time - 1];
        int *seen = &latest[operation->resource];
        gboolean reads = operation->kind == PLATEAU_READ;
        g_autofree char *name = NULL;
        g_autofree char *got = NULL;
        g_autofree char *wanted = NULL;

        if (operation->transaction != plateau_response_get (response, i))
          continue;
        if (reads ? *seen == view.sources[time] : *seen != view.finals[operation->resource])
          {
            *seen = reads ? *seen : time;
            continue;
          }
        name = plateau_exercise_name_operation (self, time);
        got = name_source (self, *seen);
        wanted = name_source (self, view.sources[time]);
        return plateau_feedback_point_at (plateau_feedback_new (
            PLATEAU_FEEDBACK_WRONG,
            /* Translators: %1$s is a read; each of the others is a write, or “the initial value” */
            reads
            ? g_strdup_printf (
                  _("In this order, %1$s would see %2$s. In the schedule it sees %3$s."), name,
                     got, wanted)
                  /* Translators: both are writes, such as w1(x) */
                  : g_strdup_printf (_("In this order, %1$s would overwrite %2$s, which is a final write of the schedule."),
                        name, got)),
            operation->transaction, -1);
      }
  return NULL;
}

static void
ask_for_view (PlateauExercise *self, PlateauPart *part, const View *view)
{
  const PlateauSchedule *schedule = view->schedule;
  g_auto (GStrv) names = plateau_exercise_name_transactions (self, _("Initial"));

  for (int time = 1; time <= schedule->n_operations; time++)
    if (schedule->operations[time - 1].kind == PLATEAU_READ)
      {
        PlateauBlank *blank =
            plateau_part_add_item_blank (part, self->items, time - 1, (const char **) names,
                                         get_doer (view, view->sources[time]) + 1);
        g_autofree char *source = name_source (self, view->sources[time]);

        /* Translators: %1$s is a resource */
        blank->nudge = g_strdup_printf (
            _("Go back from time %2$d to the nearest write of %1$s, if there is one."),
               blank->item.resource, time);
        /* Translators: %1$s is a read, and %2$s a write or “the initial value” */
        blank->why = g_strdup_printf (
            _("%1$s at time %3$d sees %2$s, since no write of %4$s comes between."), blank->label,
               source, time, blank->item.resource);
        blank->difficulty = view->sources[time] != 0 ? time - view->sources[time] : 0;
      }
  for (int i = 0; i < schedule->n_resources; i++)
    if (view->finals[i] != 0)
      {
        /* Translators: %s is a resource */
        PlateauBlank *blank = plateau_part_add_blank (
            part, g_strdup_printf (_("Final write of %s"), schedule->resources[i]),
                                   (const char **) names + 1, get_doer (view, view->finals[i]));
        g_autofree char *name = name_source (self, view->finals[i]);

        /* Translators: %s is a resource */
        blank->nudge = g_strdup_printf (_("Go back from the end to the nearest write of %s."),
                                           schedule->resources[i]);
        /* Translators: %1$s is a write, and %3$s its resource */
        blank->why = g_strdup_printf (_("%1$s at time %2$d is the last write of %3$s."), name,
                                         view->finals[i], schedule->resources[i]);
        blank->item.resource = schedule->resources[i];
      }
}

/* The demands alone allow orders that are not equivalent. */
static void
settle_order (PlateauExercise *self, PlateauPart *part)
{
  g_autoptr (PlateauEvidence) evidence = plateau_class_explain (
      plateau_class_find ("vsr"), self->result->schedule, &self->rules, NULL);
  g_autofree char *names = plateau_exercise_join (self, evidence->orders->pdata[0], " ");

  g_array_unref (part->solution);
  part->solution = g_array_copy (evidence->orders->pdata[0]);
  part->mark = mark_order;
  g_free (part->explanation);
  /* Translators: %s is an order, such as “T2 T1” */
  part->explanation = g_strdup_printf (
      _("In the order %s, every read sees the same write, and the same writes are final."), names);
  plateau_exercise_answer_transactions (self, "order", part->solution);
}

static void
pose (PlateauExercise *self)
{
  PlateauPart *part;
  View view = find_view (self->result->schedule);

  part =
      plateau_pose (self, PLATEAU_FORM_BLANKS,
                    g_strdup (_("Whose write does each read see, and which writes are final?")));
  part->explanation = g_strdup (_("A view-equivalent order has to keep all of these."));
  part->deny = deny;
  ask_for_view (self, part, &view);
  for (int t = 1; t <= view.schedule->n_operations; t++)
    for (int s = 1; s < t; s++)
      if (find_force (&view, s, t) != FORCE_NONE)
        plateau_part_add_demand (part, (PlateauDemand){ get_doer (&view, s), get_doer (&view, t),
                                                        .why = tell_force (self, &view, s, t) });

  plateau_pose_verdict (self, part,
                        g_strdup (_("Is the schedule view serializable?")),
                                  _("The schedule is view serializable."),
                                     _("The schedule is not view serializable."));
  plateau_exercise_recap (self, NULL);
  part = self->parts->pdata[2];
  if (part->form == PLATEAU_FORM_ORDER)
    settle_order (self, part);
  else
    part->given = g_strdup (_("Each transaction of the cycle has to come before the next, because of one read or one final write."));
  for (guint i = 0; i < self->parts->len; i++)
    ((PlateauPart *) self->parts->pdata[i])->items = g_array_copy (self->items);
}

static void
make (PlateauExercise *self, PlateauRandom *random)
{
  Wish wish = { plateau_random_below (random, 2), self->level > PLATEAU_LEVEL_EASY };
  PlateauOutline shape = plateau_draw_outline (self->level, PLATEAU_ENDS_NONE, 0, random);

  shape.n_transactions = MAX (shape.n_transactions, 3);
  shape.n_accesses = MAX (shape.n_accesses, 5);
  plateau_exercise_take_schedule (
      self, plateau_search_schedule (&shape, TRUE, 1500, judge, &wish, random));
  plateau_exercise_state (self, 0, NULL);
  pose (self);
}

static gboolean
vary (PlateauExercise *self, const PlateauExercise *original, const GArray *items)
{
  pose (self);
  return TRUE;
}

const PlateauExerciseType plateau_view_exercise = {
  "view",
  N_ ("Find a View-Equivalent Order"),
  { { 17, "view", N_ ("View Serializability"), "view" } },
  0,
  make,
  .vary = vary,
};
