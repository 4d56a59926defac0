/* The classes to tick, beside the table of the operations. A class that was marked wrong shows its
 * evidence, and so does every class in the solution. */

#pragma once

#include "practice/plateau-attempt.h"

#include <adwaita.h>

#define PLATEAU_TYPE_CLASS_QUIZ (plateau_class_quiz_get_type ())
G_DECLARE_FINAL_TYPE (PlateauClassQuiz, plateau_class_quiz, PLATEAU, CLASS_QUIZ, AdwBin)

/* @adjustment is that of the scrolled window around the quiz, and is borrowed. */
void plateau_class_quiz_follow (PlateauClassQuiz *self, GtkAdjustment *adjustment);

void plateau_class_quiz_set_attempt (PlateauClassQuiz *self, PlateauAttempt *attempt);
