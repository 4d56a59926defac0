/* Runs the fuzzer's checks on the test cases, and on seeded mutations of them. */

#include "fuzz-reader.h"
#include "reader-cases.h"

#include <string.h>

#define MUTATIONS_OF_A_CASE 60

static void
mutate (GString *text, const GPtrArray *cases, GRand *rand)
{
  const char *other =
      ((const TestCase *) cases->pdata[g_rand_int_range (rand, 0, cases->len)])->text;
  gsize from = g_rand_int_range (rand, 0, strlen (other));
  gsize at = g_rand_int_range (rand, 0, text->len + 1);
  gsize length = g_rand_int_range (rand, 1, 12);

  if (g_rand_boolean (rand))
    g_string_erase (text, at, MIN (length, text->len - at));
  else if (g_rand_boolean (rand))
    g_string_insert_len (text, at, other + from, MIN (length, strlen (other + from)));
  else
    g_string_append_printf (text, "\n%s", other);
}

static void
test_mutations (void)
{
  g_autoptr (GPtrArray) cases = test_load_cases ();
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);

  for (guint i = 0; i < cases->len; i++)
    for (int k = 0; k < MUTATIONS_OF_A_CASE; k++)
      {
        g_autoptr (GString) text = g_string_new (((const TestCase *) cases->pdata[i])->text);

        for (int n = 0; n < k % 3; n++)
          mutate (text, cases, rand);

        /* The edits are seeded by the text, so trailing spaces try other ones. */
        g_string_append_printf (text, "%*s", k / 3, "");
        g_assert_cmpint (LLVMFuzzerTestOneInput ((const guint8 *) text->str, text->len), ==, 0);
      }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fuzz/mutations", test_mutations);
  return g_test_run ();
}
