#include "plateau-drag.h"

#include "locking/plateau-order.h"
#include "plateau-edit-actions.h"
#include "plateau-glyph.h"
#include "plateau-job.h"
#include "plateau-strip-figure.h"

#include <math.h>

#define REACH 70
#define EDGE 24 /* the view scrolls while the pointer is this near to its side */

struct _PlateauDrag
{
  PlateauView *view;
  PlateauCanvas *canvas;
  PlateauGapFunc get_gap;
  gboolean follows_document;
  GtkGesture *gesture;

  PlateauSchedule *schedule; /* from the press on an operation until the release */
  int from;
  gboolean moving;
  gboolean is_previewed;
  PlateauPoint pointer; /* in the widget */
  PlateauJob *job;
  PlateauOutcome *outcomes; /* by gap; NULL until the job is done */
  guint scroll_source;
};

typedef struct
{
  PlateauSchedule *schedule;
  PlateauRules rules;
  const PlateauClass *class;
  int from;
  PlateauOutcome *outcomes;
} Question;

static int
get_destination (int from, int gap)
{
  return gap < from ? gap + 1 : gap;
}

static void
redraw (PlateauDrag *self)
{
  PLATEAU_VIEW_GET_CLASS (self->view)->highlight (self->view);
}

static PlateauOutcome
judge (const Question *question, const PlateauTime *order)
{
  g_autoptr (PlateauSchedule) moved = plateau_order_apply (question->schedule, order);

  if (moved == NULL)
    return PLATEAU_OUTCOME_INVALID;
  return plateau_class_decide (question->class, moved, &question->rules, NULL) == PLATEAU_ANSWER_YES
             ? PLATEAU_OUTCOME_MEMBER
             : PLATEAU_OUTCOME_OUTSIDE;
}

static void
judge_gaps (gpointer data, PlateauProgress *progress)
{
  Question *question = data;
  int n = question->schedule->n_operations;
  PlateauOutcome *outcomes = question->outcomes = g_new0 (PlateauOutcome, n + 1);
  g_autofree PlateauTime *order = g_new (PlateauTime, n);

  for (int gap = 0; gap <= n && !plateau_progress_is_cancelled (progress); gap++)
    {
      plateau_order_init_move (order, n, question->from, get_destination (question->from, gap));
      outcomes[gap] = judge (question, order);
    }
}

static void
question_free (gpointer data)
{
  plateau_schedule_unref (((Question *) data)->schedule);
  g_free (((Question *) data)->outcomes);
  g_free (data);
}

static void
take_outcomes (gpointer owner, gpointer question)
{
  ((PlateauDrag *) owner)->outcomes = g_steal_pointer (&((Question *) question)->outcomes);
  question_free (question);
  redraw (owner);
}

static void
ask_for_outcomes (PlateauDrag *self)
{
  static const PlateauJobType type = { judge_gaps, take_outcomes, question_free };
  Question question = { plateau_schedule_ref (self->schedule),
                        *plateau_document_get_rules (plateau_view_get_document (self->view)),
                        plateau_workspace_get_asked (plateau_view_get_workspace (self->view)),
                        self->from };

  plateau_job_start (&self->job, &type, self, g_memdup2 (&question, sizeof question));
}

static int
find_nearest_gap (PlateauDrag *self, int n_operations, PlateauPoint pointer)
{
  PlateauPoint at = plateau_canvas_to_figure (self->canvas, pointer.x, pointer.y);
  double least = G_MAXDOUBLE;
  int nearest = 0;

  for (int gap = 0; gap <= n_operations; gap++)
    {
      PlateauRect box = self->get_gap (self->view, gap);
      double distance = fabs (box.x - at.x) +
                        1000 * MAX (0, fabs (box.y + box.height / 2 - at.y) - box.height / 2);

      if (distance < least)
        {
          least = distance;
          nearest = gap;
        }
    }
  return nearest;
}

/* Far from the canvas, the operation would go back to where it was. */
static int
find_drop (PlateauDrag *self)
{
  PlateauRect canvas = { 0, 0, gtk_widget_get_width (GTK_WIDGET (self->canvas)),
                         gtk_widget_get_height (GTK_WIDGET (self->canvas)) };

  if (!plateau_rect_contains (plateau_rect_grow (canvas, REACH), self->pointer.x, self->pointer.y))
    return self->from;
  return find_nearest_gap (self, self->schedule->n_operations, self->pointer);
}

static gboolean
scroll_at_edges (gpointer data)
{
  PlateauDrag *self = data;
  GtkScrollable *scrollable = GTK_SCROLLABLE (self->canvas);
  GtkAdjustment *adjustment = self->follows_document ? gtk_scrollable_get_vadjustment (scrollable)
                                                     : gtk_scrollable_get_hadjustment (scrollable);
  double at = self->follows_document ? self->pointer.y : self->pointer.x;
  double edge = self->follows_document ? 0 : EDGE;
  double beyond = at - CLAMP (at, edge, gtk_adjustment_get_page_size (adjustment) - edge);

  if (beyond != 0)
    {
      gtk_adjustment_set_value (adjustment,
                                gtk_adjustment_get_value (adjustment) + CLAMP (beyond, -40, 40));
      redraw (self);
    }
  return G_SOURCE_CONTINUE;
}

static gboolean
preview (PlateauDrag *self, int to)
{
  return gtk_widget_activate_action (GTK_WIDGET (self->view), "page.preview-move", "(ii)",
                                     self->from, to);
}

static void
stop (PlateauDrag *self)
{
  if (self->is_previewed)
    preview (self, self->from);
  self->is_previewed = FALSE;
  plateau_job_cancel (&self->job);
  g_clear_handle_id (&self->scroll_source, g_source_remove);
  g_clear_pointer (&self->outcomes, g_free);
  g_clear_pointer (&self->schedule, plateau_schedule_unref);
  gtk_widget_set_has_tooltip (GTK_WIDGET (self->canvas), TRUE);
  gtk_widget_set_cursor (GTK_WIDGET (self->canvas), NULL);
  self->moving = FALSE;
}

gboolean
plateau_drag_cancel (PlateauDrag *self)
{
  gboolean moving = self->moving;

  stop (self);
  if (moving)
    redraw (self);
  return moving;
}

static void
on_begin (PlateauDrag *self, double x, double y)
{
  PlateauDocument *document = plateau_view_get_document (self->view);
  const PlateauSchedule *schedule = plateau_document_get_schedule (document);
  int id = plateau_canvas_pick (self->canvas, x, y);

  stop (self);
  if (schedule == NULL ||
      (!self->follows_document &&
       plateau_workspace_get_current_result (plateau_view_get_workspace (self->view)) == NULL))
    return;

  if (id >= 0 && plateau_node_is_time (id))
    {
      self->schedule = plateau_schedule_ref (schedule);
      self->from = plateau_node_get_time (id);
    }
  else if (self->follows_document)
    plateau_document_set_position (
        document, find_nearest_gap (self, schedule->n_operations, (PlateauPoint){ x, y }));
}

static void
on_update (PlateauDrag *self, double dx, double dy)
{
  if (self->schedule == NULL ||
      (!self->moving && !gtk_drag_check_threshold (GTK_WIDGET (self->canvas), 0, 0, dx, dy)))
    return;

  if (!self->moving)
    {
      self->moving = TRUE;
      self->scroll_source = g_timeout_add (30, scroll_at_edges, self);
      self->is_previewed = preview (self, self->from);
      if (!self->is_previewed)
        ask_for_outcomes (self);
      gtk_gesture_set_state (self->gesture, GTK_EVENT_SEQUENCE_CLAIMED);
      gtk_widget_set_has_tooltip (GTK_WIDGET (self->canvas), FALSE);
      gtk_widget_set_cursor_from_name (GTK_WIDGET (self->canvas), "grabbing");
    }

  gtk_gesture_drag_get_start_point (GTK_GESTURE_DRAG (self->gesture), &self->pointer.x,
                                    &self->pointer.y);
  self->pointer = (PlateauPoint){ self->pointer.x + dx, self->pointer.y + dy };
  if (self->is_previewed)
    preview (self, get_destination (self->from, find_drop (self)));

  redraw (self);
}

static void
on_end (PlateauDrag *self)
{
  int to = self->moving ? get_destination (self->from, find_drop (self)) : self->from;

  plateau_drag_cancel (self);
  if (to != self->from)
    plateau_move_operation (self->view, self->from, to);
}

gboolean
plateau_drag_draw (PlateauDrag *self, PlateauFigure *overlay)
{
  PlateauPoint at = plateau_canvas_to_figure (self->canvas, self->pointer.x, self->pointer.y);
  g_autoptr (PlateauFigure) ghost = NULL;
  PlateauItem item;
  PlateauRect box;
  int nearest;

  if (!self->moving)
    return FALSE;

  nearest = find_drop (self);
  item = plateau_schedule_get_item (self->schedule, self->from);
  ghost = plateau_figure_new ();
  box = plateau_chip_add (
      ghost, &item,
      (PlateauPoint){ at.x + 8, CLAMP (at.y - 8, 10,
                                       plateau_canvas_get_figure (self->canvas)->height -
                                           PLATEAU_CHIP_HEIGHT - 1) });
  plateau_figure_add_box (
      overlay, (PlateauPen){ .stroke = PLATEAU_INK_DIM, .fill = PLATEAU_INK_PAPER, .width = 1 },
      box, 6);
  plateau_figure_place (overlay, ghost, 0, 0);

  box = self->get_gap (self->view, nearest);
  if (self->is_previewed)
    plateau_figure_add_line (overlay, (PlateauPen){ .stroke = PLATEAU_INK_ACCENT, .width = 3 },
                             box.x, box.y, box.x, box.y + box.height);

  /* A place that would make the schedule invalid gets no mark. */
  for (int gap = 0; self->outcomes != NULL && gap <= self->schedule->n_operations; gap++)
    if (self->outcomes[gap] != PLATEAU_OUTCOME_INVALID)
      {
        gboolean member = self->outcomes[gap] == PLATEAU_OUTCOME_MEMBER;
        PlateauPen pen = { .stroke = member ? PLATEAU_INK_GOOD : PLATEAU_INK_BAD, .width = 3 };

        box = self->get_gap (self->view, gap);
        if (gap == nearest)
          plateau_figure_add_line (overlay, pen, box.x, box.y, box.x, box.y + box.height);
        plateau_glyph_add_verdict (overlay, member, (PlateauPoint){ box.x, box.y + 1 },
                                   gap == nearest ? 8.5 : 6);
      }
  return TRUE;
}

PlateauDrag *
plateau_drag_new (PlateauView *view,
                  PlateauCanvas *canvas,
                  PlateauGapFunc get_gap,
                  gboolean follows_document)
{
  PlateauDrag *self = g_new (PlateauDrag, 1);

  *self = (PlateauDrag){ view, canvas, get_gap, follows_document, gtk_gesture_drag_new () };
  g_signal_connect_swapped (self->gesture, "drag-begin", G_CALLBACK (on_begin), self);
  g_signal_connect_swapped (self->gesture, "drag-update", G_CALLBACK (on_update), self);
  g_signal_connect_swapped (self->gesture, "drag-end", G_CALLBACK (on_end), self);
  g_signal_connect_swapped (self->gesture, "cancel", G_CALLBACK (plateau_drag_cancel), self);
  gtk_widget_add_controller (GTK_WIDGET (canvas), GTK_EVENT_CONTROLLER (self->gesture));

  /* An undo in the middle of a drag ends it, before any view draws the new schedule. */
  g_signal_connect_swapped (plateau_view_get_document (view), "changed", G_CALLBACK (stop), self);
  return self;
}

void
plateau_drag_free (PlateauDrag *self)
{
  stop (self);
  g_signal_handlers_disconnect_by_data (plateau_view_get_document (self->view), self);
  g_signal_handlers_disconnect_by_data (self->gesture, self);
  g_free (self);
}
