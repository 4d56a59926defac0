#include "plateau-io.h"

#include "plateau-schedule.h"
#include "plateau-write.h"

/* UTF-16 takes two bytes where UTF-8 takes one. The decoder refuses what is longer. */
#define MAX_FILE_BYTES (2 * PLATEAU_MAX_TEXT_BYTES + 6)

GBytes *
plateau_read_gfile (GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr (GFileInputStream) stream = g_file_read (file, cancellable, error);
  g_autofree char *bytes = g_malloc (MAX_FILE_BYTES);
  gsize length = 0;

  if (stream == NULL || !g_input_stream_read_all (G_INPUT_STREAM (stream), bytes, MAX_FILE_BYTES,
                                                  &length, cancellable, error))
    return NULL;
  return g_bytes_new (bytes, length);
}

gboolean
plateau_write_gfile (GFile *file, const char *contents, gsize length, GError **error)
{
  g_autoptr (GFileOutputStream) stream = NULL;
  g_autoptr (GCancellable) abandon = g_cancellable_new ();
  gboolean written;

  if (g_file_is_native (file))
    return plateau_write_file (g_file_peek_path (file), contents, length, error);

  stream = g_file_replace (file, NULL, FALSE, G_FILE_CREATE_NONE, NULL, error);
  if (stream == NULL)
    return FALSE;

  /* A stream that is closed as cancelled leaves the old file in place. */
  written =
      g_output_stream_write_all (G_OUTPUT_STREAM (stream), contents, length, NULL, NULL, error);
  if (!written)
    g_cancellable_cancel (abandon);
  return g_output_stream_close (G_OUTPUT_STREAM (stream), abandon, written ? error : NULL) &&
         written;
}
