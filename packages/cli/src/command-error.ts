/** A failure that the user can mend. It is printed as one line, with no stack. */
export class CommandError extends Error {
  status = 1;

  /** The command was called wrongly, which exits with 2. */
  static usage(message: string): CommandError {
    return Object.assign(new CommandError(message), { status: 2 });
  }
}
