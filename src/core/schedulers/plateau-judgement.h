/* Whether what committed in a run is serializable, judged by the versions that its reads saw.
 * docs/simulate.md has the method. */

#pragma once

#include "plateau-trace.h"

typedef enum
{
  PLATEAU_DEPENDS_WRITE_READ,  /* the later read what the earlier wrote */
  PLATEAU_DEPENDS_WRITE_WRITE, /* its version follows the earlier's */
  PLATEAU_DEPENDS_READ_WRITE,  /* its version follows the one that the earlier read */
} PlateauDependencyKind;

/* In any serial order, @earlier has to come before @later. */
typedef struct
{
  int earlier;
  int later;
  PlateauDependencyKind kind;
  int resource;
  int read; /* the event of the read, or -1 */
} PlateauDependency;

typedef enum
{
  PLATEAU_RULING_SERIALIZABLE,
  PLATEAU_RULING_DIRTY_READ,
  PLATEAU_RULING_LOST_UPDATE,
  PLATEAU_RULING_NON_REPEATABLE_READ,
  PLATEAU_RULING_READ_SKEW,
  PLATEAU_RULING_WRITE_SKEW,
  PLATEAU_RULING_DIRTY_WRITE,
  PLATEAU_RULING_READ_ONLY,
  PLATEAU_RULING_CYCLE, /* one that has no name */
} PlateauRuling;

struct _PlateauJudgement
{
  PlateauRuling ruling;
  GArray *order; /* of int: where there is no cycle, the committed in a serial order */

  /* Of PlateauDependency: a shortest cycle; or without one, a read of a write that never committed,
   * alone; or nothing. */
  GArray *proof;
};

PlateauJudgement *plateau_judgement_new (const PlateauTrace *trace);
void plateau_judgement_free (PlateauJudgement *self);

/* @commits: by event, the event that commits its attempt, or -1
 * Returns: (transfer full) (element-type PlateauDependency): those between committed transactions,
 * by the earlier and the later. All others follow from these. */
GArray *plateau_list_dependencies (const PlateauTrace *trace, const int *commits);
