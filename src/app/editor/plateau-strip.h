/* The schedule as a strip of chips, with the insertion point. */

#pragma once

#include "widgets/plateau-view.h"

#define PLATEAU_TYPE_STRIP (plateau_strip_get_type ())
G_DECLARE_FINAL_TYPE (PlateauStrip, plateau_strip, PLATEAU, STRIP, PlateauView)
