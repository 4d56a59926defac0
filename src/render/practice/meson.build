render_sources += files(
  'plateau-board-figure.c',
  'plateau-count-figure.c',
  'plateau-sheet.c',
)
