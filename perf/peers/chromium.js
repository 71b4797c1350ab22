// Drives headless Chromium for Chromium.java. Each line of input is a command and its arguments as a JSON
// array, and each line of output is its result. CHROMIUM names the browser, if it is not on the PATH.
const { chromium } = require("playwright-core");
const fs = require("fs"), path = require("path"), readline = require("readline");

const executablePath = process.env.CHROMIUM
  ?? process.env.PATH.split(path.delimiter).map(folder => path.join(folder, "chromium")).find(fs.existsSync);
const args = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
  "--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];

async function main() {
  if (!executablePath) throw new Error("chromium is not on the PATH, and CHROMIUM is not set");
  const browser = await chromium.launch({ executablePath, args });
  let page;
  const commands = {
    async open(url, folder) {
      page = await browser.newPage({ viewport: { width: 1024, height: 768 } });
      if (folder) await page.route("**", route => serve(route, new URL(url).host, folder));
      await page.goto(url);
    },
    evaluate: script => page.evaluate(script),
    closePage: () => page.close(),
  };
  for await (const line of readline.createInterface({ input: process.stdin })) {
    const [name, ...operands] = JSON.parse(line);
    console.log(JSON.stringify(await commands[name](...operands) ?? null));
  }
  await browser.close();
}

function serve(route, host, folder) {
  const url = new URL(route.request().url());
  const file = path.join(folder, decodeURIComponent(url.pathname).replace(/\/$/, "/index.html"));
  return url.host === host && fs.existsSync(file) ? route.fulfill({ path: file }) : route.abort();
}

main().catch(error => {
  console.error(error);
  process.exit(1);
});
