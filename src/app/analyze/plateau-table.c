#include "plateau-table.h"

#include "editor/plateau-operation-input.h"
#include "plateau-highlight.h"
#include "plateau-picture.h"
#include "plateau-settings.h"

struct _PlateauTable
{
  PlateauView parent_instance;

  PlateauPicture *picture;
  PlateauCanvas *canvas;
  PlateauOperationInput *input;

  /* What is drawn. */
  PlateauReply *reply; /* NULL where it is to be drawn again */
  int step;            /* or -1 for the reply */
  PlateauArgument *cycle;
  gboolean revealed;
};

G_DEFINE_FINAL_TYPE (PlateauTable, plateau_table, PLATEAU_TYPE_VIEW)

static void
forget (PlateauView *view)
{
  g_clear_pointer (&PLATEAU_TABLE (view)->reply, plateau_reply_unref);
}

static void
plateau_table_culprits_changed (PlateauView *view)
{
  PLATEAU_TABLE (view)->revealed = FALSE;
  forget (view);
}

/* A read can become a write, or the question change, and leave the graph and the sort as they were.
 */
static void
plateau_table_refresh (PlateauView *view)
{
  const PlateauReply *shown = PLATEAU_TABLE (view)->reply;
  const PlateauReply *reply = plateau_workspace_get_reply (plateau_view_get_workspace (view));

  if (shown == NULL || reply == NULL || shown->evidence != reply->evidence ||
      !plateau_schedule_equal (shown->result->schedule, reply->result->schedule))
    forget (view);
}

static void
draw (PlateauTable *self, const PlateauReply *reply, int step)
{
  PlateauArgument *old = g_steal_pointer (&self->cycle);
  gboolean method =
      plateau_workspace_get_aspect (plateau_view_get_workspace (self)) == PLATEAU_ASPECT_METHOD;
  PlateauGrid *grid;

  forget (PLATEAU_VIEW (self));
  self->reply = plateau_reply_ref (reply);
  self->revealed &= step == self->step;
  self->step = step;
  if (step >= 0)
    grid = plateau_grid_new_for_step (reply->result, step, &self->cycle);
  else if (method)
    grid = plateau_grid_new (reply->result,
                             reply->yes ? PLATEAU_GRID_PLATEAUS : PLATEAU_GRID_CULPRITS);
  else
    grid = plateau_grid_new_argued (reply->result, reply->evidence, reply->argument);

  plateau_picture_show (self->picture, grid, reply, !method && reply->evidence == NULL);
  g_clear_pointer (&old, plateau_argument_free);
}

/* A long table scrolls to its arrows, once for each pair of culprits. */
static void
reveal (PlateauTable *self)
{
  const PlateauArgument *argument = self->cycle != NULL ? self->cycle : self->reply->argument;

  if (!self->revealed && !self->reply->yes &&
      plateau_selection_get_chosen (plateau_view_get_selection (self)) == PLATEAU_NO_NODE)
    for (guint i = 0; i < argument->premises->len; i++)
      if (plateau_argument_get (argument, i)->kind != PLATEAU_PREMISE_REMARK)
        plateau_canvas_reveal_targets (self->canvas,
                                       (int[]){ plateau_argument_get (argument, i)->to,
                                                plateau_argument_get (argument, i)->from },
                                       2);
  self->revealed = TRUE;
}

static void
draw_overlay (PlateauTable *self)
{
  const PlateauResult *result = plateau_view_get_result (self);
  const PlateauFigure *figure = plateau_canvas_get_figure (self->canvas);
  PlateauSelection *selection = plateau_view_get_selection (self);
  g_autoptr (PlateauFigure) overlay = plateau_figure_new ();
  int n_nodes;
  const PlateauNode *nodes = plateau_selection_get_nodes (selection, &n_nodes);

  if (figure != NULL && result != NULL &&
      result == plateau_workspace_get_current_result (plateau_view_get_workspace (self)))
    {
      PlateauNode node = plateau_selection_get_node (selection, result->graph);

      if (node != PLATEAU_NO_NODE && !plateau_node_is_time (node))
        plateau_picture_shade (self->picture, overlay, node, result->layout->after_time[node],
                               result->layout->before_time[node]);
      plateau_highlight_targets (overlay, figure, nodes, n_nodes);
      plateau_operation_input_draw (self->input, overlay);
    }
  plateau_canvas_set_overlay (self->canvas, overlay);
}

static void
plateau_table_highlight (PlateauView *view)
{
  PlateauTable *self = PLATEAU_TABLE (view);
  PlateauWorkspace *workspace = plateau_view_get_workspace (self);
  const PlateauReply *reply = plateau_workspace_get_reply (workspace);
  int step =
      plateau_workspace_get_stepping (workspace) ? plateau_workspace_get_step (workspace) : -1;

  if (reply == NULL || reply->check != NULL || reply->result != plateau_view_get_result (self))
    return;
  if (self->reply == NULL || step != self->step)
    {
      draw (self, reply, step);
      reveal (self);
    }
  else
    draw_overlay (self);
}

static PlateauRect
get_gap (gpointer data, int position)
{
  return plateau_picture_get_gap (PLATEAU_TABLE (data)->picture, position);
}

static void
on_settings_changed (PlateauView *view)
{
  forget (view);
  plateau_view_queue_refresh (view);
}

static void
plateau_table_bind (PlateauView *view)
{
  PlateauTable *self = PLATEAU_TABLE (view);

  plateau_view_link_canvas (self, self->canvas);
  self->input = plateau_operation_input_new (view, self->canvas, get_gap, FALSE);
  g_signal_connect_object (self->canvas, "rebuilt", G_CALLBACK (draw_overlay), self,
                           G_CONNECT_SWAPPED);
  plateau_settings_watch_looks (G_CALLBACK (on_settings_changed), self);
}

static gboolean
plateau_table_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PLATEAU_TABLE (widget)->picture));
}

static void
plateau_table_dispose (GObject *object)
{
  g_clear_pointer (&PLATEAU_TABLE (object)->input, plateau_operation_input_free);
  forget (PLATEAU_VIEW (object));

  G_OBJECT_CLASS (plateau_table_parent_class)->dispose (object);
  g_clear_pointer (&PLATEAU_TABLE (object)->cycle, plateau_argument_free);
}

static void
plateau_table_class_init (PlateauTableClass *klass)
{
  PlateauViewClass *view_class = PLATEAU_VIEW_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_table_dispose;
  GTK_WIDGET_CLASS (klass)->grab_focus = plateau_table_grab_focus;
  view_class->bind = plateau_table_bind;
  view_class->graph_changed = view_class->sort_changed = forget;
  view_class->culprits_changed = plateau_table_culprits_changed;
  view_class->refresh = plateau_table_refresh;
  view_class->highlight = plateau_table_highlight;
}

static void
plateau_table_init (PlateauTable *self)
{
  self->picture = g_object_new (PLATEAU_TYPE_PICTURE, NULL);
  self->canvas = plateau_picture_get_canvas (self->picture);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->picture));
}
