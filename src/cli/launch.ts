#!/usr/bin/env node
/**
 * Runs the command's bundle with the code that V8 compiled for it in the build, which spares a tenth of a solve of a
 * million routes. Another version of V8 rejects that code and compiles its own. `module.enableCompileCache` does the same
 * from Node 22 on.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "command.js");
const cachedData = readFileSync(join(__dirname, "command.cache"));
new Script(readFileSync(filename, "utf8"), { filename, cachedData }).runInThisContext()(require, __dirname);
