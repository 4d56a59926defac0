/* Tells operations, even badly written ones, from the words of a title. */

#include "plateau-phrase.h"

/* An unknown verb in the shape of an operation: q1(x), inc_2[y]. */
static gboolean
has_item_shape (const PlateauToken *token)
{
  const PlateauToken *number = plateau_tokens_skip_one (token + 1, "_");

  return token->spelling == NULL && number->type == PLATEAU_TOKEN_NUMBER &&
         (plateau_token_is_glued (number) || token->text[1] == '\0') &&
         plateau_token_is (number + 1, "([") &&
         (plateau_token_is_glued (number + 1) || token->text[1] == '\0');
}

gboolean
plateau_looks_like_item (const PlateauToken *token)
{
  const PlateauToken *end;
  PlateauPhrase phrase;
  gboolean is_short;
  gint64 number;

  if (token->type != PLATEAU_TOKEN_WORD)
    return FALSE;
  if ((end = plateau_match_transaction (token, &number)) != NULL)
    {
      end = plateau_tokens_skip_one (plateau_tokens_skip_one (end, ":.,-|&="), ">");
      return plateau_parse_phrase (end, number, &phrase) &&
             (phrase.has_brackets ||
              (phrase.flaw == PLATEAU_FLAW_NONE && (phrase.is_word || end[-1].type == ':')));
    }
  if (!plateau_parse_phrase (token, PLATEAU_NO_NUMBER, &phrase))
    return has_item_shape (token);

  /* A title may well say "Dirty read (example)", "Write a schedule" or "Part A 2". */
  is_short =
      phrase.name != NULL && (phrase.name->text[1] == '\0' || phrase.name_end > phrase.name + 1);
  if (phrase.has_brackets)
    return is_short || !phrase.is_word || plateau_token_is_glued (token + 1) ||
           phrase.transaction != PLATEAU_NO_NUMBER;
  if (phrase.transaction == PLATEAU_NO_NUMBER)
    return is_short && !plateau_token_is_letter (phrase.name, "a");
  if (phrase.is_word)
    return phrase.flaw == PLATEAU_FLAW_NONE || plateau_token_is_glued (token + 1);
  return plateau_token_is_letter (token, "rwcaRWCA") && plateau_token_is_glued (token + 1) &&
         token[1].type != '\n';
}

const PlateauToken *
plateau_find_item (const PlateauToken *token, const PlateauToken *end)
{
  for (const PlateauToken *t = token; t != end && !plateau_token_ends_line (t); t++)
    if (t->type == PLATEAU_TOKEN_WORD && plateau_looks_like_item (t))
      {
        gboolean is_id = t > token &&
                         (plateau_token_has_role (t - 1, PLATEAU_ROLE_HEADING) ||
                          plateau_token_has_role (t - 1, PLATEAU_ROLE_SCHEDULE)) &&
                         plateau_token_is_letter (t, "AC") && t[1].type == PLATEAU_TOKEN_NUMBER;

        if (!is_id)
          return t;
      }
  return NULL;
}
