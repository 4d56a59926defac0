/* One exercise: the question, the table, the feedback and the buttons that answer.
 *
 * It calls on the actions "practice.next" and "practice.explain" of an ancestor. */

#pragma once

#include "practice/plateau-attempt.h"

#include <adwaita.h>

#define PLATEAU_TYPE_EXERCISE_VIEW (plateau_exercise_view_get_type ())
G_DECLARE_FINAL_TYPE (PlateauExerciseView, plateau_exercise_view, PLATEAU, EXERCISE_VIEW, AdwBin)

void plateau_exercise_view_set_attempt (PlateauExerciseView *self, PlateauAttempt *attempt);
