#include "plateau-sheet.h"

#include "plateau-exercise-handout.h"
#include "plateau-i18n.h"

#define MAX_REDRAWS 50
#define N_FIRST_KINDS 4

/* A sheet's number has to give what it gave. So below the exam level a mixture has only the kinds
 * of the first release, and placing locks has only its first topic. */
static PlateauTopic
get_topic (const PlateauSheet *self, int index)
{
  int n = self->level == PLATEAU_LEVEL_EXAM ? plateau_exercise_kind_get_count () : N_FIRST_KINDS;
  PlateauExerciseKind kind = self->kind == PLATEAU_ANY_EXERCISE ? index % n : self->kind;

  return plateau_exercise_kind_get_topic (kind, kind == 0                            ? 0
                                                : self->kind == PLATEAU_ANY_EXERCISE ? index / n
                                                                                     : index);
}

static gboolean
same_schedule (gconstpointer a, gconstpointer b)
{
  return plateau_schedule_equal (((const PlateauExercise *) a)->result->schedule,
                                 ((const PlateauExercise *) b)->result->schedule);
}

GPtrArray *
plateau_sheet_list_exercises (const PlateauSheet *self)
{
  GPtrArray *exercises = g_ptr_array_new_with_free_func ((GDestroyNotify) plateau_exercise_unref);
  PlateauRandom random = { self->number };
  int redraws = 0;

  while ((int) exercises->len < self->count)
    {
      PlateauTopic topic = get_topic (self, exercises->len);
      PlateauRecipe recipe =
          plateau_recipe_make (topic, self->level, plateau_random_next (&random), &self->rules);
      g_autoptr (PlateauExercise) exercise = plateau_exercise_new (&recipe);

      if (g_ptr_array_find_with_equal_func (exercises, exercise, same_schedule, NULL) &&
          redraws++ < MAX_REDRAWS)
        continue;
      g_ptr_array_add (exercises, g_steal_pointer (&exercise));
      redraws = 0;
    }
  return exercises;
}

static void
add_heading (PlateauHandout *handout, const PlateauExercise *exercise, int number, gboolean code)
{
  const char *kind = plateau_exercise_kind_get_label (exercise->kind);
  g_autofree char *text =
      code ?
           /* Translators: heads an exercise: its number, its kind, and a code such as 10G0-00BR */
      g_strdup_printf (_("%1$d. %2$s (code %3$s)"), number, kind, exercise->code)
           : g_strdup_printf ("%d. %s", number, kind);

  plateau_handout_add_heading (handout, text);
}

static void
add_part (PlateauHandout *handout, const PlateauSheet *sheet, GPtrArray *exercises, gboolean key)
{
  g_autofree char *title =
      g_strdup_printf (key ? _("Answer Key to Sheet %u") : _("Exercise Sheet %u"), sheet->number);

  plateau_handout_add_title (handout, title);
  if (key)
    plateau_handout_add_text (
        handout,
        _("Each table shows one placement, and one pair of culprits. Others may be just as right."));
  for (guint i = 0; i < exercises->len; i++)
    {
      add_heading (handout, exercises->pdata[i], i + 1, key || sheet->codes);
      if (key)
        plateau_handout_add_answer (handout, exercises->pdata[i]);
      else
        plateau_handout_add_exercise (handout, exercises->pdata[i]);
    }
}

GBytes *
plateau_sheet_export (const PlateauSheet *self, PlateauProgress *progress, GError **error)
{
  g_autofree char *title = g_strdup_printf (_("Exercise Sheet %u"), self->number);
  g_autoptr (GPtrArray) exercises = plateau_sheet_list_exercises (self);
  g_autoptr (PlateauHandout) handout = plateau_handout_new (title);
  PlateauExportOptions options = PLATEAU_EXPORT_OPTIONS_INIT;

  if (self->parts != PLATEAU_SHEET_KEY)
    add_part (handout, self, exercises, FALSE);
  if (self->parts == PLATEAU_SHEET_BOTH)
    plateau_handout_add_page_break (handout);
  if (self->parts != PLATEAU_SHEET_EXERCISES)
    add_part (handout, self, exercises, TRUE);

  options.format = self->format;
  options.paper = self->paper;
  options.paged = options.standalone = TRUE;
  return plateau_export_handout (handout, &options, progress, NULL, error);
}
