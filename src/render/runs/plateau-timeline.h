/* Where the events of a run go on its timeline: in columns, and as waits that span several. */

#pragma once

#include "schedulers/plateau-trace.h"

#define PLATEAU_MAX_BLOCKERS 4

typedef struct
{
  int arrival; /* the one that comes here, or -1 */
  int first;   /* its first event */
  int mark;    /* the event that fills it, or -1 */
} PlateauBeat;

typedef struct
{
  int event; /* the wait */
  int end;   /* the event that ends it, or the number of events */
  int n_blockers;
  int blockers[PLATEAU_MAX_BLOCKERS]; /* whom it waits for; -1 stands for any further */
  int since[PLATEAU_MAX_BLOCKERS];    /* the event from which each is in the way */
} PlateauPause;

typedef struct
{
  GArray *beats;  /* of PlateauBeat */
  GArray *pauses; /* of PlateauPause */
  int *beat_of;   /* by event */
  int *firsts;    /* by transaction, its first and last beat; one that never ends has the last */
  int *lasts;
  int *delays; /* by arrival, the first event at which it has to wait, or G_MAXINT */
  int *losses; /* the same for the event from which it can no longer run */
} PlateauTimeline;

PlateauTimeline *plateau_timeline_new (const PlateauTrace *trace);

/* The arrivals alone, and every transaction alive throughout. */
PlateauTimeline *plateau_timeline_new_blank (const PlateauTrace *trace);
void plateau_timeline_free (PlateauTimeline *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauTimeline, plateau_timeline_free)
