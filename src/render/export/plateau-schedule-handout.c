#include "plateau-schedule-handout.h"

#include "locking/plateau-reason.h"
#include "plateau-i18n.h"
#include "plateau-markup.h"

#define MAX_CELLS 20000

static int
compare_numbers (gconstpointer a, gconstpointer b)
{
  return (*(const guint *) a > *(const guint *) b) - (*(const guint *) a < *(const guint *) b);
}

/* Returns: (transfer full) (element-type guint): the numbers of the transactions, rising */
static GArray *
list_transactions (const PlateauItem *items, int n_items)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (guint));

  for (int i = 0; i < n_items; i++)
    if (g_hash_table_add (seen, GUINT_TO_POINTER (items[i].transaction)))
      g_array_append_val (numbers, items[i].transaction);
  g_array_sort (numbers, compare_numbers);
  return numbers;
}

gboolean
plateau_handout_add_columns (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  PlateauEntry entry;
  G_GNUC_UNUSED g_autoptr (GArray) owner = plateau_export_get_entry (export, &entry);
  g_autoptr (GArray) numbers = list_transactions (entry.items, entry.n_items);
  gboolean blank = export->options.blank;
  GPtrArray *cells;

  if ((gint64) numbers->len * entry.n_items > MAX_CELLS)
    {
      g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
                   _("The table would have more than %d cells, which is the limit."), MAX_CELLS);
      return FALSE;
    }

  cells = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_add (cells, g_markup_escape_text (_("Time"), -1));
  for (guint c = 0; c < numbers->len; c++)
    g_ptr_array_add (cells, g_strdup_printf ("T%u", g_array_index (numbers, guint, c)));
  for (int i = 0, time = 0; i < entry.n_items; i++)
    {
      g_ptr_array_add (cells, plateau_entry_is_timed (&entry, i) ? g_strdup_printf ("%d", ++time)
                                                                 : g_strdup (""));
      for (guint c = 0; c < numbers->len; c++)
        g_ptr_array_add (cells,
                         plateau_markup_items (&entry.items[i],
                                               !blank && entry.items[i].transaction ==
                                                             g_array_index (numbers, guint, c),
                                               NULL));
    }

  /* Filled in, it is the schedule. */
  if (blank)
    plateau_export_add_schedule (export, handout);
  plateau_handout_add_ruled_table (handout, numbers->len + 1, cells, blank);
  return TRUE;
}

gboolean
plateau_handout_add_locked_schedule (PlateauHandout *handout,
                                     const PlateauExport *export,
                                     GError **error)
{
  const PlateauResult *result = export->result;
  const PlateauPartition *columns = plateau_layout_get_columns (result->layout);
  PlateauInequality culprits = plateau_result_get_culprits (result);
  g_autoptr (GArray) items = plateau_result_list_items (result);
  int ringed[2] = { -1, -1 };

  if (export->options.blank)
    {
      plateau_handout_add_gaps (handout, result->schedule);
      return TRUE;
    }

  for (guint i = 0; export->options.culprits && i < items->len; i++)
    if (columns->nodes[i] == culprits.before || columns->nodes[i] == culprits.after)
      ringed[columns->nodes[i] == culprits.after] = i;
  plateau_export_add_schedule (export, handout);
  plateau_handout_add_verdict (handout, result->member,
                               plateau_get_verdict (result->rules.policy, result->member));
  plateau_handout_add_locks (handout, (PlateauItem *) items->data, items->len, ringed[0],
                             ringed[1]);
  if (!result->member)
    plateau_handout_add_text (
        handout,
        _("No placement obeys the rules. This is where the locks go once the cycles are broken."));
  return TRUE;
}
