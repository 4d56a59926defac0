/* A handout as LaTeX: a snippet, or a whole document. */

#pragma once

#include "plateau-export-options.h"
#include "plateau-handout.h"

/* Returns: (transfer full) (nullable): the source. @note gets what the user should know, or NULL.
 * Here, "paged" in @options is the last word on whether there are pages. */
char *plateau_latex_write (const PlateauHandout *handout,
                           const PlateauExportOptions *options,
                           PlateauProgress *progress,
                           char **note,
                           GError **error);

/* The line that the source is wrapped for, in millimetres. */
double plateau_latex_get_width (const PlateauExportOptions *options);
