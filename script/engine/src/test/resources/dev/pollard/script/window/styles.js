// What the cases of styles.jsonl use.
const css = element => getComputedStyle(element);
const wait = millis => new Promise(done => setTimeout(done, millis));
const frames = () => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
const next = (target, type) => new Promise(done => target.addEventListener(type, done, {once: true}));
const box = rect => [rect.x, rect.y, rect.width, rect.height].map(Math.round);

function specified(property, value) {
  const style = document.createElement('p').style;
  style.setProperty(property, value);
  return style.getPropertyValue(property);
}

function computed(property, value) {
  const element = document.body.appendChild(document.createElement('p'));
  element.style.setProperty(property, value);
  return css(element).getPropertyValue(property);
}

// A list that grows with each event of a transition or an animation.
function record(target, kind) {
  const log = [];
  for (const stage of ['run', 'start', 'iteration', 'end', 'cancel']) {
    target.addEventListener(kind + stage, event =>
        log.push(`${stage} ${event.propertyName ?? event.animationName} ${event.elapsedTime.toFixed(2)}`));
  }
  return log;
}

async function run(html, script) {
  document.body.innerHTML = html;
  return JSON.stringify(await (0, eval)(`(async () => { ${script} })()`));
}
