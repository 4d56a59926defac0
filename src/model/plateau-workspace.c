#include "plateau-workspace.h"

#include <string.h>

#define LONGEST_KEYSTROKE 4 /* bytes */

struct _PlateauWorkspace
{
  GObject parent_instance;

  PlateauDocument *document;
  PlateauStorage *storage;
  PlateauDraft *draft;
  PlateauAnalysis *analysis;
  PlateauSelection *selection;
  PlateauSimulation *simulation;
  PlateauSchedule *schedule; /* the one that the selection refers to */
  PlateauRules rules;        /* that it is analyzed under */
  PlateauPolicy policy;      /* the document's */
  gboolean has_locks;
  PlateauDetail detail;
  gboolean has_several;
  gssize length; /* of the text */
  const PlateauClass *asked;
  PlateauAspect aspect;
  PlateauReply *reply; /* made when it is first wanted */
  PlateauReply *lock_reply;
  int step;
  gboolean stepping;
};

G_DEFINE_FINAL_TYPE (PlateauWorkspace, plateau_workspace, G_TYPE_OBJECT)

static guint asked_signal;
static guint step_signal;

static void
analyze (PlateauWorkspace *self)
{
  const PlateauSchedule *schedule = plateau_document_get_schedule (self->document);
  PlateauRules rules = *plateau_document_get_rules (self->document);
  gboolean same_nodes;

  if (plateau_class_is_policy (self->asked))
    rules.policy = self->asked->variant;
  same_nodes = schedule != NULL && self->schedule != NULL &&
               plateau_schedule_equal (schedule, self->schedule) &&
               (plateau_rules_equal (&rules, &self->rules) ||
                plateau_selection_get_chosen_time (self->selection) > 0);

  g_clear_pointer (&self->schedule, plateau_schedule_unref);
  self->schedule = schedule != NULL ? plateau_schedule_ref (schedule) : NULL;
  self->rules = rules;

  plateau_analysis_set_schedule (self->analysis, schedule, &rules);
  if (!same_nodes)
    plateau_selection_clear (self->selection);
}

/* The locks can change while the operations, and so the result, stay. */
static void
check_locks (PlateauWorkspace *self)
{
  const PlateauResult *result = plateau_workspace_get_current_result (self);

  if (result != NULL || !self->has_locks)
    g_clear_pointer (&self->lock_reply, plateau_reply_unref);
  if (result != NULL && self->has_locks)
    self->lock_reply = plateau_reply_new_for_locks (
        result, plateau_document_get_reading (self->document),
        plateau_document_get_entry (self->document), self->policy,
        plateau_analysis_get_overview (self->analysis)->members[self->policy]);
}

void
plateau_workspace_ask (PlateauWorkspace *self, const PlateauClass *class, PlateauAspect aspect)
{
  if ((aspect == PLATEAU_ASPECT_WRITTEN && !self->has_locks) ||
      (aspect == PLATEAU_ASPECT_SUMMARY && !self->has_several))
    return;
  if (class == NULL || aspect == PLATEAU_ASPECT_WRITTEN ||
      (aspect == PLATEAU_ASPECT_METHOD && !plateau_class_is_policy (class)))
    class = plateau_class_for_policy (self->policy);

  self->asked = class;
  self->aspect = aspect;
  g_clear_pointer (&self->reply, plateau_reply_unref);
  analyze (self);
  check_locks (self);
  g_signal_emit (self, asked_signal, 0);
}

gboolean
plateau_workspace_has_several (PlateauWorkspace *self)
{
  return self->has_several;
}

void
plateau_workspace_open_picked (PlateauWorkspace *self)
{
  if (self->aspect == PLATEAU_ASPECT_SUMMARY)
    plateau_workspace_ask (self, NULL,
                           self->has_locks ? PLATEAU_ASPECT_WRITTEN : PLATEAU_ASPECT_ANSWER);
}

static void
on_document_changed (PlateauWorkspace *self)
{
  const PlateauEntry *entry = plateau_document_get_entry (self->document);
  PlateauPolicy policy = self->policy;
  gboolean had_locks = self->has_locks;
  gboolean had_several = self->has_several;
  gssize length = self->length;

  self->policy = plateau_document_get_rules (self->document)->policy;
  self->has_locks = entry != NULL ? entry->has_locks : had_locks;
  self->has_several =
      entry != NULL ? plateau_document_get_reading (self->document)->n_entries > 1 : had_several;
  self->length = strlen (plateau_document_get_text (self->document));
  if (self->has_several && ((!had_several && ABS (self->length - length) > LONGEST_KEYSTROKE) ||
                            self->aspect == PLATEAU_ASPECT_SUMMARY))
    plateau_workspace_ask (self, NULL, PLATEAU_ASPECT_SUMMARY);
  else if (self->aspect == PLATEAU_ASPECT_SUMMARY)
    plateau_workspace_open_picked (self);
  else if (self->has_locks && (!had_locks || policy != self->policy))
    plateau_workspace_ask (self, NULL, PLATEAU_ASPECT_WRITTEN);
  else if (policy != self->policy || (!self->has_locks && self->aspect == PLATEAU_ASPECT_WRITTEN))
    plateau_workspace_ask (
        self, NULL, self->aspect == PLATEAU_ASPECT_METHOD ? self->aspect : PLATEAU_ASPECT_ANSWER);
  else if (had_locks || had_several != self->has_several)
    plateau_workspace_ask (self, self->asked, self->aspect);
  else
    analyze (self);
}

static void
on_result (PlateauWorkspace *self)
{
  self->step = plateau_get_first_step (plateau_analysis_get_result (self->analysis));
  g_clear_pointer (&self->reply, plateau_reply_unref);
  check_locks (self);
}

const PlateauClass *
plateau_workspace_get_asked (PlateauWorkspace *self)
{
  return self->asked;
}

PlateauAspect
plateau_workspace_get_aspect (PlateauWorkspace *self)
{
  return self->aspect;
}

const PlateauReply *
plateau_workspace_get_reply (PlateauWorkspace *self)
{
  const PlateauResult *result = plateau_workspace_get_result (self);
  const PlateauEvidence *evidence;

  if (result == NULL || self->aspect == PLATEAU_ASPECT_WRITTEN)
    return result != NULL ? self->lock_reply : NULL;
  evidence = plateau_overview_find (plateau_analysis_get_overview (self->analysis), self->asked);
  if (self->reply == NULL)
    self->reply = evidence != NULL ? plateau_reply_new_for_evidence (result, evidence)
                                   : plateau_reply_new (result);
  return self->reply;
}

const PlateauReply *
plateau_workspace_get_lock_reply (PlateauWorkspace *self)
{
  return self->lock_reply;
}

PlateauDocument *
plateau_workspace_get_document (PlateauWorkspace *self)
{
  return self->document;
}

PlateauStorage *
plateau_workspace_get_storage (PlateauWorkspace *self)
{
  return self->storage;
}

PlateauDraft *
plateau_workspace_get_draft (PlateauWorkspace *self)
{
  return self->draft;
}

PlateauAnalysis *
plateau_workspace_get_analysis (PlateauWorkspace *self)
{
  return self->analysis;
}

PlateauSelection *
plateau_workspace_get_selection (PlateauWorkspace *self)
{
  return self->selection;
}

PlateauSimulation *
plateau_workspace_get_simulation (PlateauWorkspace *self)
{
  return self->simulation;
}

const PlateauResult *
plateau_workspace_get_result (PlateauWorkspace *self)
{
  const PlateauResult *result = plateau_analysis_get_result (self->analysis);

  return result != NULL && result->schedule->n_operations > 0 ? result : NULL;
}

const PlateauResult *
plateau_workspace_get_current_result (PlateauWorkspace *self)
{
  return plateau_analysis_get_current (self->analysis) ? plateau_workspace_get_result (self) : NULL;
}

PlateauDetail
plateau_workspace_get_detail (PlateauWorkspace *self)
{
  return self->detail;
}

void
plateau_workspace_set_detail (PlateauWorkspace *self, PlateauDetail detail)
{
  self->detail = detail;
}

int
plateau_workspace_get_step (PlateauWorkspace *self)
{
  return self->step;
}

void
plateau_workspace_set_step (PlateauWorkspace *self, int step)
{
  const PlateauResult *result = plateau_workspace_get_result (self);
  int last = result != NULL ? plateau_count_steps (result) - 1 : 0;

  if (result == NULL || CLAMP (step, 0, last) == self->step)
    return;
  self->step = CLAMP (step, 0, last);
  g_signal_emit (self, step_signal, 0);
}

gboolean
plateau_workspace_get_stepping (PlateauWorkspace *self)
{
  return self->stepping;
}

void
plateau_workspace_set_stepping (PlateauWorkspace *self, gboolean stepping)
{
  if (self->stepping == stepping)
    return;
  self->stepping = stepping;
  g_signal_emit (self, step_signal, 0);
}

static void
plateau_workspace_finalize (GObject *object)
{
  PlateauWorkspace *self = PLATEAU_WORKSPACE (object);

  g_clear_pointer (&self->schedule, plateau_schedule_unref);
  g_clear_pointer (&self->reply, plateau_reply_unref);
  g_clear_pointer (&self->lock_reply, plateau_reply_unref);
  g_object_unref (self->selection);
  g_object_unref (self->simulation);
  g_object_unref (self->analysis);
  g_clear_object (&self->draft);
  g_object_unref (self->storage);
  g_object_unref (self->document);

  G_OBJECT_CLASS (plateau_workspace_parent_class)->finalize (object);
}

static void
plateau_workspace_class_init (PlateauWorkspaceClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = plateau_workspace_finalize;
  asked_signal = g_signal_new ("asked", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                               NULL, G_TYPE_NONE, 0);
  step_signal = g_signal_new ("step-changed", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                              NULL, NULL, G_TYPE_NONE, 0);
}

static void
plateau_workspace_init (PlateauWorkspace *self)
{
  self->document = plateau_document_new ();
  self->storage = plateau_storage_new (self->document);
  self->analysis = plateau_analysis_new ();
  self->selection = plateau_selection_new ();
  self->simulation = plateau_simulation_new ();
  self->asked = plateau_class_for_policy (self->policy);

  g_signal_connect_object (self->document, "changed", G_CALLBACK (on_document_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->analysis, "changed", G_CALLBACK (on_result), self,
                           G_CONNECT_SWAPPED);
}

static PlateauWorkspace *
workspace_new (const char *draft_name)
{
  g_autoptr (PlateauWorkspace) self = g_object_new (PLATEAU_TYPE_WORKSPACE, NULL);

  self->draft = plateau_draft_new (self->storage, draft_name);
  return self->draft != NULL ? g_steal_pointer (&self) : NULL;
}

PlateauWorkspace *
plateau_workspace_new (void)
{
  return workspace_new (NULL);
}

GPtrArray *
plateau_workspace_recover_all (void)
{
  GPtrArray *all = g_ptr_array_new_with_free_func (g_object_unref);
  g_auto (GStrv) names = plateau_draft_list ();
  PlateauWorkspace *workspace;

  for (int i = 0; names[i] != NULL; i++)
    if ((workspace = workspace_new (names[i])) != NULL)
      g_ptr_array_add (all, workspace);
  return all;
}
