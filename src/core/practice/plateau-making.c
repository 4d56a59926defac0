/* Makes an exercise from a recipe or from a user's schedule, by way of its kind. */

#include "plateau-i18n.h"
#include "plateau-posing.h"

static PlateauExercise *
create (const PlateauRecipe *recipe)
{
  PlateauExercise *self = g_atomic_rc_box_new (PlateauExercise);

  *self = (PlateauExercise){ plateau_topic_get_kind (recipe->topic),
                             recipe->topic,
                             recipe->level,
                             .rules = recipe->rules,
                             .parts = g_ptr_array_new_with_free_func (
                                 (GDestroyNotify) plateau_part_free),
                             .answer = g_variant_dict_new (NULL),
                             .altered = -1,
                             .names = g_string_chunk_new (64) };
  return self;
}

PlateauExercise *
plateau_exercise_new (const PlateauRecipe *recipe)
{
  PlateauExercise *self = create (recipe);
  PlateauRandom random = { (guint64) recipe->topic << 40 | (guint64) recipe->level << 32 |
                           recipe->seed };

  self->code = plateau_recipe_to_code (recipe);
  plateau_exercise_kind_get_type (self->kind)->make (self, &random);
  self->facts = g_variant_ref_sink (g_variant_dict_end (self->answer));
  return self;
}

void
plateau_exercise_set_items (PlateauExercise *self, const GArray *items)
{
  GArray *copy = g_array_copy ((GArray *) items);
  g_autoptr (PlateauSchedule) schedule =
      plateau_schedule_new ((PlateauItem *) items->data, items->len, NULL, NULL);

  for (guint i = 0; i < copy->len; i++)
    {
      PlateauItem *item = &g_array_index (copy, PlateauItem, i);

      item->resource =
          item->resource != NULL ? g_string_chunk_insert_const (self->names, item->resource) : NULL;
    }
  g_clear_pointer (&self->items, g_array_unref);
  self->items = copy;
  if (self->result == NULL)
    self->result = plateau_analyze_placing (schedule, &self->rules, PLATEAU_PLACEMENT_LATE, NULL);
}

void
plateau_exercise_take_schedule (PlateauExercise *self, PlateauSchedule *schedule)
{
  g_autoptr (GArray) items = plateau_schedule_list_items (schedule);

  plateau_exercise_set_items (self, items);
  plateau_schedule_unref (schedule);
}

static gboolean
check_size (const PlateauSchedule *schedule, int n_items, GError **error)
{
  if (schedule->n_resources == 0)
    g_set_error_literal (
        error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
        _("There is nothing to practice yet. Write a schedule on the Analyze page first."));
  else if (schedule->n_operations > PLATEAU_MAX_PRACTICE_OPERATIONS ||
           n_items > PLATEAU_MAX_PRACTICE_ITEMS)
    g_set_error (
        error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
        /* Translators: both placeholders are numbers from 40 up */
        _("This schedule is too long to practice. The limit is %1$d operations, or %2$d with the locks."),
           PLATEAU_MAX_PRACTICE_OPERATIONS, PLATEAU_MAX_PRACTICE_ITEMS);
  else
    return TRUE;
  return FALSE;
}

PlateauExercise *
plateau_exercise_new_for_items (PlateauExerciseKind kind,
                                const PlateauItem *items,
                                int n_items,
                                const PlateauRules *rules,
                                guint32 seed,
                                GError **error)
{
  g_autoptr (PlateauSchedule) schedule = plateau_schedule_new (items, n_items, NULL, error);
  PlateauRecipe recipe = { plateau_exercise_kind_get_topic (kind, 0), PLATEAU_LEVEL_MEDIUM,
                           .rules = *rules };
  g_autoptr (GArray) written = g_array_new (FALSE, FALSE, sizeof (PlateauItem));
  g_autoptr (PlateauExercise) self = NULL;

  if (schedule == NULL || !check_size (schedule, n_items, error))
    return NULL;

  for (int i = 0; i < n_items; i++)
    if (items[i].kind != PLATEAU_VALIDATE)
      g_array_append_val (written, items[i]);
  self = create (&recipe);
  plateau_exercise_take_schedule (self, g_steal_pointer (&schedule));
  return plateau_exercise_kind_get_type (kind)->adopt (self, written, &(PlateauRandom){ seed },
                                                       error)
             ? g_steal_pointer (&self)
             : NULL;
}

PlateauExercise *
plateau_exercise_new_like (const PlateauExercise *original,
                           const PlateauRules *rules,
                           const GArray *items)
{
  const PlateauExerciseType *type = plateau_exercise_kind_get_type (original->kind);
  g_autoptr (PlateauExercise) self =
      create (&(PlateauRecipe){ original->topic, original->level, .rules = *rules });

  plateau_exercise_take_schedule (
      self, plateau_schedule_new ((PlateauItem *) items->data, items->len, NULL, NULL));
  if (type->vary != NULL ? !type->vary (self, original, items)
                         : !type->adopt (self, items, &(PlateauRandom){ 0 }, NULL))
    return NULL;
  if (self->terms == NULL)
    self->terms = g_strdup (original->terms);
  self->hides_items = original->hides_items;
  return g_steal_pointer (&self);
}
