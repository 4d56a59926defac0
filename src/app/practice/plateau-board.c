#include "plateau-board-private.h"

#include "locking/plateau-describe.h"
#include "plateau-i18n.h"
#include "plateau-settings.h"
#include "widgets/plateau-widgets.h"

#define MIN_ZOOM 0.78
#define MAX_ZOOM 1.35
#define WIDTH_PER_OPERATION 105 /* with its requests */

G_DEFINE_FINAL_TYPE (PlateauBoard, plateau_board, ADW_TYPE_BIN)

/* The solution of a part on locks is the table of the analysis. */
static gboolean
shows_analysis (PlateauBoard *self)
{
  const PlateauPart *part = self->state->part;

  return self->state->shows_solution &&
         (part->form == PLATEAU_FORM_LOCKS ? part->solution->len > 0 : part->is_sequel);
}

static PlateauBoardFlags
get_flags (PlateauBoard *self)
{
  gboolean is_settled = plateau_attempt_is_settled (self->attempt);

  if (self->state->part->form == PLATEAU_FORM_LOCKS)
    return PLATEAU_BOARD_ROOMY | PLATEAU_BOARD_BARS |
           (is_settled && self->state->exercise->result->member ? PLATEAU_BOARD_PLATEAUS : 0);

  /* Bars would give a mistake away. */
  return is_settled && !self->state->part->is_sequel ? PLATEAU_BOARD_BARS : 0;
}

static PlateauFigure *
build_figure (gpointer data, double width)
{
  PlateauBoard *self = data;
  double zoom;

  g_clear_pointer (&self->figure, plateau_board_figure_free);
  g_clear_pointer (&self->solution, plateau_grid_free);
  if (self->attempt == NULL || self->state->items == NULL)
    return NULL;

  self->has_bars = !shows_analysis (self) && (get_flags (self) & PLATEAU_BOARD_BARS);
  if (shows_analysis (self))
    {
      const PlateauResult *result = self->state->exercise->result;

      self->solution =
          plateau_grid_new (result, plateau_settings_get_colors () |
                                        (result->member ? PLATEAU_GRID_PLATEAUS | PLATEAU_GRID_EARLY
                                                        : PLATEAU_GRID_CULPRITS));
      return plateau_table_figure_new (self->solution, 0);
    }

  zoom = width / (WIDTH_PER_OPERATION * self->state->exercise->result->schedule->n_operations);
  self->figure = plateau_board_figure_new (
      plateau_board_get_item (self, 0), self->state->items->len,
      get_flags (self) | (plateau_settings_get_colors () ? PLATEAU_BOARD_BY_TRANSACTION : 0),
      width / CLAMP (zoom, 1, MAX_ZOOM));
  return plateau_figure_ref (self->figure->figure);
}

static PlateauFigure *
build_legend (gpointer data, double width)
{
  PlateauBoard *self = data;

  if (self->figure == NULL && self->solution == NULL)
    return NULL;
  return plateau_legend_figure_new (self->figure != NULL ? self->figure->grid : self->solution,
                                    self->has_bars, width);
}

static void
add_feedback (PlateauBoard *self, PlateauFigure *overlay, const PlateauFeedback *feedback)
{
  PlateauInk ink = feedback->kind == PLATEAU_FEEDBACK_HINT ? PLATEAU_INK_ACCENT : PLATEAU_INK_BAD;

  /* A pick that was not the fault is only shown as picked. */
  if (feedback->kind == PLATEAU_FEEDBACK_WRONG && plateau_board_can_pick (self))
    ink = PLATEAU_INK_DIM;
  plateau_board_add_ring (overlay, self->figure, feedback->index, ink, FALSE);
  plateau_board_add_ring (overlay, self->figure, feedback->other, ink,
                          !self->state->part->is_sequel);

  if (feedback->advice.insert >= 0)
    plateau_board_add_pointer (
        overlay, self->figure, feedback->advice.insert,
        plateau_board_figure_find_resource (self->figure, feedback->advice.item.resource));
}

void
plateau_board_update_overlay (PlateauBoard *self)
{
  g_autoptr (PlateauFigure) overlay = plateau_figure_new ();
  const PlateauTarget *selected;

  if (self->figure == NULL)
    return;

  selected =
      plateau_figure_find_target (self->figure->figure, plateau_canvas_get_cursor (self->canvas));
  if (selected != NULL && plateau_board_can_edit (self))
    plateau_figure_add_box (overlay, (PlateauPen){ .fill = PLATEAU_INK_ACCENT, .tint = 0.2 },
                            plateau_rect_grow (selected->box, 1), 5);
  for (guint i = 0; self->state->part->form == PLATEAU_FORM_PICK &&
                    (self->state->feedback == NULL || self->state->feedback->index < 0) &&
                    i < self->state->response->len;
       i++)
    plateau_board_add_ring (overlay, self->figure, plateau_response_get (self->state->response, i),
                            PLATEAU_INK_ACCENT, FALSE);
  if (self->state->feedback != NULL)
    add_feedback (self, overlay, self->state->feedback);

  if (self->dragging)
    plateau_board_add_drag (self, overlay);
  else if (self->slot >= 0 && plateau_board_can_edit (self))
    plateau_board_add_pointer (overlay, self->figure, self->slot, self->row);
  plateau_canvas_set_overlay (self->canvas, overlay);
}

static char *
describe_item (PlateauBoard *self, int index)
{
  const PlateauItem *item = plateau_board_get_item (self, index);
  const PlateauMark *mark = plateau_grid_get_mark (self->figure->grid, index);
  g_autofree char *what = NULL;
  int time = 0;

  for (int i = 0; i <= index; i++)
    time += plateau_kind_is_operation (plateau_board_get_item (self, i)->kind);

  if (mark->glyph == PLATEAU_GLYPH_UPGRADE)
    what =
        g_strdup_printf (_("T%1$u upgrades its lock on %2$s"), item->transaction, item->resource);
  else if (mark->glyph == PLATEAU_GLYPH_DOWNGRADE)
    what = g_strdup_printf (_("T%1$u downgrades its lock on %2$s"), item->transaction,
                               item->resource);
  else
    what = plateau_item_describe (item);

  if (plateau_kind_is_operation (item->kind))
    /* Translators: %1$s is such as "T1 reads x" */
    return g_strdup_printf (_("%1$s, at time %2$d"), what, time);
  if (time == 0)
    /* Translators: %s is such as "T1 locks x" */
    return g_strdup_printf (_("%s, before time 1"), what);
  /* Translators: %1$s is such as "T1 unlocks x" */
  return g_strdup_printf (_("%1$s, after time %2$d"), what, time);
}

static char *
on_describe (PlateauBoard *self, int id, gboolean in_full)
{
  const PlateauResult *result;

  if ((self->figure == NULL && self->solution == NULL) || self->dragging)
    return NULL;
  if (self->figure != NULL)
    return in_full && plateau_board_can_edit (self) ? NULL : describe_item (self, id);

  result = self->state->exercise->result;
  return in_full ? plateau_describe_node (result->graph, id)
                 : plateau_describe_node_briefly (result, id);
}

static void
on_chosen (PlateauBoard *self)
{
  plateau_board_update_tools (self);
  plateau_board_update_overlay (self);
}

static void
reveal (PlateauBoard *self, int index)
{
  const PlateauTarget *target =
      plateau_figure_find_target (plateau_canvas_get_figure (self->canvas), index);

  if (target != NULL)
    plateau_canvas_reveal (self->canvas, target->box);
}

static void
on_changed (PlateauBoard *self)
{
  const PlateauFeedback *feedback = self->state->feedback;
  gboolean has_requests =
      self->state->items != NULL &&
      (int) self->state->items->len > self->state->exercise->result->schedule->n_operations;

  self->slot = -1;
  self->dragging = FALSE;
  plateau_canvas_rebuild (self->canvas);
  plateau_canvas_rebuild (self->legend);
  gtk_widget_set_visible (self->tools, plateau_board_can_edit (self));
  gtk_widget_set_visible (GTK_WIDGET (self->legend), !plateau_board_can_edit (self) &&
                                                         (has_requests || self->solution != NULL));
  plateau_board_update_tools (self);

  if (feedback != NULL && self->figure != NULL)
    reveal (self, feedback->advice.insert >= 0 ? feedback->advice.insert : feedback->index);
}

void
plateau_board_edit (PlateauBoard *self, const PlateauAdvice *edit)
{
  int removed = edit->remove;
  int index = plateau_attempt_edit (self->attempt, edit);

  plateau_canvas_set_cursor (self->canvas, index >= 0 ? index : MAX (removed, 0));
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  reveal (self, index);
  on_chosen (self);
}

void
plateau_board_set_attempt (PlateauBoard *self, PlateauAttempt *attempt)
{
  plateau_board_drop_popover (self);
  if (self->attempt != NULL)
    g_signal_handlers_disconnect_by_data (self->attempt, self);
  g_set_object (&self->attempt, attempt);
  self->state = plateau_attempt_get_state (attempt);
  g_signal_connect_object (attempt, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);

  on_changed (self);
  plateau_canvas_zoom_to_fit (self->canvas);
  plateau_canvas_set_cursor (self->canvas, 0);
  gtk_adjustment_set_value (gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (self->canvas)), 0);
  on_chosen (self);
}

static gboolean
plateau_board_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PLATEAU_BOARD (widget)->canvas));
}

static void
plateau_board_dispose (GObject *object)
{
  PlateauBoard *self = PLATEAU_BOARD (object);

  plateau_board_drop_popover (self);
  if (self->attempt != NULL)
    g_signal_handlers_disconnect_by_data (self->attempt, self);
  g_clear_object (&self->attempt);
  g_clear_pointer (&self->figure, plateau_board_figure_free);
  g_clear_pointer (&self->solution, plateau_grid_free);

  G_OBJECT_CLASS (plateau_board_parent_class)->dispose (object);
}

static void
plateau_board_class_init (PlateauBoardClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = plateau_board_dispose;
  GTK_WIDGET_CLASS (klass)->grab_focus = plateau_board_grab_focus;
  plateau_board_install_actions (GTK_WIDGET_CLASS (klass));
}

static void
plateau_board_init (PlateauBoard *self)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 0));

  self->slot = -1;
  self->tools = plateau_board_build_tools (self);
  self->canvas = PLATEAU_CANVAS (plateau_canvas_new ());
  self->legend = PLATEAU_CANVAS (plateau_canvas_new ());
  plateau_set_name (self->canvas, _("Table of the exercise"));
  plateau_set_name (self->legend, _("Legend"));
  plateau_canvas_set_fit (self->canvas, MIN_ZOOM, MAX_ZOOM);
  plateau_canvas_set_figure_func (self->canvas, build_figure, self);
  plateau_canvas_set_figure_func (self->legend, build_legend, self);

  g_signal_connect_swapped (self->canvas, "describe", G_CALLBACK (on_describe), self);
  g_signal_connect_swapped (self->canvas, "chosen", G_CALLBACK (on_chosen), self);
  g_signal_connect_swapped (self->canvas, "rebuilt", G_CALLBACK (plateau_board_update_overlay),
                            self);
  plateau_board_init_pointer (self);

  gtk_box_append (box, self->tools);
  gtk_box_append (box, g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->canvas,
                                     "overlay-scrolling", FALSE, "propagate-natural-height", TRUE,
                                     "vexpand", TRUE, NULL));
  gtk_box_append (box, GTK_WIDGET (self->legend));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (box));
}
