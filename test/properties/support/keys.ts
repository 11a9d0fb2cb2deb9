/* Keys that stand for whole numbers, so that one model serves every type of key. */

/** A class of keys with `equals` and `hashCode`, and with `compareTo` if `rank` is given. Each calls `onCall` first. */
export function keyClass({ hash = (id) => id, rank = undefined, onCall = () => {} }) {
  class Key {
    constructor(public id) {}

    hashCode() {
      onCall();
      return hash(this.id);
    }

    equals(other) {
      onCall();
      return other instanceof Key && other.id === this.id;
    }

    toString() {
      return `#${this.id}`;
    }
  }
  class ComparableKey extends Key {
    compareTo(other) {
      onCall();
      return rank(this.id) - rank(other.id);
    }
  }
  return rank === undefined ? Key : ComparableKey;
}

/** "Aa" and "BB" have one hash code, so all strings of sixteen such pairs have one too. */
export function collidingString(id) {
  return id.toString(2).padStart(16, "0").replaceAll("0", "Aa").replaceAll("1", "BB");
}

/** The number behind a number, a key, or an entry or pair that has such a key. */
export function idOf(item) {
  if (typeof item === "number") return item;
  return item.id ?? idOf(item[0]);
}

export const idsOf = (items) => Array.from(items, idOf);
