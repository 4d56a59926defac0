/* The four policies of two-phase locking, as classes. */

#include "config.h"

#include "plateau-class-private.h"
#include "plateau-decide.h"

static PlateauRules
get_rules (const PlateauQuestion *question)
{
  PlateauRules rules = *question->rules;

  rules.policy = question->variant;
  return rules;
}

PlateauAnswer
plateau_locking_decide (const PlateauQuestion *question)
{
  PlateauRules rules = get_rules (question);

  return plateau_answer_from_boolean (plateau_decide (question->schedule, &rules));
}
