/* Which export is the picture that the Analyze page shows. */

#pragma once

#include "export/plateau-export.h"
#include "plateau-workspace.h"

void plateau_choose_shown_figure (PlateauWorkspace *workspace, PlateauExportOptions *options);
