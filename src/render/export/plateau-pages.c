#include "plateau-pages-private.h"

#include "plateau-i18n.h"
#include "plateau-tiles.h"

#include <math.h>

#define CROP_MARGIN 8
#define DEFAULT_WIDTH 1000
#define DEFAULT_TEXT_WIDTH 720
#define SHEET_MARGIN (20 * PLATEAU_PIXELS_PER_MM)
#define SHEET_SCALE 0.95 /* text of 10 points */
#define TIGHT_SCALE 0.85 /* of 9 */
#define SHEET_GRID_SCALE 0.8
#define MIN_SCALE 0.5

static void
clear_placement (gpointer data)
{
  plateau_figure_unref (((PlateauPlacedSlice *) data)->slice.figure);
}

PlateauPages *
plateau_pages_new_empty (PlateauTheme theme)
{
  PlateauPages *self = g_new0 (PlateauPages, 1);

  self->colors = plateau_theme_get_colors (theme);
  self->n_pages = 1;
  self->placements = g_array_new (FALSE, FALSE, sizeof (PlateauPlacedSlice));
  g_array_set_clear_func (self->placements, clear_placement);
  return self;
}

void
plateau_pages_free (PlateauPages *self)
{
  g_array_unref (self->placements);
  g_free (self);
}

double
plateau_pages_place (PlateauPages *self, const PlateauSlice *slice, double x, double y)
{
  PlateauPlacedSlice placement = { *slice, self->n_pages - 1, { x, y } };

  plateau_figure_ref (slice->figure);
  g_array_append_val (self->placements, placement);
  return y + slice->figure->height * slice->scale;
}

static PlateauPages *
new_cropped (const PlateauHandout *handout,
             const PlateauExportOptions *options,
             PlateauProgress *progress,
             GError **error)
{
  double width = options->width > 0
                     ? floor (options->width * PLATEAU_PIXELS_PER_MM + 1e-6) - 2 * CROP_MARGIN
                     : 0;
  PlateauSlicer slicer = { .width = width > 0 ? width : DEFAULT_WIDTH,
                           .text_width = width > 0 ? width : DEFAULT_TEXT_WIDTH,
                           .graph_width = width,
                           .grid_scale = 1,
                           .max_rows = G_MAXINT,
                           .is_unwrapped = options->width == PLATEAU_NO_WIDTH_LIMIT,
                           .is_tight = handout->is_tight,
                           .progress = progress };
  g_autoptr (GArray) slices =
      plateau_slice_handout (handout, 0, handout->blocks->len, slicer, error);
  PlateauPages *self;
  double y = CROP_MARGIN;

  if (slices == NULL)
    return NULL;

  self = plateau_pages_new_empty (plateau_export_options_get_theme (options));
  for (guint i = 0; i < slices->len; i++)
    {
      const PlateauSlice *next = &g_array_index (slices, PlateauSlice, i);

      if (next->figure == NULL)
        continue;
      y = ceil (plateau_pages_place (self, next, CROP_MARGIN, y + (i > 0 ? next->gap : 0)));
      self->width = MAX (self->width, ceil (plateau_slice_get_width (next)));
    }
  self->width += 2 * CROP_MARGIN;
  self->height = y + CROP_MARGIN;
  return self;
}

static PlateauFigure *
omission_new (double width)
{
  PlateauFigure *figure = plateau_figure_new ();
  g_autofree char *markup = g_markup_printf_escaped (
      "<i>%s</i>", _("The graph is too large for this paper. Export it as a figure of its own."));

  plateau_figure_add_words (figure, PLATEAU_FONT_TEXT, (PlateauPoint){ 0, 0 }, width / SHEET_SCALE,
                            markup);
  return figure;
}

/* Gives each slice the scale at which it fits on a sheet. Only a graph can be far too large, as all
 * else wraps. */
static gboolean
fit_slices (
    GArray *slices, double scale, double width, double height, gboolean may_omit, GError **error)
{
  for (guint i = 0; i < slices->len; i++)
    {
      PlateauSlice *slice = &g_array_index (slices, PlateauSlice, i);

      if (slice->figure == NULL)
        continue;
      slice->scale =
          fmin (slice->scale * scale, fmin (width / fmax (1, plateau_slice_get_width (slice)),
                                            height / fmax (1, slice->figure->height)));
      if (!slice->is_graph || slice->scale >= MIN_SCALE)
        continue;
      if (!may_omit)
        {
          g_set_error_literal (
              error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
              _("The figure would be too small to read on this paper. Export it cropped to the figure instead."));
          return FALSE;
        }
      plateau_figure_unref (slice->figure);
      slice->figure = omission_new (width);
      slice->scale = SHEET_SCALE;
      slice->to = 0;
    }
  return TRUE;
}

/* The height of a slice with those that it is kept with, as far as they fit in @limit. */
static double
measure_run (const GArray *slices, guint first, double limit)
{
  double height = 0;

  for (guint i = first; i < slices->len; i++)
    {
      const PlateauSlice *slice = &g_array_index (slices, PlateauSlice, i);
      double more = slice->figure != NULL ? slice->gap + slice->figure->height * slice->scale : 0;

      if (i > first && height + more > limit)
        break;
      height += more;
      if (!slice->keep)
        break;
    }
  return height;
}

static void
fill_sheets (PlateauPages *self, const GArray *slices)
{
  double bottom = self->height - SHEET_MARGIN;
  double y = SHEET_MARGIN;
  gboolean must_break = FALSE;
  gboolean kept = FALSE;

  for (guint i = 0; i < slices->len; i++)
    {
      const PlateauSlice *slice = &g_array_index (slices, PlateauSlice, i);
      double needed = measure_run (slices, i, kept ? 0 : bottom - SHEET_MARGIN);

      must_break |= slice->figure == NULL || y + needed > bottom;
      kept = slice->keep;
      if (slice->figure == NULL && slice->gap > 0 && y > SHEET_MARGIN &&
          self->n_pages < PLATEAU_MAX_PAGES)
        self->begins_copy[self->n_pages] = TRUE;
      if (slice->figure == NULL || (must_break && slice->figure->width == 0))
        continue;

      if (must_break && y > SHEET_MARGIN)
        {
          self->n_pages++;
          y = SHEET_MARGIN;
          if (slice->header > 0)
            y = plateau_pages_place (self, &g_array_index (slices, PlateauSlice, slice->header - 1),
                                     SHEET_MARGIN, y);
        }
      must_break = FALSE;
      y = plateau_pages_place (self, slice, SHEET_MARGIN, y > SHEET_MARGIN ? y + slice->gap : y);
    }
}

PlateauPages *
plateau_pages_new_sheets (const PlateauHandout *handout,
                          PlateauTheme theme,
                          double width,
                          double height,
                          PlateauProgress *progress,
                          GError **error)
{
  g_autoptr (PlateauPages) self = plateau_pages_new_empty (theme);
  double room = MAX (100, width * PLATEAU_PIXELS_PER_MM - 2 * SHEET_MARGIN);
  double depth = MAX (100, height * PLATEAU_PIXELS_PER_MM - 2 * SHEET_MARGIN);
  double scale = handout->is_tight ? TIGHT_SCALE : SHEET_SCALE;
  PlateauSlicer slicer = { .width = room / scale,
                           .text_width = room / scale,
                           .graph_width = room / scale,
                           .is_tight = handout->is_tight,
                           .grid_scale = SHEET_GRID_SCALE,
                           .max_rows = CLAMP ((int) (depth / 36), 1, PLATEAU_MAX_TILE_ROWS),
                           .progress = progress };
  g_autoptr (GArray) slices =
      plateau_slice_handout (handout, 0, handout->blocks->len, slicer, error);

  if (slices == NULL || !fit_slices (slices, scale, room, depth, handout->may_omit, error))
    return NULL;

  self->width = width * PLATEAU_PIXELS_PER_MM;
  self->height = height * PLATEAU_PIXELS_PER_MM;
  self->is_numbered = TRUE;
  fill_sheets (self, slices);
  return plateau_pages_check_count (self, error) ? g_steal_pointer (&self) : NULL;
}

gboolean
plateau_pages_check_count (const PlateauPages *self, GError **error)
{
  if (self->n_pages <= PLATEAU_MAX_PAGES)
    return TRUE;
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
               _("This would take %1$d pages, and the limit is %2$d."), self->n_pages,
                  PLATEAU_MAX_PAGES);
  return FALSE;
}

PlateauPages *
plateau_pages_new (const PlateauHandout *handout,
                   const PlateauExportOptions *options,
                   gboolean paged,
                   PlateauProgress *progress,
                   GError **error)
{
  double width, height;
  PlateauPages *self;

  plateau_paper_get_size (options->paper, &width, &height);
  self = options->slide ? plateau_pages_new_slides (handout, options, progress, error)
         : paged ? plateau_pages_new_sheets (handout, plateau_export_options_get_theme (options),
                                             width, height, progress, error)
                 : new_cropped (handout, options, progress, error);
  if (self == NULL)
    return NULL;
  self->colors.is_clear = options->transparent && options->format != PLATEAU_FORMAT_LATEX;
  if (options->page <= self->n_pages)
    return self;
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
               _("There is no page %1$d: the last is page %2$d."), options->page, self->n_pages);
  plateau_pages_free (self);
  return NULL;
}

static void
paint_number (const PlateauPages *self, int page, cairo_t *cr)
{
  g_autoptr (PlateauFigure) figure = plateau_figure_new ();
  g_autofree char *number = NULL;
  int first = page, end = page + 1;

  while (first > 0 && !self->begins_copy[first])
    first--;
  while (end < self->n_pages && !self->begins_copy[end])
    end++;
  number = g_strdup_printf ("%d / %d", page - first + 1, end - first);
  plateau_figure_add_text (figure, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM, self->width / 2,
                           self->height - SHEET_MARGIN / 2, 0.5, number);
  plateau_figure_paint (figure, cr, &self->colors);
}

static void
paint_stretch (const PlateauFigure *figure,
               double left,
               double right,
               cairo_t *cr,
               const PlateauColors *colors)
{
  cairo_save (cr);
  cairo_rectangle (cr, left, 0, right - left, figure->height);
  cairo_clip (cr);
  plateau_figure_paint (figure, cr, colors);
  cairo_restore (cr);
}

static void
paint_slice (const PlateauSlice *slice, cairo_t *cr, const PlateauColors *colors)
{
  cairo_scale (cr, slice->scale, slice->scale);
  if (slice->to == 0)
    {
      plateau_figure_paint (slice->figure, cr, colors);
      return;
    }
  paint_stretch (slice->figure, 0, slice->figure->frozen_width, cr, colors);
  cairo_translate (cr, slice->figure->frozen_width - slice->from, 0);
  paint_stretch (slice->figure, slice->from, slice->to, cr, colors);
}

void
plateau_pages_paint (const PlateauPages *self, int page, cairo_t *cr)
{
  double left, top, right, bottom;

  cairo_clip_extents (cr, &left, &top, &right, &bottom);
  for (guint i = 0; i < self->placements->len; i++)
    {
      const PlateauPlacedSlice *placement =
          &g_array_index (self->placements, PlateauPlacedSlice, i);

      if (placement->page != page || placement->corner.y - CROP_MARGIN > bottom ||
          placement->corner.y + placement->slice.figure->height * placement->slice.scale +
                  CROP_MARGIN <
              top)
        continue;
      cairo_save (cr);
      cairo_translate (cr, placement->corner.x, placement->corner.y);
      paint_slice (&placement->slice, cr, &self->colors);
      cairo_restore (cr);
    }
  if (self->is_numbered && self->n_pages > 1)
    paint_number (self, page, cr);
}
