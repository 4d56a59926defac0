render_sources = files(
  'plateau-grid.c',
  'plateau-text-table.c',
)

subdir('classes')
subdir('export')
subdir('practice')

render_deps = [core_dep, cairo_dep, pango_dep, math_dep]
render_lib = static_library('plateau-render', render_sources, dependencies: render_deps)
render_dep = declare_dependency(
  link_with: render_lib,
  include_directories: include_directories('.'),
  dependencies: render_deps,
)
