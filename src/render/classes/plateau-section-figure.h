/* A section of evidence as a figure. */

#pragma once

#include "classes/plateau-section.h"
#include "plateau-figure.h"

/* Returns: (transfer full): the headings and the rows from @first up to @end, wrapped to @width.
 * Each row is a target, under its index. */
PlateauFigure *
plateau_section_figure_new (const PlateauSection *section, guint first, guint end, double width);
