#include "plateau-classes-view.h"

struct _PlateauClassesView
{
  PlateauView parent_instance;
};

G_DEFINE_FINAL_TYPE (PlateauClassesView, plateau_classes_view, PLATEAU_TYPE_VIEW)

static void
plateau_classes_view_class_init (PlateauClassesViewClass *klass)
{
}

static void
plateau_classes_view_init (PlateauClassesView *self)
{
}
