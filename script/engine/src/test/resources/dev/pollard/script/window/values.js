// Runs a case, and leaves its value or the name of its error in "result".
var result, canvas, c;

const pixel = (x, y, context = c) => [...context.getImageData(x, y, 1, 1).data];

// The pixel to the nearest 15, where rounding and smoothing may differ.
const rough = (x, y) => pixel(x, y).map(channel => Math.round(channel / 15) * 15);

async function run(script) {
  result = undefined;
  document.body.innerHTML = '<canvas width=40 height=40></canvas>';
  canvas = document.body.firstChild;
  c = script.includes('c.') ? canvas.getContext('2d') : null;
  try {
    result = JSON.stringify(await (0, eval)(`(async () => { ${script} })()`));
  } catch (e) {
    result = JSON.stringify(e.name);
  }
}
