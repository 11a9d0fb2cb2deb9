import { loadOursWithSiblingsUsed } from "../siblings.js";

export const title = "Random numbers";

export const about = "Both libraries are `java.util.Random`, and must draw the same values from the same seed.";

export const rows = [
  {
    ours: ["Random"],
    peers: ["java-random"],
    work: "nextInt, nextInt(bound), nextDouble, nextGaussian",
    cases: ["nextInt", "nextInt(bound)", "nextDouble", "nextGaussian"],
  },
];

export const libraries = {
  async Random() {
    const { Random } = await loadOursWithSiblingsUsed();
    return { Random };
  },

  async "java-random"() {
    return { Random: (await import("java-random")).default };
  },
};

export function cases({ Random }, size) {
  const count = 2 * size;
  const drawing = (run) => ({ count, fresh: () => new Random(2024), run });
  return {
    nextInt: drawing((random) => {
      let mixed = 0;
      for (let i = 0; i < count; i++) mixed ^= random.nextInt();
      return mixed;
    }),
    "nextInt(bound)": drawing((random) => {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += random.nextInt(1 + (i & 1023));
      return sum;
    }),
    nextDouble: drawing((random) => {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += random.nextDouble();
      return sum;
    }),
    nextGaussian: drawing((random) => {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += random.nextGaussian();
      return sum;
    }),
  };
}
