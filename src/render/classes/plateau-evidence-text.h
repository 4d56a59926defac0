/* Evidence as plain text, for a terminal of @width columns. */

#pragma once

#include "classes/plateau-anomalies.h"
#include "classes/plateau-evidence.h"

void plateau_evidence_append_text (GString *text, const PlateauEvidence *evidence, int width);
void plateau_anomalies_append_text (GString *text, const PlateauAnomalies *anomalies, int width);
