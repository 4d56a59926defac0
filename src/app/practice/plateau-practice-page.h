/* The Practice page. It draws exercises under the rules of the window's document.
 *
 * Signals:
 *   history-changed  what can be undone or redone may have changed */

#pragma once

#include "practice/plateau-topic.h"
#include "widgets/plateau-view.h"

#define PLATEAU_TYPE_PRACTICE_PAGE (plateau_practice_page_get_type ())
G_DECLARE_FINAL_TYPE (
    PlateauPracticePage, plateau_practice_page, PLATEAU, PRACTICE_PAGE, PlateauView)

/* Starts an exercise on the schedule of the document. */
void plateau_practice_page_practise_own (PlateauPracticePage *self);

/* Starts an exercise on a topic; under the default rules, where the user's leave it no point. */
void plateau_practice_page_practise_topic (PlateauPracticePage *self,
                                           PlateauTopic topic,
                                           PlateauLevel level);

/* For the locks that the student has placed. */
gboolean plateau_practice_page_can_undo (PlateauPracticePage *self, gboolean redo);
void plateau_practice_page_undo (PlateauPracticePage *self, gboolean redo);
