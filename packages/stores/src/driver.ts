import { fileURLToPath } from "node:url";

/**
 * For the `catch` of an optional package's `import()`: throws an error that says what to install.
 * A bundler passes over a package that is missing only if the `catch` stands right on the `import()`.
 */
export function notLoaded(name: string, more = ""): (cause: unknown) => never {
  return (cause) => {
    const { code, message } = cause as NodeJS.ErrnoException;
    const missing = code?.endsWith("MODULE_NOT_FOUND") && message.includes(`'${name}'`);
    const problem = missing ? "is not installed" : `does not load (${message.split("\n")[0]})`;
    throw new Error(
      `This store needs the package "${name}", which ${problem}. Run: npm install ${name}${more}`,
      { cause },
    );
  };
}

/** The path after a URL's scheme. `///` starts a true file URL, with percent escapes. Any other is as typed. */
export function localPath(place: string): string {
  return place.startsWith("///") ? fileURLToPath(`file:${place}`) : place.replace(/^\/\//, "");
}

/** Parses a server's URL. Node's own error would carry the URL, password and all. */
export function serverUrl(url: string, ...schemes: string[]): URL {
  const parsed = URL.parse(url);
  if (
    !parsed ||
    !schemes.includes(parsed.protocol) ||
    parsed.hash ||
    !decodes(parsed.username + parsed.password)
  ) {
    throw new TypeError(
      `Expected a URL like ${schemes[0]}//host:port. In a password, percent-encode each of / ? # and %.`,
    );
  }
  return parsed;
}

function decodes(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}
