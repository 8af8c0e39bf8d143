const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

function attributesOf(tag) {
  const attributes = {};
  for (const [, name, value = ""] of tag.matchAll(/ ([\w-]+)(?:="([^"]*)")?/g))
    attributes[name] = value.includes("&")
      ? value.replace(/&(\w+|#39);/g, (_, entity) => ENTITIES[entity])
      : value;
  return attributes;
}

/** A page of the default theme. It is read with patterns, since a parser would take most of a walk's time. */
export function readPage(url, html) {
  const page = {
    url,
    hidden: [],
    controls: [],
    buttons: [],
    links: [],
    hasNotice: html.includes('class="notice"'),
  };
  for (const match of html.matchAll(/<(main|form|input|button|a)( [^>]*)>/g)) {
    const [whole, tag, rest] = match;
    const attributes = attributesOf(rest);
    if (tag === "main")
      Object.assign(page, { screen: attributes["data-screen"], step: attributes["data-step"] });
    else if (tag === "form") page.action = attributes.action;
    else if (tag === "a") page.links.push(attributes.href);
    else if (tag === "button") page.buttons.push(attributes);
    else if (attributes.type === "hidden") page.hidden.push([attributes.name, attributes.value]);
    else {
      // A pick is known by the tag in its label, since its value is the framework's own.
      const tagged = /^(?:<label[^>]*>)?[^<]*#(\d+)/.exec(
        html.slice(match.index + whole.length, match.index + whole.length + 200),
      );
      page.controls.push({ ...attributes, meaning: tagged?.[1] ?? attributes.value ?? "" });
    }
  }
  page.links = page.links.filter((href) => !href.startsWith("#"));
  return page;
}

/** Sends a request as a browser with one cookie jar would, and follows redirects. */
export async function load(app, jar, start, body) {
  for (let url = start, init = body && { method: "POST", body }; ; init = undefined) {
    const headers = {
      cookie: jar.cookie ?? "",
      ...(init && { "content-type": "application/x-www-form-urlencoded" }),
    };
    const response = await app.fetch(new Request(url, { ...init, headers }));
    jar.cookie = response.headers.get("set-cookie")?.split(";")[0] ?? jar.cookie;
    if (response.status === 200 || response.status === 422) return readPage(url, await response.text());
    if (response.status !== 303) throw new Error(`Got ${response.status}.`);
    url = new URL(response.headers.get("location"), url).href;
  }
}
