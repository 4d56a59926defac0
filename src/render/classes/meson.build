render_sources += files(
  'plateau-conflict-figure.c',
  'plateau-evidence-text.c',
  'plateau-nesting.c',
)
