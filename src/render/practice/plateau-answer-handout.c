#include "plateau-answer-handout.h"

#include "locking/plateau-describe.h"
#include "plateau-exercise-handout.h"
#include "plateau-i18n.h"
#include "practice/plateau-marking.h"

/* Every option that is right. */
static void
append_options (GString *text, const PlateauBlank *blank)
{
  for (guint i = 0, n = 0; i < blank->options->len; i++)
    if (blank->accepted & 1u << i)
      g_string_append_printf (text, "%s%s", n++ > 0 ? " / " : "",
                              (char *) blank->options->pdata[i]);
}

/* A row for each, with a reason where the answer is not plain. That of a class names it. A node
 * that needs no lock has no row. */
static void
add_blanks (PlateauHandout *self, const PlateauPart *part)
{
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);
  gboolean has_labels = plateau_part_get_blank (part, 0)->note == NULL;

  if (has_labels)
    g_ptr_array_add (cells, g_strdup (""));
  g_ptr_array_add (cells, g_markup_escape_text (_("Answer"), -1));
  g_ptr_array_add (cells, g_markup_escape_text (_("Reason"), -1));
  for (guint i = 0; i < part->blanks->len; i++)
    {
      const PlateauBlank *blank = plateau_part_get_blank (part, i);
      g_autoptr (GString) answer = g_string_new (NULL);
      g_autoptr (GString) why =
          g_string_new (blank->difficulty > 0 || !has_labels ? blank->why : NULL);

      if (plateau_response_get (part->solution, i) == plateau_response_get (part->start, i))
        continue;
      append_options (answer, blank);
      if (i + 1 < part->blanks->len && blank[1].continues)
        {
          g_string_append_printf (answer, ", %s\u00a0=\u00a0", blank[1].label);
          append_options (answer, &blank[1]);
          if (blank[1].difficulty > 0)
            plateau_add_sentence (why, g_strdup (blank[1].why));
          i++;
        }
      if (has_labels)
        g_ptr_array_add (cells, blank->time > 0 ? g_markup_printf_escaped (
                                                      "%d.\u00a0%s", blank->time, blank->label)
                                                : g_markup_escape_text (blank->label, -1));
      g_ptr_array_add (cells, g_markup_printf_escaped ("<b>%s</b>", answer->str));
      g_ptr_array_add (cells, g_markup_escape_text (why->str, -1));
    }
  plateau_handout_add_table (self, 2 + has_labels, cells);
}

static void
add_lone_blank (PlateauHandout *self, const PlateauBlank *blank)
{
  g_autoptr (GString) answer = g_string_new (NULL);
  g_autofree char *markup = NULL;

  append_options (answer, blank);
  markup = g_markup_printf_escaped ("<b>%s: %s.</b> %s", blank->label, answer->str, blank->why);
  plateau_handout_add_markup (self, markup);
}

/* Takes @grid. Its bands stay on one page, and the page may end after them. */
static void
add_whole_grid (PlateauHandout *self, PlateauGrid *grid)
{
  plateau_handout_add_grid (self, grid, TRUE);
  plateau_handout_keep_with_next (self);
  plateau_handout_add_space (self, 0);
}

static void
add_mistake (PlateauHandout *self, const PlateauPart *part, const PlateauFeedback *solution)
{
  PlateauGrid *grid =
      plateau_grid_new_from_items ((PlateauItem *) part->items->data, part->items->len);

  plateau_grid_get_mark (grid, solution->index)->circled = TRUE;
  if (solution->other >= 0)
    plateau_grid_get_mark (grid, solution->other)->circled = TRUE;
  add_whole_grid (self, grid);
}

static void
add_part (PlateauHandout *self, const PlateauExercise *exercise, const PlateauPart *part)
{
  g_autoptr (PlateauFeedback) solution = plateau_get_solution (exercise, part);
  g_autoptr (GArray) arranged = NULL;

  if (part->form == PLATEAU_FORM_YES_NO ||
      (part->form == PLATEAU_FORM_LOCKS && part->solution->len == 0))
    plateau_handout_add_verdict (
        self, part->solution->len > 0 && plateau_response_get (part->solution, 0), solution->text);
  else if (part->form == PLATEAU_FORM_LOCKS || part->form == PLATEAU_FORM_PICK ||
           part->ends_in_table)
    {
      plateau_handout_add_lead (self, solution->text);
      if (part->form == PLATEAU_FORM_PICK && !part->is_sequel)
        add_mistake (self, part, solution);
      else
        add_whole_grid (self, plateau_grid_new (exercise->result, PLATEAU_GRID_ALL));
    }
  else if (part->form == PLATEAU_FORM_ORDER || part->form == PLATEAU_FORM_CYCLE)
    plateau_handout_add_text (self, part->explanation);
  else if (part->form == PLATEAU_FORM_ARRANGE)
    {
      arranged = plateau_part_arrange (part, part->solution);
      plateau_handout_add_lead (self, part->question);
      plateau_handout_add_items (self, (PlateauItem *) arranged->data, arranged->len);
      plateau_handout_add_text (self, solution->text);
    }
  else if (part->blanks->len == 1 && part != plateau_exercise_get_part (exercise, 0))
    add_lone_blank (self, plateau_part_get_blank (part, 0));
  else
    {
      plateau_handout_add_lead (self, part->question);
      if (part->form == PLATEAU_FORM_ARCS)
        plateau_handout_add_arcs (self, exercise, part, TRUE);
      else
        add_blanks (self, part);
      if (part->tree != NULL)
        plateau_handout_add_text (self, solution->text);
    }
}

void
plateau_handout_add_answer (PlateauHandout *self, const PlateauExercise *exercise)
{
  for (guint i = 0; i < exercise->parts->len; i++)
    if (plateau_exercise_asks_on_paper (exercise, i))
      add_part (self, exercise, plateau_exercise_get_part (exercise, i));
}
