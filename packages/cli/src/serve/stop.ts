/** Resolves when a signal, or the end of the parent process, asks this one to stop. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    // SIGTERM may come twice, since npx passes on its own. A second Ctrl-C does mean "now".
    process.on("SIGTERM", resolve).once("SIGINT", resolve);
    if (process.connected) process.once("disconnect", resolve);
  });
}
