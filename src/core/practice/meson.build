core_sources += files(
  'plateau-checker.c',
  'plateau-problem.c',
)
