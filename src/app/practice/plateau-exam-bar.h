/* What heads the Practice page during a mock exam: its questions, its clock, and at the end its
 * marks.
 *
 * It calls on the actions "practice.leave" and "practice.topic" of an ancestor. */

#pragma once

#include "practice/plateau-exam.h"

#include <adwaita.h>

#define PLATEAU_TYPE_EXAM_BAR (plateau_exam_bar_get_type ())
G_DECLARE_FINAL_TYPE (PlateauExamBar, plateau_exam_bar, PLATEAU, EXAM_BAR, AdwBin)

/* Asks whether there is to be a clock, and begins the user's exam. */
void plateau_exam_bar_offer (PlateauExamBar *self, PlateauLevel level, const PlateauRules *rules);
