/* The undo history: whole states of a document, within a bound on their number and their size.
 * GtkTextBuffer's own history cannot serve, as it knows nothing of the rules. */

#pragma once

#include "plateau-rules.h"

typedef struct
{
  char *text; /* a GRefString */
  PlateauRules rules;
  int pick;
  int position;
} PlateauState;

typedef struct
{
  GQueue past; /* of PlateauState, nearest first */
  GQueue future;
  gsize past_bytes;
} PlateauHistory;

/* Remembers @state as what the next undo returns to, and forgets what could be redone. */
void plateau_history_record (PlateauHistory *self, const PlateauState *state);

/* Each exchanges @state for its neighbour, and returns FALSE where there is none. */
gboolean plateau_history_undo (PlateauHistory *self, PlateauState *state);
gboolean plateau_history_redo (PlateauHistory *self, PlateauState *state);

void plateau_history_clear (PlateauHistory *self);
