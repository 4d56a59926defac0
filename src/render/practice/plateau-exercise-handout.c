#include "plateau-exercise-handout.h"

#include "plateau-i18n.h"
#include "plateau-part-figure.h"
#include "plateau-tick-figure.h"
#include "runs/plateau-ledger-figure.h"

#define LINE_PITCH 40 /* pixels, of which paper has about 5 to the millimetre */

static void
free_work (gpointer work)
{
  plateau_exercise_unref ((PlateauExercise *) ((PlateauWork *) work)->exercise);
  g_free (work);
}

static void
add_work (PlateauHandout *self, PlateauDrawFunc draw, PlateauWork work)
{
  work.exercise = plateau_exercise_ref (work.exercise);
  plateau_handout_add_drawing (self, draw, g_memdup2 (&work, sizeof work), free_work);
}

void
plateau_handout_add_lead (PlateauHandout *self, const char *text)
{
  if (text == NULL || *text == '\0')
    return;
  plateau_handout_add_text (self, text);
  plateau_handout_keep_with_next (self);
}

static PlateauFigure *
draw_subject (gconstpointer data, double width)
{
  const PlateauPart *part = ((const PlateauWork *) data)->part;

  return part->tree != NULL ? plateau_ledger_figure_new (
                                  part->tree, MIN (width, plateau_ledger_measure (part->tree, 0)))
                            : plateau_transaction_lanes_new (part->items, width);
}

/* A line for each, by rising number. */
static void
add_transactions (PlateauHandout *self, const PlateauExercise *exercise)
{
  const PlateauSchedule *schedule = exercise->result->schedule;

  for (int i = 0; i < schedule->n_transactions; i++)
    {
      g_autoptr (GArray) items = g_array_new (FALSE, FALSE, sizeof (PlateauItem));

      for (int time = 1; time <= schedule->n_operations; time++)
        if (schedule->operations[time - 1].transaction == i)
          g_array_append_vals (items, (PlateauItem[]){ plateau_schedule_get_item (schedule, time) },
                               1);
      plateau_handout_add_items (self, (PlateauItem *) items->data, items->len);
    }
}

void
plateau_handout_add_subject (PlateauHandout *self, const PlateauExercise *exercise)
{
  const PlateauPart *first = plateau_exercise_get_part (exercise, 0);

  if (first->form == PLATEAU_FORM_ARRANGE && !first->moves_ends_only)
    add_transactions (self, exercise);
  else if (first->tree != NULL)
    add_work (self, draw_subject, (PlateauWork){ exercise, first });
  else
    plateau_handout_add_items (self, (PlateauItem *) exercise->items->data, exercise->items->len);
  plateau_handout_keep_with_next (self);
}

gboolean
plateau_handout_add_lanes (PlateauHandout *self, const PlateauExercise *exercise)
{
  const PlateauPart *first = plateau_exercise_get_part (exercise, 0);

  if (!first->shows_lanes)
    return FALSE;
  add_work (self, draw_subject, (PlateauWork){ exercise, first });
  plateau_handout_keep_with_next (self);
  return TRUE;
}

static PlateauFigure *
draw_form (gconstpointer data, double width)
{
  const PlateauWork *work = data;

  return work->part->form == PLATEAU_FORM_BLANKS ? plateau_tick_figure_new (work->part, width)
                                                 : plateau_part_figure_new (work, width);
}

void
plateau_handout_add_arcs (PlateauHandout *self,
                          const PlateauExercise *exercise,
                          const PlateauPart *part,
                          gboolean solved)
{
  add_work (self, draw_form,
            (PlateauWork){ exercise, part, solved ? part->solution : part->start, .picked = -1,
                           .is_settled = solved, .is_bare = TRUE });
}

static PlateauFigure *
draw_lines (gconstpointer n_lines, double width)
{
  PlateauFigure *figure = plateau_figure_new ();

  figure->width = width;
  figure->height = GPOINTER_TO_INT (n_lines) * LINE_PITCH;
  for (int i = 1; i <= GPOINTER_TO_INT (n_lines); i++)
    plateau_figure_add_line (figure, (PlateauPen){ .stroke = PLATEAU_INK_RULE, .width = 0.4 }, 0,
                             i * LINE_PITCH - 4, width, i * LINE_PITCH - 4);
  return figure;
}

static void
add_lines (PlateauHandout *self, int n_lines)
{
  if (n_lines == 0)
    return;
  plateau_handout_keep_with_next (self);
  plateau_handout_add_drawing (self, draw_lines, GINT_TO_POINTER (n_lines), NULL);
}

static void
add_question (PlateauHandout *self, const PlateauPart *part)
{
  const char *sentences[] = {
    part->given,
    part->question,
    part->form == PLATEAU_FORM_PICK
    ? _("Circle it, and say which rule it breaks.") : NULL,
         part->form != PLATEAU_FORM_BLANKS ? part->on_paper : NULL,
    };
  g_autoptr (GString) text = g_string_new (NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (sentences); i++)
    if (sentences[i] != NULL)
      g_string_append_printf (text, "%s%s", text->len > 0 ? " " : "", sentences[i]);
  plateau_handout_add_text (self, text->str);
}

void
plateau_handout_add_questions (PlateauHandout *self, const PlateauExercise *exercise, int n_lines)
{
  const PlateauSchedule *schedule = exercise->result->schedule;

  for (guint i = 0; i < exercise->parts->len; i++)
    {
      const PlateauPart *part = plateau_exercise_get_part (exercise, i);
      gboolean has_table =
          part->form == PLATEAU_FORM_LOCKS || (part->form == PLATEAU_FORM_YES_NO && i == 0);
      gboolean has_form = part->form == PLATEAU_FORM_BLANKS || part->form == PLATEAU_FORM_ARCS;

      if (part->is_sequel)
        continue;
      if (i > 0)
        plateau_handout_keep_with_next (self);
      add_question (self, part);
      if (has_table || has_form)
        plateau_handout_keep_with_next (self);
      if (has_table)
        plateau_handout_add_grid (
            self,
            plateau_grid_new_blank (schedule, part->form != PLATEAU_FORM_LOCKS ? 1
                                              : schedule->n_operations > 5     ? 2
                                                                               : 3),
            FALSE);
      else if (part->form == PLATEAU_FORM_ARCS)
        plateau_handout_add_arcs (self, exercise, part, FALSE);
      else if (has_form)
        add_work (self, draw_form, (PlateauWork){ exercise, part });

      if (has_form && part->on_paper != NULL)
        {
          plateau_handout_keep_with_next (self);
          plateau_handout_add_text (self, part->on_paper);
        }
      if (!has_form || part->on_paper != NULL)
        add_lines (self, n_lines);
    }
}
