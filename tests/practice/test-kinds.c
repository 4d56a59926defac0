/* Every kind at every level: what is accepted and what is refused, held against other means. */

#include "classes/plateau-evidence.h"
#include "schedulers/plateau-judgement.h"
#include "test-exercises.h"
#include "test-locks.h"
#include "test-schedules.h"

#include <string.h>

#define N_SEEDS 12

typedef struct
{
  const PlateauExercise *exercise;
  int index;
  const PlateauPart *part;
  int n_others; /* right responses that are not the solution */
  int n_refused;
} Trial;

static gboolean
is_kind (const Trial *self, const char *id)
{
  return self->exercise->kind == plateau_exercise_kind_find (id);
}

/* @at is what the refusal has to point at, or -2 for anything. */
static void
expect (Trial *self, const GArray *response, gboolean right, int at)
{
  g_autoptr (PlateauFeedback) feedback = plateau_mark (self->exercise, self->part, response);

  if ((feedback->kind == PLATEAU_FEEDBACK_RIGHT) != right ||
      (!right && at > -2 && feedback->index != at))
    g_error ("%s, part %d: expected %d at %d, but got “%s” at %d", self->exercise->code,
             self->index + 1, right, at, feedback->text, feedback->index);
  g_assert_cmpstr (feedback->text, >, "");
  g_assert_true (plateau_part_allows (self->exercise, self->part, response));
  self->n_refused += !right;
  self->n_others += right && !plateau_response_equal (response, self->part->solution);
}

static const PlateauItem *
get_item (const GArray *items, int index)
{
  return &g_array_index (items, PlateauItem, index);
}

static int
find_item (const GArray *items, PlateauKind kind, guint transaction)
{
  for (guint i = 0; i < items->len; i++)
    if (get_item (items, i)->kind == kind && get_item (items, i)->transaction == transaction)
      return i;
  return -1;
}

/* Whether the one does @a and the other @b to the same resource, the first before @limit. */
static gboolean
meet (const GArray *items, guint one, PlateauKind a, int limit, guint other, PlateauKind b)
{
  for (int i = 0; i < limit; i++)
    for (guint k = 0; k < items->len; k++)
      if (get_item (items, i)->transaction == one && get_item (items, i)->kind == a &&
          get_item (items, k)->transaction == other && get_item (items, k)->kind == b &&
          g_str_equal (get_item (items, i)->resource, get_item (items, k)->resource))
        return TRUE;
  return FALSE;
}

/* The textbook's tests on read and write sets. */
static gboolean
fails_on (const Trial *self, int at, guint other)
{
  const GArray *items = self->exercise->items;
  guint own = get_item (items, at)->transaction;
  int test = find_item (items, get_item (items, at)->kind, other);
  int end = find_item (items, PLATEAU_COMMIT, other);
  gboolean has_failed =
      test < at && self->exercise->trace->receptions[test] == PLATEAU_RECEPTION_ABORTS;
  int start = 0;

  while (get_item (items, start)->transaction != own)
    start++;
  if (self->exercise->rules.protocol == PLATEAU_PROTOCOL_OCC_FORWARD)
    return test > at && meet (items, other, PLATEAU_READ, at, own, PLATEAU_WRITE);
  return test < at && !has_failed &&
         ((end > start && meet (items, own, PLATEAU_READ, at, other, PLATEAU_WRITE)) ||
          (end > at && meet (items, own, PLATEAU_WRITE, items->len, other, PLATEAU_WRITE)));
}

static gboolean
validates (const Trial *self, int index, int option)
{
  const PlateauBlank *blank = plateau_part_get_blank (self->part, index);
  guint own = blank->item.transaction;

  if (option > 0)
    return fails_on (self, blank->time - 1, option + (option >= (int) own));
  for (guint other = 1; other <= blank->options->len; other++)
    if (other != own && fails_on (self, blank->time - 1, other))
      return FALSE;
  return TRUE;
}

/* Options are none, IS, IX, S, SIX and X, and the tables are Gray's. */
static gboolean
is_legal_in_tree (const Trial *self, const int *own)
{
  static const char *const compatible[] = { "111111", "111110", "111000",
                                            "110100", "110000", "100000" };
  static const char *const letters[] = { "", " IS", " IX", " S", " SIX", " X" };
  g_autoptr (PlateauTree) tree = plateau_rules_dup_tree (&self->exercise->rules);
  gboolean legal = TRUE;

  for (guint node = 0; node < tree->nodes->len; node++)
    {
      const GArray *held = plateau_ledger_get_row (self->part->tree, node)->cells[0];
      int parent = plateau_tree_get (tree, node)->parent;
      gboolean is_covered = FALSE;

      for (guint k = 0; k < held->len; k++)
        for (int other = 1; other <= 5; other++)
          if (g_str_has_suffix (g_array_index (held, PlateauTag, k).text, letters[other]))
            legal &= compatible[other][own[node]] == '1';
      for (int above = parent; above >= 0; above = plateau_tree_get (tree, above)->parent)
        is_covered |= own[above] >= (own[node] == 1 || own[node] == 3 ? 3 : 5);
      if (parent >= 0 && own[node] != 0 && !is_covered)
        legal &= own[node] == 1 || own[node] == 3 ? own[parent] != 0
                                                  : own[parent] == 2 || own[parent] >= 4;
    }
  for (guint i = 0; i < self->exercise->items->len; i++)
    {
      const PlateauItem *item = get_item (self->exercise->items, i);
      int node = plateau_tree_find (tree, item->resource);

      while (node >= 0 && own[node] < (item->kind == PLATEAU_WRITE ? 5 : 3))
        node = plateau_tree_get (tree, node)->parent;
      legal &= item->transaction != 2 || node >= 0;
    }
  return legal;
}

static void
try_blanks (Trial *self)
{
  for (guint i = 0; i < self->part->blanks->len; i++)
    for (int option = 0; option < (int) plateau_part_get_blank (self->part, i)->options->len;
         option++)
      {
        g_autoptr (GArray) response = g_array_copy (self->part->solution);

        g_array_index (response, int, i) = option;
        if (self->part->mark != NULL)
          expect (self, response, is_legal_in_tree (self, (int *) response->data), -2);
        else
          expect (self, response,
                  is_kind (self, "validation")
                      ? validates (self, i, option)
                      : option == plateau_response_get (self->part->solution, i),
                  i);
      }
}

static gboolean
has_arc (const Trial *self, int from, int to)
{
  g_autoptr (PlateauMatrix) arcs = plateau_find_conflicts (
      &(PlateauQuestion){ self->exercise->result->schedule, &self->exercise->rules });

  return is_kind (self, "conflict-graph") || is_kind (self, "classify")
             ? plateau_matrix_has (arcs, from, to)
             : plateau_part_find_demand (self->part, from, to) != NULL;
}

static void
try_arcs (Trial *self)
{
  int n = self->part->members->len;

  for (int i = 0; i < n * n; i++)
    if (i / n != i % n)
      {
        g_autoptr (GArray) response =
            plateau_part_touch (self->part, self->part->solution,
                                PLATEAU_ARC_TARGETS + PLATEAU_ARC (i / n, i % n), &(int){ -1 });

        g_assert_cmpint (response->len < self->part->solution->len, ==,
                         has_arc (self, i / n, i % n));
        expect (self, response, FALSE,
                has_arc (self, i / n, i % n) ? -1 : PLATEAU_ARC (i / n, i % n));
      }
}

/* An order of plateaus puts every lock before every release of a later transaction. */
static gboolean
allows_plateaus (const PlateauGraph *graph, const GArray *order)
{
  g_autoptr (PlateauMatrix) backward = plateau_matrix_transpose (graph->arcs);
  g_autoptr (PlateauMatrix) forward = NULL;
  g_autofree int *components = NULL;

  for (PlateauNode lock = 0; lock < graph->n_nodes; lock++)
    for (PlateauNode release = 0; release < graph->n_nodes; release++)
      if (plateau_node_is_lock (lock) && graph->kinds[lock] != PLATEAU_NODE_NONE &&
          !plateau_node_is_lock (release) && !plateau_node_is_time (release) &&
          graph->kinds[release] != PLATEAU_NODE_NONE &&
          plateau_response_find (order, plateau_graph_get_operation (graph, lock)->transaction) <
              plateau_response_find (order,
                                     plateau_graph_get_operation (graph, release)->transaction))
        plateau_matrix_add (backward, release, lock);
  forward = plateau_matrix_transpose (backward);
  components = plateau_matrix_find_components (forward, backward);
  for (int i = 0; i < graph->n_nodes * graph->n_nodes; i++)
    if (i / graph->n_nodes != i % graph->n_nodes &&
        components[i / graph->n_nodes] == components[i % graph->n_nodes])
      return FALSE;
  return TRUE;
}

/* Run one by one, every read sees what it saw, and each resource gets its versions in their order.
 */
static gboolean
explains_snapshots (const PlateauTrace *trace, const GArray *order)
{
  int latest[8];

  memset (latest, -1, sizeof latest);
  for (guint k = 0; k < order->len; k++)
    for (int i = trace->arrivals->transactions[plateau_response_get (order, k)].first; i >= 0;
         i = trace->arrivals->arrivals[i].next)
      {
        const PlateauArrival *arrival = &trace->arrivals->arrivals[i];

        if (arrival->kind == PLATEAU_READ && trace->sources[i] != latest[arrival->resource])
          return FALSE;
        if (arrival->kind != PLATEAU_WRITE)
          continue;
        if (plateau_response_find (trace->committed, latest[arrival->resource]) >
            plateau_response_find (trace->committed, arrival->transaction))
          return FALSE;
        latest[arrival->resource] = arrival->transaction;
      }
  return TRUE;
}

static gboolean
is_order (const Trial *self, const GArray *order, const PlateauEvidence *evidence)
{
  if (is_kind (self, "decide"))
    return allows_plateaus (self->exercise->result->graph, order);
  if (is_kind (self, "snapshots"))
    return explains_snapshots (self->exercise->trace, order);
  for (guint i = 0; i < evidence->orders->len; i++)
    if (plateau_response_equal (order, evidence->orders->pdata[i]))
      return TRUE;
  return FALSE;
}

/* Tries every sequence that starts like this one. */
static void
try_sequences (Trial *self, GArray *sequence, const PlateauEvidence *evidence)
{
  int n = sequence->len;
  int broken = 0;

  while (broken < n && has_arc (self, plateau_response_get (sequence, broken),
                                plateau_response_get (sequence, (broken + 1) % n)))
    broken++;
  if (self->part->form == PLATEAU_FORM_CYCLE && n >= 2)
    expect (self, sequence, broken == n, broken < n ? plateau_response_get (sequence, broken) : -1);
  else
    expect (self, sequence,
            sequence->len == self->part->members->len && is_order (self, sequence, evidence), -2);

  for (guint i = 0; i < self->part->members->len; i++)
    if (plateau_response_find (sequence, plateau_response_get (self->part->members, i)) < 0)
      {
        try_sequences (self,
                       g_array_append_val (sequence, g_array_index (self->part->members, int, i)),
                       evidence);
        g_array_set_size (sequence, n);
      }
}

static void
try_moves (Trial *self)
{
  int n = self->part->solution->len;

  expect (self, self->part->start, FALSE, -1);
  for (int i = 0; i < 4 * n; i++)
    {
      g_autoptr (GArray) response =
          plateau_part_move (self->part, self->part->solution, i / 4,
                             &(int){ i / 4 + (int[]){ -3, -1, 1, 3 }[i % 4] });
      g_autoptr (GArray) items = plateau_part_arrange (self->part, response);
      g_autoptr (PlateauSchedule) schedule =
          plateau_schedule_new (get_item (items, 0), n, NULL, NULL);
      gboolean right = TRUE;

      for (int inside = FALSE; inside <= TRUE; inside++)
        for (guint k = 0; k < self->part->classes[inside]->len; k++)
          {
            g_autoptr (PlateauEvidence) evidence = plateau_class_explain (
                self->part->classes[inside]->pdata[k], schedule, &self->exercise->rules, NULL);

            right &= (evidence->answer == PLATEAU_ANSWER_YES) == inside;
          }
      expect (self, response, right, -1);
    }
}

/* Each request is dropped, and is swapped with the item after it. */
static void
try_locks (Trial *self)
{
  const PlateauSchedule *schedule = self->exercise->result->schedule;
  g_autoptr (GArray) none = plateau_response_new (NULL, 0);
  g_autoptr (GArray) obvious =
      plateau_add_obvious_locks (self->exercise->result, self->exercise->items);
  g_autoptr (PlateauCheck) check = test_check (obvious, &self->exercise->rules);

  expect (self, none, !self->exercise->result->member, -1);
  for (int i = 0; i < check->n_problems; i++)
    g_assert_cmpint (check->problems[i].kind, ==, PLATEAU_PROBLEM_INCOMPATIBLE);
  for (guint i = 0; i + 2 < 2 * self->part->solution->len; i++)
    {
      g_autoptr (GArray) items = plateau_decode_locks (schedule, self->part->solution);
      PlateauItem item = *get_item (items, i / 2);
      g_autoptr (GArray) response = NULL;
      int refused;

      if (plateau_kind_is_operation (item.kind))
        continue;
      g_array_insert_vals (g_array_remove_index (items, i / 2), i / 2 + 1, &item, i % 2);
      response = plateau_encode_locks (schedule, items);
      refused = test_run_lock_manager (items, schedule, &self->exercise->rules);
      expect (self, response, refused < 0, -2);
    }
}

static void
try_answer (Trial *self)
{
  const PlateauExercise *exercise = self->exercise;
  gboolean yes =
      is_kind (self, "decide") ? exercise->result->member
      : is_kind (self, "snapshots")
          ? exercise->trace->judgement->ruling == PLATEAU_RULING_SERIALIZABLE
          : plateau_class_decide (plateau_class_find (is_kind (self, "view") ? "vsr" : "csr"),
                                  exercise->result->schedule, &exercise->rules,
                                  NULL) == PLATEAU_ANSWER_YES;

  for (int answer = FALSE; answer <= TRUE; answer++)
    {
      g_autoptr (GArray) response = plateau_response_new (&answer, 1);

      expect (self, response, answer == yes, -1);
    }
}

/* Every hint has words, only the last two may propose anything, and those lead to a right response.
 */
static void
follow_hints (const Trial *self)
{
  g_autoptr (GArray) response = g_array_copy (self->part->start);

  for (int round = 0; !test_is_right (self->exercise, self->index, response); round++)
    for (int step = 0; step < PLATEAU_N_HINTS; step++)
      {
        g_autoptr (PlateauFeedback) hint =
            plateau_get_hint (self->exercise, self->part, response, step);

        g_assert_cmpstr (hint->text, >, "");
        g_assert_cmpint (round, <, 80);
        g_assert_true (hint->fix == NULL || step == PLATEAU_N_HINTS - 1);
        if (step < PLATEAU_N_HINTS - 1)
          continue;
        if (self->part->form == PLATEAU_FORM_YES_NO || self->part->form == PLATEAU_FORM_PICK ||
            (self->part->form == PLATEAU_FORM_LOCKS && self->part->solution->len == 0))
          return;
        g_assert_nonnull (hint->fix);
        g_array_unref (response);
        response = g_array_ref (hint->fix);
      }
}

static void
try_part (Trial *self)
{
  PlateauForm form = self->part->form;
  g_autoptr (GArray) sequence = plateau_response_new (NULL, 0);
  g_autoptr (PlateauEvidence) evidence =
      plateau_class_explain (plateau_class_find (is_kind (self, "view") ? "vsr" : "csr"),
                             self->exercise->result->schedule, &self->exercise->rules, NULL);

  expect (self, self->part->solution, TRUE, -1);
  follow_hints (self);
  if (form == PLATEAU_FORM_ORDER || form == PLATEAU_FORM_CYCLE)
    try_sequences (self, sequence, evidence);
  else if (form != PLATEAU_FORM_PICK)
    (form == PLATEAU_FORM_BLANKS    ? try_blanks
     : form == PLATEAU_FORM_ARCS    ? try_arcs
     : form == PLATEAU_FORM_ARRANGE ? try_moves
     : form == PLATEAU_FORM_LOCKS   ? try_locks
                                    : try_answer) (self);

  /* test-marking.c has the other means for picks. */
  for (int i = 0; form == PLATEAU_FORM_PICK && i < (int) self->part->items->len; i++)
    {
      g_autoptr (GArray) response = g_array_copy (self->part->solution);

      g_array_index (response, int, 0) = i;
      if (plateau_response_find (self->part->solution, i) < 0)
        *(test_is_right (self->exercise, self->index, response) ? &self->n_others
                                                                : &self->n_refused) += 1;
    }
}

static void
test_topic (gconstpointer id)
{
  static const char *const single[] = { "timestamp-traces", "deadlocks", "wait-die",   "wound-wait",
                                        "timestamps",       "recovery",  "validation", NULL };
  int n_others = 0;

  for (PlateauLevel level = 0; level < PLATEAU_N_LEVELS; level++)
    for (int seed = 0; seed < (g_test_thorough () ? 40 : 1) * N_SEEDS; seed++)
      {
        PlateauRules rules =
            test_rule_set (seed % 3 == 2 ? (seed * 7 + level * 5) % TEST_N_RULE_SETS : 0);
        g_autoptr (PlateauExercise) exercise = test_exercise (id, level, seed, &rules);
        Trial trial = { exercise };
        int n_accesses = 0;

        for (; trial.index < (int) exercise->parts->len; trial.index++)
          {
            trial.part = plateau_exercise_get_part (exercise, trial.index);
            try_part (&trial);
          }
        g_assert_cmpint (trial.n_refused, >, 0);
        n_others += trial.n_others;
        if (is_kind (&trial, "hierarchy"))
          g_assert_cmpuint (exercise->trace->blocked->len, ==, 0);

        for (guint i = 0; i < exercise->items->len; i++)
          n_accesses += plateau_kind_is_access (get_item (exercise->items, i)->kind);
        if (level == PLATEAU_LEVEL_EXAM)
          g_assert_true (n_accesses >= 12 && exercise->result->schedule->n_operations <= 18);
      }
  g_assert_true (n_others > 0 || g_strv_contains (single, id));
}

/* The verdict of an exercise, a deadlock, or the share of its blanks of two options that has the
 * first. */
static double
get_share (const PlateauExercise *exercise)
{
  const PlateauPart *last = plateau_exercise_get_part (
      exercise, exercise->kind == plateau_exercise_kind_find ("hierarchy"));
  gboolean member;
  double n = 0;

  if (g_variant_lookup (exercise->facts, "member", "b", &member))
    return member;
  if (exercise->kind == plateau_exercise_kind_find ("lock-scheduler"))
    return g_variant_lookup (exercise->facts, "victim", "u", NULL);
  for (guint i = 0; i < last->blanks->len; i++)
    n += plateau_response_get (last->solution, i) == 0;
  return n / last->blanks->len;
}

static void
test_balance (void)
{
  static const char *const topics[] = { "placing",    "early-locks",     "upgrades",
                                        "verdict",    "serializability", "timestamps",
                                        "recovery",   "conflict-graphs", "view",
                                        "deadlocks",  "validation",      "snapshots",
                                        "hierarchies" };

  for (gsize i = 0; i < G_N_ELEMENTS (topics) * PLATEAU_N_LEVELS; i++)
    {
      double sum = 0;

      for (int seed = 0; seed < 40; seed++)
        {
          g_autoptr (PlateauExercise) exercise =
              test_exercise (topics[i / PLATEAU_N_LEVELS], i % PLATEAU_N_LEVELS, 1000 + seed,
                             &(PlateauRules){ 0 });

          sum += get_share (exercise);
        }
      g_test_message ("%s %s %.2f", topics[i / PLATEAU_N_LEVELS],
                      plateau_level_get_id (i % PLATEAU_N_LEVELS), sum / 40);
      g_assert_cmpfloat_with_epsilon (sum / 40, 0.5, 0.23);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (PlateauTopic topic = 0; topic < plateau_topic_get_count (); topic++)
    {
      g_autofree char *path = g_strconcat ("/kinds/", plateau_topic_get_id (topic), NULL);

      g_test_add_data_func (path, plateau_topic_get_id (topic), test_topic);
    }
  g_test_add_func ("/kinds/balance", test_balance);
  return g_test_run ();
}
