//#region packages/themes/src/answers.ts
function inLine(answers, theme) {
	return answers.map((answer, index) => [index > 0 && ", ", theme.answer(answer, theme)]);
}
//#endregion
export { inLine as t };
