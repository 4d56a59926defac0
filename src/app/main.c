#include "plateau-application.h"
#include "plateau-i18n.h"

int
main (int argc, char **argv)
{
  g_autoptr (PlateauApplication) application = NULL;

  plateau_i18n_init ();
  application = plateau_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
