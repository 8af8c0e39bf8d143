import { constants } from "node:fs";
import { open, opendir, stat } from "node:fs/promises";
import { basename, join } from "node:path";

/** One stored CGI::Session. `name` is what to call it in a message. */
export interface Source {
  name: string;
  id: string;
  read(): Promise<Buffer>;
}

interface Table {
  table: string;
  idColumn: string;
  dataColumn: string;
}

const PREFIX = "cgisess_";
const LARGEST_FILE = 16 * 2 ** 20;
const PAGE = 200;
const READ_FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
const DB_FILE = "cgisess.db";
/** Of a hash and of a B-tree. */
const BERKELEY_MAGIC = [0x061561, 0x053162];
const UNPACK =
  'tie %s, "DB_File", shift, O_RDONLY or die $!; ' +
  'for (grep /^[\\w-]+$/, keys %s) { open F, ">", "cgisess_$_" or die $!; print F $s{$_} }';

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
  if (!found.isDirectory()) {
    await refuseDatabase(path);
    return yield file(path);
  }
  let isEmpty = true;
  for await (const { name } of await opendir(path)) {
    if (!name.startsWith(PREFIX)) continue;
    isEmpty = false;
    yield file(join(path, name));
  }
  if (isEmpty) await refuseDatabase(join(path, DB_FILE));
}

/** Says what to do with a file that holds many sessions. */
async function refuseDatabase(path: string): Promise<void> {
  const head = Buffer.alloc(16);
  // A file that cannot be read is reported when it is read as a session.
  const file = await open(path, READ_FLAGS).catch(() => undefined);
  await file?.read(head, 0, head.length, 0).catch(() => {});
  await file?.close();
  if (head.toString("latin1").startsWith("SQLite format 3"))
    throw new Error(`${path} is a SQLite database. Name it as sqlite:${path}`);
  const words = [0, 12].flatMap((at) => [head.readUInt32LE(at), head.readUInt32BE(at)]);
  if (!words.some((word) => BERKELEY_MAGIC.includes(word))) return;
  throw new Error(
    `${path} is a Berkeley DB file (driver:db_file), which only Perl can read. ` +
      `Run this in an empty folder, and import that folder: perl -MDB_File -e '${UNPACK}' FILE`,
  );
}

/** Perl's default folder is /tmp, where anyone can leave a link or a pipe under such a name. */
async function read(path: string): Promise<Buffer> {
  const file = await open(path, READ_FLAGS).catch((error: NodeJS.ErrnoException) => {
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
  const { openDatabase } = await import("screenapp/stores/sql");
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
