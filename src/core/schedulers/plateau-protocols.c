#include "plateau-protocols.h"

#include "plateau-engine-private.h"
#include "plateau-i18n.h"
#include "plateau-typed-rules.h"

#define BIT(name) (1u << PLATEAU_OPTION_##name)
#define WAITING (BIT (DEADLOCK) | BIT (VICTIM) | BIT (TIMEOUT) | BIT (TIMESTAMPS))
#define QUEUEING (WAITING | BIT (QUEUE))
#define LOCKING (QUEUEING | BIT (TREE) | BIT (ESCALATE))
#define TWO_PHASE (LOCKING | BIT (LOCKS) | BIT (UPDATE_LOCKS))
#define STAMPED (BIT (TIMESTAMPS) | BIT (INITIAL))

static const PlateauProtocol protocols[PLATEAU_N_PROTOCOLS] = {
  [PLATEAU_PROTOCOL_RIGOROUS] = { plateau_admit_locking, .traits = { TWO_PHASE } },
  [PLATEAU_PROTOCOL_2PL] = { plateau_admit_locking, plateau_release_spare,
                             .traits = { TWO_PHASE } },
  [PLATEAU_PROTOCOL_STRICT] = { plateau_admit_locking, plateau_release_spare_shared,
                                .traits = { TWO_PHASE } },
  [PLATEAU_PROTOCOL_CONSERVATIVE] = { plateau_admit_conservative, plateau_release_spare,
                                      .traits = { TWO_PHASE } },
  [PLATEAU_PROTOCOL_ANTICIPATING] = { plateau_admit_anticipating, plateau_release_spare,
                                      .traits = { TWO_PHASE } },
  [PLATEAU_PROTOCOL_READ_COMMITTED] = { plateau_admit_locking, plateau_release_read,
                                        .traits = { LOCKING } },
  [PLATEAU_PROTOCOL_READ_UNCOMMITTED] = { plateau_admit_writes, .traits = { LOCKING } },
  [PLATEAU_PROTOCOL_MV_READ_COMMITTED] = { plateau_admit_writes,
                                           .traits = { QUEUEING, PLATEAU_FAMILY_VERSIONS,
                                                       PLATEAU_SIGHT_COMMITTED } },
  [PLATEAU_PROTOCOL_FIRST_UPDATER] = { plateau_admit_first_updater,
                                       .traits = { QUEUEING, PLATEAU_FAMILY_VERSIONS,
                                                   PLATEAU_SIGHT_SNAPSHOT } },
  [PLATEAU_PROTOCOL_FIRST_COMMITTER] = { .approve = plateau_approve_first_committer,
                                         .traits = { 0, PLATEAU_FAMILY_VERSIONS,
                                                     PLATEAU_SIGHT_SNAPSHOT } },
  [PLATEAU_PROTOCOL_TS_MONO] = { plateau_admit_stamped,
                                 .traits = { STAMPED, PLATEAU_FAMILY_TIMESTAMPS } },
  [PLATEAU_PROTOCOL_TS_THOMAS] = { plateau_admit_stamped,
                                   .traits = { STAMPED, PLATEAU_FAMILY_TIMESTAMPS } },
  [PLATEAU_PROTOCOL_TS_COMMIT_BIT] = { plateau_admit_stamped,
                                       .traits = { WAITING | BIT (INITIAL),
                                                   PLATEAU_FAMILY_TIMESTAMPS } },
  [PLATEAU_PROTOCOL_TS_MULTI] = { plateau_admit_stamped, .traits = { STAMPED | BIT (MULTIVERSION),
                                                                     PLATEAU_FAMILY_TIMESTAMPS,
                                                                     PLATEAU_SIGHT_TIMESTAMP } },
  [PLATEAU_PROTOCOL_OCC_BACKWARD] = { .approve = plateau_approve_backward,
                                      .traits = { 0, PLATEAU_FAMILY_OPTIMISTIC,
                                                  PLATEAU_SIGHT_COMMITTED } },
  [PLATEAU_PROTOCOL_OCC_FORWARD] = { .approve = plateau_approve_forward,
                                     .traits = { 0, PLATEAU_FAMILY_OPTIMISTIC,
                                                 PLATEAU_SIGHT_COMMITTED } },
};

const PlateauProtocol *
plateau_protocol_get (const PlateauRules *rules, gboolean has_locks)
{
  static const PlateauProtocol obedient = { .traits = { QUEUEING | BIT (TREE) |
                                                        BIT (UPDATE_LOCKS) } };

  return has_locks ? &obedient : &protocols[rules->protocol];
}

const char *
plateau_protocol_get_group (PlateauProtocolId id)
{
  switch (id)
    {
    case PLATEAU_PROTOCOL_RIGOROUS:
      return _("Two-Phase Locking");
    case PLATEAU_PROTOCOL_READ_COMMITTED:
      return _("Isolation Levels");
    case PLATEAU_PROTOCOL_TS_MONO:
      return _("Timestamps");
    case PLATEAU_PROTOCOL_OCC_BACKWARD:
      return _("Optimistic Control");
    default:
      return NULL;
    }
}

guint
plateau_list_settings (const PlateauRules *rules, gboolean has_locks)
{
  PlateauTraits traits = plateau_protocol_get (rules, has_locks)->traits;
  gboolean only_deadlocks_abort = traits.family == PLATEAU_FAMILY_LOCKING ||
                                  rules->protocol == PLATEAU_PROTOCOL_MV_READ_COMMITTED;
  gboolean minds_age =
      traits.family == PLATEAU_FAMILY_TIMESTAMPS || rules->deadlock == PLATEAU_DEADLOCK_WAIT_DIE ||
      rules->deadlock == PLATEAU_DEADLOCK_WOUND_WAIT ||
      (rules->deadlock == PLATEAU_DEADLOCK_DETECT && rules->victim != PLATEAU_VICTIM_REQUESTER);

  return (BIT (RESTART) | BIT (UNFINISHED) | (has_locks ? 0 : BIT (PROTOCOL)) | traits.options) &
         ~((rules->deadlock != PLATEAU_DEADLOCK_DETECT ? BIT (VICTIM) : 0) |
           (rules->deadlock != PLATEAU_DEADLOCK_TIMEOUT ? BIT (TIMEOUT) : 0) |
           (rules->deadlock == PLATEAU_DEADLOCK_NONE && only_deadlocks_abort ? BIT (RESTART) : 0) |
           (rules->tree == 0 ? BIT (ESCALATE) : 0) | (minds_age ? 0 : BIT (TIMESTAMPS)));
}

static gboolean
differs (const PlateauEntry *entry,
         const PlateauTrace *trace,
         PlateauOption option,
         const char *value,
         PlateauProgress *progress)
{
  PlateauRules rules = trace->arrivals->rules;
  g_autoptr (PlateauTrace) other = NULL;

  if (!plateau_rules_parse (&rules, option, value, NULL) ||
      plateau_rules_equal (&rules, &trace->arrivals->rules) ||
      plateau_progress_is_cancelled (progress))
    return FALSE;
  other = plateau_simulate (entry, NULL, &rules, progress);
  return !plateau_trace_looks_same (trace, other);
}

guint
plateau_find_decisive_settings (const PlateauEntry *entry,
                                const PlateauTrace *trace,
                                PlateauProgress *progress)
{
  guint options = plateau_list_settings (&trace->arrivals->rules, entry->has_locks);
  guint decisive = 0;

  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    {
      gboolean found =
          option == PLATEAU_OPTION_TIMEOUT && (options & BIT (TIMEOUT)) &&
          (differs (entry, trace, option, "1", progress) ||
           differs (entry, trace, option, G_STRINGIFY (PLATEAU_MAX_TIMEOUT), progress));

      for (int value = 0;
           (options & 1u << option) && !found && value < plateau_option_get_n_values (option);
           value++)
        found =
            differs (entry, trace, option, plateau_option_get_value_id (option, value), progress);
      decisive |= (guint) found << option;
    }
  return decisive;
}
