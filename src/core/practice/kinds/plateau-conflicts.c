#include "plateau-conflicts.h"

#include "classes/plateau-class-private.h"
#include "plateau-i18n.h"

/* The nearest two operations that give the arc. With @loosely, any two on one resource do. */
static gboolean
find_pair (const PlateauSchedule *schedule, int from, int to, gboolean loosely, int times[2])
{
  for (int distance = 1; distance < schedule->n_operations; distance++)
    for (int s = 1; s + distance <= schedule->n_operations; s++)
      {
        const PlateauOperation *a = &schedule->operations[s - 1];
        const PlateauOperation *b = a + distance;

        times[0] = s;
        times[1] = s + distance;
        if (a->transaction == from && b->transaction == to &&
            (loosely ? a->resource >= 0 && a->resource == b->resource
                     : plateau_operations_conflict (a, b)))
          return TRUE;
      }
  return FALSE;
}

static char *
deny (const PlateauExercise *exercise, int from, int to)
{
  const PlateauSchedule *schedule = exercise->result->schedule;
  guint numbers[] = { plateau_exercise_get_number (exercise, from),
                      plateau_exercise_get_number (exercise, to) };
  int times[2];
  gboolean is_reversed = find_pair (schedule, to, from, FALSE, times);
  g_autofree char *first = NULL;
  g_autofree char *second = NULL;

  if (!is_reversed && !find_pair (schedule, from, to, TRUE, times) &&
      !find_pair (schedule, to, from, TRUE, times))
    return g_strdup_printf (
        _("There is no arc from T%1$u to T%2$u: they use no resource in common."), numbers[0],
           numbers[1]);
  first = plateau_exercise_name_operation (exercise, times[0]);
  second = plateau_exercise_name_operation (exercise, times[1]);
  /* Translators: in both, %3$s and %4$s are operations, such as r1(x) */
  return g_strdup_printf (
      is_reversed
      ? _("There is no arc from T%1$u to T%2$u. In each of their conflicts, T%2$u comes first, as %3$s does before %4$s.")
      : _("There is no arc from T%1$u to T%2$u. %3$s and %4$s are both reads, and those do not conflict."),
           numbers[0], numbers[1], first, second);
}

static void
demand_pair (
    PlateauPart *self, const PlateauExercise *exercise, int from, int to, const int times[2])
{
  g_autofree char *first = plateau_exercise_name_operation (exercise, times[0]);
  g_autofree char *second = plateau_exercise_name_operation (exercise, times[1]);

  plateau_part_add_demand (
      self,
      (PlateauDemand){
          from, to,
          plateau_arc_list_resources (&(PlateauArc){ from, to }, exercise->result->schedule),
          /* Translators: %1$s and %3$s are operations, such as r1(x) */
          g_strdup_printf (
              _("%1$s at time %2$d conflicts with %3$s at time %4$d, so T%5$u comes before T%6$u."),
                 first, times[0], second, times[1], plateau_exercise_get_number (exercise, from),
                 plateau_exercise_get_number (exercise, to)),
              times[1] - times[0] });
}

void
plateau_part_demand_conflicts (PlateauPart *self, const PlateauExercise *exercise)
{
  const PlateauSchedule *schedule = exercise->result->schedule;
  int times[2];

  self->deny = deny;
  for (int i = schedule->n_transactions - 1; i >= 0; i--)
    if (!plateau_question_counts (&(PlateauQuestion){ schedule, &exercise->rules }, i))
      g_array_remove_index (self->members, i);
  for (guint i = 0; i < self->members->len; i++)
    for (guint k = 0; k < self->members->len; k++)
      if (find_pair (schedule, plateau_response_get (self->members, i),
                     plateau_response_get (self->members, k), FALSE, times))
        demand_pair (self, exercise, plateau_response_get (self->members, i),
                     plateau_response_get (self->members, k), times);
}
