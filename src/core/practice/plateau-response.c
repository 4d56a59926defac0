#include "plateau-response.h"

#include "plateau-i18n.h"

#define KINDS 16 /* more than there are kinds of item */

static GArray *
toggle (GArray *response, int value)
{
  int place = plateau_response_find (response, value);

  return place >= 0 ? g_array_remove_index (response, place) : g_array_append_val (response, value);
}

static const PlateauItem *
get_item (const PlateauPart *self, const GArray *response, int place)
{
  return &g_array_index (self->items, PlateauItem, plateau_response_get (response, place));
}

gboolean
plateau_part_can_move (const PlateauPart *self, const GArray *response, int place)
{
  return !self->moves_ends_only || plateau_kind_is_end (get_item (self, response, place)->kind);
}

GArray *
plateau_part_move (const PlateauPart *self, const GArray *response, int from, int *to)
{
  GArray *moved = g_array_copy ((GArray *) response);
  int wanted =
      plateau_part_can_move (self, response, from) ? CLAMP (*to, 0, (int) response->len - 1) : from;
  int step = wanted < from ? -1 : 1;

  for (*to = from; *to != wanted && get_item (self, response, *to + step)->transaction !=
                                        get_item (self, response, from)->transaction;)
    *to += step;
  return g_array_insert_vals (g_array_remove_index (moved, from), *to,
                              &g_array_index (response, int, from), 1);
}

GArray *
plateau_part_touch (const PlateauPart *self, const GArray *response, int id, int *picked)
{
  g_autoptr (GArray) next = g_array_copy ((GArray *) response);
  int first = *picked;

  *picked = -1;
  switch (self->form)
    {
    case PLATEAU_FORM_BLANKS:
      g_array_index (next, int, id / PLATEAU_MAX_BLANK_OPTIONS) = id % PLATEAU_MAX_BLANK_OPTIONS;
      break;
    case PLATEAU_FORM_PICK:
      toggle (next->len == self->solution->len ? g_array_set_size (next, 0) : next, id);
      break;
    case PLATEAU_FORM_ARCS:
      if (id >= PLATEAU_ARC_TARGETS || (first >= 0 && first != id))
        toggle (next,
                id >= PLATEAU_ARC_TARGETS ? id - PLATEAU_ARC_TARGETS : PLATEAU_ARC (first, id));
      else if (first < 0)
        *picked = id;
      break;
    case PLATEAU_FORM_ARRANGE:
      if (first >= 0)
        return plateau_part_move (self, response, first, &id);
      *picked = plateau_part_can_move (self, response, id) ? id : -1;
      break;
    default:
      if (id < PLATEAU_ARC_TARGETS)
        toggle (next, id % PLATEAU_PLACED_TARGETS);
    }
  return g_steal_pointer (&next);
}

static char *
describe_option (const PlateauPart *self, const GArray *response, int index, int option)
{
  g_autofree char *name = plateau_part_name_blank (self, index);

  /* Translators: %1$s is what is asked about, such as r1(x), and %2$s an answer */
  return g_strdup_printf (
      plateau_response_get (response, index) == option
      ? _("%1$s: %2$s, chosen")
      : _("%1$s: %2$s"), name,
           (char *) plateau_part_get_blank (self, index)->options->pdata[option]);
}

char *
plateau_part_describe_target (const PlateauExercise *exercise,
                              const PlateauPart *self,
                              const GArray *response,
                              int id)
{
  g_autofree char *name = NULL;
  int arc = id - PLATEAU_ARC_TARGETS;

  if (self->form == PLATEAU_FORM_BLANKS)
    return describe_option (self, response, id / PLATEAU_MAX_BLANK_OPTIONS,
                            id % PLATEAU_MAX_BLANK_OPTIONS);
  if (arc >= 0)
    return g_strdup_printf (_("Arc from T%1$u to T%2$u"),
                               plateau_exercise_get_number (exercise, arc / PLATEAU_ARC_BASE),
                               plateau_exercise_get_number (exercise, arc % PLATEAU_ARC_BASE));

  name = self->form == PLATEAU_FORM_ARRANGE
             ? plateau_items_to_string (get_item (self, response, id), 1)
             : g_strdup_printf (
                   "T%u", plateau_exercise_get_number (exercise, id % PLATEAU_PLACED_TARGETS));
  if (self->form == PLATEAU_FORM_ARRANGE || id / PLATEAU_PLACED_TARGETS == 1)
    /* Translators: %1$s is a transaction or an operation */
    return g_strdup_printf (
        _("%1$s, in place %2$d"), name,
           1 + (self->form == PLATEAU_FORM_ARRANGE
                    ? id
                    : plateau_response_find (response, id - PLATEAU_PLACED_TARGETS)));
  /* Translators: %s is a transaction */
  return id >= PLATEAU_NODE_TARGETS ? g_strdup_printf (_("%s, in the graph"), name)
                                    : g_steal_pointer (&name);
}

static gboolean
allows_locks (const PlateauSchedule *schedule, const GArray *response)
{
  int n_operations = 0;

  for (guint i = 0; i < response->len; i++)
    {
      int time = plateau_response_get (response, i) / KINDS;
      int kind = plateau_response_get (response, i) % KINDS;

      if (time < 1 || time > schedule->n_operations ||
          (plateau_kind_is_operation (kind)
               ? time != ++n_operations || kind != (int) schedule->operations[time - 1].kind
               : schedule->operations[time - 1].resource < 0 ||
                     (kind != PLATEAU_SHARED_LOCK && kind != PLATEAU_EXCLUSIVE_LOCK &&
                      kind != PLATEAU_UNLOCK)))
        return FALSE;
    }
  return response->len == 0 ||
         (n_operations == schedule->n_operations && response->len <= PLATEAU_MAX_PRACTICE_ITEMS);
}

static gboolean
allows_value (const PlateauPart *self, const GArray *response, int place)
{
  int value = plateau_response_get (response, place);

  if (self->form == PLATEAU_FORM_BLANKS)
    return value >= -1 && value < (int) plateau_part_get_blank (self, place)->options->len;
  if (value < 0 || plateau_response_find (response, value) != place)
    return FALSE;
  if (self->form == PLATEAU_FORM_ARCS)
    return value / PLATEAU_ARC_BASE != value % PLATEAU_ARC_BASE &&
           plateau_response_find (self->members, value / PLATEAU_ARC_BASE) >= 0 &&
           plateau_response_find (self->members, value % PLATEAU_ARC_BASE) >= 0;
  if (self->form == PLATEAU_FORM_ORDER || self->form == PLATEAU_FORM_CYCLE)
    return plateau_response_find (self->members, value) >= 0;
  if (value >= (self->form == PLATEAU_FORM_YES_NO ? 2 : (int) self->items->len))
    return FALSE;

  /* What cannot pass each other is in its first order. */
  for (int i = 0; self->form == PLATEAU_FORM_ARRANGE && i < place; i++)
    if (plateau_response_get (response, i) > value &&
        (get_item (self, response, i)->transaction ==
             get_item (self, response, place)->transaction ||
         (!plateau_part_can_move (self, response, i) &&
          !plateau_part_can_move (self, response, place))))
      return FALSE;
  return TRUE;
}

gboolean
plateau_part_allows (const PlateauExercise *exercise,
                     const PlateauPart *self,
                     const GArray *response)
{
  if (self->form == PLATEAU_FORM_LOCKS)
    return allows_locks (exercise->result->schedule, response);
  if (self->start->len > 0 ? response->len != self->start->len
                           : self->form <= PLATEAU_FORM_PICK && response->len > self->solution->len)
    return FALSE;
  for (guint i = 0; i < response->len; i++)
    if (!allows_value (self, response, i))
      return FALSE;
  return TRUE;
}

GArray *
plateau_part_arrange (const PlateauPart *self, const GArray *response)
{
  GArray *items = g_array_new (FALSE, FALSE, sizeof (PlateauItem));

  for (guint i = 0; i < response->len; i++)
    g_array_append_vals (items, get_item (self, response, i), 1);
  return items;
}

/* The time of the first operation of the same transaction on the same resource. */
static int
find_first_use (const PlateauSchedule *schedule, const PlateauItem *item)
{
  for (int time = 1;; time++)
    {
      PlateauItem operation = plateau_schedule_get_item (schedule, time);

      if (operation.transaction == item->transaction &&
          g_strcmp0 (operation.resource, item->resource) == 0)
        return time;
    }
}

GArray *
plateau_encode_locks (const PlateauSchedule *schedule, const GArray *items)
{
  GArray *response = plateau_response_new (NULL, 0);

  for (guint i = 0, time = 0; i < items->len; i++)
    {
      const PlateauItem *item = &g_array_index (items, PlateauItem, i);
      int value = (plateau_kind_is_operation (item->kind) ? (int) ++time
                                                          : find_first_use (schedule, item)) *
                      KINDS +
                  item->kind;

      g_array_append_val (response, value);
    }
  return response;
}

GArray *
plateau_decode_locks (const PlateauSchedule *schedule, const GArray *response)
{
  GArray *items = response->len > 0 ? g_array_new (FALSE, FALSE, sizeof (PlateauItem))
                                    : plateau_schedule_list_items (schedule);

  for (guint i = 0; i < response->len; i++)
    {
      PlateauItem item =
          plateau_schedule_get_item (schedule, plateau_response_get (response, i) / KINDS);

      item.kind = plateau_response_get (response, i) % KINDS;
      g_array_append_val (items, item);
    }
  return items;
}
