/* Whether one exercise is another in disguise: it has the same answers, and they are as hard to
 * find. */

#pragma once

#include "plateau-exercise.h"

/* @places: for each item of @original, the index of the item of @variant that it has become. The
 * renaming follows from that. Only what a sheet asks for is compared. */
gboolean plateau_exercise_is_like (const PlateauExercise *original,
                                   const PlateauExercise *variant,
                                   const int *places);
