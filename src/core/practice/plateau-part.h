/* An exercise is answered and marked part by part. A part has one of a few forms, and its answer is
 * a response: an array of int, which can be stored and undone whatever the form. */

#pragma once

#include "plateau-advice.h"
#include "schedulers/plateau-ledger.h"

#define PLATEAU_N_HINTS 3
#define PLATEAU_MAX_BLANK_OPTIONS 16

/* After each comes its response. Transactions are indices into the exercise's schedule. */
typedef enum
{
  PLATEAU_FORM_YES_NO,  /* 1 or 0 */
  PLATEAU_FORM_LOCKS,   /* see plateau_encode_locks(); nothing for "impossible" */
  PLATEAU_FORM_PICK,    /* indices of items */
  PLATEAU_FORM_BLANKS,  /* for each blank an option, or -1 */
  PLATEAU_FORM_ARCS,    /* of PLATEAU_ARC() */
  PLATEAU_FORM_ORDER,   /* transactions */
  PLATEAU_FORM_CYCLE,   /* transactions, without the first again */
  PLATEAU_FORM_ARRANGE, /* the indices of all items, in their new order */
} PlateauForm;

#define PLATEAU_ARC_BASE 64
#define PLATEAU_ARC(from, to) ((from) *PLATEAU_ARC_BASE + (to))

/* A choice to be made. All strings are owned and translated. */
typedef struct
{
  char *label;
  PlateauItem item; /* what the label stands for, if it has a time */
  int time;
  gboolean continues; /* it shares the row of the blank before, and its label is a lead */
  int depth;
  char *note; /* or NULL */
  GPtrArray *options;
  guint accepted; /* a bit for each option that is right */
  int difficulty; /* hints go to the highest first */
  char *nudge;    /* the facts that decide it */
  char *why;
} PlateauBlank;

/* One transaction has to come before another, or waits for it: an arc, and why it is there. */
typedef struct
{
  int from;
  int to;
  char *resource;
  char *why;
  int difficulty;
} PlateauDemand;

typedef enum
{
  PLATEAU_FEEDBACK_RIGHT,
  PLATEAU_FEEDBACK_WRONG,
  PLATEAU_FEEDBACK_HINT,
  PLATEAU_FEEDBACK_SOLUTION,
  PLATEAU_FEEDBACK_UNFINISHED, /* there is more to fill in */
} PlateauFeedbackKind;

/* What the student is told. */
typedef struct
{
  PlateauFeedbackKind kind;
  char *title;          /* a few words, such as the rule that is broken */
  char *text;           /* whole sentences */
  int index;            /* the item, the blank or the arc that it is about, or -1 */
  int other;            /* the item that this one clashes with, or -1 */
  GArray *fix;          /* the response that a last hint proposes, or NULL */
  PlateauAdvice advice; /* the same as an edit, where the fix is one of locks */
} PlateauFeedback;

typedef struct _PlateauExercise PlateauExercise;
typedef struct _PlateauPart PlateauPart;

struct _PlateauPart
{
  PlateauForm form;
  char *question;
  char *given;          /* what is known by now, or NULL */
  const char *on_paper; /* what a sheet asks in place of the sequel, or NULL */
  gboolean is_sequel;   /* it gives the answer to the part before away */
  GArray *start;
  GArray *solution;
  char *explanation;            /* of the solution; it leaves the next part open */
  char *objection;              /* to the wrong one of yes and no */
  char *hints[PLATEAU_N_HINTS]; /* where set, in place of those of the form */

  /* What is shown, and asked about. The first two may be NULL. */
  GArray *items; /* of PlateauItem, or those to be arranged */
  PlateauLedger *tree;
  guint locker;           /* if not 0, each blank is this transaction's lock on a row of the tree */
  GArray *blanks;         /* of PlateauBlank */
  GArray *demands;        /* of PlateauDemand */
  GArray *members;        /* of int: the transactions of a graph or an order */
  gboolean shows_lanes;   /* the items by transaction, and not by resource */
  gboolean shows_graph;   /* of the demands */
  gboolean ends_in_table; /* once it is over, the analysis takes the place of the items */
  gboolean moves_ends_only;
  GPtrArray *classes[2]; /* of PlateauClass: an arrangement has to be outside, and inside */

  /* Each may be NULL. The first two replace those of the form; the last says why there is no such
   * arc. */
  PlateauFeedback *(*mark) (const PlateauExercise *exercise,
                            const PlateauPart *part,
                            const GArray *response);
  void (*hint) (const PlateauExercise *exercise,
                const GArray *response,
                int step,
                PlateauFeedback *hint);
  char *(*deny) (const PlateauExercise *exercise, int from, int to);
};

void plateau_part_free (PlateauPart *self);

/* Returns: (transfer full): a response of these values */
GArray *plateau_response_new (const int *values, int n);

/* The place of @value, or -1. */
int plateau_response_find (const GArray *response, int value);
gboolean plateau_response_equal (const GArray *a, const GArray *b);

static inline int
plateau_response_get (const GArray *response, int index)
{
  return g_array_index (response, int, index);
}

static inline PlateauBlank *
plateau_part_get_blank (const PlateauPart *self, int index)
{
  return &g_array_index (self->blanks, PlateauBlank, index);
}

static inline const PlateauDemand *
plateau_part_get_demand (const PlateauPart *self, int index)
{
  return &g_array_index (self->demands, PlateauDemand, index);
}

/* Returns: (nullable): the demand of this arc */
const PlateauDemand *plateau_part_find_demand (const PlateauPart *self, int from, int to);

/* Returns: (nullable): a demand that keeps @transaction from following @order */
const PlateauDemand *
plateau_part_find_obstacle (const PlateauPart *self, const GArray *order, int transaction);

/* The first member that may follow @order, or -1. */
int plateau_part_find_next (const PlateauPart *self, const GArray *order);

/* Returns: (transfer full): the label of a blank, with that of its row */
char *plateau_part_name_blank (const PlateauPart *self, int index);

/* Takes @text. Every function that returns feedback hands it over in full. */
PlateauFeedback *plateau_feedback_new (PlateauFeedbackKind kind, char *text);
PlateauFeedback *plateau_feedback_point_at (PlateauFeedback *self, int index, int other);
PlateauFeedback *plateau_feedback_retitle (PlateauFeedback *self, const char *title);
void plateau_feedback_free (PlateauFeedback *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauFeedback, plateau_feedback_free)
