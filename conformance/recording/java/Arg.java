/** An argument: the object to pass in Java, and the JSON from which the replay builds its own. */
record Arg(Object value, Object json) {
  static final Arg NULL = new Arg(null, null);

  static Arg of(Object value) {
    return new Arg(value, value);
  }

  static Arg tagged(Object value, Object... tagAndDetails) {
    return new Arg(value, Json.array(tagAndDetails));
  }

  static Arg of(Handle handle) {
    return tagged(handle.object, "handle", handle.id);
  }
}
