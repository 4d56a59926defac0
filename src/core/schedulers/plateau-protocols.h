/* The table of protocols, and which settings bear on a run. */

#pragma once

#include "plateau-trace.h"

/* Returns: (nullable): the translated heading of the group that starts with this protocol */
const char *plateau_protocol_get_group (PlateauProtocolId id);

/* A bit for each option that is in force under these rules. */
guint plateau_list_settings (const PlateauRules *rules, gboolean has_locks);

/* Of those, each that has a value under which @trace, the run of @entry, would look different. */
guint plateau_find_decisive_settings (const PlateauEntry *entry,
                                      const PlateauTrace *trace,
                                      PlateauProgress *progress);
