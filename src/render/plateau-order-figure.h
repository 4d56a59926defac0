/* The order of a result, as running text that wraps. Each node is a target. */

#pragma once

#include "plateau-figure.h"
#include "plateau-result.h"

/* Returns: (transfer full): the unordered groups in braces, with arrows between them */
PlateauFigure *plateau_groups_figure_new (const PlateauResult *result, double width);

/* Returns: (transfer full): the schedule with its locks written in */
PlateauFigure *plateau_written_figure_new (const PlateauResult *result, double width);
