data_config = {'APP_ID': app_id, 'APP_PATH': app_path, 'VERSION': meson.project_version()}

schema = configure_file(
  input: 'app.gschema.xml.in',
  output: app_id + '.gschema.xml',
  configuration: data_config,
  install_dir: get_option('datadir') / 'glib-2.0' / 'schemas',
)

# Lets the program run from the build folder.
compiled_schemas = custom_target('gschemas.compiled',
  input: schema,
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '@OUTDIR@'],
  build_by_default: true,
)
