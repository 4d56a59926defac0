#include "test-home.h"

#include <glib/gstdio.h>
#include <stdlib.h>

static char *home;

static void
remove_tree (const char *path)
{
  g_autoptr (GDir) dir = g_dir_open (path, 0, NULL);

  for (const char *name; dir != NULL && (name = g_dir_read_name (dir)) != NULL;)
    {
      g_autofree char *child = g_build_filename (path, name, NULL);

      remove_tree (child);
    }
  g_remove (path);
}

static void
remove_home (void)
{
  remove_tree (home);
}

static void
run (gconstpointer func)
{
  g_assert_true (g_str_has_prefix (g_get_user_data_dir (), home));
  remove_tree (g_get_user_data_dir ());
  ((GTestFunc) func) ();
}

void
test_add_with_home (const char *path, GTestFunc func)
{
  if (home == NULL)
    {
      g_autofree char *data = NULL;

      home = g_dir_make_tmp ("plateau-XXXXXX", NULL);
      g_assert_nonnull (home);
      data = g_build_filename (home, "data", NULL);
      g_setenv ("XDG_DATA_HOME", data, TRUE);
      atexit (remove_home);
    }
  g_test_add_data_func (path, (gconstpointer) func, run);
}
