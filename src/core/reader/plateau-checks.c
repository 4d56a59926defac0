/* Looks at a whole schedule for signs that its items mean something else than was read. */

#include "plateau-entries.h"
#include "plateau-i18n.h"
#include "plateau-item-reader.h"

/* Spells each resource as it was first seen. @names maps every spelling to that one. */
static void
join_twins (PlateauFindings *self, PlateauWritten *items, guint n, GHashTable *names)
{
  g_autoptr (GHashTable) keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (PlateauWritten *written = items; written < items + n; written++)
    {
      const char *name = written->item.resource;
      const char *first = name != NULL ? g_hash_table_lookup (names, name) : NULL;

      if (name != NULL && first == NULL)
        {
          char *key = plateau_name_dup_key (name);

          first = g_hash_table_lookup (keys, key);
          if (first != NULL)
            plateau_findings_note (self, PLATEAU_CAVEAT_TWINS, written->name_span, first);
          else
            first = name;
          g_hash_table_insert (keys, key, (gpointer) first);
          g_hash_table_insert (names, (gpointer) name, (gpointer) first);
        }
      written->item.resource = first;
    }
}

/* r1(x, y) reads x into the variable y, unless y looks like another resource. */
static gboolean
check_value (PlateauFindings *self, const PlateauWritten *written, GHashTable *names)
{
  const char *name = written->item.resource;
  const char *value = written->value_name;
  const char *known = value != NULL ? g_hash_table_lookup (names, value) : NULL;

  if (value == NULL || known == name ||
      (known == NULL &&
       !(name[1] == '\0' && value[1] == '\0' && (*value == *name + 1 || *value == *name + 2))))
    return TRUE;
  return plateau_findings_fail (
      self, written->span, PLATEAU_ERROR_AMBIGUOUS,
      /* Translators: %1$s is an operation such as r1(x, y), and %2$s is its y */
      _("In “%1$s”, “%2$s” may be a value or a second resource. Write one operation for each resource, and leave values out."),
         plateau_findings_quote (self, written->span), value);
}

static gboolean
check_items (PlateauFindings *self, const PlateauWritten *items, guint n, GHashTable *names)
{
  g_autoptr (GHashTable) started = g_hash_table_new (NULL, NULL);
  gint64 time = PLATEAU_NO_NUMBER;

  for (const PlateauWritten *written = items; written < items + n; written++)
    {
      if (!g_hash_table_add (started, GUINT_TO_POINTER (written->item.transaction)) &&
          written->is_begin)
        return plateau_findings_fail (
            self, written->span, PLATEAU_ERROR_INVALID,
            _("T%u begins here, but it has begun already. If this is another schedule, give it a label, such as “S2:”."),
               written->item.transaction);
      if (written->time != PLATEAU_NO_NUMBER && written->time <= time)
        return plateau_findings_fail (
            self, written->span, PLATEAU_ERROR_AMBIGUOUS,
            _("Step “%s” is out of order. Put the steps in order, or remove their numbers."),
               plateau_findings_quote (self, written->span));
      time = MAX (time, written->time);
      if (!check_value (self, written, names))
        return FALSE;
    }
  return TRUE;
}

/* In Italian, l1(x) s2(x) are a read and a write; as locks they would be of two different kinds. */
static gboolean
check_language (PlateauFindings *self, const PlateauWritten *items, guint n)
{
  const PlateauWritten *letter_s = NULL;
  gboolean has_lock = FALSE;

  for (const PlateauWritten *written = items; written < items + n; written++)
    if (!written->is_begin && (plateau_kind_is_access (written->item.kind) ||
                               plateau_kind_is_unlock (written->item.kind)))
      return TRUE;
    else
      {
        has_lock |= written->item.kind == PLATEAU_LOCK;
        letter_s = letter_s == NULL && written->is_letter_s ? written : letter_s;
      }
  if (letter_s == NULL || !has_lock)
    return TRUE;
  return plateau_findings_fail (
      self, letter_s->span, PLATEAU_ERROR_AMBIGUOUS,
      _("“%s” may be a write in another language. Use r for a read and w for a write, as in w1(x)."),
         plateau_findings_quote (self, letter_s->span));
}

/* In read(x, 3) write(x, 6), the numbers are timestamps, and so name the transactions. */
static gboolean
has_timestamps (const PlateauWritten *items, guint n)
{
  gboolean has_read = FALSE;

  for (const PlateauWritten *written = items; written < items + n; written++)
    {
      if (written->item.resource == NULL
              ? written->is_unowned
              : !written->is_unowned || written->value_number == PLATEAU_NO_NUMBER ||
                    written->value_number > PLATEAU_MAX_TRANSACTION)
        return FALSE;
      has_read |= written->item.resource != NULL && written->item.kind == PLATEAU_READ;
    }
  return has_read;
}

/* Locks without any number are one transaction's. A lock that is taken twice shows a table that
 * has lost its columns. */
static gboolean
is_one_transaction (const PlateauWritten *items, guint n)
{
  g_autoptr (GHashTable) held = g_hash_table_new (g_str_hash, g_str_equal);
  gboolean has_lock = FALSE;

  for (const PlateauWritten *written = items; written < items + n; written++)
    {
      const PlateauItem *item = &written->item;
      gpointer kind = GINT_TO_POINTER (item->kind + 1);

      if (!written->is_unowned)
        return FALSE;
      if (written->is_begin || !plateau_kind_is_request (item->kind))
        continue;
      if (g_hash_table_lookup (held, item->resource) == kind)
        return FALSE;
      g_hash_table_insert (held, (gpointer) item->resource, kind);
      has_lock |=
          item->kind != PLATEAU_LOCK || written->span.end - written->span.start > strlen ("L(x)");
    }
  return has_lock;
}

static gboolean
find_owners (PlateauFindings *self, PlateauWritten *items, guint n)
{
  PlateauWritten *first = items;
  gboolean by_timestamps;
  guint only = self->only_transaction != PLATEAU_NO_NUMBER ? self->only_transaction : 1;
  g_autofree char *name = NULL;

  while (first < items + n && !first->is_unowned)
    first++;
  if (first == items + n)
    return TRUE;
  by_timestamps = has_timestamps (items, n);
  if (!by_timestamps && (self->names_several || !is_one_transaction (items, n)))
    return plateau_refuse_flaw (self, PLATEAU_FLAW_NO_TRANSACTION, first->span);

  for (PlateauWritten *written = first; written < items + n; written++)
    if (written->is_unowned)
      {
        written->item.transaction = by_timestamps ? written->value_number : only;
        written->is_guess |= by_timestamps;
        written->has_value &= !by_timestamps;
      }
  name = g_strdup_printf ("T%u", only);
  if (!by_timestamps)
    plateau_findings_note (self, PLATEAU_CAVEAT_ONE_TRANSACTION, first->span, name);
  return TRUE;
}

/* The items of one line. */
typedef struct
{
  const PlateauWritten *first;
  const PlateauWritten *end;
  gboolean has_one_transaction;
} Line;

/* The item of @other that stands over or under a gap between two items of @line. */
static const PlateauWritten *
find_item_in_gap (Line line, Line other)
{
  const PlateauWritten *q = other.first;

  for (const PlateauWritten *p = line.first + 1; p < line.end; p++)
    {
      while (q < other.end && q->column < p[-1].end_column)
        q++;
      if (q < other.end && q->end_column <= p->column && q->column + p->space >= p->column)
        return q;
    }
  return NULL;
}

static gboolean
check_neighbours (PlateauFindings *self, Line above, Line below)
{
  const PlateauWritten *staggered;

  if (!above.has_one_transaction || !below.has_one_transaction ||
      above.first->item.transaction == below.first->item.transaction)
    return TRUE;

  staggered = find_item_in_gap (above, below);
  if (staggered == NULL && (staggered = find_item_in_gap (below, above)) == NULL)
    return TRUE;
  return plateau_findings_fail (
      self, staggered->span, PLATEAU_ERROR_AMBIGUOUS,
      _("These lines look like the rows of a table. Start each with its transaction, as in “T1:”, or write the operations on one line."));
}

static gboolean
check_lines (PlateauFindings *self, const PlateauWritten *items, guint n)
{
  Line above = { NULL };

  for (const PlateauWritten *p = items; p < items + n; p = above.end)
    {
      Line line = { p, p + 1, TRUE };

      for (; line.end < items + n && line.end->line == p->line; line.end++)
        line.has_one_transaction &= line.end->item.transaction == p->item.transaction;
      if (above.first != NULL && !check_neighbours (self, above, line))
        return FALSE;
      above = line;
    }
  return TRUE;
}

gboolean
plateau_findings_check (PlateauFindings *self, PlateauWritten *items, guint n)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  join_twins (self, items, n, names);
  if (!find_owners (self, items, n))
    return FALSE;
  return check_items (self, items, n, names) && check_language (self, items, n) &&
         (self->passage.is_table || check_lines (self, items, n));
}
