/* An export on a worker: what goes in, and what comes out. */

#pragma once

#include "export/plateau-export.h"
#include "plateau-job.h"

#include <gtk/gtk.h>

/* It owns all that it points to, so the document can change while the worker runs. */
typedef struct
{
  PlateauResult *result;
  char *title;
  PlateauExportOptions options;
  GFile *file; /* where the bytes go, or NULL */
} PlateauExportTask;

/* Either @bytes or @error is set. */
typedef struct
{
  PlateauExportFormat format;
  GFile *file;
  GBytes *bytes;
  char *note;
  GError *error;
} PlateauExportOutcome;

PlateauExportTask *plateau_export_task_new (const PlateauResult *result,
                                            const char *title,
                                            const PlateauExportOptions *options);
void plateau_export_task_free (gpointer task);
void plateau_export_outcome_free (gpointer outcome);

static inline PlateauExportTask *
plateau_export_task_copy (const PlateauExportTask *self)
{
  return plateau_export_task_new (self->result, self->title, &self->options);
}

static inline PlateauExportJob
plateau_export_task_get_job (const PlateauExportTask *self, PlateauProgress *progress)
{
  return (PlateauExportJob){ self->result, self->title, &self->options, progress };
}

/* The work of a PlateauJobType: it takes a task, and returns an outcome. */
gpointer plateau_export_task_run (gpointer task, PlateauProgress *progress);

/* Puts the outcome on the clipboard and says so in the window of @widget, or shows its error. */
void plateau_export_outcome_copy (const PlateauExportOutcome *self, GtkWidget *widget);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauExportTask, plateau_export_task_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauExportOutcome, plateau_export_outcome_free)
