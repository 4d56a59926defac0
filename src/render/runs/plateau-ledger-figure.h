/* A protocol's state at a step of a run. Each row is a target, under its index. */

#pragma once

#include "plateau-figure.h"
#include "schedulers/plateau-ledger.h"

/* A table; or a tree from its roots down, which is set as an outline where it is too wide. */
PlateauFigure *plateau_ledger_figure_new (const PlateauLedger *ledger, double width);

/* The width that it needs, with @least for a table, which wraps. */
double plateau_ledger_measure (const PlateauLedger *ledger, double least);
