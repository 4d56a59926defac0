/* Cards in columns of one width. GtkFlowBox tries its children at several widths, which wraps all
 * their text each time; this asks each for one height. Add a card with gtk_widget_set_parent(). */

#pragma once

#include <gtk/gtk.h>

#define PLATEAU_TYPE_GALLERY (plateau_gallery_get_type ())
G_DECLARE_FINAL_TYPE (PlateauGallery, plateau_gallery, PLATEAU, GALLERY, GtkWidget)

/* How many cards like the first fit side by side. */
int plateau_gallery_count_columns (PlateauGallery *self, int width);
