/* The blocks of a handout as slices: figures that are stacked, and between which pages break. */

#pragma once

#include "plateau-handout-private.h"

#define PLATEAU_BLOCK_GAP 8
#define PLATEAU_BAND_GAP 14

typedef struct
{
  PlateauFigure *figure; /* NULL for a page break; one with a gap starts a new copy */
  double scale;
  double gap;      /* above it */
  gboolean keep;   /* with the next slice */
  int header;      /* the slice, from 1, that is repeated above it atop a page; or 0 */
  gboolean joined; /* the next slice is of the same block */
  gboolean is_graph;
  gboolean is_picture; /* on a slide, it takes what room the words leave */
  double from;         /* it shows the frozen names, then the figure from this x */
  double to;           /* up to this one; 0 where it shows all */
} PlateauSlice;

static inline double
plateau_slice_get_width (const PlateauSlice *self)
{
  return self->to > 0 ? self->figure->frozen_width + self->to - self->from : self->figure->width;
}

typedef struct
{
  double width;       /* in pixels, for tables and schedule lines */
  double text_width;  /* for all that is read line by line */
  double graph_width; /* 0 where graphs do not wrap */
  double grid_scale;  /* of the table of locks, beside the text */
  int max_rows;       /* of a tile */
  PlateauProgress *progress;
  gboolean is_unwrapped; /* tables of locks, drawings and schedule lines have no limit */
  gboolean is_tight;
  double table_scale; /* of a table of words, beside the text; 0 for the same */
  PlateauPoint slide; /* the room on a slide, or 0 */
  gboolean is_step;   /* a picture must not go on to a further slide */

  GArray *slices; /* of PlateauSlice */
} PlateauSlicer;

/* Returns: (transfer full) (nullable) (element-type PlateauSlice): the blocks from @first up to
 * @end */
GArray *plateau_slice_handout (
    const PlateauHandout *handout, guint first, guint end, PlateauSlicer slicer, GError **error);

/* Each appends the slices of one block. */
void plateau_slice_grid (PlateauSlicer *self, const PlateauBlock *block);
void plateau_slice_diagram (PlateauSlicer *self, const PlateauBlock *block);
void plateau_slice_drawing (PlateauSlicer *self, const PlateauBlock *block);
void plateau_slice_table (PlateauSlicer *self, const PlateauBlock *block);
void plateau_slice_inequalities (PlateauSlicer *self, const PlateauBlock *block);
void plateau_slice_cycle (PlateauSlicer *self, const PlateauBlock *block);

/* Takes @figure. The slice that it returns is good until the next is added. */
PlateauSlice *plateau_slicer_add (PlateauSlicer *self, PlateauFigure *figure, double gap);

/* Adds wrapped markup to @figure, which grows to hold it. */
void plateau_figure_add_words (
    PlateauFigure *figure, PlateauFont font, PlateauPoint corner, double width, const char *markup);

/* The width that @markup takes when it is wrapped to @width. */
double plateau_measure_markup (PlateauFont font, const char *markup, double width);
