#include "plateau-exercise-handout.h"

#include "plateau-i18n.h"
#include "plateau-part-figure.h"
#include "practice/plateau-marking.h"

static PlateauFigure *
draw (gconstpointer work, double width)
{
  return plateau_part_figure_new (work, width);
}

static void
free_work (gpointer work)
{
  plateau_exercise_unref ((PlateauExercise *) ((PlateauWork *) work)->exercise);
  g_free (work);
}

static void
add_form (PlateauHandout *self,
          const PlateauExercise *exercise,
          const PlateauPart *part,
          gboolean solved)
{
  PlateauWork work = { plateau_exercise_ref (exercise),
                       part,
                       solved ? part->solution : part->start,
                       NULL,
                       -1,
                       solved,
                       part != plateau_exercise_get_part (exercise, 0) && part->tree == NULL };

  plateau_handout_add_drawing (self, draw, g_memdup2 (&work, sizeof work), free_work);
}

static void
add_lead (PlateauHandout *self, const char *text)
{
  if (text == NULL || *text == '\0')
    return;
  plateau_handout_add_text (self, text);
  plateau_handout_keep_with_next (self);
}

static void
add_items (PlateauHandout *self, const PlateauExercise *exercise)
{
  if (!exercise->hides_items)
    plateau_handout_add_schedule (self, exercise->result->schedule);
}

static void
add_picks (PlateauHandout *self, const PlateauPart *part, const PlateauFeedback *solution)
{
  PlateauGrid *grid =
      plateau_grid_new_from_items ((PlateauItem *) part->items->data, part->items->len);

  if (solution != NULL)
    plateau_grid_get_mark (grid, solution->index)->circled = TRUE;
  if (solution != NULL && solution->other >= 0)
    plateau_grid_get_mark (grid, solution->other)->circled = TRUE;
  plateau_handout_add_grid (self, grid, TRUE);
}

void
plateau_handout_add_exercise (PlateauHandout *self, const PlateauExercise *exercise)
{
  const PlateauSchedule *schedule = exercise->result->schedule;

  add_lead (self, exercise->terms);
  add_items (self, exercise);
  for (guint i = 0; i < exercise->parts->len; i++)
    {
      const PlateauPart *part = plateau_exercise_get_part (exercise, i);

      if (part->is_sequel)
        continue;
      add_lead (self, part->question);
      add_lead (self, part->given);
      if (part->form == PLATEAU_FORM_LOCKS || (part->form == PLATEAU_FORM_YES_NO && i == 0))
        plateau_handout_add_grid (
            self, plateau_grid_new_blank (schedule, schedule->n_operations > 5 ? 1 : 2), FALSE);
      else if (part->form == PLATEAU_FORM_PICK)
        add_picks (self, part, NULL);
      else if (part->form != PLATEAU_FORM_YES_NO && !part->shows_graph)
        add_form (self, exercise, part, FALSE);
      if (part->on_paper != NULL)
        plateau_handout_add_text (self, part->on_paper);
      plateau_handout_add_space (self, part->on_paper != NULL || part->shows_graph ||
                                               part->form == PLATEAU_FORM_ARRANGE
                                           ? 14
                                           : 3);
    }
}

/* The reasons that a form does not show itself. */
static void
add_reasons (PlateauHandout *self, const PlateauPart *part)
{
  for (guint i = 0; i < part->blanks->len; i++)
    if (plateau_part_get_blank (part, i)->difficulty > 0 &&
        plateau_part_get_blank (part, i)->note == NULL)
      plateau_handout_add_text (self, plateau_part_get_blank (part, i)->why);
}

void
plateau_handout_add_answer (PlateauHandout *self, const PlateauExercise *exercise)
{
  add_items (self, exercise);
  for (guint i = 0; i < exercise->parts->len; i++)
    {
      const PlateauPart *part = plateau_exercise_get_part (exercise, i);
      g_autoptr (PlateauFeedback) solution = plateau_get_solution (exercise, part);

      if (part->form == PLATEAU_FORM_YES_NO ||
          (part->form == PLATEAU_FORM_LOCKS && part->solution->len == 0))
        {
          plateau_handout_add_verdict (
              self, part->solution->len > 0 && plateau_response_get (part->solution, 0),
              solution->text);
          continue;
        }
      if (part->form == PLATEAU_FORM_PICK || part->form == PLATEAU_FORM_LOCKS)
        add_lead (self, solution->text);
      else if (!part->is_sequel || part->tree != NULL)
        add_lead (self, part->question);

      if (part->form == PLATEAU_FORM_LOCKS || part->ends_in_table ||
          (part->form == PLATEAU_FORM_PICK && part->is_sequel))
        plateau_handout_add_grid (self, plateau_grid_new (exercise->result, PLATEAU_GRID_ALL),
                                  TRUE);
      else if (part->form == PLATEAU_FORM_PICK)
        add_picks (self, part, solution);
      else if (part->form != PLATEAU_FORM_ORDER && part->form != PLATEAU_FORM_CYCLE &&
               !part->shows_graph)
        add_form (self, exercise, part, TRUE);

      add_reasons (self, part);
      if (part->form == PLATEAU_FORM_ORDER || part->form == PLATEAU_FORM_CYCLE || part->shows_graph)
        plateau_handout_add_text (self, solution->text);
    }
}
