/* Finds the runs of operations in a line of any text, and skips what lies around them. */

#pragma once

#include "plateau-findings.h"

/* Whether the word at @token is prose, although it may parse as a verb: "Write down the graph". */
gboolean plateau_starts_prose (const PlateauToken *token, gint64 context);

/* Whether the item at @token stands alone before words, as in "r1(x) is a read". */
gboolean plateau_starts_mention (const PlateauToken *token);

/* Whether a run starts at @run, and has the read, write or request at @token. */
gboolean plateau_quotes_run (const PlateauToken *token, const PlateauToken *run);

/* Whether a whole item starts at @token, and no other is mentioned on its line. */
gboolean plateau_starts_step (const PlateauToken *token);

/* Where the prose at @token ends: at a run of operations, or at the end of the line. */
const PlateauToken *plateau_find_run (const PlateauToken *token);

/* The token in this prose at which an operation may have been mistyped, or %NULL.
 * @follows_item: whether the prose comes right after an item on its line */
const PlateauToken *
plateau_find_slip (const PlateauToken *first, const PlateauToken *end, gboolean follows_item);

/* Skips the prose, notes the operations that it mentions, and adds it to the seam. */
void plateau_skip_prose (PlateauFindings *found,
                         const PlateauToken *first,
                         const PlateauToken *end,
                         gboolean follows_item);

/* Whether the line is a sentence or a title, and no row of a table. */
gboolean plateau_line_is_prose (const PlateauToken *line);
