/**
 * What the store uses of a connection or a pool from the `odbc` package.
 *
 * @example
 * import odbc from "odbc";
 * const store = await odbcStore(await odbc.pool("DSN=shop"));
 */
export interface OdbcConnection {
  query(sql: string, parameters: (string | number)[]): Promise<ArrayLike<unknown> & { count: number }>;
  close(): Promise<unknown>;
}
