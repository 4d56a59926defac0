test_locks = static_library('test-locks', 'test-locks.c', dependencies: core_dep)

foreach name : ['checker', 'exercise', 'generator', 'marking', 'scores']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name), link_with: test_locks, dependencies: support_dep),
    suite: 'core', env: test_env, protocol: 'tap', timeout: 300)
endforeach

test('attempt',
  executable('test-attempt', 'test-attempt.c', link_with: test_locks, dependencies: model_dep),
  suite: 'core', env: test_env, protocol: 'tap', timeout: 300)
