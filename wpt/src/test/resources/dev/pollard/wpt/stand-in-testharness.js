// Just enough of testharness.js's interface to test the runner where there is no checkout.
(() => {
  const tests = [];
  const harness = { status: 0, message: null };
  const callbacks = [];
  self.setup = () => {};
  self.add_completion_callback = (callback) => callbacks.push(callback);
  self.assert_equals = (actual, expected) => {
    if (actual !== expected) throw new Error(`expected ${expected} but got ${actual}`);
  };
  self.test = (body, name) => {
    try {
      body();
      tests.push({ name, status: 0, message: null });
    } catch (e) {
      tests.push({ name, status: 1, message: e.message });
    }
  };
  addEventListener("error", (e) => Object.assign(harness, { status: 1, message: e.error.message }));
  addEventListener("load", () => callbacks.forEach((callback) => callback(tests, harness)));
})();
