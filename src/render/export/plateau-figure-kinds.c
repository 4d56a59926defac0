/* What each kind of figure puts into a handout. A new kind is one function and one row here. */

#include "classes/plateau-class-handout.h"
#include "locking/plateau-describe.h"
#include "locking/plateau-reason.h"
#include "plateau-constraint-diagram.h"
#include "plateau-export.h"
#include "plateau-i18n.h"
#include "runs/plateau-run-handout.h"

#define MAX_INEQUALITIES 20000
#define BLANK_GAP 2 /* empty columns between the operations of a blank table */

static gboolean
add_table (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  const PlateauExportOptions *options = &export->options;
  PlateauGridFlags flags = (options->culprits ? PLATEAU_GRID_CULPRITS : 0) |
                           (options->plateaus ? PLATEAU_GRID_PLATEAUS : 0);

  if (options->blank && (plateau_figure_kind_get (options->figure)->flags & PLATEAU_KIND_BLANK))
    plateau_handout_add_grid (handout, plateau_grid_new_blank (export->result->schedule, BLANK_GAP),
                              FALSE);
  else
    plateau_handout_add_grid (handout, plateau_grid_new (export->result, flags), options->legend);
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
  if (export->options.legend)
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
add_other_classes (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  plateau_handout_allow_omissions (handout);
  plateau_handout_add_heading (handout, _("Classes"));
  return plateau_handout_add_classes (handout, export, error) &&
         plateau_handout_add_conflict_graph (handout, export, error) &&
         plateau_handout_add_view (handout, export, error) &&
         plateau_handout_add_timestamps (handout, export, error);
}

static gboolean
add_solution (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  const PlateauResult *result = export->result;

  add_remark (handout, plateau_describe_rules (&result->rules));
  plateau_handout_add_verdict (handout, result->member,
                               plateau_get_verdict (result->rules.policy, result->member));
  add_remark (handout, plateau_explain (result));
  if (!result->member)
    {
      plateau_handout_add_heading (handout, _("A cycle of inequalities that cannot all hold"));
      plateau_handout_add_cycle (handout, result, 0, export->options.culprits);
    }

  plateau_handout_add_heading (handout, result->member
                               ? _("Where the locks go")
                               : _("Where the locks go once the cycles are broken"));
  if (!add_table (handout, export, error))
    return FALSE;
  if (!result->member && export->options.plateaus)
    add_remark (handout, plateau_describe_plateaus (result));
  if (result->repair->n_removed > result->repair->n_cycles)
    add_remark (handout, plateau_describe_bulk_removal (result));
  return !export->options.classes || add_other_classes (handout, export, error);
}

#define TABLE_FLAGS (PLATEAU_KIND_LEGEND | PLATEAU_KIND_CULPRITS | PLATEAU_KIND_PLATEAUS)

static const PlateauFigureKind kinds[] = {
  { "table", N_ ("Table"), TABLE_FLAGS | PLATEAU_KIND_BLANK, add_table },
  { "graph", N_ ("Constraint Graph"),
    PLATEAU_KIND_GRAPH | PLATEAU_KIND_LEGEND | PLATEAU_KIND_CULPRITS | PLATEAU_KIND_ALL_ARCS,
    add_graph },
  { "inequalities", N_ ("Inequalities"), PLATEAU_KIND_LEGEND | PLATEAU_KIND_CULPRITS,
    add_inequalities },
  { "cycle", N_ ("Cycle"), PLATEAU_KIND_CULPRITS | PLATEAU_KIND_CYCLE, add_cycle },
  { "solution", N_ ("Worked Solution"), TABLE_FLAGS | PLATEAU_KIND_PAGED | PLATEAU_KIND_CLASSES,
    add_solution },
  { "classes", N_ ("Classes"), PLATEAU_KIND_LEGEND, plateau_handout_add_classes },
  { "conflict-graph", N_ ("Conflict Graph"), PLATEAU_KIND_GRAPH | PLATEAU_KIND_LEGEND,
    plateau_handout_add_conflict_graph },
  { "view", N_ ("View Serializability"), 0, plateau_handout_add_view },
  { "timestamps", N_ ("All Timestamp Traces"), 0, plateau_handout_add_timestamps },
  { "ts-mono", N_ ("Basic Timestamp Trace"), 0, plateau_handout_add_ts_mono },
  { "ts-thomas", N_ ("Thomas Rule Trace"), 0, plateau_handout_add_ts_thomas },
  { "ts-multi", N_ ("Multiversion Trace"), 0, plateau_handout_add_ts_multi },
  { "run", N_ ("Scheduler Run"), PLATEAU_KIND_RUN | PLATEAU_KIND_LEGEND, plateau_handout_add_run },
  { "waits-for", N_ ("Waits-For Graph"),
    PLATEAU_KIND_RUN | PLATEAU_KIND_GRAPH | PLATEAU_KIND_LEGEND, plateau_handout_add_waits },
  { "state", N_ ("Scheduler State"), PLATEAU_KIND_RUN | PLATEAU_KIND_LEGEND,
    plateau_handout_add_state },
  { "protocols", N_ ("Protocols Compared"), PLATEAU_KIND_RUN | PLATEAU_KIND_LEGEND,
    plateau_handout_add_survey },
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
