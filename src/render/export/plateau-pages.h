/* A handout, laid out: one page that is cropped to it, sheets of paper, or slides. Previews, images
 * and printing all paint these. Pages are immutable, so they can pass between threads. */

#pragma once

#include "plateau-export-options.h"
#include "plateau-handout.h"

#define PLATEAU_MAX_PAGES 500

typedef struct
{
  double width; /* of every page, in pixels at 96 dpi */
  double height;
  int n_pages;
  PlateauColors colors;

  /*< private >*/
  guint8 begins_copy[PLATEAU_MAX_PAGES];
  GArray *placements;
  gboolean is_numbered;
} PlateauPages;

/* Returns: (transfer full) (nullable): sheets of @width by @height millimetres, with margins. It
 * fails where something would have to shrink past reading. */
PlateauPages *plateau_pages_new_sheets (const PlateauHandout *handout,
                                        PlateauTheme theme,
                                        double width,
                                        double height,
                                        PlateauProgress *progress,
                                        GError **error);

/* Slides where the options say so, else sheets of their paper where @paged, else a cropped page. */
PlateauPages *plateau_pages_new (const PlateauHandout *handout,
                                 const PlateauExportOptions *options,
                                 gboolean paged,
                                 PlateauProgress *progress,
                                 GError **error);

void plateau_pages_free (PlateauPages *self);

/* Paints the page at this index, without a background. */
void plateau_pages_paint (const PlateauPages *self, int page, cairo_t *cr);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauPages, plateau_pages_free)
