/* The answer to an exercise, with its reasons: to all that a sheet asks, and to nothing else. */

#pragma once

#include "export/plateau-handout.h"
#include "practice/plateau-exercise.h"

void plateau_handout_add_answer (PlateauHandout *self, const PlateauExercise *exercise);
