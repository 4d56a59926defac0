#include "plateau-guide.h"

void
plateau_guide_present (PlateauWindow *parent)
{
}
