/* A sheet on its way to a file or a preview: the data of a job. */

#pragma once

#include "practice/plateau-sheet-export.h"

#include <gio/gio.h>

typedef struct
{
  PlateauSheet *sheet;
  GFile *file; /* NULL for a preview, which gets the pages */

  PlateauPages *pages;
  char *note;
  GError *error;
} PlateauSheetOrder;

/* Copies @sheet. */
PlateauSheetOrder *plateau_sheet_order_new (const PlateauSheet *sheet, GFile *file);
void plateau_sheet_order_make (gpointer order, PlateauProgress *progress);
void plateau_sheet_order_free (gpointer order);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauSheetOrder, plateau_sheet_order_free)
