import type { Context, Hono } from "hono";
import type { AppOptions } from "screenapp";
import { flowApi } from "screenapp/api";
import { type Services, send } from "./casework.ts";
import { callerWith } from "./database/api-keys.ts";
import { listZones } from "./database/zones.ts";
import { caseUrl } from "./letters.ts";
import { application } from "./questions.ts";
import { langFor, textFor } from "./text/index.ts";

const lang = ({ req }: Context): string => langFor(req.query("lang") ?? req.header("Accept-Language"));

/** The website's flow as JSON. `POST /check` is open, and `POST /` needs a key. */
export function permitApi(services: Services, store: AppOptions["store"]): Hono {
  const { db, publicUrl } = services;
  const caller = ({ req }: Context) =>
    callerWith(db, /^Bearer +(\S+)$/i.exec(req.header("Authorization") ?? "")?.[1] ?? "");

  return flowApi(async (context) => application(textFor(lang(context)), await listZones(db)), {
    store,
    lang,
    caller,
    // Three documents of 5 MB, in base64.
    limits: { bodyBytes: 21 * 2 ** 20 },
    async submit(answers, { data, key, context }) {
      const filed = await send(services, answers, {
        data,
        key,
        lang: lang(context),
        by: await caller(context),
      });
      return filed && { reference: filed.reference, fee: answers.fee, url: caseUrl(publicUrl, filed) };
    },
  });
}
