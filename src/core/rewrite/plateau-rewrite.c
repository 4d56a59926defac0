/* Tries ever larger edits, and takes the first that reads back as intended. */

#include "plateau-rewrite.h"

#include "plateau-i18n.h"
#include "plateau-rewrite-private.h"

#include <string.h>

/* Prose that has lost its place can pass for the very item that it glossed. */
static gboolean
is_plain_at_spans (const PlateauReading *reading, const PlateauEntry *entry)
{
  g_autoptr (GString) plain = g_string_new (NULL);

  for (int i = 0; i < entry->n_items; i++)
    {
      plateau_item_append (&entry->items[i], g_string_truncate (plain, 0));
      if (strncmp (reading->text + entry->item_spans[i].start, plain->str, plain->len) != 0)
        return FALSE;
    }
  return TRUE;
}

/* Whether @text says all that @old does, but for the @items of one entry. Without an entry, all
 * must be in the plain notation. */
static gboolean
reads_back (
    const char *text, const PlateauReading *old, int entry, const PlateauItem *items, int n_items)
{
  g_autoptr (PlateauReading) new =
      text != NULL ? plateau_read_under (text, -1, old->was_told_of_update_locks) : NULL;

  if (new == NULL || new->error != NULL || new->n_entries != old->n_entries ||
      new->stated != old->stated || !plateau_rules_equal (&new->rules, &old->rules) ||
      (old->title != NULL && new->title == NULL))
    return FALSE;
  for (int i = 0; i < new->n_entries; i++)
    if (!plateau_entry_holds (&new->entries[i], i == entry ? items : old->entries[i].items,
                              i == entry ? n_items : old->entries[i].n_items) ||
        (entry < 0 && !is_plain_at_spans (new, &new->entries[i])) ||
        new->entries[i].stated != old->entries[i].stated ||
        !plateau_rules_equal (&new->entries[i].rules, &old->entries[i].rules))
      return FALSE;
  return TRUE;
}

static char *
restate_from (PlateauRestating reach,
              const PlateauReading *reading,
              int entry,
              const PlateauItem *items,
              int n_items)
{
  for (; reach <= PLATEAU_RESTATE_LABELS; reach++)
    {
      g_autofree char *text = plateau_restate_items ((const PlateauFullReading *) reading, entry,
                                                     items, n_items, reach);

      if (reads_back (text, reading, entry, items, n_items))
        return g_steal_pointer (&text);
    }
  return NULL;
}

/* Says why no text reads back as @items. */
static void
explain (const PlateauItem *items, int n_items, GError **error)
{
  g_autoptr (GHashTable) names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (const PlateauItem *item = items; item < items + n_items; item++)
    if (item->transaction > PLATEAU_MAX_TRANSACTION)
      {
        g_autofree char *text = plateau_items_to_string (item, 1);

        g_set_error (
            error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
            _("The number of the transaction in “%s” is too large. Use nine digits at most."),
               text);
        return;
      }
    else if (plateau_kind_has_resource (item->kind))
      {
        g_autofree char *key = NULL;
        const char *twin;

        if (!plateau_check_name (item->resource, error))
          return;
        key = plateau_name_dup_key (item->resource);
        twin = g_hash_table_lookup (names, key);
        if (twin != NULL && !g_str_equal (twin, item->resource))
          {
            g_set_error (
                error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                /* Translators: both placeholders are names of resources, such as "X" and "x" */
                _("“%1$s” and “%2$s” would be read as one resource. Choose another name."),
                   item->resource, twin);
            return;
          }
        g_hash_table_insert (names, g_steal_pointer (&key), (gpointer) item->resource);
      }
  g_set_error_literal (
      error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
      _("There is too much here to read at once. Keep only the schedules that you need."));
}

char *
plateau_rewrite_items (
    const PlateauReading *reading, int entry, const PlateauItem *items, int n_items, GError **error)
{
  g_autoptr (PlateauSchedule) schedule = NULL;
  char *text;

  g_return_val_if_fail (entry >= 0 && entry < reading->n_entries, NULL);

  if (plateau_entry_holds (&reading->entries[entry], items, n_items))
    return g_strdup (reading->text);
  schedule = plateau_schedule_new (items, n_items, NULL, error);
  if (schedule == NULL)
    return NULL;

  text = plateau_patch_items ((const PlateauFullReading *) reading, entry, items, n_items);
  if (reads_back (text, reading, entry, items, n_items))
    return text;
  g_free (text);

  text = restate_from (PLATEAU_RESTATE_ENTRY, reading, entry, items, n_items);
  if (text == NULL)
    explain (items, n_items, error);
  return text;
}

char *
plateau_rewrite_plain (const PlateauReading *reading)
{
  gboolean is_plain = TRUE;
  char *text = NULL;

  for (int i = 0; i < reading->n_entries; i++)
    is_plain &= reading->entries[i].is_plain;
  if (!is_plain)
    text = restate_from (PLATEAU_RESTATE_ALL, reading, -1, NULL, 0);

  /* The plain notation can be longer, and pass the limit. */
  return text != NULL ? text : g_strdup (reading->text);
}
