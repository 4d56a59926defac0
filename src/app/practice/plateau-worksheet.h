/* The part of an attempt that is not worked on the board: blanks, a graph, an order or an
 * arrangement. */

#pragma once

#include "practice/plateau-attempt.h"

#include <adwaita.h>

#define PLATEAU_TYPE_WORKSHEET (plateau_worksheet_get_type ())
G_DECLARE_FINAL_TYPE (PlateauWorksheet, plateau_worksheet, PLATEAU, WORKSHEET, AdwBin)

void plateau_worksheet_set_attempt (PlateauWorksheet *self, PlateauAttempt *attempt);
