/* What goes around the body: the packages and the macros that it turned out to need.
 *
 * No macro has a parameter, as beamer does not take a # in a frame that is not fragile. */

#include "plateau-latex.h"

#include "plateau-glyph.h"
#include "plateau-i18n.h"
#include "plateau-latex-private.h"

#define SNIPPET_WIDTH_MM 120 /* the line of the article class */
#define CROPPED_WIDTH_MM 200
#define MARGIN_MM 20
#define MAX_EMS 900 /* TeX's lengths end at 16383 points, and TikZ needs some to spare */
#define MAX_PASTED_BYTES 250000 /* beamer keeps several copies of a frame */
#define MIN_GRAPH_SCALE 0.6

static const struct
{
  const char *macro;
  const char *style;
  gboolean down;
} arrows[PLATEAU_N_GLYPHS] = {
  [PLATEAU_GLYPH_SHARED_LOCK] = { "plateaushared",
                                  "line width=0.055em, -{Triangle[open, length=0.42em, width=0.4em]}" },
  [PLATEAU_GLYPH_EXCLUSIVE_LOCK] = { "plateauexclusive",
                                     "line width=0.1em, -{Triangle[length=0.42em, width=0.4em]}" },
  [PLATEAU_GLYPH_UPGRADE] = { "plateauupgrade",
                              "line width=0.055em, -{Straight Barb[length=0.22em, width=0.36em, sep=0.06em] Straight Barb[length=0.22em, width=0.36em]}" },
  [PLATEAU_GLYPH_DOWNGRADE] = { "plateaudowngrade",
                                "line width=0.055em, -{Straight Barb[length=0.22em, width=0.36em, sep=0.06em] Straight Barb[length=0.22em, width=0.36em]}",
                                TRUE },
  [PLATEAU_GLYPH_UNLOCK] = { "plateauunlock",
                             "line width=0.055em, -{Straight Barb[length=0.22em, width=0.36em]}",
                             TRUE },
};

static const char *const ink_names[PLATEAU_N_INKS] = {
  "",
  "plateaupaper",
  "plateautext",
  "plateaugray",
  "plateaurule",
  "plateaushade",
  "plateaufaint",
  "plateaushared",
  "plateauexclusive",
  "plateauupgrade",
  "plateaudowngrade",
  "plateaubad",
  "plateaugood",
  "plateauaccent",
  "plateau1",
  "plateau2",
  "plateau3",
  "plateau4",
  "plateau5",
  "plateau6",
  "plateau7",
  "plateau8",
};

G_STATIC_ASSERT (PLATEAU_INK_TRANSACTION == 14 && PLATEAU_N_INKS == 22);

const char *
plateau_latex_get_arrow (PlateauGlyph glyph)
{
  return arrows[glyph].macro;
}

const char *
plateau_latex_use_ink (PlateauLatex *self, PlateauInk ink)
{
  self->inks |= 1u << ink;
  return ink_names[ink];
}

static void
add_arrow (PlateauLatex *self, GString *out, PlateauGlyph glyph)
{
  /* The colour stays on for the subscript that follows. */
  g_string_append_printf (
      out,
      "\\providecommand\\%s{\\color{%s}\\mbox{\\tikz[baseline=0.2em]{%%\n"
      "  \\useasboundingbox (-0.08em,0) rectangle (0.47em,1em);\n"
      "  \\draw[%s]\n"
      "    %s;}}}%%\n",
      arrows[glyph].macro, plateau_latex_use_ink (self, plateau_glyph_get_ink (glyph)),
      arrows[glyph].style,
      arrows[glyph].down ? "(-0.06em,1em) -- (0.28em,0)" : "(0,0) -- (0.36em,1em)");
  self->needs |= PLATEAU_NEEDS_TIKZ;
}

/* A colour that the preamble defines stays. Text and paper are the document's, and the grays lie
 * between the two, so that they suit any background. */
static void
add_color (GString *out, PlateauInk ink, const PlateauExportOptions *options)
{
  static const int percents[PLATEAU_N_INKS] = { [PLATEAU_INK_RULE] = PLATEAU_RULE_PERCENT,
                                                [PLATEAU_INK_SHADE] = PLATEAU_SHADE_PERCENT,
                                                [PLATEAU_INK_FAINT] = 35 };
  guint32 rgb = plateau_theme_get_colors (plateau_export_options_get_theme (options)).rgb[ink];
  gboolean is_own = options->standalone && (options->dark || ink == PLATEAU_INK_PAPER);

  if (!is_own && (ink <= PLATEAU_INK_TEXT || (percents[ink] > 0 && !options->monochrome)))
    {
      g_string_append_printf (out, "\\ifcsname\\string\\color@%s\\endcsname\\else", ink_names[ink]);
      if (ink == PLATEAU_INK_TEXT)
        g_string_append (out, "\\colorlet{plateautext}{.}\\fi\n");
      else if (ink == PLATEAU_INK_PAPER)
        g_string_append (
            out, "\\ifdefined\\usebeamercolor\n"
                 "  \\usebeamercolor{background canvas}\\colorlet{plateaupaper}{bg}\\fi\\fi\n");
      else
        g_string_append_printf (out, "\\colorlet{%s}{plateautext!%d!plateaupaper}\\fi\n",
                                ink_names[ink], percents[ink]);
      if (ink != PLATEAU_INK_PAPER)
        return;
    }
  g_string_append_printf (out, "\\providecolor{%s}{HTML}{%06X}%%\n", ink_names[ink], rgb);
}

static void
add_graph_styles (PlateauLatex *self, GString *out)
{
  static const char *const styles[][2] = {
    { "node", "draw, fill=plateaupaper, text=plateautext, inner sep=0.12em" },
    { "box", "plateau node, rounded corners=0.25em" },
    { "disc", "plateau node, circle, inner sep=0.04em" },
    { "arc", "plateaugray, -{Stealth[length=0.4em]}" },
    { "label", "fill=plateaupaper, text=plateautext, inner sep=0.1em, font=\\small\\itshape" },
  };

  plateau_latex_use_ink (self, PLATEAU_INK_DIM);
  for (gsize i = 0; i < G_N_ELEMENTS (styles); i++)
    g_string_append_printf (
        out,
        "\\pgfkeysifdefined{/tikz/plateau %1$s/.@cmd}{}{\\tikzset{plateau %1$s/.style={%2$s}}}%%\n",
        styles[i][0], styles[i][1]);
}

/* Returns: (transfer full): the colours and macros. A \providecommand lets the user's own win. */
static char *
write_definitions (PlateauLatex *self, const PlateauExportOptions *options)
{
  g_autoptr (GString) macros = g_string_new (NULL);
  GString *out = g_string_new (NULL);

  for (PlateauGlyph glyph = 0; glyph < PLATEAU_N_GLYPHS; glyph++)
    if (self->glyphs & (1u << glyph))
      add_arrow (self, macros, glyph);
  if (self->needs & PLATEAU_NEEDS_RING)
    g_string_append_printf (
        macros,
        "\\providecommand\\plateauculprit{\\afterassignment\\plateauring\\def\\plateauringed}%%\n"
        "\\providecommand\\plateauring{\\mbox{\\tikz[baseline=(plateau.base)]\n"
        "  \\node[draw=%s, thick, rounded rectangle, inner xsep=0.2em, inner ysep=0.25em] (plateau) {$\\plateauringed$};}}%%\n",
        plateau_latex_use_ink (self, PLATEAU_INK_BAD));
  if (self->needs & PLATEAU_NEEDS_GRAPH_STYLES)
    add_graph_styles (self, macros);

  /* Without beamer, or in a frame that may break, overlays follow one another. */
  if (self->needs & PLATEAU_NEEDS_OVERLAYS)
    g_string_append (
        macros, "\\ifnum\\ifdefined\\only\\csname beamer@autobreakcount\\endcsname\\else1\\fi>0\n"
                "  \\DeclareDocumentCommand\\only{d<>}{}\\fi\n");
  if (self->needs & PLATEAU_NEEDS_LUALATEX)
    g_string_append (macros, "\\providecommand\\plateaufont{\\fontspec}%\n");

  for (PlateauInk ink = 1; ink < PLATEAU_N_INKS; ink++)
    if (ink <= PLATEAU_INK_TEXT || (self->inks & (1u << ink)))
      add_color (out, ink, options);
  return g_string_free (g_string_append (out, macros->str), FALSE);
}

static void
add_packages (const PlateauLatex *self, GString *out, const char *prefix)
{
  static const struct
  {
    PlateauLatexNeeds needs;
    const char *line;
  } packages[] = {
    { PLATEAU_NEEDS_LUALATEX, "\\usepackage{fontspec}" },
    { PLATEAU_NEEDS_ADJUSTBOX, "\\usepackage{adjustbox}" },
    { PLATEAU_NEEDS_AMSMATH, "\\usepackage{mathtools}" },
    { PLATEAU_NEEDS_AMSSYMB, "\\usepackage{amssymb}" },
    { PLATEAU_NEEDS_TABULARRAY, "\\usepackage{tabularray}" },
    { PLATEAU_NEEDS_TIKZ | PLATEAU_NEEDS_RING | PLATEAU_NEEDS_GRAPH_STYLES, "\\usepackage{tikz}" },
    { PLATEAU_NEEDS_TIKZ | PLATEAU_NEEDS_RING | PLATEAU_NEEDS_GRAPH_STYLES,
      "\\usetikzlibrary{arrows.meta, backgrounds, shapes.misc}" },
  };

  g_string_append_printf (out, "%s\\usepackage{xcolor}\n", prefix);
  for (gsize i = 0; i < G_N_ELEMENTS (packages); i++)
    if (self->needs & packages[i].needs)
      g_string_append_printf (out, "%s%s\n", prefix, packages[i].line);
  if ((self->needs & PLATEAU_NEEDS_T1) && !(self->needs & PLATEAU_NEEDS_LUALATEX))
    g_string_append_printf (out, "%s\\ifdefined\\Umathcode\\else\\usepackage[T1]{fontenc}\\fi\n",
                            prefix);
}

static void
add_class (const PlateauLatex *self, GString *out, const PlateauExportOptions *options)
{
  if (options->slide)
    g_string_append (
        out,
        "\\documentclass[aspectratio=169]{beamer}\n\\setbeamertemplate{navigation symbols}{}\n");
  else if (options->paged)
    g_string_append_printf (
        out, "\\documentclass[%s]{article}\n\\usepackage[margin=%dmm]{geometry}\n",
        options->paper == PLATEAU_PAPER_A4 ? "a4paper" : "letterpaper", MARGIN_MM);
  else
    g_string_append_printf (
        out, "\\documentclass[varwidth=%dpt, border=2mm]{standalone}\n",
        (int) (10 * (self->graphs_wrap ? self->width : MAX (self->width, self->graph_width))));

  /* Without scalable T1 fonts, an underscore is a rule and an accent a letter of its own. */
  if (!(self->needs & PLATEAU_NEEDS_LUALATEX))
    g_string_append (
        out,
        "\\ifdefined\\Umathcode\\else\\IfFileExists{lmodern.sty}{\\usepackage[T1]{fontenc}\\usepackage{lmodern}}{}\\fi\n");
}

/* The colours of a whole document. */
static const char *
get_ground (const PlateauExportOptions *options)
{
  if (options->slide)
    return "\\setbeamercolor{normal text}{fg=plateautext, bg=plateaupaper}\n"
           "\\setbeamercolor{frametitle}{fg=plateautext}\n";
  return options->dark ? "\\pagecolor{plateaupaper}\\color{plateautext}\n" : "";
}

static char *
wrap_body (PlateauLatex *self, const PlateauExportOptions *options)
{
  g_autofree char *definitions = write_definitions (self, options);
  const char *engines = self->needs & PLATEAU_NEEDS_LUALATEX
                            ? "lualatex, as pdflatex cannot set all of its text"
                            : "pdflatex or lualatex";
  const char *size = self->is_tight && !options->slide ? "\\small" : "";
  GString *out = g_string_new (NULL);

  if (options->standalone)
    {
      g_string_printf (out, "%% Made by Plateau. Compile it with %s.\n", engines);
      add_class (self, out, options);
      add_packages (self, out, "");
      g_string_append_printf (out,
                              "\n%s%s\n\\begin{document}\n\\raggedright%s\n\n%s\n\\end{document}\n",
                              definitions, get_ground (options), size, self->body->str);
    }
  else
    {
      g_string_printf (out, "%% Made by Plateau, for %s. Your preamble needs:\n", engines);
      add_packages (self, out, "%   ");

      /* Under \centering or \raggedleft, the left margin stretches. */
      g_string_append_printf (
          out,
          "\\par\\begingroup%s\\ifnum\\gluestretchorder\\leftskip=0 \\raggedright\\fi\n%s\n%s\\endgroup\n",
          size, definitions, self->body->str);
    }
  return g_string_free (out, FALSE);
}

double
plateau_latex_get_width (const PlateauExportOptions *options)
{
  double width, height;

  plateau_paper_get_size (options->paper, &width, &height);
  if (options->standalone && options->paged)
    return width - 2 * MARGIN_MM;
  if (options->width > 0)
    return MIN (options->width - (options->standalone ? 4 : 0), MAX_EMS / PLATEAU_EMS_PER_MM);
  return options->standalone ? CROPPED_WIDTH_MM : SNIPPET_WIDTH_MM;
}

static void
add_blocks (PlateauLatex *self, const PlateauHandout *handout)
{
  for (guint i = 0; i < handout->blocks->len && !plateau_progress_is_cancelled (self->progress);
       i++)
    {
      const PlateauBlock *block = plateau_handout_get_block (handout, i);
      const char *skip = block->kind <= PLATEAU_BLOCK_VERDICT
                             ? (self->is_tight ? "\\medskip" : "\\bigskip")
                         : self->is_tight || (i > 0 && block[-1].keep) ? "\\smallskip"
                                                                       : "\\medskip";

      /* The penalty must come before the skip, where the page could else break. */
      if (i > 0 && block[-1].keep)
        g_string_append_printf (self->body, "\\nopagebreak%s\n\n", skip);
      else if (i > 0)
        g_string_append_printf (self->body, "%s\n\n", skip);
      plateau_latex_add_block (self, block);
    }
}

static gboolean
check_size (const PlateauLatex *self, const PlateauExportOptions *options, GError **error)
{
  if (self->n_cells > PLATEAU_MAX_LATEX_CELLS || self->overflows)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
                         _("The figure is too large for TeX. Export it in another format."));
  else if (options->standalone && !options->paged && !options->slide && self->height > MAX_EMS)
    g_set_error_literal (
        error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
        _("The figure is too large for one page. Put it on A4 or Letter paper, or export an SVG."));
  else
    return TRUE;
  return FALSE;
}

char *
plateau_latex_write (const PlateauHandout *handout,
                     const PlateauExportOptions *options,
                     PlateauProgress *progress,
                     char **note,
                     GError **error)
{
  g_autoptr (GString) body = g_string_new (NULL);
  PlateauLatex self = { body, plateau_latex_get_width (options) * PLATEAU_EMS_PER_MM, progress };
  gboolean cropped = options->standalone && !options->paged;

  self.is_unwrapped =
      options->width == PLATEAU_NO_WIDTH_LIMIT && !(options->standalone && options->paged);
  self.graphs_wrap = !self.is_unwrapped && (!cropped || options->width > 0);
  self.is_tight = handout->is_tight;
  if (!options->slide)
    add_blocks (&self, handout);
  else if (!plateau_latex_add_slides (&self, handout, options, error))
    return NULL;
  self.overflows |= self.is_unwrapped && self.graph_width > MAX_EMS;
  if (!plateau_export_go_on (progress, error) || !check_size (&self, options, error))
    return NULL;

  if (self.needs & PLATEAU_NEEDS_LUALATEX)
    *note = g_strdup (_("Compile this with lualatex: pdflatex cannot set all of its characters."));
  else if (options->slide && !options->standalone && body->len > MAX_PASTED_BYTES)
    /* Translators: keep the LaTeX command \input */
    *note =
        g_strdup (_("Load this with \\input: pasted into a frame, it may exhaust TeX’s memory."));
  else if (self.is_unwrapped && !cropped && self.graph_width * MIN_GRAPH_SCALE > self.width)
    *note = g_strdup (_("The figure is much wider than the line, so it will be hard to read. Limit the width to wrap it."));
  else if (self.graphs_wrap && self.graph_width * MIN_GRAPH_SCALE > self.width)
    *note = g_strdup (_("The graph is much wider than the line, so it will be hard to read. A standalone document that is cropped to the figure keeps its size."));
  return wrap_body (&self, options);
}
