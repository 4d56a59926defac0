/* A random schedule in the making. Exercise codes rest on what these functions draw. */

#pragma once

#include "plateau-random.h"
#include "plateau-schedule.h"

typedef enum
{
  PLATEAU_ENDS_NONE,
  PLATEAU_ENDS_COMMITS, /* every transaction commits */
  PLATEAU_ENDS_MIXED,   /* every transaction ends, and some abort */
} PlateauEnds;

typedef struct
{
  int n_accesses; /* reads and writes; at least as many as transactions, and as resources */
  int n_transactions;
  int n_resources;
  PlateauEnds ends;
} PlateauOutline;

/* Returns: (transfer full) (element-type PlateauOperation): a sketch of exactly this shape, which
 * is anything from serial to well shuffled */
GArray *plateau_sketch_new (const PlateauOutline *shape, PlateauRandom *random);

/* Makes one small change, which keeps the shape. */
void plateau_sketch_mutate (GArray *sketch, const PlateauOutline *shape, PlateauRandom *random);

/* Renames the resources, and the transactions too if asked, in the order of their first use. */
void plateau_sketch_rename (GArray *sketch, const PlateauOutline *shape, gboolean transactions);

/* Returns: (transfer full): the schedule, over T1, T2, … and x, y, z, … */
PlateauSchedule *plateau_sketch_finish (GArray *sketch, const PlateauOutline *shape);

/* How far a schedule is from being worth an exercise: one for each transaction without a conflict,
 * and one for each operation that repeats an earlier one or, unless @rereads, that reads what its
 * own transaction wrote. */
int plateau_count_flaws (const PlateauSchedule *schedule, gboolean rereads);

gboolean plateau_is_interleaved (const PlateauSchedule *schedule);
