datadir = get_option('datadir')

# The prefix may be off the PATH, so the desktop file names the program in full.
exec = get_option('prefix') / get_option('bindir') / 'plateau'
foreach special : ['"', '`', '$']
  exec = exec.replace(special, '\\\\' + special)
endforeach
foreach reserved : [' ', '\\', '\'', '<', '>', '~', '|', '&', ';', '*', '?', '#', '(', ')']
  if exec.contains(reserved)
    exec = '"@0@"'.format(exec)
    break
  endif
endforeach

# Where docs/images is served on the web, which is the only place that AppStream takes screenshots
# from. While this is empty, the metainfo holds them as a comment.
screenshot_url = ''

data_config = {
  'APP_ID': app_id,
  'APP_PATH': app_path,
  'EXEC': exec.replace('%', '%%'),
  'SCREENSHOT_URL': screenshot_url == '' ? 'docs/images' : screenshot_url,
  'SCREENSHOTS_BEGIN': screenshot_url == '' ? '<!--' : '',
  'SCREENSHOTS_END': screenshot_url == '' ? '-->' : '',
  'VERSION': meson.project_version(),
}

schema = configure_file(
  input: 'app.gschema.xml.in',
  output: app_id + '.gschema.xml',
  configuration: data_config,
  install_dir: datadir / 'glib-2.0' / 'schemas',
)

# Lets the program run from the build folder.
compiled_schemas = custom_target('gschemas.compiled',
  input: schema,
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '@OUTDIR@'],
  build_by_default: true,
)

translated_data = []
foreach file : [
  ['app.desktop.in', '.desktop', 'desktop', 'applications'],
  ['app.metainfo.xml.in', '.metainfo.xml', 'xml', 'metainfo'],
  ['app.mime.xml.in', '.xml', 'xml', 'mime' / 'packages'],
]
  translated_data += i18n.merge_file(
    input: configure_file(input: file[0], output: '@PLAINNAME@', configuration: data_config),
    output: app_id + file[1],
    type: file[2],
    po_dir: meson.project_source_root() / 'po',
    install: true,
    install_dir: datadir / file[3],
  )
endforeach

install_data('icons/app.svg', 'icons/app-symbolic.svg',
  rename: ['scalable/apps' / app_id + '.svg', 'symbolic/apps' / app_id + '-symbolic.svg'],
  install_dir: datadir / 'icons' / 'hicolor',
)

foreach program : ['plateau', 'plateau-cli']
  install_man(configure_file(
    input: 'man' / program + '.1.in',
    output: '@BASENAME@',
    configuration: data_config,
  ))
  install_data('completions' / program + '.bash',
    rename: program,
    install_dir: datadir / 'bash-completion' / 'completions',
  )
endforeach

# A cache whose tool is absent is one that no desktop on this system reads.
gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
