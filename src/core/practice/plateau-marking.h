/* Marks the response to a part, gives hints, and words the solution. */

#pragma once

#include "plateau-response.h"

/* Of several faults, it tells of the first. */
PlateauFeedback *
plateau_mark (const PlateauExercise *exercise, const PlateauPart *part, const GArray *response);

/* Returns: (nullable): what is left to fill in, if anything. It tells nothing of what is right. */
PlateauFeedback *plateau_find_gap (const PlateauPart *part, const GArray *response);

/* @step: from 0 to %PLATEAU_N_HINTS - 1; each tells more. They start from what @response has right,
 * and lead to the hardest thing that it lacks. */
PlateauFeedback *plateau_get_hint (const PlateauExercise *exercise,
                                   const PlateauPart *part,
                                   const GArray *response,
                                   int step);

PlateauFeedback *plateau_get_solution (const PlateauExercise *exercise, const PlateauPart *part);

/* The first problem of written locks, under the name of its rule. */
PlateauFeedback *plateau_tell_problem (const PlateauProblem *problem, const GArray *items);
