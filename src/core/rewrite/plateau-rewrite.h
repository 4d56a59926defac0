/* Changes a schedule inside its text, and keeps the rest of what the user wrote. */

#pragma once

#include "reader/plateau-reader.h"

/* @reading: a reading without an error
 * @entry: which of its schedules to change
 * @items: all that this schedule is to hold, written locks included
 * The title, the comments, the labels and the other schedules stay. So do the spelling and the
 * line breaks of the items that did not change, where the notation allows; else this schedule is
 * written in the plain notation. The new text always reads back as exactly @items.
 * Returns: (transfer full) (nullable): the new text, or %NULL if @items are no valid schedule */
char *plateau_rewrite_items (const PlateauReading *reading,
                             int entry,
                             const PlateauItem *items,
                             int n_items,
                             GError **error);

/* Gives a schedule its own @rules for the options in @stated, and none for the others.
 * Returns: (transfer full) (nullable): the new text, or %NULL if it would be too long */
char *plateau_rewrite_own_rules (const PlateauReading *reading,
                                 int entry,
                                 const PlateauRules *rules,
                                 guint stated);

/* Returns: (transfer full) (nullable): the text that leaves only the other reading of @note, or
 * %NULL if there is none */
char *plateau_rewrite_remedy (const PlateauReading *reading, const PlateauMessage *note);

/* Returns: (transfer full) (nullable): the reading of a text in which labels part all that was
 * joined with a doubt; or %NULL if nothing was, or labels cannot */
PlateauReading *plateau_read_apart (const PlateauReading *reading);

/* Returns: a static note that a text was read so */
const char *plateau_tell_parting (void);

/* Returns: (transfer full): the text with each schedule in the plain notation. Written locks, the
 * title, the comments and the labels stay. */
char *plateau_rewrite_plain (const PlateauReading *reading);
