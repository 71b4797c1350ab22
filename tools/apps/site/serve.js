// node serve.js [PORT]: serves the pages, their libraries and their back ends on the loopback address, and prints its origin.
const http = require("http"), fs = require("fs"), path = require("path"), crypto = require("crypto");
let origin;
const types = { ".html": "text/html; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".mjs": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8", ".json": "application/json", ".svg": "image/svg+xml", ".md": "text/markdown; charset=utf-8", ".png": "image/png" };
const teas = [{ name: "Assam", price: 4 }, { name: "Sencha", price: 6 }, { name: "Oolong", price: 5 }];
const rows = Array.from({ length: 200 }, (_, i) => ({ id: i + 1, name: `Item ${i + 1}`, price: (i * 37) % 211 }));
const base64url = value => Buffer.from(JSON.stringify(value)).toString("base64url");

const server = http.createServer(async (request, response) => {
  const url = new URL(request.url, origin), query = url.searchParams, chunks = [];
  for await (const chunk of request) chunks.push(chunk);
  const form = new URLSearchParams(Buffer.concat(chunks).toString());
  const send = (type, body, status = 200) => response.writeHead(status, { "Content-Type": type, "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:" }).end(body);
  const json = (value, status) => send(types[".json"], JSON.stringify(value), status);
  switch (url.pathname) {
    case "/api/teas": return json(teas.filter(tea => tea.name.toLowerCase().includes((query.get("term") ?? "").toLowerCase())));
    case "/api/rows": return json(rows);
    case "/api/feed": return json(rows.slice(0, 100).slice(query.get("page") * 20).slice(0, 20));
    case "/api/picture": return send(types[".svg"], '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>');
    case "/api/1/envelope/": return json({ id: "1" });
    case "/api/prices":
      response.writeHead(200, { "Content-Type": "text/event-stream" });
      return teas.forEach(tea => response.write(`event: price\ndata: ${JSON.stringify(tea)}\n\n`));
    case "/turbo/frame": return send(types[".html"], '<turbo-frame id="details"><p id="stock">7 in stock</p></turbo-frame>');
    case "/turbo/order": return send("text/vnd.turbo-stream.html",
      `<turbo-stream action="append" target="orders"><template><li>${form.get("tea").replace(/\W/g, "")}</li></template></turbo-stream>`);
    case "/turbo/next": return send(types[".html"], '<!doctype html><title>Next</title><h1 id="next">Second page</h1>');
    case "/react/streamed": {
      const { createElement } = require("react"), { renderToPipeableStream } = require("react-dom/server"), Shop = require("./src/shop.js");
      const stream = renderToPipeableStream(createElement(Shop, { teas: new Promise(done => setTimeout(done, 50, teas)) }), {
        bootstrapScripts: ["/pages/t.js", "/built/react-hydration.js"],
        onShellReady() { stream.pipe(response.writeHead(200, { "Content-Type": types[".html"] })); } });
      return;
    }
    // A pretend identity provider. Its code is the PKCE challenge, so it keeps no state.
    case "/idp/.well-known/openid-configuration":
      return json({ issuer: `${origin}/idp`, authorization_endpoint: `${origin}/idp/authorize`, token_endpoint: `${origin}/idp/token` });
    case "/idp/authorize":
      return response.writeHead(302, { Location: `/pages/oidc-client.html?${new URLSearchParams({ code: query.get("code_challenge"), state: query.get("state") })}` }).end();
    case "/idp/token":
      if (crypto.createHash("sha256").update(form.get("code_verifier") ?? "").digest("base64url") !== form.get("code")) return json({ error: "invalid_grant" }, 400);
      return json({ access_token: "pretend", token_type: "Bearer", id_token: `${base64url({ alg: "none" })}.${base64url({ sub: "1", name: "Ada" })}.` });
  }
  const file = path.join(__dirname, url.pathname);
  if (!/^\/(pages|built|node_modules)\//.test(url.pathname)) return send("text/plain", "Not found", 404);
  fs.readFile(file, (error, bytes) => error ? send("text/plain", "Not found", 404) : send(types[path.extname(file)] ?? "application/octet-stream", bytes));
});

new (require("socket.io").Server)(server, { destroyUpgrade: false }).on("connection", socket => {
  socket.emit("teas", teas);
  socket.on("order", (name, reply) => reply(`ordered ${name}`));
});
const sockets = new (require("ws").WebSocketServer)({ noServer: true });
server.on("upgrade", (request, socket, head) => {
  if (request.url === "/api/ticker") sockets.handleUpgrade(request, socket, head, client =>
    client.on("error", () => {}).on("message", () => teas.forEach(tea => client.send(JSON.stringify(tea)))));
});
server.listen(Number(process.argv[2] ?? 0), "127.0.0.1", () => console.log(origin = `http://127.0.0.1:${server.address().port}`));
