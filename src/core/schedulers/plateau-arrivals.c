#include "plateau-arrivals.h"

#include "plateau-tree.h"

#include <stdlib.h>

static int
compare_numbers (const void *a, const void *b)
{
  return (int) ((const PlateauArriver *) a)->number - (int) ((const PlateauArriver *) b)->number;
}

static int
compare_names (const void *a, const void *b)
{
  return plateau_compare_names (((const PlateauResource *) a)->name,
                                ((const PlateauResource *) b)->name);
}

static PlateauArriver *
find_transaction (const PlateauArrivals *self, guint number)
{
  return bsearch (&(PlateauArriver){ number }, self->transactions, self->n_transactions,
                  sizeof (PlateauArriver), compare_numbers);
}

static void
list_transactions (PlateauArrivals *self, const PlateauItem *items)
{
  g_autoptr (GHashTable) numbers = g_hash_table_new (NULL, NULL);

  for (int i = 0; i < self->n_arrivals; i++)
    if (g_hash_table_add (numbers, GUINT_TO_POINTER (items[i].transaction)))
      self->transactions[self->n_transactions++] =
          (PlateauArriver){ items[i].transaction, g_hash_table_size (numbers), i };
  qsort (self->transactions, self->n_transactions, sizeof (PlateauArriver), compare_numbers);
}

/* Returns: (transfer full): the index of each name */
static GHashTable *
list_resources (PlateauArrivals *self, const PlateauItem *items)
{
  g_autoptr (PlateauTree) tree = plateau_rules_dup_tree (
      self->traits.options & 1u << PLATEAU_OPTION_TREE ? &self->rules : &(PlateauRules){ 0 });
  GHashTable *names = g_hash_table_new (g_str_hash, g_str_equal);
  int n_nodes = self->n_resources = tree->nodes->len;

  self->resources = g_new (PlateauResource, n_nodes + self->n_arrivals + 1);
  plateau_tree_respell (tree, items, self->n_arrivals);
  for (int i = 0; i < n_nodes; i++)
    {
      const PlateauTreeNode *node = plateau_tree_get (tree, i);

      self->resources[i] = (PlateauResource){ g_strdup (node->name), node->parent, node->depth };
      self->n_levels = MAX (self->n_levels, node->depth + 1);
      g_hash_table_add (names, self->resources[i].name);
    }
  for (int i = 0; i < self->n_arrivals; i++)
    if (items[i].resource != NULL && !g_hash_table_contains (names, items[i].resource))
      {
        self->resources[self->n_resources] = (PlateauResource){ g_strdup (items[i].resource), -1 };
        g_hash_table_add (names, self->resources[self->n_resources++].name);
      }
  qsort (self->resources + n_nodes, self->n_resources - n_nodes, sizeof (PlateauResource),
         compare_names);

  for (int i = 0; i < self->n_resources; i++)
    {
      self->resources[i].last_slot = -1;
      for (int above = i; above >= 0; above = self->resources[above].parent)
        self->resources[above].end = i + 1;
      g_hash_table_insert (names, self->resources[i].name, GINT_TO_POINTER (i));
    }
  return names;
}

static void
give_ages (PlateauArrivals *self, const PlateauEntry *entry)
{
  for (int i = 0; i < entry->n_starts; i++)
    if (find_transaction (self, entry->starts[i]) != NULL)
      find_transaction (self, entry->starts[i])->age = i + 1;
  for (int i = 0; i < self->n_transactions && self->rules.timestamps != PLATEAU_TIMESTAMPS_ARRIVAL;
       i++)
    self->transactions[i].age =
        plateau_rules_give_timestamps (&self->rules)
            ? plateau_rules_get_timestamp (&self->rules, self->transactions[i].number, i)
            : (int) self->transactions[i].number;
}

static int
ensure_slot (PlateauArrivals *self, GHashTable *slots, int transaction, int resource)
{
  gpointer key = GINT_TO_POINTER (transaction * self->n_resources + resource);
  int found = resource >= 0 ? GPOINTER_TO_INT (g_hash_table_lookup (slots, key)) - 1 : -1;
  int parent;

  if (resource < 0 || found >= 0)
    return found;
  parent = ensure_slot (self, slots, transaction, self->resources[resource].parent);
  self->slots[self->n_slots] =
      (PlateauInterest){ transaction, resource, parent, self->resources[resource].last_slot };
  self->resources[resource].last_slot = self->n_slots++;
  g_hash_table_insert (slots, key, GINT_TO_POINTER (self->n_slots));
  return self->n_slots - 1;
}

static void
link_arrivals (PlateauArrivals *self, const PlateauItem *items)
{
  g_autoptr (GHashTable) names = list_resources (self, items);
  g_autoptr (GHashTable) slots = g_hash_table_new (NULL, NULL);
  g_autofree int *later = g_new0 (int, self->n_transactions + 1);

  self->slots = g_new (PlateauInterest, self->n_arrivals * self->n_levels + 1);
  for (int i = self->n_arrivals - 1; i >= 0; i--)
    {
      int transaction = find_transaction (self, items[i].transaction) - self->transactions;
      int resource = items[i].resource != NULL
                         ? GPOINTER_TO_INT (g_hash_table_lookup (names, items[i].resource))
                         : -1;

      self->arrivals[i] = (PlateauArrival){ items[i].kind, transaction, resource,
                                            ensure_slot (self, slots, transaction, resource),
                                            later[transaction] - 1 };
      if (items[i].kind == PLATEAU_WRITE)
        self->slots[self->arrivals[i].slot].writes = TRUE;
      later[transaction] = i + 1;
    }
}

PlateauArrivals *
plateau_arrivals_new (const PlateauEntry *entry,
                      const PlateauItem *items,
                      const PlateauRules *rules,
                      PlateauTraits traits)
{
  PlateauArrivals *self = g_new (PlateauArrivals, 1);
  int n = entry->n_items;
  gboolean adds_commits = rules->unfinished == PLATEAU_UNFINISHED_COMMIT ||
                          (rules->unfinished == PLATEAU_UNFINISHED_AUTO && !entry->has_locks &&
                           !entry->schedule->has_ends);

  *self = (PlateauArrivals){ *rules,
                             traits,
                             entry->has_locks,
                             n,
                             .arrivals = g_new (PlateauArrival, n + 1),

                             .transactions = g_new (PlateauArriver, n + 1),
                             .n_levels = 1 };
  list_transactions (self, items);
  give_ages (self, entry);
  link_arrivals (self, items);

  for (int i = 0; i < self->n_transactions; i++)
    self->transactions[i].commits_unasked = adds_commits;
  for (int i = 0; i < n; i++)
    self->transactions[self->arrivals[i].transaction].commits_unasked &=
        !plateau_kind_is_end (items[i].kind);
  return self;
}

void
plateau_arrivals_free (PlateauArrivals *self)
{
  g_free (self->arrivals);
  g_free (self->slots);
  g_free (self->transactions);
  for (int i = 0; i < self->n_resources; i++)
    g_free (self->resources[i].name);
  g_free (self->resources);
  g_free (self);
}
