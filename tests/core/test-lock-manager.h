/* A lock manager that knows nothing of inequalities. It shares no code with the core: it takes its
 * schedule as text, and reads only the fields of the rules. */

#pragma once

#include "plateau-rules.h"

/* Whether some sequence of requests lets the schedule run. It tries every one. */
gboolean test_manager_can_run (const char *schedule, const PlateauRules *rules);

/* Whether every step of a schedule with its locks written in is legal, and all are released. */
gboolean test_manager_accepts (const char *written, const PlateauRules *rules);
