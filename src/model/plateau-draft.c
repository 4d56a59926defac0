#include "plateau-draft.h"

#include "plateau-write.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define DRAFT_VERSION 1
#define GROUP "Draft"
#define DELAY_MS 700

struct _PlateauDraft
{
  GObject parent_instance;

  PlateauWorkspace *workspace;
  char *path;
  guint source;
  gboolean on_disk;
  gboolean discarded;
  gboolean failing;
  int lock; /* held while the draft is on disk, so that no other Plateau takes it; or -1 */
};

G_DEFINE_FINAL_TYPE (PlateauDraft, plateau_draft, G_TYPE_OBJECT)

static guint failed_signal;

/* One thread does all the writing, in order, so that a deletion cannot overtake a write. */
static GThreadPool *writer;

static char *
get_folder (void)
{
  return g_build_filename (g_get_user_data_dir (), "plateau", "drafts", NULL);
}

/* Fails only where another program holds the lock: some file systems have no locks. */
static gboolean
take_lock (PlateauDraft *self)
{
  g_autofree char *path = g_strconcat (self->path, ".lock", NULL);

  if (self->lock < 0)
    self->lock = g_open (path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  return self->lock < 0 || flock (self->lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

/* The task's data is the draft's text, or NULL to delete it. */
static void
write_on_worker (gpointer data, gpointer unused)
{
  g_autoptr (GTask) task = data;
  PlateauDraft *self = g_task_get_source_object (task);
  const char *text = g_task_get_task_data (task);
  g_autofree char *folder = g_path_get_dirname (self->path);
  g_autofree char *lock_path = g_strconcat (self->path, ".lock", NULL);
  GError *error = NULL;

  if (text != NULL)
    {
      g_mkdir_with_parents (folder, 0700);
      take_lock (self);
      plateau_write_file (self->path, text, strlen (text), &error);
    }
  else
    {
      g_unlink (self->path);
      g_unlink (lock_path);
      if (self->lock >= 0)
        g_close (self->lock, NULL);
      self->lock = -1;
    }

  if (error != NULL)
    g_task_return_error (task, error);
  else
    g_task_return_boolean (task, TRUE);
}

static void
on_written (GObject *object, GAsyncResult *result, gpointer data)
{
  PlateauDraft *self = PLATEAU_DRAFT (object);
  g_autoptr (GError) error = NULL;

  if (!g_task_propagate_boolean (G_TASK (result), &error) && !self->failing)
    g_signal_emit (self, failed_signal, 0, error->message);
  self->failing = error != NULL;
}

static char *
serialize (PlateauDraft *self)
{
  PlateauDocument *document = plateau_workspace_get_document (self->workspace);
  PlateauStorage *storage = plateau_workspace_get_storage (self->workspace);
  g_autoptr (GKeyFile) keys = g_key_file_new ();

  g_key_file_set_integer (keys, GROUP, "version", DRAFT_VERSION);
  if (plateau_storage_get_file (storage) != NULL)
    {
      g_autofree char *uri = g_file_get_uri (plateau_storage_get_file (storage));

      g_key_file_set_string (keys, GROUP, "uri", uri);
      if (plateau_storage_get_checksum (storage) != NULL)
        g_key_file_set_string (keys, GROUP, "checksum", plateau_storage_get_checksum (storage));
    }
  for (PlateauOption option = 0; option < PLATEAU_N_OPTIONS; option++)
    g_key_file_set_string (
        keys, GROUP, plateau_option_get_id (option),
        plateau_option_get_value_id (
            option, plateau_rules_get (plateau_document_get_rules (document), option)));
  g_key_file_set_integer (keys, GROUP, "pick", plateau_document_get_pick (document));
  g_key_file_set_string (keys, GROUP, "text", plateau_document_get_text (document));
  return g_key_file_to_data (keys, NULL, NULL);
}

static gboolean
restore (PlateauDraft *self)
{
  PlateauDocument *document = plateau_workspace_get_document (self->workspace);
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  gboolean loaded = g_key_file_load_from_file (keys, self->path, G_KEY_FILE_NONE, NULL);
  g_autofree char *text = g_key_file_get_string (keys, GROUP, "text", NULL);
  g_autofree char *uri = g_key_file_get_string (keys, GROUP, "uri", NULL);
  g_autofree char *checksum = g_key_file_get_string (keys, GROUP, "checksum", NULL);
  g_autoptr (GFile) file = uri != NULL ? g_file_new_for_uri (uri) : NULL;
  PlateauRules rules = { 0 };

  if (!loaded || text == NULL ||
      g_key_file_get_integer (keys, GROUP, "version", NULL) != DRAFT_VERSION)
    return FALSE;

  for (PlateauOption option = 0; option < PLATEAU_N_OPTIONS; option++)
    {
      g_autofree char *value =
          g_key_file_get_string (keys, GROUP, plateau_option_get_id (option), NULL);

      if (value != NULL)
        plateau_rules_parse (&rules, option, value, NULL);
    }

  plateau_storage_set_file (plateau_workspace_get_storage (self->workspace), file, checksum);
  plateau_document_reset (document, text, &rules);
  plateau_document_set_pick (document, g_key_file_get_integer (keys, GROUP, "pick", NULL));
  plateau_document_mark_saved (document, NULL, &rules);
  return TRUE;
}

static gboolean
is_wanted (PlateauDraft *self)
{
  return !self->discarded &&
         plateau_storage_has_unsaved_work (plateau_workspace_get_storage (self->workspace));
}

void
plateau_draft_flush (PlateauDraft *self)
{
  GTask *task;

  g_clear_handle_id (&self->source, g_source_remove);
  if (!is_wanted (self) && !self->on_disk)
    return;

  self->on_disk = is_wanted (self);
  task = g_task_new (self, NULL, on_written, NULL);
  g_task_set_task_data (task, self->on_disk ? serialize (self) : NULL, g_free);
  if (writer == NULL)
    writer = g_thread_pool_new (write_on_worker, NULL, 1, FALSE, NULL);
  g_thread_pool_push (writer, task, NULL);
}

static void
on_timeout (gpointer data)
{
  PlateauDraft *self = data;

  self->source = 0;
  plateau_draft_flush (self);
}

/* The wait is not restarted by each change, or steady typing would never be kept. */
static void
on_changed (PlateauDraft *self)
{
  if (!is_wanted (self))
    plateau_draft_flush (self);
  else if (self->source == 0)
    self->source = g_timeout_add_once (DELAY_MS, on_timeout, self);
}

void
plateau_draft_discard (PlateauDraft *self)
{
  self->discarded = TRUE;
  plateau_draft_flush (self);
}

void
plateau_draft_wait_all (void)
{
  if (writer != NULL)
    g_thread_pool_free (g_steal_pointer (&writer), FALSE, TRUE);
}

PlateauWorkspace *
plateau_draft_get_workspace (PlateauDraft *self)
{
  return self->workspace;
}

static PlateauDraft *
draft_new (PlateauWorkspace *workspace, const char *name)
{
  PlateauDraft *self = g_object_new (PLATEAU_TYPE_DRAFT, NULL);
  g_autofree char *folder = get_folder ();

  self->workspace = g_object_ref (workspace);
  self->path = g_build_filename (folder, name, NULL);
  return self;
}

static PlateauDraft *
follow (PlateauDraft *self)
{
  g_signal_connect_object (plateau_workspace_get_document (self->workspace), "changed",
                           G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  return self;
}

PlateauDraft *
plateau_draft_new (PlateauWorkspace *workspace)
{
  g_autofree char *id = g_uuid_string_random ();
  g_autofree char *name = g_strconcat (id, ".draft", NULL);

  return follow (draft_new (workspace, name));
}

GPtrArray *
plateau_draft_recover_all (void)
{
  GPtrArray *drafts = g_ptr_array_new_with_free_func (g_object_unref);
  g_autofree char *folder = get_folder ();
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    if (g_str_has_suffix (name, ".draft"))
      {
        g_autoptr (PlateauWorkspace) workspace = plateau_workspace_new ();
        g_autoptr (PlateauDraft) draft = draft_new (workspace, name);

        draft->on_disk = take_lock (draft) && restore (draft);
        if (draft->on_disk)
          g_ptr_array_add (drafts, follow (g_steal_pointer (&draft)));
      }
  return drafts;
}

static void
plateau_draft_finalize (GObject *object)
{
  PlateauDraft *self = PLATEAU_DRAFT (object);

  g_clear_handle_id (&self->source, g_source_remove);
  if (self->lock >= 0)
    g_close (self->lock, NULL);
  g_object_unref (self->workspace);
  g_free (self->path);

  G_OBJECT_CLASS (plateau_draft_parent_class)->finalize (object);
}

static void
plateau_draft_class_init (PlateauDraftClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = plateau_draft_finalize;
  failed_signal = g_signal_new ("failed", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
plateau_draft_init (PlateauDraft *self)
{
  self->lock = -1;
}
