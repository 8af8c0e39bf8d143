import { copyRecord, type SessionRecord, type StoredValue } from "./record.ts";

/** One thing that a request did to its session. It is replayed if another request wrote first. */
export interface Change {
  apply(record: SessionRecord): void;
  /**
   * Whether it still applies once another request has given the session a new id. `seen` is the session
   * as this request knew it. The default is yes.
   */
  follows?(seen: SessionRecord, moved: SessionRecord): boolean;
}

export function isFrameworkKey(key: string): boolean {
  return key.startsWith("screen_");
}

export function replay(record: SessionRecord, changes: readonly Change[]): SessionRecord {
  const copy = copyRecord(record);
  for (const change of changes) change.apply(copy);
  return copy;
}

function put(record: SessionRecord, key: string, value: StoredValue | undefined): void {
  if (value) {
    record.values.set(key, value);
  } else {
    record.values.delete(key);
    record.keyIdle.delete(key);
  }
}

/** The holder of an old id must not overwrite what a login has put under the new one. */
function unlessRewritten(key: string): Change["follows"] {
  return (seen, moved) => seen.values.get(key)?.text === moved.values.get(key)?.text;
}

export function setValue(key: string, value: StoredValue | undefined): Change {
  return { apply: (record) => put(record, key, value), follows: value && unlessRewritten(key) };
}

/** `first` is what `next` gave for `before`, so it runs again only if the value is another by then. */
export function updateValue(
  key: string,
  before: StoredValue | undefined,
  first: StoredValue | undefined,
  next: (current: StoredValue | undefined) => StoredValue | undefined,
): Change {
  return {
    apply(record) {
      const current = record.values.get(key);
      put(record, key, current?.text === before?.text ? first : next(current));
    },
  };
}

/** Removes a flash value that was read, but not a newer one. */
export function consumeFlash(key: string, read: StoredValue): Change {
  return {
    apply(record) {
      const current = record.values.get(key);
      if (current?.flash && current.text === read.text) put(record, key, undefined);
    },
  };
}

export function clearValues(): Change {
  return {
    apply(record) {
      for (const key of record.values.keys()) if (!isFrameworkKey(key)) put(record, key, undefined);
    },
  };
}

export function setUser(user: string | undefined): Change {
  return {
    apply(record) {
      record.user = user;
    },
    follows: () => user === undefined,
  };
}

export function setIdle(seconds: number): Change {
  return {
    apply(record) {
      record.idle = seconds;
    },
    follows: () => false,
  };
}

export function setKeyIdle(key: string, seconds: number): Change {
  return {
    apply(record) {
      if (seconds > 0) record.keyIdle.set(key, seconds);
      else record.keyIdle.delete(key);
    },
    follows: (seen, moved) => seen.keyIdle.get(key) === moved.keyIdle.get(key),
  };
}

export function markRenewed(): Change {
  return {
    apply(record) {
      record.renewed = Date.now();
    },
    follows: () => false,
  };
}
