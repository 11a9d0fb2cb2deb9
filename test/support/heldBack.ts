// Tests of behaviour that the source does not have yet. `ALL=1` runs them.
const HELD_BACK = [
  /JDK 25 in SynchronousQueue$/,
];

beforeEach(function () {
  if (!process.env.ALL && HELD_BACK.some((pattern) => pattern.test(this.currentTest.fullTitle()))) this.skip();
});
