#include "plateau-own-exercise.h"

#include "locking/plateau-describe.h"
#include "plateau-i18n.h"
#include "reader/plateau-reader.h"

#define STAMP_OPTIONS (1u << PLATEAU_OPTION_TIMESTAMPS | 1u << PLATEAU_OPTION_INITIAL)

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID, message);
  return FALSE;
}

static gboolean
check_entry (PlateauExerciseKind kind,
             const PlateauEntry *entry,
             const PlateauRules *rules,
             GError **error)
{
  if (entry->schedule->n_resources == 0)
    return refuse (error, _("The schedule has no reads or writes."));
  if (kind == plateau_exercise_kind_find ("timestamps") &&
      rules->protocol == PLATEAU_PROTOCOL_TS_COMMIT_BIT)
    return refuse (error, _("This kind of exercise has no commit bits."));
  if (kind == plateau_exercise_kind_find ("timestamps") &&
      rules->timestamps == PLATEAU_TIMESTAMPS_ARRIVAL && plateau_entry_needs_begins (entry))
    return refuse (
        error,
        _("This kind of exercise has no begin marks. Give the timestamps as in T1=2,T2=1."));
  for (int i = 0; kind == plateau_exercise_kind_find ("mistake") && i < entry->n_items; i++)
    {
      PlateauMode mode = plateau_kind_get_mode (entry->items[i].kind);

      if (mode == PLATEAU_MODE_UPDATE || plateau_mode_is_intention (mode))
        return refuse (error, _("This kind of exercise has only shared and exclusive locks."));
    }
  return TRUE;
}

PlateauExercise *
plateau_exercise_new_for_entry (PlateauExerciseKind kind,
                                const PlateauEntry *entry,
                                const PlateauRules *rules,
                                guint32 seed,
                                GError **error)
{
  g_autoptr (GArray) operations = plateau_schedule_list_items (entry->schedule);
  PlateauRules heeded = { 0 };

  plateau_rules_adopt (&heeded, rules, kind);
  if (plateau_exercise_kind_get_options (kind) & 1u << PLATEAU_OPTION_TIMESTAMPS)
    plateau_rules_merge (&heeded, rules, STAMP_OPTIONS);
  if (kind == plateau_exercise_kind_find ("timestamps"))
    heeded.protocol = rules->protocol;

  if (!check_entry (kind, entry, rules, error))
    return NULL;
  return entry->locks_are_accesses
             ? plateau_exercise_new_under (kind, (PlateauItem *) operations->data, operations->len,
                                           &heeded, seed, error)
             : plateau_exercise_new_under (kind, entry->items, entry->n_items, &heeded, seed,
                                           error);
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
