#!/usr/bin/env node
import { errorCode } from "./errors";
import { stopOnInterrupt } from "./interrupt";
import { run } from "./program";
import { terminalOver } from "./status";

// A reader such as `head` may stop listening before the plan ends.
process.stdout.on("error", (error) => {
  if (errorCode(error) !== "EPIPE") throw error;
});

const terminal = { ...terminalOver(process.stdout, process.stderr, process.env.TERM), stoppable: stopOnInterrupt };
void run(process.argv.slice(2), terminal).then((code) => (process.exitCode = code));
