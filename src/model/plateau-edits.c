#include "plateau-edits.h"

#include "plateau-i18n.h"
#include "reader/plateau-annotations.h"
#include "rewrite/plateau-rewrite.h"

static const PlateauEntry *
require_entry (PlateauDocument *document, GError **error)
{
  const PlateauEntry *entry = plateau_document_get_entry (document);

  if (entry == NULL)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_SYNTAX,
                         _("Mend the error in the text first."));
  return entry;
}

/* Returns the items of the picked schedule, written locks included. Where locks stand for reads
 * and writes, those are written out. */
static GArray *
begin_edit (PlateauDocument *document, GError **error)
{
  const PlateauEntry *entry = require_entry (document, error);
  GArray *items;

  if (entry == NULL)
    return NULL;

  items = g_array_sized_new (FALSE, FALSE, sizeof (PlateauItem), entry->n_items + 1);
  for (int i = 0; i < entry->n_items; i++)
    {
      PlateauItem access = plateau_item_get_access (&entry->items[i]);

      g_array_append_val (items, entry->items[i]);
      if (entry->locks_are_accesses && plateau_kind_is_access (access.kind))
        g_array_append_val (items, access);
    }
  return items;
}

/* The reader's message would speak of times in a schedule that the user never sees. */
static gboolean
check_ends (const GArray *items, GError **error)
{
  g_autoptr (GError) cause = NULL;
  int bad = 0;
  g_autoptr (PlateauSchedule) schedule =
      plateau_schedule_new ((PlateauItem *) items->data, items->len, &bad, &cause);

  if (schedule != NULL || !g_error_matches (cause, PLATEAU_ERROR, PLATEAU_ERROR_INVALID))
    return TRUE;
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
               _("T%u can do nothing after its commit or abort."),
                  g_array_index (items, PlateauItem, bad).transaction);
  return FALSE;
}

static gboolean
end_edit (PlateauDocument *document, const GArray *items, int position, GError **error)
{
  g_autofree char *text = NULL;

  if (check_ends (items, error))
    text = plateau_rewrite_items (plateau_document_get_reading (document),
                                  plateau_document_get_pick (document), (PlateauItem *) items->data,
                                  items->len, error);
  if (text != NULL)
    plateau_document_set_text (document, text, position);
  return text != NULL;
}

/* The index of the operation at @time; past the last operation, the end. */
static int
index_of (const GArray *items, int time)
{
  for (guint i = 0; i < items->len; i++)
    if (plateau_kind_is_operation (g_array_index (items, PlateauItem, i).kind) && --time == 0)
      return i;
  return items->len;
}

gboolean
plateau_edit_can_insert (PlateauDocument *document, PlateauKind kind, guint transaction)
{
  const PlateauSchedule *schedule = plateau_document_get_schedule (document);
  int position = plateau_document_get_position (document);
  const PlateauTransaction *own;
  gboolean ends;
  int index;

  if (schedule == NULL || schedule->n_operations == PLATEAU_MAX_OPERATIONS)
    return FALSE;
  if ((index = plateau_schedule_find_transaction (schedule, transaction)) < 0)
    return TRUE;

  own = &schedule->transactions[index];
  ends = own->committed || own->aborted;
  return !plateau_kind_is_end (kind) || (!ends && own->last <= position);
}

gboolean
plateau_edit_insert (PlateauDocument *document, const PlateauItem *item, GError **error)
{
  g_autoptr (GArray) items = begin_edit (document, error);
  const PlateauSchedule *schedule = plateau_document_get_schedule (document);
  int position = plateau_document_get_position (document);
  int index = items != NULL ? plateau_schedule_find_transaction (schedule, item->transaction) : -1;

  if (index >= 0 && !plateau_kind_is_end (item->kind) &&
      (schedule->transactions[index].committed || schedule->transactions[index].aborted))
    position = MIN (position, schedule->transactions[index].last - 1);
  return items != NULL &&
         end_edit (document, g_array_insert_vals (items, index_of (items, position + 1), item, 1),
                   position + 1, error);
}

gboolean
plateau_edit_remove (PlateauDocument *document, int time, GError **error)
{
  g_autoptr (GArray) items = begin_edit (document, error);

  return items != NULL &&
         end_edit (document, g_array_remove_index (items, index_of (items, time)), time - 1, error);
}

gboolean
plateau_edit_replace (PlateauDocument *document, int time, const PlateauItem *item, GError **error)
{
  g_autoptr (GArray) items = begin_edit (document, error);

  if (items == NULL)
    return FALSE;
  g_array_index (items, PlateauItem, index_of (items, time)) = *item;
  return end_edit (document, items, time, error);
}

static gboolean
move_item (PlateauDocument *document, int from, int to, int position, GError **error)
{
  g_autoptr (GArray) items =
      plateau_entry_list_moved (plateau_document_get_entry (document), from, to);

  return end_edit (document, items, position, error);
}

/* A lock that stands for a read or a write is moved itself. */
gboolean
plateau_edit_move (PlateauDocument *document, int from, int to, GError **error)
{
  const PlateauEntry *entry = require_entry (document, error);

  return entry != NULL && move_item (document, plateau_entry_find_time (entry, from),
                                     plateau_entry_find_time (entry, to), to, error);
}

gboolean
plateau_edit_move_item (PlateauDocument *document, int from, int to, GError **error)
{
  return require_entry (document, error) != NULL &&
         move_item (document, from, to, plateau_document_get_position (document), error);
}

/* Moves the next operation of @transaction, with the locks that lead to it and the unlocks and the
 * validation that follow it. */
static void
take_turn (GArray *from, GArray *to, guint transaction)
{
  gboolean has_operation = FALSE;

  for (guint i = 0; i < from->len;)
    {
      PlateauItem item = g_array_index (from, PlateauItem, i);

      if (item.transaction != transaction)
        i++;
      else if (has_operation && !plateau_kind_is_unlock (item.kind) &&
               item.kind != PLATEAU_VALIDATE)
        return;
      else
        {
          has_operation |= plateau_kind_is_operation (item.kind);
          g_array_append_val (to, item);
          g_array_remove_index (from, i);
        }
    }
}

gboolean
plateau_edit_reorder (PlateauDocument *document, const PlateauTime *order, GError **error)
{
  g_autoptr (GArray) items = begin_edit (document, error);
  g_autoptr (GArray) moved = g_array_new (FALSE, FALSE, sizeof (PlateauItem));
  const PlateauSchedule *schedule = plateau_document_get_schedule (document);

  if (items == NULL)
    return FALSE;
  for (int i = 0; i < schedule->n_operations; i++)
    take_turn (items, moved, plateau_schedule_get_item (schedule, order[i]).transaction);
  return end_edit (document, g_array_append_vals (moved, items->data, items->len),
                   plateau_document_get_position (document), error);
}

gboolean
plateau_edit_rename_transaction (PlateauDocument *document, guint from, guint to, GError **error)
{
  g_autoptr (GArray) items = begin_edit (document, error);

  if (items == NULL)
    return FALSE;
  for (guint i = 0; i < items->len; i++)
    {
      guint *number = &g_array_index (items, PlateauItem, i).transaction;

      *number = *number == from ? to : *number == to ? from : *number;
    }
  return end_edit (document, items, plateau_document_get_position (document), error);
}

gboolean
plateau_edit_rename_resource (PlateauDocument *document,
                              const char *from,
                              const char *to,
                              GError **error)
{
  g_autoptr (GArray) items = plateau_check_name (to, error) ? begin_edit (document, error) : NULL;
  g_autofree char *folded_to = g_utf8_casefold (to, -1);

  if (items == NULL)
    return FALSE;
  for (guint i = 0; i < items->len; i++)
    {
      const char **name = &g_array_index (items, PlateauItem, i).resource;
      g_autofree char *folded = *name != NULL ? g_utf8_casefold (*name, -1) : NULL;

      if (g_strcmp0 (*name, from) == 0)
        *name = to;
      else if (g_strcmp0 (folded, folded_to) == 0)
        *name = from;
    }
  return end_edit (document, items, plateau_document_get_position (document), error);
}

char *
plateau_edit_warn_of_name (PlateauDocument *document, const PlateauItem *named)
{
  static const PlateauOption options[] = { PLATEAU_OPTION_TIMESTAMPS, PLATEAU_OPTION_INITIAL,
                                           PLATEAU_OPTION_TREE };
  g_autofree char *name = named->resource != NULL ? g_strdup (named->resource)
                                                  : g_strdup_printf ("T%u", named->transaction);
  const PlateauEntry *entry = plateau_document_get_entry (document);
  g_autofree char *escaped = g_regex_escape_string (name, -1);
  g_autofree char *word = g_strdup_printf ("(^|[ ,(])%s($|[ ()=])", escaped);

  for (gsize i = 0; i < G_N_ELEMENTS (options); i++)
    {
      int value = plateau_rules_get (plateau_document_get_rules (document), options[i]);

      if (value != 0 && (i > 0) == (named->resource != NULL) &&
          g_regex_match_simple (word, plateau_option_get_value_id (options[i], value),
                                G_REGEX_CASELESS, 0))
        /* Translators: %1$s names a rule, such as "tree", and %2$s a transaction or a resource */
        return g_strdup_printf (_("The rule “%1$s” still names %2$s. Change it too."),
                                   plateau_option_get_id (options[i]), name);
    }
  if (named->resource == NULL && entry != NULL && entry->starts != NULL)
    return g_strdup (_("The begin marks keep their numbers. Change them too."));
  return NULL;
}

void
plateau_edit_make_plain (PlateauDocument *document)
{
  const PlateauReading *reading = plateau_document_get_reading (document);
  g_autofree char *text = reading->error == NULL ? plateau_rewrite_plain (reading) : NULL;

  if (text != NULL)
    plateau_document_set_text (document, text, plateau_document_get_position (document));
}

gboolean
plateau_edit_remedy (PlateauDocument *document, const PlateauMessage *note, GError **error)
{
  g_autofree char *text = plateau_rewrite_remedy (plateau_document_get_reading (document), note);
  int pick = note->entry - (note->remedy == PLATEAU_REMEDY_JOIN);

  if (text == NULL)
    {
      g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                           _("The text cannot be read in that way."));
      return FALSE;
    }
  plateau_document_set_text (document, text, G_MAXINT);
  plateau_document_set_pick (document, pick);
  return TRUE;
}

/* A validation that would come after its commit moves up to it. */
static void
insert_commit (GArray *items, guint index, PlateauItem commit)
{
  g_array_insert_val (items, index, commit);
  for (guint i = index + 1; i < items->len; i++)
    {
      PlateauItem item = g_array_index (items, PlateauItem, i);

      if (item.kind == PLATEAU_VALIDATE && item.transaction == commit.transaction)
        g_array_insert_val (g_array_remove_index (items, i), index++, item);
    }
}

gboolean
plateau_edit_complete (PlateauDocument *document, const PlateauSchedule *completed, GError **error)
{
  g_autoptr (GArray) items = begin_edit (document, error);

  if (items == NULL)
    return FALSE;
  for (int time = 2; time <= completed->n_operations; time++)
    {
      PlateauItem item = plateau_schedule_get_item (completed, time);

      if (item.kind == PLATEAU_COMMIT)
        insert_commit (items, index_of (items, time - 1) + 1, item);
    }
  return end_edit (document, items, G_MAXINT, error);
}

const PlateauSpan *
plateau_edit_get_span (PlateauDocument *document, int time)
{
  const PlateauEntry *entry = plateau_document_get_entry (document);
  int index = plateau_entry_find_time (entry, time);

  return time > 0 && index < entry->n_items ? &entry->item_spans[index] : NULL;
}

gsize
plateau_edit_get_offset (PlateauDocument *document)
{
  int position = plateau_document_get_position (document);

  return position > 0 ? plateau_edit_get_span (document, position)->end
                      : plateau_document_get_entry (document)->span.start;
}

/* The schedule that @offset is in, or on a line with; else the picked one. */
static int
find_entry (PlateauDocument *document, gsize offset)
{
  const PlateauReading *reading = plateau_document_get_reading (document);
  const PlateauEntry *entries = reading->entries;
  int next = 0;

  while (next < reading->n_entries && entries[next].extent.start <= offset)
    next++;
  if (next > 0 &&
      plateau_find_line_end (reading->text, entries[next - 1].extent.end, offset) >= offset)
    return next - 1;
  if (next < reading->n_entries &&
      plateau_find_line_end (reading->text, offset, entries[next].extent.start) ==
          entries[next].extent.start)
    return next;
  return plateau_document_get_pick (document);
}

void
plateau_edit_set_offset (PlateauDocument *document, gsize offset)
{
  const PlateauEntry *entry;
  gsize nearest = 0;
  int position = 0;

  plateau_document_set_pick (document, find_entry (document, offset));
  entry = plateau_document_get_entry (document);

  /* A table with a row for each transaction does not write its operations in their order. */
  for (int i = 0, time = 0; i < entry->n_items; i++)
    if (plateau_entry_is_timed (entry, i))
      {
        time++;
        if (entry->item_spans[i].start < offset && entry->item_spans[i].start >= nearest)
          {
            nearest = entry->item_spans[i].start;
            position = time;
          }
      }
  plateau_document_set_position (document, position);
}
