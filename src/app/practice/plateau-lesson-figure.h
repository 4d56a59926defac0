/* The live figure of a lesson: its examples, a schedule to edit, the verdict and the table. */

#pragma once

#include "practice/plateau-lesson.h"

#include <adwaita.h>

#define PLATEAU_TYPE_LESSON_FIGURE (plateau_lesson_figure_get_type ())
G_DECLARE_FINAL_TYPE (PlateauLessonFigure, plateau_lesson_figure, PLATEAU, LESSON_FIGURE, AdwBin)

void plateau_lesson_figure_set_lesson (PlateauLessonFigure *self, const PlateauLesson *lesson);

/* Both are borrowed. */
const char *plateau_lesson_figure_get_text (PlateauLessonFigure *self);
const PlateauRules *plateau_lesson_figure_get_rules (PlateauLessonFigure *self);
