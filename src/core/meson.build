core_sources = files(
  'plateau-decide.c',
  'plateau-error.c',
  'plateau-graph.c',
  'plateau-item.c',
  'plateau-layout.c',
  'plateau-matrix.c',
  'plateau-plain.c',
  'plateau-repair.c',
  'plateau-requests.c',
  'plateau-result.c',
  'plateau-rules.c',
  'plateau-schedule.c',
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
