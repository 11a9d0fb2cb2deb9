/** A user's class with equals and hashCode, but no natural order. */
record Token(int id, int hash) {
  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return "T" + id;
  }
}
