/* The welcome, with the gallery of examples. */

#pragma once

#include "widgets/plateau-view.h"

#define PLATEAU_TYPE_WELCOME (plateau_welcome_get_type ())
G_DECLARE_FINAL_TYPE (PlateauWelcome, plateau_welcome, PLATEAU, WELCOME, PlateauView)
