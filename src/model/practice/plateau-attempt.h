/* A student's work on one exercise, part by part. "changed" is emitted after anything here has
 * changed. */

#pragma once

#include "plateau-tracker.h"
#include "practice/plateau-marking.h"

typedef enum
{
  PLATEAU_ATTEMPT_PRACTICE, /* a part is marked at once, and is over when it is right */
  PLATEAU_ATTEMPT_EXAM,     /* it is over when it is submitted, and nothing is told */
  PLATEAU_ATTEMPT_REVIEW,   /* it shows how that was marked */
} PlateauAttemptMode;

typedef struct
{
  PlateauExercise *exercise;
  PlateauAttemptMode mode;
  GPtrArray *responses; /* the student's, by part */
  int n_done;           /* the parts that are over */

  /* What is on show. */
  int index;
  const PlateauPart *part;
  const GArray *response;    /* the student's, or the solution */
  GArray *items;             /* of PlateauItem, where the part is worked on the board; else NULL */
  int picked;                /* see plateau_part_touch() */
  PlateauFeedback *feedback; /* may be NULL */
  gboolean shows_solution;
} PlateauAttemptState;

#define PLATEAU_TYPE_ATTEMPT (plateau_attempt_get_type ())
G_DECLARE_FINAL_TYPE (PlateauAttempt, plateau_attempt, PLATEAU, ATTEMPT, GObject)

/* @tracker: (nullable): is told the outcome, once: right if solved without a slip or any help */
PlateauAttempt *plateau_attempt_new (const PlateauExercise *exercise, PlateauTracker *tracker);

/* @responses: those so far, which each part allows; any that are missing are at their start */
PlateauAttempt *plateau_attempt_new_for_exam (const PlateauExercise *exercise,
                                              const GPtrArray *responses,
                                              int n_done);
const PlateauAttemptState *plateau_attempt_get_state (PlateauAttempt *self);

/* Whether the part on show takes answers; whether the whole is over; whether the response on show
 * is known to be right; and whether the student has done nothing yet. */
gboolean plateau_attempt_is_open (PlateauAttempt *self);
gboolean plateau_attempt_is_over (PlateauAttempt *self);
gboolean plateau_attempt_is_settled (PlateauAttempt *self);
gboolean plateau_attempt_is_fresh (PlateauAttempt *self);

/* Whether it is open, and has this form. */
gboolean plateau_attempt_takes (PlateauAttempt *self, PlateauForm form);

/* Takes @response, as one step to undo. */
void plateau_attempt_respond (PlateauAttempt *self, GArray *response);

/* The same by a target of the form. In practice, a pick that is whole is marked at once. */
void plateau_attempt_touch (PlateauAttempt *self, int id);

/* Adds, moves, changes or removes one request. Returns its new index, or -1. */
int plateau_attempt_edit (PlateauAttempt *self, const PlateauAdvice *edit);

gboolean plateau_attempt_can_undo (PlateauAttempt *self, gboolean redo);
void plateau_attempt_undo (PlateauAttempt *self, gboolean redo);

/* Has the response marked, or submits it. The second does so with a yes or a no, where no means
 * "impossible" for locks. */
void plateau_attempt_check (PlateauAttempt *self);
void plateau_attempt_answer (PlateauAttempt *self, gboolean yes);

/* The next hint. The steps start again after an edit, and after the last. */
void plateau_attempt_hint (PlateauAttempt *self);
void plateau_attempt_show_solution (PlateauAttempt *self, gboolean shown);

/* Turns to the next part: from a solution, or in a review, where the first follows the last. */
gboolean plateau_attempt_can_go_on (PlateauAttempt *self);
void plateau_attempt_go_on (PlateauAttempt *self);

/* Ends the work on an exam, and turns to the first part that is not right. */
void plateau_attempt_review (PlateauAttempt *self);

/* The share of an exam question that is right. Its parts count alike. */
double plateau_attempt_get_mark (PlateauAttempt *self);
