packages:
  - packages/*
  - test
  - tools/*
allowBuilds:
  esbuild: true
confirmModulesPurge: false
linkWorkspacePackages: true
