#pragma once

#include "plateau-schedule.h"

#include <gio/gio.h>

/* Returns: (transfer full): the menu of the operation at @time, whose items are "edit." actions */
GMenuModel *plateau_operation_menu_new (const PlateauSchedule *schedule, int time);
