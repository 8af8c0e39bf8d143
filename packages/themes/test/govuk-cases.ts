// For each component of govuk-frontend: the options that a ScreenApp can express, and how it does so.
import { field, ScreenApp } from "screenapp";
import { raw, render } from "screenapp/html";
import { visit } from "screenapp/testing";
import { govuk } from "screenapp/themes/govuk";

const theme = govuk();
const words = (text) => text.split(/\s+/);
const contentOf = ({ text, html }) => (html ? raw(html) : text);

/** A real screen's markup. `patch` adds to the control's view what only some kinds put there. */
async function screen(draw, { params = {}, errors, patch = (control) => control, page, options } = {}) {
  class App extends ScreenApp {
    mainScreen() {
      return this.redirectToScreen("shown", params, { errors });
    }
    shownScreen() {
      return draw(this);
    }
    frame(name, title, given) {
      return super.frame(name, title, { ...given, ...page });
    }
  }
  const patched = (view, all) => theme.field({ ...view, control: patch(view.control) }, all);
  return (await visit(App, { theme: { ...theme, field: patched }, ...options })).html;
}

function question(make, { label, fieldset, hint, errorMessage }, value, attributes, patch) {
  const { text, isPageHeading } = label ?? fieldset?.legend ?? {};
  const made = make(text, { hint: hint?.text, heading: isPageHeading, attributes });
  const errors = errorMessage && { answer: errorMessage.text };
  return screen((app) => app.ask({ answer: made }), { params: { answer: value }, errors, patch });
}

function attributesOf({ classes, attributes, ...options }) {
  const passed = words(
    "type inputmode autocomplete autocapitalize pattern spellcheck disabled rows multiple",
  );
  const given = passed.filter((name) => name in options).map((name) => [name, options[name]]);
  return { class: classes, ...Object.fromEntries(given), ...attributes };
}

const FIELD = "id name idPrefix hint.text errorMessage.text";
const LABELLED = `${FIELD} label.text label.isPageHeading label.classes classes attributes disabled`;
const GROUPED = `${FIELD} fieldset.legend.text fieldset.legend.isPageHeading fieldset.legend.classes`;

/** A label has a size only when it is the heading, and then it is large. */
const hasOurLabel = (label) =>
  Boolean(label?.text) && (label.isPageHeading ? /--l$/.test(label.classes ?? "") : !label.classes);

const labelled = (takes, draw, fits = () => true) => ({
  root: "govuk-form-group",
  takes: words(`${LABELLED} ${takes}`),
  fits: (options) => hasOurLabel(options.label) && fits(options),
  draw,
});

function boxes(make) {
  return {
    root: "govuk-form-group",
    takes: words(
      `${GROUPED} value values items.id items.value items.text items.checked items.hint.text items.conditional.html items.divider items.behaviour`,
    ),
    fits: ({ fieldset }) => hasOurLabel(fieldset?.legend),
    draw(options) {
      const { value, values = [value] } = options;
      const items = options.items.filter((item) => !item.divider);
      const choices = items.map((item) => ({
        exclusive: Boolean(options.items[options.items.indexOf(item) - 1]?.divider),
        value: String(item.value),
        label: item.text,
        hint: item.hint?.text,
      }));
      const ticked = items.filter((item) => item.checked ?? values.includes(item.value));
      const patch = (control) => ({
        ...control,
        boxes: control.boxes.map((box, index) => ({
          ...box,
          reveal: items[index].conditional?.html ? [] : undefined,
        })),
      });
      return question(
        (label, rest) => make(label, choices, rest),
        options,
        ticked.map((item) => item.value),
        {},
        patch,
      );
    },
  };
}

/** Each row of our summaries has one link, which names its row to a screen reader. Other rows are left out. */
const hasOneLink = ({ actions }) => actions?.items.length === 1 && actions.items[0].visuallyHiddenText;

export const CASES = {
  input: labelled(
    "value type inputmode autocomplete autocapitalize pattern spellcheck prefix.text suffix.text",
    (options) =>
      question(field.text, options, options.value, attributesOf(options), (control) => ({
        ...control,
        prefix: options.prefix?.text,
        suffix: options.suffix?.text,
      })),
  ),
  textarea: labelled("value rows autocomplete spellcheck", (options) =>
    question(field.textarea, options, options.value, attributesOf(options)),
  ),
  "file-upload": labelled("multiple", (options) =>
    question(field.file, options, undefined, attributesOf(options)),
  ),
  select: labelled(
    "value items.value items.text items.selected",
    (options) => {
      const { items } = options;
      const choices = items.map(({ value, text }) => ({ value: String(value), label: text }));
      const chosen = items.find((item) => item.selected ?? item.value === options.value);
      // With no answer, a select begins with an empty option, which these examples do not have.
      const patch = (control) => ({ ...control, options: control.options.slice(-items.length) });
      return question(
        (label, rest) => field.select(label, choices, rest),
        options,
        chosen && String(chosen.value),
        attributesOf(options),
        patch,
      );
    },
    ({ items }) => items?.length > 0 && items.every(({ value }) => value !== undefined),
  ),
  radios: boxes(field.radios),
  checkboxes: boxes(field.checkboxes),
  "date-input": {
    root: "govuk-form-group",
    takes:
      words(`${GROUPED} namePrefix day day.label month.label year.label values.day values.month values.year
      items.name items.classes items.autocomplete`),
    // An error marks every box, and each box has its usual width.
    fits: ({ fieldset, items = [] }) =>
      hasOurLabel(fieldset?.legend) &&
      /^((day,)?month,year)?$/.test(items.map(({ name }) => name).join()) &&
      items.every(({ classes = "" }) => !classes.includes("error")),
    draw(options) {
      const { values, items, day, month, year } = options;
      const make = day === false || items?.length === 2 ? field.month : field.date;
      const typed = values && [values.day, values.month, values.year].map(String);
      const messages = day?.label && { day: day.label, month: month.label, year: year.label };
      const autocomplete = items?.[0].autocomplete && "bday";
      return question((label, rest) => make(label, { ...rest, messages }), options, typed, { autocomplete });
    },
  },
  button: {
    takes: words("text name id classes attributes disabled"),
    draw: ({ text, classes = "", attributes, disabled }) =>
      screen((app) =>
        app.goToScreen("shown", text, {
          validate: !classes.includes("govuk-button--secondary"),
          attributes: { class: classes.replace("govuk-button--secondary", ""), disabled, ...attributes },
        }),
      ),
  },
  "error-summary": {
    takes: words("titleText errorList.text errorList.href"),
    fits: ({ errorList }) => errorList?.length > 0 && errorList.every(({ href }) => href),
    draw: ({ titleText, errorList }) =>
      render(theme.errorSummary({ title: titleText, errors: errorList }, theme)),
  },
  "notification-banner": {
    takes: words("text titleText titleId"),
    draw: ({ text, titleText }) =>
      screen((app) => app.flash(text), { options: { messages: titleText && { notice: titleText } } }),
  },
  "summary-list": {
    takes: words(`rows.key.text rows.value.text rows.value.html
      rows.actions.items.href rows.actions.items.text rows.actions.items.visuallyHiddenText`),
    fits: ({ rows }) => rows.some(hasOneLink),
    trim(html, { rows }) {
      const [start, ...drawn] = html.split(/(?=<div class="govuk-summary-list__row)/);
      return start + drawn.filter((_, index) => hasOneLink(rows[index])).join("");
    },
    draw({ rows }) {
      const toRow = ({
        key,
        value,
        actions: {
          items: [link],
        },
      }) => ({
        label: key.text,
        answer: { type: "text", content: contentOf(value) },
        change: { href: link.href, title: link.text },
      });
      return render(
        theme.summary({ groups: [{ title: undefined, rows: rows.filter(hasOneLink).map(toRow) }] }, theme),
      );
    },
  },
  "task-list": {
    takes: words(
      "idPrefix items.href items.title.text items.status.text items.status.tag.text items.status.tag.classes",
    ),
    fits: ({ items }) =>
      items.every(({ href, status: { tag } }) => href && (!tag || /--(blue|teal)$/.test(tag.classes ?? ""))),
    draw({ items }) {
      const tasks = items.map(({ href, title, status: { text, tag } }, index) => {
        const value = !tag ? "completed" : tag.classes.endsWith("blue") ? "notStarted" : "inProgress";
        return { href, title: title.text, status: { id: `s${index}`, value, text: text ?? tag.text } };
      });
      return render(theme.taskList({ id: "tasks", error: undefined, tasks }, theme));
    },
  },
  "service-navigation": {
    takes: words("serviceName serviceUrl navigation.href navigation.text navigation.current"),
    fits: ({ serviceName, serviceUrl, navigation = [] }) =>
      Boolean(serviceName ? serviceUrl : navigation.length) && navigation.every(({ href }) => href),
    draw({ serviceName, serviceUrl, navigation }) {
      const items = navigation?.map(({ href, text, current }) => ({ href, title: text, isCurrent: current }));
      const application = serviceName && {
        title: serviceName,
        href: serviceUrl,
        label: "Service information",
      };
      return render(
        theme.page({ skip: {}, application, navigation: items && { label: "Menu", items } }, theme),
      );
    },
  },
  "generic-header": {
    takes: words("logoText url"),
    draw: ({ logoText, url = "/" }) =>
      render(govuk({ organisation: logoText }).page({ skip: {}, application: { href: url } }, theme)),
  },
  "skip-link": {
    takes: words("text href"),
    draw: ({ text, href = "#content" }) => render(theme.page({ skip: { href, title: text } }, theme)),
  },
};
