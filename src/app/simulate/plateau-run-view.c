#include "plateau-run-view.h"

#include "plateau-i18n.h"
#include "plateau-lanes.h"
#include "plateau-markup.h"
#include "plateau-state-panel.h"
#include "runs/plateau-run-figure.h"
#include "widgets/plateau-paragraph.h"
#include "widgets/plateau-widgets.h"

#define LEAST_WIDTH 300
#define LEAST_TIMELINE 560 /* with less, the panel goes below */
#define GAP 16
#define MAX_OUTPUT 200 /* items that are shown; the timeline has them all */

struct _PlateauRunView
{
  PlateauRunPart parent_instance;

  GtkWidget *lanes;
  PlateauParagraph *output;
  GtkWidget *legend;
};

G_DEFINE_FINAL_TYPE (PlateauRunView, plateau_run_view, PLATEAU_TYPE_RUN_PART)

static void
plateau_run_view_changed (PlateauRunPart *part)
{
  g_autoptr (GArray) items = plateau_trace_list_output (plateau_view_get_trace (part), 0);
  g_autofree char *output =
      plateau_markup_items ((PlateauItem *) items->data, MIN (items->len, MAX_OUTPUT), NULL);
  g_autofree char *signs = plateau_run_figure_dup_legend (plateau_view_get_trace (part));
  g_autofree char *legend = g_strjoin (" ", signs, _("Drag an arrival to change the run."), NULL);
  g_autofree char *lead = g_markup_escape_text (_("Output:"), -1);
  g_autofree char *markup =
      g_strdup_printf ("<b>%s</b> <span face='Liberation Serif, serif' size='large'>%s%s</span>",
                       lead, output, items->len > MAX_OUTPUT ? " …" : "");

  plateau_paragraph_set_markup (PLATEAU_RUN_VIEW (part)->output, markup);
  plateau_set_label (PLATEAU_RUN_VIEW (part)->legend, legend);
}

static int
measure_height (GtkWidget *widget, int width)
{
  int height;

  gtk_widget_measure (widget, GTK_ORIENTATION_VERTICAL, width, NULL, &height, NULL, NULL);
  return height;
}

/* Places the timeline and the panel, and returns their height. */
static int
arrange (GtkWidget *box, int width, GtkAllocation *first, GtkAllocation *second)
{
  int panel = plateau_state_panel_get_width (PLATEAU_STATE_PANEL (gtk_widget_get_last_child (box)));
  gboolean wide = width >= LEAST_TIMELINE + GAP + panel;

  *first = (GtkAllocation){ 0, 0, wide ? width - panel - GAP : width };
  first->height = measure_height (gtk_widget_get_first_child (box), first->width);
  *second = wide ? (GtkAllocation){ first->width + GAP, 0, panel }
                 : (GtkAllocation){ 0, first->height + GAP, width };
  second->height = measure_height (gtk_widget_get_last_child (box), second->width);
  return MAX (first->height, second->y + second->height);
}

static GtkSizeRequestMode
get_request_mode (GtkWidget *box)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
measure (GtkWidget *box,
         GtkOrientation orientation,
         int for_size,
         int *minimum,
         int *natural,
         int *minimum_baseline,
         int *natural_baseline)
{
  GtkAllocation first, second;

  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? LEAST_WIDTH
                        : for_size >= 0 ? arrange (box, for_size, &first, &second)
                                        : 0;
}

static void
allocate (GtkWidget *box, int width, int height, int baseline)
{
  GtkAllocation first, second;

  arrange (box, width, &first, &second);
  gtk_widget_size_allocate (gtk_widget_get_first_child (box), &first, -1);
  gtk_widget_size_allocate (gtk_widget_get_last_child (box), &second, -1);
}

static gboolean
plateau_run_view_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (PLATEAU_RUN_VIEW (widget)->lanes);
}

static void
plateau_run_view_class_init (PlateauRunViewClass *klass)
{
  GTK_WIDGET_CLASS (klass)->grab_focus = plateau_run_view_grab_focus;
  PLATEAU_RUN_PART_CLASS (klass)->changed = plateau_run_view_changed;
}

static void
plateau_run_view_init (PlateauRunView *self)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 0));
  GtkBox *first = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 6));

  self->lanes = g_object_new (PLATEAU_TYPE_LANES, NULL);
  self->output = g_object_new (PLATEAU_TYPE_PARAGRAPH, NULL);
  gtk_box_append (first, self->lanes);
  gtk_box_append (first, GTK_WIDGET (self->output));
  gtk_box_append (first, self->legend = plateau_label_new ("", "meaning"));
  gtk_box_append (box, GTK_WIDGET (first));
  gtk_box_append (box, g_object_new (PLATEAU_TYPE_STATE_PANEL, NULL));
  gtk_widget_set_layout_manager (GTK_WIDGET (box),
                                 gtk_custom_layout_new (get_request_mode, measure, allocate));
  gtk_widget_add_css_class (GTK_WIDGET (self), "padded");
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (box));
}
