#include "test-exercises.h"

#include "test-locks.h"

PlateauExercise *
test_exercise (const char *topic, PlateauLevel level, guint32 seed, const PlateauRules *rules)
{
  PlateauRecipe recipe = plateau_recipe_make (plateau_topic_find (topic), level, seed, rules);

  return plateau_exercise_new (&recipe);
}

PlateauExercise *
test_own_exercise (const char *kind, const char *text, GError **error)
{
  g_autoptr (GArray) items = test_items (text);

  return plateau_exercise_new_for_items (plateau_exercise_kind_find (kind),
                                         (PlateauItem *) items->data, items->len,
                                         &(PlateauRules){ 0 }, 1, error);
}

gboolean
test_is_right (const PlateauExercise *exercise, int part, const GArray *response)
{
  g_autoptr (PlateauFeedback) feedback =
      plateau_mark (exercise, plateau_exercise_get_part (exercise, part), response);

  g_assert_cmpstr (feedback->text, >, "");
  return feedback->kind == PLATEAU_FEEDBACK_RIGHT;
}
