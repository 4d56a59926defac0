app_sources += files(
  'plateau-board-pointer.c',
  'plateau-board-tools.c',
  'plateau-board.c',
  'plateau-class-quiz.c',
  'plateau-exercise-view.c',
  'plateau-guide.c',
  'plateau-lesson-figure.c',
  'plateau-practice-page.c',
  'plateau-scores-dialog.c',
  'plateau-sheet-dialog.c',
)
