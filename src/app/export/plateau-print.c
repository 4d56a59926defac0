#include "plateau-print.h"

#include "export/plateau-pages.h"
#include "plateau-i18n.h"
#include "widgets/plateau-widgets.h"

#define POLL_MICROSECONDS 2000

typedef struct
{
  PlateauExport *export;
  double width; /* of the paper, in millimetres */
  double height;
  PlateauPages *pages;
  GError *error;
} Layout;

typedef struct
{
  GtkWindow *parent;
  PlateauExport *export;
  PlateauJob *job;
  Layout *layout; /* NULL until the worker is done */
} Printing;

/* The printer and paper of the last job. */
static GtkPrintSettings *last_settings;

static void
layout_free (gpointer data)
{
  Layout *layout = data;

  g_clear_pointer (&layout->export, plateau_export_free);
  g_clear_pointer (&layout->pages, plateau_pages_free);
  g_clear_error (&layout->error);
  g_free (layout);
}

static void
printing_free (gpointer data)
{
  Printing *self = data;

  plateau_job_cancel (&self->job);
  g_clear_pointer (&self->layout, layout_free);
  plateau_export_free (self->export);
  g_object_unref (self->parent);
  g_free (self);
}

static void
lay_out (gpointer data, PlateauProgress *progress)
{
  Layout *layout = data;
  g_autoptr (PlateauHandout) handout = NULL;

  layout->export->progress = progress;
  handout = plateau_export_compose (layout->export, &layout->error);
  if (handout != NULL)
    layout->pages = plateau_pages_new_sheets (
        handout, plateau_export_options_get_theme (&layout->export->options), layout->width,
        layout->height, progress, &layout->error);
}

static void
on_laid_out (gpointer self, gpointer layout)
{
  ((Printing *) self)->layout = layout;
}

static void
on_begin (GtkPrintOperation *operation, GtkPrintContext *context, Printing *self)
{
  static const PlateauJobType type = { lay_out, on_laid_out, layout_free };
  GtkPageSetup *setup = gtk_print_context_get_page_setup (context);
  Layout wanted = { plateau_export_copy (self->export),
                    gtk_page_setup_get_paper_width (setup, GTK_UNIT_MM),
                    gtk_page_setup_get_paper_height (setup, GTK_UNIT_MM) };

  g_clear_pointer (&self->layout, layout_free);
  plateau_job_start (&self->job, &type, self, g_memdup2 (&wanted, sizeof wanted));
}

/* GTK asks again and again while it is idle, until this returns TRUE. */
static gboolean
on_paginate (GtkPrintOperation *operation, GtkPrintContext *context, Printing *self)
{
  if (self->layout == NULL)
    {
      g_usleep (POLL_MICROSECONDS);
      return FALSE;
    }

  gtk_print_operation_set_n_pages (operation,
                                   self->layout->pages != NULL ? self->layout->pages->n_pages : 1);
  if (self->layout->pages == NULL)
    gtk_print_operation_cancel (operation);
  return TRUE;
}

static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page, Printing *self)
{
  cairo_t *cr = gtk_print_context_get_cairo_context (context);

  if (self->layout == NULL || self->layout->pages == NULL)
    return;
  cairo_save (cr);
  cairo_scale (cr, 1 / PLATEAU_PIXELS_PER_MM, 1 / PLATEAU_PIXELS_PER_MM);
  plateau_pages_paint (self->layout->pages, page, cr);
  cairo_restore (cr);
}

static void
on_done (GtkPrintOperation *operation, GtkPrintOperationResult result, Printing *self)
{
  g_autoptr (GError) error = self->layout != NULL ? g_steal_pointer (&self->layout->error) : NULL;

  if (error == NULL && result == GTK_PRINT_OPERATION_RESULT_ERROR)
    gtk_print_operation_get_error (operation, &error);
  if (error != NULL && gtk_widget_get_visible (GTK_WIDGET (self->parent)))
    plateau_alert (self->parent, _("Could Not Print"), error->message);
  if (result == GTK_PRINT_OPERATION_RESULT_APPLY)
    g_set_object (&last_settings, gtk_print_operation_get_print_settings (operation));
}

void
plateau_print (GtkWindow *parent, PlateauExport *export)
{
  g_autoptr (GtkPrintOperation) operation = gtk_print_operation_new ();
  Printing *self = g_memdup2 (&(Printing){ g_object_ref (parent), export }, sizeof (Printing));

  export->options.format = PLATEAU_FORMAT_PDF;
  export->options.width = 0;
  export->options.paged = TRUE;
  export->options.slide = export->options.dark = FALSE;
  g_object_set_data_full (G_OBJECT (operation), "plateau-printing", self, printing_free);
  g_object_set (operation, "allow-async", TRUE, "embed-page-setup", TRUE, "use-full-page", TRUE,
                "unit", GTK_UNIT_MM, "print-settings", last_settings, "job-name",
                export->title != NULL && *export->title != '\0' ? export->title : "Plateau", NULL);
  g_signal_connect (operation, "begin-print", G_CALLBACK (on_begin), self);
  g_signal_connect (operation, "paginate", G_CALLBACK (on_paginate), self);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), self);
  g_signal_connect (operation, "done", G_CALLBACK (on_done), self);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, parent, NULL);
}
