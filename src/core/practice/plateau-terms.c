/* Which rules an exercise on locks or classes has to state. */

#include "plateau-i18n.h"
#include "plateau-recipe.h"

static gboolean
asks_about (const GPtrArray *classes, const char *pattern)
{
  for (guint i = 0; classes != NULL && i < classes->len; i++)
    if (g_pattern_match_simple (pattern,
                                ((const PlateauClass *) g_ptr_array_index (classes, i))->id))
      return TRUE;
  return FALSE;
}

static gboolean
has_transaction (const PlateauSchedule *schedule, gboolean aborted)
{
  for (int i = 0; i < schedule->n_transactions; i++)
    if (!schedule->transactions[i].committed && schedule->transactions[i].aborted == aborted)
      return TRUE;
  return FALSE;
}

/* Returns the value of the rule to tell of, or -1 where it has no bearing on the exercise. */
static int
get_telling_value (const PlateauExercise *self, const GPtrArray *classes, PlateauOption option)
{
  const PlateauRules *rules = &self->result->rules;
  const PlateauSchedule *schedule = self->result->schedule;
  gboolean locking = classes == NULL || asks_about (classes, "*2pl");
  gboolean holds =
      rules->policy == PLATEAU_POLICY_STRICT || rules->policy == PLATEAU_POLICY_RIGOROUS;
  gboolean running = rules->unfinished == PLATEAU_UNFINISHED_AUTO
                         ? schedule->has_ends
                         : rules->unfinished == PLATEAU_UNFINISHED_RUNNING;
  int value = plateau_rules_get (rules, option);

  switch (option)
    {
    case PLATEAU_OPTION_POLICY:
      return rules->policy != PLATEAU_POLICY_2PL ? value : -1;
    case PLATEAU_OPTION_LOCKS:
      if (rules->locks == PLATEAU_LOCKS_DOWNGRADE && holds)
        return PLATEAU_LOCKS_UPGRADE;
      if (rules->locks <= PLATEAU_LOCKS_DOWNGRADE && !plateau_rules_allow_upgrade (rules))
        return rules->locks == PLATEAU_LOCKS_UPGRADE ? PLATEAU_LOCKS_FIXED : -1;
      return locking ? value : -1;
    case PLATEAU_OPTION_ANTICIPATION:
      return locking && rules->policy != PLATEAU_POLICY_CONSERVATIVE ? value : -1;
    case PLATEAU_OPTION_UNFINISHED:
      if (!has_transaction (schedule, FALSE) ||
          !(holds || running || asks_about (classes, "strict*")))
        return -1;
      return running ? PLATEAU_UNFINISHED_RUNNING : PLATEAU_UNFINISHED_COMMIT;
    case PLATEAU_OPTION_ABORTED:
      return has_transaction (schedule, TRUE) && asks_about (classes, "*sr") ? value : -1;
    case PLATEAU_OPTION_TIMESTAMPS:
      return asks_about (classes, "ts-*") ? value : -1;
    default:
      return asks_about (classes, "ts-multi") ? value : -1;
    }
}

void
plateau_recipe_state_terms (PlateauExercise *self, const GPtrArray *classes)
{
  const PlateauRules *rules = &self->result->rules;
  GString *text = g_string_new (NULL);

  for (int option = 0; option < PLATEAU_N_OPTIONS; option++)
    if (get_telling_value (self, classes, option) >= 0)
      g_string_append_printf (
          text, "%s ",
          plateau_option_get_value_meaning (option, get_telling_value (self, classes, option)));
  if (plateau_rules_allow_downgrade (rules) && !plateau_rules_allow_upgrade (rules))
    g_string_append (text,
                     _("An exclusive lock may become shared, but a shared lock not exclusive."));
  self->terms = g_strchomp (g_string_free (text, FALSE));
}
