export type PhoneLibrary = Pick<
  typeof import("libphonenumber-js/max"),
  "parsePhoneNumberFromString" | "isSupportedCountry"
>;

let installed: PhoneLibrary | false | undefined;
let bundled: PhoneLibrary | undefined;

/** The library, if it can be required synchronously, as it cannot in a bundle. Every request gets the same result. */
export function installedPhoneLibrary(): PhoneLibrary | undefined {
  try {
    installed ??= process.getBuiltinModule("node:module").createRequire(import.meta.url)(
      "libphonenumber-js/max",
    );
  } catch {
    installed = false;
  }
  return installed || undefined;
}

/** The library, if it has been loaded in either way. */
export function loadedPhoneLibrary(): PhoneLibrary | undefined {
  return installedPhoneLibrary() ?? bundled;
}

/** In a bundle there is no package to require, but the bundler has followed this import. */
export async function loadPhoneLibrary(): Promise<PhoneLibrary> {
  try {
    bundled = loadedPhoneLibrary() ?? (await import("libphonenumber-js/max"));
    return bundled;
  } catch (cause) {
    throw new Error(
      'field.phone() needs the package "libphonenumber-js". Run: npm install libphonenumber-js',
      { cause },
    );
  }
}
