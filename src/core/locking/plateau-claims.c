#include "plateau-claims.h"

static void
free_owner (gpointer data)
{
  PlateauOwner *owner = data;

  g_ptr_array_unref (owner->claims);
  g_free (owner);
}

static guint
hash_claim (gconstpointer data)
{
  const PlateauClaim *claim = data;

  return g_direct_hash (claim->owner) * 31 + g_direct_hash (claim->holders);
}

static gboolean
equal_claims (gconstpointer a, gconstpointer b)
{
  const PlateauClaim *p = a;
  const PlateauClaim *q = b;

  return p->owner == q->owner && p->holders == q->holders;
}

static PlateauOwner *
ensure_owner (GHashTable *owners, guint number)
{
  PlateauOwner *owner = g_hash_table_lookup (owners, GUINT_TO_POINTER (number));

  if (owner == NULL)
    {
      owner = g_new (PlateauOwner, 1);
      *owner = (PlateauOwner){ -1, -1, -1, g_ptr_array_new_with_free_func (g_free) };
      g_hash_table_insert (owners, GUINT_TO_POINTER (number), owner);
    }
  return owner;
}

static PlateauClaim *
ensure_claim (PlateauClaims *self, GHashTable *claims, PlateauOwner *owner, const char *name)
{
  PlateauClaim key = { .owner = owner,
                       .name = name,
                       .holders = g_hash_table_lookup (self->resources, name),
                       .taken = -1,
                       .changed = -1,
                       .last_unlock = -1,
                       .first_write = -1,
                       .last_seen = -1,
                       .last_use = -1 };
  PlateauClaim *claim;

  if (key.holders == NULL)
    {
      key.holders = g_new0 (GQueue, PLATEAU_N_MODES);
      g_hash_table_insert (self->resources, (char *) name, key.holders);
    }
  claim = g_hash_table_lookup (claims, &key);
  if (claim == NULL)
    {
      int node = plateau_tree_find (self->tree, name);

      if (node >= 0 && (node = plateau_tree_get (self->tree, node)->parent) >= 0)
        key.parent = ensure_claim (self, claims, owner, plateau_tree_get (self->tree, node)->name);
      claim = g_memdup2 (&key, sizeof key);
      claim->link.data = claim;
      g_hash_table_add (claims, claim);
      g_ptr_array_add (owner->claims, claim);
    }
  return claim;
}

static void
note_operation (PlateauClaims *self, int i)
{
  PlateauOwner *owner = self->links[i].owner;
  PlateauClaim *claim = self->links[i].claim;

  if (owner->first < 0)
    owner->first = i;
  for (int j = self->last_operation + 1; j < i; j++)
    self->links[j].next_operation = i;
  owner->last = self->last_operation = i;

  if (claim == NULL)
    self->has_ends = TRUE;
  else
    claim->last_use = i;
  if (claim != NULL && self->items[i].kind == PLATEAU_WRITE && claim->first_write < 0)
    claim->first_write = i;
}

static void
note_request (PlateauClaims *self, PlateauClaim *claim, int i)
{
  if (claim->last_seen >= 0)
    {
      self->links[claim->last_seen].next_request = i;
      self->links[claim->last_seen].used = claim->last_use > claim->last_seen;
    }
  claim->last_seen = i;
  if (plateau_kind_is_unlock (self->items[i].kind))
    claim->last_unlock = i;
}

PlateauClaims *
plateau_claims_new (const PlateauItem *items, int n_items, const PlateauRules *rules)
{
  g_autoptr (GHashTable) claims = g_hash_table_new (hash_claim, equal_claims);
  PlateauClaims *self = g_new0 (PlateauClaims, 1);

  self->items = items;
  self->links = g_new (PlateauTie, n_items + 1);
  self->last_operation = -1;
  self->tree = plateau_rules_dup_tree (rules);
  plateau_tree_respell (self->tree, items, n_items);
  self->owners = g_hash_table_new_full (NULL, NULL, NULL, free_owner);
  self->resources = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);

  for (int i = 0; i < n_items; i++)
    {
      PlateauOwner *owner = ensure_owner (self->owners, items[i].transaction);
      PlateauClaim *claim = plateau_kind_has_resource (items[i].kind)
                                ? ensure_claim (self, claims, owner, items[i].resource)
                                : NULL;

      self->links[i] = (PlateauTie){ owner, claim, -1, FALSE, -1 };
      if (plateau_kind_is_operation (items[i].kind))
        note_operation (self, i);
      else if (claim != NULL)
        note_request (self, claim, i);
    }
  return self;
}

void
plateau_claims_free (PlateauClaims *self)
{
  g_hash_table_unref (self->owners);
  g_hash_table_unref (self->resources);
  g_free (self->links);
  plateau_tree_free (self->tree);
  g_free (self);
}
