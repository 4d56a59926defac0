/* SplitMix64. Exercise codes rest on this exact sequence, which GRand does not promise: it changes
 * with G_RANDOM_VERSION. Never draw twice in one expression, as C leaves that order open. */

#pragma once

#include <glib.h>

typedef struct
{
  guint64 state; /* any seed will do */
} PlateauRandom;

static inline guint64
plateau_random_next (PlateauRandom *self)
{
  guint64 z = self->state += G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);

  z = (z ^ (z >> 30)) * G_GUINT64_CONSTANT (0xbf58476d1ce4e5b9);
  z = (z ^ (z >> 27)) * G_GUINT64_CONSTANT (0x94d049bb133111eb);
  return z ^ (z >> 31);
}

/* A number from 0 to @n - 1. */
static inline int
plateau_random_below (PlateauRandom *self, int n)
{
  return (int) (((plateau_random_next (self) >> 32) * (guint64) n) >> 32);
}

/* A number from @low to @high, both included. */
static inline int
plateau_random_between (PlateauRandom *self, int low, int high)
{
  return low + plateau_random_below (self, high - low + 1);
}
