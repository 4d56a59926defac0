# Debian's own Python comes first, since the modules that the window's tests need are installed there.
python = find_program('/usr/bin/python3', 'python3')

test_env = {
  'G_DEBUG': 'fatal-warnings,gc-friendly',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'GSETTINGS_BACKEND': 'memory',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

# Suites that need no display, and also run under the sanitizers, are in the suite "core".
subdir('support')
subdir('core')
subdir('reader')
subdir('classes')
subdir('practice')
