#include "plateau-prose.h"

#define WORDS_IN_A_SENTENCE 3
#define WORDS_IN_A_CAPTION 8
#define LONGEST_GAP 6 /* tokens between two items of a run */
#define LONGEST_TITLE 200

/* Returns what follows the item, well or badly written, at @token; or NULL. */
static const PlateauToken *
match_item (const PlateauToken *token, PlateauPhrase *phrase)
{
  gint64 number = PLATEAU_NO_NUMBER;
  const PlateauToken *verb;

  if (!plateau_looks_like_item (token))
    return NULL;
  verb = plateau_match_transaction (token, &number);
  verb = verb == NULL ? token
                      : plateau_tokens_skip_one (plateau_tokens_skip_one (verb, ":.,-|&="), ">");
  if (!plateau_parse_phrase (verb, number, phrase))
    {
      const PlateauToken *end =
          plateau_tokens_skip (plateau_tokens_skip (verb + 1, "_n") + 1, "wn_,");

      *phrase = (PlateauPhrase){ PLATEAU_FLAW_BAD_NAME, verb, plateau_tokens_skip_one (end, ")]"),
                                 .has_brackets = TRUE };
    }
  if (phrase->transaction == PLATEAU_NO_NUMBER)
    phrase->transaction = number;
  return phrase->end;
}

static gboolean
ends_sentence (const PlateauToken *token)
{
  return plateau_token_is (token, "?!") ||
         (token->type == '.' &&
          (!plateau_token_is_glued (token + 1) || plateau_token_ends_line (token + 1) ||
           token->end - token->start > 1));
}

static gboolean
is_connective (const PlateauToken *token)
{
  return plateau_token_has_role (token, PLATEAU_ROLE_THEN) ||
         plateau_token_has_role (token, PLATEAU_ROLE_AND) ||
         plateau_token_has_role (token, PLATEAU_ROLE_CONTINUED);
}

/* Steps over what may stand between two items of a run. A lone "and" may not. */
static const PlateauToken *
skip_gap (const PlateauToken *first)
{
  const PlateauToken *t = first;
  gboolean has_then = FALSE;

  while (t - first < LONGEST_GAP && !ends_sentence (t))
    {
      has_then |= plateau_token_has_role (t, PLATEAU_ROLE_THEN) ||
                  (is_connective (t) && plateau_token_has_role (t + 1, PLATEAU_ROLE_THEN));
      if (!plateau_token_is_separator (t) && !plateau_token_is (t, "e\n") &&
          !(has_then && is_connective (t)) && !(t->type == '=' && t[1].type == '>'))
        break;
      t++;
    }
  return t;
}

static gboolean
is_plain_word (const PlateauToken *token)
{
  PlateauPhrase phrase;

  return token->type == PLATEAU_TOKEN_WORD && !is_connective (token) &&
         !plateau_looks_like_item (token) && !plateau_token_is_letter (token, "rwRW") &&
         !(plateau_match_usual_name (token) != NULL &&
           plateau_token_is (plateau_match_usual_name (token), ":=a")) &&
         plateau_match_computation (token, 0) == NULL &&
         !(plateau_parse_phrase (token, 0, &phrase) && phrase.flaw == PLATEAU_FLAW_NONE &&
           (phrase.is_word || phrase.has_brackets ||
            (token[1].type == PLATEAU_TOKEN_NUMBER &&
             !(token[2].type == PLATEAU_TOKEN_WORD && plateau_token_is_glued (token + 2) &&
               token[2].spelling == NULL))));
}

/* Two items side by side make a run, if one is whole and one is no commit or abort. It takes three
 * that name no transaction, since "R(x), W(x)" also explains a notation. */
static gboolean
starts_run (const PlateauToken *token)
{
  gboolean has_whole = FALSE;
  gboolean has_access = FALSE;
  const PlateauToken *t = token;
  PlateauPhrase phrase;

  for (int n = 1; n <= 3; n++, t = skip_gap (t))
    {
      const PlateauToken *computed = n > 1 ? plateau_match_computation (t, 0) : NULL;

      if (computed != NULL && has_access && has_whole)
        return TRUE;
      if ((t = match_item (t, &phrase)) == NULL || phrase.flaw == PLATEAU_FLAW_LETTERED ||
          (phrase.transaction == PLATEAU_NO_NUMBER && !phrase.has_brackets))
        return FALSE;
      has_whole |= phrase.flaw == PLATEAU_FLAW_NONE;
      has_access |= !plateau_kind_is_end (phrase.kind);
      if (n == 1 && has_whole && phrase.first > token && phrase.first[-1].type == ':')
        return TRUE;
      if (has_access &&
          (n == 3 || (n == 2 && (has_whole || !plateau_kind_is_operation (phrase.kind)))))
        return TRUE;
    }
  return FALSE;
}

/* "… the transaction T1:" above its operations. */
static gboolean
heads_run (const PlateauToken *token)
{
  gint64 number;
  const PlateauToken *end = plateau_match_transaction (token, &number);
  PlateauPhrase phrase;

  return end != NULL && end->type == ':' && end[1].type == '\n' &&
         match_item (skip_gap (end), &phrase) != NULL && phrase.transaction == PLATEAU_NO_NUMBER;
}

/* The verb of "r1(x) reads the initial value" or "w2(x) aborts T2", which is no operation. */
static gboolean
is_predicate (const PlateauToken *token)
{
  PlateauPhrase phrase;

  return plateau_parse_phrase (token, PLATEAU_NO_NUMBER, &phrase) && phrase.is_word &&
         !phrase.has_brackets && g_str_has_suffix (token->text, "s");
}

gboolean
plateau_starts_mention (const PlateauToken *token)
{
  PlateauPhrase phrase;
  const PlateauToken *end = match_item (token, &phrase);
  const PlateauToken *next;

  if (end != NULL && phrase.first == token && phrase.flaw == PLATEAU_FLAW_NONE && !phrase.is_word &&
      is_predicate (end))
    return TRUE;
  if (end == NULL || starts_run (token))
    return FALSE;
  next = plateau_tokens_skip (end, ",:=-'\"");
  if (plateau_token_has_role (next, PLATEAU_ROLE_AND) &&
      (end = match_item (next + 1, &phrase)) != NULL)
    next = end;
  else if (plateau_token_has_role (next, PLATEAU_ROLE_THEN))
    next = plateau_tokens_skip_one (next + 1, ",");
  return is_plain_word (next) && !plateau_token_is_glued (next) && !plateau_looks_mistyped (next) &&
         (phrase.flaw == PLATEAU_FLAW_NONE ? !plateau_token_ends_line (next + 1)
                                           : next[1].type == PLATEAU_TOKEN_WORD);
}

gboolean
plateau_quotes_run (const PlateauToken *token, const PlateauToken *run)
{
  PlateauPhrase quote, other;

  if (match_item (token, &quote) == NULL || quote.name == NULL || !starts_run (run))
    return FALSE;
  for (const PlateauToken *t = run; (t = match_item (t, &other)) != NULL; t = skip_gap (t))
    if (other.kind == quote.kind && other.transaction == quote.transaction && other.name != NULL &&
        g_strcmp0 (other.name->text, quote.name->text) == 0)
      return TRUE;
  return FALSE;
}

gboolean
plateau_starts_step (const PlateauToken *token)
{
  PlateauPhrase phrase;
  const PlateauToken *end = match_item (token, &phrase);

  if (end == NULL || phrase.flaw != PLATEAU_FLAW_NONE)
    return FALSE;
  while ((end = plateau_find_item (end, NULL)) != NULL)
    if ((end = match_item (end, &phrase)) == NULL || phrase.has_brackets)
      return FALSE;
  return TRUE;
}

gboolean
plateau_starts_prose (const PlateauToken *token, gint64 context)
{
  PlateauPhrase phrase;
  gboolean has_long_name;
  const PlateauToken *number = plateau_tokens_skip_one (token + 1, "_");

  if (plateau_opens_plain_item (token) || plateau_match_computation (token, context) != NULL)
    return FALSE;
  if (!plateau_parse_phrase (token, context, &phrase))
    return !plateau_looks_like_item (token);

  /* "C(s) = …", "R-TS(x)", and a name, as in "S1" or "x2 (not committed)". */
  if (phrase.flaw != PLATEAU_FLAW_NONE && phrase.flaw != PLATEAU_FLAW_NO_TRANSACTION &&
      ((phrase.has_brackets && phrase.transaction == PLATEAU_NO_NUMBER &&
        phrase.end->type == '=') ||
       (!phrase.has_brackets && token[1].type == '-' && token[2].type == PLATEAU_TOKEN_WORD &&
        plateau_token_is_glued (token + 2) && g_ascii_strcasecmp (token[2].text, "ts") == 0) ||
       (plateau_token_is_letter (token, "xXS") && number->type == PLATEAU_TOKEN_NUMBER &&
        !(plateau_token_is (number + 1, "([") && plateau_token_is_glued (number + 1)))))
    return TRUE;
  if (phrase.has_brackets)
    return phrase.is_word && !plateau_looks_like_item (token) &&
           (context == PLATEAU_NO_NUMBER || phrase.flaw != PLATEAU_FLAW_NONE);

  /* "A 2PL scheduler", but not "c1 is late" or "commit 1". */
  if (phrase.transaction != PLATEAU_NO_NUMBER)
    return !plateau_token_is_glued (token + 1) && phrase.end->type == PLATEAU_TOKEN_WORD &&
           plateau_token_is_glued (phrase.end) && is_plain_word (phrase.end);
  if (!phrase.is_word && !plateau_token_is_letter (token, "Aa"))
    return FALSE;

  has_long_name = phrase.name != NULL &&
                  (strlen (phrase.name->text) > 2 || plateau_token_is_letter (phrase.name, "a"));
  if (context == PLATEAU_NO_NUMBER)
    return has_long_name ||
           (phrase.name != NULL ? is_plain_word (phrase.end)
                                : is_plain_word (plateau_tokens_skip (phrase.end, "-/(:")) ||
                                      (!plateau_kind_is_end (phrase.kind) && phrase.is_word &&
                                       phrase.end->type == PLATEAU_TOKEN_WORD));
  return is_plain_word (phrase.end) &&
         (phrase.name != NULL ? has_long_name : is_plain_word (phrase.end + 1));
}

/* @end, or the end of the line if that comes first. */
static const PlateauToken *
skip_in_line (const PlateauToken *t, const PlateauToken *end)
{
  while (t < end && !plateau_token_ends_line (t))
    t++;
  return t;
}

const PlateauToken *
plateau_find_run (const PlateauToken *token)
{
  const PlateauToken *t = token;
  gboolean leads_on = TRUE; /* nothing so far would make a sentence */

  while (!plateau_token_ends_line (t))
    {
      PlateauPhrase phrase;
      const PlateauToken *end = match_item (t, &phrase);

      if (t > token &&
          (heads_run (t) ||
           (end != NULL && (starts_run (t) || (leads_on && !plateau_starts_mention (t))))))
        break;
      leads_on &= is_connective (t) || (t->type != PLATEAU_TOKEN_WORD && !ends_sentence (t));

      t = end != NULL ? skip_in_line (t, end) : t + 1;
    }
  return t;
}

/* The start of the last piece without blanks before @end, unless a colon or a stop closes it. */
static const PlateauToken *
find_last_piece (const PlateauToken *first, const PlateauToken *end)
{
  const PlateauToken *t = end;

  while (t > first && plateau_token_is (t - 1, ",;-<>([\"*"))
    t--;
  if (t == first || plateau_token_is (t - 1, ":=a") || ends_sentence (t - 1))
    return NULL;
  do
    t--;
  while (t > first && plateau_token_is_glued (t) && !plateau_token_is (t - 1, ",;:"));
  return t;
}

/* The P2 of "r1(x) w2(x) (P2)". */
static gboolean
opens_aside (const PlateauToken *token)
{
  return plateau_token_is (token - 1, "([") && !plateau_token_is_glued (token - 1) &&
         token[1].type == PLATEAU_TOKEN_NUMBER && !plateau_token_is (token + 2, "([");
}

const PlateauToken *
plateau_find_slip (const PlateauToken *first, const PlateauToken *end, gboolean follows_item)
{
  gboolean meets_run = !plateau_token_ends_line (end);
  const PlateauToken *last = meets_run ? find_last_piece (first, end) : NULL;
  int n_words = plateau_count_words (first, end);
  gint64 number;
  const PlateauToken *second = plateau_match_transaction (first, &number);

  if (second != NULL)
    second = plateau_tokens_skip (second, ":");
  if ((follows_item ? !opens_aside (first) : n_words < WORDS_IN_A_SENTENCE) &&
      plateau_looks_mistyped (first))
    return first;
  if (second != NULL && second < end && n_words <= WORDS_IN_A_SENTENCE &&
      plateau_looks_mistyped (second))
    return second;
  if (meets_run && end[-1].is_unreadable && plateau_looks_mistyped (end - 1))
    return end - 1;
  if (last != NULL && (plateau_looks_mistyped (last) || plateau_looks_like_item (last)))
    return last;
  for (const PlateauToken *t = first; t < end; t++)
    if (t->is_unreadable && plateau_looks_like_item (t + 1) && plateau_token_is_glued (t + 1) &&
        t->width == 2)
      return t;
  return NULL;
}

static void
add_mentions (PlateauFindings *found,
              const PlateauToken *first,
              const PlateauToken *end,
              gboolean follows_item)
{
  for (const PlateauToken *t = first; t < end; t++)
    {
      PlateauPhrase phrase;
      const PlateauToken *next = match_item (t, &phrase);
      PlateauMention mention;

      follows_item &= !ends_sentence (t) && !plateau_token_is (t, "(|");
      if (next == NULL || phrase.flaw != PLATEAU_FLAW_NONE || phrase.role != PLATEAU_ROLE_VERB)
        continue;

      mention = (PlateauMention){ { phrase.kind, phrase.transaction },
                                  plateau_findings_span (found, t, next) };
      if (phrase.name != NULL)
        {
          g_autofree char *name = plateau_tokens_dup_name (phrase.name, phrase.name_end);

          mention.item.resource = g_string_chunk_insert (found->reading->strings, name);
        }
      mention.dangles = phrase.has_brackets || phrase.first == t;
      t = next - 1;
      next = plateau_tokens_skip (next, ",;");
      mention.dangles &= plateau_token_ends_line (next) || (follows_item && next->type == '.');

      /* "T1 reads it" names no resource. */
      if (phrase.has_brackets || phrase.name == NULL || phrase.name->text[1] == '\0')
        g_array_append_val (found->mentions, mention);
    }
}

static PlateauSeamFlags
classify (const PlateauToken *first, const PlateauToken *end, gboolean follows_item)
{
  gboolean ends_line = plateau_token_ends_line (end);
  PlateauSeamFlags connectives = 0;
  gboolean has_others = FALSE;
  gboolean has_stop = FALSE;
  int n_words = plateau_count_words (first, end);

  for (const PlateauToken *t = first; t < end; t++)
    {
      has_stop |= ends_sentence (t) || t->type == ':';
      has_others |=
          !is_connective (t) && !plateau_token_is_separator (t) && t->type != PLATEAU_TOKEN_TICK;
      connectives |= plateau_token_has_role (t, PLATEAU_ROLE_THEN)        ? PLATEAU_SEAM_GOES_ON
                     : plateau_token_has_role (t, PLATEAU_ROLE_CONTINUED) ? PLATEAU_SEAM_CONTINUED
                                                                          : 0;
    }
  if (end - first >= 2 && plateau_token_has_role (end - 2, PLATEAU_ROLE_CONTINUED) &&
      end[-1].type == ')')
    return PLATEAU_SEAM_CONTINUED;
  if (!has_others)
    return connectives != 0 ? connectives : PLATEAU_SEAM_REMARK;
  if (follows_item &&
      (ends_line || (first[-1].type == '(' && plateau_tokens_skip (first, "wn-'")->type == ')' &&
                     plateau_tokens_skip_separators (plateau_tokens_skip (first, "wn-'")) == end)))
    return PLATEAU_SEAM_REMARK;
  if (n_words == 0 && follows_item)
    return PLATEAU_SEAM_ARROW | PLATEAU_SEAM_SYMBOL;
  return PLATEAU_SEAM_PROSE |
         (n_words >= WORDS_IN_A_SENTENCE && (has_stop || !follows_item) ? PLATEAU_SEAM_SENTENCE
                                                                        : 0) |
         (ends_line && !follows_item && n_words > 0 && n_words <= WORDS_IN_A_CAPTION &&
                  !ends_sentence (end - 1) && end[-1].type != ','
              ? PLATEAU_SEAM_CAPTION
              : 0);
}

static void
take_title (PlateauFindings *found, PlateauSpan span)
{
  PlateauFullReading *reading = found->reading;
  gsize length = span.end - span.start;
  g_autofree char *title = NULL;

  if (reading->public.title != NULL || reading->remarks->len > 0 || found->entries->len > 0 ||
      found->passage.items->len > 0 || length > LONGEST_TITLE)
    return;
  title = g_strndup (found->text + span.start, length);
  if (strpbrk (title, "\\|\t\r\n") != NULL)
    return;
  reading->public.title = g_steal_pointer (&title);
  reading->title_remark = span.start;
}

void
plateau_skip_prose (PlateauFindings *found,
                    const PlateauToken *first,
                    const PlateauToken *end,
                    gboolean follows_item)
{
  PlateauSeamFlags flags = classify (first, end, follows_item);
  PlateauSpan span = plateau_findings_span (found, first, end);
  GArray *items = found->passage.items;

  if (plateau_token_ends_line (end) && !follows_item)
    take_title (found, span);
  if (flags & (PLATEAU_SEAM_GOES_ON | PLATEAU_SEAM_CONTINUED))
    g_array_append_val (found->reading->skipped, span);
  else
    plateau_findings_add_remark (found, span, PLATEAU_CAVEAT_PROSE);
  add_mentions (found, first, end, follows_item);

  if (follows_item && items->len > 0 && plateau_count_words (first, end) > 0)
    g_array_index (items, PlateauWritten, items->len - 1).in_sentence = TRUE;
  found->line_has_prose |= (flags & PLATEAU_SEAM_PROSE) != 0;
  if ((flags & (PLATEAU_SEAM_PROSE | PLATEAU_SEAM_SYMBOL)) && found->seam.prose.end == 0)
    found->seam.prose = span;
  if (flags & PLATEAU_SEAM_CAPTION)
    found->seam.caption = span;
  found->seam.flags |= flags;
}

gboolean
plateau_line_is_prose (const PlateauToken *line)
{
  const PlateauToken *first = plateau_tokens_skip_separators (line);
  PlateauMarker mark;
  const PlateauToken *marked = plateau_match_marker (line, &mark);

  first = marked != NULL ? plateau_tokens_skip_separators (marked) : first;
  if (plateau_token_is (first, "\nne") || !plateau_starts_prose (first, 0) ||
      plateau_looks_mistyped (first))
    return FALSE;
  return (marked == NULL && plateau_find_item (first, NULL) == NULL) ||
         plateau_count_words (first, plateau_find_run (first)) >= WORDS_IN_A_SENTENCE;
}
