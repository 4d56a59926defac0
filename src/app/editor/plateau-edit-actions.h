/* The "edit." actions, which change the chosen operation, and say why where they cannot. */

#pragma once

#include "widgets/plateau-view.h"

void plateau_edit_actions_install (PlateauView *view);

/* Moves an operation of the view's document, and chooses it in its new place. */
void plateau_move_operation (PlateauView *view, int from, int to);
