/* A sheet as Moodle XML: a question for each exercise of each group, with its key as feedback. */

#pragma once

#include "plateau-sheet.h"

/* Returns: (transfer full) (nullable): the file */
GBytes *plateau_moodle_write (const PlateauSheet *sheet,
                              const GPtrArray *tasks,
                              PlateauProgress *progress,
                              GError **error);
