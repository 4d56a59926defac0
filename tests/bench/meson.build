bench_support = static_library('bench-support', 'test-measure.c', dependencies: support_dep)
bench_env = test_env + {'G_DEBUG': '', 'G_SLICE': '', 'MALLOC_PERTURB_': '0'}

benchmark('analysis',
  executable('bench-analysis', 'bench-analysis.c', link_with: bench_support, dependencies: support_dep),
  env: bench_env, depends: cli, timeout: 900,
)

benchmark('exercises',
  executable('bench-exercises', 'bench-exercises.c', link_with: bench_support, dependencies: support_dep),
  env: bench_env, timeout: 900,
)

benchmark('schedulers',
  executable('bench-schedulers', 'bench-schedulers.c', link_with: bench_support, dependencies: support_dep),
  env: bench_env, timeout: 900,
)

benchmark('window', headless,
  args: executable('bench-window', 'bench-window.c',
    link_with: bench_support, dependencies: window_support_dep),
  env: bench_env, timeout: 900,
)
