/* What is drawn over a figure of an analysis: the selection, a request's range, a cycle. Each adds
 * to @overlay, in the coordinates of @figure, and passes over ids that @figure lacks. */

#pragma once

#include "plateau-table-figure.h"

/* The most arcs of one cycle that are drawn, and listed. */
#define PLATEAU_MAX_SHOWN_ARCS 40

void plateau_highlight_targets (PlateauFigure *overlay,
                                const PlateauFigure *figure,
                                const int *ids,
                                int n_ids);

/* One inequality as an arrow, dashed if @removed. @number, if above 0, goes on a badge.
 * @is_graph tells a graph's figure from a table's. */
void plateau_highlight_arc (PlateauFigure *overlay,
                            const PlateauFigure *figure,
                            gboolean is_graph,
                            PlateauInequality arc,
                            gboolean removed,
                            int number);

/* A cycle as numbered arrows, in the order of plateau_cycle_get_told_arc(). */
void plateau_highlight_cycle (PlateauFigure *overlay,
                              const PlateauFigure *figure,
                              gboolean is_graph,
                              const PlateauCycle *cycle,
                              gboolean removed);

/* Shades a request's row between the operations that it must follow and precede. */
void plateau_highlight_range (PlateauFigure *overlay,
                              const PlateauTableMetrics *metrics,
                              const PlateauResult *result,
                              PlateauNode node);
