/* The words and the markup that the reader knows. A new spelling is one more word in a list. */

#pragma once

#include "plateau-item.h"

/* The type of a token is one of these, '\n', or the ASCII symbol that it stands for. */
enum
{
  PLATEAU_TOKEN_END = 0,
  PLATEAU_TOKEN_WORD = 'w',
  PLATEAU_TOKEN_NUMBER = 'n',
  PLATEAU_TOKEN_ASSIGN = 'a',   /* := */
  PLATEAU_TOKEN_ELLIPSIS = 'e', /* … */
  PLATEAU_TOKEN_EMPTY = 'z',    /* ∅ */
  PLATEAU_TOKEN_HEADING = 'h',  /* a line that parts schedules; with a text if it names one */
  PLATEAU_TOKEN_TICK = 'k',     /* ✓ ✗ */
  PLATEAU_TOKEN_CODE = 'c',     /* in a Typst table, which is not run */
  PLATEAU_TOKEN_OTHER = 'o',
};

typedef enum
{
  PLATEAU_ROLE_VERB,        /* an operation or a lock request */
  PLATEAU_ROLE_GUESS,       /* the same, but some courses mean something else by it */
  PLATEAU_ROLE_BEGIN,       /* begin1 */
  PLATEAU_ROLE_TRANSACTION, /* T1 */
  PLATEAU_ROLE_STEP,        /* Step 1 */
  PLATEAU_ROLE_SCHEDULE,    /* Schedule 1, Exercise 1 */
  PLATEAU_ROLE_HEADING,     /* Part 1, which in a comment parts no schedules */
  PLATEAU_ROLE_OUTPUT,      /* display(A + B) */
  PLATEAU_ROLE_FILLER,      /* commit work */
  PLATEAU_ROLE_THEN,        /* r1(x), then w2(x) */
  PLATEAU_ROLE_AND,
  PLATEAU_ROLE_CONTINUED,
  PLATEAU_ROLE_VERDICT, /* what a key writes after a schedule */
} PlateauRole;

typedef struct
{
  const char *words; /* in lower case, with a space after each */
  PlateauRole role;
  PlateauKind kind; /* for a verb */
} PlateauSpelling;

/* What a LaTeX command, a LaTeX environment, an HTML tag or an HTML entity stands for. */
typedef struct
{
  const char *words;
  char type;       /* a type of token; ' ' for a space, or 0 for nothing */
  int n_arguments; /* how many groups in braces go with it; -1 for a bare length */
  int width;       /* of a space, in characters */
} PlateauMarkup;

typedef enum
{
  PLATEAU_MARKUP_COMMAND,
  PLATEAU_MARKUP_TABLE, /* an environment in which only \\ ends a line */
  PLATEAU_MARKUP_TAG,
  PLATEAU_MARKUP_ENTITY,
  PLATEAU_N_MARKUPS,
} PlateauMarkupKind;

/* Both ignore ASCII case, and return %NULL for a word that they do not know. */
const PlateauSpelling *plateau_find_spelling (const char *word, gsize length);
const PlateauMarkup *plateau_find_markup (PlateauMarkupKind kind, const char *word, gsize length);

/* Whether one slip of the finger makes @word of a verb that is written out. */
gboolean plateau_is_misspelt_verb (const char *word);

/* The type of token for a character that is no letter, digit or space. */
char plateau_get_symbol_type (gunichar c);

static inline gboolean
plateau_spelling_is_verb (const PlateauSpelling *self)
{
  return self->role == PLATEAU_ROLE_VERB || self->role == PLATEAU_ROLE_GUESS ||
         self->role == PLATEAU_ROLE_BEGIN;
}
