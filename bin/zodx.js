#!/usr/bin/env node
// The command of the all-in-one package. In a clone, it runs the workspace's build instead.
import { existsSync } from "node:fs";

const workspace = new URL("../packages/cli/dist/bin.js", import.meta.url);
await import(existsSync(workspace) ? workspace.href : "../dist/bin.js");
