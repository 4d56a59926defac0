/* What a kind of exercise is made of, and what its file builds the parts with. A code has to give
 * the same exercise for ever, so no draw may change: tests/practice/test-exercise.c pins them. */

#pragma once

#include "classes/plateau-class.h"
#include "plateau-exercise.h"
#include "plateau-sketch.h"

/* The most transactions of a graph or a trace that is made from a user's own schedule. */
#define PLATEAU_MAX_POSED_TRANSACTIONS 10

/* Given and initial timestamps. */
#define PLATEAU_STAMP_OPTIONS (1u << PLATEAU_OPTION_TIMESTAMPS | 1u << PLATEAU_OPTION_INITIAL)

typedef struct
{
  PlateauTopic number; /* the next that is free */
  const char *id;
  const char *label;
  const char *lesson;
  gboolean (*applies) (const PlateauRules *rules); /* NULL for always */
  PlateauLevel least_level;
} PlateauSubject;

typedef struct
{
  const char *id;
  const char *label;
  PlateauSubject topics[4]; /* up to one without an id */
  guint options;

  /* Sets any further rules, then the items, the terms, the parts and the answer. */
  void (*make) (PlateauExercise *self, PlateauRandom *random);

  /* The same where the items are a user's operations, and @written has their locks too. May be
   * NULL. */
  gboolean (*adopt) (PlateauExercise *self,
                     const GArray *written,
                     PlateauRandom *random,
                     GError **error);

  /* Asks of @items what @original asks of its own, and returns whether that is fair. The rules and
   * the schedule are set, and the terms may be left out. NULL where adopting does the same. */
  gboolean (*vary) (PlateauExercise *self, const PlateauExercise *original, const GArray *items);
  gboolean has_ages;    /* the order of the transactions' numbers can bear on the answer */
  gboolean reads_locks; /* it adopts the locks that a user has written, too */

  /* The further rules that it follows on a user's own schedule, for which no code has room. */
  guint own_options;
} PlateauExerciseType;

const PlateauExerciseType *plateau_exercise_kind_get_type (PlateauExerciseKind kind);

/* Returns: (transfer full) (nullable): the question of @original, asked of other @items */
PlateauExercise *plateau_exercise_new_like (const PlateauExercise *original,
                                            const PlateauRules *rules,
                                            const GArray *items);

/* The first of these calls settles the schedule, under the rules as they are then. */
void plateau_exercise_set_items (PlateauExercise *self, const GArray *items);
void plateau_exercise_take_schedule (PlateauExercise *self, PlateauSchedule *schedule);

gboolean plateau_exercise_check_transactions (const PlateauExercise *self, GError **error);

/* Each adds a part, and takes @question. */
PlateauPart *plateau_pose (PlateauExercise *self, PlateauForm form, char *question);
PlateauPart *plateau_pose_yes_no (PlateauExercise *self, char *question, gboolean yes);

/* Takes @label. @options ends with NULL, and is copied. The blank is good until the next is added.
 */
PlateauBlank *
plateau_part_add_blank (PlateauPart *self, char *label, const char *const *options, int right);
PlateauBlank *plateau_part_add_item_blank (
    PlateauPart *self, const GArray *items, int index, const char *const *options, int right);

/* Takes the strings of @demand, unless its arc is there already. */
void plateau_part_add_demand (PlateauPart *self, PlateauDemand demand);
void plateau_part_copy_demands (PlateauPart *self, const PlateauPart *other);

/* Gives a part of arcs, an order or a cycle the solution that its demands and members have. Returns
 * whether there is one. */
gboolean plateau_part_solve (PlateauPart *self);

/* Adds the part that backs a verdict on @graph's demands: an order if there is one, else a cycle.
 */
PlateauPart *
plateau_pose_backing (PlateauExercise *self, const PlateauPart *graph, gboolean has_order);

/* The same after a yes or a no, which is yes if @graph's demands can all be met. */
PlateauPart *plateau_pose_verdict (PlateauExercise *self,
                                   const PlateauPart *graph,
                                   char *question,
                                   const char *yes,
                                   const char *no);

/* Repeats the answers of the first part in all the others, but for those that are @usual
 * (nullable). */
void plateau_exercise_recap (PlateauExercise *self, const char *usual);

/* Adds the meaning of each of these rules, and then @more (nullable), to the terms. */
void plateau_exercise_state (PlateauExercise *self, guint options, const char *more);

/* Returns: (transfer full): "T1" and so on for all transactions, after @first unless that is NULL
 */
GStrv plateau_exercise_name_transactions (const PlateauExercise *self, const char *first);

/* Returns: (transfer full): the operation at @time, such as r1(x) */
char *plateau_exercise_name_operation (const PlateauExercise *self, int time);

/* Puts a response of transactions into the answer, as their numbers. */
void plateau_exercise_answer_transactions (PlateauExercise *self,
                                           const char *key,
                                           const GArray *transactions);

/* The same for the arcs that a part requires, as pairs. */
void plateau_exercise_answer_arcs (PlateauExercise *self, const PlateauPart *part);

/* The cost of a schedule that would make an exercise unfair. The search goes on until it is rid of
 * it. */
#define PLATEAU_UNFIT 100

/* How far a schedule is from what is wanted; 0 if it is that. */
typedef int (*PlateauCostFunc) (const PlateauSchedule *schedule, gpointer data);

/* The size of a level, with as many more transactions and resources as a kind likes. */
PlateauOutline
plateau_draw_outline (PlateauLevel level, PlateauEnds ends, int wider, PlateauRandom *random);

/* Returns: (transfer full): a schedule of this shape: the cheapest that a walk of @n_tries finds.
 * Flaws count too. With @in_order, transactions are numbered as they start. */
PlateauSchedule *plateau_search_schedule (const PlateauOutline *shape,
                                          gboolean in_order,
                                          int n_tries,
                                          PlateauCostFunc cost,
                                          gpointer data,
                                          PlateauRandom *random);
