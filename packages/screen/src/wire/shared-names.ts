import { RESERVED, WIRE } from "./names.ts";

/** The controls that a page draws, and that the wire reads as something other than an answer. */
export const CONTROLS = { user: WIRE.user, password: WIRE.password, remove: WIRE.remove } as const;

/** The framework's keys in a session. An app's `clear()` and `keys()` pass them by. */
export const SESSION_KEYS = { realm: `${RESERVED}realm`, paramPrefix: `${RESERVED}param:` } as const;

/** The start of the URL of the app's stylesheet. */
export const STYLE_QUERY = `?${WIRE.style}=`;

/** The start of the URL that resumes a draft. */
export const RESUME_QUERY = `?${WIRE.resume}=`;

/** The start of a URL that stands for a redirect to another site. */
export const LEAVE_QUERY = `?${WIRE.leave}=`;

/** The start of the URL of a progress page. */
export const PROGRESS_QUERY = `?${WIRE.progress}=`;
