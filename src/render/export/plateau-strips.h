/* Cuts a tall figure across, where nothing is drawn, so that pages can break inside it. */

#pragma once

#include "plateau-figure.h"

/* Two strips of this many pixels fit on a page. */
#define PLATEAU_STRIP_HEIGHT 500

/* A cut goes through the widest blank that keeps its strip within @height, and through no target.
 * Where there is none, the strip is higher. The strips keep the blanks, so that they stack up to
 * the figure, and have no targets. Of several, the first is the figure's @head, unless that is 0,
 * and the others leave room for it. Returns: (transfer full) (element-type PlateauFigure): the
 * strips, from the top */
GPtrArray *plateau_figure_cut_strips (const PlateauFigure *figure, double head, double height);
