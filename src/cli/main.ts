#!/usr/bin/env node
import { runProgram } from "./program";
import { standardOutput } from "./standard-output";
import { reasonOf } from "./system-error";

// With nowhere left to complain, the exit status must speak alone.
process.stderr.on("error", () => {});
const printError = (text: string) => void process.stderr.write(`${text}\n`);

const output = standardOutput((error) => {
  printError(`error: cannot write to standard output: ${reasonOf(error)}`);
  process.on("exit", () => (process.exitCode = 2));
});

process.exitCode = await runProgram(process.argv.slice(2), {
  stdin: process.stdin,
  ...output,
  printError,
  colour: process.stdout.isTTY && !process.env.NO_COLOR,
});
