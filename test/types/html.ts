import { div, input, p } from "screenapp/html";

declare const text: string;
declare const dotted: `.${string}`;

p(text);
p(".NET");
p(".price#total", text);
p(".price", { id: "total" }, [text, 1, null, div()]);
p(undefined, text);
p([Promise.resolve(text), Promise.resolve([div()])]);
input(".wide", { name: text, required: true });

// @ts-expect-error children are one argument
p("one", "two");
// @ts-expect-error a selector is a literal
p(text, "two");
// @ts-expect-error a selector is a literal
p(dotted, "two");
// @ts-expect-error an input has no children
input({}, "text");
// @ts-expect-error an attribute is not an object
p({ style: { color: "red" } });
// @ts-expect-error nor is a promise of an object content
p([Promise.resolve({ text })]);
// @ts-expect-error nor is an element's look-alike
p([{ tagName: "b", attributes: undefined, children: "x" }]);
