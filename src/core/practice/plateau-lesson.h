/* The lessons of the guide. All is static; titles, texts and labels are to be translated. */

#pragma once

#include "plateau-topic.h"

#define PLATEAU_MAX_LESSON_EXAMPLES 4

typedef struct
{
  const char *label; /* NULL after the last */
  const char *schedule;
  PlateauRules rules;
  gboolean member;   /* what the text takes the verdict to be; of a run, that nobody is aborted */
  const char *class; /* the id of the one that is judged, if not the policy */
  const char *tree;  /* or NULL */
} PlateauLessonExample;

typedef enum
{
  PLATEAU_LESSON_TABLE,
  PLATEAU_LESSON_CLASS,
  PLATEAU_LESSON_NESTING,
  PLATEAU_LESSON_RUN,
} PlateauLessonPicture;

typedef struct
{
  const char *id;
  const char *title;
  const char *text;      /* before the figure; Pango markup */
  const char *afterword; /* what to look for in the figure */
  const char *topic;     /* the id of that of the exercise to try */

  PlateauLessonExample examples[PLATEAU_MAX_LESSON_EXAMPLES + 1];
  PlateauLevel level;
  gboolean plateaus; /* whether the reader knows of them by now */
  gboolean counts;   /* whether the figure counts each transaction's locks */
  PlateauLessonPicture picture;
} PlateauLesson;

int plateau_lesson_get_count (void);
const PlateauLesson *plateau_lesson_get (int index);

/* The index of the lesson on this topic. */
int plateau_lesson_find (PlateauTopic topic);

PlateauRules plateau_lesson_example_get_rules (const PlateauLessonExample *self);
