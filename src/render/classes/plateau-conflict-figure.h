/* The conflict graph, with its transactions on a circle. */

#pragma once

#include "classes/plateau-evidence.h"
#include "plateau-figure.h"

/* Past this many arcs, only the faulty ones are labelled with their resources. */
#define PLATEAU_MAX_LABELLED_ARCS 24

/* Returns: (transfer full): the graph. Arc i is the target i; the nodes follow the arcs. */
PlateauFigure *plateau_conflict_figure_new (const PlateauEvidence *evidence);

/* Adds to @overlay the arc of this index, drawn as selected. */
void plateau_conflict_figure_trace (const PlateauFigure *figure,
                                    PlateauFigure *overlay,
                                    const PlateauEvidence *evidence,
                                    guint index);

/* The box of a transaction in @figure, and how far an arc's middle lies left of the straight way.
 */
PlateauRect plateau_conflict_figure_get_node (const PlateauFigure *figure,
                                              const PlateauEvidence *evidence,
                                              int transaction);
double plateau_conflict_get_bend (const PlateauEvidence *evidence, const PlateauArc *arc);
PlateauPen plateau_conflict_get_pen (const PlateauEvidence *evidence, const PlateauArc *arc);

/* Returns: (transfer full) (nullable): the resources to write on an arc */
char *plateau_conflict_get_label (const PlateauEvidence *evidence, const PlateauArc *arc);

/* Returns: (transfer full) (nullable): what the kinds of arc in this graph mean */
char *plateau_conflict_get_legend (const PlateauEvidence *evidence);
