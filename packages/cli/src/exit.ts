import { CommandError } from "./command-error.ts";

/** Ends the process with a command's status, or prints why the command failed. */
export async function exitAfter(command: Promise<number>): Promise<never> {
  const status = await command.catch((error: unknown) => {
    console.error(error instanceof CommandError ? `screenapp: ${error.message}` : error);
    return error instanceof CommandError ? error.status : 1;
  });

  // The app may hold connections or timers, so exit outright, once a pipe has taken all the output.
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((resolve) => stream.on("error", resolve).write("", resolve));
  }
  process.exit(status);
}
