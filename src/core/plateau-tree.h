/* A hierarchy of resources, such as db(t1(p1 p2) t2). It may have several roots. */

#pragma once

#include "plateau-error.h"
#include "plateau-item.h"

#define PLATEAU_MAX_TREE_NODES 200
#define PLATEAU_MAX_TREE_DEPTH 8

typedef struct
{
  char *name;
  int depth;  /* 0 for a root */
  int parent; /* -1 for a root */
} PlateauTreeNode;

typedef struct
{
  GArray *nodes; /* of PlateauTreeNode; each is followed by all that are below it */
  GHashTable *index;
} PlateauTree;

/* Returns: (transfer full) (nullable): the tree; the error quotes the place at fault */
PlateauTree *plateau_tree_parse (const char *text, GError **error);

void plateau_tree_free (PlateauTree *self);

/* Returns: (transfer full): the tree on one line */
char *plateau_tree_write (const PlateauTree *self);

/* Each returns the line of a changed tree (transfer full), which has yet to be parsed. A node of -1
 * is above the roots. The children of a node that is removed take its place. */
char *plateau_tree_write_added (const PlateauTree *self, int parent, const char *name);
char *plateau_tree_write_renamed (const PlateauTree *self, int node, const char *name);
char *plateau_tree_write_removed (const PlateauTree *self, int node);

/* The index of the node with this name, in any of its spellings, or -1. */
int plateau_tree_find (const PlateauTree *self, const char *name);

/* Respells the nodes that @items name, as those do. */
void plateau_tree_respell (PlateauTree *self, const PlateauItem *items, int n_items);

static inline PlateauTreeNode *
plateau_tree_get (const PlateauTree *self, int index)
{
  return &g_array_index (self->nodes, PlateauTreeNode, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauTree, plateau_tree_free)
