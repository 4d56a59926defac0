/* First a good answer: serial orders, each drawn back toward the schedule for as long as it stays a
 * member. Then a breadth-first search from the schedule looks for a nearer one. Both have a budget
 * that counts operations looked at, so the answer is the same on every machine. */

#include "plateau-nearest.h"

#include "plateau-requests.h"

#define RELAX_BUDGET 30000000
#define SEARCH_BUDGET 3000000
#define N_SERIAL_TRIES 24

typedef struct
{
  const PlateauSchedule *schedule;
  const PlateauRules *rules;
  PlateauProgress *progress;
  int n;
  int budget;
  PlateauTime *best;
  int best_swaps;
} Search;

static int
transaction_at (const Search *search, int time)
{
  return search->schedule->operations[time - 1].transaction;
}

static gboolean
is_spent (Search *search)
{
  return search->budget <= 0 || plateau_progress_is_cancelled (search->progress);
}

static gboolean
is_member (Search *search, const PlateauTime *order)
{
  search->budget -= search->n;
  return plateau_order_judge (search->schedule, search->rules, order) == PLATEAU_OUTCOME_MEMBER;
}

static void
swap (PlateauTime *order, int i)
{
  PlateauTime first = order[i];

  order[i] = order[i + 1];
  order[i + 1] = first;
}

static void
offer (Search *search, const PlateauTime *order)
{
  int swaps = plateau_order_count_swaps (order, search->n);

  if (search->best != NULL && swaps >= search->best_swaps)
    return;
  g_free (search->best);
  search->best = g_memdup2 (order, search->n * sizeof *order);
  search->best_swaps = swaps;
}

/* A running transaction never releases what the policy makes it hold, so whoever conflicts with
 * that must come first. Returns a matrix: [a * n + b] where a must precede b. */
static guint8 *
find_precedence (const Search *search)
{
  const PlateauSchedule *schedule = search->schedule;
  PlateauPolicy policy = search->rules->policy;
  guint8 *precedes = g_new0 (guint8, schedule->n_transactions * schedule->n_transactions + 1);
  g_autofree PlateauUse *uses = g_new0 (PlateauUse, search->n + 1);

  plateau_find_uses (schedule, search->rules, uses);
  for (int s = 1; s <= search->n; s++)
    for (int t = uses[s - 1].next; t != 0; t = uses[t - 1].next)
      for (int side = 0; side < 2; side++)
        {
          int held = side ? s : t;
          int other = side ? t : s;
          int holder = transaction_at (search, held);
          gboolean blocks =
              uses[held - 1].span_start != 0
                  ? policy == PLATEAU_POLICY_STRICT || policy == PLATEAU_POLICY_RIGOROUS
                  : policy == PLATEAU_POLICY_RIGOROUS && uses[other - 1].span_start != 0;

          if (blocks && holder != transaction_at (search, other) &&
              plateau_schedule_is_running (schedule, holder, search->rules))
            precedes[transaction_at (search, other) * schedule->n_transactions + holder] = TRUE;
        }
  return precedes;
}

/* The serial order that follows @keys as far as @precedes allows. Fails if that has a cycle. */
static gboolean
make_serial (const Search *search, const guint8 *precedes, const int *keys, PlateauTime *order)
{
  int n = search->schedule->n_transactions;
  g_autofree int *waiting = g_new0 (int, n + 1);

  for (int a = 0; a < n; a++)
    for (int b = 0; b < n; b++)
      waiting[b] += precedes[a * n + b];

  for (int placed = 0; placed < n; placed++)
    {
      int next = -1;

      for (int a = 0; a < n; a++)
        if (waiting[a] == 0 && (next < 0 || keys[a] < keys[next]))
          next = a;
      if (next < 0)
        return FALSE;

      waiting[next] = -1;
      for (int b = 0; b < n; b++)
        waiting[b] -= precedes[next * n + b];
      for (int time = 1; time <= search->n; time++)
        if (transaction_at (search, time) == next)
          *order++ = time;
    }
  return TRUE;
}

/* Undoes every swap that the order can do without. */
static void
relax (Search *search, PlateauTime *order)
{
  for (gboolean changed = TRUE; changed;)
    {
      changed = FALSE;
      for (int i = 0; i + 1 < search->n && !is_spent (search); i++)
        if (order[i] > order[i + 1])
          {
            swap (order, i);
            if (is_member (search, order))
              changed = TRUE;
            else
              swap (order, i);
          }
    }
  offer (search, order);
}

static void
try_serial_orders (Search *search)
{
  const PlateauSchedule *schedule = search->schedule;
  g_autofree guint8 *precedes = find_precedence (search);
  g_autofree int *keys = g_new0 (int, schedule->n_transactions + 1);
  g_autofree PlateauTime *order = g_new0 (PlateauTime, search->n + 1);
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int try = 0; try == 0 || (try < N_SERIAL_TRIES && !is_spent (search)); try++)
    {
      /* Each transaction goes by the middle of its life at first, then by any moment of it. */
      for (int i = 0; i < schedule->n_transactions; i++)
        {
          const PlateauTransaction *t = &schedule->transactions[i];

          keys[i] = try == 0 ? t->first + t->last : g_rand_int_range (rand, t->first, t->last + 1);
        }
      if (!make_serial (search, precedes, keys, order))
        return;
      relax (search, order);
    }
}

/* The orders at one distance. They lie in large blocks, each ended by a zero, so that a search
 * that is cancelled by the next edit has little to free. */
typedef struct
{
  GStringChunk *blocks;
  GPtrArray *orders;
} Level;

static void
level_clear (Level *level)
{
  g_string_chunk_free (level->blocks);
  g_ptr_array_unref (level->orders);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Level, level_clear)

/* A chunk adds the last byte of the zero, and so each order stays aligned. */
static gpointer
level_add (Level *level, const PlateauTime *order, int n)
{
  char *copy =
      g_string_chunk_insert_len (level->blocks, (const char *) order, (n + 1) * sizeof *order - 1);

  g_ptr_array_add (level->orders, copy);
  return copy;
}

static guint
hash_order (gconstpointer key)
{
  guint hash = 0;

  for (const PlateauTime *time = key; *time != 0; time++)
    hash = hash * 131 + *time;
  return hash;
}

static gboolean
orders_equal (gconstpointer first, gconstpointer second)
{
  const PlateauTime *a = first;
  const PlateauTime *b = second;

  while (*a != 0 && *a == *b)
    a++, b++;
  return *a == *b;
}

/* Adds each order that is one swap further than @order to @next. Returns whether one is a member.
 */
static gboolean
expand (Search *search, PlateauTime *order, GHashTable *seen, Level *next)
{
  for (int i = 0; i + 1 < search->n; i++)
    if (order[i] < order[i + 1] &&
        transaction_at (search, order[i]) != transaction_at (search, order[i + 1]))
      {
        swap (order, i);
        if (!g_hash_table_contains (seen, order))
          {
            g_hash_table_add (seen, level_add (next, order, search->n));
            if (is_member (search, order))
              {
                offer (search, order);
                return TRUE;
              }
          }
        swap (order, i);
      }
  return FALSE;
}

/* Returns whether the best order is now known to be the nearest. */
static gboolean
search_nearer (Search *search)
{
  g_auto (Level) level = { g_string_chunk_new (1 << 16), g_ptr_array_new () };
  g_autofree PlateauTime *start = g_new0 (PlateauTime, search->n + 1);

  plateau_order_init_move (start, search->n, 1, 1);
  level_add (&level, start, search->n);

  for (int swaps = 1; swaps < search->best_swaps; swaps++)
    {
      g_auto (Level) current = level;
      g_autoptr (GHashTable) seen = g_hash_table_new (hash_order, orders_equal);

      level = (Level){ g_string_chunk_new (1 << 16), g_ptr_array_new () };
      for (guint i = 0; i < current.orders->len; i++)
        {
          if (is_spent (search))
            return FALSE;
          if (expand (search, current.orders->pdata[i], seen, &level))
            return TRUE;
        }
    }
  return TRUE;
}

PlateauTime *
plateau_find_nearest (const PlateauSchedule *schedule,
                      const PlateauRules *rules,
                      const PlateauTime *known,
                      gboolean *proven,
                      PlateauProgress *progress)
{
  Search search = { schedule, rules, progress, schedule->n_operations, RELAX_BUDGET };

  if (known != NULL)
    offer (&search, known);
  try_serial_orders (&search);

  search.budget = SEARCH_BUDGET;
  *proven = search.best == NULL || search_nearer (&search);
  return search.best;
}
