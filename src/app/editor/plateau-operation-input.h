/* Editing on a canvas whose targets include the time nodes of the document's operations: dragging,
 * keys and the menu. The strip and the table both have one. */

#pragma once

#include "plateau-drag.h"

typedef struct _PlateauOperationInput PlateauOperationInput;

/* @follows_document tells a canvas that shows the document from one that shows its result, which
 * can be edited only while that result is current. The view frees the input on dispose. */
PlateauOperationInput *plateau_operation_input_new (PlateauView *view,
                                                    PlateauCanvas *canvas,
                                                    PlateauGapFunc get_gap,
                                                    gboolean follows_document);
void plateau_operation_input_free (PlateauOperationInput *self);

/* For the view's "highlight": keeps the canvas's cursor on what is chosen, and adds the marks of a
 * drag to @overlay. Returns whether there is a drag. */
gboolean plateau_operation_input_draw (PlateauOperationInput *self, PlateauFigure *overlay);
