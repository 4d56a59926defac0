/* One exercise for several groups: the same question, with its transactions and resources renamed,
 * and some neighbours swapped. */

#pragma once

#include "plateau-exercise.h"

#define PLATEAU_MAX_VARIANTS 8

/* Each has been solved anew, and found to have the answers of @original. The same @seed gives the
 * same variants, and a greater @n only adds to them. It fails where there are too few.
 * Returns: (transfer full) (nullable) (element-type PlateauExercise): @n different exercises, of
 * which the first is @original */
GPtrArray *plateau_exercise_list_variants (const PlateauExercise *original,
                                           int n,
                                           guint64 seed,
                                           GError **error);
