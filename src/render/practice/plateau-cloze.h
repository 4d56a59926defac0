/* The parts of an exercise as Moodle's embedded answers, which it marks by itself. */

#pragma once

#include "practice/plateau-exercise.h"

/* FALSE where there are too many right answers to list, as for a placement of locks. */
gboolean plateau_cloze_can_ask (const PlateauExercise *exercise);

/* Appends the HTML of each question that gives no earlier answer away, with its fields. */
void plateau_cloze_append (GString *html, const PlateauExercise *exercise);
