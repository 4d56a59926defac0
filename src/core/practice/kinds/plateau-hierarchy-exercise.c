/* Lock a Hierarchy: choose T2's locks beside those of others, and say who could then go on. */

#include "plateau-i18n.h"
#include "plateau-tracing.h"
#include "practice/plateau-marking.h"

#define STUDENT 2 /* the transaction whose locks are asked for */
#define MAX_PROBES 4

static const PlateauMode modes[] = {
  PLATEAU_MODE_NONE,   PLATEAU_MODE_IS,  PLATEAU_MODE_IX,
  PLATEAU_MODE_SHARED, PLATEAU_MODE_SIX, PLATEAU_MODE_EXCLUSIVE
};

static const struct
{
  const char *tree;
  int n_holders; /* T1, and T3 too */
  int n_given;   /* their operations, and T2's */
  int n_asked;
} sizes[PLATEAU_N_LEVELS] = {
  { "db(t1(p1 p2) t2(p3 p4))", 1, 1, 1 },
  { "db(t1(p1 p2) t2(p3 p4))", 1, 1, 2 },
  { "db(t1(p1(k1 k2) p2) t2(p3(k3 k4) p4))", 1, 2, 3 },
  { "db(t1(p1(k1 k2) p2(k3 k4)) t2(p3(k5 k6) p4(k7 k8)))", 2, 8, 4 },
};

static const PlateauItem *
get_item (const GArray *items, int index)
{
  return &g_array_index (items, PlateauItem, index);
}

/* Whether a node is @above, or lies under it. */
static gboolean
is_within (const PlateauTree *tree, int node, int above)
{
  while (node > above)
    node = plateau_tree_get (tree, node)->parent;
  return node == above;
}

static PlateauItem
draw_item (const PlateauTree *tree, guint transaction, PlateauRandom *random)
{
  PlateauKind kind = plateau_random_below (random, 2) ? PLATEAU_WRITE : PLATEAU_READ;

  return (PlateauItem){
    kind, transaction,
    plateau_tree_get (tree, plateau_random_between (random, 1, tree->nodes->len - 1))->name
  };
}

/* Nobody waits, and no operation is covered by another of its transaction. Only a write may lie
 * under an earlier read, which gives SIX. */
static gboolean
fits (const PlateauTree *tree, const GArray *items)
{
  const PlateauItem *last = get_item (items, items->len - 1);
  int node = plateau_tree_find (tree, last->resource);

  for (const PlateauItem *other = get_item (items, 0); other < last; other++)
    {
      int its_node = plateau_tree_find (tree, other->resource);
      gboolean is_above = is_within (tree, its_node, node);
      gboolean overlaps = is_above || is_within (tree, node, its_node);
      gboolean both_read = other->kind == PLATEAU_READ && last->kind == PLATEAU_READ;
      gboolean gives_six = !is_above && other->kind == PLATEAU_READ && last->kind == PLATEAU_WRITE;

      if (overlaps && !(other->transaction == last->transaction ? gives_six : both_read))
        return FALSE;
    }
  return TRUE;
}

/* Starts afresh whenever the operations so far leave too little room. After two holders T2 could
 * hardly write, so there its operations are drawn first, and then put last. */
static GArray *
draw_items (const PlateauExercise *self, const PlateauTree *tree, PlateauRandom *random)
{
  GArray *items = g_array_new (FALSE, FALSE, sizeof (PlateauItem));
  int n_holders = sizes[self->level].n_holders;
  int n_given = sizes[self->level].n_given;
  int n = n_given + sizes[self->level].n_asked;
  int first = n_holders > 1 ? n_given : 0;

  for (int tries = 1; (int) items->len < n; tries++)
    {
      int place = (first + items->len) % n;
      PlateauItem item = draw_item (tree,
                                    place >= n_given              ? STUDENT
                                    : place < n_given / n_holders ? 1
                                                                  : STUDENT + 1,
                                    random);

      g_array_append_val (items, item);
      if (!fits (tree, items))
        g_array_set_size (items, tries % (16 * n_holders) == 0 ? 0 : items->len - 1);
    }
  for (int i = 0; i < first; i++)
    {
      PlateauItem last = *get_item (items, n - 1);

      g_array_prepend_val (g_array_set_size (items, n - 1), last);
    }
  return items;
}

/* The holders' locks and operations, a response's locks from the root down, and T2's operations. */
static GArray *
write_out (const PlateauExercise *self, const GArray *response)
{
  GArray *items = plateau_trace_list_output (self->trace, PLATEAU_OUTPUT_LOCKS);
  int n_given = sizes[self->level].n_given;

  while (get_item (items, items->len - 1)->transaction == STUDENT)
    g_array_set_size (items, items->len - 1);
  for (guint i = 0; i < response->len; i++)
    if (plateau_response_get (response, i) > 0)
      g_array_append_vals (
          items,
          &(PlateauItem){ plateau_mode_get_request (modes[plateau_response_get (response, i)]),
                          STUDENT, self->trace->arrivals->resources[i].name },
          1);
  return g_array_append_vals (items, get_item (self->items, n_given), self->items->len - n_given);
}

/* Any legal set of locks is right. */
static PlateauFeedback *
mark (const PlateauExercise *self, const PlateauPart *part, const GArray *response)
{
  g_autoptr (GArray) items = write_out (self, response);
  g_autoptr (PlateauCheck) check =
      plateau_check_locks (get_item (items, 0), items->len, &self->rules);
  g_autoptr (PlateauTree) tree = plateau_rules_dup_tree (&self->rules);

  if (check->n_problems == 0)
    return NULL;
  return plateau_feedback_point_at (
      plateau_tell_problem (check->problems, items),
      plateau_tree_find (tree, check->problems->parent != NULL
                                   ? check->problems->parent
                                   : get_item (items, check->problems->index)->resource),
      -1);
}

static char *
tell_need (const char *node, PlateauMode mode)
{
  /* Translators: in these six, %s is a node of a tree */
  return g_strdup_printf (mode == PLATEAU_MODE_NONE ? _("T2 needs no lock on %s.")
                                                    : mode == PLATEAU_MODE_IS
                          ? _("T2 only reads below %s, so it needs IS there.")
                          : mode == PLATEAU_MODE_IX
                          ? _("T2 writes below %s, so it needs IX there.")
                          : mode == PLATEAU_MODE_SHARED
                          ? _("T2 reads all of %s, so it needs S there.")
                          : mode == PLATEAU_MODE_SIX
                          ? _("T2 reads all of %s and writes below it, so it needs SIX there.")
                          : _("T2 writes all of %s, so it needs X there."), node);
}

static void
ask_for_locks (PlateauExercise *self, const PlateauTree *tree)
{
  int n_given = sizes[self->level].n_given;
  g_autofree char *asked =
      plateau_items_to_string (get_item (self->items, n_given), self->items->len - n_given);
  /* Translators: %s lists operations, such as r2(x) w2(y) */
  PlateauPart *part = plateau_pose (
      self, PLATEAU_FORM_BLANKS,
      g_strdup_printf (_("The tree shows the locks that others hold. Choose locks that let T2 do %s without waiting."),
          asked));
  g_autoptr (PlateauLockTable) table = plateau_trace_replay (self->trace, self->trace->events->len);
  const char *options[G_N_ELEMENTS (modes) + 1] = { _("None") };
  GVariantBuilder locks = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a{ss}"));

  for (gsize i = 1; i < G_N_ELEMENTS (modes); i++)
    options[i] = plateau_mode_get_letter (modes[i]);
  part->tree = plateau_ledger_new (self->trace, plateau_trace_count_before (self->trace, n_given));
  part->explanation = g_strdup (_("These are the weakest locks that will do. Each has its intention on every node above it."));
  part->mark = mark;
  part->locker = STUDENT;
  for (guint node = 0; node < tree->nodes->len; node++)
    {
      const char *name = plateau_tree_get (tree, node)->name;
      PlateauBlank *blank;
      int right = 0;

      for (guint i = 0; i < table->own[1]->len; i++)
        while (((PlateauSlot *) table->own[1]->pdata[i])->resource == (int) node &&
               modes[right] != ((PlateauSlot *) table->own[1]->pdata[i])->held)
          right++;
      blank = plateau_part_add_blank (part, g_strdup (name), options, right);
      blank->item.resource = g_string_chunk_insert_const (self->names, name);
      blank->depth = plateau_tree_get (tree, node)->depth;
      blank->difficulty =
          modes[right] == PLATEAU_MODE_SIX ? 2 : plateau_mode_is_intention (modes[right]);
      /* Translators: %s is a node of a tree */
      blank->nudge = g_strdup_printf (
          _("What does T2 do to all of %s, and what to something below it?"), name);
      blank->why = tell_need (name, modes[right]);
      g_array_index (part->start, int, node) = 0;
      if (right != 0)
        g_variant_builder_add (&locks, "{ss}", name, options[right]);
    }
  g_variant_dict_insert (self->answer, "locks", "a{ss}", &locks);
}

/* Each probe is run alone. They are drawn so that about half of them wait. */
static void
ask_for_probes (PlateauExercise *self, const PlateauTree *tree, PlateauRandom *random)
{
  guint newcomer = STUDENT + sizes[self->level].n_holders;
  PlateauPart *part = plateau_pose (
      self, PLATEAU_FORM_BLANKS,
      g_strdup_printf (_("The tree now has T2’s locks too. Could T%u do each of these, if it were its only operation?"),
          newcomer));
  g_autoptr (GArray) items = g_array_copy (self->items);
  g_autoptr (GHashTable) asked = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  int last = items->len;
  gboolean waits = plateau_random_below (random, 2);

  part->tree = plateau_ledger_new (self->trace, self->trace->events->len);
  part->is_sequel = TRUE;
  part->explanation = g_strdup (
      _("A request goes from the root down, and waits at the first node where it clashes."));
  for (int tries = 1; (int) part->blanks->len < MIN (2 + (int) self->level, MAX_PROBES); tries++)
    {
      PlateauItem probe = draw_item (tree, newcomer, random);
      g_autoptr (PlateauTrace) trace = plateau_run_items (
          g_array_append_val (g_array_set_size (items, last), probe), &self->rules);
      int wait = plateau_trace_find (trace, PLATEAU_EVENT_WAIT, 0);
      PlateauBlank *blank;

      if (((wait >= 0) != waits && tries % 16 != 0) ||
          !g_hash_table_add (asked, plateau_items_to_string (&probe, 1)))
        continue;
      blank = plateau_part_add_blank (part, plateau_items_to_string (&probe, 1),
                                      (const char *[]){ _("Runs"), _("Waits"), NULL }, wait >= 0);
      /* Translators: %1$s and %2$s are modes, such as IX and X; %3$s is a node of a tree */
      blank->nudge = g_strdup_printf (_("It needs %1$s on each node above %3$s, and %2$s on %3$s itself."),
          plateau_mode_get_letter (plateau_mode_get_intention (plateau_kind_get_mode (probe.kind))),
          plateau_mode_get_letter (plateau_kind_get_mode (probe.kind)), probe.resource);
      /* Translators: %s is a sentence on the locks that a request needs */
      blank->why =
          wait >= 0
              ? plateau_trace_describe_event (trace, wait)
              : g_strdup_printf (_("%s None of them clashes with a lock that is held there."),
                                    blank->nudge);
      blank->difficulty = wait >= 0 && plateau_trace_get_event (trace, wait)->resource !=
                                           plateau_tree_find (tree, probe.resource);
      waits = plateau_random_below (random, 2);
    }
}

static void
make (PlateauExercise *self, PlateauRandom *random)
{
  g_autoptr (PlateauTree) tree = plateau_tree_parse (sizes[self->level].tree, NULL);
  g_autoptr (GArray) items = NULL;

  plateau_rules_parse (&self->rules, PLATEAU_OPTION_TREE, sizes[self->level].tree, NULL);
  self->rules.unfinished = PLATEAU_UNFINISHED_RUNNING;
  items = draw_items (self, tree, random);
  plateau_exercise_set_items (self, items);
  plateau_exercise_state (self, 0, _("An operation on a node is one on all that is below it."));
  plateau_exercise_run (self);
  self->hides_items = TRUE;
  ask_for_locks (self, tree);
  ask_for_probes (self, tree, random);
}

static gboolean
vary (PlateauExercise *self, const PlateauExercise *original, const GArray *items)
{
  g_autoptr (PlateauTree) tree = plateau_rules_dup_tree (&self->rules);

  plateau_exercise_run (self);
  ask_for_locks (self, tree);
  ask_for_probes (self, tree, &(PlateauRandom){ 0 });
  return TRUE;
}

const PlateauExerciseType plateau_hierarchy_exercise = {
  "hierarchy",
  N_ ("Lock a Hierarchy"),
  { { 15, "hierarchies", N_ ("Intention Locks"), "hierarchies" } },
  0,
  make,
  .vary = vary,
};
