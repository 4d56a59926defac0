#include "plateau-class-private.h"
#include "plateau-i18n.h"

enum
{
  LOCKS = 1 << PLATEAU_OPTION_LOCKS,
  ANTICIPATION = 1 << PLATEAU_OPTION_ANTICIPATION,
  UNFINISHED = 1 << PLATEAU_OPTION_UNFINISHED,
  ABORTED = 1 << PLATEAU_OPTION_ABORTED,
  TIMESTAMPS = 1 << PLATEAU_OPTION_TIMESTAMPS | 1 << PLATEAU_OPTION_INITIAL,
  MULTIVERSION = 1 << PLATEAU_OPTION_MULTIVERSION,
};

static const PlateauClass classes[] = {
  { "serial", N_ ("Serial"), N_ ("Serial"),
    N_ ("The transactions run one after another: none has an operation between two operations of another."),
    0, 0, plateau_serial_decide, plateau_serial_explain },
  { "2pl", N_ ("Two-phase locking"), N_ ("2PL"),
    N_ ("Locks can be placed so that every operation is covered and no transaction takes a lock after it has released one."),
    PLATEAU_POLICY_2PL, LOCKS | ANTICIPATION, plateau_locking_decide, plateau_locking_explain,
    PLATEAU_COST_TABLE },
  { "strict-2pl", N_ ("Strict 2PL"), N_ ("Strict 2PL"),
    N_ ("Two-phase locking in which each transaction holds its exclusive locks until it ends."),
    PLATEAU_POLICY_STRICT, LOCKS | ANTICIPATION | UNFINISHED, plateau_locking_decide,
    plateau_locking_explain, PLATEAU_COST_TABLE },
  { "rigorous-2pl", N_ ("Rigorous 2PL"), N_ ("Rigorous 2PL"),
    N_ ("Two-phase locking in which each transaction holds all of its locks until it ends. Some courses call this strict 2PL."),
    PLATEAU_POLICY_RIGOROUS, LOCKS | ANTICIPATION | UNFINISHED, plateau_locking_decide,
    plateau_locking_explain, PLATEAU_COST_TABLE },
  { "conservative-2pl", N_ ("Conservative 2PL"), N_ ("Conservative 2PL"),
    N_ ("Two-phase locking in which each transaction takes all of its locks before its first operation."),
    PLATEAU_POLICY_CONSERVATIVE, LOCKS, plateau_locking_decide, plateau_locking_explain,
    PLATEAU_COST_TABLE },
  { "csr", N_ ("Conflict serializable"), N_ ("CSR"),
    N_ ("Some serial order keeps every pair of conflicting operations as it is, so the conflict graph has no cycle. Two operations conflict when different transactions use one resource and at least one of them writes it."),
    PLATEAU_CONFLICT_PLAIN, ABORTED, plateau_conflict_decide, plateau_conflict_explain },
  { "ocsr", N_ ("Order-preserving conflict serializable"), N_ ("OCSR"),
    N_ ("Some serial order keeps every conflict as it is, and also puts each transaction ahead of those that start after it has ended."),
    PLATEAU_CONFLICT_ORDER_PRESERVING, ABORTED | UNFINISHED, plateau_conflict_decide,
    plateau_conflict_explain },
  { "cocsr", N_ ("Commit-ordered conflict serializable"), N_ ("COCSR"),
    N_ ("The conflict graph has no cycle, and transactions that conflict end in the order of their conflicting operations."),
    PLATEAU_CONFLICT_COMMIT_ORDERED, ABORTED | UNFINISHED, plateau_conflict_decide,
    plateau_conflict_explain },
  { "vsr", N_ ("View serializable"), N_ ("VSR"),
    N_ ("Some serial order lets every read see the very same write as here, and leaves every resource with the same final write."),
    0, ABORTED, plateau_view_decide, plateau_view_explain, PLATEAU_COST_SEARCH },
  { "ts-mono", N_ ("Timestamp ordering"), N_ ("TS mono"),
    N_ ("A scheduler with one version of each resource kills no transaction. It refuses a read after a younger transaction’s write, and a write after a younger transaction’s read or write."),
    PLATEAU_SCHEDULER_MONO, TIMESTAMPS, plateau_timestamp_decide, plateau_timestamp_explain },
  { "ts-thomas", N_ ("Timestamp ordering with Thomas’s write rule"), N_ ("TS Thomas"),
    N_ ("Timestamp ordering in which a write that is late only for a younger transaction’s write is skipped, and its transaction goes on."),
    PLATEAU_SCHEDULER_THOMAS, TIMESTAMPS, plateau_timestamp_decide, plateau_timestamp_explain },
  { "ts-multi", N_ ("Multiversion timestamp ordering"), N_ ("TS multi"),
    N_ ("A scheduler that keeps a version for each writer kills no transaction. A read gets the newest version that is not younger than its own transaction, so only a write can be refused."),
    PLATEAU_SCHEDULER_MULTI, TIMESTAMPS | MULTIVERSION, plateau_timestamp_decide,
    plateau_timestamp_explain },
  { "recoverable", N_ ("Recoverable"), N_ ("Recoverable"),
    N_ ("A transaction commits only once all the transactions whose writes it has read have committed."),
    PLATEAU_RECOVERY_RECOVERABLE, UNFINISHED, plateau_recovery_decide, plateau_recovery_explain },
  { "aca", N_ ("Cascadeless"), N_ ("ACA"),
    N_ ("A transaction reads only its own writes and committed ones, so one abort never forces another."),
    PLATEAU_RECOVERY_CASCADELESS, UNFINISHED, plateau_recovery_decide, plateau_recovery_explain },
  { "strict", N_ ("Strict"), N_ ("Strict"),
    N_ ("Once a transaction has written a resource, no other reads or writes it until the writer has ended."),
    PLATEAU_RECOVERY_STRICT, UNFINISHED, plateau_recovery_decide, plateau_recovery_explain },
  { "rigorous", N_ ("Rigorous"), N_ ("Rigorous"),
    N_ ("The schedule is strict, and once a transaction has read a resource, no other writes it until the reader has ended."),
    PLATEAU_RECOVERY_RIGOROUS, UNFINISHED, plateau_recovery_decide, plateau_recovery_explain },
};

/* The nearest classes that contain each class, unless the option has one of the values given. */
static const struct
{
  const char *inner;
  const char *outer;
  PlateauOption option;
  guint unless; /* a bit for each value */
} inclusions[] = {
  { "serial", "conservative-2pl" },
  { "serial", "2pl" },
  { "conservative-2pl", "2pl", PLATEAU_OPTION_ANTICIPATION, 1 << PLATEAU_ANTICIPATION_OFF },
  { "conservative-2pl", "ocsr" },
  { "rigorous-2pl", "strict-2pl" },
  { "rigorous-2pl", "rigorous" },
  { "strict-2pl", "2pl" },
  { "strict-2pl", "strict" },
  { "2pl", "ocsr" },
  { "cocsr", "ocsr" },
  { "ocsr", "csr" },
  { "csr", "vsr" },
  { "ts-mono", "csr" },
  { "ts-mono", "ocsr", PLATEAU_OPTION_TIMESTAMPS, 1 << PLATEAU_TIMESTAMPS_ID },
  { "ts-mono", "ts-thomas" },
  { "ts-mono", "ts-multi" },
  { "ts-thomas", "ts-multi", PLATEAU_OPTION_MULTIVERSION, 1 << PLATEAU_MULTIVERSION_IN_ORDER },
  { "rigorous", "cocsr" },
  { "rigorous", "strict" },
  { "strict", "aca" },
  { "aca", "recoverable" },
};

int
plateau_class_get_count (void)
{
  return G_N_ELEMENTS (classes);
}

const PlateauClass *
plateau_class_get (int index)
{
  g_assert (index >= 0 && index < plateau_class_get_count ());
  return &classes[index];
}

int
plateau_class_get_index (const PlateauClass *self)
{
  return self - classes;
}

const PlateauClass *
plateau_class_find (const char *id)
{
  for (gsize i = 0; i < G_N_ELEMENTS (classes); i++)
    if (g_ascii_strcasecmp (classes[i].id, id) == 0)
      return &classes[i];
  return NULL;
}

const PlateauClass *
plateau_class_for_policy (PlateauPolicy policy)
{
  return plateau_class_find (plateau_option_get_value_id (PLATEAU_OPTION_POLICY, policy));
}

static void
set_unknown_error (const char *id, GError **error)
{
  g_autoptr (GString) known = g_string_new (classes[0].id);
  g_autofree char *shown = g_utf8_make_valid (id, -1);

  for (gsize i = 1; i < G_N_ELEMENTS (classes); i++)
    g_string_append_printf (known, ", %s", classes[i].id);
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
               /* Translators: %2$s is a list of ids, such as “serial, 2pl, csr” */
               _("There is no class “%1$s”. The classes are: %2$s."), shown, known->str);
}

GPtrArray *
plateau_class_parse_list (const char *text, GError **error)
{
  g_auto (GStrv) ids = g_strsplit (text, ",", -1);
  g_autoptr (GPtrArray) list = g_ptr_array_new ();

  if (ids[0] == NULL)
    {
      set_unknown_error (text, error);
      return NULL;
    }

  for (int i = 0; ids[i] != NULL; i++)
    {
      const PlateauClass *found = plateau_class_find (g_strstrip (ids[i]));

      if (found == NULL)
        {
          set_unknown_error (ids[i], error);
          return NULL;
        }
      g_ptr_array_add (list, (gpointer) found);
    }
  return g_steal_pointer (&list);
}

const char *
plateau_class_get_name (const PlateauClass *self)
{
  return _(self->name);
}

const char *
plateau_class_get_short_name (const PlateauClass *self)
{
  return _(self->short_name);
}

char *
plateau_class_dup_test (const PlateauClass *self)
{
  /* Translators: %s is the definition of a class, in whole sentences */
  return g_strdup_printf (_("A yes would mean: %s"), _(self->definition));
}

const char *
plateau_class_get_definition (const PlateauClass *self)
{
  return _(self->definition);
}

PlateauAnswer
plateau_class_decide (const PlateauClass *self,
                      const PlateauSchedule *schedule,
                      const PlateauRules *rules,
                      PlateauProgress *progress)
{
  return self->decide (&(PlateauQuestion){ schedule, rules, self->variant, progress });
}

gboolean
plateau_class_contains (const PlateauClass *self,
                        const PlateauClass *inner,
                        const PlateauRules *rules)
{
  /* Given timestamps are as free as the numbers are. */
  PlateauRules general = plateau_rules_get_general (rules);

  for (gsize i = 0; i < G_N_ELEMENTS (inclusions); i++)
    if (g_str_equal (inclusions[i].inner, inner->id) &&
        (inclusions[i].unless & 1u << plateau_rules_get (&general, inclusions[i].option)) == 0 &&
        plateau_class_contains (self, plateau_class_find (inclusions[i].outer), rules))
      return TRUE;
  return self == inner;
}

const char *
plateau_answer_get_label (PlateauAnswer answer)
{
  if (answer == PLATEAU_ANSWER_UNDECIDED)
    return _("Undecided");
  return answer == PLATEAU_ANSWER_YES ? _("Yes") : _("No");
}
