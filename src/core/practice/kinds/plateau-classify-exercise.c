/* Classify It. */

#include "plateau-conflicts.h"
#include "plateau-i18n.h"
#include "practice/plateau-citation.h"
#include "practice/plateau-recipe.h"

#include <string.h>

static const char *const class_lists[][PLATEAU_N_LEVELS] = {
  [PLATEAU_TOPIC_SERIALIZABILITY] = { "serial,2pl,csr", "strict-2pl,2pl,csr,vsr",
                                      "rigorous-2pl,strict-2pl,conservative-2pl,2pl,cocsr,csr,vsr",
                                      "strict-2pl,2pl,csr,vsr" },
  [PLATEAU_TOPIC_TIMESTAMPS] = { "csr,ts-mono", "ts-mono,ts-thomas,ts-multi",
                                 "2pl,csr,ts-mono,ts-thomas,ts-multi",
                                 "2pl,csr,ts-mono,ts-thomas,ts-multi" },
  [PLATEAU_TOPIC_RECOVERY] = { "recoverable,aca", "recoverable,aca,strict",
                               "csr,recoverable,aca,strict,rigorous",
                               "csr,recoverable,aca,strict,rigorous" },
};

/* The operations behind a no; for a yes, two that come near to it, so that both read alike. */
static char *
nudge (const PlateauExercise *self, const PlateauEvidence *evidence)
{
  const PlateauSchedule *schedule = self->result->schedule;
  int times[] = { 1, schedule->n_operations };
  g_autofree char *first = NULL;
  g_autofree char *second = NULL;

  for (int t = 1; t <= schedule->n_operations; t++)
    for (int s = 1; s < t; s++)
      if (plateau_operations_conflict (&schedule->operations[s - 1],
                                       &schedule->operations[t - 1]) &&
          t - s <= times[1] - times[0])
        {
          times[0] = s;
          times[1] = t;
        }
  if (evidence->answer == PLATEAU_ANSWER_NO && evidence->times != NULL &&
      plateau_times_count (evidence->times) >= 2)
    memcpy (times, evidence->times, sizeof times);
  first = plateau_exercise_name_operation (self, MIN (times[0], times[1]));
  second = plateau_exercise_name_operation (self, MAX (times[0], times[1]));
  /* Translators: %1$s and %3$s are operations, such as r1(x) */
  return g_strdup_printf (_("Hold its definition against %1$s at time %2$d and %3$s at time %4$d, and go on from there."),
      first, MIN (times[0], times[1]), second, MAX (times[0], times[1]));
}

/* A class is the harder, the more others its answer settles. */
static int
count_settled (const PlateauExercise *self,
               const GPtrArray *classes,
               const PlateauEvidence *evidence)
{
  int n = 0;

  for (guint i = 0; i < classes->len; i++)
    n += evidence->answer == PLATEAU_ANSWER_YES
             ? plateau_class_contains (classes->pdata[i], evidence->class, &self->rules)
             : plateau_class_contains (evidence->class, classes->pdata[i], &self->rules);
  return n;
}

static void
pose (PlateauExercise *self, const GPtrArray *classes)
{
  PlateauPart *part =
      plateau_pose (self, PLATEAU_FORM_BLANKS,
                    g_strdup (_("To which of these classes does the schedule belong?")));
  GVariantBuilder answers = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a{sb}"));
  g_autoptr (GString) names = g_string_new (NULL);

  plateau_recipe_state_terms (self, classes);
  part->items = g_array_copy (self->items);
  for (guint i = 0; i < classes->len; i++)
    {
      const PlateauClass *class = classes->pdata[i];
      g_autoptr (PlateauEvidence) evidence =
          plateau_class_explain (class, self->result->schedule, &self->rules, NULL);
      gboolean member = evidence->answer == PLATEAU_ANSWER_YES;
      g_autofree char *reason = plateau_evidence_cite (evidence);
      PlateauBlank *blank;

      if (evidence->answer == PLATEAU_ANSWER_UNDECIDED)
        continue;
      blank = plateau_part_add_blank (part, g_strdup (plateau_class_get_name (class)),
                                      (const char *[]){ _("Yes"), _("No"), NULL }, !member);
      blank->note = plateau_class_dup_test (class);
      blank->nudge = nudge (self, evidence);
      /* Translators: %1$s is a class, such as “Recoverable”, and %2$s a sentence */
      blank->why = g_strdup_printf (member ? _("It is in “%1$s”. %2$s")
                                           : _("It is not in “%1$s”. %2$s"), blank->label, reason);
      blank->difficulty = count_settled (self, classes, evidence);
      g_variant_builder_add (&answers, "{sb}", class->id, member);
      if (member)
        g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", blank->label);
    }
  /* Translators: %s lists the names of classes */
  part->explanation =
      names->len > 0 ? g_strdup_printf (_("The schedule belongs to: %s."), names->str)
                     : g_strdup (_("The schedule belongs to none of these classes."));
  g_variant_dict_insert (self->answer, "classes", "a{sb}", &answers);
}

static void
back_up (PlateauExercise *self, gboolean member)
{
  PlateauPart *classes = self->parts->pdata[0];
  PlateauPart *backing;

  plateau_part_demand_conflicts (classes, self);
  if (classes->members->len < 2)
    return;
  classes->on_paper =
      _("If it is conflict serializable, give an equivalent serial order. If not, give a cycle.");
  backing = plateau_pose_backing (self, classes, member);
  backing->given = g_strdup (member ? _("The schedule is conflict serializable.")
                                    : _("The schedule is not conflict serializable."));
  backing->items = g_array_copy (self->items);
}

/* Without @random, the schedule is there already. */
static void
make (PlateauExercise *self, PlateauRandom *random)
{
  const PlateauClass *csr = plateau_class_find ("csr");
  g_autoptr (GPtrArray) classes =
      plateau_class_parse_list (class_lists[self->topic][self->level], NULL);

  if (random != NULL)
    plateau_recipe_draw (self, classes, random);
  pose (self, classes);
  if (g_ptr_array_find (classes, csr, NULL))
    back_up (self, plateau_class_decide (csr, self->result->schedule, &self->rules, NULL) ==
                       PLATEAU_ANSWER_YES);
}

static gboolean
adopt (PlateauExercise *self, const GArray *written, PlateauRandom *random, GError **error)
{
  g_autoptr (GPtrArray) classes = g_ptr_array_new ();

  for (int i = 0; i < plateau_class_get_count (); i++)
    g_ptr_array_add (classes, (gpointer) plateau_class_get (i));
  pose (self, classes);
  return TRUE;
}

static gboolean
vary (PlateauExercise *self, const PlateauExercise *original, const GArray *items)
{
  if (original->code == NULL)
    return adopt (self, items, NULL, NULL);
  make (self, NULL);
  return TRUE;
}

const PlateauExerciseType plateau_classify_exercise = {
  "classify",
  N_ ("Classify It"),
  { { PLATEAU_TOPIC_SERIALIZABILITY, "serializability", N_ ("Serializability"), "nesting" },
    { PLATEAU_TOPIC_TIMESTAMPS, "timestamps", N_ ("Timestamp Classes"), "timestamps" },
    { PLATEAU_TOPIC_RECOVERY, "recovery", N_ ("Recovery"), "recovery" } },
  ~(1u << PLATEAU_OPTION_POLICY),
  make,
  adopt,
  vary,
  .has_ages = TRUE,
  .own_options = PLATEAU_STAMP_OPTIONS,
};
