/* A handout on as few 16:9 slides as it can be read on, and as large as fits on those. */

#pragma once

#include "plateau-pages.h"

/* The part of a slide that a beamer frame leaves under its title, in the page's pixels. */
PlateauRect plateau_slides_get_body (void);

/* Returns: (transfer full) (nullable): the slides. A page break starts a new one, and a title
 * heads every slide up to the next title. */
PlateauPages *plateau_pages_new_slides (const PlateauHandout *handout,
                                        const PlateauExportOptions *options,
                                        PlateauProgress *progress,
                                        GError **error);
