/* What there is to practise: kinds of exercise, each with its topics, at four levels. */

#pragma once

#include "plateau-rules.h"

#define PLATEAU_MAX_TOPICS 32

/* An index into the table of kinds in plateau-kinds.c. */
typedef int PlateauExerciseKind;

/* A topic steers the exercises of one kind. Its number is part of exercise codes, as is a level's.
 */
typedef int PlateauTopic;

typedef enum
{
  PLATEAU_LEVEL_EASY,
  PLATEAU_LEVEL_MEDIUM,
  PLATEAU_LEVEL_HARD,
  PLATEAU_LEVEL_EXAM,
  PLATEAU_N_LEVELS,
} PlateauLevel;

int plateau_exercise_kind_get_count (void);
int plateau_topic_get_count (void);

/* Ids are never translated; labels are. All of these strings are static. */
const char *plateau_exercise_kind_get_id (PlateauExerciseKind kind);
const char *plateau_exercise_kind_get_label (PlateauExerciseKind kind);
const char *plateau_topic_get_id (PlateauTopic topic);
const char *plateau_topic_get_label (PlateauTopic topic);
const char *plateau_topic_get_lesson (PlateauTopic topic);
const char *plateau_level_get_id (PlateauLevel level);
const char *plateau_level_get_label (PlateauLevel level);

/* Each returns the one with this id, or -1. */
PlateauExerciseKind plateau_exercise_kind_find (const char *id);
PlateauTopic plateau_topic_find (const char *id);
int plateau_level_find (const char *id);

/* Its topics take turns. */
PlateauTopic plateau_exercise_kind_get_topic (PlateauExerciseKind kind, guint turn);

/* A bit for each of the user's rules that its exercises follow. */
guint plateau_exercise_kind_get_options (PlateauExerciseKind kind);

/* Whether it can be made from a user's own schedule. */
gboolean plateau_exercise_kind_adopts (PlateauExerciseKind kind);

/* Whether it is then about the locks that are written in the schedule. */
gboolean plateau_exercise_kind_reads_locks (PlateauExerciseKind kind);

PlateauExerciseKind plateau_topic_get_kind (PlateauTopic topic);

/* Whether the topic has anything to teach under @rules: no schedule needs an early lock under
 * rigorous 2PL, for one. */
gboolean plateau_topic_applies (PlateauTopic topic, const PlateauRules *rules);

/* The lowest level at which it comes up by chance. */
PlateauLevel plateau_topic_get_least_level (PlateauTopic topic);
