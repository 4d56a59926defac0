#include "plateau-run-result.h"

#include "plateau-i18n.h"
#include "schedulers/plateau-narration.h"
#include "widgets/plateau-page.h"
#include "widgets/plateau-paragraph.h"
#include "widgets/plateau-widgets.h"
#include "widgets/plateau-wrap-box.h"

struct _PlateauRunResult
{
  PlateauRunPart parent_instance;

  PlateauParagraph *words;
  GtkButton *jump;
  GtkWidget *analyze;
  GtkToggleButton *compare;
  PlateauEventKind sought;
};

G_DEFINE_FINAL_TYPE (PlateauRunResult, plateau_run_result, PLATEAU_TYPE_RUN_PART)

/* Each press goes on to the next of its kind. */
static void
on_jump (PlateauRunResult *self)
{
  const PlateauTrace *trace = plateau_view_get_trace (self);
  int next = plateau_trace_find (trace, self->sought, plateau_view_get_step (self));

  plateau_simulation_set_step (
      plateau_view_get_simulation (self),
      1 + (next >= 0 ? next : plateau_trace_find (trace, self->sought, 0)));
}

static void
on_analyze (PlateauRunResult *self)
{
  const PlateauTrace *trace = plateau_view_get_trace (self);
  g_autofree char *output = plateau_trace_write_output (trace, PLATEAU_OUTPUT_RENUMBER);
  g_autoptr (GString) text = g_string_new (NULL);
  PlateauTraits traits = trace->arrivals->traits;

  if (plateau_trace_find (trace, PLATEAU_EVENT_RESTART, 0) >= 0)
    g_string_append_printf (text, "# %s\n", _("A second attempt has a new number."));
  if (traits.family == PLATEAU_FAMILY_VERSIONS || traits.sight == PLATEAU_SIGHT_TIMESTAMP)
    g_string_append_printf (
        text, "# %s\n",
        _("Here each read sees the last write. In the run it may have seen an older version."));
  plateau_show_schedule (self, g_string_append (text, output)->str, &trace->arrivals->rules);
}

static void
on_compare (PlateauRunResult *self)
{
  plateau_simulation_set_comparing (plateau_view_get_simulation (self),
                                    gtk_toggle_button_get_active (self->compare));
}

static void
plateau_run_result_changed (PlateauRunPart *part)
{
  static const struct
  {
    PlateauEventKind kind;
    const char *label;
    const char *next; /* where there are several */
  } sights[] = { { PLATEAU_EVENT_DEADLOCK, N_ ("Show the Deadlock"), N_ ("Next Deadlock") },
                 { PLATEAU_EVENT_ABORT, N_ ("Show the Abort"), N_ ("Next Abort") },
                 { PLATEAU_EVENT_WAIT, N_ ("Show the Wait"), N_ ("Next Wait") } };
  PlateauRunResult *self = PLATEAU_RUN_RESULT (part);
  const PlateauTrace *trace = plateau_view_get_trace (self);
  PlateauSimulation *simulation = plateau_view_get_simulation (self);
  gboolean compares = plateau_simulation_get_survey (simulation) != NULL;
  g_autofree char *headline = plateau_trace_dup_headline (trace);
  g_autofree char *ends = plateau_trace_sum_up (trace);
  gsize i = 0;

  plateau_paragraph_set_text (self->words, compares ? _("Every protocol on the same arrivals.")
                                                         : headline,
                                                         compares ? "" : ends);
  gtk_toggle_button_set_active (self->compare, plateau_simulation_get_comparing (simulation));
  gtk_widget_set_visible (GTK_WIDGET (self->compare), !trace->arrivals->has_locks);
  gtk_widget_set_visible (self->analyze, !compares);
  while (i < G_N_ELEMENTS (sights) && plateau_trace_find (trace, sights[i].kind, 0) < 0)
    i++;
  gtk_widget_set_visible (GTK_WIDGET (self->jump), !compares && i < G_N_ELEMENTS (sights));
  if (i < G_N_ELEMENTS (sights))
    {
      self->sought = sights[i].kind;
      gtk_button_set_label (
          self->jump, plateau_trace_find (trace, self->sought,
                                          plateau_trace_find (trace, self->sought, 0) + 1) >= 0
          ? _(sights[i].next)
          : _(sights[i].label));
    }
  gtk_widget_set_sensitive (self->analyze, plateau_simulation_get_current (simulation));
}

static void
plateau_run_result_class_init (PlateauRunResultClass *klass)
{
  PLATEAU_RUN_PART_CLASS (klass)->changed = plateau_run_result_changed;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "result");
}

static void
plateau_run_result_init (PlateauRunResult *self)
{
  GtkWidget *row = plateau_wrap_box_new (6);

  self->words = g_object_new (PLATEAU_TYPE_PARAGRAPH, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER,
                              "width-request", 380, NULL);
  self->jump = g_object_new (GTK_TYPE_BUTTON, "valign", GTK_ALIGN_CENTER, NULL);
  self->analyze =
      g_object_new (GTK_TYPE_BUTTON, "label",
                    _("Analyze the Output"), "valign", GTK_ALIGN_CENTER, "tooltip-text",
                       _("Open the schedule that came out in a new window"), NULL);
  self->compare = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label",
                                _("Compare Protocols"), "valign", GTK_ALIGN_CENTER, "tooltip-text",
                                   _("Show what every protocol makes of these arrivals"), NULL);
  g_signal_connect_swapped (self->compare, "toggled", G_CALLBACK (on_compare), self);
  g_signal_connect_swapped (self->jump, "clicked", G_CALLBACK (on_jump), self);
  g_signal_connect_swapped (self->analyze, "clicked", G_CALLBACK (on_analyze), self);
  gtk_widget_set_parent (GTK_WIDGET (self->words), row);
  gtk_widget_set_parent (GTK_WIDGET (self->jump), row);
  gtk_widget_set_parent (self->analyze, row);
  gtk_widget_set_parent (GTK_WIDGET (self->compare), row);
  gtk_widget_add_css_class (row, "compact");
  adw_bin_set_child (ADW_BIN (self), row);
}
