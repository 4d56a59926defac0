/* What the exercises on a scheduler's run share. The simulator gives all their answers. */

#pragma once

#include "practice/plateau-posing.h"
#include "schedulers/plateau-narration.h"

/* Both return (transfer full) the run. */
PlateauTrace *plateau_run_items (const GArray *items, const PlateauRules *rules);
PlateauTrace *plateau_run_schedule (const PlateauSchedule *schedule, const PlateauRules *rules);

/* Gives the exercise the run of its items, and its answer the outcomes. */
void plateau_exercise_run (PlateauExercise *self);

/* The number of events before an arrival comes. */
int plateau_trace_count_before (const PlateauTrace *trace, int arrival);

/* How many arrivals are received like this. */
int plateau_trace_count_receptions (const PlateauTrace *trace, PlateauReception reception);

/* Returns: (transfer full): the run's sentences on what comes of an arrival at once */
char *plateau_trace_tell_arrival (const PlateauTrace *trace, int arrival);

/* Adds a blank for an arrival. Its reason is that, and its nudge is the state of its resource just
 * before. An option that is NULL is left out, and the list has @n places. */
PlateauBlank *plateau_pose_arrival (PlateauExercise *self,
                                    PlateauPart *part,
                                    int arrival,
                                    const char *const *options,
                                    int n,
                                    int right);
