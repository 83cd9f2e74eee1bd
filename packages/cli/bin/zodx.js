#!/usr/bin/env node
// A file that exists before the build, so that package managers link the command in a fresh clone.
import "../dist/bin.js";
