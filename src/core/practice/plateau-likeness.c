#include "plateau-likeness.h"

#include "plateau-marking.h"

#include <stdlib.h>

typedef struct
{
  const PlateauExercise *original;
  const PlateauExercise *variant;
  const int *places;
  int times[PLATEAU_MAX_PRACTICE_OPERATIONS + 1]; /* of the schedules, which have no locks */
  int transactions[PLATEAU_MAX_PRACTICE_OPERATIONS];
} Mapping;

static int
get_time (const GArray *items, int index)
{
  int time = 0;

  for (int i = 0; i <= index; i++)
    time += plateau_kind_is_operation (g_array_index (items, PlateauItem, i).kind);
  return time;
}

static Mapping
map (const PlateauExercise *original, const PlateauExercise *variant, const int *places)
{
  Mapping self = { original, variant, places };

  for (int i = 0, time = 0; i < (int) original->items->len; i++)
    if (plateau_kind_is_operation (g_array_index (original->items, PlateauItem, i).kind))
      {
        self.times[++time] = get_time (variant->items, places[i]);
        self.transactions[original->result->schedule->operations[time - 1].transaction] =
            variant->result->schedule->operations[self.times[time] - 1].transaction;
      }
  return self;
}

static gboolean
is_right (const PlateauExercise *exercise, const PlateauPart *part, const GArray *response)
{
  g_autoptr (PlateauFeedback) feedback = plateau_mark (exercise, part, response);

  return feedback->kind == PLATEAU_FEEDBACK_RIGHT;
}

static PlateauNode
map_node (const Mapping *self, PlateauNode node)
{
  int time = plateau_node_get_time (node);

  return node - plateau_time_node (time) + plateau_time_node (self->times[time]);
}

/* The same requests are needed. In a member the same locks cannot wait for their operations;
 * otherwise the same pair is to blame, and as many inequalities have to go. */
static gboolean
have_same_locks (const Mapping *self)
{
  const PlateauResult *a = self->original->result;
  const PlateauResult *b = self->variant->result;
  PlateauInequality culprits = plateau_result_get_culprits (a);

  if (a->member != b->member || a->repair->n_removed != b->repair->n_removed)
    return FALSE;
  for (int time = 1; time <= a->schedule->n_operations; time++)
    {
      PlateauNode lock = plateau_lock_node (time);
      PlateauNode other = map_node (self, lock);

      if (a->graph->kinds[lock] != b->graph->kinds[other] ||
          (a->member && a->graph->kinds[lock] != PLATEAU_NODE_NONE &&
           (a->layout->before_time[lock] < time) !=
               (b->layout->before_time[other] < self->times[time])))
        return FALSE;
    }
  return a->member || (map_node (self, culprits.before) == plateau_result_get_culprits (b).before &&
                       map_node (self, culprits.after) == plateau_result_get_culprits (b).after);
}

static gboolean
have_same_mistakes (const Mapping *self)
{
  const PlateauCheck *a = self->original->check;
  const PlateauCheck *b = self->variant->check;

  for (int i = 0; a->n_problems == b->n_problems && i < a->n_problems; i++)
    if (a->problems[i].fault != b->problems[i].fault ||
        self->places[a->problems[i].index] != b->problems[i].index)
      return FALSE;
  return a->n_problems == b->n_problems;
}

/* In every language, an option names a transaction as T1. */
static gboolean
rename_transaction (const GMatchInfo *match, GString *result, gpointer data)
{
  const Mapping *self = data;
  g_autofree char *digits = g_match_info_fetch (match, 1);
  int index = plateau_schedule_find_transaction (self->original->result->schedule,
                                                 strtoul (digits, NULL, 10));

  if (index >= 0)
    g_string_append_printf (result, "T%u",
                            plateau_exercise_get_number (self->variant, self->transactions[index]));
  return FALSE;
}

/* Timestamps are offered in rising order, and only that order has to be the same. */
static gboolean
accept_the_same (const Mapping *self, const PlateauBlank *a, const PlateauBlank *b)
{
  g_autoptr (GRegex) transaction = NULL;
  guint accepted = 0;

  if (a->continues || a->options->len != b->options->len)
    return a->accepted == b->accepted && a->options->len == b->options->len;

  transaction = g_regex_new ("\\bT([0-9]+)", 0, 0, NULL);
  for (guint i = 0, k; i < a->options->len; i++)
    if (a->accepted & 1u << i)
      {
        g_autofree char *option = g_regex_replace_eval (transaction, a->options->pdata[i], -1, 0, 0,
                                                        rename_transaction, (gpointer) self, NULL);

        if (!g_ptr_array_find_with_equal_func (b->options, option, g_str_equal, &k))
          return FALSE;
        accepted |= 1u << k;
      }
  return accepted == b->accepted;
}

/* A node of a tree stands for the node as far above the same operation. One that is above none
 * needs no lock, and has no name here. */
static const char *
map_resource (const Mapping *self, const char *name)
{
  g_autoptr (PlateauTree) tree = plateau_rules_dup_tree (&self->original->rules);

  for (guint i = 0; i < self->original->items->len; i++)
    {
      const char *own = g_array_index (self->original->items, PlateauItem, i).resource;
      const char *other =
          g_array_index (self->variant->items, PlateauItem, self->places[i]).resource;

      if (g_strcmp0 (own, name) == 0)
        return g_intern_string (other);
      for (int a = own != NULL ? plateau_tree_find (tree, own) : -1,
               b = own != NULL ? plateau_tree_find (tree, other) : -1;
           a >= 0 && b >= 0;
           a = plateau_tree_get (tree, a)->parent, b = plateau_tree_get (tree, b)->parent)
        if (g_str_equal (plateau_tree_get (tree, a)->name, name))
          return g_intern_string (plateau_tree_get (tree, b)->name);
    }
  return NULL;
}

/* Blanks are about an item, a resource, or else whatever stands at that place. Returns -1 for none.
 */
static int
find_blank (const Mapping *self, const PlateauBlank *blank, int index, const PlateauPart *part)
{
  const char *resource = blank->time == 0 && blank->item.resource != NULL
                             ? map_resource (self, blank->item.resource)
                             : NULL;

  if (blank->time == 0 && blank->item.resource == NULL)
    return index;
  for (guint i = 0; i < part->blanks->len; i++)
    {
      const PlateauBlank *other = plateau_part_get_blank (part, i);

      if (blank->time > 0 ? other->time == self->places[blank->time - 1] + 1
                          : other->time == 0 && g_strcmp0 (other->item.resource, resource) == 0)
        return i;
    }
  return -1;
}

static gboolean
have_same_blanks (const Mapping *self, const PlateauPart *a, const PlateauPart *b)
{
  int n_set = 0;

  for (int i = 0, k = -1; i < (int) a->blanks->len; i++)
    {
      const PlateauBlank *blank = plateau_part_get_blank (a, i);

      n_set += (plateau_response_get (a->solution, i) != plateau_response_get (a->start, i)) -
               (plateau_response_get (b->solution, i) != plateau_response_get (b->start, i));
      if (plateau_response_get (a->solution, i) == plateau_response_get (a->start, i))
        continue;
      k = blank->continues ? k + 1 : find_blank (self, blank, i, b);
      if (k < 0 || k >= (int) b->blanks->len ||
          !accept_the_same (self, blank, plateau_part_get_blank (b, k)))
        return FALSE;
    }
  return n_set == 0;
}

/* Counting up must be as good or as bad a guess at an order as it was. */
static gboolean
have_same_sequence (const Mapping *self, const PlateauPart *a, const PlateauPart *b)
{
  g_autoptr (GArray) mapped = plateau_response_new (NULL, 0);

  for (guint i = 0; i < a->solution->len; i++)
    g_array_append_val (mapped, self->transactions[plateau_response_get (a->solution, i)]);
  return is_right (self->variant, b, mapped) &&
         (a->form == PLATEAU_FORM_CYCLE ||
          is_right (self->original, a, a->members) == is_right (self->variant, b, b->members));
}

static gboolean
have_same_answer (const Mapping *self, const PlateauPart *a, const PlateauPart *b)
{
  if (a->form != b->form || a->blanks->len != b->blanks->len ||
      a->members->len != b->members->len || a->demands->len != b->demands->len)
    return FALSE;
  for (guint i = 0; i < a->demands->len; i++)
    if (plateau_part_find_demand (b, self->transactions[plateau_part_get_demand (a, i)->from],
                                  self->transactions[plateau_part_get_demand (a, i)->to]) == NULL)
      return FALSE;

  switch (a->form)
    {
    case PLATEAU_FORM_YES_NO:
      return plateau_response_equal (a->solution, b->solution);
    case PLATEAU_FORM_LOCKS:
      return have_same_locks (self);
    case PLATEAU_FORM_PICK:
      return a->is_sequel ? have_same_locks (self) : have_same_mistakes (self);
    case PLATEAU_FORM_BLANKS:
      return have_same_blanks (self, a, b);
    case PLATEAU_FORM_ORDER:
    case PLATEAU_FORM_CYCLE:
      return have_same_sequence (self, a, b) && (!a->ends_in_table || have_same_locks (self));
    case PLATEAU_FORM_ARRANGE:
      return is_right (self->variant, b, a->solution) && !is_right (self->variant, b, b->start);
    default:
      return TRUE;
    }
}

gboolean
plateau_exercise_is_like (const PlateauExercise *original,
                          const PlateauExercise *variant,
                          const int *places)
{
  Mapping self = map (original, variant, places);

  for (guint i = 0; original->parts->len == variant->parts->len && i < original->parts->len; i++)
    if (plateau_exercise_asks_on_paper (original, i) &&
        !have_same_answer (&self, plateau_exercise_get_part (original, i),
                           plateau_exercise_get_part (variant, i)))
      return FALSE;
  return original->parts->len == variant->parts->len;
}
