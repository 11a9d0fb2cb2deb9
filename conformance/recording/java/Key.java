/** A user's class with equals, hashCode and compareTo. */
record Key(int id, int hash) implements Comparable<Key> {
  @Override
  public int compareTo(Key other) {
    return id - other.id;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return "K" + id;
  }
}
