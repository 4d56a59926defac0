/* The next edit that brings a student's own locks nearer to a legal placement. */

#pragma once

#include "locking/plateau-checker.h"
#include "locking/plateau-graph.h"

/* With both parts, a request is moved or is changed into another. */
typedef struct
{
  int remove;           /* the index of a request to take out, or -1 */
  int insert;           /* the index before which @item goes, counted before the removal; or -1 */
  PlateauItem item;     /* the request that the advice is about; its name is borrowed */
  PlateauNodeKind kind; /* what that request does */
  gboolean moves;       /* whether @item is the very request that is taken out */
} PlateauAdvice;

/* @graph: that of a member
 * @items: its operations, with any requests of its transactions on its resources
 * @wanted: the request to see to before any other, or %PLATEAU_NO_NODE
 * Keeps the requests that can stay, from left to right. Following the advice again and again ends
 * in a legal placement.
 * Returns: whether there is anything to mend */
gboolean plateau_advise (const PlateauGraph *graph,
                         const PlateauItem *items,
                         int n_items,
                         PlateauNode wanted,
                         PlateauAdvice *advice);

/* Carries out the advice on an array of PlateauItem. Returns where its request then is, or -1. */
int plateau_advice_follow (const PlateauAdvice *self, GArray *items);

/* The item that writes a node: an operation, or a lock request. Its name is borrowed. */
PlateauItem plateau_write_node (const PlateauGraph *graph, PlateauNode node);

/* Returns: (transfer full) (nullable) (element-type PlateauNode): a shortest path along @arcs, with
 * both of its ends */
GArray *plateau_find_path (const PlateauMatrix *arcs, PlateauNode from, PlateauNode to);
