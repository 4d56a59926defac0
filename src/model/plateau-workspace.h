/* All the state of one window: a document, its file and its draft, its analysis and its run, the
 * selection, the question that is asked, and the step of the algorithm that is being looked at.
 * Widgets listen here and never call each other.
 *
 * Signals:
 *   asked         the question changed, or its reply did without a new result
 *   step-changed  the step changed, or whether the table follows it */

#pragma once

#include "locking/plateau-steps.h"
#include "plateau-analysis.h"
#include "plateau-draft.h"
#include "plateau-reply.h"
#include "plateau-selection.h"
#include "plateau-simulation.h"

#define PLATEAU_TYPE_WORKSPACE (plateau_workspace_get_type ())
G_DECLARE_FINAL_TYPE (PlateauWorkspace, plateau_workspace, PLATEAU, WORKSPACE, GObject)

typedef enum
{
  PLATEAU_ASPECT_ANSWER,  /* whether the schedule is in a class, and why */
  PLATEAU_ASPECT_METHOD,  /* how that was computed, for a policy */
  PLATEAU_ASPECT_WRITTEN, /* whether the locks that are written in are right */
  PLATEAU_ASPECT_ALL,     /* every class, opened at one that is no policy */
  PLATEAU_ASPECT_SUMMARY, /* every schedule of the text */
} PlateauAspect;

/* Which view of the method is looked at. */
typedef enum
{
  PLATEAU_DETAIL_STEPS,
  PLATEAU_DETAIL_INEQUALITIES,
  PLATEAU_DETAIL_GRAPH,
  PLATEAU_DETAIL_ORDER,
} PlateauDetail;

PlateauWorkspace *plateau_workspace_new (void);

/* Returns: (transfer full) (element-type PlateauWorkspace): one for each draft that a program left
 * behind. Drafts that cannot be read stay where they are. */
GPtrArray *plateau_workspace_recover_all (void);

/* All are borrowed. */
PlateauDraft *plateau_workspace_get_draft (PlateauWorkspace *self);
PlateauDocument *plateau_workspace_get_document (PlateauWorkspace *self);
PlateauStorage *plateau_workspace_get_storage (PlateauWorkspace *self);
PlateauAnalysis *plateau_workspace_get_analysis (PlateauWorkspace *self);
PlateauSelection *plateau_workspace_get_selection (PlateauWorkspace *self);

/* It follows the document only when it is told to, which is while it is in view. */
PlateauSimulation *plateau_workspace_get_simulation (PlateauWorkspace *self);

/* The last result, which may be out of date; %NULL where there is none, or it has no operations. */
const PlateauResult *plateau_workspace_get_result (PlateauWorkspace *self);

/* The same, but %NULL unless it is the result of the document as it is now. */
const PlateauResult *plateau_workspace_get_current_result (PlateauWorkspace *self);

/* @class is a policy or one of the overview; %NULL stands for the document's policy. While another
 * policy is asked, the result is that policy's, and the document stays as it is. The question
 * follows when the document's policy changes, and when written locks come or go. */
void
plateau_workspace_ask (PlateauWorkspace *self, const PlateauClass *class, PlateauAspect aspect);
const PlateauClass *plateau_workspace_get_asked (PlateauWorkspace *self);
PlateauAspect plateau_workspace_get_aspect (PlateauWorkspace *self);

/* Whether the text, when it last had no error, had several schedules. The question turns to all of
 * them when that comes about other than by typing; opening the picked one turns it back. */
gboolean plateau_workspace_has_several (PlateauWorkspace *self);
void plateau_workspace_open_picked (PlateauWorkspace *self);

/* The reply that goes with the last result, or %NULL with it; and that about written locks, if
 * there are any, whether or not they are asked. Both are borrowed until the next of either signal.
 */
const PlateauReply *plateau_workspace_get_reply (PlateauWorkspace *self);
const PlateauReply *plateau_workspace_get_lock_reply (PlateauWorkspace *self);

PlateauDetail plateau_workspace_get_detail (PlateauWorkspace *self);
void plateau_workspace_set_detail (PlateauWorkspace *self, PlateauDetail detail);

/* An index for plateau_get_step(). Each new result starts at its own first step. */
int plateau_workspace_get_step (PlateauWorkspace *self);
void plateau_workspace_set_step (PlateauWorkspace *self, int step);

/* Whether the steps are in view, so that the table shows the step's stage and cycle. */
gboolean plateau_workspace_get_stepping (PlateauWorkspace *self);
void plateau_workspace_set_stepping (PlateauWorkspace *self, gboolean stepping);
