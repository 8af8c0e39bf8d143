interface DriverError {
  code?: unknown;
  message?: unknown;
  odbcErrors?: { state: string; message: string }[];
}

/** Drivers put the cause in a code, a message or a list; servers may translate the message. */
function says(error: unknown, pattern: RegExp): boolean {
  const { code, message, odbcErrors = [] } = Object(error) as DriverError;
  return pattern.test([code, message, ...odbcErrors.flatMap((one) => [one.state, one.message])].join(" "));
}

export const isMissingTable = (error: unknown): boolean =>
  says(error, /42P01|42S02|42704|ER_NO_SUCH_TABLE|ORA-00942|no such table|Invalid object name/);

/** A table, an index or a row is there already. */
export const isDuplicate = (error: unknown): boolean =>
  says(
    error,
    /\b(42P07|42710|42S01|42S11|23505|23000)\b|ER_TABLE_EXISTS|ER_DUP_|ORA-0(0955|0001)|already (exists|an object)|duplicate key|unique constraint|not unique/i,
  );

/** The server undid the statement to let another through, so it is safe to send again. */
export const isDeadlock = (error: unknown): boolean => says(error, /ER_LOCK_DEADLOCK|\b(40P01|40001)\b/);

export const isBusy = (error: unknown): boolean => says(error, /SQLITE_BUSY|database is locked/);

export const isTooLarge = (error: unknown): boolean =>
  says(error, /ER_DATA_TOO_LONG|ER_NET_PACKET_TOO_LARGE|SQLITE_TOOBIG|\b22001\b|string or blob too big/);
