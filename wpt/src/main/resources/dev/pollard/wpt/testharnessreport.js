// Served in place of WPT's file of this name, which each runner is meant to replace.
(() => {
  "use strict";
  // Taken now, since tests replace or delete all kinds of globals.
  const send = self.__pollardReport;
  const stringify = JSON.stringify;
  const statuses = ["PASS", "FAIL", "TIMEOUT", "NOTRUN", "PRECONDITION_FAILED"];
  const endings = ["OK", "ERROR", "TIMEOUT", "PRECONDITION_FAILED"];
  const text = (message) => (message === null || message === undefined ? null : `${message}`);
  delete self.__pollardReport;

  setup({ output: false });

  // A frame or popup that uses testharness.js reports to its test, not to the runner.
  if (self.parent !== self || self.opener) return;

  add_completion_callback((tests, harness) => {
    const subtests = [];
    for (let i = 0; i < tests.length; i++) {
      const { name, status, message } = tests[i];
      subtests[i] = { name: `${name}`, status: statuses[status], message: text(message) };
    }
    const status = endings[harness.status];
    send(stringify({ status, message: text(harness.message), subtests }));
  });
})();
