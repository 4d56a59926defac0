#include "plateau-practice-page.h"

struct _PlateauPracticePage
{
  PlateauView parent_instance;
};

G_DEFINE_FINAL_TYPE (PlateauPracticePage, plateau_practice_page, PLATEAU_TYPE_VIEW)

static void
plateau_practice_page_class_init (PlateauPracticePageClass *klass)
{
}

static void
plateau_practice_page_init (PlateauPracticePage *self)
{
}

void
plateau_practice_page_practise_own (PlateauPracticePage *self)
{
}
