#include "plateau-analyze-page.h"

struct _PlateauAnalyzePage
{
  PlateauView parent_instance;
};

G_DEFINE_FINAL_TYPE (PlateauAnalyzePage, plateau_analyze_page, PLATEAU_TYPE_VIEW)

static void
plateau_analyze_page_class_init (PlateauAnalyzePageClass *klass)
{
}

static void
plateau_analyze_page_init (PlateauAnalyzePage *self)
{
}
