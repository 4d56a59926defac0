/* The constraint graph as a diagram. */

#pragma once

#include "plateau-diagram.h"
#include "plateau-export-options.h"
#include "plateau-result.h"

/* Returns: (transfer full) (nullable): the diagram; it fails rather than leave arcs out */
PlateauDiagram *plateau_constraint_diagram_new (const PlateauResult *result,
                                                const PlateauExportOptions *options,
                                                GError **error);
