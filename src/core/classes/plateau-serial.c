/* Serial schedules. */

#include "config.h"

#include "plateau-class-private.h"

/* The first time at which a transaction cuts in on one that has more to do, or 0. */
static int
find_interleaving (const PlateauQuestion *question)
{
  for (int time = 2; time <= question->schedule->n_operations; time++)
    {
      int previous = plateau_question_who (question, time - 1);

      if (plateau_question_who (question, time) != previous &&
          question->schedule->transactions[previous].last > time)
        return time;
    }
  return 0;
}

PlateauAnswer
plateau_serial_decide (const PlateauQuestion *question)
{
  return plateau_answer_from_boolean (find_interleaving (question) == 0);
}
