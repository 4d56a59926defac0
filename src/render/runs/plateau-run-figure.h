/* The timeline of a run: the arrivals in a row, and under them a lane for each transaction. An
 * arrival is a target under its index, and an event under its index plus the number of arrivals. */

#pragma once

#include "plateau-figure.h"
#include "schedulers/plateau-trace.h"

/* It shows the first @n_events, and wraps in bands to stay within @width, where 0 is no limit.
 * Nothing moves as @n_events changes. */
PlateauFigure *plateau_run_figure_new (const PlateauTrace *trace, int n_events, double width);

/* The arrivals over empty lanes. */
PlateauFigure *plateau_run_figure_new_blank (const PlateauTrace *trace, double width);

char *plateau_run_figure_dup_legend (const PlateauTrace *trace);
