#include "config.h"

#include "plateau-code.h"

#include "plateau-error.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Whatever changes the exercise of some code needs a new version, and the old one must stay. */
#define VERSION 1

#define BODY_LENGTH 6  /* topic, level and seed */
#define RULES_LENGTH 3 /* two bits for each rule; left out for the defaults */
#define SHORT_LENGTH (1 + BODY_LENGTH + 1)
#define MAX_LENGTH 32

G_STATIC_ASSERT (2 * PLATEAU_N_OPTIONS <= 5 * RULES_LENGTH);

static const char alphabet[] = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

PlateauRecipe
plateau_recipe_make (PlateauTopic topic,
                     PlateauLevel level,
                     guint32 seed,
                     const PlateauRules *rules)
{
  PlateauRecipe self = { topic, level, seed & ((1u << PLATEAU_SEED_BITS) - 1), *rules };

  if (plateau_topic_get_task (topic) == PLATEAU_TASK_CLASSIFY)
    self.rules.policy = PLATEAU_POLICY_2PL;
  else
    self.rules =
        (PlateauRules){ rules->policy, rules->locks, rules->anticipation, rules->unfinished };
  return self;
}

/* Odd weights are invertible modulo 32, so that any one wrong digit changes the sum. */
static int
get_check_digit (const guint8 *digits, int n)
{
  int sum = 0;

  for (int i = 0; i < n; i++)
    sum += (2 * i + 3) * digits[i];
  return sum % 32;
}

static int
put_number (guint8 *digits, int at, int length, guint32 number)
{
  for (int i = 0; i < length; i++)
    digits[at + i] = (number >> (5 * (length - 1 - i))) & 31;
  return at + length;
}

static guint32
get_number (const guint8 *digits, int length)
{
  guint32 number = 0;

  for (int i = 0; i < length; i++)
    number = number << 5 | digits[i];
  return number;
}

char *
plateau_recipe_to_code (const PlateauRecipe *self)
{
  GString *code = g_string_new (NULL);
  guint8 digits[MAX_LENGTH] = { VERSION };
  guint32 rules = 0;
  int n = put_number (digits, 1, BODY_LENGTH,
                      ((guint32) self->topic << 2 | self->level) << PLATEAU_SEED_BITS | self->seed);

  for (int option = 0; option < PLATEAU_N_OPTIONS; option++)
    rules |= (guint32) plateau_rules_get (&self->rules, option) << (2 * option);
  if (rules != 0)
    n = put_number (digits, n, RULES_LENGTH, rules);
  digits[n] = get_check_digit (digits, n);

  for (int i = 0; i <= n; i++)
    {
      if (i > 0 && i % 4 == 0)
        g_string_append_c (code, '-');
      g_string_append_c (code, alphabet[digits[i]]);
    }
  return g_string_free (code, FALSE);
}

/* Returns how many digits there are, or 0 where @code has anything else. */
static int
read_digits (const char *code, guint8 *digits)
{
  int n = 0;

  if (!g_utf8_validate (code, -1, NULL))
    return 0;
  for (const char *p = code; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar character = g_utf8_get_char (p);
      char c = g_ascii_toupper (*p);
      const char *found = strchr (alphabet, c == 'O' ? '0' : c == 'I' || c == 'L' ? '1' : c);

      /* A code that is copied out of a PDF may have any dash. */
      if (g_unichar_isspace (character) || g_unichar_type (character) == G_UNICODE_DASH_PUNCTUATION)
        continue;
      if (found == NULL || n == MAX_LENGTH)
        return 0;
      digits[n++] = found - alphabet;
    }
  return n;
}

static gboolean
unpack (PlateauRecipe *self, const guint8 *digits, int n)
{
  guint32 body = get_number (digits + 1, BODY_LENGTH);
  guint32 packed = n > SHORT_LENGTH ? get_number (digits + 1 + BODY_LENGTH, RULES_LENGTH) : 0;
  guint32 topic = body >> (PLATEAU_SEED_BITS + 2);
  guint32 level = (body >> PLATEAU_SEED_BITS) & 3;
  PlateauRules rules = { 0 };

  for (int option = 0; option < PLATEAU_N_OPTIONS; option++, packed >>= 2)
    if ((int) (packed & 3) < plateau_option_get_n_values (option))
      plateau_rules_set (&rules, option, packed & 3);
    else
      return FALSE;
  if (packed != 0 || topic >= PLATEAU_N_TOPICS || level >= PLATEAU_N_LEVELS)
    return FALSE;

  *self = plateau_recipe_make (topic, level, body, &rules);
  return TRUE;
}

gboolean
plateau_recipe_parse (PlateauRecipe *self, const char *code, GError **error)
{
  guint8 digits[MAX_LENGTH];
  int n = read_digits (code, digits);
  gboolean checked = n >= SHORT_LENGTH && get_check_digit (digits, n - 1) == digits[n - 1];

  if (checked && digits[0] > VERSION && digits[0] <= 9)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_VERSION,
                         _("This code comes from a newer version of Plateau."));
  else if (n != SHORT_LENGTH && n != SHORT_LENGTH + RULES_LENGTH)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_SYNTAX,
                         _("An exercise code has 8 or 11 letters and digits."));
  else if (!checked || digits[0] != VERSION || !unpack (self, digits, n))
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                         _("No exercise has this code. Look for a typing mistake."));
  else
    return TRUE;
  return FALSE;
}
