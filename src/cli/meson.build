cli_sources = files(
  'main.c',
  'plateau-cli-analyze-json.c',
  'plateau-cli-analyze.c',
  'plateau-cli-batch.c',
  'plateau-cli-check.c',
  'plateau-cli-classify.c',
  'plateau-cli-compare.c',
  'plateau-cli-exercise.c',
  'plateau-cli-export-files.c',
  'plateau-cli-export.c',
  'plateau-cli-generate.c',
  'plateau-cli-mark.c',
  'plateau-cli-normalize.c',
  'plateau-cli-output.c',
  'plateau-cli-sheet.c',
  'plateau-cli-simulate.c',
  'plateau-cli-source.c',
)

cli = executable('plateau-cli', cli_sources,
  dependencies: [render_dep, json_dep],
  install: true,
)
