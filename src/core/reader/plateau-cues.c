#include "plateau-cues.h"

#include "plateau-item-reader.h"
#include "plateau-prose.h"
#include "plateau-seams.h"

#define LONGEST_ASIDE 12 /* tokens in the brackets of "T1 (transfer):" */
#define LONGEST_LISTING 200

/* Whether the last line with items had several transactions, as a whole schedule has. */
static gboolean
ends_in_schedule (const PlateauPassage *passage)
{
  const PlateauWritten *items = (const PlateauWritten *) passage->items->data;

  for (guint i = passage->items->len; i > 1 && items[i - 2].line == items[i - 1].line; i--)
    if (items[i - 2].item.transaction != items[i - 1].item.transaction)
      return TRUE;
  return FALSE;
}

gboolean
plateau_cue_is_among_steps (const PlateauParser *self)
{
  const PlateauPassage *passage = &self->found->passage;

  return passage->items->len > 0 && !passage->table_ended &&
         !(self->found->seam.flags & PLATEAU_SEAM_PROSE) && !ends_in_schedule (passage);
}

const PlateauToken *
plateau_cue_find_last_name (const PlateauToken *first, const PlateauToken *end)
{
  const PlateauToken *name_end = end;

  while (name_end > first && plateau_token_is (name_end - 1, ":=a<([\""))
    name_end--;
  if (name_end > first && name_end[-1].type == PLATEAU_TOKEN_WORD &&
      (g_str_equal (name_end[-1].text, "is") || g_str_equal (name_end[-1].text, "be")))
    name_end--;
  for (const PlateauToken *t = name_end; t > first && name_end - t < 4;)
    if (plateau_match_usual_name (--t) == name_end)
      return t;
  return end;
}

const PlateauToken *
plateau_cue_match_prefix (const PlateauParser *self, const PlateauToken *token, gint64 *number)
{
  const PlateauToken *end = plateau_match_transaction (token, number);
  const PlateauToken *next;
  PlateauMarker mark;

  if (end == NULL)
    return NULL;
  if (end->type == '(' &&
      plateau_find_item (end, next = plateau_tokens_skip (end + 1, "wn_,-'")) == NULL &&
      next - end < LONGEST_ASIDE && next->type == ')' && plateau_token_is (next + 1, ":=a"))
    end = next + 1;

  next = plateau_tokens_skip_separators (plateau_tokens_skip_one (end, "=a"));
  if (plateau_token_ends_line (next))
    return !self->has_steps || end->type == ':' ? end : NULL;
  if (plateau_match_marker (next, &mark) != NULL)
    next = plateau_tokens_skip_separators (plateau_match_marker (next, &mark));
  return next->type == PLATEAU_TOKEN_ELLIPSIS ||
                 (next->type == PLATEAU_TOKEN_WORD &&
                  !plateau_token_has_role (next, PLATEAU_ROLE_TRANSACTION) &&
                  !plateau_starts_prose (next, *number)) ||
                 plateau_match_computation (next, *number) != NULL
             ? end
             : NULL;
}

gboolean
plateau_cue_starts_mention (const PlateauParser *self, const PlateauToken *token)
{
  const PlateauToken *next = plateau_tokens_skip_separators (self->next_line);
  PlateauMarker mark;

  if (token == self->after_prose || self->prefix.end > 0 ||
      (self->has_steps && !(self->found->seam.flags & PLATEAU_SEAM_STOP)) ||
      !plateau_starts_mention (token))
    return FALSE;
  if (self->has_steps || self->found->passage.items->len > 0)
    return self->has_steps || !plateau_cue_is_among_steps (self);
  if (plateau_match_marker (self->next_line, &mark) != NULL)
    next = plateau_tokens_skip_separators (plateau_match_marker (self->next_line, &mark));
  else if (plateau_quotes_run (token, next))
    return TRUE;
  return !plateau_looks_like_item (next) || !plateau_starts_step (token);
}

gboolean
plateau_cue_starts_gloss (const PlateauParser *self, const PlateauToken *token)
{
  gint64 number;
  const PlateauToken *verb = plateau_match_transaction (token, &number);
  const PlateauWritten *last;
  PlateauPhrase phrase;

  if (!self->has_steps || self->prefix.end > 0 || verb == NULL ||
      self->context != PLATEAU_NO_NUMBER || self->found->passage.items->len == 0 ||
      !plateau_parse_phrase (verb, number, &phrase) || !phrase.is_word || phrase.has_brackets)
    return FALSE;
  last = plateau_get_last_item (self->found);
  return last->item.transaction == number && last->item.kind == phrase.kind;
}

gboolean
plateau_cue_starts_points (const PlateauParser *self, const PlateauToken *token)
{
  const PlateauToken *number = plateau_tokens_skip_one (token, "([");
  const PlateauToken *next = number + 1;

  if (!self->has_steps || self->prefix.end > 0 || number->type != PLATEAU_TOKEN_NUMBER)
    return FALSE;
  next = plateau_token_is (next, "./") ? plateau_tokens_skip_one (next + 1, "n") : next;
  if (number > token && plateau_token_is (next, ")]"))
    return plateau_token_ends_line (plateau_tokens_skip_separators (next)) &&
           ends_in_schedule (&self->found->passage) && !plateau_token_is_glued (token);
  next = plateau_tokens_skip_one (next, ")");
  return next->type == PLATEAU_TOKEN_WORD &&
         !plateau_token_has_role (next, PLATEAU_ROLE_TRANSACTION) &&
         plateau_starts_prose (next, self->context);
}

gboolean
plateau_cue_starts_list (const PlateauParser *self, const PlateauMarker *mark)
{
  const PlateauPassage *passage = &self->found->passage;
  const PlateauWritten *items = (const PlateauWritten *) passage->items->data;
  gboolean follows_prose = (self->found->seam.flags & PLATEAU_SEAM_PROSE) != 0;
  const PlateauMarker *last;

  if (passage->items->len == 0 || self->has_steps || self->has_mark)
    return FALSE;
  last = passage->marks->len > 0
             ? &g_array_index (passage->marks, PlateauPlacedMarker, passage->marks->len - 1).mark
             : NULL;
  if (last != NULL && last->kind == mark->kind &&
      (!follows_prose || (mark->kind == PLATEAU_MARKER_NUMBER && mark->number > last->number) ||
       (mark->kind == PLATEAU_MARKER_LETTER && strchr ("aA", *mark->text) == NULL)))
    return FALSE;
  return (follows_prose && ends_in_schedule (passage)) ||
         ((follows_prose || items->in_run) && passage->items->len <= LONGEST_LISTING &&
          plateau_count_listed (items, passage->items->len) == passage->items->len);
}

const PlateauToken *
plateau_cue_match_mark (const PlateauParser *self, const PlateauToken *token, PlateauMarker *mark)
{
  const PlateauPassage *passage = &self->found->passage;
  const PlateauToken *end = plateau_match_marker (token, mark);

  /* In "(T1: r(x), c)" the last two tokens are a commit and a bracket. */
  if (end != NULL && mark->kind == PLATEAU_MARKER_LETTER && self->has_steps &&
      plateau_token_ends_line (plateau_tokens_skip_separators (end)))
    return NULL;
  if (end != NULL || token != self->line || !plateau_token_is (token, "-*+") ||
      (plateau_token_is (token + 1, "->") && plateau_token_is_glued (token + 1)))
    return end;
  *mark = (PlateauMarker){
    PLATEAU_MARKER_BULLET, NULL, PLATEAU_NO_NUMBER, { token->start, token->end }
  };
  return passage->items->len == 0 || passage->marks->len > 0 || plateau_cue_starts_list (self, mark)
             ? token + 1
             : NULL;
}

gboolean
plateau_cue_leads_to_prose (const PlateauToken *token)
{
  const PlateauToken *t = plateau_tokens_skip_separators (token);

  if (t->type != PLATEAU_TOKEN_WORD ||
      !(plateau_starts_prose (t, PLATEAU_NO_NUMBER) || plateau_starts_mention (t)))
    return FALSE;
  return plateau_token_ends_line (plateau_find_run (t)) &&
         !plateau_token_is (plateau_tokens_find_line_end (t) - 1, ":=a");
}
