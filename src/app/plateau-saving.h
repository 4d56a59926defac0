#pragma once

#include "plateau-window.h"

/* Adds win.save, win.save-as, and the question before closing. */
void plateau_saving_install (PlateauWindow *window);
