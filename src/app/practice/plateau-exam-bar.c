#include "plateau-exam-bar.h"

#include "plateau-i18n.h"
#include "widgets/plateau-widgets.h"
#include "widgets/plateau-wrap-box.h"

struct _PlateauExamBar
{
  AdwBin parent_instance;

  PlateauExam *exam;
  gboolean watches;
  PlateauLevel level; /* of the exam that is on offer, like the next */
  PlateauRules rules;

  GtkBox *questions;
  GtkToggleButton *buttons[PLATEAU_N_QUESTIONS];
  GtkLabel *status;
  GtkWidget *pause_button;
  GtkWidget *hand_in_button;
  GtkButton *weakest_button;
  GtkWidget *close_button;
};

G_DEFINE_FINAL_TYPE (PlateauExamBar, plateau_exam_bar, ADW_TYPE_BIN)

static int
get_minutes (PlateauLevel level)
{
  static const int minutes[PLATEAU_N_LEVELS] = { 20, 30, 45, 90 };

  return minutes[level];
}

static void
show_status (PlateauExamBar *self)
{
  int left = plateau_exam_get_time_left (self->exam);
  g_autofree char *text = plateau_exam_get_stage (self->exam) == PLATEAU_EXAM_MARKED
      /* Translators: the result of an exam, such as “6.5 of 8 points” */
      ? g_strdup_printf (_("%1$.1f of %2$d points"), plateau_exam_get_points (self->exam),
                            PLATEAU_N_QUESTIONS)
      /* Translators: minutes and seconds */
      : left >= 0
      ? g_strdup_printf (_("%1$d:%2$02d left"), left / 60, left % 60)
      : g_strdup (_("Mock Exam"));

  plateau_set_label (self->status, text);
}

static void
on_ticked (PlateauExamBar *self)
{
  show_status (self);
  if (plateau_exam_get_time_left (self->exam) == 0 && gtk_widget_get_mapped (GTK_WIDGET (self)))
    plateau_toast (self, _("Time is up, and the exam is handed in."));
}

static void
show_question (PlateauExamBar *self, int index, gboolean is_marked)
{
  PlateauAttempt *attempt = plateau_exam_get_attempt (self->exam, index);
  double mark = is_marked ? plateau_attempt_get_mark (attempt) : 0;
  gboolean is_over = plateau_attempt_is_over (attempt);
  g_autofree char *label = g_strdup_printf ("%d%s", index + 1,
                                            !is_marked  ? (is_over ? " •" : "")
                                            : mark == 1 ? " ✓"
                                            : mark > 0  ? " ◐"
                                                        : " ✗");
  /* Translators: %2$s is a topic, and %3$s how far the question is */
  g_autofree char *name = g_strdup_printf (
      _("Question %1$d, %2$s: %3$s"), index + 1,
         plateau_topic_get_label (plateau_attempt_get_state (attempt)->exercise->topic),
         !is_marked ? (is_over ? _("submitted") : _("open"))
                    : mark == 1
         ? _("right")
         : mark > 0
         ? _("partly right")
         : _("wrong"));
  GtkWidget *child = gtk_button_get_child (GTK_BUTTON (self->buttons[index]));

  plateau_set_label (child, label);
  plateau_set_name (self->buttons[index], name);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->buttons[index]), name);
  gtk_widget_set_css_classes (child, (const char *[]){ !is_marked  ? NULL
                                                       : mark == 1 ? "success"
                                                       : mark > 0  ? "warning"
                                                                   : "error",
                                                       NULL });
}

static void
update (PlateauExamBar *self)
{
  gboolean is_marked = plateau_exam_get_stage (self->exam) == PLATEAU_EXAM_MARKED;
  PlateauTopic weakest = is_marked ? plateau_exam_find_weakest (self->exam) : -1;
  /* Translators: %s is a topic, such as “Deadlocks” */
  g_autofree char *label =
      weakest >= 0 ? g_strdup_printf (_("Practice “%s”"), plateau_topic_get_label (weakest))
                   : NULL;

  if (plateau_exam_get_stage (self->exam) < PLATEAU_EXAM_RUNNING)
    return;
  for (int i = 0; i < PLATEAU_N_QUESTIONS; i++)
    show_question (self, i, is_marked);
  gtk_toggle_button_set_active (self->buttons[plateau_exam_get_current (self->exam)], TRUE);
  show_status (self);
  gtk_widget_set_visible (self->pause_button, !is_marked);
  gtk_widget_set_visible (self->hand_in_button, !is_marked);
  gtk_widget_set_visible (self->close_button, is_marked);
  gtk_widget_set_visible (GTK_WIDGET (self->weakest_button), label != NULL);
  gtk_button_set_label (self->weakest_button, label != NULL ? label : "");
}

static void
on_question (PlateauExamBar *self, GtkToggleButton *button)
{
  for (int i = 0; i < PLATEAU_N_QUESTIONS; i++)
    if (self->buttons[i] == button)
      plateau_exam_turn_to (self->exam, i);
}

/* The time may run out while the question is open. */
static void
on_changed_under_dialog (PlateauExam *exam, GtkWindow *dialog)
{
  if (plateau_exam_get_time_left (exam) == 0)
    gtk_window_close (dialog);
}

static void
on_hand_in (PlateauExamBar *self)
{
  g_autofree char *body = NULL;
  AdwMessageDialog *dialog;
  int n_open = 0;

  for (int i = 0; i < PLATEAU_N_QUESTIONS; i++)
    n_open += !plateau_attempt_is_over (plateau_exam_get_attempt (self->exam, i));
  body = n_open == 0
      ? g_strdup (_("Every question has its answer."))
      : g_strdup_printf (
            g_dngettext (GETTEXT_PACKAGE, "%d question is still open. It is marked as it stands.",
                         "%d questions are still open. They are marked as they stand.", n_open),
            n_open);
  dialog = plateau_dialog_new (self, _("Hand the Exam In?"), body);
  adw_message_dialog_add_responses (dialog, "cancel",
                                    _("_Cancel"), "hand-in", _("_Hand In"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "hand-in", ADW_RESPONSE_SUGGESTED);
  g_signal_connect_object (dialog, "response::hand-in", G_CALLBACK (plateau_exam_hand_in),
                           self->exam, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->exam, "changed", G_CALLBACK (on_changed_under_dialog), dialog, 0);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_weakest (PlateauExamBar *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "practice.topic", "i",
                              plateau_exam_find_weakest (self->exam));
}

static void
on_close (PlateauExamBar *self)
{
  plateau_exam_close (self->exam);
}

static void
on_offer_taken (PlateauExamBar *self, const char *response, AdwMessageDialog *dialog)
{
  GtkCheckButton *clock = g_object_get_data (G_OBJECT (dialog), "clock");

  plateau_exam_begin (self->exam, self->level, &self->rules,
                      gtk_check_button_get_active (clock) * 60 * get_minutes (self->level),
                      g_random_int ());
}

void
plateau_exam_bar_offer (PlateauExamBar *self, PlateauLevel level, const PlateauRules *rules)
{
  /* Translators: %2$s is a level, such as “Hard” */
  g_autofree char *body = g_strdup_printf (_("%1$d questions of different kinds, at the level “%2$s”, with no hints. Each part is final once you submit it, and one that would build on a wrong answer is not asked. The marks come at the end. You can close the window and go on later."),
      PLATEAU_N_QUESTIONS, plateau_level_get_label (level));
  g_autofree char *label =
      g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "_With a clock of %d minute",
                                    "_With a clock of %d minutes", get_minutes (level)),
                       get_minutes (level));
  AdwMessageDialog *dialog = plateau_dialog_new (self, _("Take a Mock Exam?"), body);
  GtkWidget *clock = gtk_check_button_new_with_mnemonic (label);

  self->level = level;
  self->rules = *rules;
  gtk_widget_set_halign (clock, GTK_ALIGN_CENTER);
  gtk_box_append (GTK_BOX (adw_message_dialog_get_extra_child (dialog)), clock);
  g_object_set_data (G_OBJECT (dialog), "clock", clock);
  adw_message_dialog_add_responses (dialog, "cancel", _("_Cancel"), "begin", _("_Begin"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "begin", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "begin");
  g_signal_connect_object (dialog, "response::begin", G_CALLBACK (on_offer_taken), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_mapped (PlateauExamBar *self)
{
  if (self->watches != gtk_widget_get_mapped (GTK_WIDGET (self)) && self->exam != NULL)
    plateau_exam_watch (self->exam, self->watches = !self->watches);
}

static void
plateau_exam_bar_dispose (GObject *object)
{
  PlateauExamBar *self = PLATEAU_EXAM_BAR (object);

  if (self->exam != NULL)
    g_signal_handlers_disconnect_by_data (self->exam, self);
  g_clear_object (&self->exam);

  G_OBJECT_CLASS (plateau_exam_bar_parent_class)->dispose (object);
}

static void
plateau_exam_bar_class_init (PlateauExamBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_exam_bar_dispose;
  g_type_ensure (PLATEAU_TYPE_WRAP_BOX);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-exam-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauExamBar, questions);
  gtk_widget_class_bind_template_child (widget_class, PlateauExamBar, status);
  gtk_widget_class_bind_template_child (widget_class, PlateauExamBar, pause_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauExamBar, hand_in_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauExamBar, weakest_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauExamBar, close_button);
  gtk_widget_class_bind_template_callback (widget_class, on_mapped);
  gtk_widget_class_bind_template_callback (widget_class, on_hand_in);
  gtk_widget_class_bind_template_callback (widget_class, on_weakest);
  gtk_widget_class_bind_template_callback (widget_class, on_close);
}

static void
plateau_exam_bar_init (PlateauExamBar *self)
{
  self->exam = plateau_exam_dup_default ();
  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; i < PLATEAU_N_QUESTIONS; i++)
    {
      self->buttons[i] =
          g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", gtk_label_new (NULL), "group",
                        i > 0 ? self->buttons[0] : NULL, "width-request", 44, NULL);
      g_signal_connect_swapped (self->buttons[i], "clicked", G_CALLBACK (on_question), self);
      gtk_box_append (self->questions, GTK_WIDGET (self->buttons[i]));
    }
  g_signal_connect_swapped (self->exam, "changed", G_CALLBACK (update), self);
  g_signal_connect_swapped (self->exam, "ticked", G_CALLBACK (on_ticked), self);
  update (self);
}
