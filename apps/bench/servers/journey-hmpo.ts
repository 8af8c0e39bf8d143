import { announce, LOOPBACK } from "../announce.ts";
import { app } from "../journey/hmpo/app.ts";

announce(app.listen(LOOPBACK));
