#include "config.h"

#include "plateau-topic.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  const char *id;
  const char *label;
  PlateauTask task; /* of a topic */
} Name;

static const Name tasks[PLATEAU_N_TASKS] = {
  { "place", N_ ("Place the Locks") },
  { "decide", N_ ("Is It in 2PL?") },
  { "classify", N_ ("Classify It") },
  { "mistake", N_ ("Find the Mistake") },
};

static const Name topics[PLATEAU_N_TOPICS] = {
  { "placing", N_ ("Placing Locks"), PLATEAU_TASK_PLACE },
  { "early-locks", N_ ("Early Locks"), PLATEAU_TASK_PLACE },
  { "upgrades", N_ ("Upgrades"), PLATEAU_TASK_PLACE },
  { "verdict", N_ ("Verdicts and Culprits"), PLATEAU_TASK_DECIDE },
  { "serializability", N_ ("Serializability"), PLATEAU_TASK_CLASSIFY },
  { "timestamps", N_ ("Timestamps"), PLATEAU_TASK_CLASSIFY },
  { "recovery", N_ ("Recovery"), PLATEAU_TASK_CLASSIFY },
  { "mistakes", N_ ("Finding Mistakes"), PLATEAU_TASK_MISTAKE },
};

static const Name levels[PLATEAU_N_LEVELS] = {
  /* Translators: a level of difficulty */
  { "easy", N_ ("Easy") },
  /* Translators: a level of difficulty */
  { "medium", N_ ("Medium") },
  /* Translators: a level of difficulty */
  { "hard", N_ ("Hard") },
};

const char *
plateau_task_get_id (PlateauTask task)
{
  return tasks[task].id;
}

const char *
plateau_task_get_label (PlateauTask task)
{
  return _(tasks[task].label);
}

const char *
plateau_topic_get_id (PlateauTopic topic)
{
  return topics[topic].id;
}

const char *
plateau_topic_get_label (PlateauTopic topic)
{
  return _(topics[topic].label);
}

const char *
plateau_level_get_id (PlateauLevel level)
{
  return levels[level].id;
}

const char *
plateau_level_get_label (PlateauLevel level)
{
  return _(levels[level].label);
}

PlateauTask
plateau_topic_get_task (PlateauTopic topic)
{
  return topics[topic].task;
}

gboolean
plateau_topic_applies (PlateauTopic topic, const PlateauRules *rules)
{
  if (topic == PLATEAU_TOPIC_UPGRADES)
    return plateau_rules_allow_upgrade (rules);
  if (topic != PLATEAU_TOPIC_EARLY_LOCKS)
    return TRUE;

  /* A lock only has to be early where some other lock may go before its transaction ends. */
  return rules->anticipation == PLATEAU_ANTICIPATION_ON &&
         (rules->policy == PLATEAU_POLICY_2PL ||
          (rules->policy == PLATEAU_POLICY_STRICT && rules->locks != PLATEAU_LOCKS_EXCLUSIVE));
}
