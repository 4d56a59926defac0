/* The blanks of a part for a pen: a row for each, with a box to tick beside each option. */

#pragma once

#include "plateau-figure.h"
#include "practice/plateau-part.h"

/* The rows go into as many columns as @width holds. A timestamp is written on a line. */
PlateauFigure *plateau_tick_figure_new (const PlateauPart *part, double width);
