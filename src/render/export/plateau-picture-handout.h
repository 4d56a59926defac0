/* What the window's pictures put into a handout: the table with its arrows, bars and curves, whole
 * or step by step. */

#pragma once

#include "plateau-export.h"

/* The answer to the question that is asked: its verdict, its picture and its reasons. */
gboolean plateau_handout_add_explanation (PlateauHandout *handout,
                                          const PlateauExport *export,
                                          GError **error);

/* The same for the locks that the text has. */
gboolean
plateau_handout_add_written (PlateauHandout *handout, const PlateauExport *export, GError **error);

/* The steps of the method, each with its table. */
gboolean
plateau_handout_add_method (PlateauHandout *handout, const PlateauExport *export, GError **error);

/* The arrows of a cycle on the table, one by one. */
gboolean plateau_handout_add_cycle_steps (PlateauHandout *handout,
                                          const PlateauExport *export,
                                          GError **error);

/* A table as the window draws it, with no argument. Takes @grid. */
void plateau_handout_add_picture (PlateauHandout *handout,
                                  const PlateauExport *export,
                                  PlateauGrid *grid);
