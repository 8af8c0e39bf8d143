import { c as render, p as raw } from "./h-CkDblJe7.js";
import "./src-DcbOsDN4.js";
import { n as isOff } from "./controls-BPrHB2Aq.js";
import { parseFragment } from "parse5";
//#region packages/screen/src/page/raw-controls.ts
const CONTROLS = new Set([
	"input",
	"select",
	"textarea",
	"button"
]);
function parseControls(content) {
	const found = [];
	const search = (node) => {
		if (!("tagName" in node)) return;
		const { tagName, attrs, childNodes } = node;
		const attributes = Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
		if (CONTROLS.has(tagName)) found.push({
			tagName,
			attributes
		});
		else if (!isOff(tagName, attributes)) childNodes.forEach(search);
	};
	parseFragment(render([raw("<form>"), content])).childNodes.slice(0, 1).forEach(search);
	return found;
}
//#endregion
export { parseControls };
