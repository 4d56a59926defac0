#include "plateau-own-exercise.h"

#include "locking/plateau-describe.h"
#include "plateau-i18n.h"
#include "plateau-posing.h"
#include "reader/plateau-reader.h"

PlateauExercise *
plateau_exercise_new_for_entry (PlateauExerciseKind kind,
                                const PlateauEntry *entry,
                                const PlateauRules *rules,
                                guint32 seed,
                                GError **error)
{
  g_autoptr (GArray) operations = plateau_schedule_list_items (entry->schedule);
  guint own_options = plateau_exercise_kind_get_type (kind)->own_options;
  PlateauRules heeded = { 0 };

  plateau_rules_adopt (&heeded, rules, kind);
  plateau_rules_merge (&heeded, rules, own_options);

  if (entry->schedule->n_resources == 0)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                         _("The schedule has no reads or writes."));
  /* A protocol would start the transactions at their marks, which are no items. */
  else if (own_options & 1u << PLATEAU_OPTION_PROTOCOL &&
           heeded.timestamps == PLATEAU_TIMESTAMPS_ARRIVAL && plateau_entry_needs_begins (entry))
    g_set_error_literal (
        error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
        _("This kind of exercise has no begin marks. Give the timestamps as in T1=2,T2=1."));
  else if (entry->locks_are_accesses)
    return plateau_exercise_new_for_items (kind, (PlateauItem *) operations->data, operations->len,
                                           &heeded, seed, error);
  else
    return plateau_exercise_new_for_items (kind, entry->items, entry->n_items, &heeded, seed,
                                           error);
  return NULL;
}

/* Takes "T1=200,T2=150" to "T1 = 200, T2 = 150". */
static char *
spell_out (PlateauOption option, int value)
{
  GString *text = g_string_new (plateau_option_get_value_id (option, value));

  g_string_replace (text, "=", "\u00a0=\u00a0", 0);
  g_string_replace (text, ",", ", ", 0);
  g_string_replace (text, "rts(", "RTS(", 0);
  g_string_replace (text, "wts(", "WTS(", 0);
  return g_string_free (text, FALSE);
}

char *
plateau_exercise_dup_terms (const PlateauExercise *self)
{
  GString *terms = g_string_new (self->terms);
  g_autofree char *given = spell_out (PLATEAU_OPTION_TIMESTAMPS, self->rules.timestamps);
  g_autofree char *initial = spell_out (PLATEAU_OPTION_INITIAL, self->rules.initial);

  if (plateau_rules_give_timestamps (&self->rules))
    /* Translators: %s is such as “T1 = 200, T2 = 150” */
    plateau_add_sentence (terms, g_strdup_printf (_("The timestamps are %s."), given));
  if (self->rules.initial != 0)
    /* Translators: %s is such as “RTS(x) = 7, WTS(x) = 5” */
    plateau_add_sentence (terms,
                          g_strdup_printf (_("At the start, %s, and all others are 0."), initial));
  return g_string_free (terms, FALSE);
}
