/* What the files of PlateauBoard share. */

#pragma once

#include "plateau-board.h"
#include "practice/plateau-board-figure.h"
#include "widgets/plateau-canvas.h"

/* A request, in the order of the tools. */
typedef enum
{
  PLATEAU_TOOL_SHARED,
  PLATEAU_TOOL_EXCLUSIVE,
  PLATEAU_TOOL_DOWNGRADE,
  PLATEAU_TOOL_UNLOCK,
  PLATEAU_N_TOOLS,
} PlateauTool;

struct _PlateauBoard
{
  AdwBin parent_instance;

  PlateauAttempt *attempt;
  const PlateauAttemptState *state;
  PlateauBoardFigure *figure; /* of the state's items; NULL while the solution shows */
  PlateauGrid *solution;      /* and this is NULL otherwise */
  gboolean has_bars;

  GtkWidget *tools;
  GtkWidget *tool_buttons[PLATEAU_N_TOOLS];
  GtkWidget *fill_button;
  PlateauCanvas *canvas;
  PlateauCanvas *legend;
  GtkWidget *popover;

  int slot; /* the gap under the pointer or the popover, in @row; -1 for none */
  int row;
  PlateauPoint pointer;
  int pressed;        /* the item on which the button went down */
  gboolean dragging;  /* if so, the next two hold */
  PlateauAdvice drop; /* what letting go would do; its item is the one being carried */
  PlateauPoint carried;
};

static inline const PlateauItem *
plateau_board_get_item (PlateauBoard *self, int index)
{
  return &g_array_index (self->state->items, PlateauItem, index);
}

static inline gboolean
plateau_board_can_edit (PlateauBoard *self)
{
  return self->attempt != NULL && plateau_attempt_takes (self->attempt, PLATEAU_FORM_LOCKS);
}

static inline gboolean
plateau_board_can_pick (PlateauBoard *self)
{
  return self->attempt != NULL && plateau_attempt_takes (self->attempt, PLATEAU_FORM_PICK);
}

/* plateau-board.c */
void plateau_board_update_overlay (PlateauBoard *self);

/* plateau-board-tools.c */
void plateau_board_install_actions (GtkWidgetClass *widget_class);
GtkWidget *plateau_board_build_tools (PlateauBoard *self);
void plateau_board_update_tools (PlateauBoard *self);
void plateau_board_offer_requests (PlateauBoard *self, int slot, int row);
void plateau_board_drop_popover (PlateauBoard *self);

/* plateau-board-pointer.c */
void plateau_board_init_pointer (PlateauBoard *self);
void plateau_board_add_drag (PlateauBoard *self, PlateauFigure *overlay);
