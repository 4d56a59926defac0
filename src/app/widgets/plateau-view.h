/* The base of every widget that shows a workspace. It keeps track of what has changed, and tells
 * its subclass only while that is on screen: a hidden view does no work.
 *
 * A plain view around a box keeps a GtkStack from measuring that at one width after another. */

#pragma once

#include "plateau-canvas.h"
#include "plateau-workspace.h"

#define PLATEAU_TYPE_VIEW (plateau_view_get_type ())
G_DECLARE_DERIVABLE_TYPE (PlateauView, plateau_view, PLATEAU, VIEW, AdwBin)

/* Any of these may be NULL. None is called before "bind". */
struct _PlateauViewClass
{
  AdwBinClass parent_class;

  void (*bind) (PlateauView *self);   /* it got its workspace, which happens once */
  void (*edited) (PlateauView *self); /* the document changed */

  /* A new result: the analysis's signals for the parts that differ, and then "refresh" in any case.
   * A new question is a "refresh" too. */
  void (*graph_changed) (PlateauView *self);
  void (*sort_changed) (PlateauView *self);
  void (*culprits_changed) (PlateauView *self);
  void (*refresh) (PlateauView *self);

  void (*highlight) (
      PlateauView *self); /* the selection or the step changed, or any of the above */
};

/* Call it once at most. Without it, a view takes that of the view around it, once it is in a
 * window. */
void plateau_view_set_workspace (gpointer self, PlateauWorkspace *workspace);

/* All are borrowed. */
PlateauWorkspace *plateau_view_get_workspace (gpointer self);
PlateauDocument *plateau_view_get_document (gpointer self);
PlateauSelection *plateau_view_get_selection (gpointer self);

/* The result of the last "refresh"; %NULL where there is nothing to show. */
const PlateauResult *plateau_view_get_result (gpointer self);

/* Asks for a "refresh" for reasons of the view's own. */
void plateau_view_queue_refresh (gpointer self);

/* Links a canvas whose targets are the nodes of this view's result to the selection, and gives
 * them their names and tooltips. Drawing the highlight is left to the view. */
void plateau_view_link_canvas (gpointer self, PlateauCanvas *canvas);
