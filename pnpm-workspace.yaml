packages:
  - packages/*
  - targets/*
  - conformance
  - examples/*

onlyBuiltDependencies:
  - esbuild
