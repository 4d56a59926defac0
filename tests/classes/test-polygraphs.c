#include "test-polygraphs.h"

int *
test_random_names (GRand *rand, int n_transactions)
{
  int *names = g_new0 (int, n_transactions);

  for (int i = 0; i < n_transactions - 1; i++)
    {
      int j = g_rand_int_range (rand, 0, i + 1);

      names[i] = names[j];
      names[j] = i + 1;
    }
  return names;
}

TestChoice
test_random_choice (GRand *rand, const int *names, int n_transactions)
{
  for (;;)
    {
      int writer = g_rand_int_range (rand, 0, n_transactions - 1);
      int reader = g_rand_int_range (rand, 0, n_transactions - 1);
      int other = g_rand_int_range (rand, 0, n_transactions - 1);

      if (writer < reader && other != writer && other != reader)
        return (TestChoice){ names[writer], names[reader], names[other] };
    }
}

PlateauSchedule *
test_polygraph_schedule (const TestChoice *choices, int n_choices, int n_transactions)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (int i = 0; i < n_choices; i++)
    g_string_append_printf (text, "w%d(x%d) w%d(x%d) r%d(x%d) w%d(x%d) ", choices[i].other, i,
                            choices[i].writer, i, choices[i].reader, i, n_transactions, i);
  return test_schedule (g_strchomp (text->str));
}
