import type { AttributeValue } from "./attributes.ts";
import type { Helper } from "./helper.ts";
import type { Content } from "./nodes.ts";
import type { Raw } from "./raw.ts";
import type * as helpers from "./tags.ts";

type Words<Text extends string, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | Text;

// A name with a hyphen, such as aria-label or data-id, is allowed on any element by the compiler itself.
type Global =
  | Words<"accesskey autocapitalize autocorrect autofocus class contenteditable dir draggable enterkeyhint">
  | Words<"hidden id inert inputmode is itemid itemprop itemref itemscope itemtype lang nonce part popover">
  | Words<"role slot spellcheck style tabindex title translate">;

type Link = "href target download ping rel hreflang type referrerpolicy";
type Media = "src crossorigin preload autoplay loop muted controls";
type Control = "name form disabled";
type Submit = "formaction formenctype formmethod formnovalidate formtarget popovertarget popovertargetaction";
type Typed = "autocomplete dirname maxlength minlength placeholder readonly required";
type Size = "width height";

/** The attributes of each element that has some of its own. */
interface Own {
  a: Link;
  area: `${Link} alt coords shape`;
  audio: Media;
  base: "href target";
  blockquote: "cite";
  button: `${Control} ${Submit} type value command commandfor`;
  canvas: Size;
  col: "span";
  colgroup: "span";
  data: "value";
  del: "cite datetime";
  details: "name open";
  dialog: "open closedby";
  embed: `${Size} src type`;
  fieldset: Control;
  form: "action autocomplete enctype method name novalidate rel target";
  iframe: `${Size} src srcdoc name sandbox allow allowfullscreen referrerpolicy loading`;
  img: `${Size} alt src srcset sizes crossorigin usemap ismap referrerpolicy decoding loading fetchpriority`;
  input: `${Control} ${Submit} ${Typed} ${Size} accept alt capture checked list max min multiple pattern size src step type value`;
  ins: "cite datetime";
  label: "for";
  li: "value";
  link: "href crossorigin rel as media hreflang type sizes imagesrcset imagesizes referrerpolicy integrity blocking color disabled fetchpriority";
  map: "name";
  meta: "name content charset media property";
  meter: "value min max low high optimum";
  object: `${Size} data type name form`;
  ol: "reversed start type";
  optgroup: "disabled label";
  option: "disabled label selected value";
  output: "for form name";
  progress: "value max";
  q: "cite";
  script: "src type nomodule async defer crossorigin integrity referrerpolicy blocking fetchpriority";
  select: `${Control} autocomplete multiple required size`;
  slot: "name";
  source: `${Size} type media src srcset sizes`;
  style: "media blocking";
  td: "colspan rowspan headers";
  template: "shadowrootmode shadowrootdelegatesfocus shadowrootclonable";
  textarea: `${Control} ${Typed} cols rows wrap`;
  th: "colspan rowspan headers scope abbr";
  time: "datetime";
  track: "default kind label src srclang";
  video: `${Media} ${Size} poster playsinline`;
}

type Helpers = typeof helpers;

type HtmlProps<Tag extends keyof Helpers> = {
  [Name in Global | (Tag extends keyof Own ? Words<Own[Tag]> : never)]?: AttributeValue;
} & {
  [handler: `on${Lowercase<string>}`]: Raw | undefined;
  children?: Helpers[Tag] extends Helper ? Content : never;
};

type Svg =
  | Words<"svg circle clipPath defs desc ellipse filter foreignObject g image line linearGradient marker mask">
  | Words<"path pattern polygon polyline radialGradient rect stop symbol text textPath tspan use">;

type AnyProps = { [name: string]: Content };

/** HTML's elements with their attributes. SVG's and custom elements take any. */
export type ElementProps = { [Tag in Exclude<keyof Helpers, Svg>]: HtmlProps<Tag> } & {
  [Tag in Svg | `${string}-${string}`]: AnyProps;
};
