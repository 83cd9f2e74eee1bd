#!/usr/bin/env node
// Package managers only link a command whose file exists, and a fresh clone has no dist.
import "../dist/bin.js";
