#include "plateau-sheet.h"

#include "export/plateau-handout.h"
#include "plateau-i18n.h"
#include "practice/plateau-own-exercise.h"
#include "rewrite/plateau-rewrite.h"

#define MAX_REDRAWS 50
#define N_FIRST_KINDS 4

PlateauSheet *
plateau_sheet_copy (const PlateauSheet *self)
{
  PlateauSheet *copy = g_memdup2 (self, sizeof *self);

  copy->title = g_strdup (self->title);
  if (self->reading != NULL)
    copy->reading = plateau_reading_ref (self->reading);
  return copy;
}

void
plateau_sheet_free (PlateauSheet *self)
{
  if (self->reading != NULL)
    plateau_reading_unref ((PlateauReading *) self->reading);
  g_free ((char *) self->title);
  g_free (self);
}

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

static GPtrArray *
generate (const PlateauSheet *self, PlateauProgress *progress)
{
  GPtrArray *exercises = g_ptr_array_new_with_free_func ((GDestroyNotify) plateau_exercise_unref);
  PlateauRandom random = { self->number };
  int redraws = 0;

  while ((int) exercises->len < self->count && !plateau_progress_is_cancelled (progress))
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
free_task (gpointer data)
{
  PlateauSheetTask *task = data;

  g_free (task->label);
  g_ptr_array_unref (task->variants);
  g_free (task);
}

/* Takes @label. */
static gboolean
add_task (const PlateauSheet *self,
          GPtrArray *tasks,
          const PlateauExercise *exercise,
          char *label,
          GError **error)
{
  PlateauSheetTask task = {
    tasks->len + 1, label, self->n_points > 0 ? self->points[tasks->len % self->n_points] : 0,
    plateau_exercise_list_variants (exercise, self->n_groups,
                                    (guint64) self->number << 8 | tasks->len, error)
  };

  if (task.variants != NULL)
    g_ptr_array_add (tasks, g_memdup2 (&task, sizeof task));
  else
    g_free (label);
  return task.variants != NULL;
}

const char *
plateau_sheet_tell_parting (const PlateauSheet *self)
{
  g_autoptr (PlateauReading) apart =
      self->reading != NULL ? plateau_read_apart (self->reading) : NULL;

  return apart != NULL ? plateau_tell_parting () : NULL;
}

/* Returns: (transfer full) (nullable): the schedules, unless it stays in doubt where they part */
static PlateauReading *
read_own (const PlateauReading *written, PlateauMessage *place, GError **error)
{
  PlateauReading *apart = plateau_read_apart (written);

  for (int i = 0; apart == NULL && i < written->n_notes; i++)
    if (written->notes[i].remedy == PLATEAU_REMEDY_PART)
      {
        g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_AMBIGUOUS, written->notes[i].text);
        if (place != NULL)
          *place = written->notes[i];
        return NULL;
      }
  return apart != NULL ? apart : plateau_reading_ref (written);
}

/* A label that only counts, as in a list, would stand beside the task's own number. Those that
 * parted the text are not the user's. */
static char *
dup_label (const PlateauSheet *self, const PlateauReading *reading, int index)
{
  const PlateauEntry *entry = &reading->entries[index];

  for (int i = 0; entry->label != NULL && i < self->reading->n_entries; i++)
    if (g_strcmp0 (self->reading->entries[i].label, entry->label) == 0 &&
        g_unichar_isupper (g_utf8_get_char (entry->label)))
      return plateau_reading_name_entry (reading, index);
  return g_strdup (entry->title);
}

static void
locate (const PlateauReading *reading, int index, PlateauMessage *place)
{
  place->line = place->column = 1;
  for (const char *p = reading->text; p < reading->text + reading->entries[index].extent.start;
       p = g_utf8_next_char (p))
    {
      place->line += *p == '\n';
      place->column = *p == '\n' ? 1 : place->column + 1;
    }
}

static gboolean
add_own_task (const PlateauSheet *self,
              GPtrArray *tasks,
              const PlateauReading *reading,
              int index,
              GError **error)
{
  const PlateauEntry *entry = &reading->entries[index];
  PlateauRules rules = plateau_entry_get_rules (entry, &self->rules);
  g_autoptr (PlateauExercise) exercise = NULL;

  plateau_rules_merge (&rules, &self->rules, self->forced);
  exercise = plateau_exercise_new_for_entry (
      self->n_asked > 0 ? self->asked[index % self->n_asked] : 0, entry, &rules,
      self->number * PLATEAU_MAX_SHEET_EXERCISES + index, error);
  return exercise != NULL &&
         add_task (self, tasks, exercise, dup_label (self, reading, index), error);
}

static gboolean
check_size (const PlateauSheet *self, int n_own, GError **error)
{
  if (n_own + self->count == 0)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                         _("The sheet has no exercises yet."));
  else if (n_own > PLATEAU_MAX_SHEET_EXERCISES)
    /* Translators: %d is 40 */
    g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
                 _("A sheet takes up to %d of your schedules."), PLATEAU_MAX_SHEET_EXERCISES);
  else
    return TRUE;
  return FALSE;
}

GPtrArray *
plateau_sheet_list_tasks (const PlateauSheet *self,
                          PlateauProgress *progress,
                          PlateauMessage *place,
                          GError **error)
{
  g_autoptr (GPtrArray) tasks = g_ptr_array_new_with_free_func (free_task);
  g_autoptr (GPtrArray) generated = generate (self, progress);
  g_autoptr (PlateauReading) reading =
      self->reading != NULL ? read_own (self->reading, place, error) : NULL;
  int n_own = reading != NULL ? reading->n_entries : 0;

  if ((self->reading != NULL && reading == NULL) || !check_size (self, n_own, error))
    return NULL;

  for (int i = 0; i < n_own + self->count; i++)
    if (!plateau_export_go_on (progress, error))
      return NULL;
    else if (i < n_own ? !add_own_task (self, tasks, reading, i, error)
                       : !add_task (self, tasks, generated->pdata[i - n_own], NULL, error))
      {
        /* Translators: a message about this exercise follows */
        g_prefix_error (error, _("Exercise %d: "), i + 1);
        if (place != NULL && i < n_own)
          locate (reading, i, place);
        return NULL;
      }
  return g_steal_pointer (&tasks);
}

char *
plateau_sheet_dup_title (const PlateauSheet *self, gboolean key)
{
  const char *title = self->title != NULL && *self->title != '\0' ? self->title : NULL;

  if (title == NULL && self->reading != NULL)
    title = plateau_reading_get_title (self->reading, NULL);
  if (title != NULL)
    /* Translators: %s is the title of a sheet */
    return key ? g_strdup_printf (_("%s: Answer Key"), title) : g_strdup (title);
  if (self->count > 0 && (key || self->codes))
    return g_strdup_printf (key ? _("Answer Key to Sheet %u")
                                : _("Exercise Sheet %u"), self->number);
  return g_strdup (key ? _("Answer Key") : _("Exercise Sheet"));
}

char *
plateau_sheet_name_group (int group)
{
  /* Translators: the students who get one variant of an exam; %c is a letter */
  return g_strdup_printf (_("Group %c"), 'A' + group);
}

char *
plateau_sheet_task_dup_name (const PlateauSheetTask *self, int group, gboolean code)
{
  const PlateauExercise *original = self->variants->pdata[0];
  const char *kind = plateau_exercise_kind_get_label (original->kind);

  if (self->label != NULL)
    return g_strdup_printf ("%d. %s: %s", self->number, self->label, kind);
  if (!code || original->code == NULL)
    return g_strdup_printf ("%d. %s", self->number, kind);
  return g_strdup_printf (
      group == 0
      /* Translators: heads an exercise: its number, its kind, and a code such as 10G0-00BR */
      ? _("%1$d. %2$s (code %3$s)")
      /* Translators: the same for an exercise that has other names than that of the code */
      : _("%1$d. %2$s (a variant of code %3$s)"), self->number, kind, original->code);
}
