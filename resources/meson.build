app_resources = []
foreach name : ['plateau', 'classes', 'export', 'practice']
  list = configure_file(
    input: name + '.gresource.xml',
    output: '@PLAINNAME@',
    configuration: data_config,
  )
  app_resources += gnome.compile_resources(name + '-resources', list,
    source_dir: [meson.current_source_dir(), '../ui', '../data/icons'],
    c_name: name,
  )
endforeach
