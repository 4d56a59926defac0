/* The Analyze page: the editor, and under it the answers or the welcome, in one scroll. */

#pragma once

#include "editor/plateau-editor-page.h"

#define PLATEAU_TYPE_ANALYZE_PAGE (plateau_analyze_page_get_type ())
G_DECLARE_FINAL_TYPE (
    PlateauAnalyzePage, plateau_analyze_page, PLATEAU, ANALYZE_PAGE, PlateauEditorPage)
