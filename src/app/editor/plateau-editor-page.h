/* A page with the editor on top. It has the "edit." actions, and "page.focus" with its keys, which
 * goes to the "text", the "strip" or the "answer". */

#pragma once

#include "plateau-editor-band.h"
#include "widgets/plateau-page.h"

#define PLATEAU_TYPE_EDITOR_PAGE (plateau_editor_page_get_type ())
G_DECLARE_DERIVABLE_TYPE (PlateauEditorPage, plateau_editor_page, PLATEAU, EDITOR_PAGE, PlateauPage)

/* The template of a subclass has a PlateauEditorBand called "band". Its "bind" chains up. */
struct _PlateauEditorPageClass
{
  PlateauPageClass parent_class;

  GtkWidget *(*get_answer) (PlateauEditorPage *self);
};
