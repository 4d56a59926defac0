/* Takes an export to its file, or to one for each page. */

#pragma once

#include "export/plateau-export.h"

/* @path is "-" for standard output. A PNG or an SVG holds one page, so the further ones of NAME.png
 * go to NAME-2.png and so on. Notes go to standard error. */
gboolean plateau_cli_write_export (const PlateauExport *export, const char *path, GError **error);
