/* How a response comes about: by touching the targets of its form's figure, or by editing locks. */

#pragma once

#include "plateau-exercise.h"

/* The targets. A member of a graph or an order is its transaction, and an item to be arranged is
 * its place. */
#define PLATEAU_OPTION_TARGET(blank, option) ((blank) *PLATEAU_MAX_BLANK_OPTIONS + (option))
#define PLATEAU_PLACED_TARGETS 100 /* plus the transaction, in an order */
#define PLATEAU_NODE_TARGETS 200   /* plus the transaction, in the graph above an order */
#define PLATEAU_ARC_TARGETS 1000   /* plus PLATEAU_ARC() */

/* @picked: (inout): the first of two touches that make an arc or a move, or -1
 * Returns: (transfer full): the response afterwards */
GArray *plateau_part_touch (const PlateauPart *self, const GArray *response, int id, int *picked);

/* Returns: (transfer full): the arrangement with one item moved, as far as its transaction lets it
 * @to: (inout): its new place */
GArray *plateau_part_move (const PlateauPart *self, const GArray *response, int from, int *to);
gboolean plateau_part_can_move (const PlateauPart *self, const GArray *response, int place);

/* Returns: (transfer full): a target in words */
char *plateau_part_describe_target (const PlateauExercise *exercise,
                                    const PlateauPart *self,
                                    const GArray *response,
                                    int id);

/* Whether the window could have made this response. One that was stored need not be so. */
gboolean plateau_part_allows (const PlateauExercise *exercise,
                              const PlateauPart *self,
                              const GArray *response);

/* Returns: (transfer container) (element-type PlateauItem): the items in the order of a response */
GArray *plateau_part_arrange (const PlateauPart *self, const GArray *response);

/* Operations and requests as a response, and back. Names are borrowed from @schedule. */
GArray *plateau_encode_locks (const PlateauSchedule *schedule, const GArray *items);
GArray *plateau_decode_locks (const PlateauSchedule *schedule, const GArray *response);

/* Returns: (transfer container): @items with the requests that each transaction would make if it
 * were alone: a lock as late as it can be, and a release as early. Those that are there stay. */
GArray *plateau_add_obvious_locks (const PlateauResult *result, const GArray *items);
