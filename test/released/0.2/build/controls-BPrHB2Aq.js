//#region packages/screen/src/page/controls.ts
var Controls = class {
	used = /* @__PURE__ */ new Set();
	silent = /* @__PURE__ */ new Set();
	passwords = /* @__PURE__ */ new Set();
	buttons = [];
	constructor(controls) {
		for (const control of controls) this.#note(control);
	}
	get primary() {
		const roleOf = (button) => button.attributes?.["data-role"];
		return this.buttons.find((button) => roleOf(button) === "primary") ?? this.buttons.find((button) => !roleOf(button));
	}
	#note(control) {
		const { name, type, disabled, form, multiple } = control.attributes ?? {};
		if (isSet(disabled) || isSet(form)) return;
		const kind = typeof type === "string" ? type.toLowerCase() : control.tagName === "button" ? "submit" : "text";
		if (kind === "submit" || kind === "image") this.buttons.push(control);
		if (!isSet(name) || kind === "button" || kind === "reset") return;
		const text = String(name);
		this.used.add(text);
		if (kind === "password") this.passwords.add(text);
		else if (kind === "checkbox" || kind === "radio" || kind === "file" || isSet(multiple)) this.silent.add(text);
	}
};
function isOff(tagName, attributes) {
	return tagName === "template" || tagName === "fieldset" && isSet(attributes?.disabled);
}
function nestedForm() {
	return /* @__PURE__ */ new TypeError("A screen is in a form already, and forms do not nest. Start another with newForm().");
}
function isSet(value) {
	return value !== void 0 && value !== null && value !== false;
}
//#endregion
export { isOff as n, nestedForm as r, Controls as t };
