#include "plateau-worksheet.h"

#include "plateau-i18n.h"
#include "plateau-link.h"
#include "plateau-settings.h"
#include "plateau-strip-figure.h"
#include "practice/plateau-part-figure.h"
#include "widgets/plateau-canvas.h"
#include "widgets/plateau-widgets.h"

#define MIN_ZOOM 0.9
#define MAX_ZOOM 1.35

struct _PlateauWorksheet
{
  AdwBin parent_instance;

  PlateauAttempt *attempt;
  const PlateauAttemptState *state;
  const PlateauPart *part; /* the one that was drawn last */
  PlateauCanvas *canvas;

  int pressed; /* the target on which the button went down */
  gboolean is_dragging;
};

G_DEFINE_FINAL_TYPE (PlateauWorksheet, plateau_worksheet, ADW_TYPE_BIN)

static gboolean
is_shown (PlateauWorksheet *self)
{
  return self->attempt != NULL && self->state->items == NULL;
}

static gboolean
takes (PlateauWorksheet *self, int id)
{
  return is_shown (self) && plateau_attempt_is_open (self->attempt) && id >= 0 &&
         id < PLATEAU_TREE_TARGETS;
}

static PlateauFigure *
build_figure (gpointer data, double width)
{
  PlateauWorksheet *self = data;
  const PlateauAttemptState *state = self->state;

  if (!is_shown (self))
    return NULL;
  return plateau_part_figure_new (
      &(PlateauWork){ state->exercise, state->part, state->response, state->feedback, state->picked,
                      plateau_attempt_is_settled (self->attempt),
                      .colors = plateau_settings_get_colors (),
                      .is_reviewed = state->mode == PLATEAU_ATTEMPT_REVIEW },
      width);
}

/* Once it is settled, a tooltip gives the reason. */
static char *
on_describe (PlateauWorksheet *self, int id, gboolean in_full)
{
  const PlateauPart *part = is_shown (self) ? self->state->part : NULL;
  const PlateauDemand *demand;

  if (part == NULL || (in_full && !plateau_attempt_is_settled (self->attempt)))
    return NULL;
  if (id >= PLATEAU_TREE_TARGETS)
    return plateau_ledger_describe (part->tree, id - PLATEAU_TREE_TARGETS);
  if (!in_full)
    return plateau_part_describe_target (self->state->exercise, part, self->state->response, id);
  if (part->form == PLATEAU_FORM_BLANKS)
    return g_strdup (plateau_part_get_blank (part, id / PLATEAU_MAX_BLANK_OPTIONS)->why);
  demand = id >= PLATEAU_ARC_TARGETS
               ? plateau_part_find_demand (part, (id - PLATEAU_ARC_TARGETS) / PLATEAU_ARC_BASE,
                                           (id - PLATEAU_ARC_TARGETS) % PLATEAU_ARC_BASE)
               : NULL;
  return demand != NULL ? g_strdup (demand->why) : NULL;
}

static void
put_cursor (PlateauWorksheet *self, int id)
{
  if (plateau_figure_find_target (plateau_canvas_get_figure (self->canvas), id) == NULL)
    return;
  plateau_canvas_set_cursor (self->canvas, id);
  plateau_canvas_reveal_targets (self->canvas, &id, 1);
}

static void
move (PlateauWorksheet *self, int from, int to)
{
  plateau_attempt_respond (self->attempt,
                           plateau_part_move (self->state->part, self->state->response, from, &to));
  put_cursor (self, to);
}

/* By keyboard, the cursor goes on to the next blank. A double click has been taken as two clicks.
 */
static void
on_activated (PlateauWorksheet *self, int id)
{
  if (!takes (self, id) || self->pressed != PLATEAU_NO_TARGET)
    return;
  plateau_attempt_touch (self->attempt, id);
  if (self->state->part->form == PLATEAU_FORM_BLANKS)
    put_cursor (self, PLATEAU_OPTION_TARGET (id / PLATEAU_MAX_BLANK_OPTIONS + 1, 0));
}

static void
stop_dragging (PlateauWorksheet *self)
{
  self->is_dragging = FALSE;
  self->pressed = PLATEAU_NO_TARGET;
  plateau_canvas_set_overlay (self->canvas, NULL);
}

static gboolean
on_key (PlateauWorksheet *self, guint keyval, guint keycode, GdkModifierType modifiers)
{
  int cursor = plateau_canvas_get_cursor (self->canvas);

  if (!takes (self, cursor))
    return GDK_EVENT_PROPAGATE;
  if (self->state->part->form == PLATEAU_FORM_ARRANGE && (modifiers & GDK_SHIFT_MASK) &&
      (keyval == GDK_KEY_Left || keyval == GDK_KEY_Right))
    move (self, cursor, cursor + (keyval == GDK_KEY_Left ? -1 : 1));
  else if (keyval == GDK_KEY_Escape && self->is_dragging)
    stop_dragging (self);
  else if (keyval == GDK_KEY_Escape && self->state->picked >= 0)
    plateau_attempt_touch (self->attempt, self->state->picked);
  else if (keyval == GDK_KEY_Delete && self->state->part->form == PLATEAU_FORM_ARCS &&
           cursor >= PLATEAU_ARC_TARGETS)
    plateau_attempt_touch (self->attempt, cursor);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
on_drag_begin (PlateauWorksheet *self, double x, double y)
{
  self->pressed = plateau_canvas_pick (self->canvas, x, y);
}

static PlateauPoint
locate (PlateauWorksheet *self, GtkGestureDrag *gesture, double dx, double dy)
{
  double x, y;

  gtk_gesture_drag_get_start_point (gesture, &x, &y);
  return plateau_canvas_to_figure (self->canvas, x + dx, y + dy);
}

/* Where an item would go: the place whose column is nearest, in the band that the pointer is in. */
static int
find_place (PlateauWorksheet *self, PlateauPoint at)
{
  const GArray *targets = plateau_canvas_get_figure (self->canvas)->targets;
  double least = G_MAXDOUBLE;
  int place = 0;

  for (guint first = 0, end; first < targets->len; first = end)
    {
      const PlateauTarget *band = &g_array_index (targets, PlateauTarget, first);
      double rise = G_MAXDOUBLE;

      for (end = first; end < targets->len &&
                        (end == first || band[end - first].box.x > band[end - first - 1].box.x);
           end++)
        rise = MIN (rise, ABS (plateau_rect_get_center (band[end - first].box).y - at.y));
      for (guint i = 0; i < end - first; i++)
        if (1000 * rise + ABS (plateau_rect_get_center (band[i].box).x - at.x) < least)
          {
            least = 1000 * rise + ABS (plateau_rect_get_center (band[i].box).x - at.x);
            place = band[i].id;
          }
    }
  return place;
}

static gboolean
can_drag (PlateauWorksheet *self)
{
  return takes (self, self->pressed) &&
         (self->state->part->form == PLATEAU_FORM_ARRANGE
              ? plateau_part_can_move (self->state->part, self->state->response, self->pressed)
              : self->state->part->form == PLATEAU_FORM_ARCS &&
                    self->pressed < PLATEAU_ARC_TARGETS);
}

/* An arc follows the pointer. An item stays in its lane, and a line shows where it would land. */
static void
add_drag (PlateauWorksheet *self, PlateauFigure *overlay, PlateauPoint at)
{
  const PlateauFigure *figure = plateau_canvas_get_figure (self->canvas);
  PlateauRect from = plateau_figure_find_target (figure, self->pressed)->box;
  const PlateauTarget *over = plateau_figure_pick (figure, at.x, at.y);
  PlateauPen pen = { .stroke = PLATEAU_INK_ACCENT, .width = 2.5 };
  g_autoptr (GArray) moved = NULL;
  g_autoptr (GArray) items = NULL;
  PlateauRect to;
  int place;

  if (self->state->part->form == PLATEAU_FORM_ARCS)
    {
      if (!plateau_rect_contains (plateau_rect_grow (from, 12), at.x, at.y))
        plateau_link_add (overlay, pen, from,
                          over != NULL && over->id < PLATEAU_ARC_TARGETS
                              ? over->box
                              : (PlateauRect){ at.x - 1, at.y - 1, 2, 2 },
                          0);
      return;
    }

  place = find_place (self, at);
  moved = plateau_part_move (self->state->part, self->state->response, self->pressed, &place);
  items = plateau_part_arrange (self->state->part, moved);
  to = plateau_figure_find_target (figure, place)->box;
  to.x += place > self->pressed ? to.width + 2 : -2;
  plateau_figure_add_box (overlay, (PlateauPen){ .fill = PLATEAU_INK_PAPER, .tint = 0.75 },
                          plateau_rect_grow (from, 2), 6);
  if (place != self->pressed)
    plateau_figure_add_line (overlay, pen, to.x, MIN (to.y, at.y) - 18, to.x,
                             MAX (to.y + to.height, at.y + 18));
  plateau_figure_add_box (
      overlay, (PlateauPen){ PLATEAU_INK_ACCENT, PLATEAU_INK_PAPER, 2 },
      (PlateauRect){ at.x - from.width / 2, at.y - from.height / 2, from.width, from.height }, 6);
  plateau_chip_add (overlay, &g_array_index (items, PlateauItem, place),
                    (PlateauPoint){ at.x - from.width / 2, at.y - from.height / 2 });
}

static void
on_drag_update (PlateauWorksheet *self, double dx, double dy, GtkGestureDrag *gesture)
{
  g_autoptr (PlateauFigure) overlay = NULL;

  if (!can_drag (self) ||
      (!self->is_dragging && !gtk_drag_check_threshold (GTK_WIDGET (self), 0, 0, dx, dy)))
    return;
  gtk_gesture_set_state (GTK_GESTURE (gesture), GTK_EVENT_SEQUENCE_CLAIMED);
  self->is_dragging = TRUE;
  overlay = plateau_figure_new ();
  add_drag (self, overlay, locate (self, gesture, dx, dy));
  plateau_canvas_set_overlay (self->canvas, overlay);
}

static void
on_drag_end (PlateauWorksheet *self, double dx, double dy, GtkGestureDrag *gesture)
{
  int from = self->pressed;
  gboolean was_dragged = self->is_dragging;
  PlateauPoint at = locate (self, gesture, dx, dy);
  const PlateauTarget *over =
      takes (self, from)
          ? plateau_figure_pick (plateau_canvas_get_figure (self->canvas), at.x, at.y)
          : NULL;

  stop_dragging (self);
  if (over != NULL && over->id == from && !was_dragged)
    plateau_attempt_touch (self->attempt, from);
  else if (was_dragged && plateau_attempt_takes (self->attempt, PLATEAU_FORM_ARRANGE))
    move (self, from, find_place (self, at));
  else if (was_dragged && over != NULL && over->id != from && over->id < PLATEAU_ARC_TARGETS)
    plateau_attempt_touch (self->attempt, PLATEAU_ARC_TARGETS + PLATEAU_ARC (from, over->id));
}

static void
on_pointed (PlateauWorksheet *self, int id)
{
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->canvas), takes (self, id) ? "pointer" : NULL);
}

static void
on_changed (PlateauWorksheet *self)
{
  const PlateauFeedback *feedback = self->state->feedback;
  const PlateauFigure *figure;

  self->is_dragging = FALSE;
  self->pressed = PLATEAU_NO_TARGET;
  plateau_canvas_rebuild (self->canvas);
  figure = plateau_canvas_get_figure (self->canvas);
  if (self->part != self->state->part)
    {
      self->part = self->state->part;
      plateau_canvas_zoom_to_fit (self->canvas);
      plateau_canvas_set_cursor (self->canvas, PLATEAU_NO_TARGET);
      gtk_adjustment_set_value (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->canvas)), 0);
    }
  if (figure != NULL && feedback != NULL && feedback->index >= 0 &&
      (self->part->form == PLATEAU_FORM_BLANKS || self->part->form == PLATEAU_FORM_ARRANGE))
    put_cursor (self,
                self->part->form == PLATEAU_FORM_BLANKS
                    ? PLATEAU_OPTION_TARGET (
                          feedback->index,
                          MAX (plateau_response_get (self->state->response, feedback->index), 0))
                    : feedback->index);
}

void
plateau_worksheet_set_attempt (PlateauWorksheet *self, PlateauAttempt *attempt)
{
  if (self->attempt != NULL)
    g_signal_handlers_disconnect_by_data (self->attempt, self);
  g_set_object (&self->attempt, attempt);
  self->state = plateau_attempt_get_state (attempt);
  self->part = NULL;
  g_signal_connect_object (attempt, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  on_changed (self);
}

static gboolean
plateau_worksheet_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PLATEAU_WORKSHEET (widget)->canvas));
}

static void
plateau_worksheet_dispose (GObject *object)
{
  PlateauWorksheet *self = PLATEAU_WORKSHEET (object);

  if (self->attempt != NULL)
    g_signal_handlers_disconnect_by_data (self->attempt, self);
  g_clear_object (&self->attempt);

  G_OBJECT_CLASS (plateau_worksheet_parent_class)->dispose (object);
}

static void
plateau_worksheet_class_init (PlateauWorksheetClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = plateau_worksheet_dispose;
  GTK_WIDGET_CLASS (klass)->grab_focus = plateau_worksheet_grab_focus;
}

static void
plateau_worksheet_init (PlateauWorksheet *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->pressed = PLATEAU_NO_TARGET;
  self->canvas = PLATEAU_CANVAS (plateau_canvas_new ());
  plateau_set_name (self->canvas, _("Your answer"));
  plateau_canvas_set_fit (self->canvas, MIN_ZOOM, MAX_ZOOM);
  plateau_canvas_set_figure_func (self->canvas, build_figure, self);
  g_object_connect (self->canvas, "swapped-signal::describe", on_describe, self,
                    "swapped-signal::activated", on_activated, self, "swapped-signal::pointed",
                    on_pointed, self, NULL);
  g_object_connect (drag, "swapped-signal::drag-begin", on_drag_begin, self,
                    "swapped-signal::drag-update", on_drag_update, self, "swapped-signal::drag-end",
                    on_drag_end, self, "swapped-signal::cancel", stop_dragging, self, NULL);
  gtk_widget_add_controller (GTK_WIDGET (self->canvas), GTK_EVENT_CONTROLLER (drag));

  /* The keys go first, since the canvas would take the arrows. */
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  adw_bin_set_child (ADW_BIN (self),
                     g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->canvas,
                                   "overlay-scrolling", FALSE, "vexpand", TRUE, NULL));
}
