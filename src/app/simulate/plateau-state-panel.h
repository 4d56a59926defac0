/* What the protocol keeps track of, and the waits-for graph, at the step that is shown. */

#pragma once

#include "plateau-run-part.h"

#define PLATEAU_TYPE_STATE_PANEL (plateau_state_panel_get_type ())
G_DECLARE_FINAL_TYPE (PlateauStatePanel, plateau_state_panel, PLATEAU, STATE_PANEL, PlateauRunPart)

/* The width at which its parts are not too tall together. It is the same at every step. */
int plateau_state_panel_get_width (PlateauStatePanel *self);
