/* Is It in 2PL? Either answer has to be proved. */

#include "locking/plateau-reason.h"
#include "plateau-i18n.h"
#include "plateau-proofs.h"

static gboolean
pose (PlateauExercise *self, const GArray *written, PlateauRandom *random, GError **error)
{
  static const char *const questions[] = {
    N_ ("Is this schedule in 2PL?"),
    N_ ("Is this schedule in strict 2PL?"),
    N_ ("Is this schedule in rigorous 2PL?"),
    N_ ("Is this schedule in conservative 2PL?"),
  };
  gboolean member = self->result->member;
  PlateauPart *part =
      plateau_pose_yes_no (self, g_strdup (_(questions[self->rules.policy])), member);

  plateau_recipe_state_terms (self, NULL);
  part->items = g_array_copy (self->items);
  part->on_paper = _("If it is, give an order in which the transactions can be on their plateaus. If not, name two requests or operations that cannot be put in the order that the rules ask for.");
  part->explanation = g_strconcat (plateau_get_verdict (self->rules.policy, member), ".", NULL);
  plateau_part_argue_verdict (part, self->result, TRUE);
  g_variant_dict_insert (self->answer, "member", "b", member);
  (member ? plateau_pose_plateaus : plateau_pose_culprits) (self);
  return TRUE;
}

static void
make (PlateauExercise *self, PlateauRandom *random)
{
  plateau_recipe_draw (self, NULL, random);
  pose (self, NULL, random, NULL);
}

const PlateauExerciseType plateau_decide_exercise = {
  "decide",
  N_ ("Is It in 2PL?"),
  { { PLATEAU_TOPIC_VERDICT, "verdict", N_ ("Verdicts and Culprits"), "culprits" } },
  PLATEAU_LOCKING_OPTIONS,
  make,
  pose,
};
