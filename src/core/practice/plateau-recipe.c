/* A recipe first draws what its schedule should be like, the answer included. Then it draws
 * schedules until one is so, and after MAX_TRIES takes the one that came nearest. Long schedules
 * are too seldom right by chance, so the exam level walks toward one. */

#include "plateau-recipe.h"

#include "locking/plateau-decide.h"

#define MAX_TRIES 20000
#define MAX_EXAM_TRIES 3000

/* What it costs a schedule to miss a wish. */
#define WRONG_ANSWER 1000
#define FLAW 10
#define DULL 1

typedef struct
{
  const PlateauRecipe *recipe;
  const GPtrArray *classes; /* or NULL */
  int n_yes;          /* how many classes it belongs to; or else whether it obeys the policy */
  PlateauTopic twist; /* an early lock, an upgrade, or plain placing */
} Wish;

static PlateauEnds
choose_ends (const PlateauRecipe *recipe)
{
  if (recipe->topic == PLATEAU_TOPIC_RECOVERY)
    return recipe->level >= PLATEAU_LEVEL_HARD ? PLATEAU_ENDS_MIXED : PLATEAU_ENDS_COMMITS;
  if (recipe->topic == PLATEAU_TOPIC_SERIALIZABILITY && recipe->level > PLATEAU_LEVEL_EASY)
    return PLATEAU_ENDS_COMMITS;
  if (recipe->rules.policy == PLATEAU_POLICY_STRICT ||
      recipe->rules.policy == PLATEAU_POLICY_RIGOROUS)
    return PLATEAU_ENDS_COMMITS;
  return PLATEAU_ENDS_NONE;
}

static PlateauTopic
draw_twist (const PlateauRecipe *recipe, PlateauRandom *random)
{
  gboolean early = plateau_topic_applies (PLATEAU_TOPIC_EARLY_LOCKS, &recipe->rules);
  gboolean upgrade = plateau_topic_applies (PLATEAU_TOPIC_UPGRADES, &recipe->rules);

  if ((recipe->topic == PLATEAU_TOPIC_EARLY_LOCKS && early) ||
      (recipe->topic == PLATEAU_TOPIC_UPGRADES && upgrade))
    return recipe->topic;
  if (recipe->level == PLATEAU_LEVEL_EXAM && early)
    return PLATEAU_TOPIC_EARLY_LOCKS;
  if (recipe->level == PLATEAU_LEVEL_EASY || (!early && !upgrade))
    return PLATEAU_TOPIC_PLACING;
  return early && (!upgrade || plateau_random_below (random, 3) > 0) ? PLATEAU_TOPIC_EARLY_LOCKS
                                                                     : PLATEAU_TOPIC_UPGRADES;
}

static gboolean
has_upgrade (const PlateauSchedule *schedule, const PlateauRules *rules)
{
  g_autofree PlateauUse *uses = g_new (PlateauUse, schedule->n_operations);

  plateau_find_uses (schedule, rules, uses);
  for (int i = 0; i < schedule->n_operations; i++)
    if (uses[i].span_start > uses[i].first)
      return TRUE;
  return FALSE;
}

/* A member needs its twist, and without one needs no early lock. */
static int
judge_member (const Wish *wish, const PlateauSchedule *schedule)
{
  PlateauRules narrow = wish->recipe->rules;

  if (wish->twist == PLATEAU_TOPIC_UPGRADES)
    narrow.locks = PLATEAU_LOCKS_FIXED;
  else
    narrow.anticipation = PLATEAU_ANTICIPATION_OFF;
  return DULL * (plateau_decide (schedule, &narrow) != (wish->twist == PLATEAU_TOPIC_PLACING));
}

/* Above the lowest level, the conflict graph must not give the answer away. */
static int
judge_other (const Wish *wish, const PlateauSchedule *schedule)
{
  const PlateauRules *rules = &wish->recipe->rules;
  int cost = DULL * (wish->twist == PLATEAU_TOPIC_UPGRADES && !has_upgrade (schedule, rules));

  if (wish->recipe->level > PLATEAU_LEVEL_EASY)
    cost += DULL * (plateau_class_decide (plateau_class_find ("csr"), schedule, rules, NULL) !=
                    PLATEAU_ANSWER_YES);
  return cost;
}

static int
judge_classes (const Wish *wish, const PlateauSchedule *schedule)
{
  int n_yes = 0;

  for (guint i = 0; i < wish->classes->len; i++)
    n_yes += plateau_class_decide (g_ptr_array_index (wish->classes, i), schedule,
                                   &wish->recipe->rules, NULL) == PLATEAU_ANSWER_YES;
  return WRONG_ANSWER * ABS (n_yes - wish->n_yes);
}

/* Returns the cost, or any number from @limit up where it is that high. */
static int
judge (const Wish *wish, const PlateauSchedule *schedule, int limit)
{
  const PlateauRecipe *recipe = wish->recipe;
  gboolean may_be_serial =
      recipe->topic == PLATEAU_TOPIC_SERIALIZABILITY && recipe->level == PLATEAU_LEVEL_EASY;
  int cost =
      FLAW * (plateau_count_flaws (schedule, plateau_rules_allow_downgrade (&recipe->rules)) +
              (!may_be_serial && !plateau_is_interleaved (schedule)));

  if (cost >= limit)
    return cost;
  if (wish->classes != NULL)
    return cost + judge_classes (wish, schedule);
  if (plateau_decide (schedule, &recipe->rules) != wish->n_yes)
    return cost + WRONG_ANSWER;
  return cost + (wish->n_yes ? judge_member (wish, schedule) : judge_other (wish, schedule));
}

/* With writes in order, what the Thomas rule and versions both accept passes without either. So no
 * schedule is in just two of the three classes, and the search need not go on looking. */
static int
get_least_cost (const Wish *wish)
{
  const PlateauRecipe *recipe = wish->recipe;

  return WRONG_ANSWER *
         (recipe->topic == PLATEAU_TOPIC_TIMESTAMPS && recipe->level == PLATEAU_LEVEL_MEDIUM &&
          recipe->rules.multiversion == PLATEAU_MULTIVERSION_IN_ORDER && wish->n_yes == 2);
}

static PlateauSchedule *
draw_until_right (const Wish *wish, PlateauRandom *random)
{
  const PlateauRecipe *recipe = wish->recipe;
  PlateauSchedule *best = NULL;
  int best_cost = G_MAXINT;

  for (int i = 0; i < MAX_TRIES && best_cost > get_least_cost (wish); i++)
    {
      PlateauOutline shape = plateau_draw_outline (recipe->level, choose_ends (recipe), 0, random);
      g_autoptr (GArray) sketch = plateau_sketch_new (&shape, random);
      g_autoptr (PlateauSchedule) schedule = NULL;
      int cost;

      /* Timestamps are more telling where the numbers are not in the order of arrival. */
      plateau_sketch_rename (sketch, &shape, recipe->topic != PLATEAU_TOPIC_TIMESTAMPS);
      schedule = plateau_sketch_finish (sketch, &shape);
      cost = judge (wish, schedule, best_cost);
      if (cost < best_cost)
        {
          g_clear_pointer (&best, plateau_schedule_unref);
          best = g_steal_pointer (&schedule);
          best_cost = cost;
        }
    }
  return best;
}

static int
judge_step (const PlateauSchedule *schedule, gpointer data)
{
  const Wish *wish = data;

  if (wish->classes != NULL)
    return judge_classes (wish, schedule) / WRONG_ANSWER;
  /* A mistake can only be hidden in a member. */
  if (plateau_decide (schedule, &wish->recipe->rules) != wish->n_yes)
    return wish->recipe->topic == PLATEAU_TOPIC_MISTAKES ? PLATEAU_UNFIT : FLAW;
  return wish->n_yes ? judge_member (wish, schedule) : judge_other (wish, schedule);
}

void
plateau_recipe_draw (PlateauExercise *exercise, const GPtrArray *classes, PlateauRandom *random)
{
  PlateauRecipe recipe = { exercise->topic, exercise->level, .rules = exercise->rules };
  Wish wish = { &recipe, classes };
  PlateauOutline shape;

  wish.n_yes = plateau_random_between (random, recipe.topic == PLATEAU_TOPIC_MISTAKES,
                                       classes != NULL ? classes->len : 1);
  wish.twist = draw_twist (&recipe, random);
  if (recipe.level < PLATEAU_LEVEL_EXAM)
    {
      plateau_exercise_take_schedule (exercise, draw_until_right (&wish, random));
      return;
    }

  shape = plateau_draw_outline (recipe.level, choose_ends (&recipe), 0, random);
  plateau_exercise_take_schedule (
      exercise, plateau_search_schedule (&shape, recipe.topic != PLATEAU_TOPIC_TIMESTAMPS,
                                         classes != NULL ? MAX_EXAM_TRIES / 3 : MAX_EXAM_TRIES,
                                         judge_step, &wish, random));
}
