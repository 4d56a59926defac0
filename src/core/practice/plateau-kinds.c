/* The table of kinds, and what plateau-topic.h tells of it. */

#include "plateau-i18n.h"
#include "plateau-posing.h"

/* A new kind is a file in kinds/ and a row here. The first four are those of the first release. */
#define KINDS(ROW)     \
  ROW (place)          \
  ROW (decide)         \
  ROW (classify)       \
  ROW (mistake)        \
  ROW (conflict_graph) \
  ROW (view)           \
  ROW (commits)        \
  ROW (build)          \
  ROW (timestamps)     \
  ROW (lock_scheduler) \
  ROW (validation)     \
  ROW (snapshots)      \
  ROW (hierarchy)

#define DECLARE(name) extern const PlateauExerciseType plateau_##name##_exercise;
#define LIST(name) &plateau_##name##_exercise,

KINDS (DECLARE)
static const PlateauExerciseType *const types[] = { KINDS (LIST) };

static const char *const levels[PLATEAU_N_LEVELS][2] = {
  /* Translators: a level of difficulty */
  { "easy", N_ ("Easy") },
  /* Translators: a level of difficulty */
  { "medium", N_ ("Medium") },
  /* Translators: a level of difficulty */
  { "hard", N_ ("Hard") },
  /* Translators: a level of difficulty */
  { "exam", N_ ("Exam") },
};

const PlateauExerciseType *
plateau_exercise_kind_get_type (PlateauExerciseKind kind)
{
  return types[kind];
}

int
plateau_exercise_kind_get_count (void)
{
  return G_N_ELEMENTS (types);
}

static int
count_topics (PlateauExerciseKind kind)
{
  int n = 1;

  while (types[kind]->topics[n].id != NULL)
    n++;
  return n;
}

int
plateau_topic_get_count (void)
{
  int n = 0;

  for (PlateauExerciseKind kind = 0; kind < plateau_exercise_kind_get_count (); kind++)
    n += count_topics (kind);
  return n;
}

static const PlateauSubject *
find_subject (PlateauTopic topic, PlateauExerciseKind *kind)
{
  for (*kind = 0; *kind < plateau_exercise_kind_get_count (); ++*kind)
    for (const PlateauSubject *subject = types[*kind]->topics; subject->id != NULL; subject++)
      if (subject->number == topic)
        return subject;
  g_assert_not_reached ();
}

static const PlateauSubject *
get_subject (PlateauTopic topic)
{
  return find_subject (topic, &(PlateauExerciseKind){ 0 });
}

const char *
plateau_exercise_kind_get_id (PlateauExerciseKind kind)
{
  return types[kind]->id;
}

const char *
plateau_exercise_kind_get_label (PlateauExerciseKind kind)
{
  return _(types[kind]->label);
}

const char *
plateau_topic_get_id (PlateauTopic topic)
{
  return get_subject (topic)->id;
}

const char *
plateau_topic_get_label (PlateauTopic topic)
{
  return _(get_subject (topic)->label);
}

const char *
plateau_topic_get_lesson (PlateauTopic topic)
{
  return get_subject (topic)->lesson;
}

const char *
plateau_level_get_id (PlateauLevel level)
{
  return levels[level][0];
}

const char *
plateau_level_get_label (PlateauLevel level)
{
  return _(levels[level][1]);
}

PlateauExerciseKind
plateau_exercise_kind_find (const char *id)
{
  PlateauExerciseKind kind = plateau_exercise_kind_get_count () - 1;

  while (kind >= 0 && g_strcmp0 (types[kind]->id, id) != 0)
    kind--;
  return kind;
}

PlateauTopic
plateau_topic_find (const char *id)
{
  PlateauTopic topic = plateau_topic_get_count () - 1;

  while (topic >= 0 && g_strcmp0 (plateau_topic_get_id (topic), id) != 0)
    topic--;
  return topic;
}

int
plateau_level_find (const char *id)
{
  int level = PLATEAU_N_LEVELS - 1;

  while (level >= 0 && g_strcmp0 (levels[level][0], id) != 0)
    level--;
  return level;
}

PlateauTopic
plateau_exercise_kind_get_topic (PlateauExerciseKind kind, guint turn)
{
  return types[kind]->topics[turn % count_topics (kind)].number;
}

guint
plateau_exercise_kind_get_options (PlateauExerciseKind kind)
{
  return types[kind]->options;
}

gboolean
plateau_exercise_kind_adopts (PlateauExerciseKind kind)
{
  return types[kind]->adopt != NULL;
}

gboolean
plateau_exercise_kind_reads_locks (PlateauExerciseKind kind)
{
  return types[kind]->reads_locks;
}

PlateauExerciseKind
plateau_topic_get_kind (PlateauTopic topic)
{
  PlateauExerciseKind kind;

  find_subject (topic, &kind);
  return kind;
}

gboolean
plateau_topic_applies (PlateauTopic topic, const PlateauRules *rules)
{
  return get_subject (topic)->applies == NULL || get_subject (topic)->applies (rules);
}

PlateauLevel
plateau_topic_get_least_level (PlateauTopic topic)
{
  return get_subject (topic)->least_level;
}
