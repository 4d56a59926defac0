/* Recoverable, cascadeless, strict and rigorous schedules. */

#include "config.h"

#include "plateau-class-private.h"
#include "plateau-scratch.h"
#include "plateau-sources.h"

/* Whether the two operations break the rule of the class. For recoverable and cascadeless
 * schedules they are a write and a read that sees it; for the others, any two that conflict. */
static gboolean
offends (const PlateauQuestion *question, int earlier, int later)
{
  const PlateauTransaction *transactions = question->schedule->transactions;
  int first = plateau_question_who (question, earlier);
  int second = plateau_question_who (question, later);
  int end = plateau_question_get_end (question, first);

  if (first == second)
    return FALSE;
  if (question->variant != PLATEAU_RECOVERY_RECOVERABLE)
    return end > later;
  if (transactions[second].aborted ||
      plateau_schedule_is_running (question->schedule, second, question->rules))
    return FALSE;
  return transactions[first].aborted || end > transactions[second].last;
}

static gboolean
is_about_reads (const PlateauQuestion *question)
{
  return question->variant == PLATEAU_RECOVERY_RECOVERABLE ||
         question->variant == PLATEAU_RECOVERY_CASCADELESS;
}

static gboolean
check_reads (const PlateauQuestion *question, int *sources, int *latest)
{
  plateau_find_sources (question, PLATEAU_SOURCES_UNDONE, sources, latest);
  for (int time = 1; time <= question->schedule->n_operations; time++)
    if (plateau_question_at (question, time)->kind == PLATEAU_READ && sources[time] != 0 &&
        offends (question, sources[time], time))
      return FALSE;
  return TRUE;
}

/* The first offence is always against the latest write, or against a read that came after it. */
static gboolean
check_conflicts (const PlateauQuestion *question, int *previous, int *latest_use)
{
  int *latest_write = latest_use + question->schedule->n_resources;

  for (int time = 1; time <= question->schedule->n_operations; time++)
    {
      const PlateauOperation *operation = plateau_question_at (question, time);
      int write;

      if (operation->resource < 0)
        continue;

      write = latest_write[operation->resource];
      if (write != 0 && offends (question, write, time))
        return FALSE;
      previous[time] = latest_use[operation->resource];
      latest_use[operation->resource] = time;
      if (operation->kind != PLATEAU_WRITE)
        continue;

      latest_write[operation->resource] = time;
      if (question->variant == PLATEAU_RECOVERY_RIGOROUS)
        for (int read = previous[time]; read != write; read = previous[read])
          if (offends (question, read, time))
            return FALSE;
    }
  return TRUE;
}

PlateauAnswer
plateau_recovery_decide (const PlateauQuestion *question)
{
  int n = question->schedule->n_operations + 1;
  g_auto (PlateauScratch) scratch;
  int *work =
      plateau_scratch_init (&scratch, (n + 2 * question->schedule->n_resources) * sizeof (int));

  return plateau_answer_from_boolean (is_about_reads (question)
                                          ? check_reads (question, work, work + n)
                                          : check_conflicts (question, work, work + n));
}
