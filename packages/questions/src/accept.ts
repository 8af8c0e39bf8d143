/** Whether a file matches a list such as `[".pdf", "image/*", "text/csv"]`. An empty list takes anything. */
export function isAccepted(accept: readonly string[], file: { name: string; type: string }): boolean {
  const matches = (pattern: string): boolean => {
    if (pattern === "*/*") return true;
    if (pattern.startsWith(".")) return file.name.toLowerCase().endsWith(pattern);
    return pattern.endsWith("/*") ? file.type.startsWith(pattern.slice(0, -1)) : file.type === pattern;
  };
  return accept.length === 0 || accept.some((pattern) => matches(pattern.toLowerCase()));
}
