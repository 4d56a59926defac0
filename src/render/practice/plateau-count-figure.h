#pragma once

#include "plateau-table-figure.h"

/* Adds under a table of one band, for each transaction, a curve of how many locks it holds. It
 * rises, stays level and falls where the transaction has two phases. */
void plateau_add_lock_counts (PlateauFigure *figure, const PlateauTableMetrics *metrics);
