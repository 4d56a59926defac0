/* The table that compares the protocols. Each row is a target, under its protocol. */

#pragma once

#include "plateau-figure.h"
#include "schedulers/plateau-survey.h"

/* Where @width is short, an output goes under the rest of its row. @chosen is shaded, or is -1. */
PlateauFigure *plateau_survey_figure_new (const PlateauSurvey *survey, int chosen, double width);
