/* The figures of the classes, as kinds of export. Each fails only if the export is cancelled. */

#pragma once

#include "classes/plateau-evidence.h"
#include "export/plateau-export.h"

/* Returns: (transfer full) (nullable): the evidence on the export's schedule */
PlateauEvidence *
plateau_export_explain (const PlateauExport *export, const PlateauClass *class, GError **error);

/* The verdict, the graph if there is one, and the sections. */
void plateau_handout_add_evidence (PlateauHandout *handout,
                                   const PlateauExport *export,
                                   const PlateauEvidence *evidence);

/* The conflict graph, with its arcs and the serial orders or the cycle. It adds one diagram. */
gboolean plateau_handout_add_conflict_graph (PlateauHandout *handout,
                                             const PlateauExport *export,
                                             GError **error);

/* The trace of every timestamp scheduler, or of just one. */
gboolean plateau_handout_add_timestamps (PlateauHandout *handout,
                                         const PlateauExport *export,
                                         GError **error);
gboolean
plateau_handout_add_ts_mono (PlateauHandout *handout, const PlateauExport *export, GError **error);
gboolean plateau_handout_add_ts_thomas (PlateauHandout *handout,
                                        const PlateauExport *export,
                                        GError **error);
gboolean
plateau_handout_add_ts_multi (PlateauHandout *handout, const PlateauExport *export, GError **error);

/* The evidence for view serializability. */
gboolean
plateau_handout_add_view (PlateauHandout *handout, const PlateauExport *export, GError **error);

/* Every class with its answer and reason, the nested classes, and the anomalies. */
gboolean
plateau_handout_add_classes (PlateauHandout *handout, const PlateauExport *export, GError **error);

/* The parts of a worked solution that are about the other classes. */
gboolean plateau_handout_add_class_parts (PlateauHandout *handout,
                                          const PlateauExport *export,
                                          GError **error);

/* A tick, a cross or a question mark. The string is static. */
const char *plateau_answer_get_sign (PlateauAnswer answer);
