test('figures', executable('test-figures', 'test-figures.c', dependencies: [support_dep, render_dep]),
  suite: 'render', env: test_env, protocol: 'tap', timeout: 300,
)
