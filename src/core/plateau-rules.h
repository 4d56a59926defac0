/* The rules and conventions on which courses differ. */

#pragma once

#include "plateau-mode.h"
#include "plateau-tree.h"

typedef enum
{
  PLATEAU_POLICY_2PL,
  PLATEAU_POLICY_STRICT,
  PLATEAU_POLICY_RIGOROUS,
  PLATEAU_POLICY_CONSERVATIVE,
} PlateauPolicy;

typedef enum
{
  PLATEAU_LOCKS_UPGRADE,
  PLATEAU_LOCKS_DOWNGRADE,
  PLATEAU_LOCKS_FIXED,
  PLATEAU_LOCKS_EXCLUSIVE,
} PlateauLocks;

typedef enum
{
  PLATEAU_ANTICIPATION_ON,
  PLATEAU_ANTICIPATION_OFF,
} PlateauAnticipation;

typedef enum
{
  PLATEAU_UNFINISHED_AUTO,
  PLATEAU_UNFINISHED_COMMIT,
  PLATEAU_UNFINISHED_RUNNING,
} PlateauUnfinished;

typedef enum
{
  PLATEAU_ABORTED_DROP,
  PLATEAU_ABORTED_COUNT,
} PlateauAborted;

typedef enum
{
  PLATEAU_TIMESTAMPS_ID,
  PLATEAU_TIMESTAMPS_ARRIVAL,
} PlateauTimestamps;

typedef enum
{
  PLATEAU_MULTIVERSION_PER_VERSION,
  PLATEAU_MULTIVERSION_SINGLE_RTM,
  PLATEAU_MULTIVERSION_IN_ORDER,
} PlateauMultiversion;

typedef enum
{
  PLATEAU_PROTOCOL_RIGOROUS,
  PLATEAU_PROTOCOL_2PL,
  PLATEAU_PROTOCOL_STRICT,
  PLATEAU_PROTOCOL_CONSERVATIVE,
  PLATEAU_PROTOCOL_ANTICIPATING,
  PLATEAU_PROTOCOL_READ_COMMITTED,
  PLATEAU_PROTOCOL_READ_UNCOMMITTED,
  PLATEAU_PROTOCOL_MV_READ_COMMITTED,
  PLATEAU_PROTOCOL_FIRST_UPDATER,
  PLATEAU_PROTOCOL_FIRST_COMMITTER,
  PLATEAU_PROTOCOL_TS_MONO,
  PLATEAU_PROTOCOL_TS_THOMAS,
  PLATEAU_PROTOCOL_TS_COMMIT_BIT,
  PLATEAU_PROTOCOL_TS_MULTI,
  PLATEAU_PROTOCOL_OCC_BACKWARD,
  PLATEAU_PROTOCOL_OCC_FORWARD,
  PLATEAU_N_PROTOCOLS,
} PlateauProtocolId;

typedef enum
{
  PLATEAU_QUEUE_FIFO,
  PLATEAU_QUEUE_PLAIN,
  PLATEAU_QUEUE_SKIP,
} PlateauQueueing;

typedef enum
{
  PLATEAU_DEADLOCK_DETECT,
  PLATEAU_DEADLOCK_NONE,
  PLATEAU_DEADLOCK_WAIT_DIE,
  PLATEAU_DEADLOCK_WOUND_WAIT,
  PLATEAU_DEADLOCK_NO_WAIT,
  PLATEAU_DEADLOCK_CAUTIOUS,
  PLATEAU_DEADLOCK_TIMEOUT,
} PlateauDeadlockRule;

typedef enum
{
  PLATEAU_VICTIM_YOUNGEST,
  PLATEAU_VICTIM_REQUESTER,
  PLATEAU_VICTIM_FEWEST_LOCKS,
} PlateauVictim;

typedef enum
{
  PLATEAU_RESTART_NEVER,
  PLATEAU_RESTART_AFTER,
} PlateauRestart;

typedef enum
{
  PLATEAU_UPDATE_LOCKS_OFF,
  PLATEAU_UPDATE_LOCKS_SYMMETRIC,
  PLATEAU_UPDATE_LOCKS_ASYMMETRIC,
} PlateauUpdateLocks;

/* A plain value. All zeros is the default of every rule. */
typedef struct
{
  PlateauPolicy policy;
  PlateauLocks locks;
  PlateauAnticipation anticipation;
  PlateauUnfinished unfinished;
  PlateauAborted aborted;
  PlateauTimestamps timestamps;
  PlateauMultiversion multiversion;

  PlateauProtocolId protocol;
  PlateauQueueing queue;
  PlateauDeadlockRule deadlock;
  PlateauVictim victim;
  int timeout; /* see plateau_rules_get_timeout() */
  PlateauRestart restart;
  PlateauUpdateLocks update_locks;
  int initial; /* these three are 0, or else typed */
  int tree;
  int escalate;
} PlateauRules;

/* Names one field of PlateauRules, so that files, flags, settings and controls share one table. */
typedef enum
{
  PLATEAU_OPTION_POLICY,
  PLATEAU_OPTION_LOCKS,
  PLATEAU_OPTION_ANTICIPATION,
  PLATEAU_OPTION_UNFINISHED,
  PLATEAU_OPTION_ABORTED,
  PLATEAU_OPTION_TIMESTAMPS,
  PLATEAU_OPTION_MULTIVERSION,
  PLATEAU_N_OPTIONS, /* those of the analysis and its exercises; the rest are a scheduler's */

  PLATEAU_OPTION_PROTOCOL = PLATEAU_N_OPTIONS,
  PLATEAU_OPTION_QUEUE,
  PLATEAU_OPTION_DEADLOCK,
  PLATEAU_OPTION_VICTIM,
  PLATEAU_OPTION_TIMEOUT,
  PLATEAU_OPTION_RESTART,
  PLATEAU_OPTION_UPDATE_LOCKS,
  PLATEAU_OPTION_INITIAL,
  PLATEAU_OPTION_TREE,
  PLATEAU_OPTION_ESCALATE,
  PLATEAU_N_SETTINGS,
} PlateauOption;

#define PLATEAU_MAX_OPTION_VALUES ((int) PLATEAU_N_PROTOCOLS)

/* The options that the 2PL analysis heeds, as bits. */
#define PLATEAU_LOCKING_OPTIONS                                                                   \
  (1u << PLATEAU_OPTION_POLICY | 1u << PLATEAU_OPTION_LOCKS | 1u << PLATEAU_OPTION_ANTICIPATION | \
   1u << PLATEAU_OPTION_UNFINISHED)

/* Ids are never translated; labels and meanings are. All of these strings are static. */
const char *plateau_option_get_id (PlateauOption option);
const char *plateau_option_get_label (PlateauOption option);
int plateau_option_get_n_values (PlateauOption option);
const char *plateau_option_get_value_id (PlateauOption option, int value);
const char *plateau_option_get_value_label (PlateauOption option, int value);
const char *plateau_option_get_value_meaning (PlateauOption option, int value);

/* Some options also take a value that is typed: a number, timestamps or a tree. Such a value is
 * past the listed ones, and its id is what was typed, tidied. Returns: (nullable): an example of
 * one */
const char *plateau_option_get_example (PlateauOption option);

/* Returns the option of this id, in either case, or -1. */
int plateau_option_find (const char *id);

int plateau_rules_get (const PlateauRules *self, PlateauOption option);
void plateau_rules_set (PlateauRules *self, PlateauOption option, int value);

/* Returns: (transfer full): the tree of the rules, which has no nodes if they give none */
PlateauTree *plateau_rules_dup_tree (const PlateauRules *rules);

/* Sets an option by the id of a value. The error lists the values that exist. */
gboolean plateau_rules_parse (PlateauRules *self,
                              PlateauOption option,
                              const char *value_id,
                              GError **error);
gboolean plateau_rules_equal (const PlateauRules *a, const PlateauRules *b);

/* Takes from @other each rule whose bit (1 << option) is in @chosen. */
void plateau_rules_merge (PlateauRules *self, const PlateauRules *other, guint chosen);

/* A floating "a{ss}" of ids. What is missing or unknown in one is read as the default. */
GVariant *plateau_rules_to_variant (const PlateauRules *self);
PlateauRules plateau_rules_from_variant (GVariant *ids);

/* The rules without a scheduler's, and without typed values: what outlasts one document. */
PlateauRules plateau_rules_get_general (const PlateauRules *self);

int plateau_rules_get_timeout (const PlateauRules *self);

/* The most locks among the children of a node, or 0 for any number. */
int plateau_rules_get_escalation (const PlateauRules *self);

static inline gboolean
plateau_rules_give_timestamps (const PlateauRules *self)
{
  return self->timestamps > PLATEAU_TIMESTAMPS_ARRIVAL;
}

/* For rules that give timestamps. A transaction that has none comes after all that have, by its
 * @index among the schedule's. */
int plateau_rules_get_timestamp (const PlateauRules *self, guint number, int index);

/* The same as plateau_modes_conflict(), but update locks may be symmetric. */
static inline gboolean
plateau_rules_keep_apart (const PlateauRules *self, PlateauMode held, PlateauMode wanted)
{
  return plateau_modes_conflict (held, wanted) &&
         !(held == PLATEAU_MODE_UPDATE && wanted == PLATEAU_MODE_SHARED &&
           self->update_locks == PLATEAU_UPDATE_LOCKS_SYMMETRIC);
}

/* What the rules allow, once the policy has had its say. */
gboolean plateau_rules_allow_upgrade (const PlateauRules *self);
gboolean plateau_rules_allow_downgrade (const PlateauRules *self);
gboolean plateau_rules_allow_anticipation (const PlateauRules *self);

/* FALSE where the policy overrides some or all of what @option says. */
gboolean plateau_rules_heed (const PlateauRules *self, PlateauOption option);
