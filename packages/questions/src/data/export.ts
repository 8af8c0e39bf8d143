import type { Path } from "../engine/steps.ts";
import { withRevealed } from "../reveal.ts";
import type { AnswerData } from "./answer-data.ts";
import { DataTree, listOf } from "./tree.ts";
import { toData } from "./values.ts";

/** The answers on a path that has reached its end. */
export async function exportPath(path: Path, withPrivate: boolean): Promise<AnswerData> {
  const data: AnswerData = {};
  const tree = new DataTree(data);
  const pages = [...path.steps.values()].filter((step) => step.kind === "page");
  const lists = new Map(pages.flatMap((page) => page.lists).map((list) => [list.name, list]));
  for (const { name, items } of lists.values())
    for (const [index, id] of [...items.keys()].entries()) tree.setKey(`${name}.${id}`, index);
  for (const [name, segments] of path.loops) tree.placeLoop(name, segments);

  // Each container is made when the first thing within it is, so that the data keeps the form's order.
  const begun = new Set<string>();
  const begin = (name: string): void => {
    if (begun.has(name)) return;
    begun.add(name);
    if (name.includes(".")) begin(name.slice(0, name.lastIndexOf(".")));
    const segments = path.loops.get(name);
    if (!segments) return;
    const whole = segments.size === 0 ? { length: 0 } : listOf([...segments.values()]);
    tree.at(name).put(whole ? Array.from({ length: whole.length }, () => null) : {});
    for (const segment of segments.keys()) tree.at(`${name}.${segment}`).put({});
  };

  for (const { questions } of pages) {
    for (const question of withRevealed(questions)) {
      if (question.field.options.private && !withPrivate) continue;
      const { name } = question;
      const list = lists.get(name);
      begin(name);
      const node = tree.at(name);
      node.put(list ? [] : await toData(question, tree));
      node.isTaken = !list;
      for (const id of list?.items.keys() ?? []) tree.at(`${name}.${id}`).put({});
    }
  }
  for (const name of path.loops.keys()) begin(name);
  return data;
}
