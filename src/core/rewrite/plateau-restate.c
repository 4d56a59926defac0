/* Writes schedules again in the plain notation, among the comments and the prose of their text. */

#include "plateau-rewrite-private.h"
#include "reader/plateau-annotations.h"
#include "reader/plateau-reader.h"

#include <string.h>

typedef enum
{
  PIECE_SETTING,
  PIECE_LINE_COMMENT,
  PIECE_BLOCK_COMMENT,
  PIECE_REMARK,
} PieceKind;

/* Part of the text that stays. */
typedef struct
{
  PlateauSpan span;
  PieceKind kind;
  gboolean starts_line;
} Piece;

typedef struct
{
  const PlateauFullReading *reading;
  const char *text;
  gsize length;
  const char *line_end;
  PlateauRestating reach;
  GArray *pieces;
  guint next_piece;
  GString *out;
  gsize done;           /* the end of what was last written from the text */
  gboolean must_break;  /* whether nothing may follow on the line */
  gboolean after_piece; /* whether the blanks that follow @done are the user's own layout */
} Writer;

static int
compare_pieces (gconstpointer a, gconstpointer b)
{
  return (int) ((const Piece *) a)->span.start - (int) ((const Piece *) b)->span.start;
}

static GArray *
list_pieces (const PlateauFullReading *reading, gsize length)
{
  GArray *pieces = g_array_new (FALSE, FALSE, sizeof (Piece));
  PlateauAnnotationIter iter = { reading->public.text, length };
  PlateauAnnotation annotation;

  while (plateau_annotation_next (&iter, &annotation))
    {
      Piece piece = { annotation.span,
                      annotation.kind == PLATEAU_ANNOTATION_BLOCK ? PIECE_BLOCK_COMMENT
                      : annotation.kind == PLATEAU_ANNOTATION_COMMENT ||
                              annotation.kind == PLATEAU_ANNOTATION_HEADING
                          ? PIECE_LINE_COMMENT
                          : PIECE_SETTING,
                      annotation.starts_line };

      /* The marks before a schedule in a heading would make a heading of what follows them. */
      if (annotation.kind != PLATEAU_ANNOTATION_HEADING ||
          annotation.value.end > annotation.value.start)
        g_array_append_val (pieces, piece);
    }
  for (guint i = 0; i < reading->remarks->len; i++)
    {
      Piece piece = { g_array_index (reading->remarks, PlateauSpan, i), PIECE_REMARK, TRUE };

      g_array_append_val (pieces, piece);
    }
  g_array_sort (pieces, compare_pieces);
  return pieces;
}

static gboolean
is_at_line_start (const Writer *self)
{
  return self->out->len == 0 || strchr ("\r\n", self->out->str[self->out->len - 1]) != NULL;
}

/* Writes the blanks before what stood at @at: the user's own, if nothing was dropped there. */
static void
separate (Writer *self, gsize at, gboolean starts_line, gboolean keeps_blanks)
{
  gsize from = MIN (self->done, at);
  gboolean is_blank = from + strspn (self->text + from, " \t\r\n") >= at;
  gboolean breaks = self->must_break || starts_line;

  if (keeps_blanks && is_blank && from < at &&
      (!breaks || is_at_line_start (self) || plateau_find_line_end (self->text, from, at) < at))
    g_string_append_len (self->out, self->text + from, at - from);
  else if (!is_at_line_start (self))
    {
      g_string_append (self->out, breaks ? self->line_end : " ");
      if (breaks && plateau_has_blank_line (self->text, from, at))
        g_string_append (self->out, self->line_end);
    }
  self->must_break = FALSE;
}

static void
write_as_comment (Writer *self, const char *text, gsize length, const char *mark)
{
  for (gsize at = 0; at < length;)
    {
      gsize end = plateau_find_line_end (text, at, length);

      /* The quotes keep "# Schedule 2" from reading as a heading. */
      g_string_append_printf (
          self->out,
          *mark == '#' && self->reach == PLATEAU_RESTATE_LABELS ? "%s%s “%.*s”" : "%s%s %.*s",
          at > 0 ? self->line_end : "", at > 0 ? "#" : mark, (int) (end - at), text + at);
      at = end + MAX (plateau_line_end_length (text + end), 1);
    }
}

static void
write_piece (Writer *self, const Piece *piece)
{
  const char *text = self->text + piece->span.start;
  gsize length = piece->span.end - piece->span.start;

  if (piece->starts_line || piece->span.start != self->done || !self->after_piece)
    separate (self, piece->span.start, piece->starts_line, TRUE);
  if (piece->kind == PIECE_REMARK && self->reach >= PLATEAU_RESTATE_PROSE)
    write_as_comment (self, text, length,
                      piece->span.start == self->reading->title_remark ? "title:" : "#");
  else if (piece->kind == PIECE_LINE_COMMENT && self->reach == PLATEAU_RESTATE_LABELS)
    write_as_comment (self, text, length, "#");
  else
    g_string_append_len (self->out, text, length);
  self->done = MAX (self->done, piece->span.end);
  self->must_break = piece->kind != PIECE_BLOCK_COMMENT;
  self->after_piece = TRUE;
}

/* A piece that starts before @done lies inside another, or in text that was copied whole.
 * A setting inside prose must be written again once that prose is a comment. */
static void
write_pieces_before (Writer *self, gsize at)
{
  for (; self->next_piece < self->pieces->len; self->next_piece++)
    {
      const Piece *piece = &g_array_index (self->pieces, Piece, self->next_piece);

      if (piece->span.start >= at)
        return;
      if (piece->span.start >= self->done || !self->after_piece ||
          (self->reach >= PLATEAU_RESTATE_PROSE && piece->kind == PIECE_SETTING))
        write_piece (self, piece);
    }
}

/* Makes way for the label or the item that takes the place of @span. */
static void
start_word (Writer *self, PlateauSpan span, gboolean starts_line)
{
  write_pieces_before (self, span.start);
  separate (self, span.start, starts_line, self->after_piece);
  self->done = MAX (self->done, span.end);
  self->after_piece = FALSE;
}

/* Each of several schedules needs a label to part it from the one before. */
static char *
dup_label (const Writer *self, int index)
{
  const char *label = self->reading->public.entries[index].label;

  if (self->reach < PLATEAU_RESTATE_LABELS && label != NULL)
    {
      if (g_array_index (self->reading->sources, PlateauSource, index).label_is_comment &&
          (self->reach < PLATEAU_RESTATE_PROSE ||
           self->text[self->reading->public.entries[index].extent.start] == '#'))
        return NULL;
      return g_strconcat (g_ascii_isdigit (*label) ? "S" : "", label, NULL);
    }
  return self->reading->public.n_entries > 1 ? g_strdup_printf ("S%d", index + 1) : NULL;
}

static void
write_entry (Writer *self, int index, const PlateauItem *items, int n_items)
{
  const PlateauEntry *old = &self->reading->public.entries[index];
  PlateauSpan extent = self->reading->public.entries[index].extent;
  g_autofree char *label = dup_label (self, index);
  int n_begins = plateau_entry_needs_begins (old) ? old->n_starts : 0;

  if (label != NULL)
    {
      start_word (self, (PlateauSpan){ extent.start, extent.start }, TRUE);
      g_string_append_printf (self->out, "%s:", label);
    }
  for (int i = 0; i < n_items; i++)
    {
      start_word (self, old->n_items > 0 ? old->item_spans[MIN (i, old->n_items - 1)] : old->span,
                  i == 0 && label == NULL);
      if (i > 0 && self->reach == PLATEAU_RESTATE_LABELS && is_at_line_start (self))
        g_string_append (self->out, "(continued) ");
      for (int k = 0; i == 0 && k < n_begins; k++)
        g_string_append_printf (self->out, "b%u ", old->starts[k]);
      plateau_item_append (&items[i], self->out);
    }
  if (n_items == 0 && self->reading->public.n_entries > 1)
    {
      start_word (self, old->span, label == NULL);
      g_string_append (self->out, "∅");
    }
}

static gboolean
closes_markup (const char *line)
{
  line += strspn (line, " \t");
  return *line != '\0' && strchr ("$`|+-\\<}└", *line) != NULL &&
         !g_str_has_prefix (line, "\\begin") && !g_str_has_prefix (line, "\\[") &&
         !g_str_has_prefix (line, "<table");
}

/* Where the text of entry @index starts: after the last line of the one before, and its markup. */
static gsize
find_boundary (const Writer *self, int index)
{
  const PlateauEntry *entries = self->reading->public.entries;
  gsize limit;
  gsize at;

  if (index == 0 || index == self->reading->public.n_entries)
    return index == 0 ? 0 : self->length;
  limit = entries[index].extent.start;
  at = plateau_find_line_end (self->text, MIN (entries[index - 1].extent.end, limit), limit);
  while (at < limit)
    {
      gsize end;

      at += plateau_line_end_length (self->text + at);
      end = plateau_find_line_end (self->text, at, limit);
      if (end == limit || !closes_markup (self->text + at))
        break;
      at = end;
    }

  for (guint i = 0; i < self->pieces->len; i++)
    if (g_array_index (self->pieces, Piece, i).span.start < at)
      at = MAX (at, g_array_index (self->pieces, Piece, i).span.end);
  return at;
}

char *
plateau_restate_items (const PlateauFullReading *reading,
                       int entry,
                       const PlateauItem *items,
                       int n_items,
                       PlateauRestating reach)
{
  const char *text = reading->public.text;
  gsize length = strlen (text);
  g_autoptr (GArray) pieces = list_pieces (reading, length);
  Writer self = { reading,
                  text,
                  length,
                  strstr (text, "\r\n") != NULL ? "\r\n" : "\n",
                  reach,
                  pieces,
                  .after_piece = TRUE };
  int first = reach == PLATEAU_RESTATE_ENTRY ? entry : 0;
  int end = reach == PLATEAU_RESTATE_ENTRY ? entry + 1 : reading->public.n_entries;
  gsize rest = find_boundary (&self, end);

  self.done = find_boundary (&self, first);
  self.out = g_string_new_len (text, self.done);
  write_pieces_before (&self, self.done);
  for (int i = first; i < end; i++)
    write_entry (&self, i, i == entry ? items : reading->public.entries[i].items,
                 i == entry ? n_items : reading->public.entries[i].n_items);
  write_pieces_before (&self, rest);

  if (rest < length ||
      (length > 0 && strchr ("\r\n", text[length - 1]) != NULL && self.done < length))
    separate (&self, rest, TRUE, self.after_piece);
  g_string_append (self.out, text + rest);
  return g_string_free (self.out, FALSE);
}
