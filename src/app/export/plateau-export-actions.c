#include "config.h"

#include "plateau-export-actions.h"

#include "export/plateau-export-text.h"
#include "plateau-export-dialog.h"
#include "plateau-print.h"
#include "widgets/plateau-widgets.h"

#define JOB_KEY "plateau-copy-job"

static void
on_made (gpointer window, gpointer data)
{
  g_autoptr (PlateauDelivery) delivery = data;

  plateau_delivery_copy (delivery, window);
}

static void
on_action (GSimpleAction *action, GVariant *parameter, gpointer pages)
{
  static const PlateauJobType copy = { plateau_delivery_make, on_made, plateau_delivery_free };
  GtkWindow *window = GTK_WINDOW (gtk_widget_get_root (pages));
  PlateauPage *page = PLATEAU_PAGE (gtk_stack_get_visible_child (pages));
  PlateauExport *export = PLATEAU_PAGE_GET_CLASS (page)->new_export (page);
  const char *wanted = g_action_get_name (G_ACTION (action));

  if (g_str_equal (wanted, "export"))
    {
      g_autofree char *name = export->exercise != NULL
                                  ? g_strdup (export->title)
                                  : plateau_storage_dup_name (plateau_workspace_get_storage (
                                        plateau_view_get_workspace (page)));

      if (g_str_has_suffix (name, ".schedule"))
        *strrchr (name, '.') = '\0';
      gtk_window_present (plateau_export_dialog_new (window, export, name));
    }
  else if (g_str_equal (wanted, "print"))
    {
      if (plateau_export_is_of_result (export))
        {
          export->options.figure = plateau_figure_kind_find ("solution");
          export->options.dims = FALSE;
        }
      export->options.classes = FALSE;
      export->options.step = 0;
      plateau_print (window, export);
    }
  else
    {
      PlateauDelivery *delivery = plateau_delivery_new (export, NULL);

      delivery->as_report = g_str_equal (wanted, "copy-text");
      if (g_str_equal (wanted, "copy-latex"))
        export->options.format = PLATEAU_FORMAT_LATEX;
      plateau_job_start (g_object_get_data (G_OBJECT (window), JOB_KEY), &copy, window, delivery);
    }
}

static const GActionEntry entries[] = {
  { "export", on_action },     { "print", on_action },     { "copy-image", on_action },
  { "copy-latex", on_action }, { "copy-text", on_action },
};

void
plateau_export_actions_update (GtkWindow *window, PlateauPage *page)
{
  g_autoptr (PlateauExport) export = PLATEAU_PAGE_GET_CLASS (page)->new_export (page);

  for (gsize i = 0; i < G_N_ELEMENTS (entries); i++)
    plateau_enable_action (window, entries[i].name, export != NULL);
}

void
plateau_export_actions_install (GtkWindow *window, GtkStack *pages)
{
  PlateauJob **slot = g_new0 (PlateauJob *, 1);

  g_object_set_data_full (G_OBJECT (window), JOB_KEY, slot, g_free);
  g_signal_connect_swapped (window, "unrealize", G_CALLBACK (plateau_job_cancel), slot);
  g_action_map_add_action_entries (G_ACTION_MAP (window), entries, G_N_ELEMENTS (entries), pages);
}
