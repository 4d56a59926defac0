#include "config.h"

#include "plateau-class-private.h"

#include <glib/gi18n-lib.h>

static const PlateauClass classes[] = {
  { .id = "serial",
    .name = N_("Serial"),
        .short_name = N_("Serial"),
            .definition = N_("The transactions run one after another: none has an operation between two operations of another."),
                .decide = plateau_serial_decide },
        { .id = "2pl",
          .name = N_("Two-phase locking"),
              .short_name = N_("2PL"),
                  .definition = N_("Locks can be placed so that every operation is covered and no transaction takes a lock after it has released one."),
                      .variant = PLATEAU_POLICY_2PL,
                      .decide = plateau_locking_decide },
              { .id = "strict-2pl",
                .name = N_("Strict 2PL"),
                    .short_name = N_("Strict 2PL"),
                        .definition = N_("Two-phase locking in which each transaction holds its exclusive locks until it ends."),
                            .variant = PLATEAU_POLICY_STRICT,
                            .decide = plateau_locking_decide },
                    { .id = "rigorous-2pl",
                      .name = N_("Rigorous 2PL"),
                          .short_name = N_("Rigorous 2PL"),
                              .definition = N_("Two-phase locking in which each transaction holds all of its locks until it ends. Some courses call this strict 2PL."),
                                  .variant = PLATEAU_POLICY_RIGOROUS,
                                  .decide = plateau_locking_decide },
                          { .id = "conservative-2pl",
                            .name = N_("Conservative 2PL"),
                                .short_name = N_("Conservative 2PL"),
                                    .definition = N_("Two-phase locking in which each transaction takes all of its locks before its first operation."),
                                        .variant = PLATEAU_POLICY_CONSERVATIVE,
                                        .decide = plateau_locking_decide },
                                { .id = "csr",
                                  .name = N_("Conflict serializable"),
                                      .short_name = N_("CSR"),
                                          .definition = N_("Some serial order keeps every pair of conflicting operations as it is, so the conflict graph has no cycle. Two operations conflict when different transactions use one resource and at least one of them writes it."),
                                              .variant = PLATEAU_CONFLICT_PLAIN,
                                              .decide = plateau_conflict_decide },
                                      { .id = "ocsr",
                                        .name = N_("Order-preserving conflict serializable"),
                                            .short_name = N_("OCSR"),
                                                .definition = N_("Some serial order keeps every conflict as it is, and also puts each transaction ahead of those that start after it has ended."),
                                                    .variant = PLATEAU_CONFLICT_ORDER_PRESERVING,
                                                    .decide = plateau_conflict_decide },
                                            { .id = "cocsr",
                                              .name = N_("Commit-ordered conflict serializable"),
                                                  .short_name = N_("COCSR"),
                                                      .definition = N_("The conflict graph has no cycle, and transactions that conflict end in the order of their conflicting operations."),
                                                          .variant =
                                                              PLATEAU_CONFLICT_COMMIT_ORDERED,
                                                          .decide = plateau_conflict_decide },
                                                  { .id = "vsr",
                                                    .name = N_("View serializable"),
                                                        .short_name = N_("VSR"),
                                                            .definition = N_("Some serial order lets every read see the very same write as here, and leaves every resource with the same final write."),
                                                                .decide = plateau_view_decide },
                                                        { .id = "ts-mono",
                                                          .name = N_("Timestamp ordering"),
                                                              .short_name = N_("TS mono"),
                                                                  .definition = N_("A scheduler with one version of each resource kills no transaction. It refuses a read after a younger transaction’s write, and a write after a younger transaction’s read or write."),
                                                                      .variant =
                                                                          PLATEAU_SCHEDULER_MONO,
                                                                      .decide =
                                                                          plateau_timestamp_decide },
                                                              { .id = "ts-thomas",
                                                                .name = N_("Timestamp ordering with Thomas’s write rule"),
                                                                    .short_name = N_("TS Thomas"),
                                                                        .definition = N_("Timestamp ordering in which a write that is late only for a younger transaction’s write is skipped, and its transaction goes on."),
                                                                            .variant =
                                                                                PLATEAU_SCHEDULER_THOMAS,
                                                                            .decide =
                                                                                plateau_timestamp_decide },
                                                                    { .id = "ts-multi",
                                                                      .name = N_("Multiversion timestamp ordering"),
                                                                          .short_name = N_("TS multi"),
                                                                              .definition = N_("A scheduler that keeps a version for each writer kills no transaction. A read gets the newest version that is not younger than its own transaction, so only a write can be refused."),
                                                                                  .variant =
                                                                                      PLATEAU_SCHEDULER_MULTI,
                                                                                  .decide =
                                                                                      plateau_timestamp_decide },
                                                                          { .id = "recoverable",
                                                                            .name = N_("Recoverable"),
                                                                                .short_name = N_("Recoverable"),
                                                                                    .definition = N_("A transaction commits only once all the transactions whose writes it has read have committed."),
                                                                                        .variant =
                                                                                            PLATEAU_RECOVERY_RECOVERABLE,
                                                                                        .decide =
                                                                                            plateau_recovery_decide },
                                                                                { .id = "aca",
                                                                                  .name = N_("Cascadeless"),
                                                                                      .short_name = N_("ACA"),
                                                                                          .definition = N_("A transaction reads only its own writes and committed ones, so one abort never forces another."),
                                                                                              .variant =
                                                                                                  PLATEAU_RECOVERY_CASCADELESS,
                                                                                              .decide =
                                                                                                  plateau_recovery_decide },
                                                                                      { .id =
                                                                                            "strict",
                                                                                        .name =
                                                                                            N_("Strict"),
                                                                                                .short_name = N_("Strict"), .definition = N_("Once a transaction has written a resource, no other reads or writes it until the writer has ended."), .variant = PLATEAU_RECOVERY_STRICT, .decide = plateau_recovery_decide },
                                                                                                { .id =
                                                                                                      "rigorous",
                                                                                                  .name = N_("Rigorous"),
                                                                                                      .short_name = N_("Rigorous"),
                                                                                                          .definition = N_("The schedule is strict, and once a transaction has read a resource, no other writes it until the reader has ended."),
                                                                                                              .variant =
                                                                                                                  PLATEAU_RECOVERY_RIGOROUS,
                                                                                                              .decide =
                                                                                                                  plateau_recovery_decide },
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
