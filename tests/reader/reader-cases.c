#include "reader-cases.h"

#include <string.h>

char *
test_load_data (const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "reader", "data", name, NULL);
  char *content = NULL;

  g_file_get_contents (path, &content, NULL, &error);
  g_assert_no_error (error);
  return content;
}

static void
free_case (gpointer data)
{
  TestCase *self = data;

  g_free (self->name);
  g_free (self->text);
  g_strfreev (self->expected);
  g_free (self);
}

GPtrArray *
test_load_cases (void)
{
  g_autofree char *content = test_load_data ("notations.txt");
  g_auto (GStrv) blocks = g_strsplit (content, "\n=== ", -1);
  GPtrArray *cases = g_ptr_array_new_with_free_func (free_case);

  for (char **block = blocks + 1; *block != NULL; block++)
    {
      g_auto (GStrv) parts = g_strsplit (g_strchomp (*block), "\n==> ", -1);
      gsize name_length = strcspn (parts[0], "\n");
      TestCase *self = g_new (TestCase, 1);

      g_assert_nonnull (parts[1]);
      *self = (TestCase){ g_strndup (parts[0], name_length), g_strdup (parts[0] + name_length + 1),
                          g_strdupv (parts + 1) };
      g_ptr_array_add (cases, self);
    }
  return cases;
}
