/* The constraint graph: an arc from a to b for each inequality a < b. */

#pragma once

#include "plateau-matrix.h"
#include "plateau-requests.h"

/* Why an inequality holds. */
typedef enum
{
  PLATEAU_RULE_TIME,
  PLATEAU_RULE_LOCK,
  PLATEAU_RULE_UNLOCK,
  PLATEAU_RULE_TWO_PHASE,
  PLATEAU_RULE_CONFLICT,
  PLATEAU_RULE_HOLD,
  PLATEAU_RULE_PRECLAIM,
  PLATEAU_RULE_NO_ANTICIPATION,
  PLATEAU_RULE_IMPLIED, /* in the graph, but neither listed nor counted */
} PlateauRule;

#define PLATEAU_N_LISTED_RULES PLATEAU_RULE_IMPLIED

typedef struct
{
  PlateauNode before;
  PlateauNode after;
} PlateauInequality;

typedef struct
{
  PlateauSchedule *schedule;
  PlateauRules rules;
  int n_nodes;            /* three for each operation, some of no kind */
  PlateauNodeKind *kinds; /* by node */
  PlateauUse *uses;       /* by time - 1 */
  PlateauMatrix *arcs;
  int n_inequalities;
  int counts[PLATEAU_N_LISTED_RULES];
} PlateauGraph;

/* Returns: (transfer full): the graph, before any repair */
PlateauGraph *plateau_graph_new (const PlateauSchedule *schedule, const PlateauRules *rules);
void plateau_graph_free (PlateauGraph *self);

/* Whether @node, which both graphs have room for, has the same name and kind in both. */
gboolean plateau_graph_same_node (const PlateauGraph *a, const PlateauGraph *b, PlateauNode node);

/* Whether two graphs have the same nodes, by name and kind, and the same arcs. */
gboolean plateau_graph_equal (const PlateauGraph *a, const PlateauGraph *b);

/* The operation that a node is named after. */
static inline const PlateauOperation *
plateau_graph_get_operation (const PlateauGraph *self, PlateauNode node)
{
  return &self->schedule->operations[plateau_node_get_time (node) - 1];
}

static inline PlateauItem
plateau_graph_get_item (const PlateauGraph *self, PlateauNode node)
{
  return plateau_schedule_get_item (self->schedule, plateau_node_get_time (node));
}

/* "SL", "XL", "SU" or "XU"; empty for a time point. */
const char *plateau_node_kind_get_symbol (PlateauNodeKind kind);

/* Returns: (transfer full): "8" for a time point, "SL1(z)[8]" for a request */
char *plateau_graph_name_node (const PlateauGraph *self, PlateauNode node);

/* The next arc from @before under @rule that ends after the node @after; start with
 * PLATEAU_NO_NODE, which also ends the walk. */
PlateauNode plateau_graph_next_under_rule (const PlateauGraph *self,
                                           PlateauRule rule,
                                           PlateauNode before,
                                           PlateauNode after);

/* The two operations behind a conflict arc: the first pair, in time, that gives it. */
void plateau_graph_find_conflict (const PlateauGraph *self,
                                  PlateauInequality arc,
                                  int *earlier,
                                  int *later);

/* The sides of an arc settle its rule. */
PlateauRule plateau_inequality_get_rule (PlateauInequality arc);

/* Repair may remove exactly the arcs that point back in time. */
static inline gboolean
plateau_inequality_is_removable (PlateauInequality arc)
{
  return arc.before > arc.after;
}

/* The id of the command line's JSON, such as "two-phase". */
const char *plateau_rule_get_id (PlateauRule rule);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauGraph, plateau_graph_free)
