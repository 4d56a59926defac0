data_env = test_env + {
  'G_DEBUG': '', # AT-SPI's client warns; the program's own warnings are read from its log
  'PLATEAU_APP_ID': app_id,
  'PLATEAU_BUILD': meson.project_build_root(),
  'PLATEAU_VERSION': meson.project_version(),
}

foreach name : ['metadata', 'manuals']
  test(name, python, args: files('test_@0@.py'.format(name)),
    suite: 'data', env: data_env, depends: [app, cli, translated_data], timeout: 300,
  )
endforeach

# Installing first builds whatever is out of date, so nothing else may run beside it.
test('installed', headless, args: [python.full_path(), files('test_installed.py')],
  suite: 'data', env: data_env, depends: [app, cli], timeout: 1800, is_parallel: false,
)

test('wayland', headless, args: [python.full_path(), files('test_wayland.py')],
  suite: 'window', env: data_env, depends: [app, cli], timeout: 300,
)
