#include "plateau-edit-actions.h"

#include "plateau-edits.h"
#include "plateau-i18n.h"
#include "plateau-prompt.h"
#include "widgets/plateau-widgets.h"

static const PlateauSchedule *
get_schedule (gpointer view)
{
  return plateau_document_get_schedule (plateau_view_get_document (view));
}

/* The chosen operation; where nothing is chosen, the one before the insertion point; or 0. */
static int
get_time (gpointer view)
{
  PlateauSelection *selection = plateau_view_get_selection (view);
  int time = plateau_selection_get_chosen (selection) == PLATEAU_NO_NODE
                 ? plateau_document_get_position (plateau_view_get_document (view))
                 : plateau_selection_get_chosen_time (selection);

  return get_schedule (view) != NULL && time <= get_schedule (view)->n_operations ? time : 0;
}

static PlateauItem
get_item (gpointer view)
{
  const PlateauSchedule *schedule = get_schedule (view);
  PlateauItem item = { PLATEAU_READ, 1, NULL };

  if (get_time (view) > 0)
    item = plateau_schedule_get_item (schedule, get_time (view));
  if (item.resource == NULL)
    item.resource = schedule != NULL && schedule->n_resources > 0 ? schedule->resources[0] : "x";
  return item;
}

/* Takes the error of an edit; or, if there is none, chooses the operation that it ended on. */
static void
finish (gpointer view, GError *error)
{
  int position = plateau_document_get_position (plateau_view_get_document (view));

  if (error != NULL)
    plateau_toast (view, error->message);
  else if (position > 0)
    plateau_selection_set_node (plateau_view_get_selection (view), PLATEAU_CHOSEN,
                                plateau_time_node (position));
  g_clear_error (&error);
}

static PlateauItem
tidy (PlateauItem item)
{
  return (PlateauItem){ item.kind, item.transaction,
                        plateau_kind_is_end (item.kind) ? NULL : item.resource };
}

static void
replace (gpointer view, PlateauItem item)
{
  GError *error = NULL;

  if (get_time (view) == 0)
    return;
  item = tidy (item);
  plateau_edit_replace (plateau_view_get_document (view), get_time (view), &item, &error);
  finish (view, error);
}

static void
insert_after (gpointer view, PlateauItem item)
{
  GError *error = NULL;

  item = tidy (item);
  if (get_time (view) > 0)
    plateau_document_set_position (plateau_view_get_document (view), get_time (view));
  plateau_edit_insert (plateau_view_get_document (view), &item, &error);
  finish (view, error);
}

void
plateau_move_operation (PlateauView *view, int from, int to)
{
  GError *error = NULL;

  if (MIN (from, to) < 1 || MAX (from, to) > get_schedule (view)->n_operations)
    return;
  plateau_edit_move (plateau_view_get_document (view), from, to, &error);
  finish (view, error);
}

static PlateauItem
with_kind (PlateauItem item, GVariant *symbol)
{
  for (PlateauKind kind = PLATEAU_READ; kind <= PLATEAU_ABORT; kind++)
    if (g_str_equal (plateau_kind_get_symbol (kind), g_variant_get_string (symbol, NULL)))
      item.kind = kind;
  return item;
}

static void
on_kind (GSimpleAction *action, GVariant *symbol, gpointer view)
{
  replace (view, with_kind (get_item (view), symbol));
}

static void
set_transaction (gpointer view, const PlateauItem *initial, const PlateauItem *answer)
{
  replace (view,
           (PlateauItem){ get_item (view).kind, answer->transaction, get_item (view).resource });
}

static void
set_resource (gpointer view, const PlateauItem *initial, const PlateauItem *answer)
{
  replace (view,
           (PlateauItem){ get_item (view).kind, get_item (view).transaction, answer->resource });
}

static void
on_transaction (GSimpleAction *action, GVariant *number, gpointer view)
{
  set_transaction (view, NULL, &(PlateauItem){ .transaction = g_variant_get_uint32 (number) });
}

static void
on_resource (GSimpleAction *action, GVariant *name, gpointer view)
{
  set_resource (view, NULL, &(PlateauItem){ .resource = g_variant_get_string (name, NULL) });
}

static void
on_other_transaction (GSimpleAction *action, GVariant *parameter, gpointer view)
{
  plateau_prompt (view, _("Change Transaction"), NULL,
                           _("C_hange"),
                              &(PlateauItem){ .transaction = get_item (view).transaction },
                              set_transaction);
}

static void
on_other_resource (GSimpleAction *action, GVariant *parameter, gpointer view)
{
  plateau_prompt (view, _("Change Resource"), NULL,
                           _("C_hange"), &(PlateauItem){ .resource = get_item (view).resource },
                              set_resource);
}

static void
on_insert_like (GSimpleAction *action, GVariant *symbol, gpointer view)
{
  insert_after (view, with_kind (get_item (view), symbol));
}

static void
on_duplicate (GSimpleAction *action, GVariant *parameter, gpointer view)
{
  if (get_time (view) > 0)
    insert_after (view, get_item (view));
}

static void
on_delete (GSimpleAction *action, GVariant *parameter, gpointer view)
{
  GError *error = NULL;

  if (get_time (view) == 0)
    return;
  plateau_edit_remove (plateau_view_get_document (view), get_time (view), &error);
  finish (view, error);
}

static void
on_move (GSimpleAction *action, GVariant *parameter, gpointer view)
{
  if (get_time (view) > 0)
    plateau_move_operation (
        view, get_time (view),
        get_time (view) +
            (g_str_equal (g_action_get_name (G_ACTION (action)), "move-left") ? -1 : 1));
}

static void
rename_throughout (gpointer view, const PlateauItem *initial, const PlateauItem *answer)
{
  PlateauDocument *document = plateau_view_get_document (view);
  g_autofree char *warning = plateau_edit_warn_of_name (document, initial);
  g_autoptr (GError) error = NULL;

  if (!(initial->resource != NULL
            ? plateau_edit_rename_resource (document, initial->resource, answer->resource, &error)
            : plateau_edit_rename_transaction (document, initial->transaction, answer->transaction,
                                               &error)))
    plateau_toast (view, error->message);
  else if (warning != NULL && !plateau_items_equal (initial, answer))
    plateau_toast (view, warning);
}

static void
on_rename_transaction (GSimpleAction *action, GVariant *number, gpointer view)
{
  plateau_prompt (
      view,
      _("Rename Transaction"),
         _("It changes throughout the schedule. If the number is in use, the two change places."),
            _("_Rename"), &(PlateauItem){ .transaction = g_variant_get_uint32 (number) },
               rename_throughout);
}

static void
on_rename_resource (GSimpleAction *action, GVariant *name, gpointer view)
{
  plateau_prompt (
      view,
      _("Rename Resource"),
         _("It changes throughout the schedule. If the name is in use, the two change places."),
            _("_Rename"), &(PlateauItem){ .resource = g_variant_get_string (name, NULL) },
               rename_throughout);
}

static void
on_make_plain (GSimpleAction *action, GVariant *parameter, gpointer view)
{
  plateau_edit_make_plain (plateau_view_get_document (view));
}

static void
update (GActionMap *actions)
{
  gpointer view = g_object_get_data (G_OBJECT (actions), "view");
  PlateauItem item = get_item (view);
  int time = get_time (view);
  const struct
  {
    const char *name;
    gboolean enabled;
    GVariant *state;
  } states[] = {
    { "kind", time > 0, g_variant_new_string (plateau_kind_get_symbol (item.kind)) },
    { "transaction", time > 0, g_variant_new_uint32 (item.transaction) },
    { "resource", time > 0, g_variant_new_string (item.resource) },
    { "move-left", time > 1 },
    { "move-right", time > 0 && time < get_schedule (view)->n_operations },
    { "duplicate", time > 0 && !plateau_kind_is_end (item.kind) },
    { "delete", time > 0 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (states); i++)
    {
      GSimpleAction *action =
          G_SIMPLE_ACTION (g_action_map_lookup_action (actions, states[i].name));

      g_simple_action_set_enabled (action, states[i].enabled);
      if (states[i].state != NULL)
        g_simple_action_set_state (action, states[i].state);
    }
}

void
plateau_edit_actions_install (PlateauView *view)
{
  static const GActionEntry entries[] = {
    { "kind", on_kind, "s", "''" },
    { "transaction", on_transaction, "u", "uint32 0" },
    { "resource", on_resource, "s", "''" },
    { "other-transaction", on_other_transaction },
    { "other-resource", on_other_resource },
    { "insert-like", on_insert_like, "s" },
    { "duplicate", on_duplicate },
    { "delete", on_delete },
    { "move-left", on_move },
    { "move-right", on_move },
    { "rename-transaction", on_rename_transaction, "u" },
    { "rename-resource", on_rename_resource, "s" },
    { "make-plain", on_make_plain },
  };
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();

  g_object_set_data (G_OBJECT (actions), "view", view);
  g_action_map_add_action_entries (G_ACTION_MAP (actions), entries, G_N_ELEMENTS (entries), view);
  gtk_widget_insert_action_group (GTK_WIDGET (view), "edit", G_ACTION_GROUP (actions));

  g_signal_connect_object (plateau_view_get_document (view), "position-changed",
                           G_CALLBACK (update), actions, G_CONNECT_SWAPPED);
  g_signal_connect_object (plateau_view_get_selection (view), "changed", G_CALLBACK (update),
                           actions, G_CONNECT_SWAPPED);
  update (G_ACTION_MAP (actions));
}
