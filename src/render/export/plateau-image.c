#include "plateau-image.h"

#include "plateau-handout-private.h"
#include "plateau-i18n.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <math.h>

#define POINTS_PER_PIXEL 0.75
#define MAX_PNG_SIDE 32767 /* Cairo's */
#define MAX_PNG_PIXELS 64e6
#define MAX_PDF_POINTS 14400 /* the format's, and within TeX's */
#define MAX_SVG_SIDE 1e6     /* well within Cairo's fixed-point numbers */
#define PNG_HEADER_BYTES 33  /* the signature and IHDR */

typedef struct
{
  GString *bytes;
  PlateauProgress *progress;
} Sink;

static cairo_status_t
write_bytes (void *data, const unsigned char *bytes, unsigned int length)
{
  Sink *sink = data;

  g_string_append_len (sink->bytes, (const char *) bytes, length);
  return plateau_progress_is_cancelled (sink->progress) ? CAIRO_STATUS_WRITE_ERROR
                                                        : CAIRO_STATUS_SUCCESS;
}

void
plateau_image_get_pixels (const PlateauPages *pages,
                          const PlateauExportOptions *options,
                          double *width,
                          double *height)
{
  *width = ceil (pages->width * options->dpi / 96);
  *height = ceil (pages->height * options->dpi / 96);
}

gboolean
plateau_image_check (const PlateauPages *pages, const PlateauExportOptions *options, GError **error)
{
  double side = MAX (pages->width, pages->height);
  double width, height;

  plateau_image_get_pixels (pages, options, &width, &height);
  if (options->format == PLATEAU_FORMAT_PNG &&
      (MAX (width, height) > MAX_PNG_SIDE || width * height > MAX_PNG_PIXELS))
    g_set_error (
        error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
        _("The image would have %1$.0f × %2$.0f pixels, which is too large. Lower the resolution, or export a PDF on pages or an SVG."),
           width, height);
  else if (options->format == PLATEAU_FORMAT_PDF && side * POINTS_PER_PIXEL > MAX_PDF_POINTS)
    g_set_error_literal (
        error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
        _("The figure is too large for one page. Put it on A4 or Letter paper, or export an SVG."));
  else if (side > MAX_SVG_SIDE)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
                         _("The figure is too large for an image."));
  else
    return TRUE;
  return FALSE;
}

static cairo_status_t
paint (cairo_surface_t *surface,
       const PlateauPages *pages,
       const PlateauExportOptions *options,
       double scale,
       PlateauProgress *progress)
{
  cairo_t *cr = cairo_create (surface);
  int first = MAX (0, options->page - 1);
  int end = options->page > 0 || plateau_export_format_is_single (options->format) ? first + 1
                                                                                   : pages->n_pages;
  gboolean opaque = !options->transparent &&
                    (options->format != PLATEAU_FORMAT_PDF || options->dark || options->slide);
  cairo_status_t status;

  cairo_scale (cr, scale, scale);
  for (int page = first; page < end && !plateau_progress_is_cancelled (progress); page++)
    {
      plateau_progress_report (progress, 1000 * page / pages->n_pages);
      if (opaque)
        {
          plateau_colors_set_source (&pages->colors, PLATEAU_INK_PAPER, 1, cr);
          cairo_paint (cr);
        }
      plateau_pages_paint (pages, page, cr);
      cairo_show_page (cr);
    }
  status = cairo_status (cr);
  cairo_destroy (cr);
  return status;
}

/* Returns the first thing that went wrong. */
static cairo_status_t
close_surface (cairo_surface_t *surface, cairo_status_t status)
{
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  return status;
}

/* Cairo leaves the resolution out. With it, the image lands on a slide at its true size. */
static void
insert_resolution (GString *png, double dpi)
{
  guint32 per_metre = GUINT32_TO_BE ((guint32) round (dpi / 0.0254));
  guint8 chunk[21] = { 0, 0, 0, 9, 'p', 'H', 'Y', 's', [16] = 1 };
  guint32 crc = 0xffffffff;

  memcpy (chunk + 8, &per_metre, 4);
  memcpy (chunk + 12, &per_metre, 4);
  for (int bit = 4 * 8; bit < 17 * 8; bit++)
    crc = (crc >> 1) ^ (((crc ^ (chunk[bit / 8] >> bit % 8)) & 1) ? 0xedb88320 : 0);
  crc = GUINT32_TO_BE (~crc);
  memcpy (chunk + 17, &crc, 4);
  g_string_insert_len (png, PNG_HEADER_BYTES, (const char *) chunk, sizeof chunk);
}

static cairo_status_t
write_png (Sink *sink, const PlateauPages *pages, const PlateauExportOptions *options)
{
  cairo_surface_t *surface;
  cairo_status_t status;
  double width, height;

  plateau_image_get_pixels (pages, options, &width, &height);
  surface = cairo_image_surface_create (
      options->transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, (int) width, (int) height);
  status = paint (surface, pages, options, options->dpi / 96, sink->progress);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream (surface, write_bytes, sink);
  if (status == CAIRO_STATUS_SUCCESS)
    insert_resolution (sink->bytes, options->dpi);
  return close_surface (surface, status);
}

static cairo_status_t
write_pdf (Sink *sink,
           const PlateauPages *pages,
           const PlateauExportOptions *options,
           const char *title)
{
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (
      write_bytes, sink, pages->width * POINTS_PER_PIXEL, pages->height * POINTS_PER_PIXEL);

  /* pdflatex warns about an included file of a version later than 1.5. */
  cairo_pdf_surface_restrict_to_version (surface, CAIRO_PDF_VERSION_1_5);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Plateau");
  if (title != NULL)
    cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, title);
  return close_surface (surface, paint (surface, pages, options, POINTS_PER_PIXEL, sink->progress));
}

/* Cairo numbers its surfaces through the life of the process, so the same figure would not give the
 * same bytes twice; nothing refers to that id. Glyphs are outlines, so the title is also given as
 * text, for screen readers and searches. */
static void
tidy_svg (GString *svg, const char *title)
{
  const char *id = strstr (svg->str, "<g id=\"surface");
  const char *root;

  if (id != NULL)
    g_string_erase (svg, id + 2 - svg->str, strchr (id, '>') - id - 2);
  root = strstr (svg->str, "<svg");
  if (title != NULL && root != NULL)
    {
      g_autofree char *element = g_markup_printf_escaped ("\n<title>%s</title>", title);

      g_string_insert (svg, strchr (root, '>') + 1 - svg->str, element);
    }
}

static cairo_status_t
write_svg (Sink *sink,
           const PlateauPages *pages,
           const PlateauExportOptions *options,
           const char *title)
{
  cairo_surface_t *surface =
      cairo_svg_surface_create_for_stream (write_bytes, sink, pages->width, pages->height);
  cairo_status_t status;

  cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PX);
  status = close_surface (surface, paint (surface, pages, options, 1, sink->progress));
  if (status == CAIRO_STATUS_SUCCESS)
    tidy_svg (sink->bytes, title);
  return status;
}

GBytes *
plateau_image_write (const PlateauPages *pages,
                     const PlateauExportOptions *options,
                     const char *title,
                     PlateauProgress *progress,
                     GError **error)
{
  g_autoptr (GString) bytes = g_string_new (NULL);
  Sink sink = { bytes, progress };
  cairo_status_t status;

  if (!plateau_image_check (pages, options, error))
    return NULL;

  if (options->format == PLATEAU_FORMAT_PNG)
    status = write_png (&sink, pages, options);
  else if (options->format == PLATEAU_FORMAT_PDF)
    status = write_pdf (&sink, pages, options, title);
  else
    status = write_svg (&sink, pages, options, title);

  if (!plateau_export_go_on (progress, error))
    return NULL;
  if (status == CAIRO_STATUS_SUCCESS)
    return g_string_free_to_bytes (g_steal_pointer (&bytes));
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
               _("The image could not be drawn: %s"), cairo_status_to_string (status));
  return NULL;
}
