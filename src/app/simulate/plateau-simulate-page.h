/* What a scheduler does with the document's schedule, taken as the order of arrival. */

#pragma once

#include "editor/plateau-editor-page.h"

#define PLATEAU_TYPE_SIMULATE_PAGE (plateau_simulate_page_get_type ())
G_DECLARE_FINAL_TYPE (
    PlateauSimulatePage, plateau_simulate_page, PLATEAU, SIMULATE_PAGE, PlateauEditorPage)
