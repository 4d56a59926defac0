#include "test-locks.h"

#include <string.h>

#define MAX_NAMES 8

GArray *
test_items (const char *text)
{
  GArray *items = g_array_new (FALSE, FALSE, sizeof (PlateauItem));
  g_auto (GStrv) words = g_strsplit (text, " ", -1);

  for (int i = 0; words[i] != NULL; i++)
    {
      g_autofree char *symbol = g_strndup (words[i], strcspn (words[i], "0123456789"));
      char *rest;
      PlateauItem item = { .transaction =
                               g_ascii_strtoull (words[i] + strlen (symbol), &rest, 10) };

      while (!g_str_equal (plateau_kind_get_symbol (item.kind), symbol))
        g_assert_cmpint (item.kind++, <, PLATEAU_EXCLUSIVE_UNLOCK);
      if (*rest == '(')
        item.resource = g_intern_string (g_strchomp (g_strdelimit (rest + 1, ")", ' ')));
      g_array_append_val (items, item);
    }
  return items;
}

PlateauCheck *
test_check (GArray *items, const PlateauRules *rules)
{
  return plateau_check_locks ((PlateauItem *) items->data, items->len, rules);
}

typedef struct
{
  GArray *items;
  const PlateauSchedule *schedule;
  const PlateauRules *rules;
  int now;                         /* how many operations have run */
  char held[MAX_NAMES][MAX_NAMES]; /* by transaction and resource: 0, 'S' or 'X' */
  gboolean shrinking[MAX_NAMES];
} Manager;

static gboolean
comes_later (const Manager *m, int from, PlateauKind kind, int t, int x)
{
  for (guint i = from + 1; i < m->items->len; i++)
    {
      const PlateauItem *item = &g_array_index (m->items, PlateauItem, i);

      if (item->kind == kind && item->transaction == m->schedule->transactions[t].number &&
          g_str_equal (item->resource, m->schedule->resources[x]))
        return TRUE;
    }
  return FALSE;
}

static gboolean
may_release (Manager *m, int t, int x)
{
  int end = plateau_schedule_is_running (m->schedule, t, m->rules)
                ? m->schedule->n_operations
                : m->schedule->transactions[t].last;

  m->shrinking[t] = TRUE;
  if (m->rules->policy == PLATEAU_POLICY_RIGOROUS ||
      (m->rules->policy == PLATEAU_POLICY_STRICT && m->held[t][x] == 'X'))
    return m->now >= end;
  return TRUE;
}

static gboolean
may_lock (const Manager *m, int i, int t, int x, char mode)
{
  const PlateauOperation *next = &m->schedule->operations[m->now];
  gboolean conservative = m->rules->policy == PLATEAU_POLICY_CONSERVATIVE;
  gboolean upgrades = !conservative && (m->rules->locks == PLATEAU_LOCKS_UPGRADE ||
                                        m->rules->locks == PLATEAU_LOCKS_DOWNGRADE);

  for (int other = 0; other < MAX_NAMES; other++)
    if (other != t && m->held[other][x] != 0 && (mode == 'X' || m->held[other][x] == 'X'))
      return FALSE;
  if (m->shrinking[t] || (mode == 'S' && m->rules->locks == PLATEAU_LOCKS_EXCLUSIVE) ||
      (mode == 'X' && m->held[t][x] == 'S' && !upgrades))
    return FALSE;
  if (conservative)
    return m->now < m->schedule->transactions[t].first;
  if (m->rules->anticipation == PLATEAU_ANTICIPATION_ON)
    return TRUE;
  if (m->now == m->schedule->n_operations || next->transaction != t || next->resource != x)
    return FALSE;
  return mode == 'S' || m->held[t][x] == 'X' || !upgrades || next->kind == PLATEAU_WRITE ||
         !comes_later (m, i, PLATEAU_WRITE, t, x);
}

static gboolean
run_item (Manager *m, int i)
{
  const PlateauItem *item = &g_array_index (m->items, PlateauItem, i);
  int t = plateau_schedule_find_transaction (m->schedule, item->transaction);
  int x = item->resource == NULL ? 0 : plateau_schedule_find_resource (m->schedule, item->resource);
  char mode = item->kind == PLATEAU_SHARED_LOCK ? 'S' : 'X';
  gboolean allowed;

  m->now += plateau_kind_is_operation (item->kind);
  switch (item->kind)
    {
    case PLATEAU_READ:
      return m->held[t][x] != 0;
    case PLATEAU_WRITE:
      return m->held[t][x] == 'X';
    case PLATEAU_COMMIT:
    case PLATEAU_ABORT:
      m->shrinking[t] = TRUE;
      for (x = 0; x < m->schedule->n_resources; x++)
        if (!comes_later (m, i, PLATEAU_UNLOCK, t, x))
          m->held[t][x] = 0;
      return TRUE;
    case PLATEAU_UNLOCK:
      allowed = m->held[t][x] != 0 && may_release (m, t, x);
      m->held[t][x] = 0;
      return allowed;
    default:
      if (mode == 'S' && m->held[t][x] == 'X')
        allowed = may_release (m, t, x) && m->rules->locks == PLATEAU_LOCKS_DOWNGRADE &&
                  m->rules->policy != PLATEAU_POLICY_STRICT &&
                  m->rules->policy != PLATEAU_POLICY_RIGOROUS;
      else
        allowed = may_lock (m, i, t, x, mode);
      m->held[t][x] = mode;
      return allowed;
    }
}

int
test_run_lock_manager (GArray *items, const PlateauSchedule *schedule, const PlateauRules *rules)
{
  Manager m = { items, schedule, rules };

  g_assert_cmpint (MAX (schedule->n_transactions, schedule->n_resources), <=, MAX_NAMES);
  for (guint i = 0; i < items->len; i++)
    if (!run_item (&m, i))
      return i;

  for (int t = 0; t < schedule->n_transactions; t++)
    for (int x = 0; x < schedule->n_resources; x++)
      if (m.held[t][x] != 0 && !plateau_schedule_is_running (schedule, t, rules))
        return items->len;
  return -1;
}
