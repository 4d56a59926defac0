/* An export as plain text, for the clipboard. The cells of a table are parted by tabs. */

#pragma once

#include "plateau-export.h"

/* Returns: (transfer full) (nullable): the answer that the figure of @export gives */
GString *plateau_export_write_text (const PlateauExport *export, GError **error);

/* Whether that is the verdict under the result's own policy. */
gboolean plateau_export_is_of_result (const PlateauExport *export);
