render_sources += files(
  'plateau-class-handout.c',
  'plateau-conflict-figure.c',
  'plateau-evidence-text.c',
  'plateau-nesting.c',
  'plateau-section-figure.c',
)
