#include "plateau-mode.h"

enum
{
  S = 1 << PLATEAU_MODE_SHARED,
  X = 1 << PLATEAU_MODE_EXCLUSIVE,
  U = 1 << PLATEAU_MODE_UPDATE,
  IS = 1 << PLATEAU_MODE_IS,
  IX = 1 << PLATEAU_MODE_IX,
  SIX = 1 << PLATEAU_MODE_SIX,
};

static const struct
{
  const char *letter;
  guint excludes; /* what it lets nobody else get */
  guint covers;
} modes[PLATEAU_N_MODES] = {
  [PLATEAU_MODE_NONE] = { "" },
  [PLATEAU_MODE_IS] = { "IS", X, IS },
  [PLATEAU_MODE_IX] = { "IX", S | U | SIX | X, IS | IX },
  [PLATEAU_MODE_SHARED] = { "S", IX | SIX | X, IS | S },
  [PLATEAU_MODE_UPDATE] = { "U", IX | S | U | SIX | X, IS | S | U },
  [PLATEAU_MODE_SIX] = { "SIX", IX | S | U | SIX | X, IS | IX | S | U | SIX },
  [PLATEAU_MODE_EXCLUSIVE] = { "X", IS | IX | S | U | SIX | X, IS | IX | S | U | SIX | X },
};

gboolean
plateau_modes_conflict (PlateauMode held, PlateauMode wanted)
{
  return (modes[held].excludes & 1u << wanted) != 0;
}

gboolean
plateau_mode_covers (PlateauMode held, PlateauMode wanted)
{
  return wanted == PLATEAU_MODE_NONE || (modes[held].covers & 1u << wanted) != 0;
}

gboolean
plateau_mode_covers_below (PlateauMode held, PlateauMode wanted)
{
  return plateau_mode_covers (held, plateau_mode_writes (wanted) ? PLATEAU_MODE_EXCLUSIVE
                                                                 : PLATEAU_MODE_SHARED);
}

PlateauMode
plateau_modes_join (PlateauMode a, PlateauMode b)
{
  return plateau_mode_covers (a, b) ? a : plateau_mode_covers (b, a) ? b : PLATEAU_MODE_SIX;
}

PlateauMode
plateau_mode_after_request (PlateauMode held, PlateauMode asked)
{
  return plateau_mode_is_intention (held) || plateau_mode_is_intention (asked)
             ? plateau_modes_join (held, asked)
             : asked;
}

PlateauMode
plateau_mode_get_intention (PlateauMode mode)
{
  return mode == PLATEAU_MODE_NONE                                   ? mode
         : plateau_mode_writes (mode) || mode == PLATEAU_MODE_UPDATE ? PLATEAU_MODE_IX
                                                                     : PLATEAU_MODE_IS;
}

const char *
plateau_mode_get_letter (PlateauMode mode)
{
  return modes[mode].letter;
}
