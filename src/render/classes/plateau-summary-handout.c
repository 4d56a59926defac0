#include "plateau-summary-handout.h"

#include "export/plateau-handout-private.h"
#include "plateau-class-handout.h"
#include "plateau-i18n.h"

#define MAX_COLUMNS 8 /* of schedules, in one table */

/* Returns: (transfer full): the markup of a cell. Row 0 has the names, and column -1 the classes.
 */
static char *
make_cell (const PlateauExport *export, int row, int column)
{
  const PlateauClass *class = row > 0 ? plateau_class_get (row - 1) : NULL;
  g_autofree char *name = NULL;
  PlateauRules rules;

  if (column < 0)
    return g_markup_escape_text (class != NULL ? plateau_class_get_short_name (class)
                                               : _("Class"), -1);
  name = plateau_reading_name_entry (export->reading, column);
  if (class == NULL || export->options.blank)
    return g_markup_escape_text (class == NULL ? name : "", -1);
  rules = plateau_export_get_rules (export, column);
  return g_strdup (plateau_answer_get_sign (plateau_class_decide (
      class, export->reading->entries[column].schedule, &rules, export->progress)));
}

gboolean
plateau_handout_add_summary (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  int n = export->reading != NULL ? export->reading->n_entries : 0;

  for (int first = 0; first < n && !plateau_progress_is_cancelled (export->progress);
       first += MAX_COLUMNS)
    {
      int end = MIN (n, first + MAX_COLUMNS);
      GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);

      for (int i = first; export->options.schedule && i < end; i++)
        {
          g_autofree char *name = plateau_reading_name_entry (export->reading, i);

          plateau_handout_add_heading (handout, name);
          plateau_handout_add_schedule (handout, export->reading->entries[i].schedule);
        }
      for (int row = 0; row <= plateau_class_get_count (); row++)
        for (int column = first - 1; column < end; column++)
          g_ptr_array_add (cells, make_cell (export, row, column < first ? -1 : column));
      plateau_handout_add_ruled_table (handout, end - first + 1, cells, export->options.blank);
    }
  return plateau_export_go_on (export->progress, error);
}
