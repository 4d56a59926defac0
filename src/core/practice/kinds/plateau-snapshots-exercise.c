/* Read from Snapshots: the version of each read, the fate of each commit, and what comes of it. */

#include "plateau-i18n.h"
#include "plateau-tracing.h"

typedef struct
{
  const PlateauExercise *exercise;
  gboolean has_abort;
  gboolean is_serializable;
} Wish;

/* The transaction of the last write before a read, committed or not; or -1. */
static int
find_last_writer (const PlateauArrivals *arrivals, int read)
{
  for (int i = read - 1; i >= 0; i--)
    if (arrivals->arrivals[i].kind == PLATEAU_WRITE &&
        arrivals->arrivals[i].resource == arrivals->arrivals[read].resource)
      return arrivals->arrivals[i].transaction;
  return -1;
}

/* Some read misses the last write, and above the lowest level some read sees a commit. */
static int
judge (const PlateauSchedule *schedule, gpointer data)
{
  const Wish *wish = data;
  g_autoptr (PlateauTrace) trace = plateau_run_schedule (schedule, &wish->exercise->rules);
  int n_stale = 0, n_fresh = 0;

  if (plateau_count_flaws (schedule, FALSE) > 0 || trace->committed->len < 2)
    return PLATEAU_UNFIT;
  for (int i = 0; i < schedule->n_operations; i++)
    if (trace->sources[i] != PLATEAU_NOT_READ)
      {
        n_stale += trace->sources[i] != find_last_writer (trace->arrivals, i);
        n_fresh += trace->sources[i] >= 0;
      }
  return 4 * ((trace->judgement->ruling == PLATEAU_RULING_SERIALIZABLE) != wish->is_serializable) +
         (n_stale < 1 + schedule->n_operations / 14) +
         (wish->exercise->level > PLATEAU_LEVEL_EASY && n_fresh < 1 + schedule->n_operations / 14) +
         ((trace->aborted->len > 0) != wish->has_abort);
}

static void
ask (PlateauExercise *self, PlateauPart *part, int arrival)
{
  const PlateauTrace *trace = self->trace;
  const PlateauArrival *own = &trace->arrivals->arrivals[arrival];
  g_auto (GStrv) names = plateau_exercise_name_transactions (self, _("Initial"));
  PlateauBlank *blank;

  if (own->kind == PLATEAU_COMMIT)
    {
      plateau_pose_arrival (self, part, arrival,
                            (const char *[]){ _("Commits"), _("Aborts") }, 2,
                                              trace->receptions[arrival] ==
                                                  PLATEAU_RECEPTION_ABORTS);
      return;
    }
  blank = plateau_pose_arrival (self, part, arrival, (const char **) names, g_strv_length (names),
                                trace->sources[arrival] + 1);
  blank->difficulty = (trace->sources[arrival] != find_last_writer (trace->arrivals, arrival)) *
                      PLATEAU_MAX_PRACTICE_ITEMS;
  g_free (blank->nudge);
  /* Translators: %3$s is a resource */
  blank->nudge = g_strdup_printf (
      _("T%1$u began at time %2$d. Which writer of %3$s was the last to commit before then?"),
         blank->item.transaction, trace->arrivals->transactions[own->transaction].first + 1,
         blank->item.resource);
}

/* Versions are in the order of their commits, and the initial one comes before all. */
static void
demand (PlateauPart *part, const PlateauTrace *trace, int s, int t)
{
  const PlateauArrival *access = &trace->arrivals->arrivals[s];
  const PlateauArrival *write = &trace->arrivals->arrivals[t];
  int own = plateau_response_find (trace->committed, access->transaction);
  int other = plateau_response_find (trace->committed, write->transaction);
  PlateauDependency dependency = { access->transaction, write->transaction,
                                   PLATEAU_DEPENDS_WRITE_WRITE, access->resource };

  if (write->kind != PLATEAU_WRITE || access->resource != write->resource || own < 0 || other < 0 ||
      own == other || (access->kind == PLATEAU_WRITE && own > other))
    return;
  if (access->kind == PLATEAU_READ &&
      other > plateau_response_find (trace->committed, trace->sources[s]))
    dependency.kind = PLATEAU_DEPENDS_READ_WRITE;
  else if (access->kind == PLATEAU_READ)
    dependency = (PlateauDependency){ write->transaction, access->transaction,
                                      PLATEAU_DEPENDS_WRITE_READ, access->resource };
  plateau_part_add_demand (
      part, (PlateauDemand){ dependency.earlier, dependency.later,
                             .why = plateau_trace_describe_dependency (trace, &dependency) });
}

static char *
deny (const PlateauExercise *self, int from, int to)
{
  return g_strdup_printf (_("No version that T%1$u and T%2$u read or write puts T%1$u first."),
                             plateau_exercise_get_number (self, from),
                             plateau_exercise_get_number (self, to));
}

static void
pose (PlateauExercise *self)
{
  PlateauPart *part;
  int n;

  plateau_exercise_run (self);
  n = self->items->len;

  part = plateau_pose (
      self, PLATEAU_FORM_BLANKS,
      g_strdup (
          _("Under snapshot isolation, whose version does each read see, and who commits?")));
  part->explanation = g_strdup (_("Each read has the version of its transaction’s snapshot."));
  part->deny = deny;
  for (int i = 0; i < n; i++)
    if (self->trace->arrivals->arrivals[i].kind != PLATEAU_WRITE)
      ask (self, part, i);
  for (int i = 0; i < n * n; i++)
    demand (part, self->trace, i / n, i % n);
  for (guint i = 0; i < self->trace->aborted->len; i++)
    g_array_remove_index (
        part->members,
        plateau_response_find (part->members, plateau_response_get (self->trace->aborted, i)));

  plateau_pose_verdict (
      self, part,
      g_strdup (_("Is what commits serializable, judged by the versions that are read?")),
                _("What commits is serializable."), _("What commits is not serializable."));
  plateau_exercise_recap (self, _("Commits"));
  for (guint i = 0; i < self->parts->len; i++)
    {
      part = self->parts->pdata[i];
      part->items = g_array_copy (self->items);
      part->shows_lanes = self->hides_items = TRUE;
    }
}

static void
make (PlateauExercise *self, PlateauRandom *random)
{
  gboolean has_abort = plateau_random_below (random, 2);
  Wish wish = { self, has_abort, plateau_random_below (random, 2) };
  PlateauOutline shape = plateau_draw_outline (self->level, PLATEAU_ENDS_COMMITS, 0, random);

  self->rules.protocol = PLATEAU_PROTOCOL_FIRST_COMMITTER;
  plateau_exercise_take_schedule (
      self, plateau_search_schedule (&shape, TRUE, 1200, judge, &wish, random));
  plateau_exercise_state (self, 1u << PLATEAU_OPTION_PROTOCOL,
                          _("A transaction starts with its first operation."));
  pose (self);
}

static gboolean
vary (PlateauExercise *self, const PlateauExercise *original, const GArray *items)
{
  pose (self);
  return TRUE;
}

const PlateauExerciseType plateau_snapshots_exercise = {
  "snapshots",
  N_ ("Read from Snapshots"),
  { { 14, "snapshots", N_ ("Snapshot Isolation"), "snapshots" } },
  0,
  make,
  .vary = vary,
};
