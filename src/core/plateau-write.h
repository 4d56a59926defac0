#pragma once

#include "plateau-error.h"

/* Gives the file at @path these contents, or fails and leaves it as it was. It keeps its owner,
 * group, permissions, extended attributes and links. Errors are in G_FILE_ERROR, and their message
 * is the cause alone; but if the old contents are harmed after all, it is %PLATEAU_ERROR_DAMAGED.
 */
gboolean plateau_write_file (const char *path, const char *contents, gsize length, GError **error);

/* Renames a damaged file to a name that is free, which ends in ".damaged" and perhaps a number.
 * Returns: (transfer full) (nullable): its new path */
char *plateau_set_file_aside (const char *path, GError **error);
