model_sources = files(
  'plateau-analysis.c',
  'plateau-classification.c',
  'plateau-document.c',
  'plateau-draft.c',
  'plateau-edits.c',
  'plateau-examples.c',
  'plateau-history.c',
  'plateau-inequality-list.c',
  'plateau-io.c',
  'plateau-job.c',
  'plateau-names.c',
  'plateau-reply.c',
  'plateau-selection.c',
  'plateau-simulation.c',
  'plateau-storage.c',
  'plateau-workspace.c',
  'plateau-writer.c',
  'practice/plateau-attempt.c',
  'practice/plateau-exam-file.c',
  'practice/plateau-exam.c',
  'practice/plateau-tracker.c',
)

model_deps = [core_dep, gio_dep]
model_lib = static_library('plateau-model', model_sources, dependencies: model_deps)
model_dep = declare_dependency(
  link_with: model_lib,
  include_directories: include_directories('.'),
  dependencies: model_deps,
)
