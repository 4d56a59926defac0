#include "plateau-marking.h"

#include "plateau-citation.h"
#include "plateau-i18n.h"

/* The functions of the forms return NULL for a right response. */

static PlateauFeedback *
wrong (char *text, int index)
{
  return plateau_feedback_point_at (plateau_feedback_new (PLATEAU_FEEDBACK_WRONG, text), index, -1);
}

PlateauFeedback *
plateau_tell_problem (const PlateauProblem *problem, const GArray *items)
{
  PlateauFeedback *feedback =
      wrong (plateau_problem_explain (problem, (PlateauItem *) items->data), problem->index);

  feedback->other = problem->other;
  return plateau_feedback_retitle (feedback, plateau_problem_kind_get_label (problem->kind));
}

static PlateauFeedback *
mark_blanks (const PlateauPart *part, const GArray *response)
{
  PlateauFeedback *gap;

  for (guint i = 0; i < response->len; i++)
    if (plateau_response_get (response, i) >= 0 &&
        !(plateau_part_get_blank (part, i)->accepted & 1u << plateau_response_get (response, i)))
      return wrong (g_strdup (plateau_part_get_blank (part, i)->why), i);
  gap = plateau_find_gap (part, response);
  return gap != NULL && !plateau_response_equal (response, part->start)
      ? plateau_feedback_retitle (gap, _("Right so far")) : gap;
}

static PlateauFeedback *
mark_arcs (const PlateauExercise *exercise, const PlateauPart *part, const GArray *response)
{
  for (guint i = 0; i < response->len; i++)
    {
      int arc = plateau_response_get (response, i);

      if (plateau_part_find_demand (part, arc / PLATEAU_ARC_BASE, arc % PLATEAU_ARC_BASE) == NULL)
        return wrong (part->deny (exercise, arc / PLATEAU_ARC_BASE, arc % PLATEAU_ARC_BASE), arc);
    }
  for (guint i = 0; i < part->demands->len; i++)
    {
      const PlateauDemand *demand = plateau_part_get_demand (part, i);

      if (plateau_response_find (response, PLATEAU_ARC (demand->from, demand->to)) < 0)
        /* Translators: %s is a sentence */
        return wrong (g_strdup_printf (_("An arc is missing. %s"), demand->why), -1);
    }
  return NULL;
}

static PlateauFeedback *
mark_order (const PlateauPart *part, const GArray *response)
{
  g_autoptr (GArray) order = plateau_response_new (NULL, 0);

  for (guint i = 0; i < response->len; i++)
    {
      int next = plateau_response_get (response, i);
      const PlateauDemand *obstacle = plateau_part_find_obstacle (part, order, next);

      if (obstacle != NULL)
        return wrong (g_strdup (obstacle->why), next);
      g_array_append_val (order, next);
    }
  return NULL;
}

static PlateauFeedback *
mark_cycle (const PlateauExercise *exercise, const PlateauPart *part, const GArray *response)
{
  for (guint i = 0; i < response->len; i++)
    {
      int from = plateau_response_get (response, i);
      int to = plateau_response_get (response, (i + 1) % response->len);

      if (plateau_part_find_demand (part, from, to) == NULL)
        return wrong (part->deny (exercise, from, to), from);
    }
  return NULL;
}

static PlateauFeedback *
mark_arrangement (const PlateauExercise *exercise, const PlateauPart *part, const GArray *response)
{
  g_autoptr (GArray) items = plateau_part_arrange (part, response);
  g_autoptr (PlateauSchedule) schedule =
      plateau_schedule_new ((PlateauItem *) items->data, items->len, NULL, NULL);

  for (int inside = TRUE; inside >= FALSE; inside--)
    for (guint i = 0; i < part->classes[inside]->len; i++)
      {
        const PlateauClass *class = part->classes[inside]->pdata[i];
        g_autoptr (PlateauEvidence) evidence = NULL;
        g_autofree char *reason = NULL;

        if (plateau_class_decide (class, schedule, &exercise->rules, NULL) ==
            plateau_answer_from_boolean (inside))
          continue;
        evidence = plateau_class_explain (class, schedule, &exercise->rules, NULL);
        reason = plateau_evidence_cite (evidence);
        /* Translators: %1$s is a class, such as “Recoverable”, and %2$s a sentence */
        return wrong (g_strdup_printf (inside      ? _("It is not in “%1$s”. %2$s")
                                                   : _("It is still in “%1$s”. %2$s"),
                                                        plateau_class_get_name (class), reason),
                                       -1);
      }
  return NULL;
}

static PlateauFeedback *
mark_by_form (const PlateauExercise *exercise, const PlateauPart *part, const GArray *response)
{
  switch (part->form)
    {
    case PLATEAU_FORM_BLANKS:
      return mark_blanks (part, response);
    case PLATEAU_FORM_ARCS:
      return mark_arcs (exercise, part, response);
    case PLATEAU_FORM_ORDER:
      return mark_order (part, response);
    case PLATEAU_FORM_CYCLE:
      return mark_cycle (exercise, part, response);
    case PLATEAU_FORM_ARRANGE:
      return mark_arrangement (exercise, part, response);
    default:
      return plateau_response_equal (response, part->solution)
                 ? NULL
                 : wrong (g_strdup (part->objection), -1);
    }
}

PlateauFeedback *
plateau_find_gap (const PlateauPart *part, const GArray *response)
{
  int empty = part->form == PLATEAU_FORM_BLANKS ? plateau_response_find (response, -1) : -1;
  g_autofree char *name = empty >= 0 ? plateau_part_name_blank (part, empty) : NULL;
  gboolean is_short = response->len < part->solution->len;
  char *text = NULL;

  if (empty >= 0)
    /* Translators: %s is what is asked about, such as r1(x) */
    text = g_strdup_printf (_("“%s” has no answer yet."), name);
  else if (part->form == PLATEAU_FORM_CYCLE && response->len < 2)
    text = g_strdup (_("A cycle has at least two transactions."));
  else if (part->form == PLATEAU_FORM_ORDER && is_short)
    text = g_strdup (_("Every transaction needs its place in the order."));
  else if ((part->form == PLATEAU_FORM_YES_NO || part->form == PLATEAU_FORM_PICK) && is_short)
    text = g_strdup (_("There is no answer yet."));
  return text != NULL ? plateau_feedback_point_at (
                            plateau_feedback_new (PLATEAU_FEEDBACK_UNFINISHED, text), empty, -1)
                      : NULL;
}

PlateauFeedback *
plateau_mark (const PlateauExercise *exercise, const PlateauPart *part, const GArray *response)
{
  PlateauFeedback *feedback =
      part->form != PLATEAU_FORM_BLANKS ? plateau_find_gap (part, response) : NULL;

  if (feedback == NULL)
    feedback = (part->mark != NULL ? part->mark : mark_by_form) (exercise, part, response);
  return feedback != NULL
             ? feedback
             : plateau_feedback_new (
                   PLATEAU_FEEDBACK_RIGHT,
                   g_strdup (part->form == PLATEAU_FORM_YES_NO ||
                                     plateau_response_equal (response, part->solution) ||
                                     part->form == PLATEAU_FORM_ARCS
                                 ? part->explanation
                                 : _("That is one of several right answers.")));
}

PlateauFeedback *
plateau_get_solution (const PlateauExercise *exercise, const PlateauPart *part)
{
  PlateauFeedback *solution =
      plateau_feedback_new (PLATEAU_FEEDBACK_SOLUTION, g_strdup (part->explanation));

  if (part->form == PLATEAU_FORM_PICK)
    {
      g_autoptr (PlateauFeedback) marked = plateau_mark (exercise, part, part->solution);

      plateau_feedback_point_at (solution, marked->index, marked->other);
    }
  return solution;
}
