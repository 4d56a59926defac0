app_sources += files(
  'plateau-export-actions.c',
)
