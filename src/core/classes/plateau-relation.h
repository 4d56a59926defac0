/* A relation between transactions, as a square of bits: 500 kB at most, however many arcs. */

#pragma once

#include <glib.h>

typedef struct
{
  int n;
  int stride; /* words in a row */
  guint64 bits[];
} PlateauRelation;

/* Returns: (transfer full): an empty relation, to be freed with g_free() */
PlateauRelation *plateau_relation_new (int n);

static inline gboolean
plateau_relation_has (const PlateauRelation *self, int from, int to)
{
  return (self->bits[from * self->stride + to / 64] >> (to % 64) & 1) != 0;
}

static inline void
plateau_relation_add (PlateauRelation *self, int from, int to)
{
  self->bits[from * self->stride + to / 64] |= G_GUINT64_CONSTANT (1) << (to % 64);
}

/* The first successor of @from that is at least @start, or -1. */
static inline int
plateau_relation_next (const PlateauRelation *self, int from, int start)
{
  for (int word = start / 64; word < self->stride; word++, start = 0)
    {
      guint64 bits = self->bits[from * self->stride + word] & G_MAXUINT64 << (start % 64);

      if (bits != 0)
        return word * 64 + __builtin_ctzll (bits);
    }
  return -1;
}

#define PLATEAU_FOR_EACH_SUCCESSOR(to, relation, from)                \
  for (int to = plateau_relation_next (relation, from, 0); (to) >= 0; \
       (to) = plateau_relation_next (relation, from, (to) + 1))

/* Adds @delta to the count of each successor of @from. */
void plateau_relation_tally (const PlateauRelation *self, int from, int delta, int *counts);

/* Makes the relation transitive, adding the work done to @steps. With a cycle, returns %FALSE
 * and changes nothing. */
gboolean plateau_relation_close (PlateauRelation *self, gint64 *steps);

/* Returns: (transfer full) (nullable) (element-type int): a shortest cycle, from its least node */
GArray *plateau_relation_find_cycle (const PlateauRelation *self);
