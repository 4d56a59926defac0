#include "plateau-tracker.h"

#include "plateau-i18n.h"
#include "plateau-writer.h"

struct _PlateauTracker
{
  GObject parent_instance;

  char *path;
  PlateauScores scores;
  char *notice;
  int n_queued;
  gboolean loaded;
  gboolean failed; /* whether the last save did */

  /* Only the writer touches these. A change that fails is tried again with the next one. */
  GArray *unsaved; /* of PlateauChange */
  PlateauScores saved;
};

G_DEFINE_FINAL_TYPE (PlateauTracker, plateau_tracker, G_TYPE_OBJECT)

typedef struct
{
  PlateauChange change;
  PlateauScores scores; /* with this change and all before it, saved or not */
  char *set_aside;
} Update;

static guint changed_signal;

static void
free_update (gpointer data)
{
  g_free (((Update *) data)->set_aside);
  g_free (data);
}

static gboolean
save (gpointer owner, gpointer data, GError **error)
{
  PlateauTracker *self = owner;
  Update *update = data;
  GArray *unsaved = g_array_append_val (self->unsaved, update->change);

  while (unsaved->len > 0 &&
         plateau_scores_update (&self->saved, self->path, (PlateauChange *) unsaved->data,
                                &update->set_aside, error))
    g_array_remove_index (unsaved, 0);
  update->scores = self->saved;
  for (guint i = 0; i < unsaved->len; i++)
    plateau_scores_apply (&update->scores, &g_array_index (unsaved, PlateauChange, i));
  return unsaved->len == 0;
}

static void
on_saved (GObject *source, GAsyncResult *result, gpointer data)
{
  PlateauTracker *self = PLATEAU_TRACKER (source);
  const Update *update = g_task_get_task_data (G_TASK (result));
  g_autofree char *name = update->set_aside ? g_filename_display_name (update->set_aside) : NULL;
  g_autoptr (GError) error = NULL;

  if (!g_task_propagate_boolean (G_TASK (result), &error) || name != NULL || self->failed)
    g_clear_pointer (&self->notice, g_free);
  if (error != NULL)
    /* Translators: %s gives the reason */
    self->notice = g_strdup_printf (_("Your progress is not being saved. %s"), error->message);
  else if (name != NULL)
    /* Translators: %s is the path of a file */
    self->notice = g_strdup_printf (_("The progress file was damaged, so progress starts afresh. The old file is kept as “%s”."),
        name);
  self->failed = error != NULL;
  self->loaded = TRUE;
  if (--self->n_queued == 0)
    self->scores = update->scores;
  g_signal_emit (self, changed_signal, 0);
}

static void
plateau_tracker_finalize (GObject *object)
{
  PlateauTracker *self = PLATEAU_TRACKER (object);

  g_free (self->path);
  g_free (self->notice);
  g_array_unref (self->unsaved);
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
  self->scores = self->saved = (PlateauScores) PLATEAU_SCORES_INIT;
  self->unsaved = g_array_new (FALSE, FALSE, sizeof (PlateauChange));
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

const char *
plateau_tracker_get_notice (PlateauTracker *self)
{
  return self->notice;
}

void
plateau_tracker_change (PlateauTracker *self, PlateauChange change)
{
  change.day = plateau_get_today ();
  plateau_scores_apply (&self->scores, &change);
  self->n_queued++;
  plateau_writer_queue (self, save, g_memdup2 (&(Update){ change }, sizeof (Update)), free_update,
                        on_saved);
  g_signal_emit (self, changed_signal, 0);
}
