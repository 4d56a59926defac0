/* The hints of each form, in three steps: where to look, what decides it, and the answer there. */

#include "plateau-i18n.h"
#include "plateau-marking.h"

typedef struct
{
  const PlateauExercise *exercise;
  const PlateauPart *part;
  const GArray *response;
  const PlateauFeedback *marked; /* what the response would be told */
  int step;
  PlateauFeedback *hint;
} Tutor;

static guint
get_number (const Tutor *self, int transaction)
{
  return plateau_exercise_get_number (self->exercise, transaction);
}

static GArray *
propose (const Tutor *self)
{
  return self->hint->fix = g_array_copy ((GArray *) self->response);
}

/* One that is wrong, or else the hardest of those that are empty. */
static int
choose_blank (const Tutor *self)
{
  int hardest = -1;

  for (guint i = 0; i < self->response->len; i++)
    {
      const PlateauBlank *blank = plateau_part_get_blank (self->part, i);
      int option = plateau_response_get (self->response, i);

      if (plateau_blank_accepts (blank, option))
        continue;
      if (option != plateau_response_get (self->part->start, i))
        return i;
      if (hardest < 0 ||
          blank->difficulty > plateau_part_get_blank (self->part, hardest)->difficulty)
        hardest = i;
    }
  return hardest;
}

static char *
hint_blank (const Tutor *self)
{
  int index = self->hint->index = choose_blank (self);
  const PlateauBlank *blank = plateau_part_get_blank (self->part, index);
  g_autofree char *name = plateau_part_name_blank (self->part, index);

  if (self->step == 2)
    g_array_index (propose (self), int, index) = plateau_response_get (self->part->solution, index);
  /* Translators: %s is what is asked about, such as r1(x) */
  return self->step == 0 ? g_strdup_printf (_("Take a close look at “%s”."), name)
                         : g_strdup (self->step == 1 ? blank->nudge : blank->why);
}

static char *
hint_arc (const Tutor *self)
{
  const PlateauDemand *hardest = NULL;
  int extra = self->marked->index;

  if (extra >= 0 && self->step == 2)
    g_array_remove_index (propose (self), plateau_response_find (self->response, extra));
  if (extra >= 0)
    return self->step == 0
        ? g_strdup_printf (_("Look at T%u."), get_number (self, extra / PLATEAU_ARC_BASE))
        : self->step == 1
        ? g_strdup_printf (_("What is the reason for your arc from T%1$u to T%2$u?"),
                              get_number (self, extra / PLATEAU_ARC_BASE),
                              get_number (self, extra % PLATEAU_ARC_BASE))
        : g_strdup (self->marked->text);

  for (guint i = 0; i < self->part->demands->len; i++)
    {
      const PlateauDemand *demand = plateau_part_get_demand (self->part, i);

      if (plateau_response_find (self->response, PLATEAU_ARC (demand->from, demand->to)) < 0 &&
          (hardest == NULL || demand->difficulty > hardest->difficulty))
        hardest = demand;
    }
  g_assert (hardest != NULL);
  if (self->step == 2)
    g_array_append_vals (propose (self), &(int){ PLATEAU_ARC (hardest->from, hardest->to) }, 1);
  /* Translators: in both, %s is a resource */
  return self->step == 0 ? g_strdup_printf (_("Follow what happens to %s."), hardest->resource)
                         : self->step == 1
      ? g_strdup_printf (_("What do T%1$u and T%2$u each do with %3$s?"),
                            get_number (self, MIN (hardest->from, hardest->to)),
                            get_number (self, MAX (hardest->from, hardest->to)), hardest->resource)
      : g_strdup (hardest->why);
}

/* Keeps the start of the response for as long as that can be finished. */
static char *
hint_order (const Tutor *self)
{
  const PlateauPart *part = self->part;
  g_autoptr (GArray) order = plateau_response_new (NULL, 0);
  g_autofree char *names = NULL;

  while (order->len < self->response->len &&
         (part->mark != NULL
              ? plateau_response_get (self->response, order->len) ==
                    plateau_response_get (part->solution, order->len)
              : plateau_part_find_obstacle (
                    part, order, plateau_response_get (self->response, order->len)) == NULL))
    g_array_append_vals (order, &g_array_index (self->response, int, order->len), 1);
  for (guint i = 0; self->step == 1 && i < part->demands->len; i++)
    if (plateau_response_find (order, plateau_part_get_demand (part, i)->from) < 0)
      return g_strdup (plateau_part_get_demand (part, i)->why);
  if (self->step < 2)
    return g_strdup (self->step == 0
                     ? _("Which of those that are left does not have to follow another of them?")
                     : _("Nothing orders those that are left."));

  g_array_append_vals (order,
                       &(int){ part->mark != NULL
                                   ? plateau_response_get (part->solution, order->len)
                                   : plateau_part_find_next (part, order) },
                       1);
  self->hint->fix = g_array_ref (order);
  names = plateau_exercise_join (self->exercise, order, " ");
  /* Translators: %s is a list of transactions */
  return g_strdup_printf (_("An order can start with %s."), names);
}

static char *
hint_cycle (const Tutor *self)
{
  const int *cycle = (int *) self->part->solution->data;

  if (self->step == 2)
    self->hint->fix = g_array_copy (self->part->solution);
  return self->step == 0
      ? g_strdup_printf (_("Look for a way from T%u back to itself."), get_number (self, cycle[0]))
      : g_strdup (self->step == 1 ? plateau_part_find_demand (self->part, cycle[0], cycle[1])->why
                                  : self->part->explanation);
}

/* The first move toward the solution. Where only ends move, one that is too early goes behind the
 * operation that it follows there. */
static char *
hint_move (const Tutor *self)
{
  const GArray *solution = self->part->solution;
  g_autofree char *name = NULL;
  int from, to = 0;

  while (plateau_response_get (self->response, to) == plateau_response_get (solution, to))
    to++;
  from = plateau_response_find (self->response, plateau_response_get (solution, to));
  if (!plateau_part_can_move (self->part, self->response, from))
    {
      from = to;
      to = plateau_response_find (solution, plateau_response_get (self->response, from));
      while (plateau_part_can_move (self->part, solution, to))
        to--;
      to = plateau_response_find (self->response, plateau_response_get (solution, to));
    }

  self->hint->index = from;
  name = plateau_items_to_string (
      &g_array_index (self->part->items, PlateauItem, plateau_response_get (self->response, from)),
      1);
  self->hint->fix = plateau_part_move (self->part, self->response, from, &to);
  /* Translators: %1$s is an operation, such as r1(x) */
  return g_strdup_printf (_("One way is to move %1$s to place %2$d."), name, to + 1);
}

PlateauFeedback *
plateau_get_hint (const PlateauExercise *exercise,
                  const PlateauPart *part,
                  const GArray *response,
                  int step)
{
  static char *(*const by_form[]) (const Tutor *) = {
    [PLATEAU_FORM_BLANKS] = hint_blank, [PLATEAU_FORM_ARCS] = hint_arc,
    [PLATEAU_FORM_ORDER] = hint_order,  [PLATEAU_FORM_CYCLE] = hint_cycle,
    [PLATEAU_FORM_ARRANGE] = hint_move,
  };
  g_autoptr (PlateauFeedback) marked = plateau_mark (exercise, part, response);
  PlateauFeedback *hint = plateau_feedback_new (PLATEAU_FEEDBACK_HINT, NULL);

  g_free (hint->title);
  hint->title = g_strdup_printf (_("Hint %1$d of %2$d"), step + 1, PLATEAU_N_HINTS);
  if (marked->kind == PLATEAU_FEEDBACK_RIGHT)
    hint->text = g_strdup (_("Nothing is missing. Check your answer."));
  else if (part->hints[step] != NULL)
    hint->text = g_strdup (part->hints[step]);
  else if (part->hint != NULL)
    part->hint (exercise, response, step, hint);
  else
    hint->text = by_form[part->form](&(Tutor){ exercise, part, response, marked, step, hint });
  return hint;
}
