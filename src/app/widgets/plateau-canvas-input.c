/* The canvas's pointer, touch and keys. */

#include "plateau-canvas-private.h"

#include <math.h>

#define ZOOM_STEP 1.15
#define WHEEL_STEP 80

static void
point (PlateauCanvas *self, int id)
{
  if (self->pointed == id)
    return;
  self->pointed = id;
  g_signal_emit_by_name (self, "pointed", id);
}

static void
on_motion (PlateauCanvas *self, double x, double y, GtkEventController *controller)
{
  gboolean dragging = gtk_event_controller_get_current_event_state (controller) & GDK_BUTTON1_MASK;

  /* GTK repeats the last motion after each layout, which is not the user pointing. */
  if (x == self->pointer.x && y == self->pointer.y)
    return;
  self->pointer = (PlateauPoint){ x, y };
  point (self, dragging ? PLATEAU_NO_TARGET : plateau_canvas_pick (self, x, y));
}

static void
on_leave (PlateauCanvas *self)
{
  self->pointer = (PlateauPoint){ -1, -1 };
  point (self, PLATEAU_NO_TARGET);
}

static int
choose_at (PlateauCanvas *self, double x, double y)
{
  int id = plateau_canvas_pick (self, x, y);

  if (id != PLATEAU_NO_TARGET)
    self->cursor = id;
  gtk_widget_grab_focus (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "chosen", id);
  return id;
}

static void
on_pressed (PlateauCanvas *self, int n_presses, double x, double y, GtkGesture *gesture)
{
  GdkEvent *event = gtk_event_controller_get_current_event (GTK_EVENT_CONTROLLER (gesture));
  gboolean wants_menu = gdk_event_triggers_context_menu (event);
  int id = choose_at (self, x, y);

  if (id != PLATEAU_NO_TARGET && (wants_menu || n_presses == 2))
    g_signal_emit_by_name (self, wants_menu ? "menu-requested" : "activated", id);
}

static void
on_long_press (PlateauCanvas *self, double x, double y)
{
  int id = choose_at (self, x, y);

  if (id != PLATEAU_NO_TARGET)
    g_signal_emit_by_name (self, "menu-requested", id);
}

static void
on_pan_begin (PlateauCanvas *self, double x, double y, GtkGesture *gesture)
{
  if (!self->zoomable || plateau_canvas_pick (self, x, y) != PLATEAU_NO_TARGET)
    gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_DENIED);
  self->pan_start = (PlateauPoint){ gtk_adjustment_get_value (self->adjustments[0]),
                                    gtk_adjustment_get_value (self->adjustments[1]) };
}

static void
on_pan (PlateauCanvas *self, double dx, double dy)
{
  gtk_adjustment_set_value (self->adjustments[0], self->pan_start.x - dx);
  gtk_adjustment_set_value (self->adjustments[1], self->pan_start.y - dy);
}

static gboolean
can_scroll (GtkAdjustment *adjustment)
{
  return gtk_adjustment_get_upper (adjustment) > gtk_adjustment_get_page_size (adjustment);
}

/* In GTK 4.8 a scrolled window keeps the wheel from the page around it, even with nothing to
 * scroll. */
static gboolean
scroll_page (PlateauCanvas *self, double dy, gboolean is_wheel)
{
  GtkWidget *parent = gtk_widget_get_parent (GTK_WIDGET (self));
  GtkWidget *page = gtk_widget_get_ancestor (parent, GTK_TYPE_VIEWPORT);
  GtkAdjustment *down;

  if (!GTK_IS_SCROLLED_WINDOW (parent) || page == NULL)
    return GDK_EVENT_PROPAGATE;
  down = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (page));
  gtk_adjustment_set_value (down,
                            gtk_adjustment_get_value (down) + dy * (is_wheel ? WHEEL_STEP : 2.5));
  return GDK_EVENT_STOP;
}

static gboolean
on_scroll (PlateauCanvas *self, double dx, double dy, GtkEventController *controller)
{
  GtkAdjustment *across = self->adjustments[GTK_ORIENTATION_HORIZONTAL];
  GtkAdjustment *down = self->adjustments[GTK_ORIENTATION_VERTICAL];
  gboolean is_wheel = gtk_event_controller_scroll_get_unit (
                          GTK_EVENT_CONTROLLER_SCROLL (controller)) == GDK_SCROLL_UNIT_WHEEL;

  if (self->zoomable &&
      (gtk_event_controller_get_current_event_state (controller) & GDK_CONTROL_MASK))
    {
      plateau_canvas_zoom_at (self, self->zoom * pow (ZOOM_STEP, is_wheel ? -dy : -dy / 20),
                              self->pointer);
      return GDK_EVENT_STOP;
    }

  if (dy == 0 || can_scroll (down))
    return GDK_EVENT_PROPAGATE;

  /* The wheel moves a figure that is only too wide from side to side. */
  if (!is_wheel || !self->zoomable || !can_scroll (across))
    return !can_scroll (across) && scroll_page (self, dy, is_wheel);
  gtk_adjustment_set_value (across, gtk_adjustment_get_value (across) + WHEEL_STEP * dy);
  return GDK_EVENT_STOP;
}

static void
on_pinch_begin (PlateauCanvas *self)
{
  self->pinch_start = self->zoom;
}

static void
on_pinch (PlateauCanvas *self, double scale, GtkGesture *gesture)
{
  PlateauPoint center;

  if (self->zoomable && gtk_gesture_get_bounding_box_center (gesture, &center.x, &center.y))
    plateau_canvas_zoom_at (self, self->pinch_start * scale, center);
}

static gboolean
on_key (PlateauCanvas *self, guint keyval, guint keycode, GdkModifierType state)
{
  gboolean wants_menu =
      keyval == GDK_KEY_Menu || (keyval == GDK_KEY_F10 && (state & GDK_SHIFT_MASK));
  gboolean activates =
      keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter || keyval == GDK_KEY_space;

  if (self->figure == NULL || (state & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
    return GDK_EVENT_PROPAGATE;
  if (!wants_menu && !activates)
    return plateau_canvas_move_cursor (self, keyval);

  if (plateau_canvas_get_cursor (self) != PLATEAU_NO_TARGET)
    g_signal_emit_by_name (self, wants_menu ? "menu-requested" : "activated",
                           plateau_canvas_get_cursor (self));
  return GDK_EVENT_STOP;
}

static gboolean
on_query_tooltip (PlateauCanvas *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  int id = by_keyboard ? self->cursor : plateau_canvas_pick (self, x, y);
  const PlateauTarget *target =
      self->figure != NULL ? plateau_figure_find_target (self->figure, id) : NULL;
  g_autofree char *text = NULL;
  GdkRectangle area;

  if (target == NULL)
    return FALSE;
  g_signal_emit_by_name (self, "describe", id, TRUE, &text);
  area = plateau_canvas_from_figure (self, target->box);
  gtk_tooltip_set_text (tooltip, text);
  gtk_tooltip_set_tip_area (tooltip, &area);
  return text != NULL;
}

void
plateau_canvas_forgo_tooltips (PlateauCanvas *self)
{
  g_signal_handlers_disconnect_by_func (self, on_query_tooltip, NULL);
}

static gpointer
add_controller (PlateauCanvas *self, gpointer controller, const char *signal, GCallback callback)
{
  g_signal_connect_swapped (controller, signal, callback, self);
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
  return controller;
}

void
plateau_canvas_init_input (PlateauCanvas *self)
{
  gpointer controller;

  controller =
      add_controller (self, gtk_event_controller_motion_new (), "motion", G_CALLBACK (on_motion));
  g_signal_connect_swapped (controller, "enter", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (controller, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect (self, "unmap", G_CALLBACK (on_leave), NULL);
  g_signal_connect (self, "map", G_CALLBACK (plateau_canvas_invalidate_items), NULL);

  controller = add_controller (self, gtk_gesture_click_new (), "pressed", G_CALLBACK (on_pressed));
  gtk_gesture_single_set_button (controller, 0);
  controller =
      add_controller (self, gtk_gesture_long_press_new (), "pressed", G_CALLBACK (on_long_press));
  gtk_gesture_single_set_touch_only (controller, TRUE);
  controller =
      add_controller (self, gtk_gesture_drag_new (), "drag-begin", G_CALLBACK (on_pan_begin));
  g_signal_connect_swapped (controller, "drag-update", G_CALLBACK (on_pan), self);
  controller = add_controller (self, gtk_gesture_zoom_new (), "begin", G_CALLBACK (on_pinch_begin));
  g_signal_connect_swapped (controller, "scale-changed", G_CALLBACK (on_pinch), self);

  add_controller (self, gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL),
                  "scroll", G_CALLBACK (on_scroll));
  add_controller (self, gtk_event_controller_key_new (), "key-pressed", G_CALLBACK (on_key));

  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
  g_signal_connect (self, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);
}
