/* The board's actions, with the buttons, the keys and the popover that call them. */

#include "plateau-board-private.h"

#include "plateau-glyph.h"
#include "plateau-i18n.h"
#include "widgets/plateau-widgets.h"
#include "widgets/plateau-wrap-box.h"

#define LEAST_TO_FILL 12

static const struct
{
  PlateauKind kind;
  PlateauGlyph glyph;
  guint key;
  const char *label;
  const char *tooltip;
} tools[PLATEAU_N_TOOLS] = {
  { PLATEAU_SHARED_LOCK, PLATEAU_GLYPH_SHARED_LOCK, GDK_KEY_s, N_ ("Shared Lock"),
    N_ ("Add a shared lock before the selected operation (S)") },
  { PLATEAU_EXCLUSIVE_LOCK, PLATEAU_GLYPH_EXCLUSIVE_LOCK, GDK_KEY_x, N_ ("Exclusive Lock"),
    N_ ("Add an exclusive lock or an upgrade before the selected operation (X)") },
  { PLATEAU_SHARED_LOCK, PLATEAU_GLYPH_DOWNGRADE, GDK_KEY_d, NC_ ("request", "Downgrade"),
    N_ ("Add a downgrade after the selected operation (D)") },
  { PLATEAU_UNLOCK, PLATEAU_GLYPH_UNLOCK, GDK_KEY_u, NC_ ("request", "Unlock"),
    N_ ("Add an unlock after the selected operation (U)") },
};

static gboolean
has_tool (PlateauBoard *self, PlateauTool tool)
{
  const PlateauRules *rules = &self->state->exercise->result->rules;

  if (tool == PLATEAU_TOOL_DOWNGRADE)
    return plateau_rules_allow_downgrade (rules);
  return tool != PLATEAU_TOOL_SHARED || rules->locks != PLATEAU_LOCKS_EXCLUSIVE;
}

static gboolean
is_use (const PlateauItem *item, guint transaction, const char *resource)
{
  return plateau_kind_is_operation (item->kind) && item->transaction == transaction &&
         g_strcmp0 (item->resource, resource) == 0;
}

/* The operation that an item serves: the next for a lock, the previous for an unlock. */
static int
find_operation (PlateauBoard *self, int index)
{
  const PlateauItem *item = plateau_board_get_item (self, index);
  int step = plateau_kind_is_unlock (item->kind) ? -1 : 1;

  for (int pass = 0; pass < 2; pass++, step = -step)
    for (int i = index; i >= 0 && i < (int) self->state->items->len; i += step)
      if (is_use (plateau_board_get_item (self, i), item->transaction, item->resource))
        return i;
  g_return_val_if_reached (index);
}

/* On a lock, the tool of the other mode changes that lock. */
static void
on_add (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PlateauBoard *self = PLATEAU_BOARD (widget);
  PlateauTool tool = g_variant_get_int32 (parameter);
  int selected = plateau_canvas_get_cursor (self->canvas);
  PlateauAdvice edit = { -1, selected, *plateau_board_get_item (self, selected) };
  gboolean on_lock =
      !plateau_kind_is_operation (edit.item.kind) && edit.item.kind != PLATEAU_UNLOCK;

  if (tool >= PLATEAU_N_TOOLS || !has_tool (self, tool) ||
      (tool != PLATEAU_TOOL_DOWNGRADE && edit.item.kind == tools[tool].kind))
    return;

  if (on_lock && tool <= PLATEAU_TOOL_EXCLUSIVE)
    edit.remove = selected;
  else
    edit.insert = find_operation (self, selected) + (tool > PLATEAU_TOOL_EXCLUSIVE);
  edit.item.kind = tools[tool].kind;
  plateau_board_edit (self, &edit);
}

static void
on_move (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PlateauBoard *self = PLATEAU_BOARD (widget);
  int selected = plateau_canvas_get_cursor (self->canvas);
  int slot = g_variant_get_int32 (parameter) < 0 ? selected - 1 : selected + 2;

  if (slot >= 0 && slot <= (int) self->state->items->len)
    plateau_board_edit (
        self, &(PlateauAdvice){ selected, slot, *plateau_board_get_item (self, selected) });
}

static void
on_remove (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PlateauBoard *self = PLATEAU_BOARD (widget);

  plateau_board_edit (self, &(PlateauAdvice){ plateau_canvas_get_cursor (self->canvas), -1 });
}

static void
on_clear (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PlateauBoard *self = PLATEAU_BOARD (widget);

  gtk_widget_grab_focus (widget);
  plateau_canvas_set_cursor (self->canvas, 0);
  plateau_attempt_respond (self->attempt, g_array_copy (self->state->part->start));
}

static void
on_fill (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PlateauBoard *self = PLATEAU_BOARD (widget);
  const PlateauResult *result = self->state->exercise->result;
  g_autoptr (GArray) items = plateau_add_obvious_locks (result, self->state->items);

  gtk_widget_grab_focus (widget);
  if (items->len <= PLATEAU_MAX_PRACTICE_ITEMS)
    plateau_attempt_respond (self->attempt, plateau_encode_locks (result->schedule, items));
}

void
plateau_board_install_actions (GtkWidgetClass *widget_class)
{
  gtk_widget_class_install_action (widget_class, "board.add", "i", on_add);
  gtk_widget_class_install_action (widget_class, "board.move", "i", on_move);
  gtk_widget_class_install_action (widget_class, "board.remove", NULL, on_remove);
  gtk_widget_class_install_action (widget_class, "board.clear", NULL, on_clear);
  gtk_widget_class_install_action (widget_class, "board.fill", NULL, on_fill);
}

void
plateau_board_update_tools (PlateauBoard *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  gboolean editable = plateau_board_can_edit (self);
  const PlateauItem *item =
      editable ? plateau_board_get_item (self, plateau_canvas_get_cursor (self->canvas)) : NULL;
  gboolean is_long =
      editable && self->state->exercise->result->schedule->n_operations >= LEAST_TO_FILL &&
      (self->state->exercise->level == PLATEAU_LEVEL_EXAM || self->state->exercise->code == NULL);
  gboolean on_request = editable && !plateau_kind_is_operation (item->kind);

  gtk_widget_action_set_enabled (widget, "board.add", editable && item->resource != NULL);
  gtk_widget_action_set_enabled (widget, "board.fill", is_long);
  gtk_widget_set_visible (self->fill_button, is_long);
  gtk_widget_action_set_enabled (widget, "board.move", on_request);
  gtk_widget_action_set_enabled (widget, "board.remove", on_request);
  gtk_widget_action_set_enabled (widget, "board.clear",
                                 editable &&
                                     self->state->items->len > self->state->exercise->items->len);
  for (int tool = 0; editable && tool < PLATEAU_N_TOOLS; tool++)
    gtk_widget_set_visible (self->tool_buttons[tool], has_tool (self, tool));
}

static GtkWidget *
make_tool_button (PlateauTool tool)
{
  g_autoptr (PlateauFigure) figure = plateau_figure_new ();
  const char *label =
      tool <= PLATEAU_TOOL_EXCLUSIVE ? _(tools[tool].label)
                                     : g_dpgettext2 (NULL, "request", tools[tool].label);
  GtkWidget *sign =
      g_object_new (PLATEAU_TYPE_CANVAS, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION,
                    "can-target", FALSE, "can-focus", FALSE, "valign", GTK_ALIGN_CENTER, NULL);
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4));
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", box, NULL);

  figure->width = PLATEAU_ARROW_WIDTH + 4;
  figure->height = 22;
  plateau_glyph_add_arrow (figure, tools[tool].glyph, PLATEAU_INK_TEXT, 2, 11);
  plateau_canvas_set_figure (PLATEAU_CANVAS (sign), figure);
  gtk_widget_set_size_request (sign, figure->width, -1);
  gtk_box_append (box, sign);
  gtk_box_append (box, gtk_label_new (label));
  plateau_set_name (button, label);
  return button;
}

static void
add_button (GtkWidget *box, GtkWidget *button, const char *action)
{
  gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (button), action);
  gtk_widget_set_focus_on_click (button, FALSE);
  gtk_widget_set_parent (button, box);
}

static void
add_key (GtkEventController *keys,
         guint key,
         GdkModifierType modifiers,
         const char *action,
         GVariant *argument)
{
  GtkShortcut *shortcut =
      gtk_shortcut_new (gtk_keyval_trigger_new (key, modifiers), gtk_named_action_new (action));

  gtk_shortcut_set_arguments (shortcut, argument);
  gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (keys), shortcut);
}

GtkWidget *
plateau_board_build_tools (PlateauBoard *self)
{
  GtkEventController *keys = gtk_shortcut_controller_new ();
  GtkWidget *bar = plateau_wrap_box_new (6);
  GtkWidget *edits = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  for (int tool = 0; tool < PLATEAU_N_TOOLS; tool++)
    {
      g_autofree char *action = g_strdup_printf ("board.add(%d)", tool);

      self->tool_buttons[tool] = make_tool_button (tool);
      gtk_widget_set_tooltip_text (self->tool_buttons[tool], _(tools[tool].tooltip));
      add_button (bar, self->tool_buttons[tool], action);
      add_key (keys, tools[tool].key, 0, "board.add", g_variant_new_int32 (tool));
    }

  self->fill_button = g_object_new (
      GTK_TYPE_BUTTON, "label",
      _("Fill In the Obvious"), "tooltip-text",
         _("Add the requests that each transaction would make if it were alone (F)"), NULL);
  add_button (bar, self->fill_button, "board.fill");
  add_key (keys, GDK_KEY_f, 0, "board.fill", NULL);

  add_button (edits, plateau_icon_button_new ("go-previous-symbolic",
                                              _("Move Request Earlier (Shift+Left)")),
                                              "board.move(-1)");
  add_button (edits,
              plateau_icon_button_new ("go-next-symbolic", _("Move Request Later (Shift+Right)")),
                                       "board.move(1)");
  add_button (edits, plateau_icon_button_new ("user-trash-symbolic", _("Remove Request (Delete)")),
                                              "board.remove");
  add_button (edits,
              g_object_new (GTK_TYPE_BUTTON, "label", _("Remove All"), "has-frame", FALSE, NULL),
                            "board.clear");
  gtk_widget_set_parent (edits, bar);

  /* The keys go first, since the table would take the arrows. */
  add_key (keys, GDK_KEY_Left, GDK_SHIFT_MASK, "board.move", g_variant_new_int32 (-1));
  add_key (keys, GDK_KEY_Right, GDK_SHIFT_MASK, "board.move", g_variant_new_int32 (1));
  add_key (keys, GDK_KEY_Delete, 0, "board.remove", NULL);
  add_key (keys, GDK_KEY_BackSpace, 0, "board.remove", NULL);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  return bar;
}

void
plateau_board_drop_popover (PlateauBoard *self)
{
  if (self->popover != NULL)
    g_signal_handlers_disconnect_by_data (self->popover, self);
  g_clear_pointer (&self->popover, gtk_widget_unparent);
}

static void
on_offer_taken (PlateauBoard *self, GObject *button)
{
  PlateauAdvice edit = *(PlateauAdvice *) g_object_get_data (button, "edit");

  gtk_popover_popdown (GTK_POPOVER (self->popover));
  plateau_board_edit (self, &edit);
}

static void
on_offer_closed (PlateauBoard *self)
{
  self->slot = -1;
  plateau_board_update_overlay (self);
}

static void
add_offers (PlateauBoard *self, GtkGrid *grid, int line, PlateauItem item, int slot)
{
  g_autofree char *name = g_strdup_printf ("T%u", item.transaction);

  gtk_grid_attach (grid,
                   g_object_new (GTK_TYPE_LABEL, "label", name, "css-classes",
                                 (const char *[]){ "heading", NULL }, "margin-end", 6,
                                 "margin-start", 6, NULL),
                   0, line, 1, 1);
  for (int tool = 0, column = 1; tool < PLATEAU_N_TOOLS; tool++)
    if (has_tool (self, tool))
      {
        GtkWidget *button = make_tool_button (tool);
        PlateauAdvice edit = { -1, slot, { tools[tool].kind, item.transaction, item.resource } };
        g_autofree char *what = tool == PLATEAU_TOOL_DOWNGRADE
            ? g_strdup_printf (_("T%1$u downgrades its lock on %2$s"), item.transaction,
                                  item.resource)
            : plateau_item_describe (&edit.item);

        plateau_set_name (button, what);
        gtk_button_set_has_frame (GTK_BUTTON (button), FALSE);
        g_object_set_data_full (G_OBJECT (button), "edit", g_memdup2 (&edit, sizeof edit), g_free);
        g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_offer_taken), self);
        gtk_grid_attach (grid, button, column++, line, 1, 1);
      }
}

void
plateau_board_offer_requests (PlateauBoard *self, int slot, int row)
{
  const PlateauSchedule *schedule = self->state->exercise->result->schedule;
  PlateauPoint at = plateau_board_figure_locate_slot (self->figure, slot, row);
  GdkRectangle area =
      plateau_canvas_from_figure (self->canvas, (PlateauRect){ at.x - 8, at.y - 16, 16, 32 });
  GtkGrid *grid = GTK_GRID (gtk_grid_new ());
  int line = 0;
  double x, y;

  /* Only the transactions that use this resource have any call to lock it. */
  for (int transaction = 0; transaction < schedule->n_transactions; transaction++)
    for (int time = 1; time <= schedule->n_operations; time++)
      if (schedule->operations[time - 1].transaction == transaction &&
          schedule->operations[time - 1].resource == row)
        {
          add_offers (self, grid, line++, plateau_schedule_get_item (schedule, time), slot);
          break;
        }

  plateau_board_drop_popover (self);
  gtk_widget_translate_coordinates (GTK_WIDGET (self->canvas), GTK_WIDGET (self), area.x, area.y,
                                    &x, &y);
  self->popover = g_object_new (
      GTK_TYPE_POPOVER, "pointing-to", &(GdkRectangle){ x, y, area.width, area.height }, "child",
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", grid, "hscrollbar-policy", GTK_POLICY_NEVER,
                    "vscrollbar-policy", line > 6 ? GTK_POLICY_AUTOMATIC : GTK_POLICY_NEVER,
                    "propagate-natural-height", TRUE, "max-content-height", 240, NULL),
      NULL);
  plateau_set_name (self->popover, _("Add a request"));
  gtk_widget_set_parent (self->popover, GTK_WIDGET (self));
  g_signal_connect_swapped (self->popover, "closed", G_CALLBACK (on_offer_closed), self);
  gtk_popover_popup (GTK_POPOVER (self->popover));

  self->slot = slot;
  self->row = row;
  plateau_board_update_overlay (self);
}
