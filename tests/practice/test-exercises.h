/* Exercises for tests. */

#pragma once

#include "practice/plateau-marking.h"

/* Both return (transfer full) an exercise; the second may fail. Kinds and topics go by their ids.
 */
PlateauExercise *
test_exercise (const char *topic, PlateauLevel level, guint32 seed, const PlateauRules *rules);
PlateauExercise *test_own_exercise (const char *kind, const char *text, GError **error);

/* Whether a response is marked as right. Any feedback has to have words. */
gboolean test_is_right (const PlateauExercise *exercise, int part, const GArray *response);
