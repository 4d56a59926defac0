/* Reading and writing the user's files. Both block, so call them on a worker. */

#pragma once

#include <gio/gio.h>

/* Reads no more than it takes to see that a file is past the limit for a schedule.
 * Returns: (transfer full) (nullable): the bytes */
GBytes *plateau_read_gfile (GFile *file, GCancellable *cancellable, GError **error);

/* Replaces the file in one step, or fails and leaves it whole. */
gboolean plateau_write_gfile (GFile *file, const char *contents, gsize length, GError **error);
