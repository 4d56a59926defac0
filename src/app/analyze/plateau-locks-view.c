#include "plateau-locks-view.h"

#include "plateau-picture.h"
#include "plateau-settings.h"

#define MAX_DRAWN 1500

struct _PlateauLocksView
{
  PlateauView parent_instance;

  PlateauPicture *picture;
  const PlateauReply *reply; /* which the picture holds */
};

G_DEFINE_FINAL_TYPE (PlateauLocksView, plateau_locks_view, PLATEAU_TYPE_VIEW)

static char *
on_describe (PlateauLocksView *self, int id, gboolean in_full)
{
  const PlateauItem *items = self->reply->entry->items;
  const PlateauCheck *check = self->reply->check;
  g_autofree char *what = plateau_item_describe (&items[id]);
  GString *text = g_string_new (what);

  for (int i = 0; i < check->n_problems; i++)
    if (check->problems[i].index == id)
      {
        g_autofree char *why = plateau_problem_explain (&check->problems[i], items);

        g_string_append_printf (text, ". %s", why);
      }
  return g_string_free (text, FALSE);
}

static void
plateau_locks_view_refresh (PlateauView *view)
{
  PlateauLocksView *self = PLATEAU_LOCKS_VIEW (view);
  const PlateauReply *reply = plateau_workspace_get_lock_reply (plateau_view_get_workspace (self));
  PlateauGrid *grid;

  if (reply == NULL)
    return;
  self->reply = reply;
  grid = plateau_grid_new_checked (reply->entry->items, MIN (reply->entry->n_items, MAX_DRAWN),
                                   reply->check, reply->argument);
  plateau_picture_show (self->picture, grid, reply, TRUE);
  if (!reply->yes)
    plateau_canvas_reveal_targets (plateau_picture_get_canvas (self->picture),
                                   &reply->check->problems[0].index, 1);
}

static gboolean
plateau_locks_view_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PLATEAU_LOCKS_VIEW (widget)->picture));
}

static void
plateau_locks_view_class_init (PlateauLocksViewClass *klass)
{
  GTK_WIDGET_CLASS (klass)->grab_focus = plateau_locks_view_grab_focus;
  PLATEAU_VIEW_CLASS (klass)->refresh = plateau_locks_view_refresh;
}

static void
plateau_locks_view_init (PlateauLocksView *self)
{
  self->picture = g_object_new (PLATEAU_TYPE_PICTURE, NULL);
  g_signal_connect_swapped (plateau_picture_get_canvas (self->picture), "describe",
                            G_CALLBACK (on_describe), self);
  plateau_settings_watch_looks (G_CALLBACK (plateau_view_queue_refresh), self);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->picture));
}
