/* A drawn graph together with what it means, so that it can also be written as TikZ and as DOT. */

#pragma once

#include "plateau-ring.h"

typedef struct
{
  char *name;   /* plain and unique, such as T1 */
  char *markup; /* its label */
  PlateauInk ink;
  gboolean round;
  PlateauRect box;
} PlateauDiagramNode;

typedef struct
{
  int from; /* indices into nodes */
  int to;
  char *label; /* plain, or NULL */
  PlateauPen pen;
  double bend; /* as in plateau_link_add() */
  PlateauPoint label_at;
} PlateauDiagramArc;

/* Words that belong to no node, which end at their point. */
typedef struct
{
  char *markup;
  PlateauPoint point;
} PlateauDiagramCaption;

typedef struct
{
  PlateauFigure *figure; /* what images show; may be NULL where only DOT is wanted */
  GArray *nodes;         /* of PlateauDiagramNode */
  GArray *arcs;          /* of PlateauDiagramArc */
  GArray *captions;      /* of PlateauDiagramCaption */
  GStringChunk *strings;
} PlateauDiagram;

/* Takes a reference to @figure. Boxes and points are in its coordinates. Strings are copied. */
PlateauDiagram *plateau_diagram_new (const PlateauFigure *figure);
PlateauDiagram *plateau_diagram_new_from_ring (const PlateauRing *ring);
void plateau_diagram_free (PlateauDiagram *self);

/* Returns the node's index. */
int plateau_diagram_add_node (PlateauDiagram *self,
                              const char *name,
                              const char *markup,
                              PlateauInk ink,
                              gboolean round,
                              PlateauRect box);
void plateau_diagram_add_arc (
    PlateauDiagram *self, int from, int to, const char *label, PlateauPen pen, double bend);
void plateau_diagram_add_caption (PlateauDiagram *self, const char *markup, PlateauPoint point);

/* @width: of a band with the names at its left, or 0 for one band
 * A graph whose figure has names frozen at its left can wrap as a table does. Cuts fall between
 * nodes, and an arc that leaves one band goes on in the next.
 * Returns: (transfer full) (element-type double): the x where each band starts, and the last ends
 */
GArray *plateau_diagram_cut (const PlateauDiagram *self, double width);

/* Whether the arc runs through the stretch from @left to @right. */
gboolean plateau_diagram_arc_touches (const PlateauDiagram *self,
                                      const PlateauDiagramArc *arc,
                                      double left,
                                      double right);

/* Returns: (transfer full): the graph in Graphviz's language, under @caption (nullable) */
char *plateau_diagram_to_dot (const PlateauDiagram *self, const char *caption, PlateauTheme theme);
