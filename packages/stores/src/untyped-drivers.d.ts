// The store describes the little that it uses of this driver in sql/sqlite-drivers.ts.
declare module "better-sqlite3";
