/* The ways of writing a schedule out that exams use. */

#pragma once

#include "plateau-export.h"

/* A column for each transaction, and a row for each item, written locks too. */
gboolean
plateau_handout_add_columns (PlateauHandout *handout, const PlateauExport *export, GError **error);

/* The schedule with the locks of the analysis written in. */
gboolean plateau_handout_add_locked_schedule (PlateauHandout *handout,
                                              const PlateauExport *export,
                                              GError **error);
