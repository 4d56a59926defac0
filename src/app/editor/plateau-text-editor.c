#include "plateau-text-editor.h"

#include "plateau-colouring.h"
#include "plateau-edits.h"
#include "plateau-i18n.h"
#include "widgets/plateau-widgets.h"

/* GtkTextView lays out a whole paragraph at each change, and holds the window meanwhile. Text
 * beyond these bounds is read and saved in full, but only its start is shown. */
#define MAX_LINE_BYTES 40000
#define MAX_LINES 10000
#define EXCERPT_CHARS 1000
#define LOW_HEIGHT 92
#define EXPANDED_HEIGHT 460

struct _PlateauTextEditor
{
  PlateauView parent_instance;

  GtkScrolledWindow *scroller;
  GtkTextView *view;
  GtkTextBuffer *buffer;
  GtkWidget *placeholder;
  GtkWidget *excerpt_bar;
  GtkTextTag *error_tag;
  GtkTextTag *selected_tag;

  gboolean syncing; /* the buffer or the document is being made to follow the other */
  gboolean in_user_action;

  char *oversized; /* the text that an insertion too large for the buffer would have made */
};

G_DEFINE_FINAL_TYPE (PlateauTextEditor, plateau_text_editor, PLATEAU_TYPE_VIEW)

static gboolean
is_oversized (const char *text, gsize length)
{
  gsize line_bytes = 0;
  int n_lines = 0;

  for (gsize i = 0; i < length && line_bytes <= MAX_LINE_BYTES; i++)
    {
      gboolean ends = text[i] == '\n' || text[i] == '\r';

      n_lines += ends;
      line_bytes = ends ? 0 : line_bytes + 1;
    }
  return line_bytes > MAX_LINE_BYTES || n_lines > MAX_LINES || length > PLATEAU_MAX_STRING_COPY;
}

static char *
get_slice (PlateauTextEditor *self, const GtkTextIter *from, const GtkTextIter *to)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_bounds (self->buffer, &start, &end);
  return gtk_text_buffer_get_text (self->buffer, from != NULL ? from : &start,
                                   to != NULL ? to : &end, TRUE);
}

static GtkTextIter
get_iter (PlateauTextEditor *self, gsize offset)
{
  const char *text = plateau_document_get_text (plateau_view_get_document (self));
  GtkTextIter iter;

  gtk_text_buffer_get_iter_at_offset (self->buffer, &iter, g_utf8_strlen (text, offset));
  return iter;
}

static gboolean
shows_excerpt (PlateauTextEditor *self)
{
  return !gtk_text_view_get_editable (self->view);
}

static void
set_tag (PlateauTextEditor *self, GtkTextTag *tag, const PlateauSpan *span)
{
  GtkTextIter start, end;

  plateau_remove_tag (self->buffer, tag);
  if (span == NULL || shows_excerpt (self))
    return;

  start = get_iter (self, span->start);
  end = get_iter (self, span->end);
  if (gtk_text_iter_equal (&start, &end))
    gtk_text_iter_backward_char (&start);
  gtk_text_buffer_apply_tag (self->buffer, tag, &start, &end);
}

static void
on_position_changed (PlateauTextEditor *self)
{
  PlateauDocument *document = plateau_view_get_document (self);
  GtkTextIter caret;

  if (self->syncing || shows_excerpt (self) || plateau_document_get_entry (document) == NULL ||
      !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  caret = get_iter (self, plateau_edit_get_offset (document));
  self->syncing = TRUE;
  gtk_text_buffer_place_cursor (self->buffer, &caret);
  gtk_text_view_scroll_to_mark (self->view, gtk_text_buffer_get_insert (self->buffer), 0, FALSE, 0,
                                0);
  self->syncing = FALSE;
}

static void
follow_caret (PlateauTextEditor *self)
{
  PlateauDocument *document = plateau_view_get_document (self);
  g_autofree char *before = NULL;
  GtkTextIter caret;

  if (self->syncing || self->in_user_action || shows_excerpt (self) ||
      plateau_document_get_entry (document) == NULL)
    return;

  gtk_text_buffer_get_iter_at_mark (self->buffer, &caret,
                                    gtk_text_buffer_get_insert (self->buffer));
  before = get_slice (self, NULL, &caret);
  self->syncing = TRUE;
  plateau_edit_set_offset (document, strlen (before));
  self->syncing = FALSE;
}

static void
on_mark_set (PlateauTextEditor *self, GtkTextIter *location, GtkTextMark *mark)
{
  int pick = plateau_document_get_pick (plateau_view_get_document (self));

  if (mark == gtk_text_buffer_get_insert (self->buffer))
    follow_caret (self);
  if (pick != plateau_document_get_pick (plateau_view_get_document (self)))
    plateau_workspace_open_picked (plateau_view_get_workspace (self));
}

static void
publish (PlateauTextEditor *self)
{
  PlateauDocument *document = plateau_view_get_document (self);
  g_autofree char *oversized = NULL;
  g_autofree char *text = NULL;

  if (self->syncing || self->in_user_action || shows_excerpt (self))
    return;

  oversized = g_steal_pointer (&self->oversized);
  if (oversized != NULL && strlen (oversized) <= PLATEAU_MAX_TEXT_BYTES)
    {
      plateau_document_set_text (document, oversized, G_MAXINT);
      return;
    }
  if (oversized != NULL)
    {
      plateau_toast (self, _("That text is too long: the limit is 1 MiB."));
      PLATEAU_VIEW_GET_CLASS (self)->edited (PLATEAU_VIEW (self));
      return;
    }

  text = get_slice (self, NULL, NULL);
  self->syncing = TRUE;
  /* Text that was replaced by its like is no edit, but has lost its colours. */
  if (g_str_equal (text, plateau_document_get_text (document)))
    PLATEAU_VIEW_GET_CLASS (self)->edited (PLATEAU_VIEW (self));
  else
    plateau_document_type_text (document, text);
  self->syncing = FALSE;
  follow_caret (self);
}

static void
on_begin_user_action (PlateauTextEditor *self)
{
  self->in_user_action = TRUE;
}

static void
on_end_user_action (PlateauTextEditor *self)
{
  self->in_user_action = FALSE;
  publish (self);
}

static void
on_insert_text (PlateauTextEditor *self, GtkTextIter *location, const char *text, int length)
{
  g_autofree char *before = NULL;
  g_autofree char *after = NULL;
  g_autoptr (GString) whole = NULL;

  if (self->syncing || g_utf8_next_char (text) >= text + length)
    return;

  before = get_slice (self, NULL, location);
  after = get_slice (self, location, NULL);
  whole = g_string_append (
      g_string_append_len (g_string_new (before), text, MIN (length, PLATEAU_MAX_TEXT_BYTES + 1)),
      after);
  if (!is_oversized (whole->str, whole->len))
    return;

  g_signal_stop_emission_by_name (self->buffer, "insert-text");
  g_free (self->oversized);
  self->oversized = g_string_free (g_steal_pointer (&whole), FALSE);
  publish (self);
}

static void
on_pasted (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (PlateauTextEditor) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (text == NULL || !gtk_widget_get_mapped (GTK_WIDGET (self)) || shows_excerpt (self))
    return;
  if (strlen (text) > PLATEAU_MAX_TEXT_BYTES || !g_utf8_validate (text, -1, NULL))
    {
      plateau_toast (self, strlen (text) > PLATEAU_MAX_TEXT_BYTES
                     ? _("That text is too long: the limit is 1 MiB.")
                     : _("This is binary data, not text."));
      return;
    }

  gtk_text_buffer_begin_user_action (self->buffer);
  gtk_text_buffer_delete_selection (self->buffer, TRUE, TRUE);
  gtk_text_buffer_insert_interactive_at_cursor (self->buffer, text, -1, TRUE);
  gtk_text_buffer_end_user_action (self->buffer);
  gtk_text_view_scroll_mark_onscreen (self->view, gtk_text_buffer_get_insert (self->buffer));
}

/* GTK's own paste builds a second buffer of the whole text, however large, and brings its tags. */
static void
on_paste (PlateauTextEditor *self)
{
  g_signal_stop_emission_by_name (self->view, "paste-clipboard");
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL, on_pasted,
                                 g_object_ref (self));
}

static void
on_clear (PlateauTextEditor *self)
{
  plateau_document_set_text (plateau_view_get_document (self), "", 0);
}

static void
plateau_text_editor_edited (PlateauView *view)
{
  PlateauTextEditor *self = PLATEAU_TEXT_EDITOR (view);
  const PlateauReading *reading = plateau_document_get_reading (plateau_view_get_document (self));
  const char *text = plateau_document_get_text (plateau_view_get_document (self));

  if (!self->syncing)
    {
      gboolean oversized = is_oversized (text, strlen (text));
      g_autofree char *shown = get_slice (self, NULL, NULL);
      g_autofree char *excerpt = oversized ? g_utf8_substring (text, 0, EXCERPT_CHARS) : NULL;

      self->syncing = TRUE;
      gtk_text_view_set_editable (self->view, !oversized);
      gtk_widget_set_visible (self->excerpt_bar, oversized);
      if (!g_str_equal (shown, text))
        gtk_text_buffer_set_text (self->buffer, oversized ? excerpt : text, -1);
      self->syncing = FALSE;
    }

  gtk_widget_set_visible (self->placeholder, *text == '\0');
  if (!shows_excerpt (self))
    plateau_colour_reading (self->buffer, reading);
  set_tag (self, self->error_tag, reading->error != NULL ? &reading->error->span : NULL);

  /* Placing the caret lays out its line, which a tag applied afterwards would undo. */
  on_position_changed (self);
}

static void
plateau_text_editor_highlight (PlateauView *view)
{
  PlateauTextEditor *self = PLATEAU_TEXT_EDITOR (view);
  const PlateauEntry *entry = plateau_document_get_entry (plateau_view_get_document (self));
  int n_nodes;
  const PlateauNode *nodes =
      plateau_selection_get_nodes (plateau_view_get_selection (self), &n_nodes);
  gboolean shown = entry != NULL && entry->schedule->n_operations <= 200 && n_nodes == 1 &&
                   plateau_node_is_time (nodes[0]);

  set_tag (self, self->selected_tag,
           shown ? plateau_edit_get_span (plateau_view_get_document (self),
                                          plateau_node_get_time (nodes[0]))
                 : NULL);
}

static void
plateau_text_editor_bind (PlateauView *view)
{
  PlateauTextEditor *self = PLATEAU_TEXT_EDITOR (view);
  const struct
  {
    const char *name;
    GCallback callback;
  } handlers[] = {
    { "begin-user-action", G_CALLBACK (on_begin_user_action) },
    { "end-user-action", G_CALLBACK (on_end_user_action) },
    { "insert-text", G_CALLBACK (on_insert_text) },
    { "changed", G_CALLBACK (publish) },
    { "mark-set", G_CALLBACK (on_mark_set) },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (handlers); i++)
    g_signal_connect_object (self->buffer, handlers[i].name, handlers[i].callback, self,
                             G_CONNECT_SWAPPED);
  g_signal_connect_object (plateau_view_get_document (self), "position-changed",
                           G_CALLBACK (on_position_changed), self, G_CONNECT_SWAPPED);
}

void
plateau_text_editor_set_expanded (PlateauTextEditor *self, gboolean expanded)
{
  gtk_scrolled_window_set_max_content_height (self->scroller,
                                              expanded ? EXPANDED_HEIGHT : LOW_HEIGHT);
}

static gboolean
plateau_text_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PLATEAU_TEXT_EDITOR (widget)->view));
}

static void
plateau_text_editor_class_init (PlateauTextEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  PlateauViewClass *view_class = PLATEAU_VIEW_CLASS (klass);

  widget_class->grab_focus = plateau_text_editor_grab_focus;
  view_class->bind = plateau_text_editor_bind;
  view_class->edited = plateau_text_editor_edited;
  view_class->highlight = plateau_text_editor_highlight;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-text-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauTextEditor, scroller);
  gtk_widget_class_bind_template_child (widget_class, PlateauTextEditor, view);
  gtk_widget_class_bind_template_child (widget_class, PlateauTextEditor, placeholder);
  gtk_widget_class_bind_template_child (widget_class, PlateauTextEditor, excerpt_bar);
  gtk_widget_class_bind_template_callback (widget_class, on_clear);
}

static void
plateau_text_editor_init (PlateauTextEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  plateau_text_editor_set_expanded (self, FALSE);
  self->buffer = gtk_text_view_get_buffer (self->view);
  gtk_text_buffer_set_enable_undo (self->buffer, FALSE);
  g_signal_connect_swapped (self->view, "paste-clipboard", G_CALLBACK (on_paste), self);
  plateau_colour_tags (self->buffer);
  g_signal_connect_object (adw_style_manager_get_default (), "notify",
                           G_CALLBACK (plateau_colour_tags), self->buffer, G_CONNECT_SWAPPED);
  self->selected_tag = gtk_text_buffer_create_tag (self->buffer, NULL, "background",
                                                   "rgba(53, 132, 228, 0.22)", NULL);
  self->error_tag = gtk_text_buffer_create_tag (
      self->buffer, "error", "underline", PANGO_UNDERLINE_ERROR, "underline-rgba",
      &(GdkRGBA){ 0.93f, 0.2f, 0.23f, 1 }, "background", "rgba(237, 51, 59, 0.14)", NULL);
}
