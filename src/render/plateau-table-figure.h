/* The geometry of the table. Each mark is a target, under its id. */

#pragma once

#include "plateau-figure.h"
#include "plateau-grid.h"

#define PLATEAU_TABLE_ROW_HEIGHT 40
#define PLATEAU_TABLE_HEADER_HEIGHT 26

typedef struct
{
  const PlateauGrid *grid;
  gboolean bars; /* a bar for as long as each lock is held */
  double header_width;
  double *edges;        /* column c lies from edges[c] to edges[c + 1], in a table of one band */
  int *first_marks;     /* and has the marks from first_marks[c] up to first_marks[c + 1] */
  double *mark_centers; /* by mark: its x */
  double *row_edges;    /* row r lies from row_edges[r] to row_edges[r + 1] */
  int *lanes;           /* by hold: which of its row's bars it is */
} PlateauTableMetrics;

/* Measures the cells. @grid must outlive the metrics. */
PlateauTableMetrics *plateau_table_metrics_new (const PlateauGrid *grid, gboolean bars);
void plateau_table_metrics_free (PlateauTableMetrics *self);

/* The room that a mark takes in its cell, with its circle if it has one. */
double plateau_table_measure_mark (const PlateauMark *mark);

/* Where the band that starts at column @first ends, if it may be @width wide. A band has at least
 * one column, and bands are made about equally wide. */
int plateau_table_metrics_break (const PlateauTableMetrics *self, int first, double width);

/* Returns: (transfer full): the columns from @first up to @end, beside the resource names */
PlateauFigure *plateau_table_band_new (const PlateauTableMetrics *metrics, int first, int end);

/* Returns: (transfer full): the whole table, in bands of at most @width; 0 for a single band */
PlateauFigure *plateau_table_figure_new (const PlateauGrid *grid, double width);

/* Returns: (transfer full): the legend of what @grid shows, wrapped to @width; 0 for one line.
 * Without a grid, it has every sign. */
PlateauFigure *plateau_legend_figure_new (const PlateauGrid *grid, gboolean bars, double width);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauTableMetrics, plateau_table_metrics_free)
