app_sources += files(
  'plateau-export-actions.c',
  'plateau-export-dialog.c',
  'plateau-export-file.c',
  'plateau-export-form.c',
  'plateau-export-preview.c',
  'plateau-export-task.c',
  'plateau-print.c',
)
