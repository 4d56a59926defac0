/* The read and write timestamps of resources, and the tests of timestamp ordering on them. The
 * classes and the simulator both decide here. */

#pragma once

#include "plateau-rules.h"

typedef enum
{
  PLATEAU_SCHEDULER_MONO,
  PLATEAU_SCHEDULER_THOMAS,
  PLATEAU_SCHEDULER_MULTI,
} PlateauScheduler;

typedef enum
{
  PLATEAU_FATE_ACCEPTED,
  PLATEAU_FATE_SKIPPED,     /* by Thomas's write rule */
  PLATEAU_FATE_KILLED,      /* refused, which kills its transaction */
  PLATEAU_FATE_PASSED_OVER, /* its transaction was killed earlier */
} PlateauFate;

/* What became of one operation. Timestamps are those of its resource, after it. */
typedef struct
{
  PlateauFate outcome;
  int timestamp;   /* of its transaction */
  int read_stamp;  /* where each version has its own, that of the version below */
  int write_stamp; /* the largest */
  int version;     /* the write timestamp of the version that it read, wrote, or would follow */
  int cause;       /* the operation that it was too late for, or whose version it read */
  int rival;       /* the timestamp that it was below, if it was late */
  gboolean rival_reads;
} PlateauTraceRow;

typedef struct
{
  int value;
  int cause; /* the operation that set it, as the caller counts them from 1; 0 if it is initial */
} PlateauStamp;

typedef struct _PlateauVersion
{
  PlateauStamp write;
  PlateauStamp read;
  struct _PlateauVersion *older;
} PlateauVersion;

typedef struct
{
  PlateauStamp read; /* of the whole resource */
  PlateauVersion *newest;
} PlateauStamped;

typedef struct
{
  PlateauScheduler scheduler;
  PlateauMultiversion multiversion;
  PlateauStamped *resources;
  PlateauVersion *spare;
} PlateauStamps;

/* The bytes that plateau_stamps_init() needs. */
static inline gsize
plateau_stamps_measure (int n_resources, int n_writes)
{
  return n_resources * sizeof (PlateauStamped) +
         (2 * n_resources + n_writes) * sizeof (PlateauVersion);
}

/* The timestamp of what nobody has used, where @lowest is the lowest number of a transaction. */
static inline int
plateau_stamps_get_floor (const PlateauRules *rules, guint lowest)
{
  return rules->timestamps == PLATEAU_TIMESTAMPS_ID && lowest == 0 ? -1 : 0;
}

/* Sets up the resources of these @names in @memory. Below a given initial version there is one
 * more, of the timestamp @floor, for those who are older. */
void plateau_stamps_init (PlateauStamps *self,
                          gpointer memory,
                          PlateauScheduler scheduler,
                          const PlateauRules *rules,
                          const char *const *names,
                          int n_resources,
                          int floor);

/* What would become of a read or a write of the resource at @index. The row lacks its stamps. */
PlateauTraceRow
plateau_stamps_test (const PlateauStamps *self, int index, gboolean writes, int timestamp);

/* The same in full. If it is accepted, it takes effect. */
PlateauTraceRow
plateau_stamps_apply (PlateauStamps *self, int index, gboolean writes, PlateauStamp own);

/* Takes back the write of the transaction with this timestamp, if it has one. */
void plateau_stamps_undo (PlateauStamps *self, int resource, int timestamp);

/* Whether each version has a read timestamp of its own. */
static inline gboolean
plateau_stamps_are_per_version (const PlateauStamps *self)
{
  return self->scheduler == PLATEAU_SCHEDULER_MULTI &&
         self->multiversion == PLATEAU_MULTIVERSION_PER_VERSION;
}
