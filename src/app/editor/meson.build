app_sources += files(
  'plateau-drag.c',
  'plateau-edit-actions.c',
  'plateau-notes.c',
  'plateau-operation-input.c',
  'plateau-operation-menu.c',
  'plateau-palette.c',
  'plateau-prompt.c',
  'plateau-rules-bar.c',
  'plateau-strip.c',
  'plateau-text-editor.c',
)
