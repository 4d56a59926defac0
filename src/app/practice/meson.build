app_sources += files(
  'plateau-guide.c',
  'plateau-practice-page.c',
)
