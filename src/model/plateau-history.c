#include "plateau-history.h"

#define MAX_STEPS 500
#define MAX_BYTES (32 << 20)

static void
state_free (gpointer data)
{
  g_ref_string_release (((PlateauState *) data)->text);
  g_free (data);
}

void
plateau_history_record (PlateauHistory *self, const PlateauState *state)
{
  g_ref_string_acquire (state->text);
  g_queue_push_head (&self->past, g_memdup2 (state, sizeof *state));
  g_queue_clear_full (&self->future, state_free);
  self->past_bytes += g_ref_string_length (state->text);

  while (self->past.length > MAX_STEPS || self->past_bytes > MAX_BYTES)
    {
      PlateauState *oldest = g_queue_pop_tail (&self->past);

      self->past_bytes -= g_ref_string_length (oldest->text);
      state_free (oldest);
    }
}

static gboolean
travel (GQueue *from, GQueue *to, PlateauState *state)
{
  g_autofree PlateauState *neighbour = g_queue_pop_head (from);

  if (neighbour == NULL)
    return FALSE;
  g_queue_push_head (to, g_memdup2 (state, sizeof *state));
  *state = *neighbour;
  return TRUE;
}

gboolean
plateau_history_undo (PlateauHistory *self, PlateauState *state)
{
  if (!travel (&self->past, &self->future, state))
    return FALSE;
  self->past_bytes -= g_ref_string_length (state->text);
  return TRUE;
}

gboolean
plateau_history_redo (PlateauHistory *self, PlateauState *state)
{
  gsize length = g_ref_string_length (state->text);

  if (!travel (&self->future, &self->past, state))
    return FALSE;
  self->past_bytes += length;
  return TRUE;
}

void
plateau_history_clear (PlateauHistory *self)
{
  g_queue_clear_full (&self->past, state_free);
  g_queue_clear_full (&self->future, state_free);
  self->past_bytes = 0;
}
