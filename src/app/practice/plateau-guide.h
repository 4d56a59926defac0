#pragma once

#include <gtk/gtk.h>

/* @lesson is an index, or -1 for the one that was open last. */
void plateau_guide_present (GtkWindow *parent, int lesson);
