#include "plateau-practice-page.h"

#include "editor/plateau-rules-bar.h"
#include "plateau-exam-bar.h"
#include "plateau-exercise-view.h"
#include "plateau-guide.h"
#include "plateau-i18n.h"
#include "plateau-scores-dialog.h"
#include "plateau-sheet-dialog.h"
#include "practice/plateau-lesson.h"
#include "practice/plateau-own-exercise.h"
#include "widgets/plateau-widgets.h"
#include "widgets/plateau-wrap-box.h"

#define EXPORT_WIDTH_MM 180

struct _PlateauPracticePage
{
  PlateauPage parent_instance;

  PlateauTracker *tracker;
  PlateauExam *exam;
  PlateauAttempt *attempt; /* the one to practise, which waits during an exam */
  PlateauAttempt *shown;   /* that, or the exam's */
  gboolean is_paused;      /* an exam, if there is one, is not on show */
  PlateauRules rules;      /* the document's, when they were last looked at */
  gboolean drawn;          /* whether the exercise came up by chance, rather than being asked for */
  gboolean syncing;

  PlateauExamBar *exam_bar;
  GtkWidget *toolbar;
  GtkButton *exam_button;
  GtkDropDown *kind_choice;
  GtkDropDown *level_choice;
  PlateauRulesBar *rules_bar;
  GtkMenuButton *code_button;
  GtkLabel *code_label;
  GtkEditable *code_entry;
  GtkLabel *code_error;
  GtkLabel *notice;
  GMenu *own_menu;
  PlateauExerciseView *view;
};

G_DEFINE_FINAL_TYPE (PlateauPracticePage, plateau_practice_page, PLATEAU_TYPE_PAGE)

static const PlateauExercise *
get_exercise (PlateauPracticePage *self)
{
  return plateau_attempt_get_state (self->shown)->exercise;
}

static const PlateauRules *
get_rules (PlateauPracticePage *self)
{
  return plateau_document_get_rules (plateau_view_get_document (self));
}

static void
on_attempt_changed (PlateauPracticePage *self)
{
  g_signal_emit_by_name (self, "changed");
}

static gboolean
shows_exam (PlateauPracticePage *self)
{
  return !self->is_paused && plateau_exam_get_stage (self->exam) >= PLATEAU_EXAM_RUNNING;
}

static void
show_notice (PlateauPracticePage *self)
{
  const char *notice = plateau_tracker_get_notice (self->tracker);

  notice = notice != NULL ? notice : plateau_exam_get_notice (self->exam);
  gtk_label_set_text (self->notice, notice);
  gtk_widget_set_visible (GTK_WIDGET (self->notice), notice != NULL);
}

static void
show_attempt (PlateauPracticePage *self)
{
  PlateauExamStage stage = plateau_exam_get_stage (self->exam);
  PlateauAttempt *attempt =
      shows_exam (self)
          ? plateau_exam_get_attempt (self->exam, plateau_exam_get_current (self->exam))
          : self->attempt;
  gboolean takes_focus =
      self->shown != attempt &&
      (shows_exam (self) || gtk_widget_get_visible (GTK_WIDGET (self->exam_bar))) &&
      gtk_widget_get_mapped (GTK_WIDGET (self));

  gtk_widget_set_visible (GTK_WIDGET (self->exam_bar), shows_exam (self));
  gtk_widget_set_visible (self->toolbar, !shows_exam (self));
  gtk_button_set_label (self->exam_button,
                        stage == PLATEAU_EXAM_RUNNING ? _("Resu_me Exam")
                                                      : stage == PLATEAU_EXAM_MARKED
                        ? _("Review Exa_m")
                        : _("_Mock Exam…"));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "practice.exam", stage != PLATEAU_EXAM_BUSY);
  show_notice (self);
  if (attempt == NULL)
    return;

  g_set_object (&self->shown, attempt);
  plateau_exercise_view_set_attempt (self->view, attempt);
  gtk_widget_show (GTK_WIDGET (self->view));
  if (takes_focus)
    gtk_widget_grab_focus (GTK_WIDGET (self->view));
  on_attempt_changed (self);
}

/* A schedule of the user's own does not count toward progress: Analyze has shown its answer. */
static void
start (PlateauPracticePage *self, const PlateauExercise *exercise, gboolean take_focus)
{
  g_clear_object (&self->attempt);
  self->attempt = plateau_attempt_new (exercise, exercise->code != NULL ? self->tracker : NULL);
  self->drawn = FALSE;
  g_signal_connect_object (self->attempt, "changed", G_CALLBACK (on_attempt_changed), self,
                           G_CONNECT_SWAPPED);

  gtk_label_set_text (self->code_label,
                      exercise->code != NULL ? exercise->code : _("My Schedule"));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "practice.copy-code", exercise->code != NULL);
  show_attempt (self);
  if (take_focus)
    gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

static void
start_recipe (PlateauPracticePage *self, PlateauRecipe recipe, gboolean take_focus)
{
  g_autoptr (PlateauExercise) exercise = plateau_exercise_new (&recipe);

  start (self, exercise, take_focus);
}

static void
draw_exercise (PlateauPracticePage *self, gboolean take_focus)
{
  const PlateauScores *scores = plateau_tracker_get_scores (self->tracker);
  PlateauTopic topic = plateau_scores_pick_topic (scores, get_rules (self), plateau_get_today (),
                                                  &(PlateauRandom){ g_random_int () });

  start_recipe (self, plateau_recipe_make (topic, scores->level, g_random_int (), get_rules (self)),
                take_focus);
  self->drawn = TRUE;
}

/* Under the default rules, where the user's leave the topic no point. */
static void
start_topic (PlateauPracticePage *self, PlateauTopic topic, PlateauLevel level)
{
  self->is_paused = TRUE;
  start_recipe (self,
                plateau_recipe_make (topic, level, g_random_int (),
                                     plateau_topic_applies (topic, get_rules (self))
                                         ? get_rules (self)
                                         : &(PlateauRules){ 0 }),
                TRUE);
}

static void
start_own (PlateauPracticePage *self, PlateauExerciseKind kind)
{
  const PlateauEntry *entry = plateau_document_get_entry (plateau_view_get_document (self));
  g_autoptr (GError) error = NULL;
  g_autoptr (PlateauExercise) exercise =
      entry != NULL && entry->n_items > 0
          ? plateau_exercise_new_for_entry (kind, entry, get_rules (self), g_random_int (), &error)
          : plateau_exercise_new_for_items (kind, NULL, 0, get_rules (self), 0, &error);

  self->is_paused |= exercise != NULL;
  if (exercise != NULL)
    start (self, exercise, TRUE);
  else
    plateau_toast (self, error->message);
}

static gboolean
plateau_practice_page_can_undo (PlateauPage *page, gboolean redo)
{
  PlateauPracticePage *self = PLATEAU_PRACTICE_PAGE (page);

  return self->shown != NULL && plateau_attempt_can_undo (self->shown, redo);
}

static void
plateau_practice_page_undo (PlateauPage *page, gboolean redo)
{
  plateau_attempt_undo (PLATEAU_PRACTICE_PAGE (page)->shown, redo);
}

/* What is on show: the exercise, or its solution. An exam keeps both to itself until it is marked.
 */
static PlateauExport *
plateau_practice_page_new_export (PlateauPage *page)
{
  PlateauPracticePage *self = PLATEAU_PRACTICE_PAGE (page);
  const PlateauAttemptState *state =
      self->shown != NULL ? plateau_attempt_get_state (self->shown) : NULL;
  PlateauExport export = { .options = PLATEAU_EXPORT_OPTIONS_INIT };

  if (state == NULL || state->mode == PLATEAU_ATTEMPT_EXAM)
    return NULL;
  export.exercise = state->exercise;
  export.result = state->exercise->result;
  export.title = plateau_exercise_kind_get_label (state->exercise->kind);
  export.options.figure = plateau_figure_kind_find (state->shows_solution ? "answer" : "exercise");
  export.options.width = EXPORT_WIDTH_MM;
  return plateau_export_copy (&export);
}

/* The list of kinds starts with the mixture. */
static void
sync_controls (PlateauPracticePage *self)
{
  const PlateauScores *scores = plateau_tracker_get_scores (self->tracker);

  self->syncing = TRUE;
  gtk_drop_down_set_selected (self->kind_choice, scores->kind + 1);
  gtk_drop_down_set_selected (self->level_choice, scores->level);
  self->syncing = FALSE;

  show_notice (self);
  if (self->attempt == NULL && plateau_tracker_is_loaded (self->tracker))
    draw_exercise (self, gtk_widget_get_mapped (GTK_WIDGET (self)));
}

static void
on_choice (PlateauPracticePage *self)
{
  guint kind = gtk_drop_down_get_selected (self->kind_choice);

  if (self->syncing || self->attempt == NULL)
    return;
  plateau_tracker_change (
      self->tracker, (PlateauChange){ PLATEAU_CHANGE_CHOICE, .kind = (int) kind - 1,
                                      .level = gtk_drop_down_get_selected (self->level_choice) });
  draw_exercise (self, FALSE);
}

/* Rules that are chosen on this page hold at once. */
static void
on_rules_chosen (PlateauPracticePage *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) || self->attempt == NULL || shows_exam (self))
    return;

  if (get_exercise (self)->code == NULL)
    start_own (self, get_exercise (self)->kind);
  else
    draw_exercise (self, FALSE);
}

/* Work in hand keeps its rules, which it states. Those set elsewhere hold from the next exercise.
 */
static void
plateau_practice_page_edited (PlateauView *view)
{
  PlateauPracticePage *self = PLATEAU_PRACTICE_PAGE (view);

  if (!plateau_rules_equal (&self->rules, get_rules (self)) && self->drawn &&
      plateau_attempt_is_fresh (self->attempt))
    draw_exercise (self, FALSE);
  self->rules = *get_rules (self);
}

static void
on_code_shown (PlateauPracticePage *self)
{
  gtk_editable_set_text (self->code_entry, "");
  gtk_widget_grab_focus (GTK_WIDGET (self->code_entry));
}

static void
on_code_typed (PlateauPracticePage *self)
{
  gtk_widget_hide (GTK_WIDGET (self->code_error));
}

static void
on_code_entered (PlateauPracticePage *self)
{
  g_autoptr (GError) error = NULL;
  PlateauRecipe recipe;

  if (plateau_recipe_parse (&recipe, gtk_editable_get_text (self->code_entry), &error))
    {
      gtk_menu_button_popdown (self->code_button);
      start_recipe (self, recipe, TRUE);
      return;
    }
  gtk_label_set_text (self->code_error, error->message);
  gtk_widget_show (GTK_WIDGET (self->code_error));
}

/* The rules that have no bearing on the exercise stay as the user chose them. */
static void
analyze (PlateauPracticePage *self)
{
  const PlateauAttemptState *state = plateau_attempt_get_state (self->shown);
  const PlateauExercise *exercise = state->exercise;
  g_autoptr (GArray) arranged = state->part->form == PLATEAU_FORM_ARRANGE
                                    ? plateau_part_arrange (state->part, state->response)
                                    : NULL;
  g_autofree char *text =
      arranged != NULL ? plateau_items_to_string ((PlateauItem *) arranged->data, arranged->len)
                       : plateau_exercise_to_string (exercise);
  PlateauRules rules = *get_rules (self);

  if (exercise->code != NULL)
    plateau_rules_adopt (&rules, &exercise->result->rules, exercise->kind);
  if (exercise->trace != NULL)
    rules = exercise->rules;
  plateau_show_schedule (self, text, &rules);
}

static void
turn_to_exam (PlateauPracticePage *self, gboolean is_wanted)
{
  self->is_paused = !is_wanted;
  if (is_wanted && plateau_exam_get_stage (self->exam) == PLATEAU_EXAM_NONE)
    plateau_exam_bar_offer (self->exam_bar, plateau_tracker_get_scores (self->tracker)->level,
                            get_rules (self));
  show_attempt (self);
}

static void
on_action (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PlateauPracticePage *self = PLATEAU_PRACTICE_PAGE (widget);
  const PlateauScores *scores = plateau_tracker_get_scores (self->tracker);
  GtkWindow *window = GTK_WINDOW (gtk_widget_get_root (widget));
  int n = parameter != NULL ? g_variant_get_int32 (parameter) : 0;
  const PlateauLesson *lesson = plateau_lesson_get (CLAMP (n, 0, plateau_lesson_get_count () - 1));

  if (g_str_equal (action, "practice.own"))
    start_own (self,
               n >= 0 && n < plateau_exercise_kind_get_count () && plateau_exercise_kind_adopts (n)
                   ? n
                   : 0);
  else if (g_str_equal (action, "practice.lesson"))
    start_topic (self, plateau_topic_find (lesson->topic), lesson->level);
  else if (self->attempt == NULL)
    return;
  else if (g_str_equal (action, "practice.exam") || g_str_equal (action, "practice.leave"))
    turn_to_exam (self, g_str_equal (action, "practice.exam"));
  else if (g_str_equal (action, "practice.explain"))
    plateau_guide_present (window, plateau_lesson_find (get_exercise (self)->topic));
  else if (g_str_equal (action, "practice.next") && shows_exam (self))
    plateau_exam_go_on (self->exam);
  else if (g_str_equal (action, "practice.next"))
    draw_exercise (self, TRUE);
  else if (g_str_equal (action, "practice.topic"))
    start_topic (self, CLAMP (n, 0, plateau_topic_get_count () - 1), scores->level);
  else if (g_str_equal (action, "practice.analyze"))
    analyze (self);
  else if (g_str_equal (action, "practice.copy-code"))
    plateau_copy_text (self, get_exercise (self)->code);
  else if (g_str_equal (action, "practice.progress"))
    plateau_scores_dialog_present (widget, self->tracker);
  else
    plateau_sheet_dialog_present (window, scores->kind, scores->level,
                                  plateau_view_get_document (self));
}

static void
plateau_practice_page_bind (PlateauView *view)
{
  PlateauPracticePage *self = PLATEAU_PRACTICE_PAGE (view);

  self->rules = *get_rules (self);
  g_signal_connect_object (plateau_view_get_document (self), "rules-chosen",
                           G_CALLBACK (on_rules_chosen), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->tracker, "changed", G_CALLBACK (sync_controls), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->exam, "changed", G_CALLBACK (show_attempt), self,
                           G_CONNECT_SWAPPED);
  sync_controls (self);
  show_attempt (self);
}

static void
focus_exercise (GtkWidget *widget)
{
  gtk_widget_grab_focus (GTK_WIDGET (PLATEAU_PRACTICE_PAGE (widget)->view));
}

static void
plateau_practice_page_dispose (GObject *object)
{
  PlateauPracticePage *self = PLATEAU_PRACTICE_PAGE (object);

  if (self->tracker != NULL)
    g_signal_handlers_disconnect_by_data (self->tracker, self);
  if (self->exam != NULL)
    g_signal_handlers_disconnect_by_data (self->exam, self);
  g_clear_object (&self->tracker);
  g_clear_object (&self->exam);
  g_clear_object (&self->shown);
  g_clear_object (&self->attempt);

  G_OBJECT_CLASS (plateau_practice_page_parent_class)->dispose (object);
}

static void
plateau_practice_page_class_init (PlateauPracticePageClass *klass)
{
  static const char *const actions[][2] = {
    { "practice.next" },    { "practice.own", "i" },    { "practice.topic", "i" },
    { "practice.analyze" }, { "practice.copy-code" },   { "practice.progress" },
    { "practice.sheet" },   { "practice.lesson", "i" }, { "practice.exam" },
    { "practice.leave" },   { "practice.explain" },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_practice_page_dispose;
  PLATEAU_VIEW_CLASS (klass)->bind = plateau_practice_page_bind;
  PLATEAU_VIEW_CLASS (klass)->edited = plateau_practice_page_edited;
  PLATEAU_PAGE_CLASS (klass)->can_undo = plateau_practice_page_can_undo;
  PLATEAU_PAGE_CLASS (klass)->undo = plateau_practice_page_undo;
  PLATEAU_PAGE_CLASS (klass)->new_export = plateau_practice_page_new_export;

  g_type_ensure (PLATEAU_TYPE_EXAM_BAR);
  g_type_ensure (PLATEAU_TYPE_EXERCISE_VIEW);
  g_type_ensure (PLATEAU_TYPE_RULES_BAR);
  g_type_ensure (PLATEAU_TYPE_WRAP_BOX);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-practice-page.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, exam_bar);
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, toolbar);
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, exam_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, kind_choice);
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, level_choice);
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, rules_bar);
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, code_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, code_label);
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, code_entry);
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, code_error);
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, notice);
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, own_menu);
  gtk_widget_class_bind_template_child (widget_class, PlateauPracticePage, view);
  gtk_widget_class_bind_template_callback (widget_class, on_choice);
  gtk_widget_class_bind_template_callback (widget_class, on_code_shown);
  gtk_widget_class_bind_template_callback (widget_class, on_code_typed);
  gtk_widget_class_bind_template_callback (widget_class, on_code_entered);

  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    gtk_widget_class_install_action (widget_class, actions[i][0], actions[i][1], on_action);
}

static void
plateau_practice_page_init (PlateauPracticePage *self)
{
  g_autoptr (GListModel) kinds = plateau_list_kind_names ();
  g_autoptr (GListModel) levels = plateau_list_level_names ();

  self->tracker = plateau_tracker_dup_default ();
  self->exam = plateau_exam_dup_default ();
  gtk_widget_init_template (GTK_WIDGET (self));

  gtk_drop_down_set_model (self->kind_choice, kinds);
  gtk_drop_down_set_model (self->level_choice, levels);

  plateau_keep_label (self->kind_choice);
  plateau_keep_label (self->level_choice);
  g_signal_connect_after (self, "map", G_CALLBACK (focus_exercise), NULL);

  for (int kind = 0; kind < plateau_exercise_kind_get_count (); kind++)
    if (plateau_exercise_kind_adopts (kind))
      {
        g_autofree char *action = g_strdup_printf ("practice.own(%d)", kind);

        g_menu_append (self->own_menu, plateau_exercise_kind_get_label (kind), action);
      }
}
