/* Pages as the bytes of a PNG, PDF or SVG file. */

#pragma once

#include "plateau-pages.h"

/* Whether an image of this format can be as large as @pages. The error says what to do instead. */
gboolean plateau_image_check (const PlateauPages *pages,
                              const PlateauExportOptions *options,
                              GError **error);

/* The size of the PNG, in pixels. */
void plateau_image_get_pixels (const PlateauPages *pages,
                               const PlateauExportOptions *options,
                               double *width,
                               double *height);

/* Returns: (transfer full) (nullable): the file, with @title (nullable) in its metadata */
GBytes *plateau_image_write (const PlateauPages *pages,
                             const PlateauExportOptions *options,
                             const char *title,
                             PlateauProgress *progress,
                             GError **error);
