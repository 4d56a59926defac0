#include "plateau-timestamp-scheduler.h"

#include "plateau-class-private.h"
#include "plateau-scratch.h"

typedef struct
{
  int stamp;
  int killed; /* the time at which it was */
} Runner;

int
plateau_scheduler_get_initial (const PlateauQuestion *question)
{
  const PlateauSchedule *schedule = question->schedule;

  return schedule->n_transactions > 0
             ? plateau_stamps_get_floor (question->rules, schedule->transactions[0].number)
             : 0;
}

gboolean
plateau_scheduler_run (const PlateauQuestion *question, PlateauTraceRow *steps)
{
  const PlateauSchedule *schedule = question->schedule;
  const PlateauRules *rules = question->rules;
  gsize size = plateau_stamps_measure (schedule->n_resources, schedule->n_operations);
  g_auto (PlateauScratch) scratch;
  char *memory = plateau_scratch_init (&scratch, size + schedule->n_transactions * sizeof (Runner));
  Runner *runners = (gpointer) (memory + size);
  gboolean accepted = TRUE;
  PlateauStamps stamps;
  int arrived = 0;

  plateau_stamps_init (&stamps, memory, question->variant, rules, schedule->resources,
                       schedule->n_resources, plateau_scheduler_get_initial (question));
  for (int time = 1; time <= schedule->n_operations && (accepted || steps != NULL); time++)
    {
      const PlateauOperation *operation = plateau_question_at (question, time);
      const PlateauTransaction *own = &schedule->transactions[operation->transaction];
      Runner *runner = &runners[operation->transaction];
      PlateauTraceRow step;

      if (own->first == time)
        runner->stamp =
            plateau_rules_give_timestamps (rules)
                ? plateau_rules_get_timestamp (rules, own->number, operation->transaction)
            : rules->timestamps == PLATEAU_TIMESTAMPS_ID ? (int) own->number
                                                         : ++arrived;
      if (runner->killed != 0)
        step =
            (PlateauTraceRow){ PLATEAU_FATE_PASSED_OVER, runner->stamp, .cause = runner->killed };
      else if (operation->resource < 0)
        step = (PlateauTraceRow){ PLATEAU_FATE_ACCEPTED, runner->stamp };
      else
        step = plateau_stamps_apply (&stamps, operation->resource, operation->kind == PLATEAU_WRITE,
                                     (PlateauStamp){ runner->stamp, time });

      if (step.outcome == PLATEAU_FATE_KILLED)
        runner->killed = time;
      accepted &= step.outcome != PLATEAU_FATE_KILLED;
      if (steps != NULL)
        steps[time - 1] = step;
    }
  return accepted;
}
