#include "plateau-exercise-view.h"

#include "plateau-board.h"
#include "plateau-i18n.h"
#include "plateau-markup.h"
#include "plateau-worksheet.h"
#include "practice/plateau-own-exercise.h"
#include "widgets/plateau-widgets.h"
#include "widgets/plateau-wrap-box.h"

/* A longer schedule is left to its table, as the line above it does not scroll. */
#define MAX_LINE_CHARACTERS 200

struct _PlateauExerciseView
{
  AdwBin parent_instance;

  PlateauAttempt *attempt;
  const PlateauAttemptState *state;

  GtkScrolledWindow *scroller;
  GtkLabel *question;
  GtkLabel *rules;
  GtkLabel *schedule;
  GtkLabel *recap;
  PlateauBoard *board;
  PlateauWorksheet *worksheet;
  GtkImage *feedback_icon;
  GtkLabel *feedback_title;
  GtkLabel *feedback_text;
  GtkWidget *apply_button;
  GtkButton *solution_button;
  GtkWidget *impossible_button;
  GtkButton *check_button;
  GtkWidget *no_button;
  GtkWidget *yes_button;
  GtkButton *next_button;
  GtkButton *continue_button;
  GtkWidget *hint_button;
  GtkWidget *lesson_button;
  const PlateauPart *part; /* the one that took the focus last, or NULL if none was open */
};

G_DEFINE_FINAL_TYPE (PlateauExerciseView, plateau_exercise_view, ADW_TYPE_BIN)

/* What stands in place of feedback while there is none. */
static const char *
get_instructions (PlateauExerciseView *self)
{
  const PlateauAttemptState *state = self->state;

  if (plateau_attempt_is_over (self->attempt))
    return state->mode == PLATEAU_ATTEMPT_EXAM
        ? _("Your answer is submitted. It is marked when you hand the exam in.")
        : _("You have solved this exercise.");
  if (state->picked >= 0)
    return state->part->form == PLATEAU_FORM_ARCS
        ? _("Now choose where the arc ends.")
        : _("Now choose the operation whose place it is to take.");

  switch (state->part->form)
    {
    case PLATEAU_FORM_LOCKS:
      return _("Click a gap in the table to add a request. Or drag one out of an operation: to the left for its lock, to the right for its unlock. Drag a request to move it.");
    case PLATEAU_FORM_PICK:
      return state->response->len == 1 && state->part->solution->len == 2
          ? _("Now pick the other item of the pair.")
          : _("Click an item, or reach it with the arrow keys and press Enter.");
    case PLATEAU_FORM_BLANKS:
      return _("Click your answers, or reach them with the arrow keys and press Enter.");
    case PLATEAU_FORM_ARCS:
      return _("Drag from one transaction to another, or choose one and then the other. Doing it again takes the arc away.");
    case PLATEAU_FORM_ARRANGE:
      return _("Drag an outlined operation along its lane, or select it and press Shift+Left or Shift+Right.");
    case PLATEAU_FORM_YES_NO:
      return _("You will be asked to back your answer up.");
    default:
      return _("Choose the transactions one after the other. Choosing one again takes it back.");
    }
}

static void
show_feedback (PlateauExerciseView *self)
{
  static const char *const icons[] = { "plateau-yes-symbolic", "plateau-no-symbolic",
                                       "dialog-information-symbolic", "dialog-information-symbolic",
                                       "dialog-information-symbolic" };
  static const char *const styles[] = { "success", "error", "accent", "accent", "accent" };
  const PlateauFeedback *feedback = self->state->feedback;

  gtk_widget_set_visible (GTK_WIDGET (self->feedback_icon), feedback != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->feedback_title), feedback != NULL);
  gtk_widget_set_visible (self->apply_button, feedback != NULL && feedback->fix != NULL);
  plateau_set_css_class (self->feedback_text, "meaning", feedback == NULL);
  gtk_label_set_text (self->feedback_text,
                      feedback != NULL ? feedback->text : get_instructions (self));
  if (feedback == NULL)
    return;

  gtk_image_set_from_icon_name (self->feedback_icon, icons[feedback->kind]);
  gtk_label_set_text (self->feedback_title, feedback->title);
  gtk_widget_set_css_classes (GTK_WIDGET (self->feedback_icon),
                              (const char *[]){ styles[feedback->kind], NULL });
  gtk_widget_set_css_classes (GTK_WIDGET (self->feedback_title),
                              (const char *[]){ styles[feedback->kind], "heading", NULL });
}

static gboolean
plateau_exercise_view_grab_focus (GtkWidget *widget)
{
  PlateauExerciseView *self = PLATEAU_EXERCISE_VIEW (widget);

  if (self->attempt == NULL)
    return FALSE;
  if (!plateau_attempt_is_open (self->attempt))
    return gtk_widget_grab_focus (
        GTK_WIDGET (self->state->shows_solution ? self->solution_button : self->next_button));
  if (self->state->part->form == PLATEAU_FORM_YES_NO)
    return gtk_widget_grab_focus (self->yes_button);
  return gtk_widget_grab_focus (self->state->items != NULL ? GTK_WIDGET (self->board)
                                                           : GTK_WIDGET (self->worksheet));
}

static void
update_buttons (PlateauExerciseView *self)
{
  const PlateauAttemptState *state = self->state;
  GtkWidget *widget = GTK_WIDGET (self);
  gboolean open = plateau_attempt_is_open (self->attempt);
  gboolean decides = plateau_attempt_takes (self->attempt, PLATEAU_FORM_YES_NO);
  gboolean in_exam = state->mode == PLATEAU_ATTEMPT_EXAM;
  gboolean checks = open && !decides && (in_exam || state->part->form != PLATEAU_FORM_PICK);
  gboolean goes_on = plateau_attempt_can_go_on (self->attempt);

  gtk_widget_set_visible (self->impossible_button,
                          plateau_attempt_takes (self->attempt, PLATEAU_FORM_LOCKS));
  gtk_widget_set_visible (GTK_WIDGET (self->check_button), checks);
  gtk_widget_set_visible (self->no_button, decides);
  gtk_widget_set_visible (self->yes_button, decides);
  gtk_widget_set_visible (GTK_WIDGET (self->continue_button), goes_on);
  gtk_widget_set_visible (GTK_WIDGET (self->next_button),
                          !open && (!goes_on || state->mode == PLATEAU_ATTEMPT_REVIEW));
  gtk_widget_set_visible (self->hint_button, state->mode == PLATEAU_ATTEMPT_PRACTICE);
  gtk_widget_set_visible (self->lesson_button, !in_exam);
  gtk_widget_set_visible (GTK_WIDGET (self->solution_button), !in_exam);
  gtk_button_set_label (self->solution_button,
                        state->shows_solution ? _("Hide _Solution") : _("Show _Solution"));
  gtk_button_set_label (self->check_button, in_exam ? _("_Submit") : _("_Check"));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->check_button),
                               in_exam ? _("Submit This Part for Good (Ctrl+Enter)")
                                       : _("Check Your Answer (Ctrl+Enter)"));
  gtk_button_set_label (self->next_button,
                        state->mode == PLATEAU_ATTEMPT_PRACTICE ? _("_Next Exercise")
                                                                : _("_Next Question"));
  plateau_set_css_class (self->continue_button, "suggested-action",
                         state->mode == PLATEAU_ATTEMPT_PRACTICE);

  gtk_widget_action_set_enabled (widget, "exercise.hint", open && !in_exam);
  gtk_widget_action_set_enabled (widget, "exercise.answer",
                                 decides ||
                                     plateau_attempt_takes (self->attempt, PLATEAU_FORM_LOCKS));
  gtk_widget_action_set_enabled (widget, "exercise.check", checks || !open);
  gtk_widget_action_set_enabled (widget, "exercise.continue", goes_on);
}

static void
update (PlateauExerciseView *self)
{
  const PlateauAttemptState *state = self->state;
  const PlateauPart *open = plateau_attempt_is_open (self->attempt) ? state->part : NULL;
  g_autofree char *general = plateau_exercise_dup_terms (state->exercise);
  g_autofree char *terms = g_strstrip (g_strjoin (" ", general, state->part->given, NULL));

  plateau_set_label (self->question, state->part->question);
  plateau_set_label (self->rules, terms);
  plateau_set_label (self->recap, state->part->recap != NULL ? state->part->recap : "");
  gtk_widget_set_visible (GTK_WIDGET (self->recap), state->part->recap != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->rules), *terms != '\0');
  gtk_widget_set_visible (GTK_WIDGET (self->scroller), state->items != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->worksheet), state->items == NULL);
  show_feedback (self);
  update_buttons (self);

  /* What had the focus may just have gone. */
  if (self->part != open)
    gtk_widget_grab_focus (GTK_WIDGET (self));
  self->part = open;
}

void
plateau_exercise_view_set_attempt (PlateauExerciseView *self, PlateauAttempt *attempt)
{
  const PlateauExercise *exercise = plateau_attempt_get_state (attempt)->exercise;
  g_autoptr (GArray) operations = plateau_schedule_list_items (exercise->result->schedule);
  g_autofree char *markup =
      plateau_markup_items ((PlateauItem *) operations->data, operations->len, NULL);
  g_autofree char *plain = plateau_schedule_to_string (exercise->result->schedule);

  if (self->attempt == attempt)
    return;
  if (self->attempt != NULL)
    g_signal_handlers_disconnect_by_data (self->attempt, self);
  g_set_object (&self->attempt, attempt);
  self->state = plateau_attempt_get_state (attempt);
  self->part = plateau_attempt_is_open (attempt) ? self->state->part : NULL;

  gtk_label_set_markup (self->schedule, markup);
  plateau_set_name (self->schedule, plain);
  gtk_widget_set_visible (GTK_WIDGET (self->schedule),
                          !exercise->hides_items &&
                              g_utf8_strlen (plain, -1) <= MAX_LINE_CHARACTERS);
  plateau_board_set_attempt (self->board, attempt);
  plateau_worksheet_set_attempt (self->worksheet, attempt);
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);

  g_signal_connect_object (attempt, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
}

static void
on_action (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PlateauExerciseView *self = PLATEAU_EXERCISE_VIEW (widget);

  if (self->attempt == NULL)
    return;

  if (g_str_equal (action, "exercise.hint"))
    plateau_attempt_hint (self->attempt);
  else if (g_str_equal (action, "exercise.solution"))
    plateau_attempt_show_solution (self->attempt, !self->state->shows_solution);
  else if (g_str_equal (action, "exercise.answer"))
    plateau_attempt_answer (self->attempt, g_variant_get_boolean (parameter));
  else if (plateau_attempt_is_open (self->attempt))
    plateau_attempt_check (self->attempt);
  else if (plateau_attempt_can_go_on (self->attempt))
    plateau_attempt_go_on (self->attempt);
  else
    gtk_widget_activate_action (widget, "practice.next", NULL);
}

static void
on_apply (PlateauExerciseView *self)
{
  /* A copy, since the edit ends the hint. */
  PlateauAdvice advice = self->state->feedback->advice;

  if (self->state->part->form == PLATEAU_FORM_LOCKS)
    plateau_board_edit (self->board, &advice);
  else
    plateau_attempt_respond (self->attempt, g_array_ref (self->state->feedback->fix));
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
plateau_exercise_view_dispose (GObject *object)
{
  PlateauExerciseView *self = PLATEAU_EXERCISE_VIEW (object);

  if (self->attempt != NULL)
    g_signal_handlers_disconnect_by_data (self->attempt, self);
  g_clear_object (&self->attempt);

  G_OBJECT_CLASS (plateau_exercise_view_parent_class)->dispose (object);
}

static void
plateau_exercise_view_class_init (PlateauExerciseViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_exercise_view_dispose;
  widget_class->grab_focus = plateau_exercise_view_grab_focus;

  g_type_ensure (PLATEAU_TYPE_BOARD);
  g_type_ensure (PLATEAU_TYPE_WORKSHEET);
  g_type_ensure (PLATEAU_TYPE_WRAP_BOX);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-exercise-view.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, scroller);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, question);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, rules);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, schedule);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, recap);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, board);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, worksheet);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, feedback_icon);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, feedback_title);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, feedback_text);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, apply_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, solution_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, impossible_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, check_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, no_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, yes_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, next_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, continue_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, hint_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauExerciseView, lesson_button);
  gtk_widget_class_bind_template_callback (widget_class, on_apply);

  gtk_widget_class_install_action (widget_class, "exercise.hint", NULL, on_action);
  gtk_widget_class_install_action (widget_class, "exercise.solution", NULL, on_action);
  gtk_widget_class_install_action (widget_class, "exercise.answer", "b", on_action);
  gtk_widget_class_install_action (widget_class, "exercise.continue", NULL, on_action);
  gtk_widget_class_install_action (widget_class, "exercise.check", NULL, on_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_h, GDK_CONTROL_MASK, "exercise.hint",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Return, GDK_CONTROL_MASK,
                                       "exercise.check", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_KP_Enter, GDK_CONTROL_MASK,
                                       "exercise.check", NULL);
}

static void
plateau_exercise_view_init (PlateauExerciseView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
