/* What the figures of a run put into a handout. Each has a blank form, and all but the last can go
 * step by step. */

#pragma once

#include "export/plateau-export.h"

/* The timeline up to the export's step; at the end, with the result. */
gboolean
plateau_handout_add_run (PlateauHandout *handout, const PlateauExport *export, GError **error);

/* The waits-for graph at the export's step. Without one, or at an end where nobody waits, it is at
 * the first deadlock, or else where most requests wait. */
gboolean
plateau_handout_add_waits (PlateauHandout *handout, const PlateauExport *export, GError **error);

/* The locks, timestamps, versions or sets at the export's step. Without one it is at the end; but
 * locks, which are gone by then, are shown where there are most. */
gboolean
plateau_handout_add_state (PlateauHandout *handout, const PlateauExport *export, GError **error);

/* The table that compares the protocols. */
gboolean
plateau_handout_add_survey (PlateauHandout *handout, const PlateauExport *export, GError **error);
