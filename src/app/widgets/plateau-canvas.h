/* Shows a PlateauFigure: zoomed, scrolled with its headers in view, and in the window's style. Each
 * of its targets can be pointed at, reached with the arrow keys, and read by a screen reader.
 * Put it in a GtkScrolledWindow, or anywhere if it fits, on a background of the class "view".
 *
 * Signals, with the id of a target or PLATEAU_NO_TARGET:
 *   pointed (id)           the pointer came over it
 *   chosen (id)            it was pressed on, or reached by keyboard
 *   activated (id)         by a double click, Enter or Space
 *   menu-requested (id)    by a secondary click, a long press or the menu key
 *   describe (id, in_full) returns its name for a screen reader; in full, its tooltip. The first
 *                          handler that returns one wins. */

#pragma once

#include "plateau-figure.h"

#include <adwaita.h>

#define PLATEAU_TYPE_CANVAS (plateau_canvas_get_type ())
G_DECLARE_FINAL_TYPE (PlateauCanvas, plateau_canvas, PLATEAU, CANVAS, GtkWidget)

/* Returns: (transfer full) (nullable): the figure for this width, in the figure's own units */
typedef PlateauFigure *(*PlateauFigureFunc) (gpointer data, double width);

GtkWidget *plateau_canvas_new (void);

/* The inks of the style that the desktop has now. */
PlateauColors plateau_get_style_colors (void);

/* Each takes a reference, or %NULL. The overlay is drawn on top, in the figure's coordinates, and
 * is dropped along with the figure. */
void plateau_canvas_set_figure (PlateauCanvas *self, const PlateauFigure *figure);
void plateau_canvas_set_overlay (PlateauCanvas *self, const PlateauFigure *overlay);
const PlateauFigure *plateau_canvas_get_figure (PlateauCanvas *self);

/* For a figure that wraps: @func is called whenever the width changes, or the height of one that is
 * fitted, and by the rebuild. The canvas emits "rebuilt" after each call. A large figure in a
 * scrolled window follows a new width one frame late. */
void plateau_canvas_set_figure_func (PlateauCanvas *self, PlateauFigureFunc func, gpointer data);
void plateau_canvas_rebuild (PlateauCanvas *self);

/* How much larger than their own units figures are, by the desktop's large-text setting. */
double plateau_canvas_get_text_scale (PlateauCanvas *self);

/* The pixels around a figure that is fitted. */
#define PLATEAU_FIT_MARGIN 8

/* Centres the figure, scales it between these bounds to fit, and lets the user zoom and pan. */
void plateau_canvas_set_fit (PlateauCanvas *self, double min_zoom, double max_zoom);
void plateau_canvas_zoom_by (PlateauCanvas *self, double factor);
void plateau_canvas_zoom_to_fit (PlateauCanvas *self);

/* For one whose owner shows what "describe" gives in a place of its own. */
void plateau_canvas_forgo_tooltips (PlateauCanvas *self);

/* Between the widget's coordinates and the figure's. */
PlateauPoint plateau_canvas_to_figure (PlateauCanvas *self, double x, double y);
GdkRectangle plateau_canvas_from_figure (PlateauCanvas *self, PlateauRect box);

/* The target under this point of the widget. */
int plateau_canvas_pick (PlateauCanvas *self, double x, double y);

/* Scrolls as little as it takes to show this box of the figure. */
void plateau_canvas_reveal (PlateauCanvas *self, PlateauRect box);

/* The same for these targets; where they do not all fit, the first ones count most. */
void plateau_canvas_reveal_targets (PlateauCanvas *self, const int *ids, int n_ids);

/* The target that has the focus, or would get it. Setting it emits nothing. */
int plateau_canvas_get_cursor (PlateauCanvas *self);
void plateau_canvas_set_cursor (PlateauCanvas *self, int id);
