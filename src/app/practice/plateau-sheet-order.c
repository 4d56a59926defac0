#include "plateau-sheet-order.h"

#include "plateau-io.h"

PlateauSheetOrder *
plateau_sheet_order_new (const PlateauSheet *sheet, GFile *file)
{
  PlateauSheetOrder self = { plateau_sheet_copy (sheet),
                             file != NULL ? g_object_ref (file) : NULL };

  return g_memdup2 (&self, sizeof self);
}

void
plateau_sheet_order_make (gpointer order, PlateauProgress *progress)
{
  PlateauSheetOrder *self = order;
  g_autoptr (GPtrArray) tasks =
      plateau_sheet_list_tasks (self->sheet, progress, NULL, &self->error);
  g_autoptr (GBytes) bytes = NULL;

  if (tasks == NULL)
    return;
  if (self->file == NULL)
    {
      self->pages = plateau_sheet_lay_out (self->sheet, tasks, progress, &self->error);
      return;
    }
  bytes = plateau_sheet_export (self->sheet, tasks, progress, &self->note, &self->error);
  if (bytes != NULL && !plateau_progress_is_cancelled (progress))
    plateau_write_gfile (self->file, bytes, &self->error);
}

void
plateau_sheet_order_free (gpointer order)
{
  PlateauSheetOrder *self = order;

  plateau_sheet_free (self->sheet);
  g_clear_object (&self->file);
  g_clear_pointer (&self->pages, plateau_pages_free);
  g_clear_error (&self->error);
  g_free (self->note);
  g_free (self);
}
