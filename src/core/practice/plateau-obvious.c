/* The requests that follow from one transaction alone. They tell nothing about the verdict. */

#include "plateau-response.h"

static const PlateauItem *
get (const GArray *items, int index)
{
  return &g_array_index (items, PlateauItem, index);
}

/* The first or the last item of the transaction of @like whose kind is among the bits of @kinds; on
 * its resource too, unless that is NULL. Returns -1 if there is none. */
static int
find (const GArray *items, PlateauItem like, guint kinds, gboolean last)
{
  int found = -1;

  for (guint i = 0; i < items->len && (last || found < 0); i++)
    if (get (items, i)->transaction == like.transaction && kinds & 1u << get (items, i)->kind &&
        (like.resource == NULL || g_strcmp0 (get (items, i)->resource, like.resource) == 0))
      found = i;
  return found;
}

#define BIT(kind) (1u << PLATEAU_##kind)
#define ACCESSES (BIT (READ) | BIT (WRITE))
#define OPERATIONS (ACCESSES | BIT (COMMIT) | BIT (ABORT))
#define LOCKS (BIT (SHARED_LOCK) | BIT (EXCLUSIVE_LOCK))

static void
add_lock (GArray *items, PlateauItem lock, const PlateauRules *rules, gboolean upgrades)
{
  PlateauItem whole = { .transaction = lock.transaction };

  if (find (items, lock, lock.kind == PLATEAU_SHARED_LOCK ? LOCKS : BIT (EXCLUSIVE_LOCK), FALSE) <
      0)
    g_array_insert_val (items,
                        rules->policy == PLATEAU_POLICY_CONSERVATIVE
                            ? find (items, whole, OPERATIONS, FALSE)
                            : find (items, lock, upgrades ? BIT (WRITE) : ACCESSES, FALSE),
                        lock);
}

static void
add_unlock (GArray *items, PlateauItem unlock, const PlateauResult *result, int transaction)
{
  PlateauItem whole = { .transaction = unlock.transaction };
  PlateauPolicy policy = result->rules.policy;
  gboolean is_held =
      policy == PLATEAU_POLICY_RIGOROUS ||
      (policy == PLATEAU_POLICY_STRICT && find (items, unlock, BIT (EXCLUSIVE_LOCK), FALSE) >= 0);
  int use = is_held ? find (items, whole, OPERATIONS, TRUE) : find (items, unlock, ACCESSES, TRUE);
  int lock = find (items, whole, LOCKS, TRUE);

  if (is_held && plateau_schedule_is_running (result->schedule, transaction, &result->rules))
    use = items->len - 1;
  if (find (items, unlock, BIT (UNLOCK), FALSE) < 0)
    g_array_insert_val (items, MAX (use, lock) + 1, unlock);
}

GArray *
plateau_add_obvious_locks (const PlateauResult *result, const GArray *items)
{
  const PlateauGraph *graph = result->graph;
  GArray *filled = g_array_copy ((GArray *) items);

  for (PlateauNode node = 0; node < graph->n_nodes; node++)
    if (plateau_node_is_lock (node) && graph->kinds[node] != PLATEAU_NODE_NONE)
      add_lock (filled, plateau_write_node (graph, node), &result->rules,
                graph->kinds[node] == PLATEAU_NODE_UPGRADE);
  for (int time = 1; time <= result->schedule->n_operations; time++)
    {
      PlateauItem unlock = plateau_schedule_get_item (result->schedule, time);

      unlock.kind = PLATEAU_UNLOCK;
      if (unlock.resource != NULL)
        add_unlock (filled, unlock, result, result->schedule->operations[time - 1].transaction);
    }
  return filled;
}
