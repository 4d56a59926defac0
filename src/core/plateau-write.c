#include "plateau-write.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

static gboolean
fail (int number, GError **error)
{
  g_set_error_literal (error, G_FILE_ERROR, g_file_error_from_errno (number), g_strerror (number));
  return FALSE;
}

/* A device or a pipe cannot be replaced, only written to. */
static gboolean
write_through (const char *path, const char *contents, gsize length, GError **error)
{
  FILE *stream = fopen (path, "we");
  gboolean written = stream != NULL && fwrite (contents, 1, length, stream) == length;

  return (stream != NULL && fclose (stream) == 0 && written) || fail (errno, error);
}

/* g_file_replace() is of no use here: where the folder is read-only or the file has several links
 * it writes in place, and after a failed write it still puts the partial file in place. */
gboolean
plateau_write_file (const char *path, const char *contents, gsize length, GError **error)
{
  g_autofree char *resolved = realpath (path, NULL);
  g_autoptr (GError) cause = NULL;
  GStatBuf status;
  gboolean exists = g_stat (path, &status) == 0;
  const char *colon;

  if (exists && !S_ISREG (status.st_mode))
    return write_through (path, contents, length, error);
  if (exists && g_access (path, W_OK) != 0)
    return fail (errno, error);

  if (g_file_set_contents_full (resolved != NULL ? resolved : path, contents, length,
                                G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                exists ? (int) status.st_mode & 0777 : 0666, &cause))
    {
      if (exists)
        g_chmod (path, status.st_mode & 0777);
      return TRUE;
    }

  /* GLib names its temporary file first, which means nothing to the user. */
  colon = g_strrstr (cause->message, ": ");
  g_set_error_literal (error, cause->domain, cause->code,
                       colon != NULL ? colon + 2 : cause->message);
  return FALSE;
}
