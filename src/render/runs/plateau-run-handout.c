#include "plateau-run-handout.h"

#include "export/plateau-handout-private.h"
#include "plateau-i18n.h"
#include "plateau-ledger-figure.h"
#include "plateau-run-figure.h"
#include "plateau-survey-figure.h"
#include "plateau-waits-figure.h"
#include "schedulers/plateau-narration.h"

#define LEDGER_WIDTH 360
#define MAX_SURVEY_WIDTH 1200

/* Returns: (transfer full) (nullable): the run, whose arrivals it adds as the schedule line */
static PlateauTrace *
begin (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauTrace) trace = plateau_export_dup_run (export);
  g_autofree PlateauItem *items = g_new (PlateauItem, trace->arrivals->n_arrivals);

  if (!plateau_export_go_on (export->progress, error))
    return NULL;
  for (int i = 0; i < trace->arrivals->n_arrivals; i++)
    items[i] = plateau_arrivals_get_item (trace->arrivals, i);
  if (export->options.schedule)
    plateau_handout_add_items (handout, items, trace->arrivals->n_arrivals);
  return g_steal_pointer (&trace);
}

static void
add_remark (PlateauHandout *handout, char *text)
{
  if (*text != '\0')
    plateau_handout_add_text (handout, text);
  g_free (text);
}

static PlateauFigure *
draw_timeline (gconstpointer trace, double width)
{
  return plateau_run_figure_new (trace, ((const PlateauTrace *) trace)->events->len, width);
}

gboolean
plateau_handout_add_run (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauTrace) trace = begin (handout, export, error);
  g_autoptr (GArray) output = NULL;
  g_autofree char *headline = NULL;

  if (trace == NULL)
    return FALSE;

  plateau_handout_add_drawing (handout, draw_timeline, plateau_trace_ref (trace),
                               (GDestroyNotify) plateau_trace_unref);
  headline = plateau_trace_dup_headline (trace);
  plateau_handout_add_heading (handout, headline);
  add_remark (handout, plateau_trace_sum_up (trace));
  output = plateau_trace_list_output (trace, 0);
  if (output->len > 0)
    {
      plateau_handout_add_heading (handout, _("Output:"));
      plateau_handout_add_items (handout, (PlateauItem *) output->data, output->len);
    }
  if (export->options.legend)
    {
      add_remark (handout, plateau_run_figure_dup_legend (trace));
      add_remark (handout, plateau_trace_describe_settings (trace));
    }
  return TRUE;
}

/* The first step after which most requests wait, or 0 if none ever does. With @counts_held, locks
 * count too. */
static int
find_busiest_step (const PlateauTrace *trace, gboolean counts_held)
{
  g_autofree gboolean *waits = g_new0 (gboolean, trace->arrivals->n_slots + 1);
  int n_waiting = 0, most = 0, step = 0, done = 0;

  for (guint i = 0; i < trace->events->len; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (trace, i);

      for (; done < event->changes_end; done++)
        {
          PlateauLockChange change = g_array_index (trace->changes, PlateauLockChange, done);

          n_waiting -= waits[change.slot];
          waits[change.slot] = change.wanted != PLATEAU_MODE_NONE ||
                               (counts_held && change.held != PLATEAU_MODE_NONE);
          n_waiting += waits[change.slot];
        }
      if ((counts_held || event->kind == PLATEAU_EVENT_WAIT) && n_waiting > most)
        {
          most = n_waiting;
          step = i + 1;
        }
    }
  return step;
}

static gboolean
has_own_step (const PlateauExport *export)
{
  g_autoptr (PlateauRing) ring = NULL;

  if (export->trace == NULL || export->n_events < (int) export->trace->events->len)
    return export->trace != NULL;
  ring = plateau_waits_ring_new (export->trace, export->n_events);
  return ring->arcs->len > 0;
}

/* Returns: (transfer full): a sentence that says which step it chose */
static char *
choose_step (const PlateauExport *export, const PlateauTrace *trace, int *step)
{
  int n = trace->events->len;

  if (has_own_step (export))
    *step = export->n_events;
  else if ((*step = plateau_trace_find (trace, PLATEAU_EVENT_DEADLOCK, 0) + 1) > 0)
    return g_strdup_printf (_("At the first deadlock, step %1$d of %2$d."), *step, n);
  else if ((*step = find_busiest_step (trace, FALSE)) > 0)
    return g_strdup_printf (_("When most requests wait, after step %1$d of %2$d."), *step, n);
  else
    return g_strdup (_("Nobody waits at any step."));
  return g_strdup_printf (_("After step %1$d of %2$d."), *step, n);
}

gboolean
plateau_handout_add_waits (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauTrace) trace = begin (handout, export, error);
  g_autoptr (PlateauRing) ring = NULL;
  int step;

  if (trace == NULL)
    return FALSE;

  add_remark (handout, choose_step (export, trace, &step));
  plateau_handout_keep_with_next (handout);
  ring = plateau_waits_ring_new (trace, step);
  plateau_handout_add_diagram (handout, plateau_diagram_new_from_ring (ring));
  if (export->options.legend && step > 0)
    add_remark (handout, plateau_waits_get_legend (trace, step));
  return TRUE;
}

static PlateauFigure *
draw_ledger (gconstpointer ledger, double width)
{
  double wanted = plateau_ledger_measure (ledger, LEDGER_WIDTH);

  return plateau_ledger_figure_new (ledger, width > 0 ? MIN (width, wanted) : wanted);
}

gboolean
plateau_handout_add_state (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauTrace) trace = begin (handout, export, error);
  PlateauLedger *ledger;
  int n, step;

  if (trace == NULL)
    return FALSE;

  step = n = trace->events->len;
  if (export->trace != NULL && export->n_events < n)
    step = export->n_events;
  else if (trace->arrivals->traits.family == PLATEAU_FAMILY_LOCKING)
    step = find_busiest_step (trace, TRUE);
  ledger = plateau_ledger_new (trace, step);
  plateau_handout_add_heading (handout, ledger->title);
  add_remark (handout, g_strdup_printf (_("After step %1$d of %2$d."), step, n));
  plateau_handout_keep_with_next (handout);
  plateau_handout_add_drawing (handout, draw_ledger, ledger, (GDestroyNotify) plateau_ledger_free);
  if (export->options.legend)
    add_remark (handout, g_strdup (ledger->note));
  return TRUE;
}

static PlateauFigure *
draw_survey (gconstpointer survey, double width)
{
  return plateau_survey_figure_new (survey, -1,
                                    width > 0 ? MIN (width, MAX_SURVEY_WIDTH) : MAX_SURVEY_WIDTH);
}

gboolean
plateau_handout_add_survey (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauTrace) trace = begin (handout, export, error);
  PlateauSurvey *survey = trace != NULL ? plateau_export_dup_survey (export, error) : NULL;

  if (survey == NULL)
    return FALSE;
  plateau_handout_add_drawing (handout, draw_survey, survey, (GDestroyNotify) plateau_survey_unref);
  if (export->options.legend)
    plateau_handout_add_text (handout, survey->note);
  return plateau_export_go_on (export->progress, error);
}
