/* What the two files of an event's sentences share. */

#pragma once

#include "plateau-narration.h"

/* Returns: (transfer full) (nullable): the sentence of an event that is not the lock manager's or
 * two-phase locking's. @x is its resource, and @others its others. */
char *plateau_trace_describe_ground (const PlateauTrace *self,
                                     const PlateauEvent *event,
                                     const char *x,
                                     const char *others);
