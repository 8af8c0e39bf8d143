import type { ScreenApp } from "screenapp";

/** The names that ScreenApp has when it runs, which its types need not show. A symbol can clash with none. */
export async function runTimeMembers(Base: typeof ScreenApp): Promise<string[]> {
  let instance: object | undefined;
  class Probe extends Base {
    override mainScreen(): string {
      instance = this;
      return "";
    }
  }
  await Probe.app().request("/");
  if (!instance) throw new Error("ScreenApp did not run a screen, so its instance could not be read.");

  const members = [...Object.getOwnPropertyNames(instance), ...namesOf(Base.prototype, Object.prototype)];
  return [
    ...namesOf(Base, Function.prototype).map((name) => `ScreenApp.${name}`),
    ...members.map((name) => `ScreenApp#${name}`),
  ];
}

function namesOf(object: object, end: object): string[] {
  if (object === end) return [];
  return [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object), end)];
}
