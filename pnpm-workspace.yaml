packages:
  - packages/*
  - tools/*
allowBuilds:
  esbuild: true
confirmModulesPurge: false
linkWorkspacePackages: true
