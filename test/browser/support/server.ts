import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

/** Not the root, so that every test shows that the site works under a sub-path. */
const SUB_PATH = "/tools/scfa/";

/** Serves a folder on a free loopback port. */
export async function serveFolder(folder) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
