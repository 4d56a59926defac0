/* How a student has done on each topic, and the file that keeps it. */

#pragma once

#include "plateau-random.h"
#include "plateau-topic.h"

#define PLATEAU_N_RECENT 8

/* Stands for a PlateauExerciseKind where exercises of every kind will do. */
#define PLATEAU_ANY_EXERCISE (-1)

typedef struct
{
  int tried;
  int right;                         /* at the first try, without help */
  char recent[PLATEAU_N_RECENT + 1]; /* the latest outcomes, oldest first: '1' right, '0' not */
  guint32 day; /* of the latest, as GDate counts them; 0 if that is not known */
} PlateauScore;

/* A plain value. */
typedef struct
{
  PlateauScore topics[PLATEAU_MAX_TOPICS];
  PlateauExerciseKind kind; /* what the student last chose to practise */
  PlateauLevel level;
} PlateauScores;

#define PLATEAU_SCORES_INIT      \
  {                              \
    .kind = PLATEAU_ANY_EXERCISE \
  }

typedef enum
{
  PLATEAU_CHANGE_NOTHING,
  PLATEAU_CHANGE_RIGHT,
  PLATEAU_CHANGE_WRONG,
  PLATEAU_CHANGE_CHOICE,
  PLATEAU_CHANGE_RESET,
} PlateauChangeType;

typedef struct
{
  PlateauChangeType type;
  PlateauTopic topic;       /* for an outcome */
  PlateauExerciseKind kind; /* for a choice */
  PlateauLevel level;
  guint32 day;
} PlateauChange;

void plateau_scores_apply (PlateauScores *self, const PlateauChange *change);

/* Draws a topic of the chosen kind that suits the level and @rules. A topic is the likelier, the
 * more of its latest exercises went wrong, and while it is due. */
PlateauTopic plateau_scores_pick_topic (const PlateauScores *self,
                                        const PlateauRules *rules,
                                        guint32 today,
                                        PlateauRandom *random);

typedef enum
{
  PLATEAU_STANDING_UNTRIED,
  PLATEAU_STANDING_WEAK, /* most of the latest few went wrong */
  PLATEAU_STANDING_LEARNING,
  PLATEAU_STANDING_DUE,      /* it was mastered, but too long ago for how often it was right */
  PLATEAU_STANDING_MASTERED, /* the latest three were right */
  PLATEAU_N_STANDINGS,
} PlateauStanding;

PlateauStanding plateau_score_get_standing (const PlateauScore *self, guint32 today);

/* The local day, as GDate counts them. */
guint32 plateau_get_today (void);

/* @self: (out): what the file then holds; untouched on failure
 * @set_aside: (inout) (transfer full): replaced by where a damaged file was moved, if one was
 * Reads the file at @path afresh, so that what another program wrote is kept, makes the change, and
 * replaces the file in one step. A file of a newer version, or one that cannot be read, is an error
 * and stays as it is. */
gboolean plateau_scores_update (PlateauScores *self,
                                const char *path,
                                const PlateauChange *change,
                                char **set_aside,
                                GError **error);
