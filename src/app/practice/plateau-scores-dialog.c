#include "plateau-scores-dialog.h"

#include "plateau-i18n.h"
#include "widgets/plateau-widgets.h"
#include "widgets/plateau-wrap-box.h"

#define PLATEAU_TYPE_SCORES_DIALOG (plateau_scores_dialog_get_type ())
G_DECLARE_FINAL_TYPE (PlateauScoresDialog, plateau_scores_dialog, PLATEAU, SCORES_DIALOG, AdwWindow)

struct _PlateauScoresDialog
{
  AdwWindow parent_instance;

  GtkWidget *page;
  PlateauTracker *tracker;
  GtkBox *list;
  GtkWidget *reset_button;
};

G_DEFINE_FINAL_TYPE (PlateauScoresDialog, plateau_scores_dialog, ADW_TYPE_WINDOW)

/* In the order in which they are shown: what needs work comes first. */
static const struct
{
  PlateauStanding standing;
  const char *title;
  const char *style;
} groups[PLATEAU_N_STANDINGS] = {
  { PLATEAU_STANDING_WEAK, N_ ("Needs Practice"), "error" },
  { PLATEAU_STANDING_DUE, N_ ("Due Again"), "warning" },
  { PLATEAU_STANDING_LEARNING, N_ ("Under Way"), "accent" },
  { PLATEAU_STANDING_MASTERED, N_ ("Mastered"), "success" },
  { PLATEAU_STANDING_UNTRIED, N_ ("Not Tried Yet"), NULL },
};

static void
on_topic (PlateauScoresDialog *self, GObject *button)
{
  gtk_widget_activate_action (self->page, "practice.topic", "i",
                              GPOINTER_TO_INT (g_object_get_data (button, "topic")));
  gtk_window_close (GTK_WINDOW (self));
}

static GtkWidget *
make_button (PlateauScoresDialog *self,
             PlateauTopic topic,
             const PlateauScore *score,
             const char *style)
{
  /* Translators: %1$d of %2$d exercises */
  g_autofree char *tally =
      g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%1$d of %2$d right at the first try",
                                    "%1$d of %2$d right at the first try", score->right),
                       score->right, score->tried);
  g_autofree char *name =
      g_strjoin (", ", plateau_topic_get_label (topic), score->tried > 0 ? tally : NULL, NULL);
  g_autoptr (GString) recent = g_string_new (score->recent);
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8));
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", box, "tooltip-text",
                                    score->tried > 0 ? tally : NULL, NULL);

  g_string_replace (recent, "1", "●", 0);
  g_string_replace (recent, "0", "○", 0);
  gtk_box_append (box, gtk_label_new (plateau_topic_get_label (topic)));
  gtk_box_append (box,
                  g_object_new (GTK_TYPE_LABEL, "label", recent->str, "visible", recent->len > 0,
                                "css-classes", (const char *[]){ "caption", style, NULL }, NULL));
  plateau_set_name (button, name);
  g_object_set_data (G_OBJECT (button), "topic", GINT_TO_POINTER (topic));
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_topic), self);
  return button;
}

static void
update (PlateauScoresDialog *self)
{
  const PlateauScores *scores = plateau_tracker_get_scores (self->tracker);
  guint32 today = plateau_get_today ();
  gboolean any = FALSE;

  plateau_remove_children (self->list);
  for (int i = 0; i < PLATEAU_N_STANDINGS; i++)
    {
      GtkWidget *group = NULL;

      for (int topic = 0; topic < plateau_topic_get_count (); topic++)
        {
          if (plateau_score_get_standing (&scores->topics[topic], today) != groups[i].standing)
            continue;
          if (group == NULL)
            {
              group = plateau_wrap_box_new (6);
              gtk_box_append (
                  self->list,
                  g_object_new (GTK_TYPE_LABEL, "label",
                                _(groups[i].title), "xalign", 0.0, "margin-top", 8, "css-classes",
                                   (const char *[]){ "heading", groups[i].style, NULL }, NULL));
              gtk_box_append (self->list, group);
            }
          gtk_widget_set_parent (make_button (self, topic, &scores->topics[topic], groups[i].style),
                                 group);
          any |= scores->topics[topic].tried > 0;
        }
    }
  gtk_widget_set_sensitive (self->reset_button, any);
}

static void
on_reset_confirmed (PlateauScoresDialog *self)
{
  plateau_tracker_change (self->tracker, (PlateauChange){ PLATEAU_CHANGE_RESET });
}

static void
on_reset (PlateauScoresDialog *self)
{
  AdwMessageDialog *dialog = plateau_dialog_new (
      GTK_WINDOW (self), _("Reset Progress?"),
                            _("The results of all topics will be erased. This cannot be undone."));

  adw_message_dialog_add_responses (dialog, "cancel", _("_Cancel"), "reset", _("_Reset"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "reset", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_default_response (dialog, "cancel");
  g_signal_connect_object (dialog, "response::reset", G_CALLBACK (on_reset_confirmed), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
plateau_scores_dialog_dispose (GObject *object)
{
  PlateauScoresDialog *self = PLATEAU_SCORES_DIALOG (object);

  if (self->tracker != NULL)
    g_signal_handlers_disconnect_by_data (self->tracker, self);
  g_clear_object (&self->tracker);

  G_OBJECT_CLASS (plateau_scores_dialog_parent_class)->dispose (object);
}

static void
plateau_scores_dialog_class_init (PlateauScoresDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_scores_dialog_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-scores-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauScoresDialog, list);
  gtk_widget_class_bind_template_child (widget_class, PlateauScoresDialog, reset_button);

  gtk_widget_class_bind_template_callback (widget_class, on_reset);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
plateau_scores_dialog_init (PlateauScoresDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
plateau_scores_dialog_present (GtkWidget *page, PlateauTracker *tracker)
{
  PlateauScoresDialog *self =
      g_object_new (PLATEAU_TYPE_SCORES_DIALOG, "transient-for", gtk_widget_get_root (page), NULL);

  self->page = page;
  self->tracker = g_object_ref (tracker);
  g_signal_connect_object (tracker, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  gtk_window_present (GTK_WINDOW (self));
}
