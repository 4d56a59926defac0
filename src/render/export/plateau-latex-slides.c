/* Slides as TikZ pictures, laid out as the images are. The fonts and colours are the document's. */

#include "plateau-latex-merge.h"
#include "plateau-latex-private.h"
#include "plateau-pages-private.h"

#include <math.h>

#define BODY_UNITS 660 /* at 10 points, the line of a 16:9 frame */
#define MAX_SHAPES 100000

/* A lone slide is as large as what it shows, so that the frame can place it. Overlays all get the
 * whole body, so that they lie on one another. */
static PlateauRect
measure_slide (const PlateauPages *pages, gboolean is_framed)
{
  PlateauPoint low = { G_MAXDOUBLE, G_MAXDOUBLE }, high = { 0, 0 };

  if (pages->n_pages > 1 || pages->placements->len == 0)
    return plateau_slides_get_body ();
  for (guint i = 0; i < pages->placements->len; i++)
    {
      const PlateauPlacedSlice *placed = plateau_pages_get_placed (pages, i);

      if (is_framed && placed->title != NULL)
        continue;
      low = (PlateauPoint){ fmin (low.x, placed->corner.x), fmin (low.y, placed->corner.y) };
      high.x = fmax (high.x, placed->corner.x +
                                 placed->slice.scale * plateau_slice_get_width (&placed->slice));
      high.y = fmax (high.y, placed->corner.y + placed->slice.scale * placed->slice.figure->height);
    }
  return (PlateauRect){ low.x, low.y, high.x - low.x, high.y - low.y };
}

static void
add_stretch (PlateauLatex *self,
             const PlateauFigure *figure,
             PlateauPoint origin,
             double scale,
             double left,
             double right)
{
  plateau_latex_add_rectangle (self->body, "  \\begin{scope}\\clip ",
                               (PlateauRect){ origin.x + scale * left, origin.y,
                                              scale * (right - left), scale * figure->height });
  plateau_latex_add_shapes (self, figure, origin, scale, left, right);
  g_string_append (self->body, "  \\end{scope}\n");
}

static void
add_slice (PlateauLatex *self, const PlateauPlacedSlice *placed, PlateauRect bounds, double unit)
{
  const PlateauSlice *slice = &placed->slice;
  PlateauPoint origin = { unit * (placed->corner.x - bounds.x),
                          unit * (placed->corner.y - bounds.y) };
  double scale = unit * slice->scale;

  if (slice->to == 0)
    {
      plateau_latex_add_shapes (self, slice->figure, origin, scale, -G_MAXDOUBLE, G_MAXDOUBLE);
      return;
    }
  add_stretch (self, slice->figure, origin, scale, 0, slice->figure->frozen_width);
  origin.x += scale * (slice->figure->frozen_width - slice->from);
  add_stretch (self, slice->figure, origin, scale, slice->from, slice->to);
}

static void
add_picture (PlateauLatex *self, const PlateauPages *pages, int page, gboolean is_framed)
{
  PlateauRect bounds = measure_slide (pages, is_framed);
  double unit = BODY_UNITS / plateau_slides_get_body ().width;

  self->needs |= PLATEAU_NEEDS_ADJUSTBOX;
  g_string_append (self->body,
                   "\\begin{adjustbox}{max width=\\linewidth, max totalheight=0.83\\textheight}\n"
                   "\\linespread{1}\\fontsize{10}{12}\\selectfont\n");
  plateau_latex_begin_picture (self,
                               (PlateauRect){ 0, 0, unit * bounds.width, unit * bounds.height });
  for (guint i = 0; i < pages->placements->len; i++)
    {
      const PlateauPlacedSlice *placed = plateau_pages_get_placed (pages, i);

      if (placed->page == page && !(is_framed && placed->title != NULL))
        add_slice (self, placed, bounds, unit);
    }
  g_string_append (self->body, "\\end{tikzpicture}%\n\\end{adjustbox}\\par\n");
}

static void
add_frame (PlateauLatex *self, const PlateauPages *pages, int page)
{
  g_string_append (self->body, "\\begin{frame}");
  for (guint i = 0; i < pages->placements->len; i++)
    if (plateau_pages_get_placed (pages, i)->page == page &&
        plateau_pages_get_placed (pages, i)->title != NULL)
      {
        plateau_latex_add_markup (
            self, g_string_append (self->body, "{\\adjustbox{max width=0.95\\linewidth}{"),
            plateau_pages_get_placed (pages, i)->title);
        g_string_append (self->body, "}}");
      }
  g_string_append (self->body, "\\centering\n");
  add_picture (self, pages, page, TRUE);
  g_string_append (self->body, "\\end{frame}\n");
}

static void
define_steps (PlateauLatex *self, const PlateauPages *pages)
{
  g_autoptr (GPtrArray) sources = g_ptr_array_new_with_free_func (g_free);
  GString *body = self->body;

  for (int page = 0; page < pages->n_pages; page++)
    {
      self->body = g_string_new (NULL);
      add_picture (self, pages, page, FALSE);
      g_ptr_array_add (sources, g_string_free (self->body, FALSE));
    }
  self->body = g_string_append (body, "\\def\\plateaufigure{%\n");
  plateau_latex_merge (body, sources, "\\plateaustep");
  g_string_append (body, "}%\n");
}

static void
add_overlays (PlateauLatex *self, const PlateauPages *pages, gboolean are_steps)
{
  self->needs |= PLATEAU_NEEDS_OVERLAYS;
  if (are_steps)
    define_steps (self, pages);
  for (int page = 0; page < pages->n_pages; page++)
    {
      g_string_append_printf (self->body, "\\only<%1$d|handout:%1$d>{", page + 1);
      if (are_steps)
        g_string_append_printf (self->body, "\\def\\plateaustep{%d}\\plateaufigure", page + 1);
      else
        add_picture (self, pages, page, FALSE);
      g_string_append (self->body, "}%\n");
    }
}

gboolean
plateau_latex_add_slides (PlateauLatex *self,
                          const PlateauHandout *handout,
                          const PlateauExportOptions *options,
                          GError **error)
{
  g_autoptr (PlateauPages) pages =
      plateau_pages_new (handout, options, FALSE, self->progress, error);
  guint n_shapes = 0;

  if (pages == NULL)
    return FALSE;
  for (guint i = 0; i < pages->placements->len; i++)
    n_shapes += plateau_pages_get_placed (pages, i)->slice.figure->shapes->len;
  self->overflows |= n_shapes > MAX_SHAPES;
  if (self->overflows)
    return TRUE;
  if (options->standalone)
    for (int page = MAX (0, options->page - 1);
         page < (options->page > 0 ? options->page : pages->n_pages); page++)
      add_frame (self, pages, page);
  else if (pages->n_pages == 1 || options->page > 0)
    add_picture (self, pages, MAX (0, options->page - 1), FALSE);
  else
    add_overlays (self, pages, handout->has_steps);
  return TRUE;
}
