#include "plateau-exam.h"

#include "plateau-i18n.h"
#include "plateau-writer.h"

#define SECONDS_PER_SAVE 10

struct _PlateauExam
{
  GObject parent_instance;

  char *path;
  PlateauTracker *tracker;
  PlateauExamStage stage;
  PlateauAttempt *attempts[PLATEAU_N_QUESTIONS];
  int current;
  int limit;
  int elapsed;
  int n_watchers;
  guint clock;
  char *notice;
  gboolean is_foreign; /* the file is a newer version's */
};

G_DEFINE_FINAL_TYPE (PlateauExam, plateau_exam, G_TYPE_OBJECT)

/* What the writer works on. */
typedef struct
{
  PlateauExamRecord record;
  PlateauLevel level;
  PlateauRules rules;
  PlateauRandom random;
} Errand;

static void
free_errand (gpointer errand)
{
  plateau_exam_record_clear (&((Errand *) errand)->record);
  g_free (errand);
}

static gboolean
write_record (gpointer owner, gpointer errand, GError **error)
{
  return plateau_exam_record_save (&((Errand *) errand)->record, PLATEAU_EXAM (owner)->path, error);
}

static void
on_saved (GObject *source, GAsyncResult *result, gpointer data)
{
  PlateauExam *self = PLATEAU_EXAM (source);
  g_autoptr (GError) error = NULL;

  if (g_task_propagate_boolean (G_TASK (result), &error) && self->notice == NULL)
    return;
  g_free (self->notice);
  /* Translators: %s gives the reason */
  self->notice =
      error != NULL ? g_strdup_printf (_("The mock exam is not being saved. %s"), error->message)
                    : NULL;
  g_signal_emit_by_name (self, "changed");
}

/* A response is never changed, only replaced, so the writer can share it. */
static void
save (PlateauExam *self)
{
  Errand errand = { { .current = self->current,
                      .limit = self->limit,
                      .elapsed = self->elapsed,
                      .is_handed_in = self->stage == PLATEAU_EXAM_MARKED } };

  if (self->is_foreign)
    return;
  for (int i = 0; i < PLATEAU_N_QUESTIONS && self->attempts[i] != NULL; i++)
    {
      const PlateauAttemptState *state = plateau_attempt_get_state (self->attempts[i]);

      errand.record.exercises[i] = plateau_exercise_ref (state->exercise);
      errand.record.n_done[i] = state->n_done;
      errand.record.responses[i] = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
      for (guint k = 0; k < state->responses->len; k++)
        g_ptr_array_add (errand.record.responses[i], g_array_ref (state->responses->pdata[k]));
    }
  plateau_writer_queue (self, write_record, g_memdup2 (&errand, sizeof errand), free_errand,
                        on_saved);
}

static gboolean
tick (gpointer self)
{
  plateau_exam_spend (self, 1);
  return G_SOURCE_CONTINUE;
}

static void
wind_clock (PlateauExam *self)
{
  if (self->stage != PLATEAU_EXAM_RUNNING || self->limit == 0 || self->n_watchers == 0)
    g_clear_handle_id (&self->clock, g_source_remove);
  else if (self->clock == 0)
    self->clock = g_timeout_add_seconds (1, tick, self);
}

static void
on_changed (PlateauExam *self)
{
  wind_clock (self);
  save (self);
  g_signal_emit_by_name (self, "changed");
}

static void
drop_attempts (PlateauExam *self)
{
  for (int i = 0; i < PLATEAU_N_QUESTIONS && self->attempts[i] != NULL; i++)
    {
      g_signal_handlers_disconnect_by_data (self->attempts[i], self);
      g_clear_object (&self->attempts[i]);
    }
}

static void
review (PlateauExam *self)
{
  for (int i = 0; i < PLATEAU_N_QUESTIONS; i++)
    {
      g_signal_handlers_disconnect_by_data (self->attempts[i], self);
      plateau_attempt_review (self->attempts[i]);
    }
  self->stage = PLATEAU_EXAM_MARKED;
}

static void
on_made (GObject *source, GAsyncResult *result, gpointer data)
{
  PlateauExam *self = PLATEAU_EXAM (source);
  const PlateauExamRecord *record = &((Errand *) g_task_get_task_data (G_TASK (result)))->record;
  g_autoptr (GError) error = NULL;

  if (!g_task_propagate_boolean (G_TASK (result), &error))
    {
      self->notice = g_strdup (error->message);
      self->is_foreign = !g_error_matches (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID);
    }
  self->stage = record->exercises[0] != NULL ? PLATEAU_EXAM_RUNNING : PLATEAU_EXAM_NONE;
  self->current = record->current;
  self->limit = record->limit;
  self->elapsed = record->elapsed;
  for (int i = 0; i < PLATEAU_N_QUESTIONS && record->exercises[i] != NULL; i++)
    {
      self->attempts[i] = plateau_attempt_new_for_exam (record->exercises[i], record->responses[i],
                                                        record->n_done[i]);
      g_signal_connect_swapped (self->attempts[i], "changed", G_CALLBACK (on_changed), self);
    }
  if (record->is_handed_in)
    review (self);

  if (self->stage == PLATEAU_EXAM_NONE)
    g_signal_emit_by_name (self, "changed");
  else
    on_changed (self);
}

static gboolean
read_record (gpointer owner, gpointer errand, GError **error)
{
  return plateau_exam_record_load (&((Errand *) errand)->record, PLATEAU_EXAM (owner)->path, error);
}

static gboolean
draw_record (gpointer owner, gpointer data, GError **error)
{
  Errand *errand = data;

  plateau_exam_record_draw (&errand->record, errand->level, &errand->rules, &errand->random);
  return TRUE;
}

static void
plateau_exam_finalize (GObject *object)
{
  PlateauExam *self = PLATEAU_EXAM (object);

  g_clear_handle_id (&self->clock, g_source_remove);
  drop_attempts (self);
  g_object_unref (self->tracker);
  g_free (self->path);
  g_free (self->notice);
  G_OBJECT_CLASS (plateau_exam_parent_class)->finalize (object);
}

static void
plateau_exam_class_init (PlateauExamClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = plateau_exam_finalize;
  g_signal_new ("changed", PLATEAU_TYPE_EXAM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  g_signal_new ("ticked", PLATEAU_TYPE_EXAM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
}

static void
plateau_exam_init (PlateauExam *self)
{
}

PlateauExam *
plateau_exam_new (const char *path, PlateauTracker *tracker)
{
  PlateauExam *self = g_object_new (PLATEAU_TYPE_EXAM, NULL);

  self->path = g_strdup (path);
  self->tracker = g_object_ref (tracker);
  plateau_writer_queue (self, read_record, g_new0 (Errand, 1), free_errand, on_made);
  return self;
}

PlateauExam *
plateau_exam_dup_default (void)
{
  static PlateauExam *shared;
  g_autofree char *path = g_build_filename (g_get_user_data_dir (), "plateau", "exam.ini", NULL);
  g_autoptr (PlateauTracker) tracker = plateau_tracker_dup_default ();

  if (shared != NULL)
    return g_object_ref (shared);
  g_set_weak_pointer (&shared, plateau_exam_new (path, tracker));
  return shared;
}

PlateauExamStage
plateau_exam_get_stage (PlateauExam *self)
{
  return self->stage;
}

const char *
plateau_exam_get_notice (PlateauExam *self)
{
  return self->notice;
}

void
plateau_exam_begin (
    PlateauExam *self, PlateauLevel level, const PlateauRules *rules, int limit, guint32 seed)
{
  if (self->stage != PLATEAU_EXAM_NONE)
    return;
  self->stage = PLATEAU_EXAM_BUSY;
  plateau_writer_queue (
      self, draw_record,
      g_memdup2 (&(Errand){ { .limit = limit }, level, *rules, { seed } }, sizeof (Errand)),
      free_errand, on_made);
  g_signal_emit_by_name (self, "changed");
}

PlateauAttempt *
plateau_exam_get_attempt (PlateauExam *self, int question)
{
  return self->attempts[question];
}

int
plateau_exam_get_current (PlateauExam *self)
{
  return self->current;
}

void
plateau_exam_turn_to (PlateauExam *self, int question)
{
  self->current = question;
  on_changed (self);
}

void
plateau_exam_go_on (PlateauExam *self)
{
  int next = (self->current + 1) % PLATEAU_N_QUESTIONS;

  while (self->stage == PLATEAU_EXAM_RUNNING && next != self->current &&
         plateau_attempt_is_over (self->attempts[next]))
    next = (next + 1) % PLATEAU_N_QUESTIONS;
  plateau_exam_turn_to (self, next);
}

void
plateau_exam_watch (PlateauExam *self, gboolean watches)
{
  self->n_watchers += watches ? 1 : -1;
  if (self->clock != 0 && self->n_watchers == 0)
    save (self);
  wind_clock (self);
}

void
plateau_exam_spend (PlateauExam *self, int seconds)
{
  self->elapsed += seconds;
  g_signal_emit_by_name (self, "ticked");
  if (plateau_exam_get_time_left (self) == 0)
    plateau_exam_hand_in (self);
  else if (self->elapsed % SECONDS_PER_SAVE == 0)
    save (self);
}

int
plateau_exam_get_time_left (PlateauExam *self)
{
  return self->limit > 0 ? MAX (self->limit - self->elapsed, 0) : -1;
}

static const PlateauAttemptState *
get_state (PlateauExam *self, int question)
{
  return plateau_attempt_get_state (self->attempts[question]);
}

void
plateau_exam_hand_in (PlateauExam *self)
{
  if (self->stage != PLATEAU_EXAM_RUNNING)
    return;
  for (int i = 0; i < PLATEAU_N_QUESTIONS; i++)
    if (get_state (self, i)->n_done > 0 ||
        !plateau_response_equal (get_state (self, i)->response, get_state (self, i)->part->start))
      plateau_tracker_change (self->tracker,
                              (PlateauChange){ plateau_attempt_get_mark (self->attempts[i]) == 1
                                                   ? PLATEAU_CHANGE_RIGHT
                                                   : PLATEAU_CHANGE_WRONG,
                                               get_state (self, i)->exercise->topic });
  review (self);
  plateau_exam_turn_to (self, 0);
}

double
plateau_exam_get_points (PlateauExam *self)
{
  double points = 0;

  for (int i = 0; i < PLATEAU_N_QUESTIONS; i++)
    points += plateau_attempt_get_mark (self->attempts[i]);
  return points;
}

PlateauTopic
plateau_exam_find_weakest (PlateauExam *self)
{
  const PlateauScores *scores = plateau_tracker_get_scores (self->tracker);
  PlateauTopic weakest = -1;
  double least = 1;

  for (int i = 0; i < PLATEAU_N_QUESTIONS; i++)
    {
      PlateauTopic topic = get_state (self, i)->exercise->topic;
      double rate = (scores->topics[topic].right + 1.0) / (scores->topics[topic].tried + 2.0);
      double mark = plateau_attempt_get_mark (self->attempts[i]) + rate / 100;

      if (mark < least)
        {
          least = mark;
          weakest = topic;
        }
    }
  return weakest;
}

void
plateau_exam_close (PlateauExam *self)
{
  drop_attempts (self);
  self->stage = PLATEAU_EXAM_NONE;
  on_changed (self);
}
