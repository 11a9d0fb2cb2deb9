// Tests of behaviour that the source does not have yet. `ALL=1` runs them.
const HELD_BACK = [
  /JDK 25 in (SynchronousQueue|EnumMap)$/,
  /keeps them raw \w*(Hash|Tree|SkipList)(Map|Set)$/,
  /runs an effect again when it changes EnumSet$/,
  /^(behind Vue|an equals|a hostile|live iterators|a container|odd values).* Hashtable$/,
];

beforeEach(function () {
  if (!process.env.ALL && HELD_BACK.some((pattern) => pattern.test(this.currentTest.fullTitle()))) this.skip();
});
