/* View serializability. */

#include "config.h"

#include "plateau-class-private.h"
#include "plateau-polygraph.h"

PlateauAnswer
plateau_view_decide (const PlateauQuestion *question)
{
  g_autoptr (GArray) constraints = NULL;
  gint64 budget = PLATEAU_VIEW_BUDGET;

  if (plateau_conflict_decide (question) == PLATEAU_ANSWER_YES)
    return PLATEAU_ANSWER_YES;
  constraints = plateau_polygraph_new (question);
  return plateau_polygraph_solve (question, constraints, &budget, NULL);
}
