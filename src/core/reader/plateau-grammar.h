/* Reads tokens into a draft. Functions that return a token return %NULL on an error. */

#pragma once

#include "plateau-draft.h"

/* In plateau-grammar.c: reads all lines, and closes the last section. */
gboolean plateau_read_lines (PlateauDraft *draft, const PlateauToken *tokens);

/* Whether the line is text with no operation, computation or number at its start. */
gboolean plateau_line_is_prose (const PlateauToken *line);

/* In plateau-steps.c: reads the item, computation or separator at @token, for the transaction
 * @context. Returns what follows it, or @token itself if it is none of these. */
const PlateauToken *
plateau_read_step (PlateauDraft *draft, const PlateauToken *token, gint64 context);

/* Says why nothing can be read at @token. */
const PlateauToken *plateau_refuse (PlateauDraft *draft, const PlateauToken *token);

/* Says that the item at @span names a transaction other than @context. */
const PlateauToken *plateau_refuse_owner (PlateauDraft *draft, PlateauSpan span, gint64 context);

void plateau_add_mark (PlateauDraft *draft, const PlateauMark *mark);

static inline PlateauWritten *
plateau_get_last_item (const PlateauDraft *draft)
{
  return &g_array_index (draft->section.items, PlateauWritten, draft->section.items->len - 1);
}
