/* GTK 4.8 has no accessible interface for drawn things, so each target gets an invisible child
 * widget with a name, which can take the focus. A large figure has them for a stretch of targets
 * around the cursor, which moves along with it. They are brought up to date at once only where the
 * focus needs it, and otherwise when the typing has paused. */

#include "plateau-canvas-private.h"

#include <math.h>

#define MAX_ITEMS 128
#define SYNC_DELAY_MS 150

static int
count_targets (PlateauCanvas *self)
{
  return self->figure != NULL ? (int) self->figure->targets->len : 0;
}

static const PlateauTarget *
get_target (PlateauCanvas *self, int index)
{
  return &g_array_index (self->figure->targets, PlateauTarget, index);
}

/* A cursor whose target is gone goes to the nearest id below it. */
static int
find_cursor (PlateauCanvas *self)
{
  int best = 0;

  for (int i = 0; i < count_targets (self) && self->cursor != PLATEAU_NO_TARGET; i++)
    if (get_target (self, i)->id <= self->cursor &&
        (get_target (self, best)->id > self->cursor ||
         get_target (self, i)->id > get_target (self, best)->id))
      best = i;
  return best;
}

static gboolean
has_focus_within (PlateauCanvas *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  return focus != NULL &&
         (focus == GTK_WIDGET (self) || gtk_widget_get_parent (focus) == GTK_WIDGET (self));
}

static void
name_item (PlateauCanvas *self, GtkWidget *item, int index)
{
  char *name = NULL;

  g_signal_emit_by_name (self, "describe", get_target (self, index)->id, FALSE, &name);
  if (name != NULL && g_strcmp0 (name, g_object_get_data (G_OBJECT (item), "name")) != 0)
    gtk_accessible_update_property (GTK_ACCESSIBLE (item), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  g_object_set_data_full (G_OBJECT (item), "name", name, g_free);
}

static gboolean
focus_item (PlateauCanvas *self, int index)
{
  if (count_targets (self) > 0)
    return gtk_widget_grab_focus (self->items->pdata[index - self->first_item]);
  return gtk_widget_get_focusable (GTK_WIDGET (self)) &&
         GTK_WIDGET_CLASS (g_type_class_peek (GTK_TYPE_WIDGET))->grab_focus (GTK_WIDGET (self));
}

static void
sync_items (PlateauCanvas *self, gboolean take_focus)
{
  int n = MIN (count_targets (self), MAX_ITEMS);
  int cursor = find_cursor (self);

  g_clear_handle_id (&self->items_source, g_source_remove);
  if (cursor < self->first_item || cursor >= self->first_item + n ||
      self->first_item + n > count_targets (self))
    {
      self->first_item = CLAMP (cursor - n / 2, 0, count_targets (self) - n);
      self->items_stale = TRUE;
    }

  while ((int) self->items->len < n)
    {
      GtkWidget *item = g_object_new (ADW_TYPE_BIN, "css-name", "item", "accessible-role",
                                      GTK_ACCESSIBLE_ROLE_LIST_ITEM, "focusable", TRUE,
                                      "can-target", FALSE, NULL);

      gtk_widget_set_parent (item, GTK_WIDGET (self));
      g_ptr_array_add (self->items, item);
    }
  for (int i = 0; self->items_stale && i < n; i++)
    name_item (self, self->items->pdata[i], self->first_item + i);
  self->items_stale = FALSE;

  /* The focus moves before its old item can go. */
  if (take_focus)
    focus_item (self, cursor);
  while ((int) self->items->len > n)
    gtk_widget_unparent (g_ptr_array_steal_index (self->items, self->items->len - 1));
  plateau_canvas_queue_allocate (self);
}

static void
on_sync_timeout (gpointer data)
{
  PlateauCanvas *self = data;

  self->items_source = 0;

  /* The owner of a canvas that is out of sight may have left its figure behind. It is named when it
   * is back. */
  if (gtk_widget_get_mapped (data))
    sync_items (self, has_focus_within (self));
}

void
plateau_canvas_invalidate_items (PlateauCanvas *self)
{
  self->items_stale = TRUE;
  g_clear_handle_id (&self->items_source, g_source_remove);
  if (has_focus_within (self))
    sync_items (self, TRUE);
  else
    self->items_source = g_timeout_add_once (SYNC_DELAY_MS, on_sync_timeout, self);
}

void
plateau_canvas_allocate_items (PlateauCanvas *self)
{
  for (int i = 0; i < (int) self->items->len; i++)
    {
      GdkRectangle area = { 0 };
      int unused;

      if (self->first_item + i < count_targets (self))
        area = plateau_canvas_from_figure (self, get_target (self, self->first_item + i)->box);
      gtk_widget_measure (self->items->pdata[i], GTK_ORIENTATION_HORIZONTAL, -1, &unused, NULL,
                          NULL, NULL);
      gtk_widget_size_allocate (self->items->pdata[i], &area, -1);
    }
}

void
plateau_canvas_clear_items (PlateauCanvas *self)
{
  g_clear_handle_id (&self->items_source, g_source_remove);
  while (self->items->len > 0)
    gtk_widget_unparent (g_ptr_array_steal_index (self->items, self->items->len - 1));
}

int
plateau_canvas_get_cursor (PlateauCanvas *self)
{
  return count_targets (self) > 0 ? get_target (self, find_cursor (self))->id : PLATEAU_NO_TARGET;
}

void
plateau_canvas_set_cursor (PlateauCanvas *self, int id)
{
  if (self->cursor == id)
    return;
  self->cursor = id;
  if (has_focus_within (self))
    sync_items (self, TRUE);
}

gboolean
plateau_canvas_grab_focus (GtkWidget *widget)
{
  sync_items (PLATEAU_CANVAS (widget), TRUE);
  return has_focus_within (PLATEAU_CANVAS (widget));
}

static void
choose (PlateauCanvas *self, int index)
{
  PlateauTarget target = *get_target (self, index);

  self->cursor = target.id;
  sync_items (self, TRUE);
  plateau_canvas_reveal (self, target.box);
  g_signal_emit_by_name (self, "chosen", target.id);
}

/* The whole figure is one stop for the Tab key. */
gboolean
plateau_canvas_focus (GtkWidget *widget, GtkDirectionType direction)
{
  PlateauCanvas *self = PLATEAU_CANVAS (widget);

  if (has_focus_within (self))
    return FALSE;
  if (count_targets (self) > 0 && self->cursor != PLATEAU_NO_TARGET)
    choose (self, find_cursor (self));
  return plateau_canvas_grab_focus (widget);
}

/* The nearest target above or below, preferring the next row to the same column. */
static int
find_across (PlateauCanvas *self, int from, int sign)
{
  PlateauPoint here = plateau_rect_get_center (get_target (self, from)->box);
  double least = G_MAXDOUBLE;
  int best = from;

  for (int i = 0; i < count_targets (self); i++)
    {
      PlateauPoint there = plateau_rect_get_center (get_target (self, i)->box);
      double distance = fabs (there.x - here.x) + 20 * fabs (there.y - here.y);

      if ((there.y - here.y) * sign > 4 && distance < least)
        {
          least = distance;
          best = i;
        }
    }
  return best;
}

gboolean
plateau_canvas_move_cursor (PlateauCanvas *self, guint keyval)
{
  int last = count_targets (self) - 1;
  int index = find_cursor (self);

  if (last < 0)
    return FALSE;

  if (keyval == GDK_KEY_Left || keyval == GDK_KEY_KP_Left)
    index--;
  else if (keyval == GDK_KEY_Right || keyval == GDK_KEY_KP_Right)
    index++;
  else if (keyval == GDK_KEY_Up || keyval == GDK_KEY_KP_Up)
    index = find_across (self, index, -1);
  else if (keyval == GDK_KEY_Down || keyval == GDK_KEY_KP_Down)
    index = find_across (self, index, 1);
  else if (keyval == GDK_KEY_Home || keyval == GDK_KEY_KP_Home)
    index = 0;
  else if (keyval == GDK_KEY_End || keyval == GDK_KEY_KP_End)
    index = last;
  else
    return FALSE;

  choose (self, CLAMP (index, 0, last));
  return TRUE;
}
