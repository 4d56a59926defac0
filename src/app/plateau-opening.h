#pragma once

#include "plateau-window.h"

/* Adds win.open, win.open-uri, and the drop target for files. */
void plateau_opening_install (PlateauWindow *window);

/* Shows the window that has @file; else opens it in @window if that has room, or in a new one. */
void plateau_open_file (GtkApplication *application, PlateauWindow *window, GFile *file);
