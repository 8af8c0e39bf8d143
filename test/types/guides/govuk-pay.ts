import { createHmac, timingSafeEqual } from "node:crypto";
import type { Provider } from "./payments.ts";

interface Found {
  payment_id: string;
  state: { status: string; finished: boolean };
  _links: { next_url?: { href: string } | null };
}

/** `api` is https://publicapi.payments.service.gov.uk. */
export function govukPay(api: string, apiKey: string, webhookSecret: string): Provider {
  async function call(method: string, path: string, body?: object): Promise<Response> {
    const response = await fetch(`${api}/v1/payments${path}`, {
      method,
      headers: { authorization: `Bearer ${apiKey}`, "content-type": "application/json" },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(10_000),
    });
    if (!response.ok) throw new Error(`GOV.UK Pay answered ${response.status}: ${await response.text()}`);
    return response;
  }

  return {
    async start({ reference, pence, returnUrl }) {
      const payment = { amount: pence, reference, description: "Donation", return_url: returnUrl };
      return ((await (await call("POST", "", payment)).json()) as Found).payment_id;
    },

    async find(id) {
      const { state, _links } = (await (await call("GET", `/${id}`)).json()) as Found;
      if (state.finished) return { status: state.status === "success" ? "paid" : "failed" };
      return _links.next_url ? { status: "open", url: _links.next_url.href } : { status: "processing" };
    },

    async cancel(id) {
      await call("POST", `/${id}/cancel`);
    },

    async verify(body, headers) {
      const expected = createHmac("sha256", webhookSecret).update(body).digest();
      const given = Buffer.from(headers.get("pay-signature") ?? "", "hex");
      const isSigned = given.length === expected.length && timingSafeEqual(given, expected);
      return isSigned ? JSON.parse(body).resource_id : undefined;
    },
  };
}
