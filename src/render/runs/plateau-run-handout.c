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

/* A run after its first events. */
typedef struct
{
  PlateauTrace *trace;
  int n_events;
} Moment;

typedef void (*AddMomentFunc) (PlateauHandout *handout, const PlateauTrace *trace, int n_events);

static void
add_arrivals (PlateauHandout *handout, const PlateauExport *export, const PlateauTrace *trace)
{
  g_autofree PlateauItem *items = g_new (PlateauItem, trace->arrivals->n_arrivals);

  for (int i = 0; i < trace->arrivals->n_arrivals; i++)
    items[i] = plateau_arrivals_get_item (trace->arrivals, i);
  if (export->options.schedule)
    plateau_handout_add_items (handout, items, trace->arrivals->n_arrivals);
}

/* Returns: (transfer full) (nullable): the run. @step gets the step that is asked for, or -1. */
static PlateauTrace *
begin (const PlateauExport *export, int *step, GError **error)
{
  g_autoptr (PlateauTrace) trace = plateau_export_dup_run (export);
  int first;

  *step = export->trace != NULL ? export->n_events : -1;
  if (!plateau_export_go_on (export->progress, error) ||
      ((export->options.steps || export->options.step > 0) &&
       !plateau_export_choose_steps (export, trace->events->len, &first, step, error)))
    return NULL;
  return g_steal_pointer (&trace);
}

static void
add_remark (PlateauHandout *handout, char *text)
{
  if (*text != '\0')
    plateau_handout_add_text (handout, text);
  g_free (text);
}

static void
add_caption (PlateauHandout *handout, const PlateauTrace *trace, int n_events)
{
  g_autofree char *sentence =
      n_events > 0 ? plateau_trace_describe_event (trace, n_events - 1) : NULL;

  if (sentence != NULL)
    add_remark (handout, g_strdup_printf ("%d. %s", n_events, sentence));
}

/* @with_arrivals: whether the figure needs the schedule line, as it has none of its own */
static gboolean
add_steps (PlateauHandout *handout,
           const PlateauExport *export,
           const PlateauTrace *trace,
           AddMomentFunc add_moment,
           gboolean with_arrivals)
{
  for (guint n = 1; n <= trace->events->len; n++)
    {
      plateau_export_begin_step (export, handout);
      if (with_arrivals)
        add_arrivals (handout, export, trace);
      add_moment (handout, trace, n);
      add_caption (handout, trace, n);
    }
  return TRUE;
}

static void
moment_free (gpointer moment)
{
  plateau_trace_unref (((Moment *) moment)->trace);
  g_free (moment);
}

/* Before the first event there is the blank form. */
static PlateauFigure *
draw_timeline (gconstpointer data, double width)
{
  const Moment *moment = data;

  return moment->n_events < 0 ? plateau_run_figure_new_blank (moment->trace, width)
                              : plateau_run_figure_new (moment->trace, moment->n_events, width);
}

static void
add_timeline (PlateauHandout *handout, const PlateauTrace *trace, int n_events)
{
  plateau_handout_add_drawn_table (
      handout, draw_timeline,
      g_memdup2 (&(Moment){ plateau_trace_ref (trace), n_events }, sizeof (Moment)), moment_free);
}

static void
add_result (PlateauHandout *handout, const PlateauExport *export, const PlateauTrace *trace)
{
  g_autoptr (GArray) output = NULL;
  g_autofree char *headline = NULL;

  headline = plateau_trace_dup_headline (trace);
  plateau_handout_add_heading (handout, headline);
  add_remark (handout, plateau_trace_sum_up (trace));
  output = plateau_trace_list_output (trace, 0);
  if (output->len > 0 && !export->options.bare)
    {
      plateau_handout_add_heading (handout, _("Output:"));
      plateau_handout_add_items (handout, (PlateauItem *) output->data, output->len);
    }
}

gboolean
plateau_handout_add_run (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  int step;
  g_autoptr (PlateauTrace) trace = begin (export, &step, error);

  if (trace == NULL)
    return FALSE;
  if (export->options.steps)
    return add_steps (handout, export, trace, add_timeline, FALSE);

  step = step < 0 ? (int) trace->events->len : step;
  add_arrivals (handout, export, trace);
  add_timeline (handout, trace, export->options.blank ? -1 : step);
  if (export->options.blank)
    return TRUE;
  if (step < (int) trace->events->len)
    add_caption (handout, trace, step);
  else
    add_result (handout, export, trace);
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
has_own_step (const PlateauExport *export, const PlateauTrace *trace, int step)
{
  g_autoptr (PlateauRing) ring = NULL;

  if (step < (int) trace->events->len || export->options.step > 0)
    return step >= 0;
  ring = plateau_waits_ring_new (trace, step);
  return ring->arcs->len > 0;
}

/* Returns: (transfer full): a sentence that says which step it chose */
static char *
choose_step (const PlateauExport *export, const PlateauTrace *trace, int *step)
{
  int n = trace->events->len;

  if (has_own_step (export, trace, *step))
    return g_strdup_printf (_("After step %1$d of %2$d."), *step, n);
  if ((*step = plateau_trace_find (trace, PLATEAU_EVENT_DEADLOCK, 0) + 1) > 0)
    return g_strdup_printf (_("At the first deadlock, step %1$d of %2$d."), *step, n);
  if ((*step = find_busiest_step (trace, FALSE)) > 0)
    return g_strdup_printf (_("When most requests wait, after step %1$d of %2$d."), *step, n);
  return g_strdup (_("Nobody waits at any step."));
}

static void
add_ring (PlateauHandout *handout, const PlateauTrace *trace, int n_events)
{
  g_autoptr (PlateauRing) ring = plateau_waits_ring_new (trace, n_events);

  plateau_handout_add_diagram (handout, plateau_diagram_new_from_ring (ring));
}

static void
add_blank_ring (PlateauHandout *handout, const PlateauTrace *trace)
{
  g_autoptr (PlateauRing) ring = plateau_ring_new ();

  for (int i = 0; i < trace->arrivals->n_transactions; i++)
    g_array_append_vals (ring->nodes, &(PlateauRingNode){ plateau_trace_get_number (trace, i) }, 1);
  plateau_handout_add_diagram (handout, plateau_diagram_new_from_ring (ring));
}

gboolean
plateau_handout_add_waits (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  int step;
  g_autoptr (PlateauTrace) trace = begin (export, &step, error);

  if (trace == NULL)
    return FALSE;
  if (export->options.steps)
    return add_steps (handout, export, trace, add_ring, TRUE);

  add_arrivals (handout, export, trace);
  if (export->options.blank)
    {
      add_blank_ring (handout, trace);
      return TRUE;
    }
  add_remark (handout, choose_step (export, trace, &step));
  plateau_handout_keep_with_next (handout);
  add_ring (handout, trace, step);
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

static void
add_ledger (PlateauHandout *handout, const PlateauTrace *trace, int n_events)
{
  plateau_handout_add_drawing (handout, draw_ledger, plateau_ledger_new (trace, n_events),
                               (GDestroyNotify) plateau_ledger_free);
}

/* The ledger has a row only for what is in use, which the form must not tell. */
static void
add_blank_ledger (PlateauHandout *handout, const PlateauTrace *trace)
{
  g_autoptr (PlateauLedger) ledger = plateau_ledger_new (trace, trace->events->len);
  gboolean by_owner =
      ledger->rows->len > 0 && plateau_ledger_get_row (ledger, 0)->owner != PLATEAU_NO_OWNER;
  int n_rows = by_owner ? trace->arrivals->n_transactions : trace->arrivals->n_resources;
  int n = g_strv_length ((GStrv) ledger->headings) + 1;
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (cells, g_markup_escape_text (by_owner ? _("Transaction") : _("Resource"), -1));
  for (int c = 1; c < n; c++)
    g_ptr_array_add (cells, g_markup_escape_text (ledger->headings[c - 1], -1));
  for (int row = 0; row < n_rows; row++)
    {
      g_ptr_array_add (
          cells, by_owner
                     ? g_strdup_printf ("T%u", plateau_trace_get_number (trace, row))
                     : g_markup_printf_escaped ("<i>%s</i>", trace->arrivals->resources[row].name));
      for (int c = 1; c < n; c++)
        g_ptr_array_add (cells, g_strdup (""));
    }
  plateau_handout_add_heading (handout, ledger->title);
  plateau_handout_add_ruled_table (handout, n, cells, TRUE);
}

gboolean
plateau_handout_add_state (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  int n, step;
  g_autoptr (PlateauTrace) trace = begin (export, &step, error);
  PlateauLedger *ledger;

  if (trace == NULL)
    return FALSE;
  if (export->options.steps)
    return add_steps (handout, export, trace, add_ledger, TRUE);

  add_arrivals (handout, export, trace);
  if (export->options.blank)
    {
      add_blank_ledger (handout, trace);
      return TRUE;
    }
  n = trace->events->len;
  if (step < 0 || (step == n && export->options.step == 0))
    step = trace->arrivals->traits.family == PLATEAU_FAMILY_LOCKING
               ? find_busiest_step (trace, TRUE)
               : n;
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

static void
add_blank_survey (PlateauHandout *handout)
{
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);
  int n = PLATEAU_N_SURVEY_COLUMNS;

  for (int i = 0; i < n * (PLATEAU_N_PROTOCOLS + 1); i++)
    g_ptr_array_add (cells,
                     g_markup_escape_text (i < n        ? plateau_survey_get_heading (i)
                                           : i % n == 0 ? plateau_option_get_value_label (
                                                              PLATEAU_OPTION_PROTOCOL, i / n - 1)
                                                        : "",
                                           -1));
  plateau_handout_add_ruled_table (handout, n, cells, TRUE);
}

gboolean
plateau_handout_add_survey (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauTrace) trace = plateau_export_dup_run (export);
  PlateauSurvey *survey;

  if (!plateau_export_go_on (export->progress, error))
    return FALSE;
  add_arrivals (handout, export, trace);
  if (export->options.blank)
    {
      add_blank_survey (handout);
      return TRUE;
    }
  if ((survey = plateau_export_dup_survey (export, error)) == NULL)
    return FALSE;
  plateau_handout_add_drawing (handout, draw_survey, survey, (GDestroyNotify) plateau_survey_unref);
  if (export->options.legend)
    plateau_handout_add_text (handout, survey->note);
  return plateau_export_go_on (export->progress, error);
}
