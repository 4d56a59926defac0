/* An exercise on paper, without its heading. */

#pragma once

#include "export/plateau-handout.h"
#include "practice/plateau-exercise.h"

/* What it is about: the schedule, the transactions or the tree. */
void plateau_handout_add_subject (PlateauHandout *self, const PlateauExercise *exercise);

/* The schedule with a lane for each transaction, if the exercise is one that needs them. */
gboolean plateau_handout_add_lanes (PlateauHandout *self, const PlateauExercise *exercise);

/* Every part that gives no earlier answer away has its form to fill in. The others are asked for in
 * words, with @n_lines to write on. */
void
plateau_handout_add_questions (PlateauHandout *self, const PlateauExercise *exercise, int n_lines);

/* The graph of a part, without arcs or @solved. */
void plateau_handout_add_arcs (PlateauHandout *self,
                               const PlateauExercise *exercise,
                               const PlateauPart *part,
                               gboolean solved);

/* A paragraph that stays with what follows it. Without any @text, it is left out. */
void plateau_handout_add_lead (PlateauHandout *self, const char *text);
