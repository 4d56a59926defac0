/* Shows progress by topic, and resets it. */

#pragma once

#include "practice/plateau-tracker.h"

#include <gtk/gtk.h>

/* Choosing a topic calls the action "practice.topic" of @page. */
void plateau_scores_dialog_present (GtkWidget *page, PlateauTracker *tracker);
