#include "plateau-i18n.h"
#include "plateau-ledger-private.h"

#define MAX_TAGS 12

static void
clear_tag (gpointer tag)
{
  g_free (((PlateauTag *) tag)->text);
}

static void
clear_row (gpointer data)
{
  PlateauLedgerRow *row = data;

  g_free (row->name);
  for (int i = 0; i < PLATEAU_MAX_LEDGER_COLUMNS; i++)
    g_array_unref (row->cells[i]);
}

PlateauLedgerRow *
plateau_ledger_add_row (PlateauLedger *self, char *name, gint64 owner)
{
  PlateauLedgerRow row = { name, owner };

  self->is_cut =
      self->rows->len == (self->is_tree ? PLATEAU_MAX_TREE_NODES : PLATEAU_MAX_LEDGER_ROWS);
  if (self->is_cut)
    {
      g_free (name);
      return NULL;
    }
  for (int i = 0; i < PLATEAU_MAX_LEDGER_COLUMNS; i++)
    g_array_set_clear_func (row.cells[i] = g_array_new (FALSE, FALSE, sizeof (PlateauTag)),
                            clear_tag);
  g_array_append_val (self->rows, row);
  return &g_array_index (self->rows, PlateauLedgerRow, self->rows->len - 1);
}

void
plateau_ledger_row_add (
    PlateauLedgerRow *row, int column, gint64 owner, PlateauTagKind kind, const char *format, ...)
{
  GArray *cell = row->cells[column];
  va_list arguments;

  va_start (arguments, format);
  if (cell->len < MAX_TAGS)
    g_array_append_vals (cell, &(PlateauTag){ g_strdup_vprintf (format, arguments), owner, kind },
                         1);
  else if (cell->len == MAX_TAGS)
    g_array_append_vals (cell, &(PlateauTag){ g_strdup ("…"), PLATEAU_NO_OWNER, PLATEAU_TAG_WORD },
                         1);
  va_end (arguments);
}

static PlateauLedger *
ledger_new (void)
{
  PlateauLedger *self = g_new0 (PlateauLedger, 1);

  self->rows = g_array_new (FALSE, FALSE, sizeof (PlateauLedgerRow));
  g_array_set_clear_func (self->rows, clear_row);
  return self;
}

PlateauLedger *
plateau_ledger_new (const PlateauTrace *trace, int n_events)
{
  static void (*const fills[]) (PlateauLedger *, const PlateauTrace *, int) = {
    [PLATEAU_FAMILY_LOCKING] = plateau_ledger_fill_locks,
    [PLATEAU_FAMILY_VERSIONS] = plateau_ledger_fill_versions,
    [PLATEAU_FAMILY_TIMESTAMPS] = plateau_ledger_fill_stamps,
    [PLATEAU_FAMILY_OPTIMISTIC] = plateau_ledger_fill_sets,
  };
  PlateauLedger *self = ledger_new ();

  fills[trace->arrivals->traits.family](self, trace, n_events);
  return self;
}

PlateauLedger *
plateau_ledger_new_from_tree (const PlateauTree *tree)
{
  PlateauLedger *self = ledger_new ();

  self->is_tree = TRUE;
  for (guint i = 0; i < tree->nodes->len; i++)
    plateau_ledger_add_row (self, g_strdup (plateau_tree_get (tree, i)->name), PLATEAU_NO_OWNER)
        ->depth = plateau_tree_get (tree, i)->depth;
  return self;
}

void
plateau_ledger_free (PlateauLedger *self)
{
  g_array_unref (self->rows);
  g_free (self->note);
  g_free (self);
}

char *
plateau_ledger_describe (const PlateauLedger *self, int index)
{
  const PlateauLedgerRow *row = plateau_ledger_get_row (self, index);
  GString *text = g_string_new (row->name);

  while (row->depth > 0 && plateau_ledger_get_row (self, index)->depth >= row->depth)
    index--;
  if (row->depth > 0)
    /* Translators: both are names of resources */
    g_string_printf (text, _("%1$s, below %2$s"), row->name,
                              plateau_ledger_get_row (self, index)->name);
  for (int column = 0; self->headings[column] != NULL; column++)
    {
      g_string_append_printf (text, ". %s: %s", self->headings[column],
                              row->cells[column]->len == 0 ? _("none") : "");
      for (guint i = 0; i < row->cells[column]->len; i++)
        g_string_append_printf (text, "%s%s", i > 0 ? ", " : "",
                                g_array_index (row->cells[column], PlateauTag, i).text);
    }
  return g_string_free (text, FALSE);
}
