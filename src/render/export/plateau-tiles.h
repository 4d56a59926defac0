/* Cuts a grid into tiles that fit a width and a page. Each tile is a grid of its own. */

#pragma once

#include "plateau-grid.h"

/* A page holds a tile of this many rows. A band of a grid with more shows only the rows it uses. */
#define PLATEAU_MAX_TILE_ROWS 20

/* Returns: (transfer full): a copy in which no cell has more than @max_marks. The requests of a
 * column are unordered, so the rest can go into new columns right after it. */
PlateauGrid *plateau_grid_spread (const PlateauGrid *grid, int max_marks);

/* Returns: (transfer full) (element-type PlateauGrid): the columns from @first up to @end, as tiles
 * of at most @max_rows */
GPtrArray *plateau_grid_cut (const PlateauGrid *grid, int first, int end, int max_rows);
