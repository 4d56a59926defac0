#include "test-oracle.h"

#define MAX_TRANSACTIONS 8

void
test_for_random_cases (guint32 seed, int count, TestCaseFunc func)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);

  for (int i = 0; i < count; i++)
    {
      g_autoptr (PlateauSchedule) schedule =
          test_random_schedule (rand, 2 + i % 13, 2 + i % 5, 1 + i % 3, i % 2);
      PlateauRules rules = { 0 };

      for (int option = 0; option < PLATEAU_N_OPTIONS && i % 7 > 2; option++)
        plateau_rules_set (&rules, option,
                           g_rand_int_range (rand, 0, plateau_option_get_n_values (option)));
      func (schedule, &rules);
    }
}

const PlateauOperation *
test_at (const TestCase *test, int time)
{
  return &test->schedule->operations[time - 1];
}

static gboolean
is (const TestCase *test, const char *id)
{
  return g_str_equal (test->id, id);
}

gboolean
test_counts (const TestCase *test, int transaction)
{
  return test->rules.aborted == PLATEAU_ABORTED_COUNT ||
         !test->schedule->transactions[transaction].aborted;
}

gboolean
test_conflicts (const TestCase *test, int s, int t)
{
  return test_at (test, s)->transaction != test_at (test, t)->transaction &&
         test_at (test, s)->resource >= 0 &&
         test_at (test, s)->resource == test_at (test, t)->resource &&
         !(test_at (test, s)->kind == PLATEAU_READ && test_at (test, t)->kind == PLATEAU_READ);
}

int
test_get_end (const TestCase *test, int transaction)
{
  if (plateau_schedule_is_running (test->schedule, transaction, &test->rules))
    return G_MAXINT;
  return test->schedule->transactions[transaction].last;
}

static int
permute (const TestCase *test, int *places, int place, TestOrderFunc func, gconstpointer data)
{
  gboolean complete = TRUE;
  int count = 0;

  for (int i = 0; i < test->schedule->n_transactions; i++)
    if (places[i] == 0 && test_counts (test, i))
      {
        places[i] = place;
        count += permute (test, places, place + 1, func, data);
        places[i] = 0;
        complete = FALSE;
      }
  return complete ? func (test, places, data) : count;
}

int
test_count_orders (const TestCase *test, TestOrderFunc func, gconstpointer data)
{
  int places[MAX_TRANSACTIONS] = { 0 };

  g_assert_cmpint (test->schedule->n_transactions, <=, MAX_TRANSACTIONS);
  return permute (test, places, 1, func, data);
}

static gboolean
is_counted_write (const TestCase *test, int time, int resource)
{
  return test_at (test, time)->kind == PLATEAU_WRITE &&
         test_at (test, time)->resource == resource &&
         test_counts (test, test_at (test, time)->transaction);
}

int
test_find_source (const TestCase *test, int resource, int before)
{
  while (--before > 0)
    if (is_counted_write (test, before, resource))
      break;
  return before;
}

/* Runs the transactions one after another, and compares what each read and each resource gets. */
static gboolean
has_same_view (const TestCase *test, const int *places)
{
  int n = test->schedule->n_operations;
  int values[8] = { 0 };

  for (int place = 1; place <= test->schedule->n_transactions; place++)
    for (int time = 1; time <= n; time++)
      {
        const PlateauOperation *operation = test_at (test, time);

        if (places[operation->transaction] != place)
          continue;
        if (operation->kind == PLATEAU_WRITE)
          values[operation->resource] = time;
        else if (operation->kind == PLATEAU_READ &&
                 values[operation->resource] != test_find_source (test, operation->resource, time))
          return FALSE;
      }
  for (int i = 0; i < test->schedule->n_resources; i++)
    if (values[i] != test_find_source (test, i, n + 1))
      return FALSE;
  return TRUE;
}

gboolean
test_is_equivalent (const TestCase *test, const int *places, gconstpointer unused)
{
  if (is (test, "vsr"))
    return has_same_view (test, places);

  for (int t = 1; t <= test->schedule->n_operations; t++)
    for (int s = 1; s < t; s++)
      {
        int a = test_at (test, s)->transaction;
        int b = test_at (test, t)->transaction;

        if (places[a] > places[b] && places[b] != 0 &&
            (test_conflicts (test, s, t) ||
             (is (test, "ocsr") && test_get_end (test, a) < test->schedule->transactions[b].first)))
          return FALSE;
      }

  for (int a = 0; a < test->schedule->n_transactions && is (test, "cocsr"); a++)
    for (int b = 0; b < test->schedule->n_transactions; b++)
      if (places[a] > places[b] && places[b] != 0 &&
          test_get_end (test, a) < test_get_end (test, b))
        return FALSE;
  return TRUE;
}

static gboolean
is_live_write (const TestCase *test, int write, int read)
{
  const PlateauTransaction *writer =
      &test->schedule->transactions[test_at (test, write)->transaction];

  return test_at (test, write)->kind == PLATEAU_WRITE &&
         test_at (test, write)->resource == test_at (test, read)->resource &&
         !(writer->aborted && writer->last < read);
}

static int
get_commit (const TestCase *test, int time)
{
  int transaction = test_at (test, time)->transaction;

  return test->schedule->transactions[transaction].aborted ? G_MAXINT
                                                           : test_get_end (test, transaction);
}

gboolean
test_offends (const TestCase *test, int s, int t)
{
  if (s >= t || !test_conflicts (test, s, t))
    return FALSE;
  if (is (test, "rigorous") || is (test, "strict"))
    return test_get_end (test, test_at (test, s)->transaction) > t &&
           (is (test, "rigorous") || test_at (test, s)->kind == PLATEAU_WRITE);

  for (int time = s; time < t; time++)
    if (is_live_write (test, time, t) != (time == s))
      return FALSE;
  return test_at (test, t)->kind == PLATEAU_READ &&
         get_commit (test, s) > (is (test, "aca") ? t : get_commit (test, t));
}

int
test_get_timestamp (const TestCase *test, int transaction)
{
  const PlateauTransaction *transactions = test->schedule->transactions;
  int rank = 0;

  for (int i = 0; i < test->schedule->n_transactions; i++)
    rank += transactions[i].first <= transactions[transaction].first;
  return test->rules.timestamps == PLATEAU_TIMESTAMPS_ID ? (int) transactions[transaction].number
                                                         : rank;
}

/* Whether the younger read at @read saw a version that the write at @write would come after. */
static gboolean
read_older_version (const TestCase *test, const PlateauFate *outcomes, int read, int write)
{
  for (int time = 1; time < read; time++)
    {
      int stamp = test_get_timestamp (test, test_at (test, time)->transaction);

      if (outcomes[time] == PLATEAU_FATE_ACCEPTED && test_at (test, time)->kind == PLATEAU_WRITE &&
          test_at (test, time)->resource == test_at (test, read)->resource &&
          stamp > test_get_timestamp (test, test_at (test, write)->transaction) &&
          stamp <= test_get_timestamp (test, test_at (test, read)->transaction))
        return FALSE;
    }
  return TRUE;
}

/* What the accepted, younger and conflicting operation at @s does to the one at @t. */
static PlateauFate
judge (const TestCase *test, const PlateauFate *outcomes, int s, int t)
{
  gboolean refused;

  if (!is (test, "ts-multi"))
    return is (test, "ts-thomas") && test_at (test, s)->kind == test_at (test, t)->kind
               ? PLATEAU_FATE_SKIPPED
               : PLATEAU_FATE_KILLED;

  if (test_at (test, s)->kind == PLATEAU_READ)
    refused = test->rules.multiversion != PLATEAU_MULTIVERSION_PER_VERSION ||
              read_older_version (test, outcomes, s, t);
  else
    refused = test_at (test, t)->kind == PLATEAU_WRITE &&
              test->rules.multiversion == PLATEAU_MULTIVERSION_IN_ORDER;
  return refused ? PLATEAU_FATE_KILLED : PLATEAU_FATE_ACCEPTED;
}

void
test_run_scheduler (const TestCase *test, PlateauFate *outcomes)
{
  for (int t = 1; t <= test->schedule->n_operations; t++)
    {
      outcomes[t] = PLATEAU_FATE_ACCEPTED;
      for (int s = 1; s < t; s++)
        {
          int a = test_at (test, s)->transaction;
          int b = test_at (test, t)->transaction;

          if (a == b && outcomes[s] == PLATEAU_FATE_KILLED)
            outcomes[t] = PLATEAU_FATE_PASSED_OVER;
          else if (outcomes[s] == PLATEAU_FATE_ACCEPTED && test_conflicts (test, s, t) &&
                   test_get_timestamp (test, a) > test_get_timestamp (test, b))
            outcomes[t] = MAX (outcomes[t], judge (test, outcomes, s, t));
        }
    }
}

gboolean
test_is_member (const TestCase *test)
{
  const PlateauSchedule *schedule = test->schedule;
  g_autofree PlateauFate *outcomes = g_new0 (PlateauFate, schedule->n_operations + 1);
  int n_turns = 0;

  if (g_str_has_suffix (test->id, "sr"))
    return test_count_orders (test, test_is_equivalent, NULL) > 0;
  if (g_str_has_prefix (test->id, "ts-"))
    test_run_scheduler (test, outcomes);

  for (int t = 1; t <= schedule->n_operations; t++)
    {
      n_turns += t == 1 || test_at (test, t)->transaction != test_at (test, t - 1)->transaction;
      if (outcomes[t] == PLATEAU_FATE_KILLED)
        return FALSE;
      for (int s = 1; s < t && !g_str_has_prefix (test->id, "ts-") && !is (test, "serial"); s++)
        if (test_offends (test, s, t))
          return FALSE;
    }
  return !is (test, "serial") || n_turns == schedule->n_transactions;
}
