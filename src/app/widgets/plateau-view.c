#include "plateau-view.h"

#include "locking/plateau-describe.h"

enum
{
  EDITED = 1 << 0,
  REFRESH = 1 << 1,
  HIGHLIGHT = 1 << 2,
  GRAPH = 1 << 3,
  SORT = 1 << 4,
  CULPRITS = 1 << 5,
};

typedef struct
{
  PlateauWorkspace *workspace;
  PlateauResult *result;
  guint pending;
  gboolean disposed;
} PlateauViewPrivate;

G_DEFINE_TYPE_WITH_PRIVATE (PlateauView, plateau_view, ADW_TYPE_BIN)

static void
catch_up (PlateauView *self, guint changes)
{
  PlateauViewPrivate *priv = plateau_view_get_instance_private (self);
  PlateauViewClass *klass = PLATEAU_VIEW_GET_CLASS (self);
  PlateauResult *old = NULL;

  priv->pending |= changes;
  if (priv->workspace == NULL || priv->disposed || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  changes = priv->pending;
  priv->pending = 0;
  if (changes & REFRESH)
    {
      const PlateauResult *result = plateau_workspace_get_result (priv->workspace);

      old = g_steal_pointer (&priv->result);
      priv->result = result != NULL ? plateau_result_ref (result) : NULL;
    }

  if ((changes & EDITED) && klass->edited != NULL)
    klass->edited (self);
  if ((changes & GRAPH) && klass->graph_changed != NULL)
    klass->graph_changed (self);
  if ((changes & SORT) && klass->sort_changed != NULL)
    klass->sort_changed (self);
  if ((changes & CULPRITS) && klass->culprits_changed != NULL)
    klass->culprits_changed (self);
  if ((changes & REFRESH) && klass->refresh != NULL)
    klass->refresh (self);
  if (changes != 0 && klass->highlight != NULL)
    klass->highlight (self);

  /* Until here the subclass may have held on to parts of it. */
  g_clear_pointer (&old, plateau_result_unref);
}

/* They are acted on together, at the "changed" that follows. */
static void
on_part_changed (PlateauView *self, PlateauAnalysis *analysis)
{
  const char *name = g_signal_name (g_signal_get_invocation_hint (analysis)->signal_id);

  ((PlateauViewPrivate *) plateau_view_get_instance_private (self))->pending |=
      g_str_equal (name, "graph-changed")  ? GRAPH
      : g_str_equal (name, "sort-changed") ? SORT
                                           : CULPRITS;
}

static void
on_edited (PlateauView *self)
{
  catch_up (self, EDITED);
}

static void
on_highlight (PlateauView *self)
{
  catch_up (self, HIGHLIGHT);
}

void
plateau_view_queue_refresh (gpointer self)
{
  catch_up (self, REFRESH);
}

PlateauWorkspace *
plateau_view_get_workspace (gpointer self)
{
  return ((PlateauViewPrivate *) plateau_view_get_instance_private (self))->workspace;
}

PlateauDocument *
plateau_view_get_document (gpointer self)
{
  return plateau_workspace_get_document (plateau_view_get_workspace (self));
}

PlateauSelection *
plateau_view_get_selection (gpointer self)
{
  return plateau_workspace_get_selection (plateau_view_get_workspace (self));
}

const PlateauResult *
plateau_view_get_result (gpointer self)
{
  return ((PlateauViewPrivate *) plateau_view_get_instance_private (self))->result;
}

/* The nodes of a result that is out of date would stand for other things in the other views. */
static void
select_node (PlateauView *self, PlateauSelectionLevel level, int id)
{
  if (id < 0 || plateau_workspace_get_current_result (plateau_view_get_workspace (self)) != NULL)
    plateau_selection_set_node (plateau_view_get_selection (self), level,
                                MAX (id, PLATEAU_NO_NODE));
}

static void
on_pointed (PlateauView *self, int id)
{
  select_node (self, PLATEAU_POINTED, id);
}

static void
on_chosen (PlateauView *self, int id)
{
  select_node (self, PLATEAU_CHOSEN, id);
}

static char *
on_describe (PlateauView *self, int id, gboolean in_full)
{
  const PlateauResult *result = plateau_view_get_result (self);
  g_autofree char *what = NULL;
  g_autofree char *place = NULL;

  if (result == NULL || id < 0 || id >= result->graph->n_nodes)
    return NULL;
  if (!in_full)
    return plateau_describe_node_briefly (result, id);

  what = plateau_describe_node (result->graph, id);
  place = plateau_describe_place (result, id);
  return g_strconcat (what, *place != '\0' ? "\n\n" : "", place, NULL);
}

void
plateau_view_link_canvas (gpointer self, PlateauCanvas *canvas)
{
  g_signal_connect_object (canvas, "pointed", G_CALLBACK (on_pointed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (canvas, "chosen", G_CALLBACK (on_chosen), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (canvas, "describe", G_CALLBACK (on_describe), self, G_CONNECT_SWAPPED);
}

void
plateau_view_set_workspace (gpointer self, PlateauWorkspace *workspace)
{
  PlateauViewPrivate *priv = plateau_view_get_instance_private (self);
  static const char *const parts[] = { "graph-changed", "sort-changed", "culprits-changed" };

  priv->workspace = g_object_ref (workspace);
  if (PLATEAU_VIEW_GET_CLASS (self)->bind != NULL)
    PLATEAU_VIEW_GET_CLASS (self)->bind (self);

  g_signal_connect_object (plateau_workspace_get_document (workspace), "changed",
                           G_CALLBACK (on_edited), self, G_CONNECT_SWAPPED);
  for (gsize i = 0; i < G_N_ELEMENTS (parts); i++)
    g_signal_connect_object (plateau_workspace_get_analysis (workspace), parts[i],
                             G_CALLBACK (on_part_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (plateau_workspace_get_analysis (workspace), "changed",
                           G_CALLBACK (plateau_view_queue_refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (plateau_workspace_get_selection (workspace), "changed",
                           G_CALLBACK (on_highlight), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (workspace, "asked", G_CALLBACK (plateau_view_queue_refresh), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (workspace, "step-changed", G_CALLBACK (on_highlight), self,
                           G_CONNECT_SWAPPED);
  catch_up (self, ~0u);
}

static void
plateau_view_root (GtkWidget *widget)
{
  GtkWidget *outer = gtk_widget_get_ancestor (gtk_widget_get_parent (widget), PLATEAU_TYPE_VIEW);

  /* First, since the children are rooted from within. */
  if (plateau_view_get_workspace (widget) == NULL && outer != NULL &&
      plateau_view_get_workspace (outer) != NULL)
    plateau_view_set_workspace (widget, plateau_view_get_workspace (outer));
  GTK_WIDGET_CLASS (plateau_view_parent_class)->root (widget);
}

static void
plateau_view_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (plateau_view_parent_class)->map (widget);
  catch_up (PLATEAU_VIEW (widget), 0);
}

/* GTK would call grab_focus() for the Tab key too, which skips to a view's main part. */
static gboolean
plateau_view_focus (GtkWidget *widget, GtkDirectionType direction)
{
  GtkWidget *child = gtk_widget_get_focus_child (widget); /* which may be a menu */

  child = child != NULL ? child : adw_bin_get_child (ADW_BIN (widget));
  return child != NULL && gtk_widget_child_focus (child, direction);
}

static void
plateau_view_dispose (GObject *object)
{
  ((PlateauViewPrivate *) plateau_view_get_instance_private (PLATEAU_VIEW (object)))->disposed =
      TRUE;

  G_OBJECT_CLASS (plateau_view_parent_class)->dispose (object);
}

static void
plateau_view_finalize (GObject *object)
{
  PlateauViewPrivate *priv = plateau_view_get_instance_private (PLATEAU_VIEW (object));

  g_clear_pointer (&priv->result, plateau_result_unref);
  g_clear_object (&priv->workspace);

  G_OBJECT_CLASS (plateau_view_parent_class)->finalize (object);
}

static void
plateau_view_class_init (PlateauViewClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->dispose = plateau_view_dispose;
  object_class->finalize = plateau_view_finalize;
  GTK_WIDGET_CLASS (klass)->focus = plateau_view_focus;
  GTK_WIDGET_CLASS (klass)->map = plateau_view_map;
  GTK_WIDGET_CLASS (klass)->root = plateau_view_root;
}

static GtkSizeRequestMode
get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* A stack asks what width suits its height, and a box would find that out by trying one width after
 * another, with every text and table in it wrapped anew for each. */
static void
measure (GtkWidget *widget,
         GtkOrientation orientation,
         int for_size,
         int *minimum,
         int *natural,
         int *minimum_baseline,
         int *natural_baseline)
{
  GtkWidget *child = adw_bin_get_child (ADW_BIN (widget));

  *minimum = *natural = 0;
  if (child != NULL)
    gtk_widget_measure (child, orientation, orientation == GTK_ORIENTATION_VERTICAL ? for_size : -1,
                        minimum, natural, NULL, NULL);
}

static void
allocate (GtkWidget *widget, int width, int height, int baseline)
{
  if (adw_bin_get_child (ADW_BIN (widget)) != NULL)
    gtk_widget_allocate (adw_bin_get_child (ADW_BIN (widget)), width, height, -1, NULL);
}

static void
plateau_view_init (PlateauView *self)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (self),
                                 gtk_custom_layout_new (get_request_mode, measure, allocate));
}
