/* Asks where an export should go. In a sandbox the chosen file is the only one that can be written,
 * so its name is never changed afterwards. */

#pragma once

#include "export/plateau-export-options.h"

#include <gtk/gtk.h>

/* @file is borrowed. */
typedef void (*PlateauFileChosenFunc) (GtkWindow *parent, GFile *file);

/* Suggests @name with the extension of @format. @func is not called if the user declines, or if
 * @parent has closed by then. */
void plateau_export_choose_file (GtkWindow *parent,
                                 const char *name,
                                 PlateauExportFormat format,
                                 PlateauFileChosenFunc func);

/* The same for any kind of file, which @label names. */
void plateau_export_choose_file_of_type (GtkWindow *parent,
                                         const char *name,
                                         const char *extension,
                                         const char *label,
                                         PlateauFileChosenFunc func);
