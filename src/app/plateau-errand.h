/* What opening and saving share. */

#pragma once

#include "plateau-window.h"

/* One opening or saving, from the first question to the last answer. */
typedef struct
{
  PlateauWindow *window;
  GFile *file;
  gboolean then_close;
  gboolean may_be_new;  /* a name on the command line need not exist yet */
  PlateauWindow *asker; /* the window that asked for a file which opens in another, or NULL */
} PlateauErrand;

PlateauErrand *plateau_errand_new (PlateauWindow *window, GFile *file, gboolean then_close);
void plateau_errand_free (PlateauErrand *errand);

/* Returns: (transfer full): a chooser whose "response" calls @callback, which drops the reference
 */
GtkFileChooser *plateau_errand_new_chooser (PlateauErrand *errand,
                                            const char *title,
                                            GtkFileChooserAction action,
                                            GCallback callback);

/* Returns: (transfer full): the file's name, for display */
char *plateau_name_file (GFile *file);

PlateauStorage *plateau_window_get_storage (PlateauWindow *window);

/* An errand can outlive its window. @window may be %NULL. */
gboolean plateau_window_is_open (PlateauWindow *window);

/* Closes the window without asking, and deletes its draft. */
void plateau_window_discard (PlateauWindow *window);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauErrand, plateau_errand_free)
