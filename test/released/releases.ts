/** The folders that hold a release, oldest first. */
export const RELEASES = ["0.1", "0.2"];

/** The folders of recorded data. Release 0.1 had one sort of URL, and later ones have a folder for each. */
export const RECORDINGS = ["0.1/data", "0.2/data/query", "0.2/data/paths"];

/** Those that have flows, final actions and long work, which release 0.1 had not. */
export const RECORDINGS_WITH_FLOWS = RECORDINGS.slice(1);
