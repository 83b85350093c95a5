import { tailmark } from "./cli.ts";

// Help leaves out which flags are required, and takes a process for each command. So the built
// command is asked for its help once, and tells of all that it has defined as it ends. Commander's
// program is the first emitter with subcommands to get a listener.
const WITNESS = `
import { EventEmitter } from "node:events";
const { on } = EventEmitter.prototype;
let program;
EventEmitter.prototype.on = function (...given) {
  if (this.commands) program ??= this;
  return on.apply(this, given);
};
const plain = (command) => ({
  name: command.name(),
  defaultCommand: command._defaultCommandName ?? undefined,
  operands: command.registeredArguments,
  options: command.options,
  commands: command.commands.map(plain),
});
process.on("beforeExit", () => {
  if (program) process.stderr.write(JSON.stringify(plain(program)));
  program = undefined;
});`;

/** A flag made from a schema has its default and its choices only in its description. */
function flagOf({ required, optional, variadic, mandatory, description, ...option }) {
  return {
    takes: !(required || optional) ? "nothing" : variadic ? "values" : "value",
    required: mandatory || undefined,
    default: option.defaultValue ?? /Default: (\S+?)[.,]?(?: |$)/.exec(description)?.[1],
    choices: option.argChoices ?? /One of: (.*?)\.(?: |$)/.exec(description)?.[1].split(", "),
    env: option.envVar,
  };
}

function entriesOf({ name, defaultCommand, operands, options, commands }, above = []) {
  const path = [...above, name];
  const own = {
    defaultCommand,
    arguments: operands.map(({ _name, required, variadic, argChoices }) => ({
      name: _name,
      required,
      variadic,
      choices: argChoices,
    })),
    flags: Object.fromEntries(
      options.flatMap((option) =>
        [option.long, option.short].filter(Boolean).map((flag) => [flag, flagOf(option)]),
      ),
    ),
  };
  return [[path.join(" "), own], ...commands.flatMap((each) => entriesOf(each, path))];
}

/** Each command of the built program, such as "tailmark runs list", with its arguments and flags. */
export async function commandTree() {
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(WITNESS)}`;
  const { stderr } = await tailmark(["--help"], { NODE_OPTIONS });
  return Object.fromEntries(entriesOf(JSON.parse(stderr)));
}
