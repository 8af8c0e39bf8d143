export const SOCKET_PATH = "/__screenapp/reload";

export const WORDS = {
  failed: "The app cannot run",
  waiting: "This page reloads when you have saved a correction.",
  posted: "The app has changed. This page came from a form that would be sent again, so it was not reloaded.",
  hasFile: "The app has changed. This page was not reloaded, since it would lose the file that you chose.",
};

/** The same for the error page, and for the dialog that shows an error over an open page. */
export const LOOK = {
  page: "box-sizing:border-box;width:60rem;max-width:94vw;margin:2rem auto;padding:1rem 2rem;font:1rem/1.5 system-ui,sans-serif;color:#1a1a1a;background:#fff",
  error:
    "padding:1rem;border-left:.3rem solid #c0262d;font:.95rem/1.5 ui-monospace,monospace;color:inherit;background:#fdf2f2;white-space:pre-wrap;overflow-wrap:anywhere",
  note: "position:fixed;inset:auto 0 0;z-index:2147483647;width:auto;margin:0;padding:.6rem 1rem;border:0;font:1rem system-ui,sans-serif;color:#fff;background:#1a1a1a",
};

/** Runs in each page under `serve --watch`. It never sends a form: a page is only ever loaded again by GET. */
export const SCRIPT = `(() => {
const WORDS = ${JSON.stringify(WORDS)};
const LOOK = ${JSON.stringify(LOOK)};
const TYPED = "screenapp-typed";
const RETRY_MS = 1000;
const page = document.currentScript.dataset;
let socket, timer, dialog, isLeaving;

// Styles are set through the CSSOM, which a Content-Security-Policy allows.
function element(name, style, ...content) {
  const made = document.createElement(name);
  made.style.cssText = style;
  made.append(...content);
  return made;
}

function show(style, ...content) {
  dialog = element("dialog", style, ...content);
  document.body.append(dialog);
  return dialog;
}

// Each control by a key that outlasts an edit of the page: its name, and its place among its namesakes.
function controls() {
  const found = new Map();
  for (const control of document.querySelectorAll("input, textarea, select")) {
    if (/^(hidden|file|password|submit|button|reset|image)$/.test(control.type)) continue;
    let key = (control.name || control.id) + (isBox(control) ? "=" + control.value : "");
    while (found.has(key)) key += "+";
    found.set(key, control);
  }
  return [...found];
}

const isBox = (control) => control.type === "checkbox" || control.type === "radio";

function read(control) {
  if (control.options) return [...control.selectedOptions].map((option) => option.value);
  return isBox(control) ? control.checked : control.value;
}

function write(control, value) {
  if (control.options) for (const option of control.options) option.selected = [value].flat().includes(option.value);
  else control[isBox(control) ? "checked" : "value"] = value;
}

// A control that is as it was drawn is left to the new page, which may have a new default for it.
function isEdited(control) {
  if (!control.options) return read(control) !== (isBox(control) ? control.defaultChecked : control.defaultValue);
  const options = [...control.options];
  const isUnset = !control.multiple && !options.some((option) => option.defaultSelected);
  return isUnset ? control.selectedIndex > 0 : options.some((option) => option.selected !== option.defaultSelected);
}

function restoreTyped() {
  const typed = new Map(JSON.parse(sessionStorage.getItem(TYPED)));
  sessionStorage.removeItem(TYPED);
  for (const [key, control] of controls()) if (typed.has(key)) write(control, typed.get(key));
}

// A ScreenApp's form holds its whole journey, so the same pairs in a URL draw the same screen, and run no action.
function urlOfScreen() {
  const form = document.querySelector("input[name=screen_last_name]")?.form;
  const pairs = form && new FormData(form);
  // The login screen is not in the history, and has no such URL.
  if (!pairs || pairs.has("screen_next")) return undefined;
  const passwords = [...form.querySelectorAll("input[type=password]")].map((control) => control.name);
  const secret = [...pairs.getAll("screen_private"), ...passwords];
  const query = new URLSearchParams([...pairs].filter(([name, value]) => !(value instanceof File) && !secret.includes(name)));
  query.append("screen_function" + pairs.getAll("screen_last_name").at(-1), pairs.getAll("screen_last_title").at(-1) ?? "");
  const url = new URL(form.getAttribute("action") ?? "", location.href);
  for (const name of query.keys()) url.searchParams.delete(name);
  url.search += (url.search ? "&" : "") + query;
  url.hash = "";
  return url;
}

function reload() {
  const isPosted = page.method !== "GET";
  // The page before this one holds the form, as it was filled in.
  if (isPosted && "error" in page) return history.back();
  const url = isPosted && urlOfScreen();
  if (isPosted && !url) return show(LOOK.note, WORDS.posted).setAttribute("open", "");
  if ([...document.querySelectorAll("input[type=file]")].some((control) => control.files.length > 0))
    return show(LOOK.note, WORDS.hasFile).setAttribute("open", "");
  const typed = controls().filter(([, control]) => isPosted || isEdited(control));
  if (typed.length > 0) sessionStorage.setItem(TYPED, JSON.stringify(typed.map(([key, control]) => [key, read(control)])));
  if (url) location.replace(url);
  else location.reload();
}

function onVersion({ id, error }) {
  if (id === page.version) return;
  // A reload would cancel the way to another page. If that way ends in a download, this page is still here to ask again.
  if (isLeaving) {
    isLeaving = false;
    return reconnect();
  }
  dialog?.remove();
  if (error === undefined || ("error" in page && page.method === "GET")) return reload();
  show(LOOK.page, element("h1", "", WORDS.failed), element("pre", LOOK.error, error), element("p", "", WORDS.waiting)).showModal();
}

function connect() {
  socket = new WebSocket(location.origin.replace("http", "ws") + "${SOCKET_PATH}");
  socket.onmessage = (event) => onVersion(JSON.parse(event.data));
  socket.onclose = reconnect;
}

function disconnect() {
  clearTimeout(timer);
  if (!socket) return;
  socket.onclose = null;
  socket.close();
}

function reconnect() {
  disconnect();
  timer = setTimeout(connect, RETRY_MS);
}

addEventListener("beforeunload", () => { isLeaving = true; });
// An open socket would keep the page out of the back/forward cache.
addEventListener("pagehide", disconnect);
addEventListener("pageshow", () => {
  isLeaving = false;
  connect();
});
// An error page has no controls, so what was typed waits for the page after it.
if (!("error" in page)) restoreTyped();
})();
`;
