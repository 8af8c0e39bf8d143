/**
 * The compare-and-set. It has one key, so it runs on a cluster too, and is sent whole each time, which
 * is one round trip even after a restart. Its arguments are the expected version, the time, the record,
 * whether it may go beyond `maxmemory`, and SET's options. An empty record removes the key.
 *
 * It answers 0 for a lost race, 1 for a write, and 2 for a write that took room beyond `maxmemory`.
 * A client that reconnects may send it twice, so a record that is there already counts as written.
 * Redis never stops a script that has begun to write, so after a DEL it takes a SET even when full.
 */
export const COMPARE_AND_SET = `
local key, record, header = KEYS[1], ARGV[3], '^1 (%S+) (%d+)\\n'
local version, expiry = redis.call('GETRANGE', key, 0, 63):match(header)
local current = version and tonumber(expiry) > tonumber(ARGV[2]) and '=' .. version or 'absent'
if current ~= ARGV[1] then return version and version == record:match(header) and 1 or 0 end
if record == '' then redis.call('DEL', key) return 1 end
local reply = redis.pcall('SET', key, record, unpack(ARGV, 5))
if not reply.err then return 1 end
local grows = redis.call('GETRANGE', key, #record - 1, #record - 1) == ''
if not reply.err:find('OOM ') or (grows and ARGV[4] ~= '1') then return reply end
redis.call('DEL', key)
redis.call('SET', key, record, unpack(ARGV, 5))
return grows and 2 or 1`;

const HOUR_MS = 3_600_000;
const OVERDRAFT_BYTES = 2 ** 20;

/** How far actions' keys may go beyond `maxmemory` each hour. Logging out is an action, and needs one. */
export class Overdraft {
  #spent = 0;
  #since = 0;

  allows(bytes: number): boolean {
    if (Date.now() - this.#since >= HOUR_MS) [this.#spent, this.#since] = [0, Date.now()];
    return this.#spent + bytes <= OVERDRAFT_BYTES;
  }

  spend(bytes: number): void {
    this.#spent += bytes;
  }
}
