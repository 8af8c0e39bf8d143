import type { TaskListView } from "./theme.ts";

/** Where a task list's id goes: on the list, or with an error on the link to the first task that is left. */
export function idsIn({ id, error, tasks }: TaskListView): { list?: string; links: (string | undefined)[] } {
  const left = error ? tasks.findIndex(({ status }) => status.value !== "completed") : -1;
  return left < 0
    ? { list: id, links: [] }
    : { links: tasks.map((_, index) => (index === left ? id : undefined)) };
}
