/* The classes of schedules: one table, which the window, the command line and the generator read.
 */

#pragma once

#include "plateau-progress.h"
#include "plateau-schedule.h"

typedef enum
{
  PLATEAU_ANSWER_NO,
  PLATEAU_ANSWER_YES,
  PLATEAU_ANSWER_UNDECIDED, /* a search ran out of steps, or was cancelled */
} PlateauAnswer;

/* What the evidence takes. The window works on each apart, so that no class waits for a slower. */
typedef enum
{
  PLATEAU_COST_SCAN,   /* a few passes over the pairs of operations */
  PLATEAU_COST_TABLE,  /* a whole 2PL analysis */
  PLATEAU_COST_SEARCH, /* as much as a budget allows */
  PLATEAU_N_COSTS,
} PlateauCost;

typedef struct _PlateauEvidence PlateauEvidence;

/* What a class is asked. Classes that share their functions differ in @variant. */
typedef struct
{
  const PlateauSchedule *schedule;
  const PlateauRules *rules;
  int variant;
  PlateauProgress *progress;
  gboolean is_brief; /* the evidence is for a keystroke or for paper, and lists less */
} PlateauQuestion;

typedef struct
{
  const char *id; /* never translated */
  const char *name;
  const char *short_name;
  const char *definition;
  int variant;
  guint options; /* a bit for each PlateauOption that the answer can depend on */
  PlateauAnswer (*decide) (const PlateauQuestion *question);
  void (*explain) (const PlateauQuestion *question, PlateauEvidence *evidence);
  PlateauCost cost;
} PlateauClass;

/* Classes are static, and listed in the order in which they are shown. */
int plateau_class_get_count (void);
const PlateauClass *plateau_class_get (int index);
int plateau_class_get_index (const PlateauClass *self);

/* Returns: (nullable): the class of this id, in either case */
const PlateauClass *plateau_class_find (const char *id);

/* The class of a policy, and whether a class is that of one. Its variant is then the policy. */
const PlateauClass *plateau_class_for_policy (PlateauPolicy policy);
static inline gboolean
plateau_class_is_policy (const PlateauClass *self)
{
  return self->cost == PLATEAU_COST_TABLE;
}

/* @text: ids with commas between them, such as "csr,2pl"
 * The error names the id at fault, and lists those that exist.
 * Returns: (transfer container) (element-type PlateauClass) (nullable): the classes, as listed */
GPtrArray *plateau_class_parse_list (const char *text, GError **error);

/* Translated and static: "Conflict serializable", "CSR", and a sentence or two. */
const char *plateau_class_get_name (const PlateauClass *self);
const char *plateau_class_get_short_name (const PlateauClass *self);
const char *plateau_class_get_definition (const PlateauClass *self);

/* Returns: (transfer full): the definition, worded so that it cannot be taken for a claim */
char *plateau_class_dup_test (const PlateauClass *self);

/* Whether every member of @inner is in @self under these rules. A class contains itself. */
gboolean plateau_class_contains (const PlateauClass *self,
                                 const PlateauClass *inner,
                                 const PlateauRules *rules);

/* Translated and static: "Yes", "No" or "Undecided". */
const char *plateau_answer_get_label (PlateauAnswer answer);

/* The answer without evidence, for which see plateau-evidence.h. The policy of @rules is ignored,
 * since each policy is a class. Only view serializability can be undecided, or allocates for a
 * schedule of exam size. */
PlateauAnswer plateau_class_decide (const PlateauClass *self,
                                    const PlateauSchedule *schedule,
                                    const PlateauRules *rules,
                                    PlateauProgress *progress);

static inline PlateauAnswer
plateau_answer_from_boolean (gboolean member)
{
  return member ? PLATEAU_ANSWER_YES : PLATEAU_ANSWER_NO;
}
