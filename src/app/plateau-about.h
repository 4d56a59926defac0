#pragma once

#include <adwaita.h>

void plateau_about_present (GtkWindow *parent);
