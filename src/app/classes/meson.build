app_sources += files(
  'plateau-classes-view.c',
)
