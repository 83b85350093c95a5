import type { Input } from "@tailmark/analyses";
import type { Command } from "commander";
import type { Flags } from "../kinds/kind.ts";
import type { Client } from "../remote/client.ts";

/** Arguments of a GraphQL field, each with its type as the schema prints it. */
export type FieldArguments = Readonly<Record<string, { type: string; value: unknown }>>;

/** A run's input, read from files. */
export interface LoadedInput {
  readonly input: Input;
  readonly warnings: readonly string[];
  /** Sends the same input to a server; gives the `queue…` mutation's arguments that name it. */
  upload(client: Client): Promise<FieldArguments>;
}

/** How a command is told its input. */
export interface InputSource {
  /** Adds the arguments and flags. */
  declare(command: Command): void;
  load(paths: readonly string[], flags: Flags): Promise<LoadedInput>;
}
