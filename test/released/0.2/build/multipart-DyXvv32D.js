import { a as isFromPerson, h as Refusal, i as chunksOf, o as multipartOf, t as permitFinder } from "./permits-DgGk8J-l.js";
import { Busboy } from "@fastify/busboy";
//#region packages/screen/src/wire/multipart.ts
const SLICE_BYTES = 64 * 1024;
const LAG_BYTES = 4 * SLICE_BYTES;
const LEAST_PATIENCE_BYTES = 64 * 2 ** 20;
async function readMultipart(context, limits, seals, intake, received) {
	const mostFileBytes = Math.max(limits.files * limits.fileBytes, LEAST_PATIENCE_BYTES);
	const tooLarge = () => new Refusal(413, "uploadsTooLarge", { limit: limits.fileBytes });
	const isDoomed = Number(context.req.header("content-length")) > limits.bodyBytes + mostFileBytes;
	if (isDoomed && !isFromPerson(context)) throw tooLarge();
	const source = await multipartOf(context);
	const permitFor = permitFinder(seals, received);
	let files = 0;
	const parser = createParser(source.type, limits.bodyBytes);
	const streams = [];
	let total = 0;
	let failure;
	let wake = () => {};
	const fail = (error) => {
		failure ??= error;
		wake();
	};
	const until = async (start) => {
		await new Promise((done) => {
			wake = done;
			if (failure) done();
			else start(done);
		});
		if (failure) throw failure;
	};
	const guarded = (step) => {
		try {
			if (!failure) step();
		} catch (error) {
			fail(error);
		}
	};
	const checkSize = (lag) => {
		if (total - intake.bytes > limits.bodyBytes + lag) throw new Refusal(413, "bodyTooLarge", { limit: limits.bodyBytes });
		if (intake.bytes > mostFileBytes) throw tooLarge();
	};
	const takeFile = (name, stream, filename, type) => {
		if (filename === "") received.add("", "");
		else if (isDoomed) throw tooLarge();
		else if (++files > limits.files) throw new Refusal(413, "tooManyFiles", { limit: limits.files });
		const permit = filename === "" ? void 0 : permitFor(name);
		if (!permit) return void stream.resume();
		intake.take(permit, stream, filename, type).catch(fail);
	};
	parser.on("error", () => fail(new Refusal(400, "unreadable")));
	parser.on("field", (name, value, _isNameCut, isCut) => guarded(() => {
		if (isCut) throw new Refusal(413, "bodyTooLarge", { limit: limits.bodyBytes });
		received.add(unescapeName(name), value);
	}));
	parser.on("file", (name, stream, filename, _encoding, type) => {
		stream.on("error", () => fail(new Refusal(400, "unreadable")));
		streams.push(stream);
		guarded(() => takeFile(unescapeName(name), stream, unescapeName(filename), type));
	});
	try {
		for await (const chunk of chunksOf(source)) for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
			const slice = chunk.subarray(at, at + SLICE_BYTES);
			await until((done) => parser.write(slice, () => done()));
			total += slice.length;
			checkSize(LAG_BYTES);
		}
		await until((done) => parser.once("finish", done).end());
		await intake.settled();
		if (failure) throw failure;
		checkSize(0);
		received.files = intake.files;
	} catch (error) {
		failure ??= error;
		for (const stream of streams) stream.destroy();
		await intake.discard();
		throw error;
	}
}
function createParser(contentType, fieldSize) {
	try {
		return new Busboy({
			headers: { "content-type": contentType },
			limits: { fieldSize }
		});
	} catch {
		throw new Refusal(400, "unreadable");
	}
}
function unescapeName(name) {
	return (name ?? "").replace(/%(22|0D|0A)/g, decodeURIComponent);
}
//#endregion
export { readMultipart };
