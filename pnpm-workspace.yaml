packages:
  - packages/*
  - targets/*
  - conformance
  - examples/*

onlyBuiltDependencies:
  - esbuild

# Lets the command find every target from anywhere in a clone.
publicHoistPattern:
  - "@x/*"
confirmModulesPurge: false
