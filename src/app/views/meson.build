app_sources += files(
  'plateau-arc-row.c',
  'plateau-details.c',
  'plateau-fixes-view.c',
  'plateau-graph-view.c',
  'plateau-inequalities-view.c',
  'plateau-locks-view.c',
  'plateau-order-view.c',
  'plateau-table.c',
  'plateau-verdict.c',
  'plateau-welcome.c',
  'plateau-why-view.c',
)
