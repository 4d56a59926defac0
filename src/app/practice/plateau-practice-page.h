/* The Practice page. */

#pragma once

#include "widgets/plateau-view.h"

#define PLATEAU_TYPE_PRACTICE_PAGE (plateau_practice_page_get_type ())
G_DECLARE_FINAL_TYPE (
    PlateauPracticePage, plateau_practice_page, PLATEAU, PRACTICE_PAGE, PlateauView)

/* Starts an exercise on the schedule of the document. */
void plateau_practice_page_practise_own (PlateauPracticePage *self);
