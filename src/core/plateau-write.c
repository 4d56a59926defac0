/* g_file_replace() will not do: it keeps no extended attributes, and where it has to write in place
 * it empties the file first. */

#include "plateau-write.h"

#include "plateau-i18n.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <linux/limits.h>
#include <stdlib.h>
#include <sys/xattr.h>
#include <unistd.h>

/* The functions below return 0, an errno, or this: a new file cannot stand in for the old one. */
#define IRREPLACEABLE (-1)

static int
put (int fd, const char *contents, gsize length, gsize *done)
{
  for (gssize n; *done < length; *done += MAX (n, 0))
    if ((n = write (fd, contents + *done, length - *done)) < 0 && errno != EINTR)
      return errno;
  return fsync (fd) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
}

static gboolean
copy_metadata (const char *path, const GStatBuf *old, int fd)
{
  g_autofree char *names = g_malloc (XATTR_LIST_MAX);
  g_autofree char *value = g_malloc (XATTR_SIZE_MAX);
  gssize size = listxattr (path, names, XATTR_LIST_MAX);
  GStatBuf new;

  /* Some file systems refuse what is already so, and the folder may have lent the file its ACL. */
  fremovexattr (fd, "system.posix_acl_access");
  if (fstat (fd, &new) != 0 ||
      ((new.st_uid != old->st_uid || new.st_gid != old->st_gid) &&
       fchown (fd, old->st_uid, old->st_gid) != 0) ||
      (new.st_mode != old->st_mode &&fchmod (fd, old->st_mode & 07777) != 0))
    return FALSE;

  for (const char *name = names; name - names < size; name += strlen (name) + 1)
    {
      gssize n = getxattr (path, name, value, XATTR_SIZE_MAX);

      if (n < 0 || fsetxattr (fd, name, value, n, 0) != 0)
        return FALSE;
    }
  return TRUE;
}

/* @old is NULL where there is no file yet. */
static int
replace (const char *path, const GStatBuf *old, const char *contents, gsize length)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *temporary = g_build_filename (folder, ".plateau-XXXXXX", NULL);
  int fd = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old != NULL ? 0600 : 0666);
  int number;

  if (fd < 0)
    return old != NULL ? IRREPLACEABLE : errno;
  number = old == NULL || copy_metadata (path, old, fd) ? put (fd, contents, length, &(gsize){ 0 })
                                                        : IRREPLACEABLE;
  if (close (fd) != 0 && number == 0)
    number = errno;
  if (number == 0 && g_rename (temporary, path) != 0)
    number = old != NULL ? IRREPLACEABLE : errno;
  if (number != 0)
    g_unlink (temporary);
  return number;
}

/* Nothing is cut off until all is written, so that a failure can be undone without any more room.
 */
static int
overwrite (const char *path, gsize size, const char *contents, gsize length, gboolean *harmed)
{
  gsize covered = MIN (size, length);
  g_autofree char *old = g_malloc (covered + 1);
  int fd = g_open (path, O_RDWR | O_CLOEXEC);
  gsize done = 0;
  int number;

  if (fd < 0)
    return errno;
  number =
      pread (fd, old, covered, 0) == (gssize) covered ? put (fd, contents, length, &done) : EIO;
  if (number == 0 && ftruncate (fd, length) != 0)
    number = errno;
  if (number != 0 && done > 0)
    *harmed = (done > size && ftruncate (fd, size) != 0) || lseek (fd, 0, SEEK_SET) != 0 ||
              put (fd, old, MIN (done, size), &(gsize){ 0 }) != 0;
  close (fd);
  return number;
}

/* A device, a pipe, or a link to a file that is yet to be made. */
static int
write_through (const char *path, const char *contents, gsize length)
{
  int fd = g_open (path, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  int number = fd < 0 ? errno : put (fd, contents, length, &(gsize){ 0 });

  if (fd >= 0)
    close (fd);
  return number;
}

gboolean
plateau_write_file (const char *path, const char *contents, gsize length, GError **error)
{
  g_autofree char *resolved = realpath (path, NULL);
  const char *target = resolved != NULL ? resolved : path;
  gboolean harmed = FALSE;
  GStatBuf old;
  int number;

  if (g_lstat (target, &old) != 0)
    number = errno == ENOENT ? replace (target, NULL, contents, length) : errno;
  else if (!S_ISREG (old.st_mode))
    number = write_through (target, contents, length);
  else if (g_access (target, W_OK) != 0)
    number = errno;
  else if (old.st_nlink > 1 || (number = replace (target, &old, contents, length)) == IRREPLACEABLE)
    number = overwrite (target, old.st_size, contents, length, &harmed);

  if (harmed)
    /* Translators: %s is the cause, such as "No space left on device" */
    g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_DAMAGED,
                 _("%s. The file’s old contents could not be put back."), g_strerror (number));
  else if (number != 0)
    g_set_error_literal (error, G_FILE_ERROR, g_file_error_from_errno (number),
                         g_strerror (number));
  return number == 0;
}

char *
plateau_set_file_aside (const char *path, GError **error)
{
  g_autofree char *target = g_strconcat (path, ".damaged", NULL);
  g_autofree char *name = g_filename_display_name (path);

  for (int n = 2; g_file_test (target, G_FILE_TEST_EXISTS); n++)
    {
      g_free (target);
      target = g_strdup_printf ("%s.damaged-%d", path, n);
    }
  if (g_rename (path, target) == 0)
    return g_steal_pointer (&target);

  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
               /* Translators: %1$s is the path of a file, and %2$s the system's reason */
               _("“%1$s” is damaged and cannot be set aside: %2$s"), name, g_strerror (errno));
  return NULL;
}
