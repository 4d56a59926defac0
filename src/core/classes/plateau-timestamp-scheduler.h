/* The timestamp schedulers, run over a schedule. */

#pragma once

#include "plateau-class.h"
#include "plateau-stamps.h"

/* The timestamp of resources that nobody has used: 0, or -1 if a transaction has timestamp 0. */
int plateau_scheduler_get_initial (const PlateauQuestion *question);

/* @steps: (out) (optional): one for each operation; without them, the run stops at the first kill
 * Returns: whether no transaction was killed */
gboolean plateau_scheduler_run (const PlateauQuestion *question, PlateauTraceRow *steps);
