#include "plateau-rewrite.h"

char *
plateau_rewrite_items (
    const PlateauReading *reading, int entry, const PlateauItem *items, int n_items, GError **error)
{
  g_autoptr (PlateauSchedule) schedule = plateau_schedule_new (items, n_items, NULL, error);
  g_autofree char *plain = plateau_items_to_string (items, n_items);
  PlateauSpan span = reading->entries[entry].span;
  gboolean new_line =
      span.start == span.end && span.start > 0 && reading->text[span.start - 1] != '\n';

  if (schedule == NULL)
    return NULL;
  return g_strdup_printf ("%.*s%s%s%s", (int) span.start, reading->text, new_line ? "\n" : "",
                          plain, reading->text + span.end);
}

char *
plateau_rewrite_plain (const PlateauReading *reading)
{
  return plateau_rewrite_items (reading, 0, reading->entries->items, reading->entries->n_items,
                                NULL);
}
