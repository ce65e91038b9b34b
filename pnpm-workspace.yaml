packages:
  - packages/*
  - test
  - tools/*
allowBuilds:
  "@firebase/util": false
  esbuild: true
  protobufjs: false
confirmModulesPurge: false
linkWorkspacePackages: true
