/* Exercises in which operations are moved until the schedule is in some classes and outside others.
 */

#pragma once

#include "practice/plateau-posing.h"

typedef struct
{
  PlateauLevel level; /* the lowest that has it */
  const char *inside; /* lists of ids; the first may be NULL */
  const char *outside;
} PlateauAim;

/* Draws one of the @aims of the level, or of the one below, and poses it. They rise by level, and
 * end with one that has no @outside. With @ends_only, only the commits can be moved. */
void plateau_pose_arrangement (PlateauExercise *self,
                               const PlateauAim *aims,
                               gboolean ends_only,
                               PlateauRandom *random);

/* The same aim for @items, which are those of @original under other names. */
gboolean plateau_vary_arrangement (PlateauExercise *self,
                                   const PlateauExercise *original,
                                   const GArray *items);
