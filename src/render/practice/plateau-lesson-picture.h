/* The picture of a lesson on a class or on a scheduler. It has no targets: its words say it all. */

#pragma once

#include "plateau-figure.h"
#include "practice/plateau-lesson.h"
#include "reader/plateau-reading.h"

/* @example gives the class and the rules, and @entry the schedule.
 * @markup: (out) (transfer full): the verdict and its reason */
PlateauFigure *plateau_lesson_draw (const PlateauLesson *lesson,
                                    const PlateauLessonExample *example,
                                    const PlateauEntry *entry,
                                    double width,
                                    char **markup);
