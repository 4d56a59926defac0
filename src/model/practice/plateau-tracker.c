#include "config.h"

#include "plateau-tracker.h"

#include <glib/gi18n-lib.h>

struct _PlateauTracker
{
  GObject parent_instance;

  char *path;
  PlateauScores scores;
  GArray *pending; /* of PlateauChange: not yet in the file */
  char *notice;
  gboolean loaded;
  gboolean busy;
  gboolean failed; /* whether the last save did */
};

G_DEFINE_FINAL_TYPE (PlateauTracker, plateau_tracker, G_TYPE_OBJECT)

typedef struct
{
  char *path;
  PlateauChange change;
  PlateauScores scores;
  char *set_aside;
} Job;

static guint changed_signal;

static void start_job (PlateauTracker *self);

static void
free_job (gpointer data)
{
  Job *job = data;

  g_free (job->path);
  g_free (job->set_aside);
  g_free (job);
}

static void
run_job (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;

  if (plateau_scores_update (&job->scores, job->path, &job->change, &job->set_aside, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
update_notice (PlateauTracker *self, const Job *job, const GError *error)
{
  g_autofree char *name = job->set_aside ? g_filename_display_name (job->set_aside) : NULL;

  if (error != NULL || name != NULL || self->failed)
    g_clear_pointer (&self->notice, g_free);
  if (error != NULL)
    /* Translators: %s gives the reason */
    self->notice = g_strdup_printf (_("Your progress is not being saved. %s"), error->message);
  else if (name != NULL)
    /* Translators: %s is the path of a file */
    self->notice = g_strdup_printf (_("The progress file was damaged, so progress starts afresh. The old file is kept as “%s”."),
        name);
  self->failed = error != NULL;
}

/* A change that could not be saved stays pending, and is tried again with the next one. */
static void
on_job_done (GObject *source, GAsyncResult *result, gpointer application)
{
  PlateauTracker *self = PLATEAU_TRACKER (source);
  const Job *job = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;

  if (g_task_propagate_boolean (G_TASK (result), &error))
    {
      g_array_remove_index (self->pending, 0);
      self->scores = job->scores;
      for (guint i = 0; i < self->pending->len; i++)
        plateau_scores_apply (&self->scores, &g_array_index (self->pending, PlateauChange, i));
    }
  update_notice (self, job, error);
  self->loaded = TRUE;
  self->busy = FALSE;
  if (error == NULL)
    start_job (self);
  g_signal_emit (self, changed_signal, 0);

  if (application != NULL)
    {
      g_application_release (application);
      g_object_unref (application);
    }
}

static void
start_job (PlateauTracker *self)
{
  GApplication *application = g_application_get_default ();
  g_autoptr (GTask) task = NULL;
  Job *job;

  if (self->busy || self->pending->len == 0)
    return;

  job = g_new0 (Job, 1);
  job->path = g_strdup (self->path);
  job->change = g_array_index (self->pending, PlateauChange, 0);
  if (application != NULL)
    g_application_hold (g_object_ref (application));

  self->busy = TRUE;
  task = g_task_new (self, NULL, on_job_done, application);
  g_task_set_task_data (task, job, free_job);
  g_task_run_in_thread (task, run_job);
}

static void
plateau_tracker_finalize (GObject *object)
{
  PlateauTracker *self = PLATEAU_TRACKER (object);

  g_free (self->path);
  g_free (self->notice);
  g_array_unref (self->pending);
  G_OBJECT_CLASS (plateau_tracker_parent_class)->finalize (object);
}

static void
plateau_tracker_class_init (PlateauTrackerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = plateau_tracker_finalize;
  changed_signal = g_signal_new ("changed", PLATEAU_TYPE_TRACKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
plateau_tracker_init (PlateauTracker *self)
{
  self->scores = (PlateauScores) PLATEAU_SCORES_INIT;
  self->pending = g_array_new (FALSE, FALSE, sizeof (PlateauChange));
}

PlateauTracker *
plateau_tracker_new (const char *path)
{
  PlateauTracker *self = g_object_new (PLATEAU_TYPE_TRACKER, NULL);

  self->path = g_strdup (path);
  plateau_tracker_change (self, (PlateauChange){ PLATEAU_CHANGE_NOTHING });
  return self;
}

PlateauTracker *
plateau_tracker_dup_default (void)
{
  static PlateauTracker *shared;
  g_autofree char *path =
      g_build_filename (g_get_user_data_dir (), "plateau", "progress.ini", NULL);

  if (shared != NULL)
    return g_object_ref (shared);
  g_set_weak_pointer (&shared, plateau_tracker_new (path));
  return shared;
}

const PlateauScores *
plateau_tracker_get_scores (PlateauTracker *self)
{
  return &self->scores;
}

gboolean
plateau_tracker_is_loaded (PlateauTracker *self)
{
  return self->loaded;
}

gboolean
plateau_tracker_is_busy (PlateauTracker *self)
{
  return self->busy;
}

const char *
plateau_tracker_get_notice (PlateauTracker *self)
{
  return self->notice;
}

void
plateau_tracker_change (PlateauTracker *self, PlateauChange change)
{
  plateau_scores_apply (&self->scores, &change);
  g_array_append_val (self->pending, change);
  start_job (self);
  g_signal_emit (self, changed_signal, 0);
}
