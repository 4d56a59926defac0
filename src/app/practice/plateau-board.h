/* The table of an attempt, on which the student places locks or points at items.
 *
 * Its "board." actions work on the selected item: add (a kind of request), move (-1 or 1), remove,
 * clear and fill. */

#pragma once

#include "practice/plateau-attempt.h"

#include <adwaita.h>

#define PLATEAU_TYPE_BOARD (plateau_board_get_type ())
G_DECLARE_FINAL_TYPE (PlateauBoard, plateau_board, PLATEAU, BOARD, AdwBin)

void plateau_board_set_attempt (PlateauBoard *self, PlateauAttempt *attempt);

/* Makes the edit, and selects its request. */
void plateau_board_edit (PlateauBoard *self, const PlateauAdvice *edit);
