resource_list = configure_file(
  input: 'plateau.gresource.xml',
  output: '@PLAINNAME@',
  configuration: data_config,
)

app_resources = gnome.compile_resources('plateau-resources', resource_list,
  source_dir: [meson.current_source_dir(), '../ui', '../data/icons'],
  c_name: 'plateau',
)
