/** What the store uses of a connection or a pool from the `odbc` package. */
export interface OdbcConnection {
  query(sql: string, parameters: (string | number)[]): Promise<ArrayLike<unknown> & { count: number }>;
  close(): Promise<unknown>;
}
