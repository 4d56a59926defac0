/* Plays the items through a lock table. */

#include "plateau-checker.h"

#include "plateau-claims.h"

typedef struct
{
  const PlateauItem *items;
  const PlateauRules *rules;
  const PlateauClaims *claims;
  const PlateauTie *links;
  GArray *problems;
  PlateauNodeKind *kinds;
} Checker;

static PlateauProblemKind
get_kind (PlateauFault fault)
{
  switch (fault)
    {
    case PLATEAU_FAULT_NO_LOCK:
    case PLATEAU_FAULT_LOCK_GONE:
    case PLATEAU_FAULT_ONLY_SHARED:
    case PLATEAU_FAULT_ONLY_INTENTION:
      return PLATEAU_PROBLEM_UNLOCKED;
    case PLATEAU_FAULT_HELD_EXCLUSIVE:
    case PLATEAU_FAULT_HELD_SHARED:
    case PLATEAU_FAULT_HELD_UPDATE:
    case PLATEAU_FAULT_HELD_INTENTION:
      return PLATEAU_PROBLEM_INCOMPATIBLE;
    case PLATEAU_FAULT_NOT_HELD:
    case PLATEAU_FAULT_WRONG_MODE:
      return PLATEAU_PROBLEM_NOT_HELD;
    case PLATEAU_FAULT_NEVER_RELEASED:
      return PLATEAU_PROBLEM_NEVER_RELEASED;
    case PLATEAU_FAULT_AFTER_UNLOCK:
    case PLATEAU_FAULT_AFTER_DOWNGRADE:
    case PLATEAU_FAULT_AFTER_END:
      return PLATEAU_PROBLEM_TWO_PHASE;
    case PLATEAU_FAULT_NO_INTENTION:
    case PLATEAU_FAULT_CHILD_HELD:
      return PLATEAU_PROBLEM_HIERARCHY;
    default:
      return PLATEAU_PROBLEM_POLICY;
    }
}

static void
report (Checker *self, PlateauFault fault, int index, int other)
{
  const PlateauClaim *claim = self->links[index].claim;
  PlateauProblem problem = { get_kind (fault), fault, index, other };

  if (fault == PLATEAU_FAULT_NO_INTENTION)
    problem.parent = g_intern_string (claim->parent->name);
  if (fault == PLATEAU_FAULT_HELD_INTENTION || fault == PLATEAU_FAULT_ONLY_INTENTION)
    problem.held = self->links[other].claim->mode;

  g_array_append_val (self->problems, problem);
}

static void
set_mode (PlateauClaim *claim, PlateauMode mode, int index)
{
  if (claim->mode == PLATEAU_MODE_NONE)
    claim->taken = index;
  else
    g_queue_unlink (&claim->holders[claim->mode], &claim->link);
  if (mode != PLATEAU_MODE_NONE)
    g_queue_push_tail_link (&claim->holders[mode], &claim->link);
  claim->upgraded =
      plateau_mode_covers (claim->mode, PLATEAU_MODE_SHARED) && mode == PLATEAU_MODE_EXCLUSIVE;
  claim->mode = mode;
  claim->changed = index;
}

static gboolean
has_written_end (const Checker *self, const PlateauOwner *owner)
{
  return owner->last >= 0 && plateau_kind_is_end (self->items[owner->last].kind);
}

static gboolean
is_running (const Checker *self, const PlateauOwner *owner)
{
  if (has_written_end (self, owner))
    return FALSE;
  if (self->rules->unfinished == PLATEAU_UNFINISHED_AUTO)
    return self->claims->has_ends;
  return self->rules->unfinished == PLATEAU_UNFINISHED_RUNNING;
}

/* Whether a lock further up the tree does all that one of @mode would here. */
static gboolean
is_covered (const PlateauClaim *claim, PlateauMode mode)
{
  while ((claim = claim->parent) != NULL)
    if (plateau_mode_covers_below (claim->mode, mode))
      return TRUE;
  return FALSE;
}

static void
check_operation (Checker *self, const PlateauClaim *claim, int i)
{
  PlateauMode need = plateau_kind_get_mode (self->items[i].kind);

  if (plateau_mode_covers (claim->mode, need) || is_covered (claim, need))
    return;
  if (claim->mode == PLATEAU_MODE_NONE)
    report (self, claim->changed < 0 ? PLATEAU_FAULT_NO_LOCK : PLATEAU_FAULT_LOCK_GONE, i,
            claim->changed);
  else
    report (self,
            plateau_mode_is_intention (claim->mode) ? PLATEAU_FAULT_ONLY_INTENTION
                                                    : PLATEAU_FAULT_ONLY_SHARED,
            i, claim->changed);
}

static void
check_end (const PlateauOwner *owner, int i)
{
  for (guint j = 0; j < owner->claims->len; j++)
    {
      PlateauClaim *claim = g_ptr_array_index (owner->claims, j);

      if (claim->mode != PLATEAU_MODE_NONE && claim->last_unlock < i)
        set_mode (claim, PLATEAU_MODE_NONE, i);
    }
}

/* Returns whether the policy lets go of a lock of this mode here. */
static gboolean
check_hold (Checker *self, const PlateauOwner *owner, PlateauMode mode, int i)
{
  gboolean rigorous = self->rules->policy == PLATEAU_POLICY_RIGOROUS;
  gboolean running = is_running (self, owner);

  if (!rigorous && (self->rules->policy != PLATEAU_POLICY_STRICT || !plateau_mode_writes (mode)))
    return TRUE;
  if (i > (running ? self->claims->last_operation : owner->last))
    return TRUE;

  if (running)
    report (self, PLATEAU_FAULT_STILL_RUNNING, i, -1);
  else
    report (self, rigorous ? PLATEAU_FAULT_RIGOROUS : PLATEAU_FAULT_STRICT, i, owner->last);
  return FALSE;
}

/* A lock may not fall below what those on its node's children need. */
static void
check_children (Checker *self, const PlateauClaim *claim, PlateauMode mode, int i)
{
  for (guint k = 0; self->claims->tree->nodes->len > 0 && k < claim->owner->claims->len; k++)
    {
      const PlateauClaim *child = claim->owner->claims->pdata[k];

      if (child->parent == claim &&
          !plateau_mode_covers (mode, plateau_mode_get_intention (child->mode)) &&
          !is_covered (claim, child->mode) && !plateau_mode_covers_below (mode, child->mode))
        {
          report (self, PLATEAU_FAULT_CHILD_HELD, i, child->changed);
          return;
        }
    }
}

static void
release (Checker *self, PlateauClaim *claim, PlateauMode mode, int i)
{
  check_children (self, claim, mode, i);
  if (claim->owner->released < 0)
    claim->owner->released = i;
  set_mode (claim, mode, i);
}

static void
check_downgrade (Checker *self, PlateauClaim *claim, PlateauMode mode, gboolean counts, int i)
{
  self->kinds[i] = PLATEAU_NODE_DOWNGRADE;
  if (check_hold (self, claim->owner, claim->mode, i) && counts &&
      claim->mode == PLATEAU_MODE_EXCLUSIVE && !plateau_rules_allow_downgrade (self->rules))
    report (self, PLATEAU_FAULT_NO_DOWNGRADE, i, claim->changed);
  release (self, claim, mode, i);
}

/* Some courses release the two modes of one lock apart, as xu then su or as su then xu. Returns
 * whether this is the first of such a pair. */
static gboolean
check_half_unlock (Checker *self, PlateauClaim *claim, int i)
{
  const PlateauTie *link = &self->links[i];
  PlateauKind kind = self->items[i].kind;

  if (claim->mode != PLATEAU_MODE_EXCLUSIVE || link->next_request < 0)
    return FALSE;

  if (kind == PLATEAU_EXCLUSIVE_UNLOCK &&
      self->items[link->next_request].kind == PLATEAU_SHARED_UNLOCK)
    {
      /* It only counts as a downgrade if the shared lock that is left is put to use. */
      check_downgrade (self, claim, PLATEAU_MODE_SHARED, link->used, i);
      return TRUE;
    }
  if (kind == PLATEAU_SHARED_UNLOCK &&
      self->items[link->next_request].kind == PLATEAU_EXCLUSIVE_UNLOCK)
    {
      self->kinds[i] = PLATEAU_NODE_SHARED_UNLOCK;
      if (!claim->upgraded)
        report (self, PLATEAU_FAULT_WRONG_MODE, i, claim->changed);
      else
        check_hold (self, claim->owner, PLATEAU_MODE_SHARED, i);
      if (claim->owner->released < 0)
        claim->owner->released = i;
      return TRUE;
    }
  return FALSE;
}

static void
check_unlock (Checker *self, PlateauClaim *claim, int i)
{
  PlateauMode named = plateau_kind_get_mode (self->items[i].kind);

  self->kinds[i] = claim->mode == PLATEAU_MODE_EXCLUSIVE ? PLATEAU_NODE_EXCLUSIVE_UNLOCK
                                                         : PLATEAU_NODE_SHARED_UNLOCK;
  if (claim->mode == PLATEAU_MODE_NONE)
    {
      report (self, PLATEAU_FAULT_NOT_HELD, i, claim->changed);
      return;
    }
  if (check_half_unlock (self, claim, i))
    return;

  if (named != PLATEAU_MODE_NONE && named != claim->mode)
    report (self, PLATEAU_FAULT_WRONG_MODE, i, claim->changed);

  /* Dropping a lock that one further up covers, as an escalation does, gives nothing away. */
  if (is_covered (claim, claim->mode))
    {
      set_mode (claim, PLATEAU_MODE_NONE, i);
      return;
    }
  check_hold (self, claim->owner, claim->mode, i);
  release (self, claim, PLATEAU_MODE_NONE, i);
}

static const PlateauClaim *
find_other_holder (const PlateauClaim *claim, PlateauMode mode)
{
  const GList *head = claim->holders[mode].head;

  if (head == &claim->link)
    head = head->next;
  return head == NULL ? NULL : head->data;
}

static void
check_compatible (Checker *self, const PlateauClaim *claim, PlateauMode mode, int i)
{
  static const struct
  {
    PlateauMode mode;
    PlateauFault fault;
  } rivals[] = { { PLATEAU_MODE_EXCLUSIVE, PLATEAU_FAULT_HELD_EXCLUSIVE },
                 { PLATEAU_MODE_UPDATE, PLATEAU_FAULT_HELD_UPDATE },
                 { PLATEAU_MODE_SHARED, PLATEAU_FAULT_HELD_SHARED },
                 { PLATEAU_MODE_SIX, PLATEAU_FAULT_HELD_INTENTION },
                 { PLATEAU_MODE_IX, PLATEAU_FAULT_HELD_INTENTION },
                 { PLATEAU_MODE_IS, PLATEAU_FAULT_HELD_INTENTION } };

  for (gsize k = 0; k < G_N_ELEMENTS (rivals); k++)
    {
      const PlateauClaim *holder = find_other_holder (claim, rivals[k].mode);

      if (holder != NULL && plateau_rules_keep_apart (self->rules, holder->mode, mode))
        {
          report (self,
                  plateau_mode_is_intention (mode) ? PLATEAU_FAULT_HELD_INTENTION : rivals[k].fault,
                  i, holder->changed);
          return;
        }
    }
}

static void
check_phase (Checker *self, const PlateauOwner *owner, int i)
{
  if (has_written_end (self, owner) && i > owner->last)
    report (self, PLATEAU_FAULT_AFTER_END, i, owner->last);
  else if (owner->released >= 0)
    report (self,
            self->kinds[owner->released] == PLATEAU_NODE_DOWNGRADE ? PLATEAU_FAULT_AFTER_DOWNGRADE
                                                                   : PLATEAU_FAULT_AFTER_UNLOCK,
            i, owner->released);
}

static gboolean
is_within (const PlateauClaim *claim, const PlateauClaim *node)
{
  while (claim != NULL && claim != node)
    claim = claim->parent;
  return claim != NULL;
}

static void
check_lock_policy (Checker *self, const PlateauClaim *claim, PlateauMode mode, int i)
{
  const PlateauRules *rules = self->rules;
  int next = self->links[i].next_operation;

  if (rules->policy == PLATEAU_POLICY_CONSERVATIVE && claim->owner->first >= 0 &&
      i > claim->owner->first)
    report (self, PLATEAU_FAULT_LATE_LOCK, i, claim->owner->first);
  else if (mode != PLATEAU_MODE_EXCLUSIVE && mode != PLATEAU_MODE_IX &&
           rules->locks == PLATEAU_LOCKS_EXCLUSIVE)
    report (self, PLATEAU_FAULT_NO_SHARED, i, -1);
  else if (self->kinds[i] == PLATEAU_NODE_UPGRADE && !plateau_rules_allow_upgrade (rules))
    report (self, PLATEAU_FAULT_NO_UPGRADE, i, claim->changed);
  else if (plateau_rules_allow_anticipation (rules))
    return;
  else if (next < 0 || !is_within (self->links[next].claim, claim))
    report (self, PLATEAU_FAULT_EARLY_LOCK, i, -1);
  /* Where it could be upgraded later, the exclusive lock that a write needs is early at a read. */
  else if (mode == PLATEAU_MODE_EXCLUSIVE && plateau_rules_allow_upgrade (rules) &&
           claim->first_write > next)
    report (self, PLATEAU_FAULT_EARLY_UPGRADE, i, claim->first_write);
}

static void
check_lock (Checker *self, PlateauClaim *claim, int i)
{
  PlateauMode mode =
      plateau_mode_after_request (claim->mode, plateau_kind_get_mode (self->items[i].kind));

  if (mode != claim->mode && plateau_mode_covers (claim->mode, mode))
    {
      check_downgrade (self, claim, mode, TRUE, i);
      return;
    }

  if (mode != PLATEAU_MODE_EXCLUSIVE)
    self->kinds[i] = PLATEAU_NODE_SHARED_LOCK;
  else
    self->kinds[i] = plateau_mode_covers (claim->mode, PLATEAU_MODE_SHARED) && claim->mode != mode
                         ? PLATEAU_NODE_UPGRADE
                         : PLATEAU_NODE_EXCLUSIVE_LOCK;

  if (claim->parent != NULL &&
      !plateau_mode_covers (claim->parent->mode, plateau_mode_get_intention (mode)) &&
      !is_covered (claim, mode))
    report (self, PLATEAU_FAULT_NO_INTENTION, i,
            claim->parent->mode != PLATEAU_MODE_NONE ? claim->parent->changed : -1);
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
      if (kind == PLATEAU_VALIDATE)
        continue;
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
      const PlateauClaim *claim = self->links[i].claim;

      if (claim != NULL && claim->mode != PLATEAU_MODE_NONE && claim->taken == i &&
          !has_written_end (self, claim->owner) && !is_running (self, claim->owner))
        report (self, PLATEAU_FAULT_NEVER_RELEASED, i, -1);
    }
}

PlateauCheck *
plateau_check_locks (const PlateauItem *items, int n_items, const PlateauRules *rules)
{
  g_autoptr (PlateauClaims) claims = plateau_claims_new (items, n_items, rules);
  PlateauCheck *check = g_new0 (PlateauCheck, 1);
  Checker self = { items,
                   rules,
                   claims,
                   claims->links,
                   g_array_new (FALSE, FALSE, sizeof (PlateauProblem)),
                   g_new0 (PlateauNodeKind, n_items + 1) };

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
