packages:
  - packages/*
  - targets/*
  - conformance
  - bench
  - examples/*

# The scripts of the others only check or fetch what we do not use.
allowBuilds:
  "@bufbuild/buf": false
  "@prisma/engines": false
  esbuild: true
  prisma: false
  protobufjs: false

# Lets the command find every target, and tests the ORMs and each Zod, from anywhere in a clone.
publicHoistPattern:
  - "@x/*"
  - "@zenstackhq/language"
  - drizzle-orm
  - "zod-3.*"
  - "zod-4.*"
confirmModulesPurge: false
