#include "plateau-error.h"

G_DEFINE_QUARK (plateau_error, plateau_error)
