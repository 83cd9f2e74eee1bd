packages:
  - packages/*
  - targets/*
  - conformance
  - bench
  - examples/*

# Its script only checks the binary that an optional dependency brings.
ignoredBuiltDependencies:
  - "@bufbuild/buf"
  - "@prisma/engines"
  - prisma

onlyBuiltDependencies:
  - esbuild

# Lets the command find every target, and tests each release of Zod, from anywhere in a clone.
publicHoistPattern:
  - "@x/*"
  - "zod-3.*"
  - "zod-4.*"
confirmModulesPurge: false
