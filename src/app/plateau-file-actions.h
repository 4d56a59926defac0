/* Opening, saving and closing, with the questions that they ask. */

#pragma once

#include "plateau-window.h"

/* Adds win.open, win.open-uri, win.save and win.save-as, the drop target for files, and the
 * question before closing. */
void plateau_file_actions_install (PlateauWindow *window);

/* Shows the window that has @file; else opens it in @window if that has room, or in a new one. */
void plateau_open_file (GtkApplication *application, PlateauWindow *window, GFile *file);
