#pragma once

#include "plateau-window.h"

/* Adds win.export, win.copy-image, win.copy-latex, win.copy-text and win.print. */
void plateau_export_actions_install (PlateauWindow *window);
