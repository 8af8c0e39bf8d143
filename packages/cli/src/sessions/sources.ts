import { constants } from "node:fs";
import { open, opendir, stat } from "node:fs/promises";
import { basename, join } from "node:path";

/** One stored CGI::Session. `name` is what to call it in a message. */
export interface Source {
  name: string;
  id: string;
  read(): Promise<Buffer>;
}

export interface Table {
  table: string;
  idColumn: string;
  dataColumn: string;
}

const PREFIX = "cgisess_";
const LARGEST_FILE = 16 * 2 ** 20;
const PAGE = 200;

/** The `cgisess_*` files of a folder, or one such file. */
export async function* files(path: string): AsyncIterable<Source> {
  const file = (name: string): Source => ({
    name,
    id: basename(name).slice(PREFIX.length),
    read: () => read(name),
  });
  const found = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOENT" ? new Error(`There is no folder or file ${path}.`) : error;
  });
  if (!found.isDirectory()) return yield file(path);
  for await (const { name } of await opendir(path)) if (name.startsWith(PREFIX)) yield file(join(path, name));
}

/** Perl's default folder is /tmp, where anyone can leave a link or a pipe under such a name. */
async function read(path: string): Promise<Buffer> {
  const flags = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
  const file = await open(path, flags).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ELOOP" ? new Error("it is a symbolic link") : error;
  });
  try {
    const found = await file.stat();
    if (!found.isFile()) throw new Error("it is not a plain file");
    if (found.size > LARGEST_FILE) throw new Error("it is larger than 16 MiB");
    return await file.readFile();
  } finally {
    await file.close();
  }
}

/** The rows of CGI::Session's table, a page at a time. */
export async function* rows(url: string, { table, idColumn, dataColumn }: Table): AsyncIterable<Source> {
  const { openDatabase } = await import("screenapp/stores/sql").catch(needsKysely);
  const database = await openDatabase<Record<string, Record<string, unknown>>>(url);
  // Perl wrote bytes, which MySQL would convert from the column's character set and libsql would refuse.
  const bytes = /^(mysql|mariadb):/i.test(url) ? "binary" : /^sqlite:/i.test(url) ? "blob" : undefined;
  try {
    for (let last: unknown, isFull = true; isFull; ) {
      let query = database
        .selectFrom(table)
        .select((sql) => [
          sql.ref(idColumn).as("id"),
          (bytes ? sql.cast(sql.ref(dataColumn), bytes) : sql.ref(dataColumn)).as("data"),
        ])
        .where(idColumn, "is not", null)
        .orderBy(idColumn)
        .limit(PAGE);
      if (last !== undefined) query = query.where(idColumn, ">", last);
      const page = await query.execute();
      for (const row of page) {
        const id = String(row.id).trimEnd();
        yield { name: `row ${id}`, id, read: async () => Buffer.from((row.data ?? "") as string) };
      }
      [last, isFull] = [page.at(-1)?.id, page.length === PAGE];
    }
  } finally {
    await database.destroy();
  }
}

function needsKysely(cause: NodeJS.ErrnoException): never {
  if (!cause.code?.endsWith("MODULE_NOT_FOUND")) throw cause;
  throw new Error('Reading a table needs the package "kysely". Run: npm install kysely', { cause });
}
