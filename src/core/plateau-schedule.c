#include "plateau-schedule.h"

#include "plateau-i18n.h"

#include <string.h>

static inline int
fold (char c)
{
  return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : (guchar) c;
}

/* Compares the runs of digits at *a and *b by value, and steps past them. */
static int
compare_numbers (const char **a, const char **b)
{
  const char *p = *a + strspn (*a, "0");
  const char *q = *b + strspn (*b, "0");
  size_t p_length = strspn (p, "0123456789");
  size_t q_length = strspn (q, "0123456789");

  *a = p + p_length;
  *b = q + q_length;
  if (p_length != q_length)
    return p_length < q_length ? -1 : 1;
  return memcmp (p, q, p_length);
}

int
plateau_compare_names (const char *a, const char *b)
{
  const char *p = a;
  const char *q = b;

  while (*p != '\0' || *q != '\0')
    {
      int order = g_ascii_isdigit (*p) && g_ascii_isdigit (*q) ? compare_numbers (&p, &q)
                                                               : fold (*p++) - fold (*q++);

      if (order != 0)
        return order;
    }
  return strcmp (a, b);
}

/* Both searches return the index of a match, or else -1 - (where it would go). */
static int
search_resource (const char *const *names, int n, const char *name)
{
  int low = 0;

  while (low < n)
    {
      int middle = (low + n) / 2;
      int order = plateau_compare_names (names[middle], name);

      if (order == 0)
        return middle;
      if (order < 0)
        low = middle + 1;
      else
        n = middle;
    }
  return -1 - low;
}

static int
search_transaction (const PlateauTransaction *transactions, int n, guint number)
{
  int low = 0;

  while (low < n)
    {
      int middle = (low + n) / 2;

      if (transactions[middle].number == number)
        return middle;
      if (transactions[middle].number < number)
        low = middle + 1;
      else
        n = middle;
    }
  return -1 - low;
}

static void
set_ended_error (const PlateauItem *item, const PlateauTransaction *transaction, GError **error)
{
  g_autofree char *text = plateau_items_to_string (item, 1);

  if (transaction->committed)
    g_set_error (
        error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
        /* Translators: %1$s is an operation, such as r1(x) */
        _("%1$s comes after T%2$u has committed, at time %3$d. Move it before the commit, or give it another transaction."),
           text, item->transaction, transaction->last);
  else
    g_set_error (
        error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
        /* Translators: %1$s is an operation, such as r1(x) */
        _("%1$s comes after T%2$u has aborted, at time %3$d. Move it before the abort, or give it another transaction."),
           text, item->transaction, transaction->last);
}

/* A schedule is one block, since a batch makes hundreds of thousands a second. */
typedef struct
{
  PlateauSchedule *schedule;
  const char **resources;
  PlateauOperation *operations;
  PlateauTransaction *transactions;
  char *names;
} Block;

static Block
allocate_block (const PlateauItem *items, int n_items)
{
  gsize n = 0;
  gsize name_bytes = 0;
  Block block;

  for (int i = 0; i < n_items && n < PLATEAU_MAX_OPERATIONS; i++)
    if (plateau_kind_is_operation (items[i].kind))
      {
        n++;
        if (!plateau_kind_is_end (items[i].kind))
          name_bytes += strlen (items[i].resource) + 1;
      }

  block.schedule = g_atomic_rc_box_alloc (
      sizeof (PlateauSchedule) + name_bytes +
      n * (sizeof (char *) + sizeof (PlateauOperation) + sizeof (PlateauTransaction)));
  block.resources = (const char **) (block.schedule + 1);
  block.operations = (PlateauOperation *) (block.resources + n);
  block.transactions = (PlateauTransaction *) (block.operations + n);
  block.names = (char *) (block.transactions + n);
  *block.schedule = (PlateauSchedule){ .operations = block.operations,
                                       .transactions = block.transactions,
                                       .resources = block.resources };
  return block;
}

static gboolean
register_operation (Block *block, const PlateauItem *item, GError **error)
{
  PlateauSchedule *self = block->schedule;
  PlateauTransaction *transaction;
  int time = self->n_operations + 1;
  int at;

  if (time > PLATEAU_MAX_OPERATIONS)
    {
      g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
                   _("The schedule is too long: the limit is %d operations."),
                      PLATEAU_MAX_OPERATIONS);
      return FALSE;
    }

  at = search_transaction (block->transactions, self->n_transactions, item->transaction);
  transaction = &block->transactions[at < 0 ? -1 - at : at];
  if (at < 0)
    {
      memmove (transaction + 1, transaction,
               (self->n_transactions++ + 1 + at) * sizeof *transaction);
      *transaction = (PlateauTransaction){ .number = item->transaction, .first = time };
    }
  else if (transaction->committed || transaction->aborted)
    {
      set_ended_error (item, transaction, error);
      return FALSE;
    }
  transaction->last = self->n_operations = time;
  transaction->committed = item->kind == PLATEAU_COMMIT;
  transaction->aborted = item->kind == PLATEAU_ABORT;

  if (plateau_kind_is_end (item->kind))
    {
      self->has_ends = TRUE;
      return TRUE;
    }

  at = search_resource (block->resources, self->n_resources, item->resource);
  if (at < 0)
    {
      const char **slot = &block->resources[-1 - at];

      memmove (slot + 1, slot, (self->n_resources++ + 1 + at) * sizeof *slot);
      *slot = block->names;
      block->names = g_stpcpy (block->names, item->resource) + 1;
    }
  return TRUE;
}

PlateauSchedule *
plateau_schedule_new (const PlateauItem *items, int n_items, int *bad_item, GError **error)
{
  Block block = allocate_block (items, n_items);
  PlateauSchedule *self = block.schedule;

  for (int i = 0; i < n_items; i++)
    if (plateau_kind_is_operation (items[i].kind) && !register_operation (&block, &items[i], error))
      {
        if (bad_item != NULL)
          *bad_item = i;
        plateau_schedule_unref (self);
        return NULL;
      }

  for (int i = 0; i < n_items; i++)
    if (plateau_kind_is_operation (items[i].kind))
      *block.operations++ = (PlateauOperation){
        items[i].kind,
        plateau_schedule_find_transaction (self, items[i].transaction),
        plateau_kind_is_end (items[i].kind)
            ? -1
            : plateau_schedule_find_resource (self, items[i].resource),
      };
  return self;
}

PlateauSchedule *
plateau_schedule_ref (const PlateauSchedule *self)
{
  return g_atomic_rc_box_acquire ((PlateauSchedule *) self);
}

void
plateau_schedule_unref (PlateauSchedule *self)
{
  g_atomic_rc_box_release (self);
}

gboolean
plateau_schedule_equal (const PlateauSchedule *a, const PlateauSchedule *b)
{
  if (a->n_operations != b->n_operations)
    return FALSE;

  for (int time = 1; time <= a->n_operations; time++)
    {
      PlateauItem p = plateau_schedule_get_item (a, time);
      PlateauItem q = plateau_schedule_get_item (b, time);

      if (p.kind != q.kind || p.transaction != q.transaction ||
          g_strcmp0 (p.resource, q.resource) != 0)
        return FALSE;
    }
  return TRUE;
}

PlateauItem
plateau_schedule_get_item (const PlateauSchedule *self, int time)
{
  const PlateauOperation *operation = &self->operations[time - 1];

  return (PlateauItem){
    operation->kind,
    self->transactions[operation->transaction].number,
    operation->resource < 0 ? NULL : self->resources[operation->resource],
  };
}

GArray *
plateau_schedule_list_items (const PlateauSchedule *self)
{
  GArray *items = g_array_sized_new (FALSE, FALSE, sizeof (PlateauItem), self->n_operations + 1);

  for (int time = 1; time <= self->n_operations; time++)
    {
      PlateauItem item = plateau_schedule_get_item (self, time);

      g_array_append_val (items, item);
    }
  return items;
}

char *
plateau_schedule_to_string (const PlateauSchedule *self)
{
  g_autoptr (GArray) items = plateau_schedule_list_items (self);

  return plateau_items_to_string ((PlateauItem *) items->data, items->len);
}

int
plateau_schedule_find_transaction (const PlateauSchedule *self, guint number)
{
  int at = search_transaction (self->transactions, self->n_transactions, number);

  return MAX (at, -1);
}

int
plateau_schedule_find_resource (const PlateauSchedule *self, const char *name)
{
  int at = search_resource (self->resources, self->n_resources, name);

  return MAX (at, -1);
}

gboolean
plateau_schedule_is_running (const PlateauSchedule *self,
                             int transaction,
                             const PlateauRules *rules)
{
  if (self->transactions[transaction].committed || self->transactions[transaction].aborted)
    return FALSE;
  if (rules->unfinished == PLATEAU_UNFINISHED_AUTO)
    return self->has_ends;
  return rules->unfinished == PLATEAU_UNFINISHED_RUNNING;
}

char *
plateau_join_transactions (const PlateauSchedule *schedule,
                           const GArray *transactions,
                           const char *separator,
                           guint limit)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < transactions->len; i++)
    {
      if (i > 0)
        g_string_append (text, separator);
      if (i + 1 == limit && transactions->len > limit)
        {
          g_string_append_printf (text, "…%s", separator);
          i = transactions->len - 1;
        }
      g_string_append_printf (text, "T%u",
                              schedule->transactions[g_array_index (transactions, int, i)].number);
    }
  return g_string_free (text, FALSE);
}

char *
plateau_rules_warn_of_tree (const PlateauRules *rules, const PlateauSchedule *schedule)
{
  g_autoptr (PlateauTree) tree = rules->tree != 0 ? plateau_rules_dup_tree (rules) : NULL;

  for (int i = 0; tree != NULL && i < schedule->n_resources; i++)
    {
      int node = plateau_tree_find (tree, schedule->resources[i]);

      if (node >= 0 && node + 1 < (int) tree->nodes->len &&
          plateau_tree_get (tree, node + 1)->parent == node)
        return g_strdup_printf (
            /* Translators: both are names of resources */
            _("In the tree, %1$s contains %2$s, but the analysis takes all names as unrelated resources, and may miss conflicts. A simulation of locking follows the tree."),
               schedule->resources[i], plateau_tree_get (tree, node + 1)->name);
    }
  return NULL;
}
