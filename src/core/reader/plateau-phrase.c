#include "plateau-phrase.h"

#define LONGEST_VALUE 64

/* Text copied from rendered mathematics has a line end after each symbol. */
static const PlateauToken *
skip_breaks (const PlateauToken *token)
{
  for (int i = 0; i < 3 && token->type == '\n'; i++)
    token++;
  return token;
}

static const PlateauSpelling *
find_verb (const char *first, gsize first_length, const char *second)
{
  gsize second_length = strlen (second);
  const PlateauSpelling *spelling;
  char word[32];

  if (first_length + second_length >= sizeof word)
    return NULL;
  memcpy (word, first, first_length);
  memcpy (word + first_length, second, second_length + 1);
  spelling = plateau_find_spelling (word, first_length + second_length);
  return spelling != NULL && plateau_spelling_is_verb (spelling) ? spelling : NULL;
}

/* read-lock, lock_S, roll back. "lock X" has a resource, unless more follows, as in "lock X(A)". */
static const PlateauSpelling *
match_compound (const PlateauToken *token, const PlateauToken **end)
{
  const PlateauToken *second = plateau_tokens_skip_one (token + 1, "-_");

  if (second->type != PLATEAU_TOKEN_WORD || (token->text[1] == '\0' && second->text[1] == '\0') ||
      strlen (token->text) + strlen (second->text) < 5)
    return NULL;
  if (second == token + 1 && second->text[1] == '\0' && !plateau_token_is (second + 1, "([") &&
      !(plateau_token_is (second + 1, "n_") &&
        plateau_token_is (plateau_tokens_skip_one (second + 1, "_") + 1, "([")))
    return NULL;
  *end = second + 1;
  return find_verb (token->text, strlen (token->text), second->text);
}

/* These are common in prose too, so they are verbs only where a number or a bracket touches them:
 * is1(x), SIX(x), v1. Written out, a validation may also be followed by its transaction. */
static const PlateauSpelling *
match_rare_verb (const PlateauToken *token, gint64 context)
{
  static const PlateauSpelling validation = { NULL, PLATEAU_ROLE_VERB, PLATEAU_VALIDATE };
  const PlateauToken *number = plateau_tokens_skip_one (token + 1, "_");
  gboolean is_numbered = number->type == PLATEAU_TOKEN_NUMBER && plateau_token_is_glued (token + 1);
  const PlateauToken *next = is_numbered ? number + 1 : token + 1;
  gint64 named;

  if (g_ascii_strcasecmp (token->text, "v") == 0 || g_ascii_strcasecmp (token->text, "val") == 0)
    return is_numbered && !(next->type == '.' && next[1].type == PLATEAU_TOKEN_NUMBER &&
                            plateau_token_is_glued (next + 1))
               ? &validation
               : NULL;
  if (g_ascii_strcasecmp (token->text, "validate") == 0)
    return is_numbered ||
                   plateau_match_transaction (plateau_tokens_skip_one (next, "("), &named) !=
                       NULL ||
                   context != PLATEAU_NO_NUMBER
               ? &validation
               : NULL;
  if ((g_ascii_strcasecmp (token->text, "is") == 0 || g_ascii_strcasecmp (token->text, "ix") == 0 ||
       g_ascii_strcasecmp (token->text, "six") == 0) &&
      plateau_token_is (next, "([") && plateau_token_is_glued (next))
    return find_verb (token->text, strlen (token->text), "l");
  return NULL;
}

static gboolean
match_verb (const PlateauToken *token, gint64 context, PlateauPhrase *self)
{
  const PlateauSpelling *verb = match_compound (token, &self->end);
  gsize length = strlen (token->text);

  self->is_word = verb != NULL || length > 1;
  if (verb == NULL)
    {
      self->end = token + 1;
      verb = plateau_token_is_verb (token) ? token->spelling : match_rare_verb (token, context);
    }

  /* A subscript that lost its place: RT1(x), or Ri(x). */
  if (verb == NULL && length > 1 && plateau_token_is (token + 1, "n_(["))
    {
      gboolean numbered = token->text[length - 1] == 'T' && plateau_token_is (token + 1, "n_");

      self->is_word = length > 2;
      if (numbered || (length == 2 && plateau_token_is (token + 1, "([")))
        verb = find_verb (token->text, length - 1, "");
      if (!numbered && verb != NULL &&
          (verb->role != PLATEAU_ROLE_VERB || !plateau_kind_is_access (verb->kind)))
        verb = NULL;
      self->flaw = numbered ? PLATEAU_FLAW_NONE : PLATEAU_FLAW_LETTERED;
    }
  if (verb == NULL)
    return FALSE;
  self->role = verb->role;
  self->kind = verb->kind;
  return TRUE;
}

static gboolean
takes_resource (const PlateauPhrase *self)
{
  return self->role != PLATEAU_ROLE_BEGIN && plateau_kind_has_resource (self->kind);
}

/* ^{[3]}, and the [3] that is left of it in text copied from a PDF. */
static void
match_time (PlateauPhrase *self)
{
  const PlateauToken *t = plateau_tokens_skip_one (self->end, "^");
  const PlateauToken *number = plateau_tokens_skip_one (plateau_tokens_skip_one (t, "[("), "^");
  gboolean raised = t > self->end || number > t + 1;

  if (number->type != PLATEAU_TOKEN_NUMBER || self->time != PLATEAU_NO_NUMBER)
    return;
  if (number == t ? !raised || (self->transaction == PLATEAU_NO_NUMBER &&
                                !plateau_token_is (number + 1, "_n"))
                  : !plateau_token_is (number + 1, "])"))
    return;
  if (!raised && !(t->type == '[' &&
                   (takes_resource (self) ? plateau_token_is (skip_breaks (number + 2), "(n_")
                                          : plateau_token_is_glued (t))))
    return;
  self->time = plateau_token_get_number (number);
  self->end = number + 1 + (number > t);
}

/* In a run, what follows "commit" after a space may well start the next step. */
static void
match_owner (PlateauPhrase *self, gint64 context)
{
  const PlateauToken *t = self->end;
  const PlateauToken *end;
  gint64 number;

  if (context == PLATEAU_NO_NUMBER && (!self->is_word || self->time != PLATEAU_NO_NUMBER))
    t = skip_breaks (t);
  t = plateau_tokens_skip_one (t, "_^");
  end = plateau_match_transaction (t, &number);
  if (end == NULL && t->type == PLATEAU_TOKEN_NUMBER)
    {
      number = plateau_token_get_number (t);
      end = t + 1;
    }

  if (end == NULL)
    {
      if (t > self->end && t[-1].type == '_' && t->type == PLATEAU_TOKEN_WORD &&
          t->spelling == NULL)
        {
          self->flaw = PLATEAU_FLAW_LETTERED;
          self->end = t + 1;
        }
      else if (self->is_word && (plateau_token_has_role (t, PLATEAU_ROLE_FILLER) ||
                                 (plateau_token_has_role (t, PLATEAU_ROLE_TRANSACTION) &&
                                  strlen (t->text) > 3 && !takes_resource (self))))
        self->end = t + 1;
    }
  else if (plateau_token_is_glued (self->end) ||
           (end->type != ':' &&
            (context == PLATEAU_NO_NUMBER ||
             (takes_resource (self) ? plateau_token_is (end, "([") : context == number))))
    {
      self->transaction = number;
      self->end = end;
    }
}

static void
set_owner (PlateauPhrase *self, gint64 number)
{
  if (self->transaction != PLATEAU_NO_NUMBER && self->transaction != number)
    self->flaw = PLATEAU_FLAW_TWO_TRANSACTIONS;
  self->transaction = number;
}

static const PlateauToken *
match_inner_owner (const PlateauToken *t, gint64 *number)
{
  if (t->type != PLATEAU_TOKEN_NUMBER)
    return plateau_match_transaction (t, number);
  *number = plateau_token_get_number (t);
  return t + 1;
}

/* Commit(T1), c(1), commit() */
static void
match_end_arguments (PlateauPhrase *self, gint64 context)
{
  const PlateauToken *open = self->end;
  const PlateauToken *close;
  gint64 number;

  if (!plateau_token_is (open, "(["))
    return;
  close = match_inner_owner (open + 1, &number);
  if (plateau_token_is (open + 1, ")]"))
    self->end = open + 2;
  else if (close != NULL && plateau_token_is (close, ")]"))
    {
      if (self->transaction == PLATEAU_NO_NUMBER &&
          (context == PLATEAU_NO_NUMBER || plateau_token_is_glued (open) ||
           open[1].type != PLATEAU_TOKEN_NUMBER))
        {
          set_owner (self, number);
          self->end = close + 1;
        }
    }
  else if ((close = plateau_match_name (open + 1)) != NULL && plateau_token_is (close, ")]") &&
           (plateau_token_is_glued (open) || plateau_token_is_letter (self->first, "eE")))
    {
      self->flaw = plateau_token_is_letter (self->first, "eE") ? PLATEAU_FLAW_FOREIGN
                                                               : PLATEAU_FLAW_END_WITH_RESOURCE;
      self->has_brackets = TRUE;
      self->end = close + 1;
    }
}

/* Returns the bracket that closes a value, or the token at which the search gave up. */
static const PlateauToken *
skip_value (PlateauPhrase *self, const PlateauToken *t)
{
  const PlateauToken *name_end = plateau_match_name (t);
  int depth = 0;

  self->value = t;
  self->value_is_name = t[-1].type != '=' && t[-1].type != PLATEAU_TOKEN_ASSIGN &&
                        name_end != NULL && plateau_token_is (name_end, ")]");
  for (; !plateau_token_ends_line (t) && t - self->value < LONGEST_VALUE; t++)
    {
      if ((depth == 0 && plateau_token_is (t, ")]")) ||
          (plateau_token_is_verb (t) &&
           plateau_token_is (plateau_tokens_skip_one (plateau_tokens_skip_one (t + 1, "_"), "n"),
                             "([")))
        break;
      if (depth == 0 && t->type == ',' && t[1].type == PLATEAU_TOKEN_WORD)
        self->flaw = PLATEAU_FLAW_SEVERAL_RESOURCES;
      depth += plateau_token_is (t, "([") - plateau_token_is (t, ")]");
    }
  return t;
}

/* What follows the resource: a transaction, a lock's mode or further resources, or a value. */
static const PlateauToken *
match_second_argument (PlateauPhrase *self, const PlateauToken *t)
{
  const PlateauSpelling *mode = NULL;
  const PlateauToken *end;
  gint64 number;

  if (t[-1].type == ',' && plateau_token_is_letter (t, "T") &&
      (end = plateau_match_transaction (t, &number)) != NULL)
    {
      set_owner (self, number);
      return end;
    }
  if (plateau_kind_is_operation (self->kind))
    return skip_value (self, t);

  if (self->kind == PLATEAU_LOCK && t->type == PLATEAU_TOKEN_WORD)
    mode = find_verb ("lock", strlen ("lock"), t->text);
  if (mode != NULL)
    {
      self->kind = mode->kind;
      return t + 1;
    }

  if (t[-1].type != ',' || (end = plateau_match_name (t)) == NULL)
    {
      self->flaw = PLATEAU_FLAW_SEVERAL_RESOURCES;
      return plateau_tokens_skip_one (t, "wn");
    }
  self->more_names = t;
  while (end->type == ',' && end[1].type == PLATEAU_TOKEN_WORD && end - t < LONGEST_VALUE)
    {
      /* lock(A, B, S) and unlock(A, B, T1) could be anything. */
      if (plateau_match_transaction (end + 1, &number) != NULL ||
          (self->kind == PLATEAU_LOCK && plateau_token_is_letter (end + 1, "SX")))
        self->flaw = PLATEAU_FLAW_SEVERAL_RESOURCES;
      end = plateau_match_name (end + 1);
    }
  return end;
}

/* Inside brackets a name may also be a number, or have dots, or a number that a PDF set apart. */
static const PlateauToken *
match_inner_name (const PlateauToken *t)
{
  const PlateauToken *end = t->type == PLATEAU_TOKEN_NUMBER ? t + 1 : plateau_match_name (t);

  if (end != NULL && end->type == '.' && end[1].type == PLATEAU_TOKEN_WORD)
    end = plateau_match_name (end + 1);
  if (end != NULL && end[-1].type == PLATEAU_TOKEN_WORD &&
      skip_breaks (end)->type == PLATEAU_TOKEN_NUMBER)
    end = skip_breaks (end) + 1;
  return end;
}

/* Says what is wrong with brackets whose content stops making sense at @t. */
static void
diagnose_arguments (PlateauPhrase *self, const PlateauToken *t, char close)
{
  const PlateauToken *end = t;

  while (end - t < LONGEST_VALUE && !plateau_token_ends_line (end) &&
         !plateau_token_is (end, "()[]"))
    end++;
  self->flaw = end->type != close     ? PLATEAU_FLAW_UNCLOSED
               : end == self->end + 1 ? PLATEAU_FLAW_NO_RESOURCE
               : t->type == PLATEAU_TOKEN_WORD && self->name != NULL && !plateau_token_is_glued (t)
                   ? PLATEAU_FLAW_SEVERAL_RESOURCES
                   : PLATEAU_FLAW_BAD_NAME;
  self->end = plateau_token_is (end, ")]") ? end + 1 : t;
}

static void
match_arguments (PlateauPhrase *self, gint64 context)
{
  char close = self->end->type == '(' ? ')' : ']';
  const PlateauToken *t = skip_breaks (self->end + 1);
  const PlateauToken *end;
  gint64 number;

  self->has_brackets = TRUE;
  if (self->transaction == PLATEAU_NO_NUMBER && (end = match_inner_owner (t, &number)) != NULL &&
      end->type == ',' &&
      (context == PLATEAU_NO_NUMBER || t->type != PLATEAU_TOKEN_NUMBER ||
       end[1].type == PLATEAU_TOKEN_WORD))
    {
      /* Nothing tells which of the numbers in w(1, 2) is the transaction. */
      if (t->type == PLATEAU_TOKEN_NUMBER && end[1].type == PLATEAU_TOKEN_NUMBER)
        self->flaw = PLATEAU_FLAW_NO_TRANSACTION;
      self->transaction = number;
      t = end + 1;
    }

  end = match_inner_name (t);
  if (end == NULL || plateau_token_is (end, "(["))
    {
      diagnose_arguments (self,
                          end != NULL && !plateau_token_is_verb (t) ? end
                          : t[-1].type == '\n'                      ? self->end + 1
                                                                    : t,
                          close);
      return;
    }
  self->name = t;
  self->name_end = end;
  if (plateau_token_is (end, ",;=:a"))
    end = match_second_argument (self, end + 1);

  if (skip_breaks (end)->type != close)
    diagnose_arguments (self, end, close);
  else
    self->end = skip_breaks (end) + 1;

  /* r1(x) = 5 */
  if (self->flaw == PLATEAU_FLAW_NONE && self->end->type == '=' &&
      plateau_tokens_skip_one (self->end + 1, "-")->type == PLATEAU_TOKEN_NUMBER)
    {
      self->value = self->value != NULL ? self->value : self->end + 1;
      self->end = plateau_tokens_skip_one (self->end + 1, "-") + 1;
    }
}

/* "T1: read A", or the cells of "T1, read, A". The name must not be the start of the next item. */
static void
match_bare_name (PlateauPhrase *self, gint64 context)
{
  const PlateauToken *t = plateau_tokens_skip_one (
      plateau_tokens_skip_one (plateau_tokens_skip_one (self->end, "\""), ",;|&:"), "\"");
  const PlateauToken *end = plateau_match_name (t);
  gint64 number;

  if (end == NULL ||
      (self->transaction != PLATEAU_NO_NUMBER ? !self->is_word
                                              : context == PLATEAU_NO_NUMBER && !self->is_word) ||
      plateau_token_is (end, "=a") ||
      (plateau_token_is (end, "([") && plateau_token_is_glued (end)) ||
      plateau_match_transaction (t, &number) != NULL ||
      (plateau_token_is_verb (t) &&
       (t->text[1] != '\0' ||
        (end > t + 1 ? plateau_kind_is_operation (t->spelling->kind)
                     : plateau_token_is_letter (t, "rwRW") && !self->is_word))))
    {
      self->flaw = PLATEAU_FLAW_NO_RESOURCE;
      return;
    }
  self->name = t;
  self->name_end = self->end = end;
}

gboolean
plateau_parse_phrase (const PlateauToken *token, gint64 context, PlateauPhrase *self)
{
  if (token->type != PLATEAU_TOKEN_WORD)
    return FALSE;
  *self = (PlateauPhrase){ .first = token,
                           .transaction = PLATEAU_NO_NUMBER,
                           .time = PLATEAU_NO_NUMBER };
  if (!match_verb (token, context, self))
    return FALSE;

  match_time (self);
  match_owner (self, context);
  match_time (self);

  /* Without a resource, s1 is the start of T1. */
  if (plateau_token_is_letter (token, "s") && !self->is_word && !plateau_token_is (self->end, "(["))
    self->role = PLATEAU_ROLE_BEGIN;

  if (!takes_resource (self))
    match_end_arguments (self, context);
  else if (plateau_token_is (
               self->transaction == PLATEAU_NO_NUMBER ? self->end : skip_breaks (self->end), "(["))
    {
      self->end = skip_breaks (self->end);
      match_arguments (self, context);
    }
  else if (self->flaw == PLATEAU_FLAW_NONE)
    match_bare_name (self, context);

  /* "The lock is released" */
  if (plateau_mode_is_intention (plateau_kind_get_mode (self->kind)) && !self->has_brackets)
    return FALSE;

  /* Alone, most single letters are more likely names than verbs. */
  if (!self->is_word && !self->has_brackets && self->transaction == PLATEAU_NO_NUMBER &&
      (!plateau_token_is_letter (token, "rwcaRWCA") ||
       (self->end->type == PLATEAU_TOKEN_WORD && self->end->spelling == NULL &&
        !takes_resource (self))))
    return FALSE;

  if (self->transaction > PLATEAU_MAX_TRANSACTION)
    self->flaw = PLATEAU_FLAW_HUGE_NUMBER;
  else if (self->flaw == PLATEAU_FLAW_NONE && self->transaction == PLATEAU_NO_NUMBER &&
           context == PLATEAU_NO_NUMBER)
    self->flaw = PLATEAU_FLAW_NO_TRANSACTION;
  return TRUE;
}
