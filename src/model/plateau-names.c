#include "plateau-names.h"

static gboolean
same_name (gconstpointer a, gconstpointer b)
{
  g_autofree char *p = g_utf8_casefold (a, -1);
  g_autofree char *q = g_utf8_casefold (b, -1);

  return g_str_equal (p, q);
}

int
plateau_names_add_transaction (PlateauNames *self, guint number)
{
  guint at = 0;

  while (at < self->transactions->len && g_array_index (self->transactions, guint, at) < number)
    at++;
  if (at == self->transactions->len || g_array_index (self->transactions, guint, at) != number)
    g_array_insert_val (self->transactions, at, number);
  return at;
}

int
plateau_names_add_resource (PlateauNames *self, const char *name)
{
  guint at;

  if (g_ptr_array_find_with_equal_func (self->resources, name, same_name, &at))
    return at;
  for (at = 0;
       at < self->resources->len && plateau_compare_names (self->resources->pdata[at], name) < 0;)
    at++;
  g_ptr_array_insert (self->resources, at, g_strdup (name));
  return at;
}

PlateauNames *
plateau_names_new (const PlateauSchedule *schedule, const PlateauNames *added)
{
  PlateauNames *self = g_new (PlateauNames, 1);

  self->transactions = g_array_new (FALSE, FALSE, sizeof (guint));
  self->resources = g_ptr_array_new_with_free_func (g_free);

  for (int i = 0; schedule != NULL && i < schedule->n_transactions; i++)
    g_array_append_val (self->transactions, schedule->transactions[i].number);
  for (int i = 0; schedule != NULL && i < schedule->n_resources; i++)
    g_ptr_array_add (self->resources, g_strdup (schedule->resources[i]));

  for (guint i = 0; added != NULL && i < added->transactions->len; i++)
    plateau_names_add_transaction (self, g_array_index (added->transactions, guint, i));
  for (guint i = 0; added != NULL && i < added->resources->len; i++)
    plateau_names_add_resource (self, added->resources->pdata[i]);

  for (int i = 0; schedule != NULL && i < 3; i++)
    {
      if (self->transactions->len < PLATEAU_NAMES_PAGE)
        plateau_names_add_transaction (self, i + 1);
      if (self->resources->len < PLATEAU_NAMES_PAGE)
        plateau_names_add_resource (self, (char[]){ (char) ('x' + i), '\0' });
    }
  return self;
}

void
plateau_names_free (PlateauNames *self)
{
  g_array_unref (self->transactions);
  g_ptr_array_unref (self->resources);
  g_free (self);
}

guint
plateau_names_suggest_transaction (const PlateauNames *self)
{
  guint number = 1;

  for (guint i = 0; i < self->transactions->len; i++)
    number += g_array_index (self->transactions, guint, i) == number;
  return number;
}

char *
plateau_names_suggest_resource (const PlateauNames *self)
{
  static const char letters[] = "uvtspq";

  for (guint i = 0;; i++)
    {
      g_autofree char *name = i < sizeof letters - 1
                                  ? g_strndup (&letters[i], 1)
                                  : g_strdup_printf ("x%u", self->resources->len + i);

      if (!g_ptr_array_find_with_equal_func (self->resources, name, same_name, NULL))
        return g_steal_pointer (&name);
    }
}
