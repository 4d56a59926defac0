#include "plateau-convention.h"
#include "plateau-i18n.h"
#include "plateau-section.h"

static char *
describe_unfinished (const char *names, guint n, gboolean running)
{
  if (running)
    return g_strdup_printf (
        /* Translators: %s is a list of transactions, such as “T1, T2” */
        g_dngettext (GETTEXT_PACKAGE, "%s has no commit, so it is taken as still running.",
                     "%s have no commit, so they are taken as still running.", n),
        names);
  return g_strdup_printf (
      /* Translators: %s is a list of transactions, such as “T1, T2” */
      g_dngettext (GETTEXT_PACKAGE,
                   "%s has no commit, so it is taken to commit at its last operation.",
                   "%s have no commit, so each is taken to commit at its last operation.", n),
      names);
}

static char *
describe_aborted (const char *names, guint n, gboolean dropped)
{
  if (dropped)
    return g_strdup_printf (
        /* Translators: %s is a list of transactions, such as “T1, T2” */
        g_dngettext (GETTEXT_PACKAGE, "%s aborts, so it is left out.",
                     "%s abort, so they are left out.", n),
        names);
  return g_strdup_printf (
      /* Translators: %s is a list of transactions, such as “T1, T2” */
      g_dngettext (GETTEXT_PACKAGE, "%s aborts, but is counted like any other transaction.",
                   "%s abort, but are counted like any other transaction.", n),
      names);
}

/* Returns %NULL where the schedule has no transaction that the option is about. */
static char *
describe (const PlateauSchedule *schedule, const PlateauRules *rules, PlateauOption option)
{
  g_autoptr (GArray) concerned = NULL;
  g_autofree char *names = NULL;

  if (option == PLATEAU_OPTION_INITIAL)
    /* Translators: %s is a list such as “rts(x)=7,wts(x)=5” */
    return rules->initial != 0
        ? g_strdup_printf (_("These initial timestamps are given: %s."),
                              plateau_option_get_value_id (option, rules->initial))
        : NULL;
  if (option != PLATEAU_OPTION_UNFINISHED && option != PLATEAU_OPTION_ABORTED)
    return g_strdup (plateau_option_get_value_meaning (option, plateau_rules_get (rules, option)));

  concerned = g_array_new (FALSE, FALSE, sizeof (int));
  for (int i = 0; i < schedule->n_transactions; i++)
    if (!schedule->transactions[i].committed &&
        schedule->transactions[i].aborted == (option == PLATEAU_OPTION_ABORTED))
      g_array_append_val (concerned, i);
  if (concerned->len == 0)
    return NULL;

  names = plateau_join_transactions (schedule, concerned, ", ", 6);
  if (option == PLATEAU_OPTION_ABORTED)
    return describe_aborted (names, concerned->len, rules->aborted == PLATEAU_ABORTED_DROP);
  return describe_unfinished (
      names, concerned->len,
      plateau_schedule_is_running (schedule, g_array_index (concerned, int, 0), rules));
}

static void
clear_convention (gpointer data)
{
  g_free (((PlateauConvention *) data)->sentence);
}

GArray *
plateau_list_conventions (const PlateauSchedule *schedule,
                          const PlateauRules *rules,
                          guint options,
                          PlateauDiffersFunc differs,
                          gconstpointer data)
{
  GArray *conventions = g_array_new (FALSE, FALSE, sizeof (PlateauConvention));

  g_array_set_clear_func (conventions, clear_convention);
  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    {
      PlateauConvention convention = { option };
      PlateauRules other = *rules;

      if ((options & 1u << option) != 0)
        convention.sentence = describe (schedule, rules, option);
      if (convention.sentence == NULL)
        continue;

      for (int value = 0; value < plateau_option_get_n_values (option); value++)
        if (!convention.decisive && value != plateau_rules_get (rules, option))
          {
            plateau_rules_set (&other, option, value);
            convention.decisive = differs (&other, data);
          }
      g_array_append_val (conventions, convention);
    }
  return conventions;
}
