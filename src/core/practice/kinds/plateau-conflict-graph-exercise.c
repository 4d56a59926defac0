/* Draw the Conflict Graph, and then judge by it. */

#include "classes/plateau-conflict-graph.h"
#include "plateau-conflicts.h"
#include "plateau-i18n.h"

typedef struct
{
  const PlateauExercise *exercise;
  gboolean member;
  gboolean hides_cycle; /* no two transactions close one on their own */
} Wish;

static int
judge (const PlateauSchedule *schedule, gpointer data)
{
  const Wish *wish = data;
  const PlateauRules *rules = &wish->exercise->rules;
  g_autoptr (PlateauMatrix) arcs = plateau_find_conflicts (&(PlateauQuestion){ schedule, rules });
  int n = schedule->n_transactions;
  int n_arcs = 0, n_pairs = 0, n_backward = 0;

  for (int i = 0; i < n * n; i++)
    if (plateau_matrix_has (arcs, i / n, i % n))
      {
        n_arcs++;
        n_backward += i / n > i % n;
        n_pairs += i / n > i % n && plateau_matrix_has (arcs, i % n, i / n);
      }

  /* There are enough arcs to miss one, few enough to draw, and T1 T2 T3 is no safe guess. */
  return 4 * ((plateau_class_decide (plateau_class_find ("csr"), schedule, rules, NULL) ==
               PLATEAU_ANSWER_YES) != wish->member) +
         MAX (0, n - 1 + (n > 3) - n_arcs) + MAX (0, n_arcs - n - 2) +
         (wish->hides_cycle ? n_pairs : 0) +
         (n_backward == 0 && wish->exercise->level > PLATEAU_LEVEL_EASY);
}

static gboolean
pose (PlateauExercise *self, const GArray *written, PlateauRandom *random, GError **error)
{
  PlateauPart *graph;

  if (!plateau_exercise_check_transactions (self, error))
    return FALSE;
  graph = plateau_pose (self, PLATEAU_FORM_ARCS,
                        g_strdup (_("Draw the conflict graph of the schedule.")));
  plateau_part_demand_conflicts (graph, self);
  if (graph->members->len < 2)
    {
      g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                           _("A conflict graph needs two transactions that count."));
      return FALSE;
    }

  plateau_exercise_state (self, 0, NULL);
  for (int i = 0; i < self->result->schedule->n_transactions && *self->terms == '\0'; i++)
    if (self->result->schedule->transactions[i].aborted)
      plateau_exercise_state (self, 1u << PLATEAU_OPTION_ABORTED, NULL);
  plateau_part_solve (graph);
  plateau_exercise_answer_arcs (self, graph);
  graph->explanation = g_strdup (_("Each pair of transactions with a conflict has its arc, from the earlier operation’s to the later one’s."));
  plateau_pose_verdict (self, graph,
                        g_strdup (_("Is the schedule conflict serializable?")),
                                  _("The graph has no cycle."), _("The graph has a cycle."));
  for (guint i = 0; i < self->parts->len; i++)
    {
      PlateauPart *part = self->parts->pdata[i];

      part->items = g_array_copy (self->items);
      part->shows_graph = i > 0;
    }
  return TRUE;
}

static void
make (PlateauExercise *self, PlateauRandom *random)
{
  Wish wish = { self, plateau_random_below (random, 2) };
  PlateauOutline shape = plateau_draw_outline (self->level, PLATEAU_ENDS_NONE, 0, random);

  wish.hides_cycle = self->level > PLATEAU_LEVEL_EASY && plateau_random_below (random, 4) > 0;
  plateau_exercise_take_schedule (
      self, plateau_search_schedule (&shape, TRUE, 2000, judge, &wish, random));
  pose (self, NULL, random, NULL);
}

const PlateauExerciseType plateau_conflict_graph_exercise = {
  "conflict-graph",
  N_ ("Draw the Conflict Graph"),
  { { 8, "conflict-graphs", N_ ("Conflict Graphs"), "conflicts" } },
  1u << PLATEAU_OPTION_ABORTED,
  make,
  pose,
};
