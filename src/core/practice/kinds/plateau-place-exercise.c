/* Place the Locks. */

#include "locking/plateau-reason.h"
#include "plateau-i18n.h"
#include "plateau-proofs.h"

static PlateauFeedback *
mark (const PlateauExercise *exercise, const PlateauPart *part, const GArray *response)
{
  g_autoptr (GArray) items = plateau_decode_locks (exercise->result->schedule, response);
  g_autoptr (PlateauCheck) check =
      plateau_check_locks ((PlateauItem *) items->data, items->len, &exercise->rules);

  if (response->len == 0)
    return exercise->result->member
               ? plateau_feedback_new (PLATEAU_FEEDBACK_WRONG, g_strdup (part->objection))
               : NULL;
  if (check->n_problems > 0)
    return plateau_tell_problem (check->problems, items);
  return plateau_feedback_new (
      PLATEAU_FEEDBACK_RIGHT,
      g_strdup (_("Every operation has its lock, no two locks clash, and each transaction keeps to the rules.")));
}

static char *
name_place (const PlateauAdvice *advice, const PlateauItem *items)
{
  gboolean is_lock = plateau_node_kind_is_lock (advice->kind);
  g_autofree char *request = plateau_items_to_string (&advice->item, 1);
  g_autofree char *anchor = NULL;
  g_autofree char *old = NULL;

  if (advice->insert < 0)
    /* Translators: %s is a lock request, such as sl1(x) */
    return g_strdup_printf (_("Remove %s: it is not needed."), request);

  anchor = plateau_items_to_string (&items[advice->insert - !is_lock], 1);
  if (advice->remove < 0)
    /* Translators: %1$s is a lock request, such as sl1(x); %2$s is another, or an operation */
    return g_strdup_printf (
        is_lock
        ? _("Put %1$s right before %2$s.")
        /* Translators: %1$s is a lock request, such as u1(x); %2$s is another, or an operation */
        : _("Put %1$s right after %2$s."), request, anchor);
  if (advice->moves)
    /* Translators: %1$s is a lock request, such as sl1(x); %2$s is another, or an operation */
    return g_strdup_printf (
        is_lock
        ? _("Move %1$s to right before %2$s.")
        /* Translators: %1$s is a lock request, such as u1(x); %2$s is another, or an operation */
        : _("Move %1$s to right after %2$s."), request, anchor);

  old = plateau_items_to_string (&items[advice->remove], 1);
  /* Translators: %1$s and %2$s are lock requests, such as sl1(x); %3$s may be an operation */
  return g_strdup_printf (_("In place of %1$s, put %2$s right before %3$s."), old, request,
                             anchor);
}

/* The difficulty is the lock that has to be earliest; without one, it is an upgrade. */
static PlateauNode
find_difficulty (const PlateauResult *result)
{
  PlateauNode key = plateau_find_key_request (result);

  if (result->layout->before_time[key] < plateau_node_get_time (key))
    return key;
  for (PlateauNode node = 0; node < result->graph->n_nodes; node++)
    if (result->graph->kinds[node] == PLATEAU_NODE_UPGRADE)
      return node;
  return PLATEAU_NO_NODE;
}

static void
hint_edit (const PlateauExercise *exercise, const GArray *response, int step, PlateauFeedback *hint)
{
  const PlateauResult *result = exercise->result;
  g_autoptr (GArray) items = plateau_decode_locks (result->schedule, response);
  PlateauAdvice advice;

  plateau_advise (result->graph, (PlateauItem *) items->data, items->len, find_difficulty (result),
                  &advice);
  if (step == 0)
    hint->text = g_strdup_printf (_("Look at T%u."), advice.item.transaction);
  else if (step == 1 && advice.insert >= 0)
    hint->text = plateau_ask_for_request (&advice.item, advice.kind);
  else if (step == 1)
    /* Translators: T1 is a transaction, %2$s a resource */
    hint->text = g_strdup_printf (_("Does T%1$u need each of its requests on %2$s?"),
                                     advice.item.transaction, advice.item.resource);
  else
    {
      hint->text = name_place (&advice, (PlateauItem *) items->data);
      hint->index = advice.remove;
      hint->advice = advice;
      plateau_advice_follow (&advice, items);
      hint->fix = plateau_encode_locks (result->schedule, items);
    }
}

static gboolean
pose (PlateauExercise *self, const GArray *written, PlateauRandom *random, GError **error)
{
  static const char *const questions[] = {
    N_ ("Add locks and unlocks so that the schedule obeys 2PL, or say that it is impossible."),
    N_ ("Add locks and unlocks so that the schedule obeys strict 2PL, or say that it is impossible."),
    N_ ("Add locks and unlocks so that the schedule obeys rigorous 2PL, or say that it is impossible."),
    N_ ("Add locks and unlocks so that the schedule obeys conservative 2PL, or say that it is impossible."),
  };
  const PlateauResult *result = self->result;
  PlateauPart *part =
      plateau_pose (self, PLATEAU_FORM_LOCKS, g_strdup (_(questions[self->rules.policy])));
  g_autoptr (GArray) locks = plateau_result_list_items (result);
  g_autofree char *text = plateau_items_to_string ((PlateauItem *) locks->data, locks->len);

  plateau_recipe_state_terms (self, NULL);
  g_array_unref (part->start);
  part->start = plateau_encode_locks (result->schedule, self->items);
  part->items = g_array_copy (self->items);
  part->on_paper = _("If it is impossible, name two requests or operations that cannot be put in the order that the rules ask for.");
  part->mark = mark;
  part->hint = hint_edit;
  plateau_part_argue_verdict (part, result, !result->member);
  g_variant_dict_insert (self->answer, "member", "b", result->member);
  if (!result->member)
    {
      part->explanation = g_strdup (_("It is impossible to place the locks."));
      plateau_pose_culprits (self);
      return TRUE;
    }

  g_array_unref (part->solution);
  part->solution = plateau_encode_locks (result->schedule, locks);
  part->explanation = plateau_explain (result);
  g_variant_dict_insert (self->answer, "locks", "s", text);
  return TRUE;
}

static void
make (PlateauExercise *self, PlateauRandom *random)
{
  plateau_recipe_draw (self, NULL, random);
  pose (self, NULL, random, NULL);
}

/* A lock only has to be early where some other lock may go before its transaction ends. */
static gboolean
has_early_locks (const PlateauRules *rules)
{
  return rules->anticipation == PLATEAU_ANTICIPATION_ON &&
         (rules->policy == PLATEAU_POLICY_2PL ||
          (rules->policy == PLATEAU_POLICY_STRICT && rules->locks != PLATEAU_LOCKS_EXCLUSIVE));
}

const PlateauExerciseType plateau_place_exercise = {
  "place",
  N_ ("Place the Locks"),
  { { PLATEAU_TOPIC_PLACING, "placing", N_ ("Placing Locks"), "phases" },
    { PLATEAU_TOPIC_EARLY_LOCKS, "early-locks", N_ ("Early Locks"), "early", has_early_locks,
      PLATEAU_LEVEL_MEDIUM },
    { PLATEAU_TOPIC_UPGRADES, "upgrades", N_ ("Upgrades"), "upgrades", plateau_rules_allow_upgrade,
      PLATEAU_LEVEL_MEDIUM } },
  PLATEAU_LOCKING_OPTIONS,
  make,
  pose,
};
