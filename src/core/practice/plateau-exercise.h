/* An exercise with its answers: immutable and reference-counted. */

#pragma once

#include "locking/plateau-result.h"
#include "plateau-code.h"
#include "plateau-part.h"

/* The longest schedule of a user's own that can be practised, and the most locks written in it. */
#define PLATEAU_MAX_PRACTICE_OPERATIONS 40
#define PLATEAU_MAX_PRACTICE_ITEMS 200

struct _PlateauExercise
{
  PlateauExerciseKind kind;
  PlateauTopic topic;
  PlateauLevel level;
  char *code; /* NULL for a user's own schedule */
  PlateauRules rules;
  char *terms;           /* the rules that bear on it, in sentences; may be empty */
  PlateauResult *result; /* the schedule and its analysis */
  GArray *items; /* of PlateauItem: the operations, with the locks or validations that it shows */
  gboolean hides_items; /* its parts show them better */
  GPtrArray *parts;     /* of PlateauPart */
  GVariant *facts;      /* "a{sv}": its answer for programs; NULL for a user's own schedule */
  GVariantDict *answer; /* the same, while it is being made */

  /* What some kinds mark by. */
  PlateauTrace *trace;
  PlateauCheck *check;
  int altered;
  int n_arrived;
  GStringChunk *names;
};

/* Returns: (transfer full): the exercise, the same on every machine and in every release */
PlateauExercise *plateau_exercise_new (const PlateauRecipe *recipe);

/* @kind: one that adopts
 * @items: a user's own schedule; names are copied
 * @rules: only those that the kind follows, which may be more than a code has room for
 * @seed: settles what the schedule leaves open, such as a mistake to be found
 * Returns: (transfer full) (nullable): the exercise, or %NULL where the schedule does not suit it
 */
PlateauExercise *plateau_exercise_new_for_items (PlateauExerciseKind kind,
                                                 const PlateauItem *items,
                                                 int n_items,
                                                 const PlateauRules *rules,
                                                 guint32 seed,
                                                 GError **error);
PlateauExercise *plateau_exercise_ref (const PlateauExercise *self);
void plateau_exercise_unref (PlateauExercise *self);

/* Returns: (transfer full): the plain notation of its items */
char *plateau_exercise_to_string (const PlateauExercise *self);

/* Returns: (transfer full): all that is asked, without what would give an answer away */
char *plateau_exercise_dup_question (const PlateauExercise *self);

static inline const PlateauPart *
plateau_exercise_get_part (const PlateauExercise *self, int index)
{
  return self->parts->pdata[index];
}

/* Whether a sheet asks for this part: as it is, or in the words of the one before. */
static inline gboolean
plateau_exercise_asks_on_paper (const PlateauExercise *self, int index)
{
  return !plateau_exercise_get_part (self, index)->is_sequel ||
         plateau_exercise_get_part (self, index - 1)->on_paper != NULL;
}

static inline guint
plateau_exercise_get_number (const PlateauExercise *self, int transaction)
{
  return self->result->schedule->transactions[transaction].number;
}

/* Returns: (transfer full): "T1 → T2" for a response of transactions, with @separator between them
 */
static inline char *
plateau_exercise_join (const PlateauExercise *self,
                       const GArray *transactions,
                       const char *separator)
{
  return plateau_join_transactions (self->result->schedule, transactions, separator, G_MAXUINT);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauExercise, plateau_exercise_unref)
