/* The modes of a lock, and which of them two transactions can hold on one resource at once. */

#pragma once

#include <glib.h>

typedef enum
{
  PLATEAU_MODE_NONE,
  PLATEAU_MODE_SHARED,
  PLATEAU_MODE_EXCLUSIVE,
  PLATEAU_MODE_UPDATE, /* shared for now, by one who means to write */

  /* On a node of a tree: there will be shared locks below it, or locks of any mode; and the last is
   * both a shared lock and that. */
  PLATEAU_MODE_IS,
  PLATEAU_MODE_IX,
  PLATEAU_MODE_SIX,
  PLATEAU_N_MODES,
} PlateauMode;

gboolean plateau_modes_conflict (PlateauMode held, PlateauMode wanted);

/* Whether a lock that is @held allows all that one that is @wanted would. */
gboolean plateau_mode_covers (PlateauMode held, PlateauMode wanted);

/* The same for a lock that is @wanted on a node below the one that is @held. */
gboolean plateau_mode_covers_below (PlateauMode held, PlateauMode wanted);

/* The weakest mode that covers both. */
PlateauMode plateau_modes_join (PlateauMode a, PlateauMode b);

/* What a written request makes of a lock: a weaker mode downgrades it, but with an intention on
 * either side the two are joined. */
PlateauMode plateau_mode_after_request (PlateauMode held, PlateauMode asked);

/* What a lock needs on each node above its own. */
PlateauMode plateau_mode_get_intention (PlateauMode mode);

const char *plateau_mode_get_letter (PlateauMode mode);

static inline gboolean
plateau_mode_is_intention (PlateauMode mode)
{
  return mode >= PLATEAU_MODE_IS;
}

/* Whether it is there for a write, on its node or below. */
static inline gboolean
plateau_mode_writes (PlateauMode mode)
{
  return plateau_mode_covers (mode, PLATEAU_MODE_IX);
}
