/* Find the Mistake: a legal placement is spoilt with one slip of the sort that students make. */

#include "plateau-i18n.h"
#include "practice/plateau-marking.h"
#include "practice/plateau-recipe.h"

#define MAX_TRIES 150
#define BEST_RANK 3

static PlateauProblemKind
draw_kind (const PlateauRules *rules, PlateauLevel level, PlateauRandom *random)
{
  /* The plainer kinds come first, and the higher levels skip some. */
  static const PlateauProblemKind kinds[] = {
    PLATEAU_PROBLEM_NEVER_RELEASED, PLATEAU_PROBLEM_UNLOCKED,  PLATEAU_PROBLEM_UNLOCKED,
    PLATEAU_PROBLEM_INCOMPATIBLE,   PLATEAU_PROBLEM_TWO_PHASE, PLATEAU_PROBLEM_INCOMPATIBLE,
    PLATEAU_PROBLEM_TWO_PHASE,      PLATEAU_PROBLEM_POLICY,    PLATEAU_PROBLEM_POLICY,
  };
  gboolean has_policy = rules->policy != PLATEAU_POLICY_2PL ||
                        rules->locks >= PLATEAU_LOCKS_FIXED ||
                        rules->anticipation == PLATEAU_ANTICIPATION_OFF;

  return kinds[plateau_random_between (random, level, has_policy ? 8 : 6)];
}

/* Moves, drops or weakens one request. Returns where it then is, or -1. */
static int
spoil (GArray *items, PlateauRandom *random)
{
  int how = plateau_random_below (random, 8);
  PlateauItem item;
  int at;

  do
    {
      at = plateau_random_below (random, items->len);
      item = g_array_index (items, PlateauItem, at);
    }
  while (plateau_kind_is_operation (item.kind));

  g_array_remove_index (items, at);
  if (how == 0)
    return -1;
  if (how == 1 && item.kind == PLATEAU_EXCLUSIVE_LOCK)
    item.kind = PLATEAU_SHARED_LOCK;
  else
    at += plateau_random_between (random, -6, 6);
  at = CLAMP (at, 0, (int) items->len);
  g_array_insert_val (items, at, item);
  return at;
}

/* Where the wanted kind cannot be had, one that takes some thought is the next best. */
static int
rank (const PlateauCheck *check, PlateauProblemKind wanted)
{
  if (check->n_problems != 1)
    return 0;
  if (check->problems[0].kind == wanted)
    return BEST_RANK;
  return check->problems[0].kind == PLATEAU_PROBLEM_INCOMPATIBLE ||
                 check->problems[0].kind == PLATEAU_PROBLEM_TWO_PHASE ||
                 check->problems[0].kind == PLATEAU_PROBLEM_POLICY
             ? 2
             : 1;
}

/* The slip that can always be made. */
static int
repeat_last_unlock (GArray *items)
{
  int at = items->len - 1;
  PlateauItem item;

  while (g_array_index (items, PlateauItem, at).kind != PLATEAU_UNLOCK)
    at--;
  item = g_array_index (items, PlateauItem, at);
  g_array_append_val (items, item);
  return items->len - 1;
}

/* Returns: (transfer container): the locks of a member, with exactly one problem. @altered is set
 * to the request that was moved, changed or added, or -1. */
static GArray *
make_mistake (const PlateauResult *result, PlateauLevel level, PlateauRandom *random, int *altered)
{
  PlateauProblemKind wanted = draw_kind (&result->rules, level, random);
  /* Codes of version 1 rest on the paper's placement. */
  g_autoptr (PlateauResult) paper = plateau_analyze (result->schedule, &result->rules, NULL);
  g_autoptr (GArray) legal = plateau_result_list_items (paper);
  GArray *best = NULL;
  int best_rank = 0;

  for (int i = 0; i < MAX_TRIES && best_rank < BEST_RANK; i++)
    {
      g_autoptr (GArray) items = g_array_copy (legal);
      int at = spoil (items, random);
      g_autoptr (PlateauCheck) check =
          plateau_check_locks ((PlateauItem *) items->data, items->len, &result->rules);

      if (rank (check, wanted) > best_rank)
        {
          g_clear_pointer (&best, g_array_unref);
          best = g_steal_pointer (&items);
          best_rank = rank (check, wanted);
          *altered = at;
        }
    }
  if (best != NULL)
    return best;

  *altered = repeat_last_unlock (legal);
  return g_steal_pointer (&legal);
}

static gboolean
same_claim (const PlateauItem *a, const PlateauItem *b)
{
  return a->transaction == b->transaction && g_strcmp0 (a->resource, b->resource) == 0;
}

/* Whether @index is the first request after @start by the transaction of @like on its resource. */
static gboolean
is_next_request (const PlateauItem *items, int start, const PlateauItem *like, int index)
{
  for (int i = start + 1; i <= index; i++)
    if (same_claim (&items[i], like) && !plateau_kind_is_operation (items[i].kind))
      return i == index;
  return FALSE;
}

/* One slip can be blamed on several items: a lock that comes too soon, or an unlock too late. */
static gboolean
has_part (const PlateauProblem *problem, const PlateauItem *items, int index)
{
  const PlateauItem *item = &items[index];
  const PlateauItem *faulty = &items[problem->index];

  if (index == problem->index || index == problem->other)
    return TRUE;

  switch (problem->kind)
    {
    case PLATEAU_PROBLEM_UNLOCKED:
      return !plateau_kind_is_unlock (item->kind) &&
             is_next_request (items, problem->index, faulty, index);
    case PLATEAU_PROBLEM_INCOMPATIBLE:
      return is_next_request (items, problem->index, &items[problem->other], index);
    case PLATEAU_PROBLEM_TWO_PHASE:
      return plateau_kind_is_unlock (item->kind) && item->transaction == faulty->transaction &&
             index < problem->index;
    default:
      return problem->kind == PLATEAU_PROBLEM_NEVER_RELEASED && same_claim (item, faulty);
    }
}

/* Any item that has a part in the mistake is right. */
static PlateauFeedback *
mark (const PlateauExercise *exercise, const PlateauPart *part, const GArray *response)
{
  const PlateauItem *items = (PlateauItem *) exercise->items->data;
  int index = plateau_response_get (response, 0);
  g_autofree char *name = plateau_items_to_string (&items[index], 1);

  for (int i = 0; i < exercise->check->n_problems; i++)
    {
      const PlateauProblem *problem = &exercise->check->problems[i];

      if (index == exercise->altered || has_part (problem, items, index))
        return plateau_feedback_point_at (
            plateau_feedback_new (PLATEAU_FEEDBACK_RIGHT, plateau_problem_explain (problem, items)),
            problem->index, problem->other);
    }

  /* Translators: in these three, %s is an item such as c1, r1(x) or sl1(x) */
  return plateau_feedback_point_at (plateau_feedback_new (
      PLATEAU_FEEDBACK_WRONG,
      g_strdup_printf (plateau_kind_is_end (items[index].kind)
                       ? _("%s needs no lock. Look at the requests around it.")
                            : plateau_kind_is_operation (items[index].kind)
                            ? _("%s has the lock that it needs.")
                            : _("%s breaks no rule where it stands."), name)),
      index, -1);
}

static void
pose (PlateauExercise *self, const GArray *items)
{
  static const char *const questions[] = {
    N_ ("These locks do not obey 2PL. Find the mistake."),
    N_ ("These locks do not obey strict 2PL. Find the mistake."),
    N_ ("These locks do not obey rigorous 2PL. Find the mistake."),
    N_ ("These locks do not obey conservative 2PL. Find the mistake."),
  };
  PlateauPart *part =
      plateau_pose (self, PLATEAU_FORM_PICK, g_strdup (_(questions[self->rules.policy])));
  const PlateauProblem *problem;
  const PlateauItem *item;

  plateau_recipe_state_terms (self, NULL);
  plateau_exercise_set_items (self, items);
  self->check = plateau_check_locks ((PlateauItem *) self->items->data, items->len, &self->rules);
  problem = self->check->problems;
  item = &g_array_index (self->items, PlateauItem, problem->index);

  part->items = g_array_copy (self->items);
  part->explanation = plateau_problem_explain (problem, (PlateauItem *) self->items->data);
  part->mark = mark;
  part->hints[0] = g_strdup_printf (_("Look at T%u."), item->transaction);
  /* Translators: T1 is a transaction; %2$s is such as "Lock never released" */
  part->hints[1] =
      g_strdup_printf (_("The mistake of T%1$u is of the kind “%2$s”."), item->transaction,
                          plateau_problem_kind_get_label (problem->kind));
  /* Translators: T1 is a transaction, %2$s a resource */
  part->hints[2] = g_strdup_printf (_("Follow what T%1$u does in the row of %2$s."),
                                       item->transaction, item->resource);
  g_array_append_vals (part->solution, &problem->index, 1);
  g_variant_dict_insert (self->answer, "position", "i", problem->index + 1);
  g_variant_dict_insert (self->answer, "kind", "s", plateau_problem_kind_get_id (problem->kind));
}

static void
pose_spoilt (PlateauExercise *self, PlateauRandom *random)
{
  g_autoptr (GArray) items = make_mistake (self->result, self->level, random, &self->altered);

  pose (self, items);
}

static void
make (PlateauExercise *self, PlateauRandom *random)
{
  plateau_recipe_draw (self, NULL, random);
  pose_spoilt (self, random);
}

static gboolean
has_further_modes (const GArray *items)
{
  for (guint i = 0; i < items->len; i++)
    {
      PlateauMode mode = plateau_kind_get_mode (g_array_index (items, PlateauItem, i).kind);

      if (mode == PLATEAU_MODE_UPDATE || plateau_mode_is_intention (mode))
        return TRUE;
    }
  return FALSE;
}

/* Where the user has written wrong locks, those are the exercise. */
static gboolean
adopt (PlateauExercise *self, const GArray *written, PlateauRandom *random, GError **error)
{
  g_autoptr (PlateauCheck) check =
      plateau_check_locks ((PlateauItem *) written->data, written->len, &self->rules);

  if (has_further_modes (written))
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                         _("This kind of exercise has only shared and exclusive locks."));
  else if (written->len > self->items->len && check->n_problems > 0)
    pose (self, written);
  else if (self->result->member)
    pose_spoilt (self, random);
  else
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                         _("This schedule has no legal locks in which to hide a mistake."));
  return self->parts->len > 0;
}

const PlateauExerciseType plateau_mistake_exercise = {
  "mistake",
  N_ ("Find the Mistake"),
  { { PLATEAU_TOPIC_MISTAKES, "mistakes", N_ ("Finding Mistakes"), "table" } },
  PLATEAU_LOCKING_OPTIONS,
  make,
  adopt,
  .reads_locks = TRUE,
};
