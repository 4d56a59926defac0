/* Where the grammar stands in a line, and the cues by which it tells what comes next. Looking for
 * a cue changes nothing. */

#pragma once

#include "plateau-annotations.h"
#include "plateau-findings.h"

typedef struct
{
  PlateauFindings *found;
  gint64 context;     /* the transaction of the run */
  PlateauSpan prefix; /* the "T1:" that still waits for its first item */
  guint left;         /* the columns in which a later line can go on with the run */
  guint right;
  const PlateauToken *run_line;
  int n_run_lines; /* how many lines in a row have started a run */

  const PlateauToken *line;
  const PlateauToken *next_line;
  const PlateauToken *after_prose; /* where prose has found a run */
  gboolean has_steps;              /* whether this line has had an item or a run */
  gboolean has_mark;
  const PlateauToken *prose_line; /* the line above, if it was all prose */
  const PlateauToken *new_prose_line;
  gboolean was_decorated; /* before this line, whose symbols do not count if it is prose */
  int n_labels;
} PlateauParser;

/* Whether the line above was a step, so that this one is likely another. */
gboolean plateau_cue_is_among_steps (const PlateauParser *self);

/* The S of "… and the schedule S is r1(x) …". Returns @end if there is none. */
const PlateauToken *plateau_cue_find_last_name (const PlateauToken *first, const PlateauToken *end);

/* "T1", "T1:" or "T1 (transfer):", before a step or alone on its line. Else T1 is a word of prose.
 */
const PlateauToken *
plateau_cue_match_prefix (const PlateauParser *self, const PlateauToken *token, gint64 *number);

/* An item that words follow is a step with a remark among steps, and else the start of a sentence.
 */
gboolean plateau_cue_starts_mention (const PlateauParser *self, const PlateauToken *token);

/* In "r1(x) (T1 reads x)", the words say the same again. */
gboolean plateau_cue_starts_gloss (const PlateauParser *self, const PlateauToken *token);

/* "(2 marks)", "[3]" and "2PL" after a schedule number no step. */
gboolean plateau_cue_starts_points (const PlateauParser *self, const PlateauToken *token);

/* Whether a list that starts here is a new one: below prose, or below the transactions' programs.
 */
gboolean plateau_cue_starts_list (const PlateauParser *self, const PlateauMarker *mark);

/* Within a schedule, a bullet is the dash of a wrapped line. */
const PlateauToken *
plateau_cue_match_mark (const PlateauParser *self, const PlateauToken *token, PlateauMarker *mark);

/* "Hint: look at r1(x)" and "Answer: T1, T2" have no label. */
gboolean plateau_cue_leads_to_prose (const PlateauToken *token);
