/* Zeroed working memory that stays on the stack for schedules of exam size. */

#pragma once

#include <glib.h>
#include <string.h>

typedef struct
{
  gpointer heap;
  guint64 stack[512];
} PlateauScratch;

static inline gpointer
plateau_scratch_init (PlateauScratch *self, gsize size)
{
  self->heap = size > sizeof self->stack ? g_malloc0 (size) : NULL;
  return self->heap != NULL ? self->heap : memset (self->stack, 0, size);
}

static inline void
plateau_scratch_clear (PlateauScratch *self)
{
  g_free (self->heap);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PlateauScratch, plateau_scratch_clear)
