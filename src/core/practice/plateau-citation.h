/* The reason for a class's answer, in words that are about the schedule at hand. */

#pragma once

#include "classes/plateau-evidence.h"

/* The reason for a yes may only repeat the definition. Then an instance follows, where there is
 * one. Returns: (transfer full): whole sentences */
char *plateau_evidence_cite (const PlateauEvidence *self);
