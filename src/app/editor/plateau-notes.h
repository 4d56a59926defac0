/* What the reader has to say: which of several schedules to take, what it skipped or assumed,
 * and the offer to rewrite the text in the plain notation. */

#pragma once

#include "widgets/plateau-view.h"

#define PLATEAU_TYPE_NOTES (plateau_notes_get_type ())
G_DECLARE_FINAL_TYPE (PlateauNotes, plateau_notes, PLATEAU, NOTES, PlateauView)
