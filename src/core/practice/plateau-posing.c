#include "plateau-posing.h"

#include "locking/plateau-describe.h"
#include "plateau-i18n.h"

gboolean
plateau_exercise_check_transactions (const PlateauExercise *self, GError **error)
{
  if (self->result->schedule->n_transactions <= PLATEAU_MAX_POSED_TRANSACTIONS)
    return TRUE;
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
               _("This exercise takes up to %d transactions."), PLATEAU_MAX_POSED_TRANSACTIONS);
  return FALSE;
}

static void
clear_blank (gpointer data)
{
  PlateauBlank *blank = data;

  g_free (blank->label);
  g_free (blank->note);
  g_free (blank->nudge);
  g_free (blank->why);
  g_ptr_array_unref (blank->options);
}

static void
clear_demand (gpointer data)
{
  g_free (((PlateauDemand *) data)->resource);
  g_free (((PlateauDemand *) data)->why);
}

PlateauPart *
plateau_pose (PlateauExercise *self, PlateauForm form, char *question)
{
  PlateauPart *part = g_new (PlateauPart, 1);

  *part = (PlateauPart){ form,
                         question,
                         .start = plateau_response_new (NULL, 0),
                         .solution = plateau_response_new (NULL, 0),
                         .blanks = g_array_new (FALSE, FALSE, sizeof (PlateauBlank)),
                         .demands = g_array_new (FALSE, FALSE, sizeof (PlateauDemand)),
                         .members = plateau_response_new (NULL, 0) };
  g_array_set_clear_func (part->blanks, clear_blank);
  g_array_set_clear_func (part->demands, clear_demand);
  for (int i = 0; i < self->result->schedule->n_transactions; i++)
    g_array_append_val (part->members, i);
  g_ptr_array_add (self->parts, part);
  return part;
}

PlateauPart *
plateau_pose_yes_no (PlateauExercise *self, char *question, gboolean yes)
{
  PlateauPart *part = plateau_pose (self, PLATEAU_FORM_YES_NO, question);

  g_array_append_vals (part->solution, &(int){ yes != FALSE }, 1);
  return part;
}

PlateauBlank *
plateau_part_add_blank (PlateauPart *self, char *label, const char *const *options, int right)
{
  PlateauBlank blank = { label, .options = g_ptr_array_new_with_free_func (g_free),
                         .accepted = 1u << right };

  while (*options != NULL)
    g_ptr_array_add (blank.options, g_strdup (*options++));
  g_array_append_vals (self->start, &(int){ -1 }, 1);
  g_array_append_val (self->solution, right);
  g_array_append_val (self->blanks, blank);
  return plateau_part_get_blank (self, self->blanks->len - 1);
}

PlateauBlank *
plateau_part_add_item_blank (
    PlateauPart *self, const GArray *items, int index, const char *const *options, int right)
{
  const PlateauItem *item = &g_array_index (items, PlateauItem, index);
  PlateauBlank *blank =
      plateau_part_add_blank (self, plateau_items_to_string (item, 1), options, right);

  blank->item = *item;
  blank->time = index + 1;
  return blank;
}

void
plateau_part_add_demand (PlateauPart *self, PlateauDemand demand)
{
  if (plateau_part_find_demand (self, demand.from, demand.to) == NULL)
    g_array_append_val (self->demands, demand);
  else
    clear_demand (&demand);
}

void
plateau_part_copy_demands (PlateauPart *self, const PlateauPart *other)
{
  for (guint i = 0; i < other->demands->len; i++)
    {
      PlateauDemand demand = *plateau_part_get_demand (other, i);

      demand.resource = g_strdup (demand.resource);
      demand.why = g_strdup (demand.why);
      plateau_part_add_demand (self, demand);
    }
  g_array_append_vals (g_array_set_size (self->members, 0), other->members->data,
                       other->members->len);
  self->deny = other->deny;
}

/* Extends the way in the solution to a cycle of @length, if it can. */
static gboolean
close_cycle (PlateauPart *self, guint length)
{
  GArray *way = self->solution;
  int last = way->len > 0 ? plateau_response_get (way, way->len - 1) : -1;

  if (way->len == length)
    return plateau_part_find_demand (self, last, plateau_response_get (way, 0)) != NULL;
  for (guint i = 0; i < self->members->len; i++)
    {
      int next = plateau_response_get (self->members, i);

      if (last >= 0 &&
          (plateau_response_find (way, next) >= 0 || next < plateau_response_get (way, 0) ||
           plateau_part_find_demand (self, last, next) == NULL))
        continue;
      g_array_append_val (way, next);
      if (close_cycle (self, length))
        return TRUE;
      g_array_set_size (way, way->len - 1);
    }
  return FALSE;
}

gboolean
plateau_part_solve (PlateauPart *self)
{
  g_array_set_size (self->solution, 0);
  for (guint i = 0; self->form == PLATEAU_FORM_ARCS && i < self->demands->len; i++)

    g_array_append_vals (self->solution,
                         &(int){ PLATEAU_ARC (plateau_part_get_demand (self, i)->from,
                                              plateau_part_get_demand (self, i)->to) },
                         1);
  for (guint length = 2; self->form == PLATEAU_FORM_CYCLE && length <= self->members->len; length++)
    if (close_cycle (self, length))
      return TRUE;
  for (int next; self->form == PLATEAU_FORM_ORDER &&
                 (next = plateau_part_find_next (self, self->solution)) >= 0;)
    g_array_append_val (self->solution, next);
  return self->form == PLATEAU_FORM_ARCS || self->solution->len == self->members->len;
}

PlateauPart *
plateau_pose_backing (PlateauExercise *self, const PlateauPart *graph, gboolean has_order)
{
  PlateauPart *part = plateau_pose (
      self, has_order ? PLATEAU_FORM_ORDER : PLATEAU_FORM_CYCLE,
      g_strdup (has_order ? _("Give an equivalent serial order.") : _("Pick out a cycle.")));
  g_autofree char *names = NULL;

  plateau_part_copy_demands (part, graph);
  plateau_part_solve (part);
  names = plateau_exercise_join (self, part->solution, has_order ? " " : " → ");
  part->is_sequel = TRUE;
  part->explanation = has_order
      /* Translators: %s is an order, such as “T2 T1” */
      ? g_strdup_printf (
            _("The order %s is one that keeps every transaction after those that it depends on."),
               names)
      /* Translators: %1$s is a chain such as “T1 → T2” */
      : g_strdup_printf (
            _("In %1$s → T%2$u each has to come before the next, which no serial order can do."),
               names, plateau_exercise_get_number (self, plateau_response_get (part->solution, 0)));
  for (guint i = 0; !has_order && i < part->solution->len; i++)
    {
      g_autofree char *so_far = part->explanation;

      part->explanation =
          g_strjoin (" ", so_far,
                     plateau_part_find_demand (
                         part, plateau_response_get (part->solution, i),
                         plateau_response_get (part->solution, (i + 1) % part->solution->len))
                         ->why,
                     NULL);
    }
  plateau_exercise_answer_transactions (self, has_order ? "order" : "cycle", part->solution);
  return part;
}

PlateauPart *
plateau_pose_verdict (PlateauExercise *self,
                      const PlateauPart *graph,
                      char *question,
                      const char *yes,
                      const char *no)
{
  PlateauPart probe = *graph;
  g_autoptr (GArray) order = plateau_response_new (NULL, 0);
  PlateauPart *part, *backing;
  gboolean has_order;
  const int *first;

  probe.form = PLATEAU_FORM_ORDER;
  probe.solution = order;
  has_order = plateau_part_solve (&probe);
  part = plateau_pose_yes_no (self, question, has_order);
  backing = plateau_pose_backing (self, graph, has_order);
  first = (int *) backing->solution->data;
  plateau_part_copy_demands (part, graph);
  part->explanation = g_strdup (has_order ? yes : no);
  part->on_paper = _("If it is, give an equivalent serial order. If not, give a cycle.");
  part->objection = g_strdup_printf (
      has_order
      ? _("T%u has to follow no other. Put it first, and see which can come next.")
      : _("Follow what T%u has to come before, and what that one has to come before in turn."),
           plateau_exercise_get_number (self, *first));
  part->hints[0] = g_strdup (
      _("Can you start at a transaction, go on to one that has to follow it, and so come back?"));
  part->hints[1] = g_strdup (graph->demands->len == 0 ? _("Nothing orders those that are left.")
                         : has_order ? plateau_part_get_demand (graph, graph->demands->len - 1)->why
                                     : plateau_part_find_demand (graph, first[0], first[1])->why);
  part->hints[2] = g_strdup (part->objection);
  g_variant_dict_insert (self->answer, "member", "b", has_order);
  return part;
}

void
plateau_exercise_recap (PlateauExercise *self, const char *usual)
{
  const PlateauPart *first = plateau_exercise_get_part (self, 0);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < first->blanks->len; i++)
    {
      const PlateauBlank *blank = plateau_part_get_blank (first, i);
      const char *option = blank->options->pdata[plateau_response_get (first->solution, i)];

      if (g_strcmp0 (option, usual) != 0)
        g_string_append_printf (text, "%s%s:\u00a0%s", text->len > 0 ? " · " : "", blank->label,
                                option);
    }
  for (guint i = 1; i < self->parts->len && text->len > 0; i++)
    ((PlateauPart *) self->parts->pdata[i])->recap = g_strdup (text->str);
}

void
plateau_exercise_state (PlateauExercise *self, guint options, const char *more)
{
  GString *terms = g_string_new (self->terms);

  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    if (options & 1u << option)
      plateau_add_sentence (terms, g_strdup (plateau_option_get_value_meaning (
                                       option, plateau_rules_get (&self->rules, option))));
  if (more != NULL)
    plateau_add_sentence (terms, g_strdup (more));
  g_free (self->terms);
  self->terms = g_string_free (terms, FALSE);
}

GStrv
plateau_exercise_name_transactions (const PlateauExercise *self, const char *first)
{
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();

  if (first != NULL)
    g_strv_builder_add (names, first);
  for (int i = 0; i < self->result->schedule->n_transactions; i++)
    {
      g_autofree char *name = g_strdup_printf ("T%u", plateau_exercise_get_number (self, i));

      g_strv_builder_add (names, name);
    }
  return g_strv_builder_end (names);
}

char *
plateau_exercise_name_operation (const PlateauExercise *self, int time)
{
  return plateau_items_to_string (
      (PlateauItem[]){ plateau_schedule_get_item (self->result->schedule, time) }, 1);
}

void
plateau_exercise_answer_transactions (PlateauExercise *self,
                                      const char *key,
                                      const GArray *transactions)
{
  GVariantBuilder numbers = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("au"));

  for (guint i = 0; i < transactions->len; i++)
    g_variant_builder_add (
        &numbers, "u", plateau_exercise_get_number (self, plateau_response_get (transactions, i)));
  g_variant_dict_insert (self->answer, key, "au", &numbers);
}

void
plateau_exercise_answer_arcs (PlateauExercise *self, const PlateauPart *part)
{
  GVariantBuilder arcs = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a(uu)"));
  int n = self->result->schedule->n_transactions;

  for (int i = 0; i < n * n; i++)
    if (plateau_response_find (part->solution, PLATEAU_ARC (i / n, i % n)) >= 0)
      g_variant_builder_add (&arcs, "(uu)", plateau_exercise_get_number (self, i / n),
                             plateau_exercise_get_number (self, i % n));
  g_variant_dict_insert (self->answer, "arcs", "a(uu)", &arcs);
}
