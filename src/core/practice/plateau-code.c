#include "plateau-code.h"

#include "plateau-error.h"
#include "plateau-i18n.h"

#include <string.h>

/* Lengths in digits of five bits. A code of version 2 is shortest, at 10, with the default rules.
 */
#define SHORT_LENGTH 8
#define LONG_LENGTH 11
#define WIDE_LENGTH 10
#define MAX_LENGTH (WIDE_LENGTH + 2 * 32)

G_STATIC_ASSERT (PLATEAU_MAX_TOPICS <= 32 * 32 && PLATEAU_N_LEVELS <= 32 &&
                 PLATEAU_SEED_BITS <= 25);
G_STATIC_ASSERT (PLATEAU_N_OPTIONS <= 32 && PLATEAU_MAX_OPTION_VALUES <= 32);

static const char alphabet[] = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

void
plateau_rules_adopt (PlateauRules *self, const PlateauRules *other, PlateauExerciseKind kind)
{
  PlateauRules general = plateau_rules_get_general (other);

  plateau_rules_merge (self, &general, plateau_exercise_kind_get_options (kind));
}

PlateauRecipe
plateau_recipe_make (PlateauTopic topic,
                     PlateauLevel level,
                     guint32 seed,
                     const PlateauRules *rules)
{
  PlateauRecipe self = { topic, level, seed & ((1u << PLATEAU_SEED_BITS) - 1) };

  plateau_rules_adopt (&self.rules, rules, plateau_topic_get_kind (topic));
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

/* Returns 0 for a recipe with anything that the first release did not know, even where the bits
 * would hold it: that release tells a code of version 2 from a mistyped one, but not such a code.
 */
static int
put_version_1 (const PlateauRecipe *self, guint8 *digits)
{
  static const int n_values[PLATEAU_N_OPTIONS] = { 4, 4, 2, 3, 2, 2, 3 };
  guint32 rules = 0;

  for (int option = 0; option < PLATEAU_N_OPTIONS; option++)
    {
      int value = plateau_rules_get (&self->rules, option);

      if (value > 0 && value >= n_values[option])
        return 0;
      rules |= value > 0 ? value << 2 * option : 0;
    }
  if (self->topic >= 8 || self->level >= 3)
    return 0;

  digits[0] = 1;
  put_number (digits, 1, 6, (self->topic << 2 | self->level) << 24 | self->seed);
  return put_number (digits, 7, rules != 0 ? 3 : 0, rules);
}

static int
put_version_2 (const PlateauRecipe *self, guint8 *digits)
{
  int n = put_number (digits, 4, 5, self->seed);

  put_number (digits, 0, 4, 2 << 15 | self->topic << 5 | self->level);
  for (int option = 0; option < PLATEAU_N_OPTIONS; option++)
    if (plateau_rules_get (&self->rules, option) != 0)
      n = put_number (digits, n, 2, option << 5 | plateau_rules_get (&self->rules, option));
  return n;
}

char *
plateau_recipe_to_code (const PlateauRecipe *self)
{
  GString *code = g_string_new (NULL);
  guint8 digits[MAX_LENGTH];
  int n = put_version_1 (self, digits);

  if (n == 0)
    n = put_version_2 (self, digits);
  digits[n] = get_check_digit (digits, n);

  for (int i = 0; i <= n; i++)
    g_string_append_printf (code, "%s%c", i > 0 && i % 4 == 0 ? "-" : "", alphabet[digits[i]]);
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
take_rule (PlateauRules *rules, int option, int value)
{
  if (option >= PLATEAU_N_OPTIONS || value >= plateau_option_get_n_values (option))
    return FALSE;
  plateau_rules_set (rules, option, value);
  return TRUE;
}

/* Fails where the code names something that this release does not have. */
static gboolean
unpack (PlateauRecipe *self, const guint8 *digits, int n)
{
  gboolean first = digits[0] == 1;
  guint32 topic = first ? digits[1] >> 1 : get_number (digits + 1, 2);
  guint32 level = first ? get_number (digits + 1, 2) >> 4 & 3 : digits[3];
  guint32 seed = first ? get_number (digits + 2, 5) & 0xffffff : get_number (digits + 4, 5);
  guint32 packed = first && n == LONG_LENGTH ? get_number (digits + 7, 3) : 0;
  gboolean known = (int) topic < (first ? 8 : plateau_topic_get_count ()) &&
                   level < (first ? 3 : PLATEAU_N_LEVELS) && seed >> PLATEAU_SEED_BITS == 0;
  PlateauRules rules = { 0 };

  for (int option = 0; packed != 0; option++, packed >>= 2)
    known &= take_rule (&rules, option, packed & 3);
  for (int i = WIDE_LENGTH - 1; !first && i < n - 1; i += 2)
    known &= take_rule (&rules, digits[i], digits[i + 1]);

  if (known)
    *self = plateau_recipe_make (topic, level, seed, &rules);
  return known;
}

gboolean
plateau_recipe_parse (PlateauRecipe *self, const char *code, GError **error)
{
  guint8 digits[MAX_LENGTH] = { 0 };
  int n = read_digits (code, digits);
  gboolean numbered = digits[0] >= 1 && digits[0] <= 9;
  gboolean checked = n >= SHORT_LENGTH && get_check_digit (digits, n - 1) == digits[n - 1];
  gboolean whole = digits[0] == 1 ? n == SHORT_LENGTH || n == LONG_LENGTH
                                  : digits[0] == 2 && n >= WIDE_LENGTH && n % 2 == 0;

  if (n < SHORT_LENGTH || (digits[0] == 1 && !whole))
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_SYNTAX,
                         _("This is not a whole exercise code, such as 14G0-00BC."));
  else if (!checked || !numbered)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                         _("No exercise has this code. Look for a typing mistake."));
  else if (!whole || !unpack (self, digits, n))
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_VERSION,
                         _("This code comes from a newer version of Plateau."));
  else
    return TRUE;
  return FALSE;
}
