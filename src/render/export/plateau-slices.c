#include "plateau-slices.h"

#include "plateau-export-options.h"
#include "plateau-glyph.h"

#include <math.h>

#define HEADING_GAP 18
#define ITEM_GAP 9
#define VERDICT_INDENT 25
#define RING_PADDING 8
#define BLANK_WIDTH 110
#define MIN_LINE_SCALE 0.62
#define TIGHT_GAPS 0.6

PlateauSlice *
plateau_slicer_add (PlateauSlicer *self, PlateauFigure *figure, double gap)
{
  g_array_append_vals (self->slices,
                       &(PlateauSlice){ figure, 1, self->is_tight ? TIGHT_GAPS * gap : gap }, 1);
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

static double
measure_item (const PlateauBlock *block, guint index)
{
  return plateau_glyph_measure_item (&g_array_index (block->items, PlateauItem, index)) +
         (plateau_block_rings (block, index) ? 2 * RING_PADDING : 0);
}

/* On a slide, a schedule shrinks a little to stay on one line. */
static double
choose_item_scale (const PlateauSlicer *self, const PlateauBlock *block)
{
  double width = 1 - ITEM_GAP;

  if (self->slide.x == 0)
    return self->grid_scale;
  if (block->style != PLATEAU_STYLE_PLAIN)
    return 1;
  for (guint i = 0; i < block->items->len; i++)
    width += measure_item (block, i) + ITEM_GAP;
  return self->slide.x / width >= MIN_LINE_SCALE ? MIN (self->grid_scale, self->width / width)
                                                 : self->grid_scale;
}

static void
add_blank (PlateauFigure *line, double x)
{
  plateau_figure_add_line (line, (PlateauPen){ .stroke = PLATEAU_INK_DIM, .width = 0.7 }, x,
                           line->height / 2 + 7, x + BLANK_WIDTH, line->height / 2 + 7);
  line->width = x + BLANK_WIDTH;
}

static void
slice_items (PlateauSlicer *self, const PlateauBlock *block)
{
  gboolean is_form = block->style == PLATEAU_STYLE_FORM;
  double scale = choose_item_scale (self, block);
  double room = self->is_unwrapped && block->style == PLATEAU_STYLE_PLAIN ? PLATEAU_ENDLESS_WIDTH
                                                                          : self->width / scale;
  PlateauFigure *line = NULL;

  for (guint i = 0; i < block->items->len + is_form; i++)
    {
      double width = i < block->items->len ? measure_item (block, i) : 0;
      double x = line != NULL ? line->width + ITEM_GAP : 0;

      if (line == NULL || x + width + is_form * (BLANK_WIDTH + ITEM_GAP) > room)
        {
          line = plateau_figure_new ();
          line->height = PLATEAU_GLYPH_HEIGHT + (is_form                               ? 16
                                                 : block->style == PLATEAU_STYLE_LOCKS ? 6
                                                                                       : 0);
          plateau_slicer_add (self, line, i == 0 ? PLATEAU_BLOCK_GAP / 2.0 : 0)->scale = scale;
          x = 0;
        }
      if (is_form)
        {
          add_blank (line, x);
          x = line->width + ITEM_GAP;
        }
      if (i == block->items->len)
        break;
      if (plateau_block_rings (block, i))
        plateau_figure_add_box (line, (PlateauPen){ .stroke = PLATEAU_INK_BAD, .width = 2 },
                                (PlateauRect){ x + 1, 3, width - 2, line->height - 4 },
                                line->height);
      plateau_glyph_add_item (line, &g_array_index (block->items, PlateauItem, i),
                              plateau_block_get_ink (block, i),
                              x + plateau_block_rings (block, i) * RING_PADDING, line->height / 2);
      line->width = x + width;
    }
}

static void
slice_space (PlateauSlicer *self, double millimetres)
{
  PlateauFigure *figure = plateau_figure_new ();

  figure->height = millimetres * PLATEAU_PIXELS_PER_MM;
  plateau_slicer_add (self, figure, 0);
}

static void
slice_block (PlateauSlicer *self, const PlateauBlock *block)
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
      slice_words (self, block, PLATEAU_FONT_BOLD, PLATEAU_BAND_GAP);
      break;
    case PLATEAU_BLOCK_PARAGRAPH:
      slice_words (self, block, PLATEAU_FONT_TEXT, PLATEAU_BLOCK_GAP);
      break;
    case PLATEAU_BLOCK_ITEMS:
      slice_items (self, block);
      break;
    case PLATEAU_BLOCK_GRID:
      plateau_slice_grid (self, block);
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
      plateau_slice_diagram (self, block);
      break;
    case PLATEAU_BLOCK_DRAWING:
      plateau_slice_drawing (self, block);
      break;
    case PLATEAU_BLOCK_SPACE:
      slice_space (self, block->millimetres);
      break;
    default:
      plateau_slicer_add (self, NULL, block->yes);
      break;
    }
  for (guint i = before; i + 1 < self->slices->len; i++)
    g_array_index (self->slices, PlateauSlice, i).joined = TRUE;
  if (self->slices->len > before)
    g_array_index (self->slices, PlateauSlice, self->slices->len - 1).keep = block->keep;

  /* A few lines or bands that stay with what follows are not parted from each other either. */
  for (guint i = before; block->keep && i < self->slices->len && self->slices->len - before < 8;
       i++)
    g_array_index (self->slices, PlateauSlice, i).keep = TRUE;
}

static void
clear_slice (gpointer data)
{
  g_clear_pointer (&((PlateauSlice *) data)->figure, plateau_figure_unref);
}

GArray *
plateau_slice_handout (
    const PlateauHandout *handout, guint first, guint end, PlateauSlicer slicer, GError **error)
{
  g_autoptr (GArray) slices = slicer.slices = g_array_new (FALSE, FALSE, sizeof (PlateauSlice));

  g_array_set_clear_func (slices, clear_slice);
  for (guint i = first; i < end && !plateau_progress_is_cancelled (slicer.progress); i++)
    slice_block (&slicer, plateau_handout_get_block (handout, i));
  return plateau_export_go_on (slicer.progress, error) ? g_steal_pointer (&slices) : NULL;
}
