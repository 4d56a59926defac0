/* How long work in the core is watched and stopped from another thread. */

#pragma once

#include <glib.h>

/* Both fields are atomic. Every function that takes a PlateauProgress accepts NULL. */
typedef struct
{
  int cancelled;
  int permille;
} PlateauProgress;

static inline gboolean
plateau_progress_is_cancelled (PlateauProgress *progress)
{
  return progress != NULL && g_atomic_int_get (&progress->cancelled);
}

static inline void
plateau_progress_cancel (PlateauProgress *progress)
{
  if (progress != NULL)
    g_atomic_int_set (&progress->cancelled, TRUE);
}

static inline void
plateau_progress_report (PlateauProgress *progress, int permille)
{
  if (progress != NULL)
    g_atomic_int_set (&progress->permille, permille);
}
