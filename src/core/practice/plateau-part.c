#include "plateau-part.h"

#include "plateau-i18n.h"

#include <string.h>

void
plateau_part_free (PlateauPart *self)
{
  GArray *arrays[] = { self->start,  self->solution, self->items,
                       self->blanks, self->demands,  self->members };

  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_clear_pointer (&arrays[i], g_array_unref);
  for (int i = 0; i < PLATEAU_N_HINTS; i++)
    g_free (self->hints[i]);
  g_clear_pointer (&self->classes[FALSE], g_ptr_array_unref);
  g_clear_pointer (&self->classes[TRUE], g_ptr_array_unref);
  g_clear_pointer (&self->tree, plateau_ledger_free);
  g_free (self->question);
  g_free (self->given);
  g_free (self->recap);
  g_free (self->explanation);
  g_free (self->objection);
  g_free (self);
}

GArray *
plateau_response_new (const int *values, int n)
{
  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (int)), values, n);
}

int
plateau_response_find (const GArray *response, int value)
{
  for (guint i = 0; i < response->len; i++)
    if (plateau_response_get (response, i) == value)
      return i;
  return -1;
}

gboolean
plateau_response_equal (const GArray *a, const GArray *b)
{
  return a->len == b->len && (a->len == 0 || memcmp (a->data, b->data, a->len * sizeof (int)) == 0);
}

const PlateauDemand *
plateau_part_find_demand (const PlateauPart *self, int from, int to)
{
  for (guint i = 0; i < self->demands->len; i++)
    if (plateau_part_get_demand (self, i)->from == from &&
        plateau_part_get_demand (self, i)->to == to)
      return plateau_part_get_demand (self, i);
  return NULL;
}

const PlateauDemand *
plateau_part_find_obstacle (const PlateauPart *self, const GArray *order, int transaction)
{
  for (guint i = 0; i < self->demands->len; i++)
    if (plateau_part_get_demand (self, i)->to == transaction &&
        plateau_response_find (order, plateau_part_get_demand (self, i)->from) < 0)
      return plateau_part_get_demand (self, i);
  return NULL;
}

int
plateau_part_find_next (const PlateauPart *self, const GArray *order)
{
  for (guint i = 0; i < self->members->len; i++)
    {
      int next = plateau_response_get (self->members, i);

      if (plateau_response_find (order, next) < 0 &&
          plateau_part_find_obstacle (self, order, next) == NULL)
        return next;
    }
  return -1;
}

char *
plateau_part_name_blank (const PlateauPart *self, int index)
{
  const PlateauBlank *blank = plateau_part_get_blank (self, index);

  return blank->continues ? g_strconcat (blank[-1].label, ", ", blank->label, NULL)
                          : g_strdup (blank->label);
}

PlateauFeedback *
plateau_feedback_new (PlateauFeedbackKind kind, char *text)
{
  static const char *const titles[] = {
    /* Translators: said of a correct answer */
    [PLATEAU_FEEDBACK_RIGHT] = N_ ("Right"),
    [PLATEAU_FEEDBACK_WRONG] = N_ ("Not right yet"),
    [PLATEAU_FEEDBACK_HINT] = N_ ("Hint"),
    [PLATEAU_FEEDBACK_SOLUTION] = N_ ("Solution"),
    [PLATEAU_FEEDBACK_UNFINISHED] = N_ ("Not finished"),
  };
  PlateauFeedback *self = g_new (PlateauFeedback, 1);

  *self =
      (PlateauFeedback){ kind, g_strdup (_(titles[kind])), text, -1, -1, .advice = { -1, -1 } };
  return self;
}

PlateauFeedback *
plateau_feedback_point_at (PlateauFeedback *self, int index, int other)
{
  self->index = index;
  self->other = other;
  return self;
}

PlateauFeedback *
plateau_feedback_retitle (PlateauFeedback *self, const char *title)
{
  g_free (self->title);
  self->title = g_strdup (title);
  return self;
}

void
plateau_feedback_free (PlateauFeedback *self)
{
  g_clear_pointer (&self->fix, g_array_unref);
  g_free (self->title);
  g_free (self->text);
  g_free (self);
}
