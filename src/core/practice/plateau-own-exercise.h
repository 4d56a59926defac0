/* An exercise on a schedule of a teacher's file. */

#pragma once

#include "plateau-exercise.h"
#include "reader/plateau-reading.h"

/* It heeds, and states in its terms, even the rules that no code has room for: given and initial
 * timestamps, and the kind of timestamp ordering. Where it cannot, it fails.
 * Returns: (transfer full) (nullable): the exercise */
PlateauExercise *plateau_exercise_new_for_entry (PlateauExerciseKind kind,
                                                 const PlateauEntry *entry,
                                                 const PlateauRules *rules,
                                                 guint32 seed,
                                                 GError **error);

/* Returns: (transfer full): its terms, and then the timestamps that its rules give */
char *plateau_exercise_dup_terms (const PlateauExercise *self);
