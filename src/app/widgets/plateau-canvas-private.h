/* What the files of PlateauCanvas share. */

#pragma once

#include "plateau-canvas.h"

struct _PlateauCanvas
{
  GtkWidget parent_instance;

  PlateauFigure *figure;
  PlateauFigure *overlay;
  PlateauFigureFunc figure_func;
  gpointer figure_data;
  double built_width;
  int built_height;
  guint resize_source;
  guint rebuild_source;

  GtkAdjustment *adjustments[2]; /* by GtkOrientation */
  gboolean allocating;
  gboolean zoomable;
  double min_fit;
  double max_fit;
  double user_zoom; /* 0 while it fits */
  double zoom;
  PlateauPoint origin; /* of the figure in the widget, before scrolling */
  GArray *to_reveal;   /* of PlateauRect */
  PlateauPoint size;   /* of the widget, as it was drawn */
  GskRenderNode *drawing;
  GskRenderNode *overlay_drawing;

  int pointed;
  int cursor;
  PlateauPoint pointer;
  PlateauPoint pan_start;
  double pinch_start;

  GPtrArray *items; /* invisible children that stand for the targets from first_item on */
  int first_item;
  gboolean items_stale;
  guint items_source;
};

/* plateau-canvas.c */
void plateau_canvas_queue_allocate (PlateauCanvas *self);

/* plateau-canvas-viewport.c */

double plateau_canvas_find_fit (PlateauCanvas *self, int width, int height);
void plateau_canvas_configure (PlateauCanvas *self);
void plateau_canvas_zoom_at (PlateauCanvas *self, double zoom, PlateauPoint anchor);
void plateau_canvas_redraw (PlateauCanvas *self);
void plateau_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot);

/* plateau-canvas-input.c */
void plateau_canvas_init_input (PlateauCanvas *self);

/* plateau-canvas-items.c */
void plateau_canvas_invalidate_items (PlateauCanvas *self);
void plateau_canvas_allocate_items (PlateauCanvas *self);
void plateau_canvas_clear_items (PlateauCanvas *self);
gboolean plateau_canvas_grab_focus (GtkWidget *widget);
gboolean plateau_canvas_focus (GtkWidget *widget, GtkDirectionType direction);
gboolean plateau_canvas_move_cursor (PlateauCanvas *self, guint keyval);

/* The room around a figure that can be zoomed. */
#define PLATEAU_CANVAS_MARGIN(self) ((self)->zoomable ? PLATEAU_FIT_MARGIN : 0)
