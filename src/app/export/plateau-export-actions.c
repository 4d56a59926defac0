#include "plateau-export-actions.h"

void
plateau_export_actions_install (PlateauWindow *window)
{
}
