#include "plateau-picture-handout.h"

#include "classes/plateau-class-handout.h"
#include "classes/plateau-overview.h"
#include "locking/plateau-reason.h"
#include "plateau-argument-figure.h"
#include "plateau-i18n.h"
#include "plateau-table-figure.h"

#include <math.h>

#define MAX_SPREAD 10
#define SPREAD_WIDTH 900 /* a wider table would only have to shrink the more */
#define OVERHANG 30
#define MAX_CURVES 6
#define MAX_SLIDE_CURVES 3

/* What the blocks of one answer share. */
typedef struct
{
  PlateauGrid *grid;
  PlateauArgument *argument; /* or NULL */
  gboolean bars;
} Picture;

/* The picture, or the reasons, once the premises before @end are told. */
typedef struct
{
  Picture *picture;
  guint first;
  guint end;
} Part;

static void
clear_picture (gpointer data)
{
  Picture *self = data;

  plateau_grid_free (self->grid);
  g_clear_pointer (&self->argument, plateau_argument_free);
}

static void
picture_unref (Picture *self)
{
  g_atomic_rc_box_release_full (self, clear_picture);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Picture, picture_unref)

/* Takes @grid and @argument. */
static Picture *
picture_new (PlateauGrid *grid,
             PlateauArgument *argument,
             const PlateauExportOptions *options,
             gboolean curves)
{
  Picture *self = g_atomic_rc_box_new (Picture);
  int n_guilty = argument != NULL ? argument->n_guilty : 0;

  grid->flags |= PLATEAU_GRID_COMPACT | (options->paper_colors ? 0 : PLATEAU_GRID_BY_TRANSACTION);
  grid->followed = options->dims ? options->followed : -1;
  plateau_grid_choose_curves (grid, !curves || !options->curves          ? 0
                                    : !plateau_export_is_slide (options) ? MAX_CURVES
                                    : n_guilty > 0                       ? n_guilty
                                                                         : MAX_SLIDE_CURVES);
  *self = (Picture){ grid, argument, options->bars && grid->holds->len > 0 };
  return self;
}

static guint
count_premises (const Picture *self)
{
  return self->argument != NULL ? self->argument->premises->len : 0;
}

static Part *
part_new (Picture *picture, guint first, guint end)
{
  return g_memdup2 (&(Part){ g_atomic_rc_box_acquire (picture), first, end }, sizeof (Part));
}

static void
part_free (gpointer part)
{
  picture_unref (((Part *) part)->picture);
  g_free (part);
}

static PlateauFigure *
draw_table (gconstpointer data, double width)
{
  const Part *part = data;
  PlateauGrid grid = *part->picture->grid;
  g_autoptr (PlateauTableMetrics) metrics = plateau_table_metrics_new (&grid, part->picture->bars);
  double spare = MIN (width, SPREAD_WIDTH) - OVERHANG - metrics->edges[grid.times->len];

  for (guint i = part->end; i < count_premises (part->picture); i++)
    if (plateau_argument_get (grid.argument, i)->kind != PLATEAU_PREMISE_REMARK)
      grid.n_untold = count_premises (part->picture) - part->end;
  plateau_table_metrics_spread (metrics,
                                CLAMP (floor (spare / MAX (1, grid.times->len)), 0, MAX_SPREAD));
  return plateau_table_wrap (metrics, width, NULL);
}

static PlateauFigure *
draw_legend (gconstpointer data, double width)
{
  const Part *part = data;

  return plateau_legend_figure_new (part->picture->grid, part->picture->bars, width);
}

static PlateauFigure *
draw_reasons (gconstpointer data, double width)
{
  const Part *part = data;

  return plateau_argument_figure_new_part (part->picture->argument, part->first, part->end, width);
}

static void
add_part (PlateauHandout *handout,
          const PlateauExportOptions *options,
          Picture *picture,
          guint end,
          gboolean legend)
{
  plateau_handout_add_drawn_table (handout, draw_table, part_new (picture, 0, end), part_free);
  if (legend && options->legend)
    {
      plateau_handout_keep_with_next (handout);
      plateau_handout_add_drawn_text (handout, TRUE, draw_legend, part_new (picture, 0, end),
                                      part_free);
    }
}

void
plateau_handout_add_picture (PlateauHandout *handout,
                             const PlateauExport *export,
                             PlateauGrid *grid)
{
  g_autoptr (Picture) picture = picture_new (grid, NULL, &export->options, FALSE);

  add_part (handout, &export->options, picture, 0, TRUE);
}

static void
add_conclusion (PlateauHandout *handout, const Picture *picture, gboolean yes, const char *verdict)
{
  plateau_handout_add_verdict (handout, yes, verdict);
  plateau_handout_add_text (handout, picture->argument->conclusion);
}

/* The first step has the table with its legend, each further one tells a premise, and the last
 * concludes. */
static gboolean
add_argument (PlateauHandout *handout,
              const PlateauExport *export,
              Picture *picture,
              gboolean yes,
              const char *verdict,
              GError **error)
{
  const PlateauExportOptions *options = &export->options;
  int n = count_premises (picture);
  int first, end;

  if (!options->steps && options->step == 0)
    {
      plateau_export_add_schedule (export, handout);
      add_conclusion (handout, picture, yes, verdict);
      plateau_handout_keep_with_next (handout);
      add_part (handout, options, picture, n, TRUE);
      if (!options->bare && n > 0)
        plateau_handout_add_drawn_text (handout, FALSE, draw_reasons, part_new (picture, 0, n),
                                        part_free);
      return TRUE;
    }

  if (!plateau_export_choose_steps (export, n + 2 - options->bare, &first, &end, error))
    return FALSE;
  for (int step = first; step < end; step++)
    {
      plateau_export_begin_step (export, handout);
      plateau_export_add_schedule (export, handout);
      add_part (handout, options, picture, MIN (step, n), step == 0);
      if (step > n)
        add_conclusion (handout, picture, yes, verdict);
      else if (step > 0 && !options->bare)
        plateau_handout_add_drawn_text (handout, FALSE, draw_reasons,
                                        part_new (picture, step - 1, step), part_free);
    }
  return TRUE;
}

static gboolean
add_policy (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauResult) result = plateau_export_dup_asked (export, error);
  g_autoptr (Picture) picture = NULL;
  PlateauArgument *argument;

  if (result == NULL)
    return FALSE;
  argument = plateau_argument_new (result);
  picture = picture_new (plateau_grid_new_argued (result, NULL, argument), argument,
                         &export->options, TRUE);
  return add_argument (handout, export, picture, result->member,
                       plateau_get_verdict (result->rules.policy, result->member), error);
}

gboolean
plateau_handout_add_explanation (PlateauHandout *handout,
                                 const PlateauExport *export,
                                 GError **error)
{
  const PlateauClass *asked = export->options.asked;
  g_autoptr (PlateauEvidence) evidence = NULL;
  g_autoptr (Picture) picture = NULL;
  g_autofree char *verdict = NULL;
  PlateauArgument *argument;

  if (asked == NULL || plateau_class_is_policy (asked))
    return add_policy (handout, export, error);
  if ((evidence = plateau_export_explain (export, asked, error)) == NULL)
    return FALSE;

  /* Their pictures are no tables. */
  if (evidence->graph != NULL || !plateau_overview_covers (asked))
    {
      plateau_export_add_schedule (export, handout);
      plateau_handout_add_evidence (handout, export, evidence);
      return TRUE;
    }
  argument = plateau_argument_new_for_evidence (evidence);
  picture = picture_new (plateau_grid_new_argued (export->result, evidence, argument), argument,
                         &export->options, FALSE);
  verdict = plateau_evidence_get_verdict (evidence);
  return add_argument (handout, export, picture, evidence->answer == PLATEAU_ANSWER_YES, verdict,
                       error);
}

gboolean
plateau_handout_add_written (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  const PlateauEntry *entry = export->entry;
  g_autoptr (PlateauCheck) check = NULL;
  g_autoptr (Picture) picture = NULL;
  g_autofree char *verdict = NULL;
  PlateauArgument *argument;

  if (entry == NULL || !entry->has_locks)
    {
      g_set_error_literal (
          error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
          _("The schedule has no locks. Write them as sl1(x), xl1(x) and u1(x)."));
      return FALSE;
    }
  check = plateau_check_locks (entry->items, entry->n_items, &export->result->rules);
  argument = plateau_argument_new_for_check (check, entry->items, export->result->member);
  picture = picture_new (plateau_grid_new_checked (entry->items, entry->n_items, check, argument),
                         argument, &export->options, TRUE);
  verdict = plateau_dup_lock_verdict (export->result->rules.policy, check->n_problems == 0);
  return add_argument (handout, export, picture, check->n_problems == 0, verdict, error);
}

gboolean
plateau_handout_add_cycle_steps (PlateauHandout *handout,
                                 const PlateauExport *export,
                                 GError **error)
{
  const PlateauResult *result = export->result;
  PlateauArgument *argument;
  PlateauGrid *grid = plateau_grid_new_for_step (result, 2 * export->options.cycle - 1, &argument);
  g_autoptr (Picture) picture = picture_new (grid, argument, &export->options, FALSE);
  PlateauStep step = plateau_get_step (result, 2 * export->options.cycle - 1);

  g_free (argument->conclusion);
  argument->conclusion = plateau_step_explain (result, &step);
  return add_argument (handout, export, picture, FALSE,
                       plateau_get_verdict (result->rules.policy, FALSE), error);
}

gboolean
plateau_handout_add_method (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  const PlateauResult *result = export->result;
  int first, end;

  if (!plateau_export_choose_steps (export, plateau_count_steps (result), &first, &end, error))
    return FALSE;
  for (int i = first; i < end; i++)
    {
      PlateauStep step = plateau_get_step (result, i);
      g_autofree char *title = plateau_step_get_title (result, &step);
      g_autofree char *heading = g_strdup_printf ("%d. %s", i + 1, title);
      g_autofree char *explanation = plateau_step_explain (result, &step);
      PlateauArgument *cycle;
      PlateauGrid *grid = plateau_grid_new_for_step (result, i, &cycle);
      g_autoptr (Picture) picture = picture_new (grid, cycle, &export->options, FALSE);

      if (export->options.steps && i > first)
        plateau_handout_add_page_break (handout);
      if (i == first)
        plateau_export_add_schedule (export, handout);
      plateau_handout_add_heading (handout, heading);
      plateau_handout_add_text (handout, explanation);
      plateau_handout_keep_with_next (handout);
      add_part (handout, &export->options, picture, count_premises (picture),
                i == first || i == end - 1);
    }
  return TRUE;
}
