#pragma once

#include "plateau-canvas.h"

/* Returns the buttons that zoom @canvas, and gives @scope the usual keys for that. */
GtkWidget *
plateau_zoom_controls_new (PlateauCanvas *canvas, GtkWidget *scope, GtkShortcutScope reach);
