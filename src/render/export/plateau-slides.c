/* A handout on as few 16:9 slides as it can be read on, and as large as fits on those. */

#include "plateau-i18n.h"
#include "plateau-pages-private.h"

#include <math.h>

/* Slides are laid out in pixels at which plain text has about 9 points in beamer. */
#define WIDTH 640
#define MARGIN 24
#define TOP 16
#define BODY_TOP 50 /* under a title */
#define BOTTOM 370
#define TITLE_HEIGHT 26
#define ZOOM (1280.0 / (WIDTH + 2 * MARGIN)) /* to the page, which is 13⅓ by 7½ inches */

#define MAX_PICTURE_SCALE 1.3
#define AMPLE_SCALE 0.95 /* words do not shrink for the sake of a picture this large */
#define MIN_PICTURE_SCALE                                                                     \
  0.52                      /* to which a picture gives way to the words that it is kept with \
                             */
#define MIN_GRAPH_SCALE 0.7 /* of a graph in bands, which has small labels */
#define UNREADABLE_SCALE 0.3
#define MAX_TILE_ROWS 12

/* The scales of text and of tables of words, and the least that a picture wants. */
typedef struct
{
  double text;
  double table;
  double picture;
} Size;

/* The first would dwarf a picture. The last is worth it only where it saves the second slide. */
static const Size sizes[] = {
  { 1.25, 1.25, 1.1 }, { 1.1, 1.1, 0.95 }, { 1, 1, 0.8 }, { 0.92, 0.92, 0.62 }, { 0.92, 0.76, 0.55 }
};

#define STEP_SIZE 2

/* The blocks between two page breaks, on the slides that they take. */
typedef struct
{
  GArray *slices;
  GArray *order; /* of int: indices of slices, with -1 after each slide */
  int n_slides;
  double scale; /* of its smallest picture */
} Plan;

typedef struct
{
  PlateauPages *pages;
  const PlateauHandout *handout;
  PlateauProgress *progress;
  const char *title; /* markup, or NULL */
  double top;
  double height;
} Deck;

PlateauRect
plateau_slides_get_body (void)
{
  return (PlateauRect){ ZOOM * MARGIN, ZOOM * BODY_TOP, ZOOM * WIDTH, ZOOM * (BOTTOM - BODY_TOP) };
}

static void
plan_free (Plan *plan)
{
  g_array_unref (plan->slices);
  g_array_unref (plan->order);
  g_free (plan);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Plan, plan_free)

static PlateauSlice *
get_slice (const GArray *slices, int index)
{
  return &g_array_index (slices, PlateauSlice, index);
}

static GArray *
slice_at (const Deck *self, guint first, guint end, Size size, GError **error)
{
  PlateauSlicer slicer = { .width = WIDTH / size.text,
                           .text_width = WIDTH / size.text,
                           .grid_scale = 0.85,
                           .table_scale = size.table / size.text,
                           .max_rows = MAX_TILE_ROWS,
                           .progress = self->progress,
                           .is_tight = TRUE,
                           .slide = { WIDTH, self->height },
                           .is_step = self->handout->has_steps };
  GArray *slices = plateau_slice_handout (self->handout, first, end, slicer, error);

  for (guint i = 0; slices != NULL && i < slices->len; i++)
    {
      PlateauSlice *slice = get_slice (slices, i);
      double wanted = !slice->is_picture ? slice->scale * size.text
                      : slice->to > 0    ? MAX (size.picture, MIN_GRAPH_SCALE)
                                         : size.picture;

      slice->gap *= size.text;
      slice->scale = fmin (wanted, fmin (WIDTH / fmax (1, plateau_slice_get_width (slice)),
                                         self->height / fmax (1, slice->figure->height)));
    }
  return slices;
}

static double
measure_slice (const PlateauSlice *slice, gboolean squeezed)
{
  return slice->gap + slice->figure->height * (squeezed && slice->is_picture && slice->to == 0
                                                   ? MIN (slice->scale, MIN_PICTURE_SCALE)
                                                   : slice->scale);
}

/* Returns the end of the slices from @first on that belong together. @heights gets what they want,
 * and what they can make do with. */
static guint
measure_run (const GArray *slices, guint first, gboolean whole_blocks, double heights[2])
{
  guint end = first;
  const PlateauSlice *slice;

  heights[0] = heights[1] = 0;
  do
    {
      slice = get_slice (slices, end++);
      heights[0] += measure_slice (slice, FALSE);
      heights[1] += measure_slice (slice, TRUE);
    }
  while (end < slices->len && (slice->keep || (whole_blocks && slice->joined)));
  return end;
}

static Plan *
plan_new (GArray *slices, double height, gboolean whole_blocks)
{
  Plan *plan = g_memdup2 (
      &(Plan){ g_array_ref (slices), g_array_new (FALSE, FALSE, sizeof (int)), 1 }, sizeof (Plan));
  double y = 0;

  for (guint first = 0, end; first < slices->len; first = end)
    {
      double heights[2];
      gboolean squeezed;

      end = measure_run (slices, first, whole_blocks, heights);
      squeezed = heights[0] > height && heights[1] <= height;
      for (int i = first; i < (int) end; i++)
        {
          const PlateauSlice *slice = get_slice (slices, i);

          if (y > 0 &&
              y + (i == (int) first ? heights[0] : measure_slice (slice, squeezed)) > height)
            {
              g_array_append_vals (plan->order, (int[]){ -1, slice->header - 1 },
                                   slice->header > 0 ? 2 : 1);
              y = slice->header > 0 ? measure_slice (get_slice (slices, slice->header - 1), FALSE)
                                    : 0;
              plan->n_slides++;
            }
          g_array_append_val (plan->order, i);
          y += measure_slice (slice, squeezed);
        }
      if (squeezed)
        y = height;
    }
  g_array_append_vals (plan->order, &(int){ -1 }, 1);
  return plan;
}

/* The scale at which the pictures of the slide that starts at @order fill what its words leave. */
static double
fit_pictures (const Plan *plan, const int *order, double height)
{
  double scale = MAX_PICTURE_SCALE, pictures = 0;

  for (int i = 0; order[i] >= 0; i++)
    {
      const PlateauSlice *slice = get_slice (plan->slices, order[i]);

      height -=
          (i > 0 ? slice->gap : 0) + (slice->is_picture ? 0 : slice->figure->height * slice->scale);
      if (slice->is_picture)
        {
          pictures += slice->figure->height;
          scale = fmin (scale, WIDTH / fmax (1, plateau_slice_get_width (slice)));
        }
    }
  return pictures > 0 ? fmin (scale, height / pictures) : scale;
}

static void
measure_plan (Plan *plan, double height)
{
  const int *order = (int *) plan->order->data;

  plan->scale = MAX_PICTURE_SCALE;
  for (guint i = 0; i < plan->order->len; i++)
    if (i == 0 || order[i - 1] < 0)
      plan->scale = fmin (plan->scale, fit_pictures (plan, &order[i], height));
}

static gboolean
is_better (const Plan *plan, const Plan *best, gboolean is_last_size)
{
  if (best == NULL || (is_last_size && plan->n_slides > 1))
    return best == NULL;
  if (plan->n_slides != best->n_slides)
    return plan->n_slides < best->n_slides;
  return !is_last_size && best->scale < AMPLE_SCALE && plan->scale > 1.03 * best->scale;
}

static gboolean
has_picture (const GArray *slices)
{
  for (guint i = 0; i < slices->len; i++)
    if (get_slice (slices, i)->is_picture)
      return TRUE;
  return FALSE;
}

/* The fewest slides, then the largest pictures, then the largest words, and then no block split. A
 * step has one slide and one size, whatever that does to its picture. */
static Plan *
choose_plan (const Deck *self, guint first, guint end, GError **error)
{
  gboolean is_step = self->handout->has_steps;
  g_autoptr (Plan) best = NULL;

  for (gsize i = is_step ? STEP_SIZE : 0; i < (is_step ? STEP_SIZE + 1 : G_N_ELEMENTS (sizes)); i++)
    {
      g_autoptr (GArray) slices = slice_at (self, first, end, sizes[i], error);

      if (slices == NULL)
        return NULL;
      for (int whole = 1; whole >= 0 && (i > 0 || !has_picture (slices)); whole--)
        {
          g_autoptr (Plan) plan = plan_new (slices, is_step ? G_MAXDOUBLE : self->height, whole);

          measure_plan (plan, self->height);
          if (is_better (plan, best, i + 1 == G_N_ELEMENTS (sizes)))
            {
              g_clear_pointer (&best, plan_free);
              best = g_steal_pointer (&plan);
            }
        }
    }
  return g_steal_pointer (&best);
}

static void
place (const Deck *self, PlateauSlice slice, double x, double y)
{
  slice.scale *= ZOOM;
  plateau_pages_place (self->pages, &slice, ZOOM * (MARGIN + x), ZOOM * y);
}

/* A long title shrinks into its line, or two. */
static void
add_title (const Deck *self)
{
  g_autoptr (PlateauFigure) figure = plateau_figure_new ();
  double width = plateau_measure_markup (PLATEAU_FONT_TITLE, self->title, 100 * WIDTH) + 1;

  plateau_figure_add_words (figure, PLATEAU_FONT_TITLE, (PlateauPoint){ 0, 0 },
                            width < 2 * WIDTH ? width : 0.55 * width, self->title);
  place (self,
         (PlateauSlice){ figure, fmin (1, fmin (WIDTH / fmax (1, figure->width),
                                                TITLE_HEIGHT / fmax (1, figure->height))) },
         0, self->top > BODY_TOP ? BODY_TOP : TOP);
  plateau_pages_get_placed (self->pages, self->pages->placements->len - 1)->title = self->title;
}

/* Pictures are centred. So is all else, as one, on a slide that stands alone. */
static gboolean
add_slide (const Deck *self, const Plan *plan, const int *order, double scale, GError **error)
{
  gboolean is_alone = plan->n_slides == 1 && !self->handout->has_steps;
  double width = 0, pictures = 0, height = 0, y;

  if (scale < UNREADABLE_SCALE)
    {
      g_set_error_literal (
          error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
          _("The figure would be too small to read on a slide. Export it cropped to the figure instead."));
      return FALSE;
    }
  for (int i = 0; order[i] >= 0; i++)
    {
      const PlateauSlice *slice = get_slice (plan->slices, order[i]);

      height += (i > 0 ? slice->gap : 0) +
                slice->figure->height * (slice->is_picture ? scale : slice->scale);
      pictures = fmax (pictures, slice->is_picture ? plateau_slice_get_width (slice) * scale : 0);
      width = fmax (width,
                    plateau_slice_get_width (slice) * (slice->is_picture ? scale : slice->scale));
    }

  self->pages->n_pages++;
  if (self->title != NULL)
    add_title (self);
  y = self->top + (is_alone ? 0.4 * fmax (0, self->height - height) : 0);
  for (int i = 0; order[i] >= 0; i++)
    {
      PlateauSlice slice = *get_slice (plan->slices, order[i]);

      slice.scale = slice.is_picture ? scale : slice.scale;
      y += i > 0 ? slice.gap : 0;
      place (self, slice,
             slice.is_picture ? (WIDTH - pictures) / 2
             : is_alone       ? (WIDTH - width) / 2
                              : 0,
             y);
      y += slice.figure->height * slice.scale;
    }
  return TRUE;
}

static guint
find_block (const PlateauHandout *handout, guint from, guint end, PlateauBlockKind kind)
{
  while (from < end && plateau_handout_get_block (handout, from)->kind != kind)
    from++;
  return from;
}

/* The blocks under one title. Its steps show their pictures at one scale. */
static gboolean
add_section (const Deck *self, guint first, guint end, GError **error)
{
  g_autoptr (GPtrArray) plans = g_ptr_array_new_with_free_func ((GDestroyNotify) plan_free);
  double limit = MAX_PICTURE_SCALE;

  for (guint stop; first < end; first = stop + 1)
    {
      Plan *plan;

      if ((stop = find_block (self->handout, first, end, PLATEAU_BLOCK_PAGE_BREAK)) == first)
        continue;
      if ((plan = choose_plan (self, first, stop, error)) == NULL)
        return FALSE;
      g_ptr_array_add (plans, plan);
      if (self->handout->has_steps)
        limit = fmin (limit, plan->scale);
    }

  for (guint i = 0; i < plans->len; i++)
    {
      const Plan *plan = plans->pdata[i];
      const int *order = (int *) plan->order->data;

      for (guint k = 0; k < plan->order->len; k++)
        if ((k == 0 || order[k - 1] < 0) &&
            !add_slide (self, plan, &order[k],
                        fmin (limit, fit_pictures (plan, &order[k], self->height)), error))
          return FALSE;
    }
  return TRUE;
}

PlateauPages *
plateau_pages_new_slides (const PlateauHandout *handout,
                          const PlateauExportOptions *options,
                          PlateauProgress *progress,
                          GError **error)
{
  g_autoptr (PlateauPages) pages =
      plateau_pages_new_empty (plateau_export_options_get_theme (options));
  Deck self = { pages, handout, progress };
  gboolean is_latex = options->format == PLATEAU_FORMAT_LATEX;

  pages->width = 1280;
  pages->height = 720;
  pages->n_pages = 0;
  for (guint first = 0, end; first < handout->blocks->len; first = end)
    {
      const PlateauBlock *block = plateau_handout_get_block (handout, first);

      /* A snippet goes under the title of someone else's frame. */
      self.title = block->kind == PLATEAU_BLOCK_TITLE ? block->markup : NULL;
      self.top =
          self.title == NULL && !is_latex
              ? TOP
              : BODY_TOP +
                    (self.title != NULL && is_latex && !options->standalone ? TITLE_HEIGHT : 0);
      self.height = BOTTOM - self.top;
      end = find_block (handout, first + 1, handout->blocks->len, PLATEAU_BLOCK_TITLE);
      if (!add_section (&self, first + (self.title != NULL), end, error))
        return NULL;
    }
  pages->n_pages = MAX (1, pages->n_pages);
  return plateau_pages_check_count (pages, error) ? g_steal_pointer (&pages) : NULL;
}
