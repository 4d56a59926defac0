#include "plateau-attempt.h"

#include "plateau-i18n.h"

struct _PlateauAttempt
{
  GObject parent_instance;

  PlateauAttemptState state;
  PlateauTracker *tracker; /* NULL once it has been told */
  GPtrArray *history[2];   /* of responses: to undo, and to redo */
  PlateauFeedback *hidden; /* the feedback from before the solution was shown */
  int hint_step;
  gboolean fresh;
};

G_DEFINE_FINAL_TYPE (PlateauAttempt, plateau_attempt, G_TYPE_OBJECT)

static guint changed_signal;

static void
plateau_attempt_finalize (GObject *object)
{
  PlateauAttempt *self = PLATEAU_ATTEMPT (object);

  g_clear_pointer (&self->state.feedback, plateau_feedback_free);
  g_clear_pointer (&self->hidden, plateau_feedback_free);
  g_clear_object (&self->tracker);
  g_ptr_array_unref (self->history[FALSE]);
  g_ptr_array_unref (self->history[TRUE]);
  g_ptr_array_unref (self->state.responses);
  g_clear_pointer (&self->state.items, g_array_unref);
  plateau_exercise_unref (self->state.exercise);
  G_OBJECT_CLASS (plateau_attempt_parent_class)->finalize (object);
}

static void
plateau_attempt_class_init (PlateauAttemptClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = plateau_attempt_finalize;
  changed_signal = g_signal_new ("changed", PLATEAU_TYPE_ATTEMPT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
plateau_attempt_init (PlateauAttempt *self)
{
  self->history[FALSE] = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  self->history[TRUE] = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  self->state.responses = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  self->fresh = TRUE;
}

static GArray **
get_own (PlateauAttempt *self)
{
  return (GArray **) &self->state.responses->pdata[self->state.index];
}

/* Takes @feedback, which may be NULL. Every change ends here. */
static void
tell (PlateauAttempt *self, PlateauFeedback *feedback)
{
  PlateauAttemptState *state = &self->state;

  g_clear_pointer (&state->feedback, plateau_feedback_free);
  g_clear_pointer (&state->items, g_array_unref);
  state->feedback = feedback;
  state->part = plateau_exercise_get_part (state->exercise, state->index);
  state->response = state->shows_solution ? state->part->solution : *get_own (self);
  if (state->part->form == PLATEAU_FORM_LOCKS)
    state->items = plateau_decode_locks (state->exercise->result->schedule, state->response);
  else if (state->part->form == PLATEAU_FORM_PICK)
    state->items = g_array_ref (state->part->items);
  self->fresh = FALSE;
  g_signal_emit (self, changed_signal, 0);
}

static void
turn_to (PlateauAttempt *self, int index, PlateauFeedback *feedback)
{
  g_ptr_array_set_size (self->history[FALSE], 0);
  g_ptr_array_set_size (self->history[TRUE], 0);
  g_clear_pointer (&self->hidden, plateau_feedback_free);
  self->state.index = index;
  self->state.picked = -1;
  self->state.shows_solution = FALSE;
  self->hint_step = 0;
  tell (self, feedback);
}

static PlateauAttempt *
create (const PlateauExercise *exercise,
        PlateauAttemptMode mode,
        const GPtrArray *responses,
        int n_done)
{
  PlateauAttempt *self = g_object_new (PLATEAU_TYPE_ATTEMPT, NULL);

  self->state.exercise = plateau_exercise_ref (exercise);
  self->state.mode = mode;
  self->state.n_done = n_done;
  for (guint i = 0; i < exercise->parts->len; i++)
    g_ptr_array_add (self->state.responses,
                     g_array_ref (responses != NULL && i < responses->len
                                      ? responses->pdata[i]
                                      : plateau_exercise_get_part (exercise, i)->start));
  turn_to (self, plateau_attempt_is_over (self) ? 0 : n_done, NULL);
  self->fresh = TRUE;
  return self;
}

PlateauAttempt *
plateau_attempt_new (const PlateauExercise *exercise, PlateauTracker *tracker)
{
  PlateauAttempt *self = create (exercise, PLATEAU_ATTEMPT_PRACTICE, NULL, 0);

  g_set_object (&self->tracker, tracker);
  return self;
}

PlateauAttempt *
plateau_attempt_new_for_exam (const PlateauExercise *exercise,
                              const GPtrArray *responses,
                              int n_done)
{
  return create (exercise, PLATEAU_ATTEMPT_EXAM, responses, n_done);
}

const PlateauAttemptState *
plateau_attempt_get_state (PlateauAttempt *self)
{
  return &self->state;
}

gboolean
plateau_attempt_is_over (PlateauAttempt *self)
{
  return self->state.n_done == (int) self->state.exercise->parts->len;
}

gboolean
plateau_attempt_is_open (PlateauAttempt *self)
{
  return self->state.mode != PLATEAU_ATTEMPT_REVIEW && !plateau_attempt_is_over (self) &&
         !self->state.shows_solution;
}

gboolean
plateau_attempt_is_settled (PlateauAttempt *self)
{
  const PlateauAttemptState *state = &self->state;

  return state->shows_solution ||
         (state->mode == PLATEAU_ATTEMPT_REVIEW
              ? state->feedback->kind == PLATEAU_FEEDBACK_RIGHT
              : state->mode == PLATEAU_ATTEMPT_PRACTICE && plateau_attempt_is_over (self));
}

gboolean
plateau_attempt_is_fresh (PlateauAttempt *self)
{
  return self->fresh;
}

gboolean
plateau_attempt_takes (PlateauAttempt *self, PlateauForm form)
{
  return plateau_attempt_is_open (self) && self->state.part->form == form;
}

static void
record (PlateauAttempt *self, PlateauChangeType outcome)
{
  g_autoptr (PlateauTracker) tracker = g_steal_pointer (&self->tracker);

  if (tracker != NULL)
    plateau_tracker_change (tracker, (PlateauChange){ outcome, self->state.exercise->topic });
}

/* Takes @response, and keeps the old one in one of the histories. */
static void
replace (PlateauAttempt *self, GArray *response, gboolean to_redo)
{
  g_ptr_array_add (self->history[to_redo], *get_own (self));
  *get_own (self) = response;
  self->hint_step = 0;
  self->state.picked = -1;
  tell (self, NULL);
}

void
plateau_attempt_respond (PlateauAttempt *self, GArray *response)
{
  g_return_if_fail (plateau_attempt_is_open (self));

  if (plateau_response_equal (response, *get_own (self)))
    {
      g_array_unref (response);
      tell (self, NULL);
      return;
    }
  g_ptr_array_set_size (self->history[TRUE], 0);
  replace (self, response, FALSE);
}

void
plateau_attempt_touch (PlateauAttempt *self, int id)
{
  PlateauAttemptState *state = &self->state;

  g_return_if_fail (plateau_attempt_is_open (self));

  plateau_attempt_respond (self,
                           plateau_part_touch (state->part, state->response, id, &state->picked));
  if (state->mode == PLATEAU_ATTEMPT_PRACTICE && state->part->form == PLATEAU_FORM_PICK &&
      state->response->len == state->part->solution->len)
    plateau_attempt_check (self);
}

int
plateau_attempt_edit (PlateauAttempt *self, const PlateauAdvice *edit)
{
  g_autoptr (GArray) items = NULL;
  int index;

  g_return_val_if_fail (plateau_attempt_takes (self, PLATEAU_FORM_LOCKS), -1);

  if (edit->remove < 0 && self->state.items->len >= PLATEAU_MAX_PRACTICE_ITEMS)
    return -1;
  items = g_array_copy (self->state.items);
  index = plateau_advice_follow (edit, items);
  plateau_attempt_respond (self,
                           plateau_encode_locks (self->state.exercise->result->schedule, items));
  return index;
}

gboolean
plateau_attempt_can_undo (PlateauAttempt *self, gboolean redo)
{
  return plateau_attempt_is_open (self) && self->history[redo]->len > 0;
}

void
plateau_attempt_undo (PlateauAttempt *self, gboolean redo)
{
  if (plateau_attempt_can_undo (self, redo))
    replace (self, g_ptr_array_steal_index (self->history[redo], self->history[redo]->len - 1),
             !redo);
}

/* Takes @feedback. In an exam, what builds on a wrong answer is not asked. */
static void
end_part (PlateauAttempt *self, const GArray *response, PlateauFeedback *feedback)
{
  PlateauAttemptState *state = &self->state;
  GArray *kept = g_array_copy ((GArray *) response);

  g_array_unref (*get_own (self));
  *get_own (self) = kept;
  state->n_done++;
  while (feedback->kind != PLATEAU_FEEDBACK_RIGHT && !plateau_attempt_is_over (self) &&
         plateau_exercise_get_part (state->exercise, state->n_done)->is_sequel)
    state->n_done++;

  if (state->mode == PLATEAU_ATTEMPT_EXAM)
    g_clear_pointer (&feedback, plateau_feedback_free);
  if (plateau_attempt_is_over (self))
    record (self, PLATEAU_CHANGE_RIGHT);
  else if (feedback != NULL)
    plateau_feedback_point_at (feedback, -1, -1);
  turn_to (self, plateau_attempt_is_over (self) ? state->index : state->n_done, feedback);
}

static void
check (PlateauAttempt *self, const GArray *response)
{
  const PlateauAttemptState *state = &self->state;
  PlateauFeedback *feedback;

  g_return_if_fail (plateau_attempt_is_open (self));

  feedback = state->mode == PLATEAU_ATTEMPT_EXAM ? plateau_find_gap (state->part, response) : NULL;
  if (feedback == NULL)
    feedback = plateau_mark (state->exercise, state->part, response);
  if (feedback->kind == PLATEAU_FEEDBACK_RIGHT ||
      (feedback->kind == PLATEAU_FEEDBACK_WRONG && state->mode == PLATEAU_ATTEMPT_EXAM))
    {
      end_part (self, response, feedback);
      return;
    }
  if (feedback->kind == PLATEAU_FEEDBACK_WRONG)
    record (self, PLATEAU_CHANGE_WRONG);
  tell (self, feedback);
}

void
plateau_attempt_check (PlateauAttempt *self)
{
  check (self, self->state.response);
}

void
plateau_attempt_answer (PlateauAttempt *self, gboolean yes)
{
  g_autoptr (GArray) response =
      plateau_response_new (&(int){ yes != FALSE }, self->state.part->form == PLATEAU_FORM_YES_NO);

  check (self, response);
}

void
plateau_attempt_hint (PlateauAttempt *self)
{
  const PlateauAttemptState *state = &self->state;
  int step = self->hint_step;

  g_return_if_fail (plateau_attempt_is_open (self) && state->mode == PLATEAU_ATTEMPT_PRACTICE);

  self->hint_step = (step + 1) % PLATEAU_N_HINTS;
  record (self, PLATEAU_CHANGE_WRONG);
  tell (self, plateau_get_hint (state->exercise, state->part, state->response, step));
}

void
plateau_attempt_show_solution (PlateauAttempt *self, gboolean shown)
{
  PlateauAttemptState *state = &self->state;

  if (state->shows_solution == shown || state->mode == PLATEAU_ATTEMPT_EXAM)
    return;

  state->shows_solution = shown;
  state->picked = -1;
  if (shown)
    self->hidden = g_steal_pointer (&state->feedback);
  record (self, PLATEAU_CHANGE_WRONG);
  tell (self, shown ? plateau_get_solution (state->exercise, state->part)
                    : g_steal_pointer (&self->hidden));
}

/* A part that was never reached is not right, even where its start would be. */
static PlateauFeedback *
mark_part (PlateauAttempt *self, int index)
{
  const PlateauPart *part = plateau_exercise_get_part (self->state.exercise, index);
  const GArray *response = self->state.responses->pdata[index];
  PlateauFeedback *feedback = plateau_mark (self->state.exercise, part, response);

  if (feedback->kind != PLATEAU_FEEDBACK_UNFINISHED &&
      (index < self->state.n_done || !plateau_response_equal (response, part->start)))
    return feedback;
  plateau_feedback_free (feedback);
  feedback = plateau_feedback_new (PLATEAU_FEEDBACK_WRONG,
                                   g_strdup (_("This part has no whole answer.")));
  return plateau_feedback_retitle (feedback, _("Not finished"));
}

static void
review_part (PlateauAttempt *self, int index)
{
  PlateauFeedback *feedback = mark_part (self, index);
  const GArray *response = self->state.responses->pdata[index];
  PlateauForm form = plateau_exercise_get_part (self->state.exercise, index)->form;

  if (g_str_equal (feedback->title, _("Not right yet")))
    /* Translators: said of an answer in an exam */
    plateau_feedback_retitle (feedback, _("Wrong"));

  /* Nothing else on the page shows these answers. */
  if (index < self->state.n_done &&
      (form == PLATEAU_FORM_YES_NO ? response->len > 0
                                   : form == PLATEAU_FORM_LOCKS && response->len == 0))
    {
      g_autofree char *reason = feedback->text;

      /* Translators: %1$s is “Yes”, “No” or “Impossible”, and %2$s a sentence */
      feedback->text = g_strdup_printf (_("You answered “%1$s”. %2$s"),
                                           response->len == 0 ? _("Impossible")
                                                              : plateau_response_get (response, 0)
                                           ? _("Yes")
                                           : _("No"), reason);
    }
  turn_to (self, index, feedback);
}

gboolean
plateau_attempt_can_go_on (PlateauAttempt *self)
{
  int n = self->state.exercise->parts->len;

  return self->state.mode == PLATEAU_ATTEMPT_REVIEW
             ? n > 1
             : self->state.shows_solution && self->state.index + 1 < n;
}

void
plateau_attempt_go_on (PlateauAttempt *self)
{
  g_return_if_fail (plateau_attempt_can_go_on (self));

  if (self->state.mode == PLATEAU_ATTEMPT_REVIEW)
    review_part (self, (self->state.index + 1) % self->state.exercise->parts->len);
  else
    turn_to (self, ++self->state.n_done, NULL);
}

static gboolean
is_right (PlateauAttempt *self, int index)
{
  g_autoptr (PlateauFeedback) feedback = mark_part (self, index);

  return feedback->kind == PLATEAU_FEEDBACK_RIGHT;
}

void
plateau_attempt_review (PlateauAttempt *self)
{
  int n = self->state.exercise->parts->len;
  int index = 0;

  while (index < n && is_right (self, index))
    index++;
  self->state.mode = PLATEAU_ATTEMPT_REVIEW;
  review_part (self, index < n ? index : 0);
}

double
plateau_attempt_get_mark (PlateauAttempt *self)
{
  double n = 0;

  for (guint i = 0; i < self->state.exercise->parts->len; i++)
    n += is_right (self, i);
  return n / self->state.exercise->parts->len;
}
