#include "plateau-item.h"

#include "plateau-i18n.h"

#include <string.h>

static const struct
{
  const char *symbol;
  PlateauMode mode;
  gboolean is_unlock;
} kinds[] = {
  [PLATEAU_READ] = { "r", PLATEAU_MODE_SHARED },
  [PLATEAU_WRITE] = { "w", PLATEAU_MODE_EXCLUSIVE },
  [PLATEAU_COMMIT] = { "c" },
  [PLATEAU_ABORT] = { "a" },
  [PLATEAU_SHARED_LOCK] = { "sl", PLATEAU_MODE_SHARED },
  [PLATEAU_EXCLUSIVE_LOCK] = { "xl", PLATEAU_MODE_EXCLUSIVE },
  [PLATEAU_LOCK] = { "l", PLATEAU_MODE_EXCLUSIVE },
  [PLATEAU_UNLOCK] = { "u", PLATEAU_MODE_NONE, TRUE },
  [PLATEAU_SHARED_UNLOCK] = { "su", PLATEAU_MODE_SHARED, TRUE },
  [PLATEAU_EXCLUSIVE_UNLOCK] = { "xu", PLATEAU_MODE_EXCLUSIVE, TRUE },
  [PLATEAU_UPDATE_LOCK] = { "ul", PLATEAU_MODE_UPDATE },
  [PLATEAU_IS_LOCK] = { "isl", PLATEAU_MODE_IS },
  [PLATEAU_IX_LOCK] = { "ixl", PLATEAU_MODE_IX },
  [PLATEAU_SIX_LOCK] = { "sixl", PLATEAU_MODE_SIX },
  [PLATEAU_VALIDATE] = { "v" },
};

gboolean
plateau_kind_is_unlock (PlateauKind kind)
{
  return kinds[kind].is_unlock;
}

PlateauMode
plateau_kind_get_mode (PlateauKind kind)
{
  return kinds[kind].mode;
}

PlateauKind
plateau_mode_get_request (PlateauMode mode)
{
  static const PlateauKind requests[] = { [PLATEAU_MODE_NONE] = PLATEAU_UNLOCK,
                                          [PLATEAU_MODE_SHARED] = PLATEAU_SHARED_LOCK,
                                          [PLATEAU_MODE_EXCLUSIVE] = PLATEAU_EXCLUSIVE_LOCK,
                                          [PLATEAU_MODE_UPDATE] = PLATEAU_UPDATE_LOCK,
                                          [PLATEAU_MODE_IS] = PLATEAU_IS_LOCK,
                                          [PLATEAU_MODE_IX] = PLATEAU_IX_LOCK,
                                          [PLATEAU_MODE_SIX] = PLATEAU_SIX_LOCK };

  return requests[mode];
}

const char *
plateau_kind_get_symbol (PlateauKind kind)
{
  return kinds[kind].symbol;
}

PlateauItem
plateau_item_get_access (const PlateauItem *item)
{
  PlateauItem access = *item;

  if (plateau_kind_is_request (item->kind) && !plateau_kind_is_unlock (item->kind) &&
      plateau_mode_covers (kinds[item->kind].mode, PLATEAU_MODE_SHARED))
    access.kind = kinds[item->kind].mode == PLATEAU_MODE_EXCLUSIVE ? PLATEAU_WRITE : PLATEAU_READ;
  return access;
}

void
plateau_item_append (const PlateauItem *item, GString *text)
{
  char number[16];

  g_snprintf (number, sizeof number, "%u", item->transaction);
  g_string_append (text, plateau_kind_get_symbol (item->kind));
  g_string_append (text, number);
  if (item->resource != NULL)
    {
      g_string_append_c (text, '(');
      g_string_append (text, item->resource);
      g_string_append_c (text, ')');
    }
}

char *
plateau_items_to_string (const PlateauItem *items, int n_items)
{
  GString *text = g_string_new (NULL);

  for (int i = 0; i < n_items; i++)
    {
      if (i > 0)
        g_string_append_c (text, ' ');
      plateau_item_append (&items[i], text);
    }
  return g_string_free (text, FALSE);
}

char *
plateau_item_describe (const PlateauItem *item)
{
  guint t = item->transaction;
  const char *x = item->resource;

  switch (item->kind)
    {
    case PLATEAU_READ:
      /* Translators: T1 is a transaction, %2$s a resource: "T1 reads x" */
      return g_strdup_printf (_("T%1$u reads %2$s"), t, x);
    case PLATEAU_WRITE:
      /* Translators: T1 is a transaction, %2$s a resource: "T1 writes x" */
      return g_strdup_printf (_("T%1$u writes %2$s"), t, x);
    case PLATEAU_COMMIT:
      return g_strdup_printf (_("T%u commits"), t);
    case PLATEAU_ABORT:
      return g_strdup_printf (_("T%u aborts"), t);
    case PLATEAU_SHARED_LOCK:
      /* Translators: %2$s is a resource */
      return g_strdup_printf (_("T%1$u takes a shared lock on %2$s"), t, x);
    case PLATEAU_EXCLUSIVE_LOCK:
      /* Translators: %2$s is a resource */
      return g_strdup_printf (_("T%1$u takes an exclusive lock on %2$s"), t, x);
    case PLATEAU_UPDATE_LOCK:
      /* Translators: %2$s is a resource */
      return g_strdup_printf (_("T%1$u takes an update lock on %2$s"), t, x);
    case PLATEAU_IS_LOCK:
    case PLATEAU_IX_LOCK:
    case PLATEAU_SIX_LOCK:
      /* Translators: %2$s is a resource, and %3$s a mode: IS, IX or SIX */
      return g_strdup_printf (_("T%1$u locks %2$s in the mode %3$s"), t, x,
                                 plateau_mode_get_letter (kinds[item->kind].mode));
    case PLATEAU_VALIDATE:
      return g_strdup_printf (_("T%u asks to be validated"), t);
    case PLATEAU_LOCK:
      /* Translators: %2$s is a resource */
      return g_strdup_printf (_("T%1$u locks %2$s"), t, x);
    default:
      /* Translators: %2$s is a resource */
      return g_strdup_printf (_("T%1$u unlocks %2$s"), t, x);
    }
}

/* The Latin letter that a lower-case Greek or Cyrillic one looks like in either case, else @c. */
static gunichar
get_look_alike (gunichar c)
{
  static const char foreign[] = "авсекмнортхуχ";
  static const char latin[] = "abcekmhoptxyx";
  const char *found = c > 127 ? g_utf8_strchr (foreign, -1, c) : NULL;

  return found != NULL ? (gunichar) latin[g_utf8_pointer_to_offset (foreign, found)] : c;
}

char *
plateau_name_dup_key (const char *name)
{
  g_autofree char *folded =
      g_str_is_ascii (name) ? g_ascii_strdown (name, -1) : g_utf8_casefold (name, -1);
  GString *key = g_string_sized_new (strlen (folded));

  /* x_1 is how LaTeX spells x1. */
  for (const char *p = folded; *p != '\0'; p = g_utf8_next_char (p))
    if (*p != '_' || !g_ascii_isdigit (p[1]) || p == folded || !g_ascii_isalpha (p[-1]))
      g_string_append_unichar (key, get_look_alike (g_utf8_get_char (p)));
  return g_string_free (key, FALSE);
}
