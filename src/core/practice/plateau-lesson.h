/* The lessons of the guide. All is static; titles, texts and labels are to be translated. */

#pragma once

#include "plateau-topic.h"

#define PLATEAU_MAX_LESSON_EXAMPLES 4

typedef struct
{
  const char *label; /* NULL after the last */
  const char *schedule;
  PlateauRules rules;
  gboolean member; /* what the lesson's text takes the verdict to be */
} PlateauLessonExample;

typedef struct
{
  const char *id;
  const char *title;
  const char *text;      /* before the figure; Pango markup */
  const char *afterword; /* what to look for in the figure */
  PlateauTopic topic;    /* of the exercise to try */
  PlateauLevel level;
  PlateauLessonExample examples[PLATEAU_MAX_LESSON_EXAMPLES + 1];
  gboolean plateaus; /* whether the reader knows of them by now */
  gboolean counts;   /* whether the figure counts each transaction's locks */
} PlateauLesson;

int plateau_lesson_get_count (void);
const PlateauLesson *plateau_lesson_get (int index);
