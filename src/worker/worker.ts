/** The entry of each Web Worker. */
import { serve } from "./serve";

const handle = serve((reply) => self.postMessage(reply));
self.onmessage = (event) => handle(event.data);
