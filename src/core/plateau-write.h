#pragma once

#include <glib.h>

/* Replaces the file at @path in one step, or fails and leaves it whole. A symbolic link is
 * followed, the file's permissions are kept, and a file that is read-only is not replaced.
 * Errors are in G_FILE_ERROR, and their message is the cause alone. */
gboolean plateau_write_file (const char *path, const char *contents, gsize length, GError **error);
