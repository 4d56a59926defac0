#include "plateau-grammar.h"

#include "plateau-annotations.h"
#include "plateau-cues.h"
#include "plateau-entries.h"
#include "plateau-i18n.h"
#include "plateau-prose.h"
#include "plateau-seams.h"
#include "plateau-tables.h"

#define LABELS_ON_A_LINE 3
#define WORDS_IN_A_STEP 3
#define INDENT 4

static const PlateauToken *
read_table (const PlateauParser *self, const PlateauToken *line)
{
  const PlateauToken *next = plateau_read_rows (self->found, line);

  if (next == line)
    next = plateau_read_columns (self->found, line);
  return next != line ? next : plateau_read_steps (self->found, line, self->prose_line);
}

static gboolean
end_run (PlateauParser *self)
{
  self->context = PLATEAU_NO_NUMBER;
  if (self->prefix.end == 0)
    return TRUE;
  return plateau_findings_fail (
      self->found, self->prefix, PLATEAU_ERROR_SYNTAX,
      _("No operation follows “%s”. Add one, as in T1: r(x). A table needs its transactions side by side on one line."),
         plateau_findings_quote (self->found, self->prefix));
}

static gboolean
start_schedule (PlateauParser *self, const char *label, PlateauSpan span)
{
  self->n_run_lines = 0;
  self->has_steps = self->has_mark = FALSE;
  return end_run (self) && plateau_findings_break (self->found, label, span);
}

/* What only looks like prose: a slip, a lone word after operations, or a step with an unknown verb.
 */
static gboolean
check_prose (PlateauParser *self, const PlateauToken *token, const PlateauToken *end)
{
  const PlateauToken *slip = plateau_find_slip (token, end, self->has_steps);
  gint64 number;
  const PlateauToken *verb = plateau_match_transaction (token, &number);

  if (self->prefix.end > 0 ||
      (self->has_steps && !self->found->line_has_prose && token->type == PLATEAU_TOKEN_WORD &&
       token->spelling == NULL && token->space <= 1 && token->tabs == 0 &&
       plateau_token_is (token - 1, ")]n") && plateau_token_ends_line (token + 1) &&
       g_str_is_ascii (token->text)))
    slip = token;
  else if (verb != NULL && !self->has_steps && plateau_cue_is_among_steps (self) &&
           plateau_count_words (token, end) <= WORDS_IN_A_STEP &&
           (verb = plateau_tokens_skip (verb, ":"))->type == PLATEAU_TOKEN_WORD &&
           verb->spelling == NULL)
    slip = verb;
  if (slip != NULL)
    return plateau_refuse (self->found, slip) != NULL;

  /* In "T1 T2 R(x) W(x)", a table has lost its lines. */
  for (const PlateauToken *t = MAX (token, end - 3); t < end; t++)
    if (plateau_match_transaction (t, &number) == end &&
        (verb = plateau_match_transaction (end, &number)) != NULL && verb->type != ':')
      return plateau_refuse_place (self->found,
                                   plateau_findings_span (self->found, verb, verb + 1));
  return TRUE;
}

/* A mark before a line of prose numbers that, and may start the next exercise. So does prose below
 * a table. */
static gboolean
end_prose_line (PlateauParser *self, PlateauSpan span)
{
  PlateauPassage *passage = &self->found->passage;
  gboolean is_over = passage->table_ended || (self->has_mark && passage->marks->len == 1 &&
                                              !plateau_cue_is_among_steps (self));

  if (self->has_mark)
    g_array_set_size (passage->marks, passage->marks->len - 1);
  if (self->n_labels == 0)
    passage->is_decorated =
        self->was_decorated && (passage->items->len > 0 || passage->label != NULL);
  if (passage->items->len == 0 && passage->marks->len == 0 && passage->label == NULL)
    passage->start = G_MAXSIZE;
  self->new_prose_line = self->line;
  return is_over ? start_schedule (self, NULL, span) : end_run (self);
}

static const PlateauToken *
read_label (PlateauParser *self,
            const PlateauToken *token,
            const PlateauToken *name_end,
            const PlateauToken *end)
{
  PlateauSpan span = plateau_findings_span (self->found, token, end);
  const PlateauToken *next;
  gboolean is_sentence;
  g_autofree char *name = plateau_label_dup_name (token, name_end, &is_sentence);

  if (!start_schedule (self, name, is_sentence ? (PlateauSpan){ span.end, span.end } : span))
    return NULL;
  if (is_sentence)
    {
      plateau_findings_add_remark (self->found, span, PLATEAU_CAVEAT_PROSE);
      self->found->passage.label_is_comment = name != NULL;
    }
  self->n_labels++;
  self->found->passage.has_own_name =
      name != NULL && plateau_label_names_schedule (token, name_end);
  self->found->passage.label_leads =
      name != NULL && !plateau_token_ends_line (plateau_tokens_skip_separators (end));

  /* The first row of a table may share its line with the label. */
  next = token == self->line ? plateau_read_rows (self->found, end) : end;
  return next == NULL || next == end ? next : next - 1;
}

static const PlateauToken *
read_prose (PlateauParser *self, const PlateauToken *token)
{
  const PlateauToken *end = plateau_find_run (token);
  gboolean ends_line = plateau_token_ends_line (end);
  const PlateauToken *name = ends_line ? end : plateau_cue_find_last_name (token, end);
  gboolean is_whole_line = ends_line && !self->has_steps;
  const PlateauToken *first = is_whole_line && self->n_labels == 0 ? self->line : token;

  if (!check_prose (self, token, end) ||
      (is_whole_line && !end_prose_line (self, plateau_findings_span (self->found, first, end))))
    return NULL;
  if (name > first)
    plateau_skip_prose (self->found, first, name, self->has_steps);
  if (name < end)
    return read_label (self, name, plateau_match_usual_name (name), end);
  if (!ends_line && self->found->passage.table_ended &&
      (self->found->seam.flags & PLATEAU_SEAM_PROSE) && !start_schedule (self, NULL, self->prefix))
    return NULL;
  self->after_prose = end;
  return end;
}

static const PlateauToken *
read_prefix (PlateauParser *self, const PlateauToken *token, const PlateauToken *end, gint64 number)
{
  if (!end_run (self))
    return NULL;
  self->found->run_has_colon = plateau_token_is (end, ":=a-><");
  end += plateau_token_is (end, ":=a");
  self->context = number;
  self->run_line = self->line;
  self->prefix = plateau_findings_span (self->found, token, end);
  self->left = token == self->line || token->space > 2 || token->tabs > 0 ? token->column : 0;
  self->right = end[-1].column + end[-1].width + 2 * INDENT;
  self->found->line_is_run = !self->has_steps;
  self->found->passage.is_decorated = TRUE;
  self->n_run_lines = self->has_steps ? 0 : self->n_run_lines + 1;
  self->has_steps = TRUE;
  return end;
}

/* An item that names another transaction ends the run, where that can mean only one thing. */
static gboolean
join_run (PlateauParser *self)
{
  PlateauWritten *written = plateau_get_last_item (self->found);
  PlateauPassage *passage = &self->found->passage;

  if (self->context != PLATEAU_NO_NUMBER && written->item.transaction != self->context)
    {
      if (self->prefix.end > 0 || (self->n_run_lines > 1 && self->found->line_is_run &&
                                   self->has_steps && self->run_line == self->line))
        return plateau_refuse_owner (self->found, written->span, self->context) != NULL;
      self->context = PLATEAU_NO_NUMBER;
    }

  /* The prefix moves with its item. */
  if (self->prefix.end > 0)
    {
      self->right = written->column + INDENT;
      written->span.start = self->prefix.start;
      passage->start = MIN (passage->start, self->prefix.start);
    }
  self->prefix = (PlateauSpan){ 0, 0 };
  self->has_steps = TRUE;
  return TRUE;
}

/* A line that is indented unlike its run may be in another column of a table. */
static gboolean
check_indent (PlateauParser *self, const PlateauToken *token)
{
  PlateauPhrase phrase;

  if (self->has_steps || self->context == PLATEAU_NO_NUMBER ||
      (token->column >= self->left && token->column <= self->right) ||
      !plateau_parse_phrase (token, self->context, &phrase) ||
      phrase.transaction != PLATEAU_NO_NUMBER)
    return TRUE;
  return plateau_refuse_place (self->found, plateau_get_last_item (self->found)->span);
}

static const PlateauToken *
read_step (PlateauParser *self, const PlateauToken *token)
{
  guint n_items = self->found->passage.items->len;
  const PlateauToken *end = token->type == PLATEAU_TOKEN_WORD && self->prefix.end == 0 &&
                                    plateau_starts_prose (token, self->context)
                                ? token
                                : plateau_read_step (self->found, token, self->context);

  if (end == NULL || (self->found->passage.items->len > n_items &&
                      !(check_indent (self, token) && join_run (self))))
    return NULL;

  /* "T1: x := x + 1" has used its prefix up. */
  if (end > token && token->type == PLATEAU_TOKEN_WORD && !plateau_token_is (end - 1, "=a"))
    self->prefix = (PlateauSpan){ 0, 0 };
  if (end > token)
    return end;
  return plateau_looks_like_item (token) && !plateau_starts_prose (token, self->context)
             ? plateau_refuse (self->found, token)
             : read_prose (self, token);
}

static const PlateauToken *
read_element (PlateauParser *self, const PlateauToken *token)
{
  PlateauPassage *passage = &self->found->passage;
  PlateauSpan span = { token->start, token->end };
  const PlateauToken *name_end;
  const PlateauToken *end;
  PlateauMarker mark;
  gint64 number;

  if (self->has_steps && !(self->found->seam.flags & PLATEAU_SEAM_STOP) &&
      plateau_opens_plain_item (token))
    return read_step (self, token);
  if (token->type == PLATEAU_TOKEN_HEADING)
    {
      if (!start_schedule (self, token->text, span))
        return NULL;
      if (token->text != NULL)
        passage->label_is_comment = passage->has_own_name = TRUE;
      else if (self->found->entries->len > 0 || !plateau_token_ends_line (token + 1))
        self->found->reading->public.version = PLATEAU_FORMAT_VERSION;
      self->line = token + 1;
      return token + 1;
    }
  if (token->type == PLATEAU_TOKEN_EMPTY && passage->items->len == 0)
    {
      passage->is_empty = passage->is_decorated = TRUE;
      passage->start = MIN (passage->start, span.start);
      passage->end = span.end;
      return token + 1;
    }

  if (plateau_match_computation (token, self->context) != NULL &&
      plateau_cue_match_mark (self, token, &mark) == NULL)
    return read_step (self, token);
  if (plateau_cue_starts_points (self, token) || plateau_cue_starts_gloss (self, token) ||
      plateau_cue_starts_mention (self, token))
    return read_prose (self, token);
  if ((end = plateau_cue_match_mark (self, token, &mark)) != NULL)
    {
      if (plateau_cue_starts_list (self, &mark) && !start_schedule (self, NULL, span))
        return NULL;
      plateau_add_marker (self->found, &mark);
      self->has_mark = TRUE;
      return end;
    }
  if ((end = plateau_cue_match_prefix (self, token, &number)) != NULL)
    return read_prefix (self, token, end, number);
  if ((self->has_steps || self->n_labels < LABELS_ON_A_LINE) &&
      (end = plateau_match_label (token, !self->has_steps, &name_end)) != NULL &&
      (self->has_steps || self->n_labels > 0 || plateau_label_names_schedule (token, name_end) ||
       !plateau_cue_leads_to_prose (end)))
    {
      self->n_labels = self->has_steps ? 0 : self->n_labels;
      return read_label (self, token, name_end, end);
    }
  return read_step (self, token);
}

/* Cells that are empty between items would be the idle steps of a row, which has lost its name. */
static gboolean
check_cells (PlateauParser *self, const PlateauToken *token)
{
  if (!self->has_steps || self->prefix.end > 0 || !plateau_token_is (token, "|&,;") ||
      token[1].type != token->type || !plateau_looks_like_item (token + 2))
    return TRUE;

  /* A comma typed twice is only a slip, unless a row starts with an empty cell. */
  if (token->type != '|' && self->line->type != token->type && self->next_line->type != token->type)
    return TRUE;
  return plateau_findings_fail (
      self->found, (PlateauSpan){ token->start, token[1].end }, PLATEAU_ERROR_AMBIGUOUS,
      _("These lines look like the rows of a table. Start each with its transaction, as in “T1:”, or write the operations on one line."));
}

static const PlateauToken *
read_line (PlateauParser *self, const PlateauToken *line)
{
  const PlateauToken *t = line;

  self->line = line;
  self->next_line = plateau_tokens_find_line_end (line) + 1;
  self->has_steps = self->has_mark = FALSE;
  self->found->line_has_prose = FALSE;
  self->new_prose_line = NULL;
  self->n_labels = 0;
  self->was_decorated = self->found->passage.is_decorated;
  while (t != NULL && !plateau_token_ends_line (t))
    t = check_cells (self, t) ? read_element (self, t) : NULL;
  self->prose_line = self->new_prose_line;
  return t == NULL ? NULL : t + (t->type == '\n');
}

static gboolean
close_last_passage (PlateauParser *self, const PlateauToken *first, const PlateauToken *end)
{
  PlateauFindings *found = self->found;
  PlateauPassage *passage = &found->passage;

  if (passage->items->len > 0 || passage->is_empty)
    return plateau_findings_close (found);
  if (found->entries->len > 0)
    return plateau_findings_break (found, "", passage->label_span);

  if (found->mentions->len > 1)
    return plateau_refuse_mention (found, &g_array_index (found->mentions, PlateauMention, 1));
  if (found->has_content || (first->type != PLATEAU_TOKEN_END && passage->label == NULL))
    return plateau_findings_fail_empty (
        found, plateau_findings_span (found, first, plateau_tokens_find_line_end (first)));
  if (passage->label == NULL || passage->label_is_comment)
    passage->end = end->end;
  passage->start = MIN (passage->start, passage->end);
  return plateau_findings_close (found);
}

/* Finds out whether the text names just one transaction, and refuses a table that holds code. */
static gboolean
survey (PlateauFindings *found, const PlateauToken *tokens)
{
  gint64 number;

  for (const PlateauToken *t = tokens; t->type != PLATEAU_TOKEN_END; t++)
    if (t->type == PLATEAU_TOKEN_CODE)
      return plateau_findings_fail (
          found, (PlateauSpan){ t->start, t->end }, PLATEAU_ERROR_AMBIGUOUS,
          _("“%s” may add or merge cells, so the columns of this table are unknown. Write each cell in plain brackets."),
             plateau_findings_quote (found, (PlateauSpan){ t->start, t->end }));
    else if (t->spelling != NULL && plateau_match_transaction (t, &number) != NULL)
      {
        found->names_several |=
            (found->only_transaction != PLATEAU_NO_NUMBER && found->only_transaction != number) ||
            number > PLATEAU_MAX_TRANSACTION;
        found->only_transaction = number;
      }
  return TRUE;
}

gboolean
plateau_read_lines (PlateauFindings *found, const PlateauToken *tokens)
{
  PlateauParser self = { found, PLATEAU_NO_NUMBER };
  const PlateauToken *first = plateau_tokens_skip (tokens, "\nh");
  const PlateauToken *line = tokens;

  if (!survey (found, tokens))
    return FALSE;
  while (line != NULL && line->type != PLATEAU_TOKEN_END)
    {
      const PlateauToken *next;

      found->line++;
      if (plateau_line_is_blank (line))
        {
          found->passage.is_decorated |= line->type != '\n' || line->after_markup;
          line = plateau_tokens_find_line_end (line) + 1;
        }
      else if (self.prefix.end == 0 && (next = read_table (&self, line)) != line)
        {
          self.context = PLATEAU_NO_NUMBER;
          self.prose_line = NULL;
          line = next;
        }
      else
        line = read_line (&self, line);
    }

  /* Where one schedule is too long, that is the better message. */
  if (found->passage.overflows)
    plateau_findings_close (found);
  return line != NULL && end_run (&self) && close_last_passage (&self, first, line) &&
         plateau_check_entries (found);
}
