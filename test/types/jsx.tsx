import { html } from "hono/html";
import type { FC, PropsWithChildren } from "hono/jsx";
import { type Content, p, raw } from "screenapp/html";

declare const HonoCard: FC<PropsWithChildren<{ title: string }>>;
const Price = ({ cents }: { cents: number }) => <b>{cents / 100}</b>;
const Late = async ({ children }: { children: Content }): Promise<Content> => <p>{children}</p>;
const Word = ({ children }: { children: string }) => children;

export const fine: Content = (
  <>
    <label for="a" class="b" data-id={1} aria-hidden onclick={raw("go()")}>
      A
    </label>
    <input id="a" required maxlength={3} />
    <svg viewBox="0 0 1 1" role="presentation">
      <circle r={1} />
    </svg>
    <my-widget size="s" />
    <Late>
      <Price cents={1} />
      {html`<hr>`}
    </Late>
    <HonoCard title="a">
      {p("ours")}
      <hr />
    </HonoCard>
  </>
);

export const wrong = [
  // @ts-expect-error there is no such element
  <dvi />,
  // @ts-expect-error attributes have their HTML names
  <p className="a" />,
  // @ts-expect-error a paragraph has no href
  <p href="a" />,
  // @ts-expect-error an attribute is not an object
  <p style={{ color: "red" }} />,
  // @ts-expect-error code is wrapped in raw()
  <hr onclick="go()" />,
  // @ts-expect-error an input has no children
  <input {...{ children: "a" }} />,
  // @ts-expect-error an object is not content
  <p>{{ a: 1 }}</p>,
  // @ts-expect-error a component's props are checked
  <Price cents="1" />,
  // @ts-expect-error and so are those of one that was written for Hono
  <HonoCard />,
  // @ts-expect-error and so are its children
  <Word>{p("a")}</Word>,
];
