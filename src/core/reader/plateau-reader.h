/* Reads schedules as people write them. docs/notations.md lists the notations. */

#pragma once

#include "plateau-reading.h"

/* @text: UTF-8; anything else is reported as an error of the reading
 * @length: its length, or -1 if it ends with a zero byte
 * Returns: (transfer full): the reading, never %NULL */
PlateauReading *plateau_read (const char *text, gssize length);

/* With @update_locks, ul1(x) is one, unless the text turns them off. */
PlateauReading *plateau_read_under (const char *text, gssize length, gboolean update_locks);
PlateauReading *plateau_reading_ref (const PlateauReading *self);
void plateau_reading_unref (PlateauReading *self);

/* Whether a note casts doubt on the schedule at @entry. */
gboolean plateau_reading_is_doubtful (const PlateauReading *self, int entry);

/* Whether it has just these items. */
gboolean plateau_entry_holds (const PlateauEntry *entry, const PlateauItem *items, int n_items);

/* Whether begin marks start the transactions in another order than their items do. */
gboolean plateau_entry_needs_begins (const PlateauEntry *entry);

/* Returns: (nullable): the title of @entry (nullable), or else one that heads the whole text and
 * not just its first schedule */
const char *plateau_reading_get_title (const PlateauReading *self, const PlateauEntry *entry);

/* Returns: (transfer full): what to call a schedule: its label and its title, or else its number */
char *plateau_reading_name_entry (const PlateauReading *self, int entry);

/* Returns: (transfer full): the same, as it can stand in a sentence: S1, “Lost update”, schedule 2
 */
char *plateau_reading_cite_entry (const PlateauReading *self, int entry);

/* Whether @name can be a resource's name: the plain notation reads it back unchanged. */
gboolean plateau_check_name (const char *name, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauReading, plateau_reading_unref)
