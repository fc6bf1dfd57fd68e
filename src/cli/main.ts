/** Runs the command in this process, on its arguments and its streams. */
import { setFlagsFromString } from "node:v8";
import { errorCode } from "./errors";
import { stopOnInterrupt } from "./interrupt";
import { run } from "./program";
import { terminalOver } from "./status";

// V8 lets its heap grow to several times what is in use. The sheets of a large plan would then take far more than they need.
if (process.argv.some((word) => /^--out(=|$)/.test(word))) setFlagsFromString("--heap-growing-percent=20");

// A reader such as `head` may stop listening before the plan ends.
process.stdout.on("error", (error) => {
  if (errorCode(error) !== "EPIPE") throw error;
});

const terminal = { ...terminalOver(process.stdout, process.stderr, process.env.TERM), stoppable: stopOnInterrupt };
void run(process.argv.slice(2), terminal).then((code) => (process.exitCode = code));
