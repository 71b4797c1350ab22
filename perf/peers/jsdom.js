// node jsdom.js EXPRESSION FILE: what `pollard eval` does, in jsdom.
const { JSDOM } = require("jsdom");
const [expression, file] = process.argv.slice(2);
const { window } = new JSDOM(require("fs").readFileSync(file), { runScripts: "outside-only" });
console.log(JSON.stringify(window.eval(expression)));
