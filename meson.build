project('plateau', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu17', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'app.plateau.Plateau'
app_path = '/' + app_id.replace('.', '/')

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

glib_dep = dependency('glib-2.0', version: '>= 2.74')
gio_dep = dependency('gio-2.0', version: '>= 2.74')
json_dep = dependency('json-glib-1.0', version: '>= 1.6')
cairo_dep = dependency('cairo', version: '>= 1.16')
pango_dep = dependency('pangocairo', version: '>= 1.50')
gtk_dep = dependency('gtk4', version: '>= 4.8')
adwaita_dep = dependency('libadwaita-1', version: '>= 1.2')
math_dep = cc.find_library('m', required: false)

config = configuration_data()
config.set_quoted('PLATEAU_APP_ID', app_id)
config.set_quoted('PLATEAU_APP_PATH', app_path)
config.set_quoted('PLATEAU_VERSION', meson.project_version())
config.set_quoted('PLATEAU_LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('PLATEAU_DATADIR', get_option('prefix') / get_option('datadir'))
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
configure_file(output: 'config.h', configuration: config)
config_inc = include_directories('.')

# The floor is Debian 12: newer API fails to build, and later deprecations stay quiet.
add_project_arguments(
  '-DG_LOG_DOMAIN="Plateau"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    '-Wformat=2',
    '-Wimplicit-fallthrough',
    '-Wmissing-prototypes',
    '-Wold-style-definition',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

subdir('data')
subdir('po')
subdir('resources')
subdir('src')
if get_option('tests')
  subdir('tests')
endif
