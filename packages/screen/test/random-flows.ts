import { field, flow } from "screenapp";

/** A seeded source of choices (mulberry32). */
export function diceFor(seed) {
  let state = seed;
  const random = () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(random() * count);
  return { below, pick: (items) => items[below(items.length)], chance: (odds) => random() < odds };
}

/** A flow as data: a list of nodes, each with a name that no other has. `serial` counts the names, and notes those of lists. */
export function randomPlan(dice, serial, depth = 0) {
  return Array.from({ length: 1 + dice.below(depth === 0 ? 4 : 2) }, () => randomNode(dice, serial, depth));
}

function randomNode(dice, serial, depth) {
  const name = `s${serial.next++}`;
  const plan = () => randomPlan(dice, serial, depth + 1);
  const leaves = ["text", "number", "optional", "page"];
  const kind = dice.pick(
    depth > 2 ? leaves : [...leaves, "branch", "branch", "sub", "list", "list", "tasks"],
  );
  if (kind === "list") serial.lists.add(name);
  if (kind === "branch") return { kind, name, yes: plan(), no: dice.chance(0.3) ? "stop" : plan() };
  if (kind === "sub") return { kind, name, plan: plan() };
  if (kind === "list") return { kind, name, optional: dice.chance(0.3), plan: dice.chance(0.6) && plan() };
  if (kind === "tasks") return { kind, name, one: plan(), two: plan() };
  return { kind, name };
}

/** The plan after a deploy: a step is added, dropped or moved. */
export function changed(dice, plan, serial) {
  const next = [...plan];
  const [taken] = plan.length > 1 && dice.chance(0.6) ? next.splice(dice.below(next.length), 1) : [];
  if (!taken || dice.chance(0.5))
    next.splice(dice.below(next.length + 1), 0, taken ?? randomNode(dice, serial, 1));
  return next;
}

const PAGE = { a: field.text("A"), b: field.number("B", { optional: true }) };

/** The function that a plan stands for. `wrap` makes a flow of a function, so that a model can see into it. */
export function functionOf(plan, wrap = flow, list = field.list) {
  const sub = (inner) => wrap(functionOf(inner, wrap, list));
  const run = async (ask, nodes, result) => {
    for (const { kind, name, ...node } of nodes) {
      if (kind === "text") result[name] = await ask(name, field.text(name));
      else if (kind === "number") result[name] = await ask(name, field.number(name));
      else if (kind === "optional") result[name] = await ask(name, field.text(name, { optional: true }));
      else if (kind === "page") result[name] = await ask(name, PAGE, { title: name });
      else if (kind === "sub") result[name] = await ask(name, sub(node.plan));
      else if (kind === "list")
        result[name] = await ask(
          name,
          list(name, node.plan ? sub(node.plan) : PAGE, { optional: node.optional, max: 3 }),
        );
      else if (kind === "tasks")
        result[name] = await ask.tasks(name, name, {
          one: { title: `${name} one`, flow: sub(node.one) },
          two: { title: `${name} two`, flow: sub(node.two) },
        });
      else {
        result[name] = await ask(name, field.radios(name, ["yes", "no"]));
        if (node[result[name]] === "stop") return ask.stop("Stopped");
        await run(ask, node[result[name]], result);
      }
    }
    return result;
  };
  return (ask) => run(ask, plan, {});
}

/** What a plan's function returns when it is fed `typed`, the text of each control, with no framework between. */
export function directResult(plan, typed, idsOf) {
  const answerOf = (name, { kind, options }) => {
    const text = typed.get(name) ?? "";
    if (text === "" && options.optional) return undefined;
    const isGood =
      kind.name === "number"
        ? /^\d+$/.test(text)
        : kind.name === "text"
          ? text !== ""
          : /^(yes|no)$/.test(text);
    if (!isGood) throw new Error(`The action ran although "${name}" is "${text}".`);
    return kind.name === "number" ? Number(text) : text;
  };
  const feed = async (what, name) => {
    if (typeof what === "function") return what(askUnder(`${name}.`));
    if (what.label) return answerOf(name, what);
    if (!what.item)
      return Object.fromEntries(
        Object.entries(what).map(([key, one]) => [key, answerOf(`${name}.${key}`, one)]),
      );
    if (idsOf(name).length === 0 && !what.optional)
      throw new Error(`The action ran although "${name}" is empty.`);
    return Promise.all(idsOf(name).map((id) => feed(what.item, `${name}.${id}`)));
  };
  const askUnder = (prefix) =>
    Object.assign((name, what) => feed(what, prefix + name), {
      tasks: async (name, _, { one, two }) => ({
        one: await feed(one.flow, `${prefix}${name}.one`),
        two: await feed(two.flow, `${prefix}${name}.two`),
      }),
      stop() {
        throw new Error("The action ran although the flow stops.");
      },
    });
  return functionOf(
    plan,
    (run) => run,
    (_, item, { optional }) => ({ item, optional }),
  )(askUnder(""));
}
