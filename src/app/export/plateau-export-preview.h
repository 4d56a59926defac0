/* Shows what an export would give: a page or part of the image, or the start of the source. LaTeX
 * has both: its picture is drawn here, and needs no TeX.
 *
 * Signals:
 *   changed  it started on an export, or finished one */

#pragma once

#include "export/plateau-pages.h"
#include "plateau-delivery.h"

#include <adwaita.h>

#define PLATEAU_TYPE_EXPORT_PREVIEW (plateau_export_preview_get_type ())
G_DECLARE_FINAL_TYPE (PlateauExportPreview, plateau_export_preview, PLATEAU, EXPORT_PREVIEW, AdwBin)

/* Works on a copy of @export, off the main thread. */
void plateau_export_preview_show (PlateauExportPreview *self, const PlateauExport *export);

/* The page on show, from 0. */
int plateau_export_preview_get_page (PlateauExportPreview *self);

/* Whether the last export is known to fail. */
gboolean plateau_export_preview_has_failed (PlateauExportPreview *self);

/* For a preview that is given no export: shows @pages, which it takes, above @note (nullable); or
 * else the @error that came in their place. */
void plateau_export_preview_show_pages (PlateauExportPreview *self,
                                        PlateauPages *pages,
                                        const char *note,
                                        const GError *error);
