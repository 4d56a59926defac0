#include "plateau-exercise.h"

PlateauExercise *
plateau_exercise_ref (const PlateauExercise *self)
{
  return g_atomic_rc_box_acquire ((PlateauExercise *) self);
}

static void
clear_exercise (gpointer data)
{
  PlateauExercise *self = data;

  g_free (self->code);
  g_free (self->terms);
  g_array_unref (self->items);
  g_ptr_array_unref (self->parts);
  g_variant_dict_unref (self->answer);
  g_clear_pointer (&self->facts, g_variant_unref);
  g_clear_pointer (&self->trace, plateau_trace_unref);
  g_clear_pointer (&self->check, plateau_check_free);
  g_string_chunk_free (self->names);
  plateau_result_unref (self->result);
}

void
plateau_exercise_unref (PlateauExercise *self)
{
  g_atomic_rc_box_release_full (self, clear_exercise);
}

char *
plateau_exercise_to_string (const PlateauExercise *self)
{
  return plateau_items_to_string ((PlateauItem *) self->items->data, self->items->len);
}

char *
plateau_exercise_dup_question (const PlateauExercise *self)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < self->parts->len; i++)
    {
      const PlateauPart *part = plateau_exercise_get_part (self, i);
      const char *sentences[] = { part->question, part->given, part->on_paper };

      for (gsize k = 0; k < G_N_ELEMENTS (sentences) && !part->is_sequel; k++)
        if (sentences[k] != NULL)
          g_string_append_printf (text, "%s%s", text->len > 0 ? " " : "", sentences[k]);
    }
  return g_string_free (text, FALSE);
}
