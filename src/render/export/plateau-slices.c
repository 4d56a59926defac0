#include "plateau-slices.h"

#include "plateau-export-options.h"
#include "plateau-glyph.h"
#include "plateau-strips.h"
#include "plateau-table-figure.h"
#include "plateau-tiles.h"

#include <math.h>

#define BLOCK_GAP 8
#define HEADING_GAP 18
#define BAND_GAP 14
#define ITEM_GAP 9
#define MARK_GAP 5
#define VERDICT_INDENT 25
#define MIN_BAND_ROOM 110 /* beside the names, however long they are */

PlateauSlice *
plateau_slicer_add (PlateauSlicer *self, PlateauFigure *figure, double gap)
{
  g_array_append_vals (self->slices, &(PlateauSlice){ figure, 1, gap }, 1);
  return &g_array_index (self->slices, PlateauSlice, self->slices->len - 1);
}

double
plateau_measure_markup (PlateauFont font, const char *markup, double width)
{
  int used;

  pango_layout_get_size (plateau_font_get_layout (font, markup, width), &used, NULL);
  return ceil (pango_units_to_double (used));
}

void
plateau_figure_add_words (
    PlateauFigure *figure, PlateauFont font, PlateauPoint corner, double width, const char *markup)
{
  PangoRectangle used;
  double height;

  /* Text that runs from right to left starts at the far side of @width. */
  pango_layout_get_extents (plateau_font_get_layout (font, markup, width), NULL, &used);
  height = plateau_figure_add_paragraph (figure, font, PLATEAU_INK_TEXT, corner.x, corner.y, width,
                                         markup);
  figure->width = MAX (figure->width, corner.x + pango_units_to_double (used.x + used.width));
  figure->height = MAX (figure->height, corner.y + height);
}

static void
slice_words (PlateauSlicer *self, const PlateauBlock *block, PlateauFont font, double gap)
{
  PlateauFigure *figure = plateau_figure_new ();
  double indent = block->kind == PLATEAU_BLOCK_VERDICT ? VERDICT_INDENT : 0;

  plateau_figure_add_words (figure, font, (PlateauPoint){ indent, 0 }, self->text_width - indent,
                            block->markup);
  if (block->kind == PLATEAU_BLOCK_VERDICT)
    plateau_glyph_add_verdict (figure, block->yes, (PlateauPoint){ 9, 10 }, 9);
  plateau_slicer_add (self, figure, gap);
}

static void
slice_items (PlateauSlicer *self, const GArray *items)
{
  PlateauFigure *line = NULL;

  for (guint i = 0; i < items->len; i++)
    {
      const PlateauItem *item = &g_array_index (items, PlateauItem, i);
      double x = line != NULL ? line->width + ITEM_GAP : 0;

      if (line == NULL || x + plateau_glyph_measure_item (item) > self->width / self->grid_scale)
        {
          line = plateau_figure_new ();
          line->height = PLATEAU_GLYPH_HEIGHT;
          plateau_slicer_add (self, line, i == 0 ? BLOCK_GAP / 2.0 : 0)->scale = self->grid_scale;
          x = 0;
        }
      line->width = x + plateau_glyph_add_item (line, item, PLATEAU_INK_TEXT, x, line->height / 2);
    }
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

static void
slice_grid (PlateauSlicer *self, const PlateauBlock *block)
{
  g_autoptr (PlateauTableMetrics) whole = plateau_table_metrics_new (block->grid, FALSE);
  double width = MAX (self->width / self->grid_scale, whole->header_width + MIN_BAND_ROOM);
  g_autoptr (PlateauGrid) grid = spread_to_fit (block->grid, width - whole->header_width);
  g_autoptr (PlateauTableMetrics) metrics = plateau_table_metrics_new (grid, FALSE);
  g_autoptr (PlateauFigure) legend = NULL;
  PlateauSlice *last = NULL;

  for (int first = 0, end;
       first < (int) grid->times->len && !plateau_progress_is_cancelled (self->progress);
       first = end)
    {
      g_autoptr (GPtrArray) tiles = NULL;

      end = plateau_table_metrics_break (metrics, first, width);
      tiles = plateau_grid_cut (grid, first, end, self->max_rows);
      for (guint i = 0; i < tiles->len; i++)
        {
          last = plateau_slicer_add (self, plateau_table_figure_new (tiles->pdata[i], 0),
                                     last == NULL ? BLOCK_GAP : BAND_GAP);
          last->scale = self->grid_scale;
        }
    }

  legend = plateau_legend_figure_new (grid, FALSE, self->width / self->grid_scale);
  if (block->legend && last != NULL && legend->height > 0)
    {
      last->keep = TRUE;
      plateau_slicer_add (self, g_steal_pointer (&legend), BLOCK_GAP / 2.0)->scale =
          self->grid_scale;
    }
}

static void
slice_diagram (PlateauSlicer *self, const PlateauDiagram *diagram)
{
  g_autoptr (GArray) edges = plateau_diagram_cut (diagram, self->graph_width / self->grid_scale);

  for (guint i = 0; i + 1 < edges->len; i++)
    {
      PlateauSlice *slice = plateau_slicer_add (self, plateau_figure_ref (diagram->figure),
                                                i == 0 ? BLOCK_GAP : 2 * BAND_GAP);

      slice->scale = self->grid_scale;
      slice->is_graph = TRUE;
      slice->from = g_array_index (edges, double, i);
      slice->to = edges->len > 2 ? g_array_index (edges, double, i + 1) : 0;
    }
}

static void
slice_drawing (PlateauSlicer *self, const PlateauBlock *block)
{
  g_autoptr (PlateauFigure) figure = block->draw (block->data, self->width / self->grid_scale);
  g_autoptr (GPtrArray) strips = plateau_figure_cut_strips (figure, PLATEAU_STRIP_HEIGHT);

  for (guint i = 0; i < strips->len; i++)
    {
      PlateauSlice *slice =
          plateau_slicer_add (self, plateau_figure_ref (strips->pdata[i]), i == 0 ? BLOCK_GAP : 0);

      slice->scale = self->grid_scale;
      slice->is_graph = TRUE;
    }
}

static void
slice_space (PlateauSlicer *self, double millimetres)
{
  PlateauFigure *figure = plateau_figure_new ();

  figure->height = millimetres * PLATEAU_PIXELS_PER_MM;
  plateau_slicer_add (self, figure, 0);
}

void
plateau_slice_block (PlateauSlicer *self, const PlateauBlock *block)
{
  guint before = self->slices->len;

  switch (block->kind)
    {
    case PLATEAU_BLOCK_TITLE:
      slice_words (self, block, PLATEAU_FONT_TITLE, HEADING_GAP);
      break;
    case PLATEAU_BLOCK_HEADING:
      slice_words (self, block, PLATEAU_FONT_BOLD, HEADING_GAP);
      break;
    case PLATEAU_BLOCK_VERDICT:
      slice_words (self, block, PLATEAU_FONT_BOLD, BAND_GAP);
      break;
    case PLATEAU_BLOCK_PARAGRAPH:
      slice_words (self, block, PLATEAU_FONT_TEXT, BLOCK_GAP);
      break;
    case PLATEAU_BLOCK_ITEMS:
      slice_items (self, block->items);
      break;
    case PLATEAU_BLOCK_GRID:
      slice_grid (self, block);
      break;
    case PLATEAU_BLOCK_TABLE:
      plateau_slice_table (self, block);
      break;
    case PLATEAU_BLOCK_INEQUALITIES:
      plateau_slice_inequalities (self, block);
      break;
    case PLATEAU_BLOCK_CYCLE:
      plateau_slice_cycle (self, block);
      break;
    case PLATEAU_BLOCK_DIAGRAM:
      slice_diagram (self, block->diagram);
      break;
    case PLATEAU_BLOCK_DRAWING:
      slice_drawing (self, block);
      break;
    case PLATEAU_BLOCK_SPACE:
      slice_space (self, block->millimetres);
      break;
    default:
      plateau_slicer_add (self, NULL, block->yes);
      break;
    }
  if (self->slices->len > before)
    g_array_index (self->slices, PlateauSlice, self->slices->len - 1).keep = block->keep;

  /* A few lines or bands that stay with what follows are not parted from each other either. */
  for (guint i = before; block->keep && i < self->slices->len && self->slices->len - before < 8;
       i++)
    g_array_index (self->slices, PlateauSlice, i).keep = TRUE;
}
