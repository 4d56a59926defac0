/* Sentences name transactions and operations in the plain notation: T3, r1(x), c2[7]. An export
 * sets them with real subscripts, as it does the schedule. */

#pragma once

#include "plateau-figure.h"

/* Both return a copy (transfer full). */
char *plateau_subscripts_in_markup (const char *markup);
PlateauFigure *plateau_subscripts_in_figure (const PlateauFigure *figure);
