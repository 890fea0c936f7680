import { Command, CommanderError, Help } from "commander";
import { description, version } from "../../package.json";
import { printable, printableJson } from "./printable";
import { type Terminal, UsageError, type Verb, type VerbContext } from "./verb";

const verbs = import.meta.glob<Verb>(["./verbs/*.ts", "!./verbs/*.test.ts"], {
  import: "verb",
  eager: true,
});

const EXAMPLES = `
Examples:
  capsule-ide                            open the IDE, with a sample capsule
  capsule-ide new my-capsule             start a capsule
  capsule-ide serve my-capsule           edit that folder in place
  capsule-ide check my-capsule           report its mistakes
  capsule-ide run my-capsule "hello"     talk to it`;

/** Runs one command line, and returns its exit status. */
export async function runProgram(words: readonly string[], terminal: Terminal): Promise<number> {
  let status = 0;
  const context: VerbContext = {
    ...terminal,
    printError: (text) => terminal.printError(printable(text)),
    printJson: (value) => terminal.print(printableJson(value)),
    fail: () => (status ||= 1),
    reportError({ message }) {
      context.printError(`error: ${message}`);
      status = 2;
    },
  };
  const program = new Command("capsule-ide")
    .description(description)
    .version(version)
    .addHelpText("after", EXAMPLES)
    .configureHelp({
      // A repeatable flag starts as an empty list, which is not worth saying.
      optionDescription: (option) =>
        new Help().optionDescription(option).replace(" (default: [])", ""),
    })
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      writeErr: (text) => terminal.printError(text.trimEnd()),
      outputError: (text, write) => write(printable(text.replace(/\n\(/, " ("))),
    });
  for (const verb of Object.values(verbs)) verb(program, context);

  try {
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof UsageError)) throw error;
    context.reportError(error);
  }
  return status;
}
