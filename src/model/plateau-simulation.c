#include "plateau-simulation.h"

#include "plateau-job.h"
#include "schedulers/plateau-protocols.h"

#define STEP_MS 1400   /* time to read a sentence */
#define MAX_AT_ONCE 60 /* items; a longer run is made on a worker */

typedef struct
{
  PlateauReading *reading;
  int pick;
  PlateauRules rules;
  int from; /* the move of a preview */
  int to;
  gboolean compares;

  PlateauTrace *trace;
  PlateauSurvey *survey;
  guint decisive;
} Question;

struct _PlateauSimulation
{
  GObject parent_instance;

  Question asked; /* its answer is the last that has come */
  gboolean is_readable;
  PlateauJob *job;
  int step;
  guint play_source;
};

G_DEFINE_FINAL_TYPE (PlateauSimulation, plateau_simulation, G_TYPE_OBJECT)

static void
question_clear (Question *question)
{
  g_clear_pointer (&question->reading, plateau_reading_unref);
  g_clear_pointer (&question->trace, plateau_trace_unref);
  g_clear_pointer (&question->survey, plateau_survey_unref);
}

static void
question_free (gpointer question)
{
  question_clear (question);
  g_free (question);
}

static void
simulate (gpointer data, PlateauProgress *progress)
{
  Question *question = data;
  const PlateauEntry *entry = &question->reading->entries[question->pick];
  g_autoptr (GArray) items = plateau_entry_list_moved (entry, question->from, question->to);

  question->trace =
      plateau_simulate (entry, (PlateauItem *) items->data, &question->rules, progress);
  if (question->compares && !entry->has_locks)
    question->survey =
        plateau_survey_new (entry, (PlateauItem *) items->data, &question->rules, progress);
  if (question->from == question->to)
    question->decisive = plateau_find_decisive_settings (entry, question->trace, progress);
}

static void
on_simulated (gpointer owner, gpointer data)
{
  PlateauSimulation *self = owner;
  Question *question = data;

  g_clear_handle_id (&self->play_source, g_source_remove);
  g_clear_pointer (&self->asked.trace, plateau_trace_unref);
  self->asked.trace = g_steal_pointer (&question->trace);
  g_clear_pointer (&self->asked.survey, plateau_survey_unref);
  self->asked.survey = g_steal_pointer (&question->survey);
  self->asked.decisive = question->decisive;
  self->step = self->asked.trace->events->len;
  question_free (question);
  g_signal_emit_by_name (self, "changed");
  g_signal_emit_by_name (self, "stepped");
}

static void
start (PlateauSimulation *self, int from, int to)
{
  static const PlateauJobType type = { simulate, on_simulated, question_free };
  Question *question = g_memdup2 (&self->asked, sizeof (Question));

  question->reading = plateau_reading_ref (question->reading);
  question->trace = NULL;
  question->survey = NULL;
  question->from = self->asked.from = from;
  question->to = self->asked.to = to;
  if (question->reading->entries[question->pick].n_items <= MAX_AT_ONCE)
    plateau_job_start_here (&self->job, &type, self, question);
  else
    {
      plateau_job_start (&self->job, &type, self, question);
      g_signal_emit_by_name (self, "changed");
    }
}

void
plateau_simulation_follow (PlateauSimulation *self, PlateauDocument *document)
{
  const PlateauReading *reading = plateau_document_get_reading (document);

  self->is_readable = reading->error == NULL;
  if (!self->is_readable)
    {
      plateau_simulation_set_playing (self, FALSE);
      g_signal_emit_by_name (self, "changed");
    }
  else if (reading != self->asked.reading ||
           plateau_document_get_pick (document) != self->asked.pick ||
           !plateau_rules_equal (plateau_document_get_rules (document), &self->asked.rules))
    {
      g_clear_pointer (&self->asked.reading, plateau_reading_unref);
      self->asked.reading = plateau_reading_ref (reading);
      self->asked.pick = plateau_document_get_pick (document);
      self->asked.rules = *plateau_document_get_rules (document);
      start (self, 0, 0);
    }
}

void
plateau_simulation_preview (PlateauSimulation *self, int from, int to)
{
  if (from == to)
    from = to = 0;
  if (self->is_readable && (from != self->asked.from || to != self->asked.to) &&
      MIN (from, to) >= 0 &&
      MAX (from, to) < self->asked.reading->entries[self->asked.pick].n_items)
    start (self, from, to);
}

const PlateauTrace *
plateau_simulation_get_trace (PlateauSimulation *self)
{
  return self->asked.trace;
}

gboolean
plateau_simulation_get_current (PlateauSimulation *self)
{
  return self->is_readable && self->job == NULL;
}

guint
plateau_simulation_get_decisive (PlateauSimulation *self)
{
  return self->asked.decisive;
}

gboolean
plateau_simulation_get_comparing (PlateauSimulation *self)
{
  return self->asked.compares;
}

void
plateau_simulation_set_comparing (PlateauSimulation *self, gboolean comparing)
{
  if (comparing == self->asked.compares)
    return;
  self->asked.compares = comparing;
  if (comparing && self->asked.reading != NULL)
    start (self, 0, 0);
  else
    g_signal_emit_by_name (self, "changed");
}

const PlateauSurvey *
plateau_simulation_get_survey (PlateauSimulation *self)
{
  return self->asked.compares ? self->asked.survey : NULL;
}

int
plateau_simulation_get_step (PlateauSimulation *self)
{
  return self->step;
}

static int
count_steps (PlateauSimulation *self)
{
  return self->asked.trace != NULL ? self->asked.trace->events->len : 0;
}

void
plateau_simulation_set_step (PlateauSimulation *self, int step)
{
  step = CLAMP (step, 0, count_steps (self));
  if (step == self->step && self->play_source == 0)
    return;
  g_clear_handle_id (&self->play_source, g_source_remove);
  self->step = step;
  g_signal_emit_by_name (self, "stepped");
}

static gboolean
play_on (gpointer data)
{
  PlateauSimulation *self = data;

  if (++self->step == count_steps (self))
    self->play_source = 0;
  g_signal_emit_by_name (self, "stepped");
  return self->play_source != 0;
}

gboolean
plateau_simulation_get_playing (PlateauSimulation *self)
{
  return self->play_source != 0;
}

void
plateau_simulation_set_playing (PlateauSimulation *self, gboolean playing)
{
  if (!playing)
    plateau_simulation_set_step (self, self->step);
  else if (self->play_source == 0 && count_steps (self) > 0)
    {
      self->step = self->step % count_steps (self) + 1;
      if (self->step < count_steps (self))
        self->play_source = g_timeout_add (STEP_MS, play_on, self);
      g_signal_emit_by_name (self, "stepped");
    }
}

static void
plateau_simulation_dispose (GObject *object)
{
  PlateauSimulation *self = PLATEAU_SIMULATION (object);

  plateau_job_cancel (&self->job);
  g_clear_handle_id (&self->play_source, g_source_remove);
  question_clear (&self->asked);

  G_OBJECT_CLASS (plateau_simulation_parent_class)->dispose (object);
}

static void
plateau_simulation_class_init (PlateauSimulationClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = plateau_simulation_dispose;
  g_signal_new ("changed", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("stepped", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
plateau_simulation_init (PlateauSimulation *self)
{
}

PlateauSimulation *
plateau_simulation_new (void)
{
  return g_object_new (PLATEAU_TYPE_SIMULATION, NULL);
}
