/* A first pass ties each item to its transaction and to that transaction's claim on the resource,
 * since some rules look ahead. A second pass plays the items through a lock table. */

#include "plateau-checker.h"

typedef enum
{
  MODE_NONE,
  MODE_SHARED,
  MODE_EXCLUSIVE,
} Mode;

/* Here an index is that of an item, and -1 stands for none. */
typedef struct
{
  int first;         /* its first operation */
  int last;          /* its last, which may be a commit or an abort */
  int released;      /* its first release */
  GPtrArray *claims; /* of Claim, in order of first mention */
} Owner;

typedef struct
{
  GQueue holders[MODE_EXCLUSIVE + 1]; /* of Claim, by mode */
} Resource;

typedef struct
{
  Owner *owner;
  Resource *resource;
  GList link; /* among the resource's holders */
  Mode mode;
  gboolean upgraded;
  int taken;   /* the lock that began the present hold */
  int changed; /* the request that gave it its mode */
  int last_unlock;
  int first_write;
  int last_seen; /* for the first pass: its latest request, and its latest operation */
  int last_use;
} Claim;

typedef struct
{
  Owner *owner;
  Claim *claim;     /* NULL for a commit or an abort */
  int next_request; /* of the same claim */
  gboolean used;    /* whether the claim has an operation before that next request */
  int next_operation;
} Link;

typedef struct
{
  const PlateauItem *items;
  const PlateauRules *rules;
  Link *links;
  GArray *problems;
  PlateauNodeKind *kinds;
  int last_operation;
  gboolean has_ends;
} Checker;

static void
free_owner (gpointer data)
{
  Owner *owner = data;

  g_ptr_array_unref (owner->claims);
  g_free (owner);
}

static guint
hash_claim (gconstpointer data)
{
  const Claim *claim = data;

  return g_direct_hash (claim->owner) * 31 + g_direct_hash (claim->resource);
}

static gboolean
equal_claims (gconstpointer a, gconstpointer b)
{
  const Claim *p = a;
  const Claim *q = b;

  return p->owner == q->owner && p->resource == q->resource;
}

static Owner *
ensure_owner (GHashTable *owners, guint number)
{
  Owner *owner = g_hash_table_lookup (owners, GUINT_TO_POINTER (number));

  if (owner == NULL)
    {
      owner = g_new (Owner, 1);
      *owner = (Owner){ -1, -1, -1, g_ptr_array_new_with_free_func (g_free) };
      g_hash_table_insert (owners, GUINT_TO_POINTER (number), owner);
    }
  return owner;
}

static Claim *
ensure_claim (GHashTable *claims, GHashTable *resources, Owner *owner, const char *name)
{
  Claim key = { .owner = owner,
                .resource = g_hash_table_lookup (resources, name),
                .taken = -1,
                .changed = -1,
                .last_unlock = -1,
                .first_write = -1,
                .last_seen = -1,
                .last_use = -1 };
  Claim *claim;

  if (key.resource == NULL)
    {
      key.resource = g_new0 (Resource, 1);
      g_hash_table_insert (resources, (char *) name, key.resource);
    }
  claim = g_hash_table_lookup (claims, &key);
  if (claim == NULL)
    {
      claim = g_memdup2 (&key, sizeof key);
      claim->link.data = claim;
      g_hash_table_add (claims, claim);
      g_ptr_array_add (owner->claims, claim);
    }
  return claim;
}

static void
note_operation (Checker *self, int i)
{
  Owner *owner = self->links[i].owner;
  Claim *claim = self->links[i].claim;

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
note_request (Checker *self, Claim *claim, int i)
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

static PlateauProblemKind
get_kind (PlateauFault fault)
{
  if (fault <= PLATEAU_FAULT_ONLY_SHARED)
    return PLATEAU_PROBLEM_UNLOCKED;
  if (fault <= PLATEAU_FAULT_HELD_SHARED)
    return PLATEAU_PROBLEM_INCOMPATIBLE;
  if (fault <= PLATEAU_FAULT_WRONG_MODE)
    return PLATEAU_PROBLEM_NOT_HELD;
  if (fault == PLATEAU_FAULT_NEVER_RELEASED)
    return PLATEAU_PROBLEM_NEVER_RELEASED;
  return fault <= PLATEAU_FAULT_AFTER_END ? PLATEAU_PROBLEM_TWO_PHASE : PLATEAU_PROBLEM_POLICY;
}

static void
report (Checker *self, PlateauFault fault, int index, int other)
{
  PlateauProblem problem = { get_kind (fault), fault, index, other };

  g_array_append_val (self->problems, problem);
}

static void
set_mode (Claim *claim, Mode mode, int index)
{
  if (claim->mode == MODE_NONE)
    claim->taken = index;
  else
    g_queue_unlink (&claim->resource->holders[claim->mode], &claim->link);
  if (mode != MODE_NONE)
    g_queue_push_tail_link (&claim->resource->holders[mode], &claim->link);
  claim->upgraded = claim->mode == MODE_SHARED && mode == MODE_EXCLUSIVE;
  claim->mode = mode;
  claim->changed = index;
}

static gboolean
has_written_end (const Checker *self, const Owner *owner)
{
  return owner->last >= 0 && plateau_kind_is_end (self->items[owner->last].kind);
}

static gboolean
is_running (const Checker *self, const Owner *owner)
{
  if (has_written_end (self, owner))
    return FALSE;
  if (self->rules->unfinished == PLATEAU_UNFINISHED_AUTO)
    return self->has_ends;
  return self->rules->unfinished == PLATEAU_UNFINISHED_RUNNING;
}

static void
check_operation (Checker *self, const Claim *claim, int i)
{
  if (claim->mode == MODE_NONE)
    report (self, claim->changed < 0 ? PLATEAU_FAULT_NO_LOCK : PLATEAU_FAULT_LOCK_GONE, i,
            claim->changed);
  else if (claim->mode == MODE_SHARED && self->items[i].kind == PLATEAU_WRITE)
    report (self, PLATEAU_FAULT_ONLY_SHARED, i, claim->changed);
}

static void
check_end (const Owner *owner, int i)
{
  for (guint j = 0; j < owner->claims->len; j++)
    {
      Claim *claim = g_ptr_array_index (owner->claims, j);

      if (claim->mode != MODE_NONE && claim->last_unlock < i)
        set_mode (claim, MODE_NONE, i);
    }
}

/* Returns whether the policy lets go of a lock of this mode here. */
static gboolean
check_hold (Checker *self, const Owner *owner, Mode mode, int i)
{
  gboolean rigorous = self->rules->policy == PLATEAU_POLICY_RIGOROUS;
  gboolean running = is_running (self, owner);

  if (!rigorous && (self->rules->policy != PLATEAU_POLICY_STRICT || mode != MODE_EXCLUSIVE))
    return TRUE;
  if (i > (running ? self->last_operation : owner->last))
    return TRUE;

  if (running)
    report (self, PLATEAU_FAULT_STILL_RUNNING, i, -1);
  else
    report (self, rigorous ? PLATEAU_FAULT_RIGOROUS : PLATEAU_FAULT_STRICT, i, owner->last);
  return FALSE;
}

static void
release (Checker *self, Claim *claim, Mode mode, int i)
{
  if (claim->owner->released < 0)
    claim->owner->released = i;
  set_mode (claim, mode, i);
}

static void
check_downgrade (Checker *self, Claim *claim, gboolean counts, int i)
{
  self->kinds[i] = PLATEAU_NODE_DOWNGRADE;
  if (check_hold (self, claim->owner, MODE_EXCLUSIVE, i) && counts &&
      !plateau_rules_allow_downgrade (self->rules))
    report (self, PLATEAU_FAULT_NO_DOWNGRADE, i, claim->changed);
  release (self, claim, MODE_SHARED, i);
}

/* Some courses release the two modes of one lock apart, as xu then su or as su then xu. Returns
 * whether this is the first of such a pair. */
static gboolean
check_half_unlock (Checker *self, Claim *claim, int i)
{
  const Link *link = &self->links[i];
  PlateauKind kind = self->items[i].kind;

  if (claim->mode != MODE_EXCLUSIVE || link->next_request < 0)
    return FALSE;

  if (kind == PLATEAU_EXCLUSIVE_UNLOCK &&
      self->items[link->next_request].kind == PLATEAU_SHARED_UNLOCK)
    {
      /* It only counts as a downgrade if the shared lock that is left is put to use. */
      check_downgrade (self, claim, link->used, i);
      return TRUE;
    }
  if (kind == PLATEAU_SHARED_UNLOCK &&
      self->items[link->next_request].kind == PLATEAU_EXCLUSIVE_UNLOCK)
    {
      self->kinds[i] = PLATEAU_NODE_SHARED_UNLOCK;
      if (!claim->upgraded)
        report (self, PLATEAU_FAULT_WRONG_MODE, i, claim->changed);
      else
        check_hold (self, claim->owner, MODE_SHARED, i);
      if (claim->owner->released < 0)
        claim->owner->released = i;
      return TRUE;
    }
  return FALSE;
}

static void
check_unlock (Checker *self, Claim *claim, int i)
{
  PlateauKind other_mode =
      claim->mode == MODE_SHARED ? PLATEAU_EXCLUSIVE_UNLOCK : PLATEAU_SHARED_UNLOCK;

  self->kinds[i] =
      claim->mode == MODE_EXCLUSIVE ? PLATEAU_NODE_EXCLUSIVE_UNLOCK : PLATEAU_NODE_SHARED_UNLOCK;
  if (claim->mode == MODE_NONE)
    {
      report (self, PLATEAU_FAULT_NOT_HELD, i, claim->changed);
      return;
    }
  if (check_half_unlock (self, claim, i))
    return;

  if (self->items[i].kind == other_mode)
    report (self, PLATEAU_FAULT_WRONG_MODE, i, claim->changed);
  check_hold (self, claim->owner, claim->mode, i);
  release (self, claim, MODE_NONE, i);
}

static const Claim *
find_other_holder (const Claim *claim, Mode mode)
{
  const GList *head = claim->resource->holders[mode].head;

  if (head == &claim->link)
    head = head->next;
  return head == NULL ? NULL : head->data;
}

static void
check_compatible (Checker *self, const Claim *claim, Mode mode, int i)
{
  const Claim *writer = find_other_holder (claim, MODE_EXCLUSIVE);
  const Claim *reader = find_other_holder (claim, MODE_SHARED);

  if (writer != NULL)
    report (self, PLATEAU_FAULT_HELD_EXCLUSIVE, i, writer->changed);
  else if (reader != NULL && mode == MODE_EXCLUSIVE)
    report (self, PLATEAU_FAULT_HELD_SHARED, i, reader->changed);
}

static void
check_phase (Checker *self, const Owner *owner, int i)
{
  if (has_written_end (self, owner) && i > owner->last)
    report (self, PLATEAU_FAULT_AFTER_END, i, owner->last);
  else if (owner->released >= 0)
    report (self,
            self->kinds[owner->released] == PLATEAU_NODE_DOWNGRADE ? PLATEAU_FAULT_AFTER_DOWNGRADE
                                                                   : PLATEAU_FAULT_AFTER_UNLOCK,
            i, owner->released);
}

static void
check_lock_policy (Checker *self, const Claim *claim, Mode mode, int i)
{
  const PlateauRules *rules = self->rules;
  int next = self->links[i].next_operation;

  if (rules->policy == PLATEAU_POLICY_CONSERVATIVE && claim->owner->first >= 0 &&
      i > claim->owner->first)
    report (self, PLATEAU_FAULT_LATE_LOCK, i, claim->owner->first);
  else if (mode == MODE_SHARED && rules->locks == PLATEAU_LOCKS_EXCLUSIVE)
    report (self, PLATEAU_FAULT_NO_SHARED, i, -1);
  else if (self->kinds[i] == PLATEAU_NODE_UPGRADE && !plateau_rules_allow_upgrade (rules))
    report (self, PLATEAU_FAULT_NO_UPGRADE, i, claim->changed);
  else if (plateau_rules_allow_anticipation (rules))
    return;
  else if (next < 0 || self->links[next].claim != claim)
    report (self, PLATEAU_FAULT_EARLY_LOCK, i, -1);
  /* Where it could be upgraded later, the exclusive lock that a write needs is early at a read. */
  else if (mode == MODE_EXCLUSIVE && plateau_rules_allow_upgrade (rules) &&
           claim->first_write > next)
    report (self, PLATEAU_FAULT_EARLY_UPGRADE, i, claim->first_write);
}

static void
check_lock (Checker *self, Claim *claim, int i)
{
  Mode mode = self->items[i].kind == PLATEAU_SHARED_LOCK ? MODE_SHARED : MODE_EXCLUSIVE;

  if (mode == MODE_SHARED && claim->mode == MODE_EXCLUSIVE)
    {
      check_downgrade (self, claim, TRUE, i);
      return;
    }

  if (mode == MODE_SHARED)
    self->kinds[i] = PLATEAU_NODE_SHARED_LOCK;
  else
    self->kinds[i] =
        claim->mode == MODE_SHARED ? PLATEAU_NODE_UPGRADE : PLATEAU_NODE_EXCLUSIVE_LOCK;

  if (mode != claim->mode)
    check_compatible (self, claim, mode, i);
  check_phase (self, claim->owner, i);
  check_lock_policy (self, claim, mode, i);
  if (mode != claim->mode)
    set_mode (claim, mode, i);
}

static void
play (Checker *self, int n_items)
{
  for (int i = 0; i < n_items; i++)
    {
      PlateauKind kind = self->items[i].kind;

      self->kinds[i] = PLATEAU_NODE_TIME;
      if (self->links[i].claim == NULL)
        check_end (self->links[i].owner, i);
      else if (plateau_kind_is_operation (kind))
        check_operation (self, self->links[i].claim, i);
      else if (plateau_kind_is_unlock (kind))
        check_unlock (self, self->links[i].claim, i);
      else
        check_lock (self, self->links[i].claim, i);
    }

  /* A transaction that is still running may keep its locks. */
  for (int i = 0; i < n_items; i++)
    {
      const Claim *claim = self->links[i].claim;

      if (claim != NULL && claim->mode != MODE_NONE && claim->taken == i &&
          !has_written_end (self, claim->owner) && !is_running (self, claim->owner))
        report (self, PLATEAU_FAULT_NEVER_RELEASED, i, -1);
    }
}

PlateauCheck *
plateau_check_locks (const PlateauItem *items, int n_items, const PlateauRules *rules)
{
  g_autoptr (GHashTable) owners = g_hash_table_new_full (NULL, NULL, NULL, free_owner);
  g_autoptr (GHashTable) resources = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
  g_autoptr (GHashTable) claims = g_hash_table_new (hash_claim, equal_claims);
  g_autofree Link *links = g_new (Link, n_items + 1);
  PlateauCheck *check = g_new0 (PlateauCheck, 1);
  Checker self = { items,
                   rules,
                   links,
                   g_array_new (FALSE, FALSE, sizeof (PlateauProblem)),
                   g_new0 (PlateauNodeKind, n_items + 1),
                   -1,
                   FALSE };

  for (int i = 0; i < n_items; i++)
    {
      Owner *owner = ensure_owner (owners, items[i].transaction);
      Claim *claim = plateau_kind_is_end (items[i].kind)
                         ? NULL
                         : ensure_claim (claims, resources, owner, items[i].resource);

      links[i] = (Link){ owner, claim, -1, FALSE, -1 };
      if (claim == NULL || plateau_kind_is_operation (items[i].kind))
        note_operation (&self, i);
      else
        note_request (&self, claim, i);
    }
  play (&self, n_items);

  check->n_items = n_items;
  check->kinds = self.kinds;
  check->n_problems = self.problems->len;
  check->problems = (PlateauProblem *) g_array_free (self.problems, FALSE);
  return check;
}

void
plateau_check_free (PlateauCheck *self)
{
  g_free (self->problems);
  g_free (self->kinds);
  g_free (self);
}
