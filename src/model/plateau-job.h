/* Work on another thread, of which only the latest counts.
 *
 * The owner keeps a PlateauJob pointer, which is NULL while nothing runs. Starting a job cancels
 * the one before, and a cancelled job never calls back. The owner cancels its job on dispose. */

#pragma once

#include "plateau-progress.h"

typedef struct _PlateauJob PlateauJob;

typedef struct
{
  /* Runs on a worker, and touches nothing but its input. */
  gpointer (*work) (gpointer input, PlateauProgress *progress);

  /* Runs on the owner's thread, and owns the output. */
  void (*done) (gpointer owner, gpointer output);

  GDestroyNotify free_input;  /* on either thread */
  GDestroyNotify free_output; /* for a job that was cancelled; never given NULL */
} PlateauJobType;

/* @type is static. @input is the job's from here on. */
void
plateau_job_start (PlateauJob **slot, const PlateauJobType *type, gpointer owner, gpointer input);
void plateau_job_cancel (PlateauJob **slot);

/* From 0 to 1. */
double plateau_job_get_progress (PlateauJob *job);
