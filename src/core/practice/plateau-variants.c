#include "plateau-variants.h"

#include "plateau-i18n.h"
#include "plateau-likeness.h"
#include "plateau-posing.h"

#include <string.h>

/* The first tries leave no name as it was. Then any order will do, and at last other letters,
 * with numbers that keep their order. */
#define STRICT_TRIES 40
#define PLAIN_TRIES 120
#define MAX_TRIES 240
#define SPARE_NUMBERS 3
#define ITEMS_PER_SWAP 4

typedef struct
{
  const PlateauExercise *original;
  PlateauRandom random;
  int n_tries;
  PlateauRules rules;
  GArray *items;
  int places[PLATEAU_MAX_PRACTICE_ITEMS];
} Draft;

static PlateauItem *
get_item (const Draft *self, int index)
{
  return &g_array_index (self->items, PlateauItem, index);
}

static void
shuffle (Draft *self, int *values, int n)
{
  for (int i = n - 1; i > 0; i--)
    {
      int k = plateau_random_below (&self->random, i + (self->n_tries >= STRICT_TRIES));
      int value = values[i];

      values[i] = values[k];
      values[k] = value;
    }
}

/* Where timestamps and ages follow the numbers, these keep their order. They stay as they are where
 * the rules or the question speak of them. */
static void
renumber (Draft *self)
{
  const PlateauSchedule *schedule = self->original->result->schedule;
  int n = schedule->n_transactions;
  int numbers[PLATEAU_MAX_PRACTICE_OPERATIONS] = { 0 };

  if (plateau_rules_give_timestamps (&self->rules) || self->rules.initial != 0 ||
      self->rules.tree != 0)
    return;

  for (int i = 0; i < n; i++)
    numbers[i] = schedule->transactions[i].number;
  if (!plateau_exercise_kind_get_type (self->original->kind)->has_ages &&
      self->n_tries < PLAIN_TRIES)
    shuffle (self, numbers, n);
  else
    for (int i = numbers[0] == 0, number = 1, left = n - i + SPARE_NUMBERS; i < n; number++, left--)
      if (plateau_random_below (&self->random, left) < n - i)
        numbers[i++] = number;

  for (guint i = 0; i < self->items->len; i++)
    {
      int index = plateau_schedule_find_transaction (schedule, get_item (self, i)->transaction);

      if (index >= 0)
        get_item (self, i)->transaction = numbers[index];
    }
}

static int
count_below (const PlateauTree *tree, int node)
{
  int end = node + 1;

  while (end < (int) tree->nodes->len &&
         plateau_tree_get (tree, end)->depth > plateau_tree_get (tree, node)->depth)
    end++;
  return end - node - 1;
}

/* The tree stays as it is drawn, so siblings of one size change places, with all below them. */
static void
turn_tree (Draft *self)
{
  g_autoptr (PlateauTree) tree = plateau_rules_dup_tree (&self->rules);

  for (int node = 0; node < (int) tree->nodes->len; node++)
    {
      int size = count_below (tree, node) + 1;
      int next = node + size;

      if (next == (int) tree->nodes->len ||
          plateau_tree_get (tree, next)->parent != plateau_tree_get (tree, node)->parent ||
          count_below (tree, next) + 1 != size || plateau_random_below (&self->random, 2) == 0)
        continue;
      for (guint i = 0; i < self->items->len; i++)
        {
          int at = plateau_tree_find (tree, get_item (self, i)->resource);

          if (at >= node && at < next + size)
            get_item (self, i)->resource =
                g_intern_string (plateau_tree_get (tree, at < next ? at + size : at - size)->name);
        }
    }
}

/* Returns the index of the name that is spelt in this or another way, or -1. */
static int
find_name (const GPtrArray *names, const char *name)
{
  g_autofree char *key = plateau_name_dup_key (name);

  for (guint i = 0; i < names->len; i++)
    {
      g_autofree char *other = plateau_name_dup_key (names->pdata[i]);

      if (g_str_equal (key, other))
        return i;
    }
  return -1;
}

/* Returns: (transfer container): the names in use, and late in the search a few more */
static GPtrArray *
list_names (const Draft *self)
{
  static const char *const spares[][2] = { { "x", "X" }, { "y", "Y" }, { "z", "Z" }, { "u", "U" } };
  GPtrArray *names = g_ptr_array_new ();

  for (guint i = 0; i < self->items->len; i++)
    if (get_item (self, i)->resource != NULL && find_name (names, get_item (self, i)->resource) < 0)
      g_ptr_array_add (names, (gpointer) get_item (self, i)->resource);
  for (gsize i = 0; self->n_tries >= PLAIN_TRIES && i < G_N_ELEMENTS (spares); i++)
    if (find_name (names, spares[i][0]) < 0)
      g_ptr_array_add (names, (gpointer) spares[i][g_ascii_isupper (*(char *) names->pdata[0])]);
  return names;
}

/* The timestamps that resources start with go with their names. */
static void
rename_initial (Draft *self, const GPtrArray *names, const int *order)
{
  g_auto (GStrv) pieces = g_strsplit_set (
      plateau_option_get_value_id (PLATEAU_OPTION_INITIAL, self->rules.initial), "()", -1);
  g_autoptr (GString) text = g_string_new (pieces[0]);

  for (int i = 1; pieces[i] != NULL; i += 2)
    {
      int index = find_name (names, pieces[i]);

      g_string_append_printf (text, "(%s)%s",
                              index >= 0 ? (char *) names->pdata[order[index]] : pieces[i],
                              pieces[i + 1]);
    }
  plateau_rules_parse (&self->rules, PLATEAU_OPTION_INITIAL, text->str, NULL);
}

static void
rename_resources (Draft *self)
{
  g_autoptr (GPtrArray) names = list_names (self);
  g_autofree int *order = g_new0 (int, names->len);

  for (guint i = 0; i < names->len; i++)
    order[i] = i;
  shuffle (self, order, names->len);
  for (guint i = 0; i < self->items->len; i++)
    if (get_item (self, i)->resource != NULL)
      get_item (self, i)->resource =
          names->pdata[order[find_name (names, get_item (self, i)->resource)]];
  if (self->rules.initial != 0)
    rename_initial (self, names, order);
}

/* Returns: (transfer full) (nullable): the exercise of the draft, if it is as the original */
static PlateauExercise *
try_out (const Draft *self)
{
  g_autoptr (PlateauExercise) variant =
      plateau_exercise_new_like (self->original, &self->rules, self->items);

  if (variant == NULL || !plateau_exercise_is_like (self->original, variant, self->places))
    return NULL;
  variant->altered = self->original->altered >= 0 ? self->places[self->original->altered] : -1;
  return g_steal_pointer (&variant);
}

static gboolean
is_first (const Draft *self, int index)
{
  for (int i = 0; i < index; i++)
    if (get_item (self, i)->transaction == get_item (self, index)->transaction)
      return FALSE;
  return TRUE;
}

/* Neither transaction can tell, they start in the order that they did, and neither has moved yet.
 * Whether the question can tell is for the likeness to say. */
static gboolean
may_swap (const Draft *self, int at)
{
  const PlateauItem *a = get_item (self, at);
  const PlateauItem *b = get_item (self, at + 1);

  return self->places[at] == at && self->places[at + 1] == at + 1 &&
         a->transaction != b->transaction && a->resource != NULL && b->resource != NULL &&
         strcmp (a->resource, b->resource) != 0 &&
         !(is_first (self, at) && is_first (self, at + 1));
}

static void
swap (Draft *self, int at)
{
  PlateauItem item = *get_item (self, at);
  int place = self->places[at];

  *get_item (self, at) = *get_item (self, at + 1);
  *get_item (self, at + 1) = item;
  self->places[at] = self->places[at + 1];
  self->places[at + 1] = place;
}

/* Takes @variant. Items that the student arranges, or that lie in a tree, have no order to vary. */
static PlateauExercise *
swap_some (Draft *self, PlateauExercise *variant)
{
  int n = self->items->len;

  if (plateau_exercise_get_part (variant, 0)->form == PLATEAU_FORM_ARRANGE || self->rules.tree != 0)
    return variant;
  for (int i = 1, left = 1 + n / ITEMS_PER_SWAP; i < n && left > 0; i++)
    {
      int at = plateau_random_below (&self->random, n - 1);
      PlateauExercise *swapped;

      if (!may_swap (self, at))
        continue;
      swap (self, at);
      if ((swapped = try_out (self)) == NULL)
        {
          swap (self, at);
          continue;
        }
      plateau_exercise_unref (variant);
      variant = swapped;
      left--;
    }
  return variant;
}

/* @seen has each text that is taken, before its swaps and after them. */
static PlateauExercise *
draw_variant (Draft *self, GHashTable *seen)
{
  g_autoptr (GArray) items = g_array_copy (self->original->items);
  g_autoptr (PlateauExercise) variant = NULL;
  g_autofree char *renamed = NULL;
  g_autofree char *swapped = NULL;

  self->items = items;
  self->rules = self->original->rules;
  for (guint i = 0; i < items->len; i++)
    self->places[i] = i;
  renumber (self);
  (self->rules.tree != 0 ? turn_tree : rename_resources) (self);

  renamed = plateau_items_to_string ((PlateauItem *) items->data, items->len);
  if (!g_hash_table_add (seen, g_strdup (renamed)) || (variant = try_out (self)) == NULL)
    return NULL;
  variant = swap_some (self, variant);
  swapped = plateau_exercise_to_string (variant);
  return g_str_equal (swapped, renamed) || g_hash_table_add (seen, g_strdup (swapped))
             ? g_steal_pointer (&variant)
             : NULL;
}

GPtrArray *
plateau_exercise_list_variants (const PlateauExercise *original,
                                int n,
                                guint64 seed,
                                GError **error)
{
  g_autoptr (GPtrArray) variants =
      g_ptr_array_new_with_free_func ((GDestroyNotify) plateau_exercise_unref);
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Draft draft = { original, { seed } };

  g_ptr_array_add (variants, plateau_exercise_ref (original));
  g_hash_table_add (seen, plateau_exercise_to_string (original));
  for (; (int) variants->len < n && draft.n_tries < MAX_TRIES; draft.n_tries++)
    {
      PlateauExercise *variant = draw_variant (&draft, seen);

      if (variant != NULL)
        g_ptr_array_add (variants, variant);
    }
  if ((int) variants->len >= n)
    return g_steal_pointer (&variants);

  g_set_error (
      error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
      g_dngettext (
          GETTEXT_PACKAGE,
          "No more than %u group can get this exercise in different forms that are equally hard.",
          "No more than %u groups can get this exercise in different forms that are equally hard.",
          variants->len),
      variants->len);
  return NULL;
}
