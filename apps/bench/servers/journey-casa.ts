import { announce, LOOPBACK } from "../announce.ts";
import { app } from "../journey/casa/app.ts";

announce(app.listen(LOOPBACK));
