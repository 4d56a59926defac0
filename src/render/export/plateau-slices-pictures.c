/* Tables of locks, graphs and drawings as slices: in bands and strips, where they need several. */

#include "plateau-slices.h"
#include "plateau-strips.h"
#include "plateau-subscripts.h"
#include "plateau-table-figure.h"
#include "plateau-tiles.h"

#include <math.h>

#define MARK_GAP 5
#define MIN_BAND_ROOM 110 /* beside the names, however long they are */

/* On a slide. */
#define PICTURE_SHARE 0.85 /* of its height */
#define MIN_TABLE_SCALE 0.54
#define MIN_DRAWING_SCALE 0.62
#define LEGEND_SCALE 0.8
#define CUT_SCALE 0.75 /* of a picture that takes several */

/* The width to draw a picture for. For a slide that is the one at which it comes out largest, where
 * width that stays empty counts against it; or 0 if none reaches the scale @least, and it has to be
 * cut. */
static double
choose_width (const PlateauSlicer *self, PlateauDrawFunc draw, gconstpointer data, double least)
{
  static const double factors[] = { 1.85, 1.6, 1.35, 1.15, 1 };
  double best = 0, largest = 0, most = 0;

  if (self->slide.x == 0)
    return self->is_unwrapped ? PLATEAU_ENDLESS_WIDTH : self->width / self->grid_scale;
  for (gsize i = 0; i < G_N_ELEMENTS (factors); i++)
    {
      g_autoptr (PlateauFigure) figure = draw (data, factors[i] * self->slide.x);
      double scale = fmin (self->slide.x / fmax (1, figure->width),
                           PICTURE_SHARE * self->slide.y / fmax (1, figure->height));
      double worth = scale * sqrt (scale * figure->width / self->slide.x);

      if (largest < least ? scale > largest : scale >= least && worth > most)
        {
          largest = scale;
          most = worth;
          best = factors[i] * self->slide.x;
        }
    }
  return largest >= least || self->is_step ? best : 0;
}

static PlateauSlice *
add_picture (PlateauSlicer *self, PlateauFigure *figure, double gap)
{
  PlateauSlice *slice = plateau_slicer_add (self, figure, gap);

  slice->scale = self->grid_scale;
  slice->is_picture = TRUE;
  return slice;
}

/* Returns: (transfer full): @grid, with no cell wider than @room */
static PlateauGrid *
spread_to_fit (const PlateauGrid *grid, double room)
{
  double widest = 1;

  for (guint i = 0; i < grid->marks->len; i++)
    {
      double width = plateau_table_measure_mark (grid, plateau_grid_get_mark (grid, i));

      widest = MAX (widest, width);
    }
  return plateau_grid_spread (grid, (int) (0.9 * room / (widest + MARK_GAP)));
}

static PlateauFigure *
draw_grid (gconstpointer grid, double width)
{
  return plateau_table_figure_new (grid, width);
}

static void
add_bands (PlateauSlicer *self, const PlateauGrid *grid, double width)
{
  g_autoptr (PlateauTableMetrics) metrics = plateau_table_metrics_new (grid, FALSE);

  for (int first = 0, end;
       first < (int) grid->times->len && !plateau_progress_is_cancelled (self->progress);
       first = end)
    {
      g_autoptr (GPtrArray) tiles = NULL;

      end = plateau_table_metrics_break (metrics, first, width);
      tiles = plateau_grid_cut (grid, first, end, self->max_rows);
      for (guint i = 0; i < tiles->len; i++)
        {
          g_autoptr (PlateauFigure) tile = plateau_table_figure_new (tiles->pdata[i], 0);

          add_picture (self, plateau_subscripts_in_figure (tile),
                       first == 0 && i == 0 ? PLATEAU_BLOCK_GAP : PLATEAU_BAND_GAP);
        }
    }
}

void
plateau_slice_grid (PlateauSlicer *self, const PlateauBlock *block)
{
  PlateauGrid whole = *block->grid;
  g_autoptr (PlateauTableMetrics) metrics = plateau_table_metrics_new (&whole, FALSE);
  g_autoptr (PlateauGrid) grid = NULL;
  g_autoptr (PlateauFigure) legend =
      plateau_legend_figure_new (&whole, FALSE, self->width / self->grid_scale);
  double width;

  if (self->is_tight)
    whole.flags |= PLATEAU_GRID_COMPACT;
  if ((width = choose_width (self, draw_grid, &whole, MIN_TABLE_SCALE)) == 0)
    width = self->slide.x / CUT_SCALE;
  width = MAX (width, metrics->header_width + MIN_BAND_ROOM);
  grid = spread_to_fit (&whole, width - metrics->header_width);
  add_bands (self, grid, width);

  if (block->legend && grid->times->len > 0 && legend->height > 0)
    {
      g_array_index (self->slices, PlateauSlice, self->slices->len - 1).keep = TRUE;
      plateau_slicer_add (self, g_steal_pointer (&legend), PLATEAU_BLOCK_GAP / 2.0)->scale =
          self->grid_scale;
    }
}

void
plateau_slice_diagram (PlateauSlicer *self, const PlateauBlock *block)
{
  g_autoptr (PlateauFigure) figure = plateau_subscripts_in_figure (block->diagram->figure);
  double width = self->slide.x == 0 ? self->graph_width / self->grid_scale
                 : figure->width * MIN_DRAWING_SCALE > self->slide.x ? self->slide.x / CUT_SCALE
                                                                     : 0;
  g_autoptr (GArray) edges = plateau_diagram_cut (block->diagram, width);

  for (guint i = 0; i + 1 < edges->len; i++)
    {
      PlateauSlice *slice = add_picture (self, plateau_figure_ref (figure),
                                         i == 0 ? PLATEAU_BLOCK_GAP : 2 * PLATEAU_BAND_GAP);

      slice->is_graph = TRUE;
      slice->from = g_array_index (edges, double, i);
      slice->to = edges->len > 2 ? g_array_index (edges, double, i + 1) : 0;
    }
}

void
plateau_slice_drawing (PlateauSlicer *self, const PlateauBlock *block)
{
  gboolean is_text = block->style == PLATEAU_STYLE_TEXT;
  double text_scale = block->legend && self->slide.x > 0 ? LEGEND_SCALE : 1;
  double width = is_text ? (block->legend ? self->width : self->text_width) / text_scale
                         : choose_width (self, block->draw, block->data,
                                         block->style == PLATEAU_STYLE_LOCKS ? MIN_TABLE_SCALE
                                                                             : MIN_DRAWING_SCALE);
  g_autoptr (PlateauFigure) figure =
      plateau_block_draw (block, width > 0 ? width : self->slide.x / CUT_SCALE);
  double height = self->slide.x == 0 ? PLATEAU_STRIP_HEIGHT
                  : width > 0 && !is_text
                      ? G_MAXDOUBLE
                      : PICTURE_SHARE * self->slide.y / (is_text ? 1 : CUT_SCALE);
  /* The stripes of a table of locks run through its head. */
  double head = block->style == PLATEAU_STYLE_LOCKS ? 0 : figure->frozen_height;
  g_autoptr (GPtrArray) strips = plateau_figure_cut_strips (figure, head, height);
  int header = head > 0 && strips->len > 1 ? self->slices->len + 1 : 0;

  for (guint i = 0; i < strips->len && figure->height > 0; i++)
    if (is_text)
      plateau_slicer_add (self, plateau_figure_ref (strips->pdata[i]),
                          i == 0 ? PLATEAU_BLOCK_GAP / 2.0 : 0)
          ->scale = text_scale;
    else
      {
        PlateauSlice *slice = add_picture (self, plateau_figure_ref (strips->pdata[i]),
                                           i == 0 ? PLATEAU_BLOCK_GAP : 0);

        slice->is_graph = TRUE;
        slice->keep = header > 0 && i == 0;
        slice->header = i > 0 ? header : 0;
      }
}
