/* Clicks and drags on the board. A click in a gap offers the requests that can go there. A request
 * is dragged along its row, or out of the table; a new one is dragged out of an operation. */

#include "plateau-board-private.h"

#include "plateau-glyph.h"

#define THROW_AWAY_DISTANCE 24

static void
point_at_gap (PlateauBoard *self, double x, double y)
{
  PlateauPoint at = plateau_canvas_to_figure (self->canvas, x, y);
  int row = plateau_board_figure_find_row (self->figure, at.y);
  gboolean in_gap = row >= 0 && at.x > self->figure->metrics->header_width &&
                    at.x < self->figure->figure->width &&
                    plateau_canvas_pick (self->canvas, x, y) == PLATEAU_NO_TARGET;
  int slot = in_gap ? plateau_board_figure_find_slot (self->figure, at.x) : -1;

  if (slot == self->slot && row == self->row)
    return;
  self->slot = slot;
  self->row = row;
  plateau_board_update_overlay (self);
}

static gboolean
is_offering (PlateauBoard *self)
{
  return self->popover != NULL && gtk_widget_get_visible (self->popover);
}

static void
on_motion (PlateauBoard *self, double x, double y)
{
  gboolean on_item = plateau_canvas_pick (self->canvas, x, y) != PLATEAU_NO_TARGET;
  const char *cursor = NULL;

  /* GTK repeats the last motion after each layout, which is not the student pointing. */
  if (x == self->pointer.x && y == self->pointer.y)
    return;
  self->pointer = (PlateauPoint){ x, y };
  if (self->attempt == NULL || self->dragging || is_offering (self))
    return;

  if (plateau_board_can_edit (self))
    {
      point_at_gap (self, x, y);
      cursor = on_item ? "grab" : NULL;
    }
  else if (on_item && plateau_board_can_pick (self))
    cursor = "pointer";
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->canvas), cursor);
}

static void
on_leave (PlateauBoard *self)
{
  if (is_offering (self))
    return;
  self->slot = -1;
  plateau_board_update_overlay (self);
}

static void
on_drag_begin (PlateauBoard *self, double x, double y)
{
  self->pressed = plateau_canvas_pick (self->canvas, x, y);
}

static void
plan_drop (PlateauBoard *self)
{
  PlateauItem item = *plateau_board_get_item (self, self->pressed);
  int slot = plateau_board_figure_find_slot (self->figure, self->carried.x);
  gboolean is_new = plateau_kind_is_operation (item.kind);
  gboolean exclusive = item.kind == PLATEAU_WRITE ||
                       self->state->exercise->result->rules.locks == PLATEAU_LOCKS_EXCLUSIVE;
  gboolean outside = self->carried.y < -THROW_AWAY_DISTANCE ||
                     self->carried.y > self->figure->figure->height + THROW_AWAY_DISTANCE;

  if (is_new)
    item.kind = slot > self->pressed ? PLATEAU_UNLOCK
                : exclusive          ? PLATEAU_EXCLUSIVE_LOCK
                                     : PLATEAU_SHARED_LOCK;
  self->drop = (PlateauAdvice){ is_new ? -1 : self->pressed, outside ? -1 : slot, item };
}

static void
on_drag_update (PlateauBoard *self, double dx, double dy, GtkGestureDrag *gesture)
{
  double x, y;

  if (!plateau_board_can_edit (self) || self->pressed == PLATEAU_NO_TARGET ||
      plateau_board_get_item (self, self->pressed)->resource == NULL)
    return;
  if (!self->dragging && !gtk_drag_check_threshold (GTK_WIDGET (self), 0, 0, dx, dy))
    return;

  gtk_gesture_set_state (GTK_GESTURE (gesture), GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->canvas), "grabbing");
  gtk_gesture_drag_get_start_point (gesture, &x, &y);
  self->dragging = TRUE;
  self->carried = plateau_canvas_to_figure (self->canvas, x + dx, y + dy);
  plan_drop (self);
  plateau_canvas_reveal (
      self->canvas,
      (PlateauRect){ self->carried.x,
                     self->figure->metrics->row_edges[plateau_board_figure_find_resource (
                         self->figure, self->drop.item.resource)],
                     1, 1 });
  plateau_board_update_overlay (self);
}

static void
stop_dragging (PlateauBoard *self)
{
  self->dragging = FALSE;
  self->pressed = PLATEAU_NO_TARGET;
  gtk_widget_set_cursor (GTK_WIDGET (self->canvas), NULL);
  plateau_board_update_overlay (self);
}

static void
on_drag_end (PlateauBoard *self)
{
  PlateauAdvice drop = self->drop;
  gboolean stays =
      drop.remove == drop.insert || (drop.remove >= 0 && drop.insert == drop.remove + 1);
  gboolean drops = self->dragging && !stays;

  stop_dragging (self);
  if (drops)
    plateau_board_edit (self, &drop);
}

static void
on_released (PlateauBoard *self, int n_presses, double x, double y)
{
  int id = plateau_canvas_pick (self->canvas, x, y);

  if (self->attempt == NULL)
    return;

  /* The second press of a double click comes as "activated". */
  if (id != PLATEAU_NO_TARGET && n_presses != 2 && plateau_board_can_pick (self))
    plateau_attempt_touch (self->attempt, id);
  else if (plateau_board_can_edit (self))
    {
      point_at_gap (self, x, y);
      if (self->slot >= 0)
        plateau_board_offer_requests (self, self->slot, self->row);
    }
}

/* Offers the requests for the gap before an operation or a request, or after an unlock. */
static void
on_activated (PlateauBoard *self, int id)
{
  if (plateau_board_can_pick (self))
    plateau_attempt_touch (self->attempt, id);
  else if (plateau_board_can_edit (self) && plateau_board_get_item (self, id)->resource != NULL)
    plateau_board_offer_requests (
        self, id + plateau_kind_is_unlock (plateau_board_get_item (self, id)->kind),
        plateau_grid_get_mark (self->figure->grid, id)->row);
}

static gboolean
on_key (PlateauBoard *self, guint keyval)
{
  if (keyval != GDK_KEY_Escape || !self->dragging)
    return GDK_EVENT_PROPAGATE;
  stop_dragging (self);
  return GDK_EVENT_STOP;
}

void
plateau_board_add_drag (PlateauBoard *self, PlateauFigure *overlay)
{
  const PlateauAdvice *drop = &self->drop;
  const PlateauTarget *origin = plateau_figure_find_target (self->figure->figure, drop->remove);
  int row = plateau_board_figure_find_resource (self->figure, drop->item.resource);
  PlateauGlyph glyph =
      drop->item.kind == PLATEAU_UNLOCK ? PLATEAU_GLYPH_UNLOCK : (PlateauGlyph) drop->item.kind;
  PlateauPoint at = self->carried;
  double width;

  if (origin != NULL)
    {
      glyph = plateau_grid_get_mark (self->figure->grid, drop->remove)->glyph;
      plateau_figure_add_box (overlay, (PlateauPen){ .fill = PLATEAU_INK_PAPER, .tint = 0.75 },
                              plateau_rect_grow (origin->box, 1), 5);
    }

  /* Over the table, the request rides above its own row, clear of the place where it would land. */
  if (drop->insert >= 0)
    {
      plateau_board_add_pointer (overlay, self->figure, drop->insert, row);
      at.y = self->figure->metrics->row_edges[row] - 11;
    }
  width = plateau_glyph_measure (glyph, drop->item.transaction);
  plateau_figure_add_box (
      overlay,
      (PlateauPen){ .stroke = drop->insert >= 0 ? PLATEAU_INK_ACCENT : PLATEAU_INK_BAD,
                    .fill = PLATEAU_INK_PAPER,
                    .width = 1.5,
                    .dashed = drop->insert < 0 },
      (PlateauRect){ at.x - width / 2 - 6, at.y - 15, width + 12, 30 }, 6);
  plateau_glyph_add (overlay, glyph, drop->item.transaction,
                     plateau_grid_get_ink (self->figure->grid, glyph, drop->item.transaction),
                     at.x - width / 2, at.y);
}

void
plateau_board_init_pointer (PlateauBoard *self)
{
  gpointer controllers[] = { gtk_event_controller_motion_new (), gtk_gesture_drag_new (),
                             gtk_gesture_click_new (), gtk_event_controller_key_new () };

  self->pressed = PLATEAU_NO_TARGET;
  g_object_connect (controllers[0], "swapped-signal::motion", on_motion, self,
                    "swapped-signal::leave", on_leave, self, NULL);
  g_object_connect (controllers[1], "swapped-signal::drag-begin", on_drag_begin, self,
                    "swapped-signal::drag-update", on_drag_update, self, "swapped-signal::drag-end",
                    on_drag_end, self, "swapped-signal::cancel", stop_dragging, self, NULL);
  g_signal_connect_swapped (controllers[2], "released", G_CALLBACK (on_released), self);
  g_signal_connect_swapped (controllers[3], "key-pressed", G_CALLBACK (on_key), self);
  g_signal_connect_swapped (self->canvas, "activated", G_CALLBACK (on_activated), self);
  g_signal_connect_swapped (self->canvas, "menu-requested", G_CALLBACK (on_activated), self);
  for (gsize i = 0; i < G_N_ELEMENTS (controllers); i++)
    gtk_widget_add_controller (GTK_WIDGET (self->canvas), controllers[i]);
}
