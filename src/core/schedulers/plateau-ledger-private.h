/* What fills a ledger, for each family of protocols. */

#pragma once

#include "plateau-ledger.h"

/* Of more rows than this, only those in use are shown, and this many at most. */
#define PLATEAU_MAX_LEDGER_ROWS 12

/* Takes @name. Returns: (nullable): the new row, if there is room */
PlateauLedgerRow *plateau_ledger_add_row (PlateauLedger *self, char *name, gint64 owner);

/* Of many tags in a cell, the last is an ellipsis. */
void plateau_ledger_row_add (
    PlateauLedgerRow *row, int column, gint64 owner, PlateauTagKind kind, const char *format, ...)
    G_GNUC_PRINTF (5, 6);

void plateau_ledger_fill_locks (PlateauLedger *self, const PlateauTrace *trace, int n_events);
void plateau_ledger_fill_versions (PlateauLedger *self, const PlateauTrace *trace, int n_events);
void plateau_ledger_fill_stamps (PlateauLedger *self, const PlateauTrace *trace, int n_events);
void plateau_ledger_fill_sets (PlateauLedger *self, const PlateauTrace *trace, int n_events);
