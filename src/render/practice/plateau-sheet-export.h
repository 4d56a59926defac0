/* A sheet as pages, or as the bytes of a file. @tasks are those that the sheet lists. All of it can
 * run on any thread. */

#pragma once

#include "export/plateau-pages.h"
#include "plateau-sheet.h"

/* The extension of its files, such as "tex", and its name. Both are static. */
const char *plateau_sheet_format_get_id (PlateauSheetFormat format);
const char *plateau_sheet_format_get_label (PlateauSheetFormat format);

/* Returns the format of this id, or of a file name with this extension, or -1. */
int plateau_sheet_format_find (const char *name);

/* Returns: (transfer full) (nullable): the pages of the PDF, whatever the sheet's format */
PlateauPages *plateau_sheet_lay_out (const PlateauSheet *self,
                                     const GPtrArray *tasks,
                                     PlateauProgress *progress,
                                     GError **error);

/* @note: (out) (optional) (transfer full): something that the user should know, or %NULL
 * Returns: (transfer full) (nullable): a PDF, a whole LaTeX document, or Moodle XML */
GBytes *plateau_sheet_export (const PlateauSheet *self,
                              const GPtrArray *tasks,
                              PlateauProgress *progress,
                              char **note,
                              GError **error);
