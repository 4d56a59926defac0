#pragma once

#include "plateau-export-task.h"

/* Asks for a printer, and prints the figure on the paper that is chosen there. Takes @task. */
void plateau_print (GtkWindow *parent, PlateauExportTask *task);
