render_sources += files(
  'plateau-board-figure.c',
  'plateau-sheet.c',
)
