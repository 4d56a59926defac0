/* Recognizes one item among the tokens. Nothing here has an effect, and each call looks at a
 * bounded number of tokens, so callers may try it anywhere. */

#pragma once

#include "plateau-tokens.h"

#define PLATEAU_NO_NUMBER ((gint64) -1)

typedef enum
{
  PLATEAU_FLAW_NONE,
  PLATEAU_FLAW_NO_TRANSACTION,
  PLATEAU_FLAW_NO_RESOURCE,
  PLATEAU_FLAW_UNCLOSED,
  PLATEAU_FLAW_BAD_NAME,
  PLATEAU_FLAW_SEVERAL_RESOURCES,
  PLATEAU_FLAW_END_WITH_RESOURCE,
  PLATEAU_FLAW_LETTERED,
  PLATEAU_FLAW_FOREIGN,
  PLATEAU_FLAW_HUGE_NUMBER,
  PLATEAU_FLAW_TWO_TRANSACTIONS,
} PlateauFlaw;

typedef struct
{
  PlateauFlaw flaw;
  const PlateauToken *first;
  const PlateauToken *end; /* what follows it, or follows the part that could be read */
  PlateauRole role;        /* a verb, a guess or a begin mark */
  PlateauKind kind;
  gint64 transaction; /* as the phrase itself states it */
  gint64 time;        /* the t of r_i^{[t]}(x) */
  const PlateauToken *name;
  const PlateauToken *name_end;
  const PlateauToken *more_names; /* the B of unlock(A, B) */
  const PlateauToken *value;      /* the first token of one, in w1(x, 5) or w1[x=5] */
  gboolean value_is_name;         /* as in w1(x, y) */
  gboolean is_word;               /* whether the verb is more than one letter */
  gboolean has_brackets;
} PlateauPhrase;

/* Returns whether a verb starts at @token. @context is the transaction of the run or the column. */
gboolean plateau_parse_phrase (const PlateauToken *token, gint64 context, PlateauPhrase *self);

/* Whether an operation, well or badly written, starts at @token. */
gboolean plateau_looks_like_item (const PlateauToken *token);

/* Whether the word, the number or the markup at @token may be an operation that was typed badly:
 * raed(x), 2(x), q1, comit 1. Beside a schedule, such text is never skipped. */
gboolean plateau_looks_mistyped (const PlateauToken *token);

/* The first token before @end and on this line at which that holds, or %NULL. */
const PlateauToken *plateau_find_item (const PlateauToken *token, const PlateauToken *end);

/* Whether @token starts like r1(: the commonest case, which can be nothing but an item. */
static inline gboolean
plateau_opens_plain_item (const PlateauToken *token)
{
  return plateau_token_is_verb (token) && token[1].type == PLATEAU_TOKEN_NUMBER &&
         token[2].type == '(' && plateau_token_is_glued (token + 1) &&
         plateau_token_is_glued (token + 2);
}

/* Whether a transaction is named before @end, on this line. */
gboolean plateau_has_transaction (const PlateauToken *token, const PlateauToken *end);

/* These return what follows the thing that they match at @token, or %NULL. */

/* T1, T_{1}, T(1), Transaction 1, Transaction T1 */
const PlateauToken *plateau_match_transaction (const PlateauToken *token, gint64 *number);

/* x, x_1, conto_è2, x', emp.salary */
const PlateauToken *plateau_match_name (const PlateauToken *token);

/* The value of a number, or one past %PLATEAU_MAX_TRANSACTION if it is any larger. */
gint64 plateau_token_get_number (const PlateauToken *token);

/* Returns: (transfer full): the name that these tokens spell */
char *plateau_tokens_dup_name (const PlateauToken *first, const PlateauToken *end);
