import { describe, expect, it } from "vitest";
import { a, input, li, p, raw, render, settle, ul } from "./index.ts";

const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));

describe("JSX", () => {
  it("gives the same elements as the helpers", () => {
    const text = `<b>"Fish" & chips</b>`;
    const pairs = [
      [<p class={text}>{text}</p>, p({ class: text }, text)],
      [<input required disabled={false} aria-invalid />, input({ required: true, "aria-invalid": true })],
      [<a href={`javascript:${text}`}>Run</a>, a({ href: "about:invalid" }, "Run")],
      [
        <ul>
          {[0, 1].map((n) => (
            <li>
              {n}
              {null}
              {raw("&nbsp;")}
            </li>
          ))}
        </ul>,
        ul([0, 1].map((n) => li([n, raw("&nbsp;")]))),
      ],
    ];
    for (const [written, helped] of pairs) {
      expect(written.tagName).toBe(helped.tagName);
      expect(render(written)).toBe(render(helped));
    }
  });

  it("runs components, which may give any content", () => {
    const Pair = ({ term, children }) => (
      <>
        <dt>{term}</dt>
        <dd>{children}</dd>
      </>
    );
    const Text = () => "<i>";
    expect(
      String(
        <Pair term="a">
          <Text />
        </Pair>,
      ),
    ).toBe("<dt>a</dt><dd>&lt;i&gt;</dd>");
  });

  it("waits for async components in settle(), side by side, and runs each once", async () => {
    const events = [];
    const Slow = async ({ name }) => {
      events.push(`start ${name}`);
      await later();
      events.push(`end ${name}`);
      return <b>{later(name)}</b>;
    };
    expect(
      render(
        await settle(
          <p>
            <Slow name="a" />
            <Slow name="b" />
          </p>,
        ),
      ),
    ).toBe("<p><b>a</b><b>b</b></p>");
    expect(events).toEqual(["start a", "start b", "end a", "end b"]);
  });

  const Failing = async () => Promise.reject(new Error("unheard"));
  const Missing = undefined;
  it.each([
    [() => <Failing />, /await settle\(content\)/],
    [() => <p className="a" />, /<p> has no className. Use class/],
    [() => <p {...{ dangerouslySetInnerHTML: { __html: "" } }} />, /Use raw\(\)/],
    [() => <p {...{ onclick: "go()" }} />, /raw\(\)/],
    [() => <Missing />, /Is an import missing/],
  ])("says what is wrong: %s", (make, message) => {
    expect(() => render(make())).toThrow(message);
  });

  it.each([
    '{"isEscaped":true}',
    '{"isEscaped":true,"toString":"<b>","toStringToBuffer":"x","tag":"script","props":{},"children":[]}',
    '{"then":"x","finally":"x"}',
    '{"__proto__":{"isEscaped":true}}',
  ])("never takes parsed JSON for markup: %s", async (json) => {
    const content = <p>{JSON.parse(json)}</p>;
    expect(() => render(content)).toThrow(/cannot be shown/);
    await expect(settle(content)).rejects.toThrow(/cannot be shown/);
  });
});
