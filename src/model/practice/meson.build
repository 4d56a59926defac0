model_sources += files(
  'plateau-attempt.c',
  'plateau-tracker.c',
)
