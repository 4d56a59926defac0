#include "config.h"

#include "plateau-export-actions.h"

#include "plateau-export-dialog.h"
#include "plateau-print.h"
#include "plateau-reason.h"
#include "plateau-text-table.h"
#include "widgets/plateau-widgets.h"

#include <glib/gi18n.h>

#define TEXT_WIDTH 100
#define COPY_JOB_KEY "plateau-copy-job"

static const PlateauResult *
get_result (PlateauWindow *window)
{
  return plateau_workspace_get_current_result (plateau_window_get_workspace (window));
}

/* The window's table, with the default options. */
static PlateauExportTask *
task_new (PlateauWindow *window, PlateauExportFormat format)
{
  PlateauDocument *document =
      plateau_workspace_get_document (plateau_window_get_workspace (window));
  PlateauExportOptions options = PLATEAU_EXPORT_OPTIONS_INIT;

  options.format = format;
  return plateau_export_task_new (get_result (window),
                                  plateau_document_get_reading (document)->title, &options);
}

static void
on_export (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autofree char *name = plateau_storage_dup_name (
      plateau_workspace_get_storage (plateau_window_get_workspace (window)));

  if (g_str_has_suffix (name, ".schedule"))
    *strrchr (name, '.') = '\0';
  gtk_window_present (
      plateau_export_dialog_new (window, task_new (window, PLATEAU_FORMAT_PNG), name));
}

static void
on_print (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  PlateauExportTask *task = task_new (window, PLATEAU_FORMAT_PDF);

  task->options.figure = plateau_figure_kind_find ("solution");
  task->options.classes = FALSE;
  plateau_print (window, task);
}

static void
on_made (gpointer window, gpointer output)
{
  g_autoptr (PlateauExportOutcome) outcome = output;

  plateau_export_outcome_copy (outcome, window);
}

static void
copy (PlateauWindow *window, const PlateauJobType *type, PlateauExportFormat format)
{
  plateau_job_start (g_object_get_data (G_OBJECT (window), COPY_JOB_KEY), type, window,
                     task_new (window, format));
}

static const PlateauJobType figure_job = { plateau_export_task_run, on_made,
                                           plateau_export_task_free, plateau_export_outcome_free };

static void
on_copy_image (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  copy (window, &figure_job, PLATEAU_FORMAT_PNG);
}

static void
on_copy_latex (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  copy (window, &figure_job, PLATEAU_FORMAT_LATEX);
}

static gpointer
write_text (gpointer input, PlateauProgress *progress)
{
  const PlateauResult *result = ((PlateauExportTask *) input)->result;
  g_autoptr (PlateauGrid) grid = plateau_grid_new (result, PLATEAU_STAGE_COLUMNS, PLATEAU_GRID_ALL);
  g_autofree char *schedule = plateau_schedule_to_string (result->schedule);
  g_autofree char *reason = plateau_explain (result);
  PlateauExportOutcome *outcome = g_new0 (PlateauExportOutcome, 1);
  GString *text = g_string_new (NULL);

  g_string_printf (text, "%s\n\n%s. %s\n\n", schedule,
                   plateau_get_verdict (result->rules.policy, result->member), reason);
  plateau_text_table_append (text, grid, TEXT_WIDTH);
  outcome->format = PLATEAU_FORMAT_LATEX; /* copied as any source is */
  outcome->bytes = g_string_free_to_bytes (text);
  return outcome;
}

static void
on_copy_text (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  static const PlateauJobType text_job = { write_text, on_made, plateau_export_task_free,
                                           plateau_export_outcome_free };

  copy (window, &text_job, PLATEAU_FORMAT_LATEX);
}

static const GActionEntry entries[] = {
  { "export", on_export },         { "print", on_print },         { "copy-image", on_copy_image },
  { "copy-latex", on_copy_latex }, { "copy-text", on_copy_text },
};

/* What is exported is never the answer to an earlier text. */
static void
update (PlateauWindow *window)
{
  for (gsize i = 0; i < G_N_ELEMENTS (entries); i++)
    g_simple_action_set_enabled (
        G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (window), entries[i].name)),
        get_result (window) != NULL);
}

void
plateau_export_actions_install (PlateauWindow *window)
{
  PlateauAnalysis *analysis =
      plateau_workspace_get_analysis (plateau_window_get_workspace (window));
  PlateauJob **slot = g_new0 (PlateauJob *, 1);

  g_object_set_data_full (G_OBJECT (window), COPY_JOB_KEY, slot, g_free);
  g_signal_connect_swapped (window, "unrealize", G_CALLBACK (plateau_job_cancel), slot);

  g_action_map_add_action_entries (G_ACTION_MAP (window), entries, G_N_ELEMENTS (entries), window);
  g_signal_connect_object (analysis, "changed", G_CALLBACK (update), window, G_CONNECT_SWAPPED);
  g_signal_connect_object (analysis, "notify::current", G_CALLBACK (update), window,
                           G_CONNECT_SWAPPED);
  update (window);
}
