#include "test-lock-manager.h"

#include <stdlib.h>
#include <string.h>

#define N_TRANSACTIONS 4
#define N_RESOURCES 4
#define MAX_STEPS 128
#define RESOURCES "xyzu"

enum
{
  NONE,
  SHARED,
  EXCLUSIVE
};

typedef struct
{
  char letter; /* r, w, c, a; s, x or u for a request */
  int t;
  int x;
} Step;

typedef struct
{
  const PlateauRules *rules;
  Step operations[MAX_STEPS];
  int n;
  int first[N_TRANSACTIONS]; /* how many operations come before its first */
  int end[N_TRANSACTIONS];   /* and how many have run once it has ended */
  gboolean uses[N_TRANSACTIONS][N_RESOURCES];
} Manager;

typedef struct
{
  guint8 done;
  guint8 shrinking[N_TRANSACTIONS];
  guint8 mode[N_TRANSACTIONS][N_RESOURCES];
} State;

static int
parse (const char *text, Step *steps)
{
  g_auto (GStrv) words = g_strsplit (text, " ", -1);
  int n = 0;

  for (; words[n] != NULL; n++)
    {
      char *rest;

      g_assert_cmpint (n, <, MAX_STEPS);
      steps[n].letter = words[n][0];
      steps[n].t = strtol (words[n] + strcspn (words[n], "0123456789"), &rest, 10) - 1;
      steps[n].x = *rest == '(' ? strchr (RESOURCES, rest[1]) - RESOURCES : -1;
    }
  return n;
}

static void
manager_init (Manager *m, const Step *steps, int n, const PlateauRules *rules)
{
  gboolean ended[N_TRANSACTIONS] = { FALSE };
  gboolean any_end = FALSE;

  *m = (Manager){ .rules = rules };
  for (int i = 0; i < n; i++)
    if (strchr ("rwca", steps[i].letter) != NULL)
      {
        if (m->end[steps[i].t] == 0)
          m->first[steps[i].t] = m->n;
        m->operations[m->n++] = steps[i];
        m->end[steps[i].t] = m->n;
        if (steps[i].x < 0)
          any_end = ended[steps[i].t] = TRUE;
        else
          m->uses[steps[i].t][steps[i].x] = TRUE;
      }

  for (int t = 0; t < N_TRANSACTIONS; t++)
    if (!ended[t] && (rules->unfinished == PLATEAU_UNFINISHED_RUNNING ||
                      (rules->unfinished == PLATEAU_UNFINISHED_AUTO && any_end)))
      m->end[t] = m->n;
}

static gboolean
may_weaken (const Manager *m, const State *s, int t, int x, int mode)
{
  gboolean holds =
      m->rules->policy == PLATEAU_POLICY_STRICT || m->rules->policy == PLATEAU_POLICY_RIGOROUS;

  if (mode == SHARED)
    return m->rules->locks == PLATEAU_LOCKS_DOWNGRADE && !holds;
  if (m->rules->policy == PLATEAU_POLICY_RIGOROUS || (holds && s->mode[t][x] == EXCLUSIVE))
    return s->done >= m->end[t];
  return TRUE;
}

static gboolean
may_strengthen (const Manager *m, const State *s, int t, int x, int mode)
{
  gboolean modes_change =
      m->rules->locks == PLATEAU_LOCKS_UPGRADE || m->rules->locks == PLATEAU_LOCKS_DOWNGRADE;
  const Step *next = &m->operations[s->done];

  if (s->shrinking[t] || (s->mode[t][x] == SHARED && !modes_change) ||
      (mode == SHARED && m->rules->locks == PLATEAU_LOCKS_EXCLUSIVE))
    return FALSE;
  for (int other = 0; other < N_TRANSACTIONS; other++)
    if (other != t && s->mode[other][x] != NONE &&
        (mode == EXCLUSIVE || s->mode[other][x] == EXCLUSIVE))
      return FALSE;

  if (m->rules->policy == PLATEAU_POLICY_CONSERVATIVE)
    return s->done <= m->first[t] && s->mode[t][x] == NONE;
  if (m->rules->anticipation == PLATEAU_ANTICIPATION_OFF)
    return s->done < m->n && next->t == t && next->x == x &&
           (mode == SHARED || next->letter == 'w' || !modes_change);
  return TRUE;
}

static gboolean
request (const Manager *m, State *s, int t, int x, int mode)
{
  if (mode == s->mode[t][x] ||
      !(mode < s->mode[t][x] ? may_weaken : may_strengthen) (m, s, t, x, mode))
    return FALSE;
  s->shrinking[t] |= mode < s->mode[t][x];
  s->mode[t][x] = mode;
  return TRUE;
}

static gboolean
execute (const Manager *m, State *s)
{
  const Step *next = &m->operations[s->done++];

  return next->x < 0 || s->mode[next->t][next->x] >= (next->letter == 'w' ? EXCLUSIVE : SHARED);
}

static gboolean
explore (const Manager *m, State state, GHashTable *seen)
{
  State next = state;

  if (state.done == m->n)
    return TRUE;
  if (!g_hash_table_add (seen, g_bytes_new (&state, sizeof state)))
    return FALSE;

  /* A transaction that has begun to shrink is stuck if it lacks a lock that it will need. */
  for (const Step *later = &m->operations[state.done]; later < m->operations + m->n; later++)
    if (later->x >= 0 && state.shrinking[later->t] &&
        state.mode[later->t][later->x] < (later->letter == 'w' ? EXCLUSIVE : SHARED))
      return FALSE;
  if (execute (m, &next) && explore (m, next, seen))
    return TRUE;

  for (int t = 0; t < N_TRANSACTIONS; t++)
    for (int x = 0; x < N_RESOURCES; x++)
      for (int mode = NONE; m->uses[t][x] && mode <= EXCLUSIVE; mode++)
        {
          next = state;
          if (request (m, &next, t, x, mode) && explore (m, next, seen))
            return TRUE;
        }
  return FALSE;
}

gboolean
test_manager_can_run (const char *schedule, const PlateauRules *rules)
{
  g_autoptr (GHashTable) seen =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  Step steps[MAX_STEPS];
  Manager manager;

  manager_init (&manager, steps, parse (schedule, steps), rules);
  return explore (&manager, (State){ 0 }, seen);
}

gboolean
test_manager_accepts (const char *written, const PlateauRules *rules)
{
  Step steps[MAX_STEPS];
  int n = parse (written, steps);
  State state = { 0 };
  State empty = { 0 };
  Manager manager;

  manager_init (&manager, steps, n, rules);
  for (int i = 0; i < n; i++)
    {
      const char *mode = strchr ("usx", steps[i].letter);

      if (mode == NULL ? !execute (&manager, &state)
                       : !request (&manager, &state, steps[i].t, steps[i].x,
                                   *mode == 'u'   ? NONE
                                   : *mode == 's' ? SHARED
                                                  : EXCLUSIVE))
        return FALSE;
    }
  return memcmp (state.mode, empty.mode, sizeof empty.mode) == 0;
}
