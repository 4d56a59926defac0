core_sources += files(
  'plateau-decode.c',
  'plateau-format.c',
  'plateau-reader.c',
  'plateau-rewrite.c',
)
