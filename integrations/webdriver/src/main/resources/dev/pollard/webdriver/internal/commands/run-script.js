// The body of a function. What it returns calls a client's script, and hands Java the result as JSON.
// refer(value) gives the reference for an element, a shadow root or a window, and otherwise null.
return async (script, args, withCallback, refer, succeed, fail) => {
  const MAX_DEPTH = 200;
  const around = [];

  // https://w3c.github.io/webdriver/#dfn-internal-json-clone
  function encode(value) {
    switch (typeof value) {
      case 'object':
        break;
      case 'function':
        return '{}';
      default:
        return JSON.stringify(value) ?? 'null';
    }
    if (value === null) return 'null';
    if (around.includes(value)) throw new Error('circular reference');
    if (around.length === MAX_DEPTH) throw new Error(`the result is nested over ${MAX_DEPTH} deep`);
    around.push(value);
    const text = encodeObject(refer(value) ?? value);
    around.pop();
    return text;
  }

  function encodeObject(value) {
    const parts = [];
    if (isCollection(value)) {
      for (let i = 0; i < value.length; i++) parts.push(encode(value[i]));
      return `[${parts.join()}]`;
    }
    // The protocol has no form for other nodes, and their properties lead in circles.
    if (value instanceof Document) return encode(value.documentElement);
    if (value instanceof Node) {
      const {nodeType, nodeName, nodeValue, textContent} = value;
      return encode({nodeType, nodeName, nodeValue, textContent});
    }
    if (typeof value.toJSON === 'function') return encode(value.toJSON());
    // Like chromedriver, this takes inherited properties too, which is where web objects have theirs.
    for (const name in value) parts.push(`${JSON.stringify(name)}:${encode(value[name])}`);
    return `{${parts.join()}}`;
  }

  function isCollection(value) {
    return typeof value.length === 'number' && typeof value[Symbol.iterator] === 'function';
  }

  function callWithCallback(resolve, reject) {
    const returned = script.call(window, ...args, resolve);
    if (typeof returned?.then === 'function') returned.then(undefined, reject);
  }

  try {
    succeed(encode(await (withCallback ? new Promise(callWithCallback) : script.apply(window, args))));
  } catch (error) {
    fail(String(error?.message ?? error));
  }
};
