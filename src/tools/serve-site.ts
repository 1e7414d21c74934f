import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

const LOOPBACK = "127.0.0.1";

/** Serves a folder to this computer only, on the port asked for or, if that is taken, on any free one. */
export async function serveSite(folder: string, port: number) {
  // `dev` looks at the disk on each request, so a rebuilt site is served without a restart.
  const server = createServer(sirv(folder, { dev: true }));
  const listen = (port: number) => once(server.listen(port, LOOPBACK), "listening");
  await listen(port).catch(() => listen(0));
  return { server, url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/` };
}
