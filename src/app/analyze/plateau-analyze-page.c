#include "plateau-analyze-page.h"

#include "plateau-answer-view.h"
#include "plateau-i18n.h"
#include "plateau-settings.h"
#include "plateau-shown-figure.h"
#include "plateau-welcome.h"
#include "widgets/plateau-widgets.h"

struct _PlateauAnalyzePage
{
  PlateauEditorPage parent_instance;

  PlateauEditorBand *band;
  GtkStack *stack;
  GtkScrolledWindow *scroller;
};

G_DEFINE_FINAL_TYPE (PlateauAnalyzePage, plateau_analyze_page, PLATEAU_TYPE_EDITOR_PAGE)

static void
update (PlateauView *view)
{
  PlateauAnalyzePage *self = PLATEAU_ANALYZE_PAGE (view);
  const PlateauSchedule *schedule =
      plateau_document_get_schedule (plateau_view_get_document (self));

  if (schedule == NULL || schedule->n_operations > 0)
    plateau_stack_show_type (self->stack, PLATEAU_TYPE_ANSWER_VIEW);
  else if (plateau_storage_is_vacant (
               plateau_workspace_get_storage (plateau_view_get_workspace (self))))
    plateau_stack_show_type (self->stack, PLATEAU_TYPE_WELCOME);
  else
    g_object_set (plateau_stack_show_type (self->stack, ADW_TYPE_STATUS_PAGE), "icon-name",
                  "plateau-analyze-symbolic", "title",
                  _("No Operations Yet"), "description",
                     _("Type a schedule, or click operations in the palette."), "css-classes",
                        (const char *[]){ "compact", NULL }, NULL);
}

/* @name is the id of a class, "policy" for the document's, "written", "summary" or "all"; or for
 * what is asked already, "method" or "answer". */
static void
on_show_answer (GtkWidget *widget, const char *action, GVariant *name)
{
  PlateauAnalyzePage *self = PLATEAU_ANALYZE_PAGE (widget);
  GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment (self->scroller);
  PlateauWorkspace *workspace = plateau_view_get_workspace (widget);
  const PlateauClass *asked = plateau_workspace_get_asked (workspace);
  const char *id = g_variant_get_string (name, NULL);

  if (g_str_equal (id, "method"))
    plateau_workspace_ask (workspace, asked,
                           plateau_class_is_policy (asked) ? PLATEAU_ASPECT_METHOD
                                                           : PLATEAU_ASPECT_ALL);
  else
    plateau_workspace_ask (workspace, g_str_equal (id, "answer") ? asked : plateau_class_find (id),
                           g_str_equal (id, "written")   ? PLATEAU_ASPECT_WRITTEN
                           : g_str_equal (id, "all")     ? PLATEAU_ASPECT_ALL
                           : g_str_equal (id, "summary") ? PLATEAU_ASPECT_SUMMARY
                                                         : PLATEAU_ASPECT_ANSWER);

  /* Where the page has scrolled, the new answer starts at its top. */
  gtk_adjustment_set_value (scroll,
                            MIN (gtk_adjustment_get_value (scroll),
                                 gtk_widget_get_allocated_height (GTK_WIDGET (self->band))));
}

static GtkWidget *
plateau_analyze_page_get_answer (PlateauEditorPage *page)
{
  return gtk_stack_get_visible_child (PLATEAU_ANALYZE_PAGE (page)->stack);
}

static PlateauExport *
plateau_analyze_page_new_export (PlateauPage *page)
{
  PlateauExport *export = PLATEAU_PAGE_CLASS (plateau_analyze_page_parent_class)->new_export (page);

  if (export != NULL)
    plateau_choose_shown_figure (plateau_view_get_workspace (page), &export->options);
  return export;
}

static void
set_placement (PlateauAnalysis *analysis)
{
  plateau_analysis_set_placement (analysis, plateau_settings_get_placement ());
}

static void
plateau_analyze_page_bind (PlateauView *view)
{
  PlateauAnalysis *analysis = plateau_workspace_get_analysis (plateau_view_get_workspace (view));

  PLATEAU_VIEW_CLASS (plateau_analyze_page_parent_class)->bind (view);
  g_signal_connect_object (plateau_settings_get (), "changed::paper-placement",
                           G_CALLBACK (set_placement), analysis, G_CONNECT_SWAPPED);
  set_placement (analysis);
}

static void
plateau_analyze_page_class_init (PlateauAnalyzePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  PlateauViewClass *view_class = PLATEAU_VIEW_CLASS (klass);

  PLATEAU_EDITOR_PAGE_CLASS (klass)->get_answer = plateau_analyze_page_get_answer;
  PLATEAU_PAGE_CLASS (klass)->new_export = plateau_analyze_page_new_export;
  view_class->bind = plateau_analyze_page_bind;
  view_class->edited = update;
  view_class->refresh = update;

  gtk_widget_class_install_action (widget_class, "answer.show", "s", on_show_answer);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-analyze-page.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauAnalyzePage, band);
  gtk_widget_class_bind_template_child (widget_class, PlateauAnalyzePage, stack);
  gtk_widget_class_bind_template_child (widget_class, PlateauAnalyzePage, scroller);
}

static void
plateau_analyze_page_init (PlateauAnalyzePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
