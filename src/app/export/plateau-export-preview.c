#include "plateau-export-preview.h"

#include "export/plateau-image.h"
#include "plateau-i18n.h"

#include <math.h>

#define MAX_PICTURE_WIDTH 1300
#define MIN_PART_HEIGHT 1100
#define MAX_SOURCE_BYTES 12000
#define CHECK_SIZE 12

struct _PlateauExportPreview
{
  AdwBin parent_instance;

  GtkStack *stack;
  GtkPicture *picture;
  GtkTextView *source;
  GtkLabel *problem;
  GtkLabel *note;
  GtkLabel *summary;
  GtkLabel *position;
  GtkWidget *pager;
  GtkToggleButton *source_button;
  GtkSpinner *spinner;

  PlateauExport *export;
  PlateauPages *pages; /* in place of an export */
  char *pages_note;
  PlateauJob *job;
  int part;
  gboolean failed;
  int n_parts;
};

G_DEFINE_FINAL_TYPE (PlateauExportPreview, plateau_export_preview, ADW_TYPE_BIN)

static guint changed_signal;

/* The worker gets the export and the part, and fills in the rest. */
typedef struct
{
  PlateauExport *export;
  int part;
  int n_parts;
  GdkTexture *texture;
  char *source;
  char *summary;
  char *note;
  GError *error;
} Sample;

static void
sample_free (gpointer data)
{
  Sample *sample = data;

  g_clear_pointer (&sample->export, plateau_export_free);
  g_clear_object (&sample->texture);
  g_clear_error (&sample->error);
  g_free (sample->source);
  g_free (sample->summary);
  g_free (sample->note);
  g_free (sample);
}

static void
paint_background (cairo_t *cr, int width, int height, const PlateauColors *colors)
{
  plateau_colors_set_source (colors, PLATEAU_INK_PAPER, 1, cr);
  cairo_paint (cr);
  plateau_colors_set_source (colors, PLATEAU_INK_TEXT, 0.1, cr);
  for (int y = 0; colors->is_clear && y < height; y += CHECK_SIZE)
    for (int x = y % (2 * CHECK_SIZE); x < width; x += 2 * CHECK_SIZE)
      cairo_rectangle (cr, x, y, CHECK_SIZE, CHECK_SIZE);
  cairo_fill (cr);
}

/* A part is a page, or a stretch of one tall image. */
static void
sample_pages (Sample *sample, const PlateauPages *pages, gboolean paged)
{
  int n_stretches = paged ? 1 : (int) ceil (pages->height / MAX (MIN_PART_HEIGHT, pages->width));
  double scale = MIN (1.5, MAX_PICTURE_WIDTH / pages->width);
  int width = (int) ceil (pages->width * scale);
  int height = (int) ceil (pages->height / n_stretches * scale);
  int stride = cairo_format_stride_for_width (CAIRO_FORMAT_ARGB32, width);
  guchar *pixels = g_malloc0_n (height, stride);
  g_autoptr (GBytes) bytes = g_bytes_new_take (pixels, (gsize) height * stride);
  cairo_surface_t *surface =
      cairo_image_surface_create_for_data (pixels, CAIRO_FORMAT_ARGB32, width, height, stride);
  cairo_t *cr = cairo_create (surface);

  sample->n_parts = pages->n_pages * n_stretches;
  sample->part = MIN (sample->part, sample->n_parts - 1);
  paint_background (cr, width, height, &pages->colors);
  cairo_translate (cr, 0, paged ? 0 : -sample->part * height);
  cairo_scale (cr, scale, scale);
  plateau_pages_paint (pages, paged ? sample->part : 0, cr);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  sample->texture = gdk_memory_texture_new (width, height, GDK_MEMORY_DEFAULT, bytes, stride);
}

static char *
describe_size (const PlateauPages *pages, const PlateauExportOptions *options)
{
  double width, height;

  if (plateau_export_is_slide (options))
    return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%d slide", "%d slides", pages->n_pages),
                            pages->n_pages);
  if (plateau_export_is_paged (options))
    return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%d page", "%d pages", pages->n_pages),
                            pages->n_pages);
  if (options->format != PLATEAU_FORMAT_PNG)
    return g_strdup_printf (_("%1$.0f × %2$.0f mm"), pages->width / PLATEAU_PIXELS_PER_MM,
                               pages->height / PLATEAU_PIXELS_PER_MM);
  plateau_image_get_pixels (pages, options, &width, &height);
  return g_strdup_printf (_("%1$.0f × %2$.0f pixels"), width, height);
}

static void
sample_image (Sample *sample, const PlateauHandout *handout)
{
  const PlateauExportOptions *options = &sample->export->options;
  gboolean is_likeness = options->format == PLATEAU_FORMAT_LATEX;
  g_autoptr (PlateauPages) pages = plateau_export_lay_out (
      handout, options, sample->export->progress, is_likeness ? NULL : &sample->error);

  if (pages == NULL || !plateau_image_check (pages, options, is_likeness ? NULL : &sample->error))
    return;
  sample_pages (sample, pages,
                plateau_export_is_paged (options) || plateau_export_is_slide (options));
  if (is_likeness)
    return;
  sample->summary = describe_size (pages, options);
  if (pages->n_pages > 1 && plateau_export_format_is_single (options->format))
    sample->note =
        g_strconcat (plateau_handout_get_notes (handout),
                     _("The file gets the slide that is shown here. A PDF gets them all."), NULL);
  else if (*plateau_handout_get_notes (handout) != '\0')
    sample->note = g_strchomp (g_strdup (plateau_handout_get_notes (handout)));
}

/* The definitions would fill the view, and hide the part that the options change. */
static void
fold_definitions (GString *source)
{
  const char *first = strstr (source->str, "\n\\ifcsname");
  const char *end = first != NULL ? strstr (first, "\n\n") : NULL;
  gssize start = end != NULL ? first + 1 - source->str : 0;

  if (end != NULL)
    g_string_insert (g_string_erase (source, start, end - first - 1), start, "…");
}

static void
sample_source (Sample *sample, const PlateauHandout *handout)
{
  g_autoptr (GBytes) bytes = plateau_export_handout (
      handout, &sample->export->options, sample->export->progress, &sample->note, &sample->error);
  GString *source;

  if (bytes == NULL)
    return;
  source = g_string_new_len (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  fold_definitions (source);
  if (source->len > MAX_SOURCE_BYTES)
    {
      g_string_truncate (source, g_utf8_prev_char (source->str + MAX_SOURCE_BYTES) - source->str);
      g_string_append (source, "\n…");
    }
  sample->source = g_string_free (source, FALSE);
  sample->summary = g_format_size (g_bytes_get_size (bytes));
}

static void
take_sample (gpointer data, PlateauProgress *progress)
{
  Sample *sample = data;
  PlateauExportFormat format = sample->export->options.format;
  g_autoptr (PlateauHandout) handout = NULL;

  sample->export->progress = progress;
  if ((handout = plateau_export_compose (sample->export, &sample->error)) == NULL)
    return;
  if (format == PLATEAU_FORMAT_LATEX || format == PLATEAU_FORMAT_DOT)
    sample_source (sample, handout);
  if (format != PLATEAU_FORMAT_DOT && sample->error == NULL)
    sample_image (sample, handout);
}

static void
set_busy (PlateauExportPreview *self, gboolean busy)
{
  gtk_spinner_set_spinning (self->spinner, busy);
  gtk_accessible_update_state (GTK_ACCESSIBLE (self->stack), GTK_ACCESSIBLE_STATE_BUSY, busy, -1);
  g_signal_emit (self, changed_signal, 0);
}

static void
choose_view (PlateauExportPreview *self)
{
  gboolean has_picture = gtk_picture_get_paintable (self->picture) != NULL;
  gboolean has_source =
      gtk_text_buffer_get_char_count (gtk_text_view_get_buffer (self->source)) > 0;
  gboolean shows_source =
      has_source && (!has_picture || gtk_toggle_button_get_active (self->source_button));

  gtk_stack_set_visible_child_name (self->stack, self->failed   ? "problem"
                                                 : shows_source ? "source"
                                                                : "picture");
  gtk_widget_set_visible (GTK_WIDGET (self->source_button), has_picture && has_source);
  gtk_widget_set_visible (self->pager, self->n_parts > 1 && !shows_source);
}

static void
on_sampled (gpointer owner, gpointer output)
{
  PlateauExportPreview *self = owner;
  Sample *sample = output;
  g_autofree char *position = g_strdup_printf ("%d / %d", sample->part + 1, sample->n_parts);

  self->part = sample->part;
  self->n_parts = sample->n_parts;
  self->failed = sample->error != NULL;
  gtk_picture_set_paintable (self->picture, GDK_PAINTABLE (sample->texture));
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->source),
                            sample->source != NULL ? sample->source : "", -1);
  gtk_label_set_text (self->problem, self->failed ? sample->error->message : "");
  choose_view (self);

  gtk_label_set_text (self->note, sample->note != NULL ? sample->note : "");
  gtk_widget_set_visible (GTK_WIDGET (self->note), sample->note != NULL);
  gtk_label_set_text (self->summary, sample->summary != NULL ? sample->summary : "");
  gtk_label_set_text (self->position, position);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "preview.previous", sample->part > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "preview.next",
                                 sample->part + 1 < sample->n_parts);
  set_busy (self, FALSE);
  sample_free (sample);
}

static void
start (PlateauExportPreview *self)
{
  static const PlateauJobType type = { take_sample, on_sampled, sample_free };
  Sample wanted = { plateau_export_copy (self->export), self->part };

  plateau_job_start (&self->job, &type, self, g_memdup2 (&wanted, sizeof wanted));
  set_busy (self, TRUE);
}

static void
turn_pages (PlateauExportPreview *self, const GError *error)
{
  Sample sample = { .part = self->part, .note = g_strdup (self->pages_note) };

  if (error != NULL)
    sample.error = g_error_copy (error);
  else
    sample_pages (&sample, self->pages, TRUE);
  on_sampled (self, g_memdup2 (&sample, sizeof sample));
}

void
plateau_export_preview_show_pages (PlateauExportPreview *self,
                                   PlateauPages *pages,
                                   const char *note,
                                   const GError *error)
{
  g_clear_pointer (&self->pages, plateau_pages_free);
  g_free (self->pages_note);
  self->pages = pages;
  self->pages_note = g_strdup (note);
  turn_pages (self, error);
}

void
plateau_export_preview_show (PlateauExportPreview *self, const PlateauExport *export)
{
  if (self->export == NULL || self->export->options.figure != export->options.figure)
    self->part = 0;
  g_clear_pointer (&self->export, plateau_export_free);
  self->export = plateau_export_copy (export);
  start (self);
}

int
plateau_export_preview_get_page (PlateauExportPreview *self)
{
  return CLAMP (self->part, 0, MAX (0, self->n_parts - 1));
}

gboolean
plateau_export_preview_has_failed (PlateauExportPreview *self)
{
  return self->failed && self->job == NULL;
}

static void
on_turn (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PlateauExportPreview *self = PLATEAU_EXPORT_PREVIEW (widget);

  self->part = MAX (0, self->part + (g_str_equal (action, "preview.next") ? 1 : -1));
  if (self->pages != NULL)
    turn_pages (self, NULL);
  else
    start (self);
}

static void
plateau_export_preview_dispose (GObject *object)
{
  PlateauExportPreview *self = PLATEAU_EXPORT_PREVIEW (object);

  plateau_job_cancel (&self->job);
  g_clear_pointer (&self->pages, plateau_pages_free);
  g_clear_pointer (&self->pages_note, g_free);
  g_clear_pointer (&self->export, plateau_export_free);
  G_OBJECT_CLASS (plateau_export_preview_parent_class)->dispose (object);
}

static void
plateau_export_preview_class_init (PlateauExportPreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_export_preview_dispose;
  changed_signal = g_signal_new ("changed", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_install_action (widget_class, "preview.previous", NULL, on_turn);
  gtk_widget_class_install_action (widget_class, "preview.next", NULL, on_turn);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-export-preview.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauExportPreview, stack);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportPreview, picture);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportPreview, source);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportPreview, problem);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportPreview, note);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportPreview, summary);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportPreview, position);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportPreview, pager);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportPreview, source_button);
  gtk_widget_class_bind_template_callback (widget_class, choose_view);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportPreview, spinner);
}

static void
plateau_export_preview_init (PlateauExportPreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
