/* The table that compares the protocols. A row opens its run. */

#pragma once

#include "plateau-run-part.h"

#define PLATEAU_TYPE_SURVEY_VIEW (plateau_survey_view_get_type ())
G_DECLARE_FINAL_TYPE (PlateauSurveyView, plateau_survey_view, PLATEAU, SURVEY_VIEW, PlateauRunPart)
