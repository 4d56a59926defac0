#include "plateau-exam-file.h"

#include "plateau-i18n.h"
#include "plateau-write.h"

#include <glib/gstdio.h>

#define VERSION 1
#define HEADER "Plateau Exam"

void
plateau_exam_record_draw (PlateauExamRecord *self,
                          PlateauLevel level,
                          const PlateauRules *rules,
                          PlateauRandom *random)
{
  int n_kinds = plateau_exercise_kind_get_count ();

  /* Each kind is taken with the chance that leaves just enough of them. */
  for (int kind = 0, n = 0; n < PLATEAU_N_QUESTIONS; kind++)
    if (kind == 0 || plateau_random_below (random, n_kinds - kind) < PLATEAU_N_QUESTIONS - n)
      {
        PlateauTopic topic =
            plateau_exercise_kind_get_topic (kind, plateau_random_below (random, 6));
        PlateauRecipe recipe;

        if (!plateau_topic_applies (topic, rules) || level < plateau_topic_get_least_level (topic))
          topic = plateau_exercise_kind_get_topic (kind, 0);
        recipe = plateau_recipe_make (topic, level, plateau_random_next (random), rules);
        self->exercises[n++] = plateau_exercise_new (&recipe);
      }
}

void
plateau_exam_record_clear (PlateauExamRecord *self)
{
  for (int i = 0; i < PLATEAU_N_QUESTIONS; i++)
    {
      g_clear_pointer (&self->exercises[i], plateau_exercise_unref);
      g_clear_pointer (&self->responses[i], g_ptr_array_unref);
    }
  *self = (PlateauExamRecord){ 0 };
}

static gboolean
read_number (GKeyFile *file, const char *group, const char *key, int most, int *number)
{
  g_autoptr (GError) error = NULL;

  *number = g_key_file_get_integer (file, group, key, &error);
  return error == NULL && *number >= 0 && *number <= most;
}

static gboolean
read_question (PlateauExamRecord *self, GKeyFile *file, int index, GError **error)
{
  g_autofree char *group = g_strdup_printf ("%d", index + 1);
  g_autofree char *code = g_key_file_get_value (file, group, "code", NULL);
  const PlateauExercise *exercise;
  PlateauRecipe recipe;

  if (code == NULL || !plateau_recipe_parse (&recipe, code, error))
    return FALSE;
  exercise = self->exercises[index] = plateau_exercise_new (&recipe);
  self->responses[index] = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  for (guint i = 0; i < exercise->parts->len; i++)
    {
      g_autofree char *key = g_strdup_printf ("part%u", i + 1);
      g_autoptr (GError) unread = NULL;
      gsize length = 0;
      g_autofree int *values = g_key_file_get_integer_list (file, group, key, &length, &unread);

      g_ptr_array_add (self->responses[index],
                       plateau_response_new (values, unread == NULL ? length : 0));
      if (unread != NULL || !plateau_part_allows (exercise, plateau_exercise_get_part (exercise, i),
                                                  self->responses[index]->pdata[i]))
        return FALSE;
    }
  return read_number (file, group, "done", exercise->parts->len, &self->n_done[index]);
}

static gboolean
read_exam (PlateauExamRecord *self, GKeyFile *file, GError **error)
{
  for (int i = 0; i < PLATEAU_N_QUESTIONS; i++)
    if (!read_question (self, file, i, error))
      return FALSE;
  return read_number (file, HEADER, "current", PLATEAU_N_QUESTIONS - 1, &self->current) &&
         read_number (file, HEADER, "limit", G_MAXINT, &self->limit) &&
         read_number (file, HEADER, "elapsed", G_MAXINT / 2, &self->elapsed) &&
         read_number (file, HEADER, "handed-in", TRUE, &self->is_handed_in);
}

gboolean
plateau_exam_record_load (PlateauExamRecord *self, const char *path, GError **error)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autoptr (GError) cause = NULL;
  g_autofree char *aside = NULL;
  g_autofree char *name = NULL;
  int version = 0;

  if (!g_file_test (path, G_FILE_TEST_EXISTS))
    return TRUE;
  if (g_key_file_load_from_file (file, path, G_KEY_FILE_NONE, NULL) &&
      read_number (file, HEADER, "version", G_MAXINT, &version) && version == VERSION &&
      read_exam (self, file, &cause))
    return TRUE;

  plateau_exam_record_clear (self);
  if (version > VERSION || g_error_matches (cause, PLATEAU_ERROR, PLATEAU_ERROR_VERSION))
    g_set_error_literal (
        error, PLATEAU_ERROR, PLATEAU_ERROR_VERSION,
        _("The stored mock exam comes from a newer version of Plateau. It is left as it is, and a new one is not saved."));
  else if ((aside = plateau_set_file_aside (path, error)) != NULL)
    {
      name = g_filename_display_name (aside);
      /* Translators: %s is the path of a file */
      g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                   _("The stored mock exam could not be read. Its file is kept as “%s”."), name);
    }
  return FALSE;
}

gboolean
plateau_exam_record_save (const PlateauExamRecord *self, const char *path, GError **error)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *text = NULL;
  gsize length;

  if (self->exercises[0] == NULL)
    {
      g_remove (path);
      return TRUE;
    }

  g_key_file_set_integer (file, HEADER, "version", VERSION);
  g_key_file_set_integer (file, HEADER, "current", self->current);
  g_key_file_set_integer (file, HEADER, "limit", self->limit);
  g_key_file_set_integer (file, HEADER, "elapsed", self->elapsed);
  g_key_file_set_integer (file, HEADER, "handed-in", self->is_handed_in);
  for (int i = 0; i < PLATEAU_N_QUESTIONS; i++)
    {
      g_autofree char *group = g_strdup_printf ("%d", i + 1);

      g_key_file_set_value (file, group, "code", self->exercises[i]->code);
      g_key_file_set_integer (file, group, "done", self->n_done[i]);
      for (guint k = 0; k < self->responses[i]->len; k++)
        {
          g_autofree char *key = g_strdup_printf ("part%u", k + 1);
          const GArray *response = self->responses[i]->pdata[k];

          g_key_file_set_integer_list (file, group, key,
                                       response->len > 0 ? (int *) response->data : &(int){ 0 },
                                       response->len);
        }
    }

  /* If the folder cannot be made, saving says why. */
  g_mkdir_with_parents (folder, 0700);
  text = g_key_file_to_data (file, &length, NULL);
  return plateau_write_file (path, text, length, error);
}
