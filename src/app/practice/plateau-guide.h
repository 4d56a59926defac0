#pragma once

#include "plateau-window.h"

void plateau_guide_present (PlateauWindow *parent);
