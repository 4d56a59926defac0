/* A copy of a workspace's unsaved work, kept on disk so that a crash loses a second at most.
 *
 * Signals:
 *   failed (message)  a draft could not be written; not repeated until one has been */

#pragma once

#include "plateau-workspace.h"

#define PLATEAU_TYPE_DRAFT (plateau_draft_get_type ())
G_DECLARE_FINAL_TYPE (PlateauDraft, plateau_draft, PLATEAU, DRAFT, GObject)

/* Keeps a draft of @workspace for as long as it has unsaved work. */
PlateauDraft *plateau_draft_new (PlateauWorkspace *workspace);

/* Returns: (transfer full) (element-type PlateauDraft): a draft, with its work in a new workspace,
 * for each one that a program left behind. Drafts that cannot be read stay where they are. */
GPtrArray *plateau_draft_recover_all (void);

PlateauWorkspace *plateau_draft_get_workspace (PlateauDraft *self);

/* Deletes the draft for good, as the user has closed its window. */
void plateau_draft_discard (PlateauDraft *self);

/* Writes what is pending without delay. */
void plateau_draft_flush (PlateauDraft *self);

/* Blocks until every write and deletion is on disk. */
void plateau_draft_wait_all (void);
