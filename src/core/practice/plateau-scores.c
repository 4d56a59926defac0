#include "plateau-scores.h"

#include "plateau-error.h"
#include "plateau-i18n.h"
#include "plateau-write.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

#define VERSION 1
#define MASTERY 3
#define HEADER "Plateau Progress"
#define MAX_FILE_BYTES 1048576

static int
count_wrong (const PlateauScore *score)
{
  int n = 0;

  for (const char *p = score->recent; *p != '\0'; p++)
    n += *p == '0';
  return n;
}

guint32
plateau_get_today (void)
{
  GDate date;

  g_date_clear (&date, 1);
  g_date_set_time_t (&date, g_get_real_time () / G_USEC_PER_SEC);
  return g_date_get_julian (&date);
}

/* Each further right answer in a row doubles the days until it is due: 2, 4, 8 and so on. */
PlateauStanding
plateau_score_get_standing (const PlateauScore *self, guint32 today)
{
  const char *wrong = strrchr (self->recent, '0');
  int streak = strlen (wrong != NULL ? wrong + 1 : self->recent);

  if (streak >= MASTERY)
    return today >= self->day + (2u << (streak - MASTERY)) ? PLATEAU_STANDING_DUE
                                                           : PLATEAU_STANDING_MASTERED;
  if (count_wrong (self) >= 2 && 2 * count_wrong (self) > (int) strlen (self->recent))
    return PLATEAU_STANDING_WEAK;
  return self->tried > 0 ? PLATEAU_STANDING_LEARNING : PLATEAU_STANDING_UNTRIED;
}

static void
record (PlateauScore *score, gboolean right, guint32 day)
{
  gsize length = strlen (score->recent);

  if (length == PLATEAU_N_RECENT)
    memmove (score->recent, score->recent + 1, --length);
  score->recent[length] = right ? '1' : '0';
  score->recent[length + 1] = '\0';
  score->day = day;
  if (score->tried < G_MAXINT)
    {
      score->tried++;
      score->right += right;
    }
}

void
plateau_scores_apply (PlateauScores *self, const PlateauChange *change)
{
  if (change->type == PLATEAU_CHANGE_RESET)
    memset (self->topics, 0, sizeof self->topics);
  else if (change->type == PLATEAU_CHANGE_CHOICE)
    {
      self->kind = change->kind;
      self->level = change->level;
    }
  else if (change->type != PLATEAU_CHANGE_NOTHING)
    record (&self->topics[change->topic], change->type == PLATEAU_CHANGE_RIGHT, change->day);
}

static int
get_weight (const PlateauScores *self, PlateauTopic topic, const PlateauRules *rules, guint32 today)
{
  const PlateauScore *score = &self->topics[topic];
  int n_unseen = PLATEAU_N_RECENT - (int) strlen (score->recent);

  if ((self->kind != PLATEAU_ANY_EXERCISE && self->kind != plateau_topic_get_kind (topic)) ||
      !plateau_topic_applies (topic, rules) || self->level < plateau_topic_get_least_level (topic))
    return 0;
  return 4 + n_unseen + 4 * count_wrong (score) +
         12 * (plateau_score_get_standing (score, today) == PLATEAU_STANDING_DUE);
}

PlateauTopic
plateau_scores_pick_topic (const PlateauScores *self,
                           const PlateauRules *rules,
                           guint32 today,
                           PlateauRandom *random)
{
  PlateauTopic topic = 0;
  int total = 0;

  for (int i = 0; i < plateau_topic_get_count (); i++)
    total += get_weight (self, i, rules, today);
  for (int left = plateau_random_below (random, total);
       left >= get_weight (self, topic, rules, today); topic++)
    left -= get_weight (self, topic, rules, today);
  return topic;
}

/* Returns a count, or -1 for anything else. */
static int
read_count (GKeyFile *file, const char *group, const char *key)
{
  g_autofree char *text = g_key_file_get_value (file, group, key, NULL);
  guint64 count;

  return text != NULL &&
                 g_ascii_string_to_unsigned (g_strstrip (text), 10, 0, G_MAXINT, &count, NULL)
             ? (int) count
             : -1;
}

static gboolean
read_score (PlateauScore *score, GKeyFile *file, const char *group)
{
  g_autofree char *recent = g_key_file_get_value (file, group, "recent", NULL);

  score->day = MAX (read_count (file, group, "day"), 0);
  score->tried = read_count (file, group, "tried");
  score->right = read_count (file, group, "right");
  return score->right >= 0 && score->tried >= score->right && recent != NULL &&
         recent[strspn (g_strstrip (recent), "01")] == '\0' &&
         g_strlcpy (score->recent, recent, sizeof score->recent) < sizeof score->recent;
}

static gboolean
read_scores (PlateauScores *self, GKeyFile *file)
{
  g_autofree char *kind = g_key_file_get_value (file, HEADER, "kind", NULL);
  g_autofree char *level = g_key_file_get_value (file, HEADER, "level", NULL);

  self->kind = plateau_exercise_kind_find (kind);
  self->level = MAX (plateau_level_find (level), 0);
  for (int i = 0; i < plateau_topic_get_count (); i++)
    if (g_key_file_has_group (file, plateau_topic_get_id (i)) &&
        !read_score (&self->topics[i], file, plateau_topic_get_id (i)))
      return FALSE;
  return TRUE;
}

/* Keys and groups that this version does not know stay in @file. */
static gboolean
write_scores (const PlateauScores *self, GKeyFile *file, const char *path, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *text = NULL;
  gsize length;

  g_key_file_set_integer (file, HEADER, "version", VERSION);
  g_key_file_set_value (
      file, HEADER, "kind",
      self->kind == PLATEAU_ANY_EXERCISE ? "any" : plateau_exercise_kind_get_id (self->kind));
  g_key_file_set_value (file, HEADER, "level", plateau_level_get_id (self->level));
  for (int i = 0; i < plateau_topic_get_count (); i++)
    {
      g_key_file_set_integer (file, plateau_topic_get_id (i), "tried", self->topics[i].tried);
      g_key_file_set_integer (file, plateau_topic_get_id (i), "right", self->topics[i].right);
      g_key_file_set_value (file, plateau_topic_get_id (i), "recent", self->topics[i].recent);
      if (self->topics[i].day != 0)
        g_key_file_set_integer (file, plateau_topic_get_id (i), "day", self->topics[i].day);
    }

  /* If the folder cannot be made, saving says why. */
  g_mkdir_with_parents (folder, 0700);
  text = g_key_file_to_data (file, &length, NULL);
  return plateau_write_file (path, text, length, error);
}

/* A newer version may have another syntax, so its number is looked for in the bare text. */
static gboolean
is_newer (const char *text)
{
  static const char start[] = "[" HEADER "]\nversion=";

  return g_str_has_prefix (text, start) &&
         g_ascii_strtoull (text + strlen (start), NULL, 10) > VERSION;
}

/* Returns: (transfer full) (nullable): the file's keys; none if it is missing or was set aside */
static GKeyFile *
load (PlateauScores *self, const char *path, char **set_aside, GError **error)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();
  g_autofree char *text = NULL;
  gboolean parsed = FALSE;
  gsize length = 0;
  GStatBuf status = { 0 };

  if (g_stat (path, &status) != 0 && (errno == ENOENT || errno == ENOTDIR))
    return g_steal_pointer (&file);

  if (status.st_size <= MAX_FILE_BYTES)
    {
      if (!g_file_get_contents (path, &text, &length, error))
        return NULL;
      parsed = g_key_file_load_from_data (file, text, length, G_KEY_FILE_KEEP_COMMENTS, NULL);
    }

  if ((text != NULL && is_newer (text)) ||
      (parsed && read_count (file, HEADER, "version") > VERSION))
    {
      g_set_error_literal (
          error, PLATEAU_ERROR, PLATEAU_ERROR_VERSION,
          _("The progress file comes from a newer version of Plateau, so it is left as it is."));
      return NULL;
    }
  if (parsed && read_count (file, HEADER, "version") == VERSION && read_scores (self, file))
    return g_steal_pointer (&file);

  *self = (PlateauScores) PLATEAU_SCORES_INIT;
  g_free (*set_aside);
  *set_aside = plateau_set_file_aside (path, error);
  return *set_aside == NULL ? NULL : g_key_file_new ();
}

gboolean
plateau_scores_update (PlateauScores *self,
                       const char *path,
                       const PlateauChange *change,
                       char **set_aside,
                       GError **error)
{
  PlateauScores scores = PLATEAU_SCORES_INIT;
  g_autoptr (GKeyFile) file = NULL;

  file = load (&scores, path, set_aside, error);
  if (file == NULL)
    return FALSE;

  plateau_scores_apply (&scores, change);
  if (change->type != PLATEAU_CHANGE_NOTHING && !write_scores (&scores, file, path, error))
    return FALSE;
  *self = scores;
  return TRUE;
}
