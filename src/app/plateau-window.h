/* A window: one workspace, and the pages that show it. */

#pragma once

#include "plateau-draft.h"

#include <adwaita.h>

#define PLATEAU_TYPE_WINDOW (plateau_window_get_type ())
G_DECLARE_FINAL_TYPE (PlateauWindow, plateau_window, PLATEAU, WINDOW, AdwApplicationWindow)

/* @recovered is a draft whose work to show, or %NULL for an empty document. */
PlateauWindow *plateau_window_new (GtkApplication *application, PlateauDraft *recovered);

/* Both are borrowed. */
PlateauWorkspace *plateau_window_get_workspace (PlateauWindow *self);
PlateauDraft *plateau_window_get_draft (PlateauWindow *self);

/* Turns to the page "analyze" or "practice", and returns it. */
GtkWidget *plateau_window_show_page (PlateauWindow *self, const char *name);

/* Returns: (transfer none): @self if it has no file and no work, else a new window; either way
 * presented, on the Analyze page. @self may be %NULL. */
PlateauWindow *plateau_window_make_room (PlateauWindow *self, GtkApplication *application);

/* Shows a schedule in the Analyze page of the window that plateau_window_make_room() gives. */
void
plateau_window_show_schedule (PlateauWindow *self, const char *text, const PlateauRules *rules);
