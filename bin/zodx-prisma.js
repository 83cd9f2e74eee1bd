#!/usr/bin/env node
// The Prisma generator of the all-in-one package.
import "../dist/prisma-generator.js";
