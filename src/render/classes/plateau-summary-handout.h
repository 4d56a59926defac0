#pragma once

#include "export/plateau-export.h"

/* Every schedule of the text against every class. */
gboolean
plateau_handout_add_summary (PlateauHandout *handout, const PlateauExport *export, GError **error);
