#include "plateau-lesson-picture.h"

#include "classes/plateau-conflict-figure.h"
#include "classes/plateau-nesting.h"
#include "classes/plateau-overview.h"
#include "locking/plateau-describe.h"
#include "plateau-table-figure.h"
#include "runs/plateau-ledger-figure.h"
#include "runs/plateau-run-figure.h"
#include "runs/plateau-waits-figure.h"
#include "schedulers/plateau-narration.h"

#define GAP 16

/* Takes @other. */
static void
append (PlateauFigure *figure, PlateauFigure *other, double width)
{
  double x = figure->width > 0 ? figure->width + GAP : 0;

  if (x + other->width <= width || x == 0)
    plateau_figure_place (figure, other, x, 0);
  else
    plateau_figure_place (figure, other, 0, figure->height + GAP);
  g_array_set_size (figure->targets, 0);
  plateau_figure_unref (other);
}

static char *
add_run (PlateauFigure *figure, const PlateauEntry *entry, const PlateauRules *rules, double width)
{
  g_autoptr (PlateauTrace) trace = plateau_simulate (entry, NULL, rules, NULL);
  g_autoptr (PlateauLedger) ledger = plateau_ledger_new (trace, trace->events->len);
  g_autofree char *headline = plateau_trace_dup_headline (trace);
  g_autoptr (GString) text = g_string_new (NULL);
  int last_wait = -1;

  append (figure, plateau_run_figure_new (trace, trace->events->len, width), width);
  if (trace->arrivals->traits.family != PLATEAU_FAMILY_LOCKING || rules->tree != 0)
    append (figure,
            plateau_ledger_figure_new (ledger, MIN (width, plateau_ledger_measure (ledger, 280))),
            width);

  for (guint i = 0; i < trace->events->len; i++)
    {
      PlateauEventKind kind = plateau_trace_get_event (trace, i)->kind;

      last_wait = kind == PLATEAU_EVENT_WAIT ? (int) i : last_wait;
      if (kind == PLATEAU_EVENT_WAIT || kind == PLATEAU_EVENT_ABORT || kind == PLATEAU_EVENT_SKIP ||
          kind == PLATEAU_EVENT_DEADLOCK)
        plateau_add_sentence (text, plateau_trace_describe_event (trace, i));
    }
  if (last_wait >= 0 && rules->deadlock == PLATEAU_DEADLOCK_DETECT && rules->tree == 0)
    append (figure, plateau_waits_figure_new (trace, last_wait + 1), width);
  plateau_add_sentence (text, plateau_trace_sum_up (trace));
  return g_markup_printf_escaped ("<b>%s</b> %s", headline, text->str);
}

static void
add_nesting (PlateauFigure *figure, const PlateauEvidence *evidence, double width)
{
  g_autofree PlateauAnswer *answers = g_new (PlateauAnswer, plateau_class_get_count ());
  g_autoptr (PlateauNesting) nesting = NULL;

  for (int i = 0; i < plateau_class_get_count (); i++)
    answers[i] =
        plateau_class_decide (plateau_class_get (i), evidence->schedule, &evidence->rules, NULL);
  nesting = plateau_nesting_new (answers, &evidence->rules, width);
  append (figure, plateau_nesting_figure_new (nesting), width);
}

static char *
add_argument (PlateauFigure *figure, const PlateauEvidence *evidence, double width)
{
  g_autoptr (PlateauResult) result = plateau_analyze (evidence->schedule, &evidence->rules, NULL);
  g_autoptr (PlateauArgument) argument = plateau_argument_new_for_evidence (evidence);
  g_autoptr (PlateauGrid) grid = plateau_grid_new_argued (result, evidence, argument);
  GString *text = g_string_new (argument->conclusion);

  grid->flags |= PLATEAU_GRID_BY_TRANSACTION;
  append (figure, plateau_table_figure_new (grid, width), width);
  if (evidence->graph != NULL)
    append (figure, plateau_conflict_figure_new (evidence), width);
  for (guint i = 0; i < argument->premises->len; i++)
    {
      const PlateauPremise *premise = plateau_argument_get (argument, i);

      if (premise->number > 0)
        g_string_append_printf (text, "\n%d. %s", premise->number, premise->sentence);
      else
        g_string_append_printf (text, "\n%s", premise->sentence);
    }
  return g_string_free (text, FALSE);
}

PlateauFigure *
plateau_lesson_draw (const PlateauLesson *lesson,
                     const PlateauLessonExample *example,
                     const PlateauEntry *entry,
                     double width,
                     char **markup)
{
  PlateauFigure *figure = plateau_figure_new ();
  PlateauRules rules = plateau_lesson_example_get_rules (example);
  g_autoptr (PlateauEvidence) evidence = NULL;
  g_autofree char *verdict = NULL;
  g_autofree char *reason = NULL;

  if (lesson->picture == PLATEAU_LESSON_RUN)
    {
      *markup = add_run (figure, entry, &rules, width);
      return figure;
    }

  evidence =
      plateau_class_explain (plateau_class_find (example->class), entry->schedule, &rules, NULL);
  verdict = plateau_evidence_get_verdict (evidence);
  if (lesson->picture == PLATEAU_LESSON_NESTING)
    add_nesting (figure, evidence, width);
  else
    reason = add_argument (figure, evidence, width);
  *markup = g_markup_printf_escaped ("<b>%s.</b> %s", verdict,
                                     reason != NULL ? reason : evidence->reason);
  return figure;
}
