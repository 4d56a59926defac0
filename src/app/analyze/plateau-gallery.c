#include "plateau-gallery.h"

#include "widgets/plateau-widgets.h"

#define GAP 6
#define MAX_COLUMNS 5
#define MAX_WIDTH 1070

struct _PlateauGallery
{
  GtkWidget parent_instance;
};

G_DEFINE_FINAL_TYPE (PlateauGallery, plateau_gallery, GTK_TYPE_WIDGET)

static int
get_least_width (GtkWidget *gallery)
{
  int width = 0;

  if (gtk_widget_get_first_child (gallery) != NULL)
    gtk_widget_measure (gtk_widget_get_first_child (gallery), GTK_ORIENTATION_HORIZONTAL, -1,
                        &width, NULL, NULL, NULL);
  return width;
}

int
plateau_gallery_count_columns (PlateauGallery *self, int width)
{
  int fitting = (MIN (width, MAX_WIDTH) + GAP) / (get_least_width (GTK_WIDGET (self)) + GAP);

  return CLAMP (fitting, 1, MAX_COLUMNS);
}

/* Returns the height. Each row has its own, so that a card added later moves no earlier row. */
static int
arrange (GtkWidget *gallery, int width, gboolean allocate)
{
  int n_columns = plateau_gallery_count_columns (PLATEAU_GALLERY (gallery), width);
  int pitch = MAX ((MIN (width, MAX_WIDTH) + GAP) / n_columns, get_least_width (gallery) + GAP);
  int left = (width + GAP - n_columns * pitch) / 2;
  gboolean mirrored = gtk_widget_get_direction (gallery) == GTK_TEXT_DIR_RTL;
  GtkAllocation area = { .width = pitch - GAP };

  for (GtkWidget *card = gtk_widget_get_first_child (gallery); card != NULL;
       area.y += area.height + GAP)
    {
      GtkWidget *row[MAX_COLUMNS];
      int n = 0;

      for (area.height = 0; n < n_columns && card != NULL;
           card = gtk_widget_get_next_sibling (card))
        {
          int height;

          gtk_widget_measure (card, GTK_ORIENTATION_VERTICAL, area.width, NULL, &height, NULL,
                              NULL);
          area.height = MAX (area.height, height);
          row[n++] = card;
        }
      for (int i = 0; i < n && allocate; i++)
        {
          area.x = left + (mirrored ? n_columns - 1 - i : i) * pitch;
          gtk_widget_size_allocate (row[i], &area, -1);
        }
    }
  return MAX (0, area.y - GAP);
}

static GtkSizeRequestMode
plateau_gallery_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
plateau_gallery_measure (GtkWidget *widget,
                         GtkOrientation orientation,
                         int for_size,
                         int *minimum,
                         int *natural,
                         int *minimum_baseline,
                         int *natural_baseline)
{
  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? get_least_width (widget)
                        : for_size >= 0 ? arrange (widget, for_size, FALSE)
                                        : 0;
}

static void
plateau_gallery_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  arrange (widget, width, TRUE);
}

static void
plateau_gallery_dispose (GObject *object)
{
  plateau_remove_children (object);

  G_OBJECT_CLASS (plateau_gallery_parent_class)->dispose (object);
}

static void
plateau_gallery_class_init (PlateauGalleryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_gallery_dispose;
  widget_class->get_request_mode = plateau_gallery_get_request_mode;
  widget_class->measure = plateau_gallery_measure;
  widget_class->size_allocate = plateau_gallery_size_allocate;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
plateau_gallery_init (PlateauGallery *self)
{
}
