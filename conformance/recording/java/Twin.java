/** A key for an IdentityHashMap. There is one object for each id, and it equals that of the next or previous id. */
record Twin(int id) {
  @Override
  public boolean equals(Object other) {
    return other instanceof Twin twin && twin.id / 2 == id / 2;
  }

  @Override
  public int hashCode() {
    return id / 2;
  }

  @Override
  public String toString() {
    return "W" + id;
  }
}
