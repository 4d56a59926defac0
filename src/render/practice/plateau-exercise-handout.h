/* An exercise on paper, and its answer. Neither has a heading. */

#pragma once

#include "export/plateau-handout.h"
#include "practice/plateau-exercise.h"

/* Every part that gives no earlier answer away has its form to fill in. The others are asked for in
 * words. */
void plateau_handout_add_exercise (PlateauHandout *self, const PlateauExercise *exercise);
void plateau_handout_add_answer (PlateauHandout *self, const PlateauExercise *exercise);
