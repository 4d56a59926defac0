foreach name : ['laws', 'runs', 'protocols', 'trees']
  test('schedulers-' + name,
    executable('test-schedulers-' + name, 'test-@0@.c'.format(name), 'test-examples.c',
      dependencies: support_dep),
    suite: 'core', env: test_env, protocol: 'tap', timeout: 300,
  )
endforeach
