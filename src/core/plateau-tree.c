#include "plateau-tree.h"

#include "plateau-i18n.h"

#include <string.h>

#define LONGEST_QUOTE 24

static gboolean
is_in_name (gunichar c)
{
  return g_unichar_isalnum (c) || g_unichar_ismark (c) || c == '_' || c == '.' || c == '\'';
}

static gboolean
refuse (GError **error, const char *cause, const char *place)
{
  g_autofree char *quote =
      g_utf8_substring (place, 0, MIN (LONGEST_QUOTE, g_utf8_strlen (place, -1)));

  if (*quote == '\0')
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID, cause);
  else
    /* Translators: %1$s is a part of what was typed, and %2$s a sentence */
    g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID, _("At “%1$s”: %2$s"), quote, cause);
  return FALSE;
}

static gboolean
add_node (PlateauTree *self, const char **p, int parent, GError **error)
{
  const char *start = *p;
  PlateauTreeNode node = { NULL, parent < 0 ? 0 : plateau_tree_get (self, parent)->depth + 1,
                           parent };

  while (is_in_name (g_utf8_get_char (*p)))
    *p = g_utf8_next_char (*p);
  if (*p == start || !g_unichar_isalnum (g_utf8_get_char (start)) ||
      g_utf8_strlen (start, *p - start) > PLATEAU_MAX_NAME_CHARS)
    return refuse (error, _("This is not a name. Write a tree as in db(t1(p1 p2) t2)."), start);
  if (self->nodes->len == PLATEAU_MAX_TREE_NODES || node.depth == PLATEAU_MAX_TREE_DEPTH)
    {
      g_autofree char *cause = g_strdup_printf (_("A tree may have %1$d nodes, on %2$d levels."),
                                                   PLATEAU_MAX_TREE_NODES, PLATEAU_MAX_TREE_DEPTH);

      return refuse (error, cause, start);
    }

  node.name = g_strndup (start, *p - start);
  g_array_append_val (self->nodes, node);
  return g_hash_table_insert (self->index, plateau_name_dup_key (node.name),
                              GUINT_TO_POINTER (self->nodes->len)) ||
         refuse (error, _("The tree has this name already, in upper or lower case."), start);
}

static gboolean
read_nodes (PlateauTree *self, const char *p, GError **error)
{
  gboolean follows_name = FALSE;
  int parent = -1;

  while (*p != '\0')
    if (g_unichar_isspace (g_utf8_get_char (p)) || *p == ',' || *p == ';')
      p = g_utf8_next_char (p);
    else if (*p == '(' || *p == ')')
      {
        if (*p == '(' ? !follows_name : parent < 0)
          return refuse (error, *p == '(' ? _("A bracket must follow the name of its node.")
                                          : _("This bracket was never opened."), p);
        parent = *p++ == '(' ? (int) self->nodes->len - 1 : plateau_tree_get (self, parent)->parent;
        follows_name = FALSE;
      }
    else if (!(follows_name = add_node (self, &p, parent, error)))
      return FALSE;
  return parent < 0 || refuse (error, _("The bracket after this name is not closed."),
                                         plateau_tree_get (self, parent)->name);
}

static void
clear_node (gpointer node)
{
  g_free (((PlateauTreeNode *) node)->name);
}

PlateauTree *
plateau_tree_parse (const char *text, GError **error)
{
  g_autoptr (PlateauTree) self = g_new (PlateauTree, 1);
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree char *composed = g_utf8_normalize (valid, -1, G_NORMALIZE_ALL_COMPOSE);

  *self = (PlateauTree){ g_array_new (FALSE, FALSE, sizeof (PlateauTreeNode)),
                         g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL) };
  g_array_set_clear_func (self->nodes, clear_node);
  return read_nodes (self, composed, error) ? g_steal_pointer (&self) : NULL;
}

void
plateau_tree_free (PlateauTree *self)
{
  g_array_unref (self->nodes);
  g_hash_table_unref (self->index);
  g_free (self);
}

/* Only the names and depths of @nodes count. */
static char *
write_nodes (const GArray *nodes)
{
  const PlateauTreeNode *node = (PlateauTreeNode *) nodes->data;
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < nodes->len; i++)
    {
      int next = i + 1 < nodes->len ? node[i + 1].depth : 0;

      g_string_append (text, node[i].name);
      for (int depth = node[i].depth; depth > next; depth--)
        g_string_append_c (text, ')');
      if (i + 1 < nodes->len)
        g_string_append_c (text, next > node[i].depth ? '(' : ' ');
    }
  return g_string_free (text, FALSE);
}

char *
plateau_tree_write (const PlateauTree *self)
{
  return write_nodes (self->nodes);
}

static GArray *
borrow_nodes (const PlateauTree *self)
{
  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (PlateauTreeNode)),
                              self->nodes->data, self->nodes->len);
}

/* The first node after all that are below @node. */
static guint
find_end (const PlateauTree *self, int node)
{
  guint end = node + 1;

  while (end < self->nodes->len &&
         (node < 0 || plateau_tree_get (self, end)->depth > plateau_tree_get (self, node)->depth))
    end++;
  return end;
}

char *
plateau_tree_write_added (const PlateauTree *self, int parent, const char *name)
{
  g_autoptr (GArray) nodes = borrow_nodes (self);
  PlateauTreeNode node = { (char *) name,
                           parent < 0 ? 0 : plateau_tree_get (self, parent)->depth + 1 };

  return write_nodes (g_array_insert_val (nodes, find_end (self, parent), node));
}

char *
plateau_tree_write_renamed (const PlateauTree *self, int node, const char *name)
{
  g_autoptr (GArray) nodes = borrow_nodes (self);

  g_array_index (nodes, PlateauTreeNode, node).name = (char *) name;
  return write_nodes (nodes);
}

char *
plateau_tree_write_removed (const PlateauTree *self, int node)
{
  g_autoptr (GArray) nodes = borrow_nodes (self);

  for (guint i = find_end (self, node) - 1; (int) i > node; i--)
    g_array_index (nodes, PlateauTreeNode, i).depth--;
  return write_nodes (g_array_remove_index (nodes, node));
}

int
plateau_tree_find (const PlateauTree *self, const char *name)
{
  g_autofree char *key = self->nodes->len > 0 && name != NULL ? plateau_name_dup_key (name) : NULL;

  return key != NULL ? GPOINTER_TO_INT (g_hash_table_lookup (self->index, key)) - 1 : -1;
}

void
plateau_tree_respell (PlateauTree *self, const PlateauItem *items, int n_items)
{
  for (int i = 0; i < n_items; i++)
    {
      int node = plateau_tree_find (self, items[i].resource);

      if (node >= 0)
        {
          g_free (plateau_tree_get (self, node)->name);
          plateau_tree_get (self, node)->name = g_strdup (items[i].resource);
        }
    }
}
