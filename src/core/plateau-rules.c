#include "plateau-rules.h"

#include "plateau-error.h"
#include "plateau-i18n.h"
#include "plateau-typed-rules.h"

#include <string.h>

typedef struct
{
  const char *id;
  const char *label;
  const char *meaning;
} Value;

static const struct
{
  const char *id;
  const char *label;
  gsize offset;
  Value values[PLATEAU_MAX_OPTION_VALUES];
  Value typed; /* its id is an example */
  char *(*tidy) (const char *text, GError **error);
} options[PLATEAU_N_SETTINGS] = {
  { "policy",
    N_ ("Policy"),
    G_STRUCT_OFFSET (PlateauRules, policy),
    {
        { "2pl", N_ ("2PL"), N_ ("A transaction takes no lock after it has released one.") },
        { "strict-2pl", N_ ("Strict 2PL"),
          N_ ("Exclusive locks are held until the transaction ends.") },
        { "rigorous-2pl", N_ ("Rigorous 2PL"),
          N_ ("All locks are held until the transaction ends. Some courses call this strict.") },
        { "conservative-2pl", N_ ("Conservative 2PL"),
          N_ ("All locks are taken before the transaction’s first operation.") },
    } },
  { "locks",
    N_ ("Lock Modes"),
    G_STRUCT_OFFSET (PlateauRules, locks),
    {
        { "upgrade", N_ ("Upgrades"),
          N_ ("A shared lock may become exclusive, but not the reverse.") },
        { "downgrade", N_ ("Upgrades and downgrades"),
          N_ ("A shared lock may become exclusive, and an exclusive lock shared.") },
        { "fixed", N_ ("Fixed modes"), N_ ("A lock never changes its mode.") },
        { "exclusive", N_ ("Exclusive only"), N_ ("Every lock is exclusive, even for a read.") },
    } },
  { "anticipation",
    N_ ("Early Locks"),
    G_STRUCT_OFFSET (PlateauRules, anticipation),
    {
        { "on", N_ ("Allowed"),
          N_ ("A lock may be taken well before the operation that needs it.") },
        { "off", N_ ("Not allowed"),
          N_ ("A lock is taken only right before the operation that needs it.") },
    } },
  { "unfinished",
    N_ ("Without a Commit or Abort"),
    G_STRUCT_OFFSET (PlateauRules, unfinished),
    {
        { "auto", N_ ("Automatic"),
          N_ ("A transaction is still running if any other commits or aborts. Otherwise it ends at its last operation.") },
        { "commit", N_ ("Ends at once"), N_ ("A transaction commits at its own last operation.") },
        { "running", N_ ("Still running"),
          N_ ("A transaction is still running when the schedule ends.") },
    } },
  { "aborted",
    N_ ("Aborted Transactions"),
    G_STRUCT_OFFSET (PlateauRules, aborted),
    {
        { "drop", N_ ("Left out"),
          N_ ("Serializability is judged without the aborted transactions.") },
        { "count", N_ ("Counted"),
          N_ ("Aborted transactions count for serializability like any other.") },
    } },
  { "timestamps",
    N_ ("Timestamps"),
    G_STRUCT_OFFSET (PlateauRules, timestamps),
    {
        { "id", N_ ("By number"), N_ ("A transaction’s timestamp is its number.") },
        { "arrival", N_ ("By arrival"), N_ ("Timestamps follow the order of first operations.") },
    },
    { "T1=200,T2=150", N_ ("Given"),
      N_ ("Timestamps are as given. A transaction without one is younger than those.") },
    plateau_tidy_timestamps },
  { "multiversion",
    N_ ("Multiversion Writes"),
    G_STRUCT_OFFSET (PlateauRules, multiversion),
    {
        { "per-version", N_ ("Per version"),
          N_ ("A write is refused if a younger transaction read the version that it would follow.") },
        { "single-rtm", N_ ("One read timestamp"),
          N_ ("A write is refused if a younger transaction read any version of the resource.") },
        { "in-order", N_ ("In order"),
          N_ ("A write is refused if a younger transaction read or wrote any version of the resource.") },
    } },
  { "protocol",
    N_ ("Protocol"),
    G_STRUCT_OFFSET (PlateauRules, protocol),
    {
        { "rigorous-2pl", N_ ("Rigorous 2PL"),
          N_ ("Each lock is taken right before its operation, and held to the end. Many courses call this strict.") },
        { "2pl", N_ ("2PL"),
          N_ ("Once a transaction has all the locks that it will need, it releases each that it is done with.") },
        { "strict-2pl", N_ ("Strict 2PL"),
          N_ ("Once a transaction has all the locks that it will need, it releases the shared ones that it is done with.") },
        { "conservative-2pl", N_ ("Conservative 2PL"),
          N_ ("A transaction asks for all its locks at its start, and waits holding none. It releases each that it is done with.") },
        { "2pl-anticipating", N_ ("2PL with early locks"),
          N_ ("As 2PL, but a holder takes its remaining locks early if that lets it make way for another.") },
        { "read-committed", N_ ("Read committed, by locks"),
          N_ ("Exclusive locks are held to the end, and a shared lock only for its one read.") },
        { "read-uncommitted", N_ ("Read uncommitted"),
          N_ ("Exclusive locks are held to the end, and reads take no lock.") },
        { "mv-read-committed", N_ ("Read committed, by versions"),
          N_ ("A read sees its own write, or else the last committed one. Writes hold exclusive locks to the end.") },
        { "si-first-updater", N_ ("Snapshots, first updater wins"),
          N_ ("Reads see what had committed at the transaction’s start. A write takes a lock, and aborts if another has committed a version since that start.") },
        { "si-first-committer", N_ ("Snapshots, first committer wins"),
          N_ ("Reads see what had committed at the transaction’s start. A commit aborts if another has since committed a resource that it writes.") },
        { "ts-mono", N_ ("Basic timestamps"),
          N_ ("A transaction is aborted if it reads what a younger one has written, or writes what a younger one has read or written.") },
        { "ts-thomas", N_ ("Thomas’s write rule"),
          N_ ("As basic timestamps, but a write that is late only for a younger transaction’s write is skipped.") },
        { "ts-commit-bit", N_ ("Timestamps with a commit bit"),
          N_ ("As Thomas’s rule, but reading an uncommitted write, or skipping a write because of one, waits until its writer has ended.") },
        { "ts-multi", N_ ("Multiversion timestamps"),
          N_ ("A read gets the newest version that is not younger than its transaction, so only a write can be refused.") },
        { "occ-backward", N_ ("Backward validation"),
          N_ ("Writes are private until the commit. A transaction is aborted if one that was validated earlier has written, while it ran, what it read.") },
        { "occ-forward", N_ ("Forward validation"),
          N_ ("Writes are private until the commit. A transaction is aborted if it writes what a running one has read.") },
    } },
  { "queue",
    N_ ("Queues"),
    G_STRUCT_OFFSET (PlateauRules, queue),
    {
        { "fifo", N_ ("Upgrades queue first"),
          N_ ("A request waits behind earlier ones that it conflicts with, but upgrades go to the front.") },
        { "plain", N_ ("All queue in turn"),
          N_ ("A request waits behind earlier ones that it conflicts with, even if it is an upgrade.") },
        { "skip", N_ ("No queueing"),
          N_ ("A request waits only for holders, and may pass those who wait.") },
    } },
  { "deadlock",
    N_ ("Deadlocks"),
    G_STRUCT_OFFSET (PlateauRules, deadlock),
    {
        { "detect", N_ ("Detect deadlocks"),
          N_ ("When a wait closes a cycle, one transaction on it is aborted.") },
        { "none", N_ ("Leave deadlocks"),
          N_ ("A cycle is reported, and its transactions stay blocked.") },
        { "wait-die", N_ ("Wait-die"),
          N_ ("A transaction that would wait for an older one is aborted.") },
        { "wound-wait", N_ ("Wound-wait"),
          N_ ("A transaction aborts the younger ones that it would wait for. Queues are ordered by age.") },
        { "no-wait", N_ ("No-wait"), N_ ("A transaction that would wait is aborted.") },
        { "cautious", N_ ("Cautious waiting"),
          N_ ("A transaction that would wait for one who is waiting is aborted.") },
        { "timeout", N_ ("Timeouts"), N_ ("A transaction that has waited too long is aborted.") },
    } },
  { "victim",
    N_ ("Victim"),
    G_STRUCT_OFFSET (PlateauRules, victim),
    {
        { "youngest", N_ ("Abort the youngest"),
          N_ ("The victim is the youngest transaction on the cycle.") },
        { "requester", N_ ("Abort the requester"),
          N_ ("The victim is the transaction whose request closed the cycle.") },
        { "fewest-locks", N_ ("Abort who has fewest locks"),
          N_ ("The victim holds the fewest locks on the cycle. Of equals, it is the youngest.") },
    } },
  { "timeout",
    N_ ("Timeout"),
    G_STRUCT_OFFSET (PlateauRules, timeout),
    {
        { "3", N_ ("After 3 arrivals"), N_ ("A wait times out after three further arrivals.") },
    },
    { "5", N_ ("Arrivals to wait"),
      N_ ("A wait times out after the given number of further arrivals.") },
    plateau_tidy_timeout },
  { "restart",
    N_ ("Restarts"),
    G_STRUCT_OFFSET (PlateauRules, restart),
    {
        { "never", N_ ("No restarts"), N_ ("A victim does not run again.") },
        { "after", N_ ("Victims restart"),
          N_ ("When the arrivals are over, each victim runs again from its start, once. It keeps its age, except under timestamp ordering.") },
    } },
  { "update-locks",
    N_ ("Update Locks"),
    G_STRUCT_OFFSET (PlateauRules, update_locks),
    {
        { "off", N_ ("No update locks"),
          N_ ("There are only shared and exclusive locks, and ul1(x) is an unlock.") },
        { "symmetric", N_ ("Symmetric update locks"),
          N_ ("A read that a write will follow takes an update lock, which goes with shared locks.") },
        { "asymmetric", N_ ("Asymmetric update locks"),
          N_ ("A read that a write will follow takes an update lock, which lets no new reader in.") },
    } },
  { "initial",
    N_ ("Initial Timestamps"),
    G_STRUCT_OFFSET (PlateauRules, initial),
    {
        { "none", N_ ("No initial timestamps"),
          N_ ("Every resource starts out older than all transactions.") },
    },
    { "rts(x)=7,wts(x)=5", N_ ("Given"),
      N_ ("Some resources start with the given read and write timestamps.") },
    plateau_tidy_initial },
  { "tree",
    N_ ("Tree"),
    G_STRUCT_OFFSET (PlateauRules, tree),
    {
        { "none", N_ ("No tree"), N_ ("No resource contains another.") },
    },
    { "db(t1(p1 p2) t2)", N_ ("Tree of resources"),
      N_ ("A lock on a node covers all below it, and needs an intention lock on each node above it.") },
    plateau_tidy_tree },
  { "escalate",
    N_ ("Escalation"),
    G_STRUCT_OFFSET (PlateauRules, escalate),
    {
        { "never", N_ ("No escalation"),
          N_ ("A transaction may lock any number of a node’s children.") },
    },
    { "2", N_ ("Most locks under one node"),
      N_ ("Rather than lock more than the given number of a node’s children, a transaction locks the node.") },
    plateau_tidy_escalation },
};

G_STATIC_ASSERT (sizeof (PlateauRules) == PLATEAU_N_SETTINGS * sizeof (int));

const char *
plateau_option_get_id (PlateauOption option)
{
  return options[option].id;
}

const char *
plateau_option_get_label (PlateauOption option)
{
  return _(options[option].label);
}

int
plateau_option_get_n_values (PlateauOption option)
{
  int n = 0;

  while (n < PLATEAU_MAX_OPTION_VALUES && options[option].values[n].id != NULL)
    n++;
  return n;
}

/* A typed value is a quark, which keeps the rules a plain value. */
static const Value *
get_value (PlateauOption option, int value)
{
  return value < PLATEAU_MAX_OPTION_VALUES ? &options[option].values[value]
                                           : &options[option].typed;
}

const char *
plateau_option_get_example (PlateauOption option)
{
  return options[option].typed.id;
}

const char *
plateau_option_get_value_id (PlateauOption option, int value)
{
  return value < PLATEAU_MAX_OPTION_VALUES ? options[option].values[value].id
                                           : g_quark_to_string (value - PLATEAU_MAX_OPTION_VALUES);
}

const char *
plateau_option_get_value_label (PlateauOption option, int value)
{
  return _(get_value (option, value)->label);
}

const char *
plateau_option_get_value_meaning (PlateauOption option, int value)
{
  return _(get_value (option, value)->meaning);
}

int
plateau_option_find (const char *id)
{
  for (int option = 0; option < PLATEAU_N_SETTINGS; option++)
    if (g_ascii_strcasecmp (options[option].id, id) == 0)
      return option;
  return -1;
}

int
plateau_rules_get (const PlateauRules *self, PlateauOption option)
{
  return G_STRUCT_MEMBER (int, self, options[option].offset);
}

void
plateau_rules_set (PlateauRules *self, PlateauOption option, int value)
{
  g_return_if_fail (value >= 0 && plateau_option_get_value_id (option, value) != NULL);

  G_STRUCT_MEMBER (int, self, options[option].offset) = value;
}

gboolean
plateau_rules_parse (PlateauRules *self, PlateauOption option, const char *value_id, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);

  for (int value = 0; value < plateau_option_get_n_values (option); value++)
    {
      const char *id = options[option].values[value].id;

      if (g_ascii_strcasecmp (id, value_id) == 0)
        {
          plateau_rules_set (self, option, value);
          return TRUE;
        }
      g_string_append_printf (known, "%s%s", value > 0 ? ", " : "", id);
    }

  if (options[option].tidy != NULL &&
      (option != PLATEAU_OPTION_TIMESTAMPS || strchr (value_id, '=') != NULL))
    {
      g_autofree char *tidy = options[option].tidy (value_id, error);

      if (tidy != NULL)
        plateau_rules_set (self, option,
                           g_strcmp0 (tidy, options[option].values->id) == 0
                               ? 0
                               : PLATEAU_MAX_OPTION_VALUES + (int) g_quark_from_string (tidy));
      return tidy != NULL;
    }
  if (options[option].tidy != NULL)
    g_string_append_printf (known, ", %s", options[option].typed.id);
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
               /* Translators: %2$s names a rule, such as "policy", and %3$s lists its values */
               _("“%1$s” is not a value of “%2$s”. Use one of: %3$s."), value_id,
                  options[option].id, known->str);
  return FALSE;
}

gboolean
plateau_rules_equal (const PlateauRules *a, const PlateauRules *b)
{
  return memcmp (a, b, sizeof *a) == 0;
}

void
plateau_rules_merge (PlateauRules *self, const PlateauRules *other, guint chosen)
{
  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    if (chosen & 1u << option)
      plateau_rules_set (self, option, plateau_rules_get (other, option));
}

GVariant *
plateau_rules_to_variant (const PlateauRules *self)
{
  GVariantBuilder builder = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a{ss}"));

  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    g_variant_builder_add (&builder, "{ss}", options[option].id,
                           plateau_option_get_value_id (option, plateau_rules_get (self, option)));
  return g_variant_builder_end (&builder);
}

PlateauRules
plateau_rules_from_variant (GVariant *ids)
{
  PlateauRules self = { 0 };
  const char *value;

  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    if (g_variant_lookup (ids, options[option].id, "&s", &value))
      plateau_rules_parse (&self, option, value, NULL);
  return self;
}

PlateauRules
plateau_rules_get_general (const PlateauRules *self)
{
  PlateauRules general = { 0 };

  for (PlateauOption option = 0; option < PLATEAU_N_OPTIONS; option++)
    if (plateau_rules_get (self, option) < PLATEAU_MAX_OPTION_VALUES)
      plateau_rules_set (&general, option, plateau_rules_get (self, option));
  return general;
}

int
plateau_rules_get_timeout (const PlateauRules *self)
{
  return g_ascii_strtoll (plateau_option_get_value_id (PLATEAU_OPTION_TIMEOUT, self->timeout), NULL,
                          10);
}

int
plateau_rules_get_escalation (const PlateauRules *self)
{
  return g_ascii_strtoll (plateau_option_get_value_id (PLATEAU_OPTION_ESCALATE, self->escalate),
                          NULL, 10);
}

int
plateau_rules_get_timestamp (const PlateauRules *self, guint number, int index)
{
  return plateau_find_timestamp (
      plateau_option_get_value_id (PLATEAU_OPTION_TIMESTAMPS, self->timestamps), number, index);
}

static gboolean
changes_modes (const PlateauRules *self)
{
  return self->locks == PLATEAU_LOCKS_UPGRADE || self->locks == PLATEAU_LOCKS_DOWNGRADE;
}

gboolean
plateau_rules_allow_upgrade (const PlateauRules *self)
{
  return changes_modes (self) && self->policy != PLATEAU_POLICY_CONSERVATIVE;
}

gboolean
plateau_rules_allow_downgrade (const PlateauRules *self)
{
  return self->locks == PLATEAU_LOCKS_DOWNGRADE &&
         (self->policy == PLATEAU_POLICY_2PL || self->policy == PLATEAU_POLICY_CONSERVATIVE);
}

gboolean
plateau_rules_allow_anticipation (const PlateauRules *self)
{
  return self->anticipation == PLATEAU_ANTICIPATION_ON ||
         self->policy == PLATEAU_POLICY_CONSERVATIVE;
}

gboolean
plateau_rules_heed (const PlateauRules *self, PlateauOption option)
{
  if (option == PLATEAU_OPTION_ANTICIPATION)
    return self->anticipation == PLATEAU_ANTICIPATION_ON ||
           !plateau_rules_allow_anticipation (self);
  if (option != PLATEAU_OPTION_LOCKS || !changes_modes (self))
    return TRUE;
  return plateau_rules_allow_upgrade (self) &&
         (self->locks == PLATEAU_LOCKS_UPGRADE || plateau_rules_allow_downgrade (self));
}

PlateauTree *
plateau_rules_dup_tree (const PlateauRules *rules)
{
  return plateau_tree_parse (
      rules->tree != 0 ? plateau_option_get_value_id (PLATEAU_OPTION_TREE, rules->tree) : "", NULL);
}
