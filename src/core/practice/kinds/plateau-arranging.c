#include "plateau-arranging.h"

#include "locking/plateau-describe.h"
#include "plateau-i18n.h"
#include "practice/plateau-citation.h"
#include "practice/plateau-response.h"

typedef struct
{
  const PlateauRules *rules;
  GPtrArray *classes[2]; /* outside, and inside */
  gboolean ends_only;
} Wish;

static int
count_misses (const Wish *wish, const PlateauSchedule *schedule)
{
  int n = 0;

  for (int inside = FALSE; inside <= TRUE; inside++)
    for (guint i = 0; i < wish->classes[inside]->len; i++)
      n += plateau_class_decide (wish->classes[inside]->pdata[i], schedule, wish->rules, NULL) !=
           plateau_answer_from_boolean (inside);
  return n;
}

static gboolean
is_right (const Wish *wish, const GArray *items)
{
  g_autoptr (PlateauSchedule) schedule =
      plateau_schedule_new ((PlateauItem *) items->data, items->len, NULL, NULL);

  return count_misses (wish, schedule) == 0;
}

static int
compare_items (gconstpointer first, gconstpointer second, gpointer ends_only)
{
  const PlateauItem *a = first;
  const PlateauItem *b = second;

  if (ends_only == NULL)
    return (int) a->transaction - (int) b->transaction;
  return (plateau_kind_is_end (a->kind) ? PLATEAU_ARC_BASE - (int) a->transaction : 0) -
         (plateau_kind_is_end (b->kind) ? PLATEAU_ARC_BASE - (int) b->transaction : 0);
}

/* One transaction after the other; or all commits at the end, the highest number first. */
static GArray *
list_start (const Wish *wish, const PlateauSchedule *schedule)
{
  GArray *items = plateau_schedule_list_items (schedule);

  g_array_sort_with_data (items, compare_items, GINT_TO_POINTER (wish->ends_only));
  return items;
}

/* Whether it is enough to commit each transaction as soon as it can. */
static gboolean
is_right_at_once (const Wish *wish, const PlateauSchedule *schedule)
{
  g_autoptr (GArray) items = list_start (wish, schedule);

  for (int at = items->len - schedule->n_transactions; at < (int) items->len; at++)
    {
      PlateauItem end = g_array_index (items, PlateauItem, at);
      int to = at;

      while (g_array_index (items, PlateauItem, to - 1).transaction != end.transaction)
        to--;
      g_array_insert_val (g_array_remove_index (items, at), to, end);
    }
  return is_right (wish, items);
}

static int
count_reads_of_writes (const PlateauSchedule *schedule)
{
  int n = 0;

  for (const PlateauOperation *read = schedule->operations;
       read < schedule->operations + schedule->n_operations; read++)
    for (const PlateauOperation *write = schedule->operations;
         write < read && read->kind == PLATEAU_READ; write++)
      n += plateau_operations_conflict (write, read);
  return n;
}

static int
judge (const PlateauSchedule *schedule, gpointer data)
{
  const Wish *wish = data;
  int n_misses = count_misses (wish, schedule);
  g_autoptr (GArray) start = NULL;

  if (n_misses > 0)
    return PLATEAU_UNFIT + n_misses;
  start = list_start (wish, schedule);
  if (is_right (wish, start))
    return PLATEAU_UNFIT;
  return wish->ends_only
             ? is_right_at_once (wish, schedule) +
                   MAX (0, 1 + schedule->n_operations / 8 - count_reads_of_writes (schedule))
             : 0;
}

/* The order of @schedule, with every swap undone that it can do without. */
static void
solve (PlateauPart *part, const Wish *wish, const PlateauSchedule *schedule)
{
  for (int time = 1; time <= schedule->n_operations; time++)
    {
      PlateauItem item = plateau_schedule_get_item (schedule, time);
      int index = 0;

      while (!plateau_items_equal (&item, &g_array_index (part->items, PlateauItem, index)) ||
             plateau_response_find (part->solution, index) >= 0)
        index++;
      g_array_append_val (part->solution, index);
      g_array_append_vals (part->start, &(int){ time - 1 }, 1);
    }

  for (int at = 0; at + 1 < schedule->n_operations; at++)
    if (plateau_response_get (part->solution, at) > plateau_response_get (part->solution, at + 1))
      {
        g_autoptr (GArray) nearer = plateau_part_move (part, part->solution, at, &(int){ at + 1 });
        g_autoptr (GArray) items = plateau_part_arrange (part, nearer);

        if (is_right (wish, items))
          {
            g_array_unref (part->solution);
            part->solution = g_steal_pointer (&nearer);
            at = -1;
          }
      }
}

/* An aim has two at most on either side. */
static char *
name_classes (const GPtrArray *classes, gboolean inside)
{
  if (classes->len < 2)
    /* Translators: quotes the name of a class */
    return classes->len == 0
               ? g_strdup ("")
               : g_strdup_printf (_("“%s”"), plateau_class_get_name (classes->pdata[0]));
  /* Translators: both are classes; the second follows a “not in” */
  return g_strdup_printf (inside ? _("“%1$s” and “%2$s”")
                                 : _("“%1$s” or “%2$s”"),
                                      plateau_class_get_name (classes->pdata[0]),
                                      plateau_class_get_name (classes->pdata[1]));
}

static char *
ask (const Wish *wish)
{
  g_autofree char *inside = name_classes (wish->classes[TRUE], TRUE);
  g_autofree char *outside = name_classes (wish->classes[FALSE], FALSE);

  if (*inside == '\0')
    /* Translators: here and in the next two, each %s lists classes */
    return g_strdup_printf (_("Interleave the transactions so that the schedule is not in %s."),
                               outside);
  return g_strdup_printf (
      wish->ends_only
      ? _("Move the commits so that the schedule is in %1$s, but not in %2$s.")
      : _("Interleave the transactions so that the schedule is in %1$s, but not in %2$s."), inside,
           outside);
}

/* The definitions are the first hint, and the rules that they speak of are the terms. */
static void
define_classes (PlateauExercise *self, PlateauPart *part)
{
  const guint stated = 1u << PLATEAU_OPTION_LOCKS | 1u << PLATEAU_OPTION_ANTICIPATION |
                       1u << PLATEAU_OPTION_TIMESTAMPS | 1u << PLATEAU_OPTION_MULTIVERSION;
  GString *text = g_string_new (NULL);
  guint options = 0;

  for (int inside = TRUE; inside >= FALSE; inside--)
    {
      GVariantBuilder ids = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE_STRING_ARRAY);

      for (guint i = 0; i < part->classes[inside]->len; i++)
        {
          const PlateauClass *class = part->classes[inside]->pdata[i];

          /* Translators: %1$s is a class, and %2$s its definition */
          plateau_add_sentence (text, g_strdup_printf (_("“%1$s” would mean: %2$s"),
                                                          plateau_class_get_name (class),
                                                          plateau_class_get_definition (class)));
          g_variant_builder_add (&ids, "s", class->id);
          options |= class->options;
        }
      g_variant_dict_insert (self->answer, inside ? "in" : "not_in", "as", &ids);
    }
  part->hints[0] = g_string_free (text, FALSE);
  plateau_exercise_state (self, options & stated, NULL);
}

/* Why the solution is outside the first class is also the second hint: it is the thing to aim for.
 */
static void
explain (PlateauPart *part, const GArray *solved, const PlateauRules *rules)
{
  g_autoptr (PlateauSchedule) schedule =
      plateau_schedule_new ((PlateauItem *) solved->data, solved->len, NULL, NULL);
  GString *text = g_string_new (NULL);

  for (int inside = TRUE; inside >= FALSE; inside--)
    for (guint i = 0; i < part->classes[inside]->len; i++)
      {
        g_autoptr (PlateauEvidence) evidence =
            plateau_class_explain (part->classes[inside]->pdata[i], schedule, rules, NULL);
        g_autofree char *reason = plateau_evidence_cite (evidence);

        plateau_add_sentence (
            text, g_strdup_printf (inside ? _("It is in “%1$s”. %2$s")
                                          : _("It is not in “%1$s”. %2$s"),
                                               plateau_class_get_name (evidence->class), reason));
        if (!inside && i == 0)
          /* Translators: %1$s is a class, and %2$s a sentence */
          part->hints[1] =
              g_strdup_printf (_("One answer is outside “%1$s” for this reason: %2$s"),
                                  plateau_class_get_name (evidence->class), reason);
      }
  part->explanation = g_string_free (text, FALSE);
}

static const PlateauAim *
draw_aim (const PlateauAim *aims, PlateauLevel level, PlateauRandom *random)
{
  int n = 0;

  while (aims->level + 1 < MIN (level, PLATEAU_LEVEL_HARD))
    aims++;
  while (aims[n].outside != NULL && aims[n].level <= level)
    n++;
  return &aims[plateau_random_below (random, n)];
}

void
plateau_pose_arrangement (PlateauExercise *self,
                          const PlateauAim *aims,
                          gboolean ends_only,
                          PlateauRandom *random)
{
  const PlateauAim *aim = draw_aim (aims, self->level, random);
  Wish wish = { &self->rules,
                { plateau_class_parse_list (aim->outside, NULL),
                  aim->inside != NULL ? plateau_class_parse_list (aim->inside, NULL)
                                      : g_ptr_array_new () },
                ends_only };
  PlateauOutline shape = plateau_draw_outline (
      self->level, ends_only ? PLATEAU_ENDS_COMMITS : PLATEAU_ENDS_NONE, 0, random);
  g_autoptr (PlateauSchedule) schedule =
      plateau_search_schedule (&shape, TRUE, 800, judge, &wish, random);
  g_autoptr (GArray) start = list_start (&wish, schedule);
  g_autoptr (GArray) solved = NULL;
  g_autofree char *text = NULL;
  PlateauPart *part;

  plateau_exercise_set_items (self, start);
  part = plateau_pose (self, PLATEAU_FORM_ARRANGE, ask (&wish));
  part->items = g_array_copy (self->items);
  part->classes[FALSE] = wish.classes[FALSE];
  part->classes[TRUE] = wish.classes[TRUE];
  solve (part, &wish, schedule);
  part->moves_ends_only = ends_only;
  define_classes (self, part);

  solved = plateau_part_arrange (part, part->solution);
  text = plateau_items_to_string ((PlateauItem *) solved->data, solved->len);
  explain (part, solved, &self->rules);
  g_variant_dict_insert (self->answer, "schedule", "s", text);
  self->hides_items = TRUE;
}

gboolean
plateau_vary_arrangement (PlateauExercise *self,
                          const PlateauExercise *original,
                          const GArray *items)
{
  const PlateauPart *model = plateau_exercise_get_part (original, 0);
  PlateauPart *part = plateau_pose (self, PLATEAU_FORM_ARRANGE, g_strdup (model->question));

  part->items = g_array_copy (self->items);
  part->moves_ends_only = model->moves_ends_only;
  part->explanation = g_strdup (model->explanation);
  for (int inside = FALSE; inside <= TRUE; inside++)
    part->classes[inside] = g_ptr_array_ref (model->classes[inside]);
  g_array_append_vals (part->start, model->start->data, model->start->len);
  g_array_append_vals (part->solution, model->solution->data, model->solution->len);
  define_classes (self, part);
  return TRUE;
}
