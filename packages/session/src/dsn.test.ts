import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { site } from "../test/site.ts";
import { parseDsn } from "./dsn.ts";

it("configures the store, the serializer and the id from a CGI::Session string", async () => {
  const folder = mkdtempSync(join(tmpdir(), "dsn-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { visitorWith, manager } = site({ store: `driver:File;serializer:JSON;id:MD5;directory:${folder}` });
  const visitor = await visitorWith({ when: new Date(0) });
  expect(visitor.cookie).toMatch(/^session=[\da-f]{32}$/);
  expect(await visitor.data()).toEqual({ when: "1970-01-01T00:00:00.000Z" });
  expect(readdirSync(folder)).not.toEqual([]);
  await manager.close();
});

it.each([
  ["driver:file;serializer:json;id:md5", "file:.screenapp/sessions", "json", "md5"],
  [" id : incr ; serializer:Storable; ", "file:.screenapp/sessions", "devalue", "counter"],
  ["driver:odbc;url:odbc:DSN=shop;UID=web", "odbc:DSN=shop;UID=web", "devalue", "md5"],
  ["driver:Pg;id:UUID36;serialize:JSON;url:postgres://db/shop", "postgres://db/shop", "json", "uuid"],
  [
    "driver:BerkeleyDB;id:AutoIncrement;serialize:DataDumper;url:lmdb:data",
    "lmdb:data",
    "devalue",
    "counter",
  ],
  ["d:redis;ser:yaml;i:SHA256;url:valkey://cache", "valkey://cache", "yaml", "sha256"],
])("reads %s", (dsn, store, serializer, id) => expect(parseDsn(dsn)).toEqual({ store, serializer, id }));

it.each([
  ["driver:mysql", /url:/],
  ["driver:mysql;url:redis://localhost", /not one for driver:mysql/],
  ["driver:oracle", /"oracle" is not a driver/],
  ["driver:file;colour:red", /"colour"/],
])("refuses %s", (dsn, message) => expect(() => parseDsn(dsn)).toThrow(message));

it.each([
  ["UUID34", "0x4162F7121DD211B2B17EC09EFE1DC403"],
  ["UUID36", "4162F712-1DD2-11B2-B17E-C09EFE1DC403"],
  ["UUID64", "EvdiQdId+/GxfsCe/h3EAw=="],
])("honours Perl's ids under id:%s, and makes more like them", async (kind, id) => {
  const { visitorWith, browser, manager } = site({ store: `serialize:JSON;driver:memory;id:${kind}` });
  await manager.import({ id, createdAt: new Date(), lastUsedAt: new Date(), values: { from: "Perl" } });
  expect(await browser(`session=${encodeURIComponent(id)}`).data()).toEqual({ from: "Perl" });
  const visitor = await visitorWith({ from: "here" });
  expect(await visitor.data()).toEqual({ from: "here" });
  expect(decodeURIComponent(visitor.cookie)).toHaveLength(`session=${id}`.length);
});
