/* The edits that clicks, drags and menus make. Each is one step of the history and keeps the rest
 * of the text. Each fails, and changes nothing, where the text has an error or the schedule would
 * be invalid. */

#pragma once

#include "locking/plateau-order.h"
#include "plateau-document.h"

/* Whether plateau_edit_insert() would succeed. */
gboolean plateau_edit_can_insert (PlateauDocument *document, PlateauKind kind, guint transaction);

/* Inserts at the insertion point, which moves past it. A read or write of a transaction that has
 * ended by then goes right before its end. */
gboolean plateau_edit_insert (PlateauDocument *document, const PlateauItem *item, GError **error);

gboolean plateau_edit_remove (PlateauDocument *document, int time, GError **error);
gboolean
plateau_edit_replace (PlateauDocument *document, int time, const PlateauItem *item, GError **error);
gboolean plateau_edit_move (PlateauDocument *document, int from, int to, GError **error);

/* The same between two indices of the entry's items, where written locks count too. */
gboolean plateau_edit_move_item (PlateauDocument *document, int from, int to, GError **error);

/* @order keeps each transaction's own, so its written locks can move with its operations. */
gboolean plateau_edit_reorder (PlateauDocument *document, const PlateauTime *order, GError **error);

/* Where the new number or name is in use, the two change places. */
gboolean
plateau_edit_rename_transaction (PlateauDocument *document, guint from, guint to, GError **error);
gboolean plateau_edit_rename_resource (PlateauDocument *document,
                                       const char *from,
                                       const char *to,
                                       GError **error);

/* Rules may hold for other schedules too, so a renaming leaves them as they are; begin marks too.
 * Returns: (transfer full) (nullable): a sentence, if one has the resource of @named, or without
 * that its transaction */
char *plateau_edit_warn_of_name (PlateauDocument *document, const PlateauItem *named);

/* Takes the other reading that @note offers. */
gboolean
plateau_edit_remedy (PlateauDocument *document, const PlateauMessage *note, GError **error);

/* Adds the commits of @completed, which is the picked schedule with them. */
gboolean
plateau_edit_complete (PlateauDocument *document, const PlateauSchedule *completed, GError **error);

/* Rewrites the text in the plain notation. */
void plateau_edit_make_plain (PlateauDocument *document);

/* Where the operation at @time is written, or %NULL if there is none. The text has no error. */
const PlateauSpan *plateau_edit_get_span (PlateauDocument *document, int time);

/* Between the insertion point and a byte offset into the text, which has no error. An offset in
 * another schedule picks that. */
gsize plateau_edit_get_offset (PlateauDocument *document);
void plateau_edit_set_offset (PlateauDocument *document, gsize offset);
