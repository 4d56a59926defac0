/* The schedules of the first four kinds. Below the exam level they are those of the first release.
 */

#pragma once

#include "plateau-posing.h"

/* Their topics. */
enum
{
  PLATEAU_TOPIC_PLACING,
  PLATEAU_TOPIC_EARLY_LOCKS,
  PLATEAU_TOPIC_UPGRADES,
  PLATEAU_TOPIC_VERDICT,
  PLATEAU_TOPIC_SERIALIZABILITY,
  PLATEAU_TOPIC_TIMESTAMPS,
  PLATEAU_TOPIC_RECOVERY,
  PLATEAU_TOPIC_MISTAKES,
};

/* Gives the exercise its schedule. @classes (nullable) are those that it asks about. */
void
plateau_recipe_draw (PlateauExercise *exercise, const GPtrArray *classes, PlateauRandom *random);

/* Gives it its terms: the rules that bear on its schedule, and on @classes if there are any. */
void plateau_recipe_state_terms (PlateauExercise *self, const GPtrArray *classes);
