import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { ScenarioError } from "../api/error.ts";
import { type Command, listFixes, type Options } from "./command.ts";
import { BAD_INPUT, BAD_USAGE, Failure } from "./failure.ts";
import { checkCommand, lessonsCommand } from "./lessons.ts";
import { runCommand } from "./run.ts";
import { serveCommand } from "./serve.ts";
import { sheetCommand } from "./sheet.ts";

const commands = new Map<string, Command>([
  ["run", runCommand],
  ["sheet", sheetCommand],
  ["lessons", lessonsCommand],
  ["check", checkCommand],
  ["serve", serveCommand],
]);

const HELP = `${[...commands.values()].map(({ help }) => help).join("\n\n")}

hashlab --help | --version

Exit codes: 0 done, ${BAD_INPUT} bad scenario or file, ${BAD_USAGE} bad command line.`;

function parse(command: Command, args: string[]): { positionals: string[]; values: Options } {
  const options = Object.fromEntries(command.options.map((name) => [name, { type: "string" } as const]));
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (cause) {
    throw new Failure((cause as Error).message.replace(/\. To specify.*/s, "."), BAD_USAGE);
  }
}

async function main([name, ...args]: string[]): Promise<void> {
  const command = commands.get(name ?? "");
  if (name === "help" || [name, ...args].some((arg) => arg === "--help" || arg === "-h")) {
    return console.log(command?.help ?? HELP);
  }
  if (name === "--version") return console.log(version);
  if (!command) throw new Failure(name ? `There is no command "${name}".` : "Name a command.", BAD_USAGE);
  const { positionals, values } = parse(command, args);
  await command.run(positionals, values);
}

function describe({ field, position, message, fixes }: ScenarioError): string {
  const place = position === undefined ? field : `${field}, character ${position + 1}`;
  return (place ? `${place}: ${message}` : message) + listFixes(fixes);
}

// A reader such as `head` may stop early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

main(process.argv.slice(2)).catch((thrown: unknown) => {
  const failure = thrown instanceof ScenarioError ? new Failure(describe(thrown), BAD_INPUT) : thrown;
  if (!(failure instanceof Failure)) throw failure;
  console.error(`hashlab: ${failure.message}${failure.exitCode === BAD_USAGE ? `\n\n${HELP}` : ""}`);
  process.exitCode = failure.exitCode;
});
