#include "plateau-shown-figure.h"

#include "plateau-settings.h"

static const char *
name_figure (PlateauWorkspace *workspace)
{
  static const char *const details[] = { [PLATEAU_DETAIL_STEPS] = "method",
                                         [PLATEAU_DETAIL_INEQUALITIES] = "inequalities",
                                         [PLATEAU_DETAIL_GRAPH] = "graph",
                                         [PLATEAU_DETAIL_ORDER] = "locks" };

  switch (plateau_workspace_get_aspect (workspace))
    {
    case PLATEAU_ASPECT_METHOD:
      return details[plateau_workspace_get_detail (workspace)];
    case PLATEAU_ASPECT_WRITTEN:
      return "written";
    case PLATEAU_ASPECT_ALL:
      return "classes";
    case PLATEAU_ASPECT_SUMMARY:
      return "summary";
    default:
      return plateau_workspace_get_asked (workspace) == plateau_class_find ("csr")
                 ? "conflict-graph"
                 : "explanation";
    }
}

void
plateau_choose_shown_figure (PlateauWorkspace *workspace, PlateauExportOptions *options)
{
  const char *id = name_figure (workspace);
  const PlateauClass *asked = plateau_workspace_get_asked (workspace);
  const PlateauRules *rules =
      plateau_document_get_rules (plateau_workspace_get_document (workspace));

  options->figure = plateau_figure_kind_find (id);
  options->step = g_str_equal (id, "method") ? plateau_workspace_get_step (workspace) + 1 : 0;

  /* With none asked, each of several schedules answers under its own policy. */
  options->asked =
      plateau_class_is_policy (asked) && asked->variant == (int) rules->policy ? NULL : asked;
  options->bars = g_settings_get_boolean (plateau_settings_get (), "lock-bars");
  options->paper_colors = plateau_settings_get_colors () == 0;
  options->followed = plateau_selection_get_followed (plateau_workspace_get_selection (workspace));
  options->dims = options->followed >= 0;
}
