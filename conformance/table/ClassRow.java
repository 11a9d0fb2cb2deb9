package table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A row of classes.txt, which explains the columns. A column that reads "-" is null here. */
public record ClassRow(String name, String consistency, String order, String nulls, boolean copies, Integer capacity,
    String elements, boolean hasSharedNamesake, String standIn) {

  private static final String SHARED_PREFIX = "Shared";

  /** Every row. The system property `classTable` holds the path of the file. */
  public static final List<ClassRow> ALL = read(Path.of(System.getProperty("classTable")));

  /** Every row, and then one for each collection of the workers entry point. */
  public static final List<ClassRow> WITH_SHARED =
      Stream.concat(ALL.stream(), ALL.stream().filter(ClassRow::hasSharedNamesake).map(ClassRow::shared)).toList();

  private static List<ClassRow> read(Path file) {
    try {
      return Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).map(ClassRow::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ClassRow parse(String line) {
    String[] cells = line.split(" +");
    Integer capacity = cells[5].equals("-") ? null : Integer.valueOf(cells[5]);
    String standIn = cells[8].equals("-") ? null : cells[8];
    return new ClassRow(cells[0], cells[1], cells[2], cells[3], cells[4].equals("yes"), capacity, cells[6],
        cells[7].equals("yes"), standIn);
  }

  /** A shared collection has no constructor that copies, and objects cannot cross between workers. */
  private ClassRow shared() {
    return new ClassRow(SHARED_PREFIX + name, consistency, order, nulls, false, capacity, "primitive", false, null);
  }

  public boolean isShared() {
    return name.startsWith(SHARED_PREFIX);
  }

  /** The class of java.util or java.util.concurrent that has this simple name, or is the namesake of a shared one. */
  public static Class<?> jdkClass(String name) {
    String simpleName = name.startsWith(SHARED_PREFIX) ? name.substring(SHARED_PREFIX.length()) : name;
    Class<?> plain = Class.forName(Object.class.getModule(), "java.util." + simpleName);
    return plain != null ? plain : Class.forName(Object.class.getModule(), "java.util.concurrent." + simpleName);
  }

  /** The JDK's class of this name, or its stand-in. */
  public Class<?> type() {
    return jdkClass(standIn == null ? name : standIn);
  }

  public boolean is(Class<?> wanted) {
    return wanted.isAssignableFrom(type());
  }
}
