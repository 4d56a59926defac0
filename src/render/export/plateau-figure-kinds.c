/* What each kind of figure puts into a handout. A new kind is one function and one row here. */

#include "classes/plateau-class-handout.h"
#include "classes/plateau-summary-handout.h"
#include "locking/plateau-describe.h"
#include "locking/plateau-reason.h"
#include "plateau-constraint-diagram.h"
#include "plateau-export.h"
#include "plateau-i18n.h"
#include "plateau-picture-handout.h"
#include "plateau-schedule-handout.h"
#include "practice/plateau-answer-handout.h"
#include "practice/plateau-exercise-handout.h"
#include "practice/plateau-own-exercise.h"
#include "runs/plateau-run-handout.h"

#define MAX_INEQUALITIES 20000
#define ANSWER_LINES 2
#define BLANK_GAP 2 /* empty columns between the operations of a blank table */

static void
add_grid (PlateauHandout *handout, const PlateauExport *export)
{
  const PlateauExportOptions *options = &export->options;
  PlateauGridFlags flags = (options->culprits ? PLATEAU_GRID_CULPRITS : 0) |
                           (options->plateaus ? PLATEAU_GRID_PLATEAUS : 0);

  if (options->blank)
    plateau_handout_add_grid (handout, plateau_grid_new_blank (export->result->schedule, BLANK_GAP),
                              FALSE);
  else if (options->bars)
    plateau_handout_add_picture (handout, export, plateau_grid_new (export->result, flags));
  else
    plateau_handout_add_grid (handout, plateau_grid_new (export->result, flags), options->legend);
}

static gboolean
add_table (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  if (!export->options.blank && (export->options.steps || export->options.step > 0))
    return plateau_handout_add_method (handout, export, error);
  plateau_export_add_schedule (export, handout);
  add_grid (handout, export);
  return TRUE;
}

static gboolean
add_graph (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  PlateauDiagram *diagram =
      plateau_constraint_diagram_new (export->result, &export->options, error);

  if (diagram == NULL)
    return FALSE;
  plateau_handout_add_diagram (handout, diagram);
  if (export->options.legend && !export->options.blank)
    {
      g_autoptr (GString) legend =
          g_string_new (_("An arrow points from what must come first to what must follow."));

      if (!export->options.all_arcs)
        plateau_add_sentence (legend, g_strdup (_("Arrows that others imply are left out.")));
      if (export->options.culprits && !export->result->member)
        plateau_add_sentence (legend,
                              g_strdup (_("Dashed arrows were removed to break a cycle.")));
      plateau_handout_keep_with_next (handout);
      plateau_handout_add_text (handout, legend->str);
    }
  return TRUE;
}

static void
add_rule (PlateauHandout *handout, const PlateauExport *export, PlateauCause cause)
{
  const PlateauGraph *graph = export->result->graph;
  g_autoptr (GArray) arcs = g_array_new (FALSE, FALSE, sizeof (PlateauInequality));
  g_autofree char *heading =
      g_strdup_printf ("%s (%d)", plateau_cause_get_title (cause), graph->counts[cause]);

  for (PlateauNode a = 0; a < graph->n_nodes; a++)
    for (PlateauNode b = PLATEAU_NO_NODE;
         (b = plateau_graph_next_with_cause (graph, cause, a, b)) != PLATEAU_NO_NODE;)
      g_array_append_vals (arcs, &(PlateauInequality){ a, b }, 1);

  plateau_handout_add_heading (handout, heading);
  if (export->options.legend)
    {
      plateau_handout_add_text (handout, plateau_cause_get_meaning (cause));
      plateau_handout_keep_with_next (handout);
    }
  plateau_handout_add_inequalities (handout, export->result, (PlateauInequality *) arcs->data,
                                    arcs->len, export->options.culprits);
}

static gboolean
add_inequalities (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  const PlateauGraph *graph = export->result->graph;

  if (graph->n_inequalities > MAX_INEQUALITIES)
    {
      g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
                   _("The schedule has %1$d inequalities, and at most %2$d can be exported."),
                      graph->n_inequalities, MAX_INEQUALITIES);
      return FALSE;
    }

  for (PlateauCause cause = 0; cause < PLATEAU_N_LISTED_CAUSES; cause++)
    if (graph->counts[cause] > 0)
      add_rule (handout, export, cause);
  if (graph->n_inequalities == 0)
    plateau_handout_add_text (handout, _("No operation needs a lock."));
  return TRUE;
}

static gboolean
add_cycle (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  int n = export->result->repair->n_cycles;

  if (export->options.cycle >= 1 && export->options.cycle <= n)
    {
      if (export->options.steps || export->options.step > 0)
        return plateau_handout_add_cycle_steps (handout, export, error);
      plateau_export_add_schedule (export, handout);
      plateau_handout_add_cycle (handout, export->result, export->options.cycle - 1,
                                 export->options.culprits);
      return TRUE;
    }

  if (n == 0)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
                         _("The schedule obeys the policy, so its inequalities have no cycle."));
  else
    g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
                 _("There is no cycle %1$d: the last is cycle %2$d."), export->options.cycle, n);
  return FALSE;
}

static void
add_remark (PlateauHandout *handout, char *text)
{
  plateau_handout_add_text (handout, text);
  g_free (text);
}

static gboolean
add_solution (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  const PlateauResult *result = export->result;
  const gboolean *parts = export->options.parts;

  plateau_handout_set_tight (handout);
  plateau_handout_allow_omissions (handout);
  add_remark (handout, plateau_describe_rules (&result->rules));
  plateau_handout_add_verdict (handout, result->member,
                               plateau_get_verdict (result->rules.policy, result->member));
  if (parts[PLATEAU_PART_REASON])
    add_remark (handout, plateau_explain (result));
  if (parts[PLATEAU_PART_CYCLE] && !result->member)
    {
      plateau_handout_add_heading (handout, _("A cycle of inequalities that cannot all hold"));
      plateau_handout_add_cycle (handout, result, 0, export->options.culprits);
    }
  if (parts[PLATEAU_PART_TABLE])
    {
      plateau_handout_add_heading (handout, result->member
                                   ? _("Where the locks go")
                                   : _("Where the locks go once the cycles are broken"));
      add_grid (handout, export);
      if (!result->member && export->options.plateaus)
        add_remark (handout, plateau_describe_plateaus (result));
      if (result->repair->n_removed > result->repair->n_cycles)
        add_remark (handout, plateau_describe_bulk_removal (result));
    }
  return !export->options.classes || plateau_handout_add_class_parts (handout, export, error);
}

static gboolean
add_exercise (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  g_autofree char *terms = plateau_exercise_dup_terms (export->exercise);

  if (!plateau_handout_add_lanes (handout, export->exercise))
    plateau_handout_add_subject (handout, export->exercise);
  plateau_handout_add_lead (handout, terms);
  plateau_handout_add_questions (handout, export->exercise, ANSWER_LINES);
  return TRUE;
}

static gboolean
add_answer (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  plateau_handout_add_subject (handout, export->exercise);
  plateau_handout_add_answer (handout, export->exercise);
  return TRUE;
}

#define KIND(flag) PLATEAU_KIND_##flag
#define TABLE_FLAGS (KIND (LEGEND) | KIND (CULPRITS) | KIND (PLATEAUS) | KIND (BARS))
#define PICTURE_FLAGS (KIND (LEGEND) | KIND (BARS) | KIND (STEPS) | KIND (OWN_SCHEDULE))
#define RUN_FLAGS (KIND (RUN) | KIND (WRITTEN) | KIND (OWN_SCHEDULE) | KIND (LEGEND) | KIND (BLANK))

static const PlateauFigureKind kinds[] = {
  { "table", N_ ("Table"), TABLE_FLAGS | KIND (STEPS) | KIND (OWN_SCHEDULE) | KIND (BLANK),
    add_table },
  { "graph", N_ ("Constraint Graph"),
    KIND (GRAPH) | KIND (LEGEND) | KIND (CULPRITS) | KIND (ALL_ARCS) | KIND (BLANK), add_graph },
  { "inequalities", N_ ("Inequalities"), KIND (LEGEND) | KIND (CULPRITS), add_inequalities },
  { "cycle", N_ ("Cycle"), KIND (CULPRITS) | KIND (CYCLE) | KIND (STEPS) | KIND (OWN_SCHEDULE),
    add_cycle },
  { "solution", N_ ("Worked Solution"), TABLE_FLAGS | KIND (PAGED) | KIND (CLASSES), add_solution },
  { "explanation", N_ ("Explanation"), PICTURE_FLAGS | KIND (CURVES),
    plateau_handout_add_explanation },
  { "method", N_ ("Steps of the Method"), PICTURE_FLAGS, plateau_handout_add_method },
  { "written", N_ ("Written Locks"), PICTURE_FLAGS | KIND (CURVES) | KIND (WRITTEN),
    plateau_handout_add_written },
  { "locks", N_ ("Schedule with Locks"), KIND (CULPRITS) | KIND (BLANK) | KIND (OWN_SCHEDULE),
    plateau_handout_add_locked_schedule },
  { "columns", N_ ("Schedule in Columns"), KIND (BLANK) | KIND (WRITTEN) | KIND (OWN_SCHEDULE),
    plateau_handout_add_columns },
  { "classes", N_ ("Classes"), KIND (LEGEND) | KIND (BLANK), plateau_handout_add_classes },
  { "summary", N_ ("Classes of All Schedules"), KIND (TEXT) | KIND (BLANK) | KIND (OWN_SCHEDULE),
    plateau_handout_add_summary },
  { "conflict-graph", N_ ("Conflict Graph"), KIND (GRAPH) | KIND (LEGEND) | KIND (BLANK),
    plateau_handout_add_conflict_graph },
  { "view", N_ ("View Serializability"), KIND (BLANK), plateau_handout_add_view },
  { "timestamps", N_ ("All Timestamp Traces"), KIND (BLANK), plateau_handout_add_timestamps },
  { "ts-mono", N_ ("Basic Timestamp Trace"), KIND (BLANK), plateau_handout_add_ts_mono },
  { "ts-thomas", N_ ("Thomas Rule Trace"), KIND (BLANK), plateau_handout_add_ts_thomas },
  { "ts-multi", N_ ("Multiversion Trace"), KIND (BLANK), plateau_handout_add_ts_multi },
  { "run", N_ ("Scheduler Run"), RUN_FLAGS | KIND (STEPS), plateau_handout_add_run },
  { "waits-for", N_ ("Waits-For Graph"), RUN_FLAGS | KIND (STEPS) | KIND (GRAPH),
    plateau_handout_add_waits },
  { "state", N_ ("Scheduler State"), RUN_FLAGS | KIND (STEPS), plateau_handout_add_state },
  { "protocols", N_ ("Protocols Compared"), RUN_FLAGS, plateau_handout_add_survey },
  { "exercise", N_ ("Exercise"), KIND (EXERCISE) | KIND (OWN_SCHEDULE), add_exercise },
  { "answer", N_ ("Solution"), KIND (EXERCISE) | KIND (OWN_SCHEDULE), add_answer },
};

const PlateauFigureKind *
plateau_figure_kind_get (int index)
{
  return index >= 0 && index < (int) G_N_ELEMENTS (kinds) ? &kinds[index] : NULL;
}

int
plateau_figure_kind_find (const char *id)
{
  for (int i = 0; i < (int) G_N_ELEMENTS (kinds); i++)
    if (g_str_equal (kinds[i].id, id))
      return i;
  return -1;
}
