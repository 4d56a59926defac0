#include "plateau-submission.h"

#include "plateau-checker.h"
#include "plateau-decide.h"
#include "plateau-describe.h"
#include "plateau-i18n.h"
#include "reader/plateau-annotations.h"
#include "reader/plateau-reader.h"

#include <string.h>

/* A line that starts with the claim, after any bullet or label. A mark must not depend on the
 * marker's locale, so these words are not translated. */
#define DENIAL                                                                                     \
  "^[\\h*_>\"“„«»-]*+(?:(?!title)\\w[\\w .]{0,20}+[:)][\\h*_]*+)?(?:(?:no|nein)[,.:]\\h*+)?" \
  "(?:(?:it|this|that|es|das)(?: ist?|['’]s) |è )?"                                             \
  "(?:impossible|not possible|unmöglich|nicht möglich|impossibile|non (?:è )?possibile|"        \
  "(?:not|nicht|non è|non) (?:in )?(?:\\w+[ -])?2pl)(?![[:alnum:]]|\\h*\\?)"

const char *
plateau_grade_get_id (PlateauGrade grade)
{
  static const char *const ids[] = { [PLATEAU_GRADE_RIGHT] = "right",
                                     [PLATEAU_GRADE_WRONG] = "wrong",
                                     [PLATEAU_GRADE_UNREADABLE] = "unreadable" };

  return ids[grade];
}

/* Returns: (transfer full) (nullable): where the operations of @entry first leave the question's */
static char *
find_difference (const PlateauEntry *entry, const PlateauSchedule *schedule)
{
  int time = 0;

  for (int i = 0; i < entry->n_items; i++)
    if (plateau_kind_is_operation (entry->items[i].kind))
      {
        g_autofree char *written = plateau_items_to_string (&entry->items[i], 1);
        g_autofree char *written_key = plateau_name_dup_key (written);
        g_autofree char *asked = NULL;
        g_autofree char *asked_key = NULL;
        PlateauItem item;

        if (++time > schedule->n_operations)
          return g_strdup_printf (_("This is another schedule: the question ends before %s."),
                                     written);
        item = plateau_schedule_get_item (schedule, time);
        asked = plateau_items_to_string (&item, 1);
        asked_key = plateau_name_dup_key (asked);
        if (!g_str_equal (written_key, asked_key))
          return g_strdup_printf (
              _("This is another schedule: operation %1$d is %2$s, where the question has %3$s."),
                 time, written, asked);
      }
  return time == schedule->n_operations
             ? NULL
             : g_strdup_printf (
                   _("This is another schedule: it has %1$d of the question’s %2$d operations."),
                      time, schedule->n_operations);
}

static PlateauGrade
mark_placement (const PlateauEntry *entry,
                const PlateauSchedule *schedule,
                const PlateauRules *rules,
                GString *message)
{
  g_autoptr (PlateauCheck) check = plateau_check_locks (entry->items, entry->n_items, rules);
  char *fault = find_difference (entry, schedule);

  if (fault == NULL && !entry->has_locks)
    fault = g_strdup (_("The schedule has no locks. Write them as sl1(x), xl1(x) and u1(x)."));

  /* Only a line of the text itself can have turned them on. */
  for (int i = 0; fault == NULL && i < entry->n_items; i++)
    if (entry->items[i].kind == PLATEAU_UPDATE_LOCK &&
        rules->update_locks == PLATEAU_UPDATE_LOCKS_OFF)
      fault = g_strdup (_("The question has no update locks."));

  if (fault == NULL && check->n_problems > 0)
    fault = plateau_problem_cite (&check->problems[0], entry->items);
  plateau_add_sentence (message, fault != NULL ? fault : g_strdup (_("The locks are right.")));
  return fault != NULL ? PLATEAU_GRADE_WRONG : PLATEAU_GRADE_RIGHT;
}

/* What the marker should know of how the text was read. */
static void
add_remarks (GString *message, const PlateauReading *reading, int index, const PlateauRules *rules)
{
  const PlateauEntry *entry = &reading->entries[index];
  PlateauRules own = plateau_entry_get_rules (entry, &reading->rules);
  PlateauRules claimed = *rules;

  plateau_rules_merge (&claimed, &own, reading->stated | entry->stated);
  if (!plateau_rules_equal (&claimed, rules))
    plateau_add_sentence (message, g_strdup (_("The submission’s own rules were ignored.")));
  for (int i = 0; i < reading->n_notes; i++)
    if (reading->notes[i].kind == PLATEAU_NOTE_ASSUMED && !reading->notes[i].is_about_locks &&
        plateau_note_concerns (&reading->notes[i], index))
      {
        plateau_add_sentence (message, g_strdup (reading->notes[i].text));
        break;
      }
}

/* A student may copy the question above the answer, so only schedules with locks count as one. */
static int
count_placements (const PlateauReading *reading, int *index)
{
  int n = 0;

  for (int i = 0; i < reading->n_entries; i++)
    if (reading->entries[i].has_locks)
      {
        *index = i;
        n++;
      }
  return n;
}

/* A student's rules do not count, so "Locks:" and "Protocol: basic" can only be a label and prose.
 * Returns: (transfer full): @text with blanks for the name of each rule that has no valid value */
static char *
drop_bad_rules (const char *text)
{
  char *copy = g_strdup (text);
  PlateauAnnotationIter iter = { text, strlen (text) };
  PlateauAnnotation annotation;

  while (plateau_annotation_next (&iter, &annotation))
    if (plateau_annotation_is_bad_rule (&annotation, text))
      memset (copy + annotation.span.start, ' ', annotation.value.start - annotation.span.start);
  return copy;
}

static PlateauGrade
mark (const char *text,
      const PlateauSchedule *schedule,
      const PlateauRules *rules,
      GString *message)
{
  g_autoptr (PlateauReading) reading =
      plateau_read_under (text, -1, rules->update_locks != PLATEAU_UPDATE_LOCKS_OFF);
  gboolean denies = g_regex_match_simple (DENIAL, text, G_REGEX_CASELESS | G_REGEX_MULTILINE, 0);
  int index = 0;
  int n = count_placements (reading, &index);
  PlateauGrade grade = PLATEAU_GRADE_UNREADABLE;

  /* A reason for "impossible" may well name a few locks, but not place them all. */
  if (n > 1 || (n == 1 && denies &&
                reading->entries[index].schedule->n_operations >= schedule->n_operations))
    g_string_assign (message, _("The submission gives more than one answer."));
  else if (denies)
    {
      grade = plateau_decide (schedule, rules) ? PLATEAU_GRADE_WRONG : PLATEAU_GRADE_RIGHT;
      g_string_assign (message, grade == PLATEAU_GRADE_RIGHT
                       ? _("No placement obeys the rules, as the submission says.")
                       : _("The submission says “impossible”, but the locks can be placed."));
    }
  else if (reading->error != NULL)
    g_string_printf (message, _("Line %1$d, column %2$d: %3$s"), reading->error->line,
                                 reading->error->column, reading->error->text);
  else if (reading->entries[index].n_items == 0)
    g_string_assign (message,
                     _("The submission has neither a schedule nor the word “impossible”."));
  else
    {
      grade = mark_placement (&reading->entries[index], schedule, rules, message);
      add_remarks (message, reading, index, rules);
    }
  return grade;
}

PlateauGrade
plateau_submission_mark (const char *text,
                         const PlateauSchedule *schedule,
                         const PlateauRules *rules,
                         char **message)
{
  GString *why = g_string_new (NULL);
  g_autofree char *answer = drop_bad_rules (text);
  PlateauGrade grade = mark (answer, schedule, rules, why);

  *message = g_string_free (why, FALSE);
  return grade;
}
