/* What placing locks and deciding share: hints on the verdict, and the parts that prove it. */

#pragma once

#include "practice/plateau-marking.h"
#include "practice/plateau-recipe.h"

/* For a member, the lock that has to be taken furthest ahead of its operation, or else the last
 * one. For any other schedule, a request among the culprits. */
PlateauNode plateau_find_key_request (const PlateauResult *result);

/* Returns: (transfer full): the question where a request of this kind can go */
char *plateau_ask_for_request (const PlateauItem *item, PlateauNodeKind kind);

/* Gives a part the objection to the wrong verdict, and with @hints those that lead to the right
 * one. */
void plateau_part_argue_verdict (PlateauPart *part, const PlateauResult *result, gboolean hints);

/* The proofs of a yes and of a no. */
void plateau_pose_plateaus (PlateauExercise *exercise);
void plateau_pose_culprits (PlateauExercise *exercise);
