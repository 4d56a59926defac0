core_sources = files(
  'plateau-decide.c',
  'plateau-describe.c',
  'plateau-error.c',
  'plateau-fixes.c',
  'plateau-graph.c',
  'plateau-i18n.c',
  'plateau-item.c',
  'plateau-layout.c',
  'plateau-matrix.c',
  'plateau-nearest.c',
  'plateau-order.c',
  'plateau-plain.c',
  'plateau-reason.c',
  'plateau-repair.c',
  'plateau-requests.c',
  'plateau-result.c',
  'plateau-rules.c',
  'plateau-schedule.c',
  'plateau-steps.c',
  'plateau-write.c',
)

subdir('reader')
subdir('classes')
subdir('practice')

core_inc = [config_inc, include_directories('.')]
core_lib = static_library('plateau-core', core_sources,
  include_directories: core_inc,
  dependencies: glib_dep,
)
core_dep = declare_dependency(
  link_with: core_lib,
  include_directories: core_inc,
  dependencies: glib_dep,
)
