const SPECIAL = /[&<>"']/;

/** Makes text safe between tags and inside a quoted attribute. */
export function escapeText(text: string): string {
  // Most text has nothing to escape, and the regular expression finds that out fastest.
  const first = text.search(SPECIAL);
  if (first === -1) return text;

  let escaped = "";
  let copied = 0;
  for (let index = first; index < text.length; index++) {
    const entity = entityFor(text.charCodeAt(index));
    if (entity === undefined) continue;
    escaped += text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return escaped + text.slice(copied);
}

function entityFor(code: number): string | undefined {
  switch (code) {
    case 34:
      return "&quot;";
    case 38:
      return "&amp;";
    case 39:
      return "&#39;";
    case 60:
      return "&lt;";
    case 62:
      return "&gt;";
    default:
      return undefined;
  }
}
