/** How much of an outcome is compared; ../format.ts explains each. */
enum Comparison { EXACT, UNORDERED, RESULT, COMPLETION }
