core_sources += files(
  'plateau-class.c',
  'plateau-conflict.c',
  'plateau-locking.c',
  'plateau-polygraph-search.c',
  'plateau-polygraph.c',
  'plateau-recovery.c',
  'plateau-relation.c',
  'plateau-scheduler.c',
  'plateau-serial.c',
  'plateau-sources.c',
  'plateau-view.c',
)
