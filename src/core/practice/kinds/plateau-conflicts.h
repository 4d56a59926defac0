/* The conflict graph as the demands of a part. */

#pragma once

#include "practice/plateau-posing.h"

/* Gives a part the transactions that count, and the arcs of the conflict graph as its demands. */
void plateau_part_demand_conflicts (PlateauPart *self, const PlateauExercise *exercise);
