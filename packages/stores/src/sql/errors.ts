interface DriverError {
  code?: unknown;
  message?: unknown;
  odbcErrors?: { state: string; message: string }[];
}

/** Codes that say only that a statement failed: SQLite's, ODBC's and SQL Server's. */
const VAGUE = /^(SQLITE_\w+|ERR_SQLITE_ERROR|HY000|S1000|42000|EREQUEST|)$/;

/**
 * Tells an error by its code. A message may be translated, and quotes hosts, ports and names, so its
 * `words` count only where the driver gives no code that tells.
 */
function kind(codes: string, words?: RegExp): (error: unknown) => boolean {
  const known = new Set(codes.split(" "));
  return (error) => {
    const { code, message, odbcErrors = [] } = Object(error) as DriverError;
    const reports =
      odbcErrors.length > 0 ? odbcErrors : [{ state: String(code ?? ""), message: String(message) }];
    return reports.some(
      ({ state, message }) => known.has(state) || (VAGUE.test(state) && words?.test(message)),
    );
  };
}

export const isMissingTable = kind(
  "42P01 42S02 42704 ER_NO_SUCH_TABLE ORA-00942",
  /ORA-00942:|no such table|Invalid object name/,
);

/** A table, an index or a row is there already. */
export const isDuplicate = kind(
  "42P07 42710 42S01 42S11 23505 23000 ER_TABLE_EXISTS_ERROR ER_DUP_ENTRY ER_DUP_KEY ER_DUP_KEYNAME ORA-00955 ORA-00001",
  /ORA-0(0955|0001):|already (exists|an object)|duplicate key|unique constraint|not unique/i,
);

/** The server undid the statement to let another through, so it is safe to send again. */
export const isDeadlock = kind("ER_LOCK_DEADLOCK 40P01 40001");

export const isBusy = kind(
  "SQLITE_BUSY SQLITE_BUSY_SNAPSHOT SQLITE_BUSY_RECOVERY",
  /SQLITE_BUSY|database is locked/,
);

export const isTooLarge = kind(
  "ER_DATA_TOO_LONG ER_NET_PACKET_TOO_LARGE SQLITE_TOOBIG 22001",
  /string or blob too big/,
);

/** The server takes no writes, as a primary does once it has been replaced. */
export const isReadOnly = kind(
  "25006 ER_OPTION_PREVENTS_STATEMENT ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION ER_READ_ONLY_MODE",
);
