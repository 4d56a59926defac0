/* What lies on the pages, which only their layouts and the LaTeX writer see. */

#pragma once

#include "plateau-pages.h"
#include "plateau-slices.h"

typedef struct
{
  PlateauSlice slice;
  int page;
  PlateauPoint corner;
  const char *title; /* the handout's markup, where this is the title of a slide */
} PlateauPlacedSlice;

PlateauPages *plateau_pages_new_empty (PlateauTheme theme);

/* Puts a slice on the last page, and returns where it ends. */
double plateau_pages_place (PlateauPages *self, const PlateauSlice *slice, double x, double y);

/* Fails past PLATEAU_MAX_PAGES. */
gboolean plateau_pages_check_count (const PlateauPages *self, GError **error);

static inline PlateauPlacedSlice *
plateau_pages_get_placed (const PlateauPages *self, guint index)
{
  return &g_array_index (self->placements, PlateauPlacedSlice, index);
}

/* In plateau-slides.c. The part of a slide that a beamer frame leaves under its title, in the
 * page's pixels. */
PlateauRect plateau_slides_get_body (void);

/* Returns: (transfer full) (nullable): the slides. A page break starts a new one, and a title
 * heads every slide up to the next title. */
PlateauPages *plateau_pages_new_slides (const PlateauHandout *handout,
                                        const PlateauExportOptions *options,
                                        PlateauProgress *progress,
                                        GError **error);
