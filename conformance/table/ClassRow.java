package table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A row of classes.txt, which explains the columns. A column that reads "-" is null here. */
public record ClassRow(String name, String consistency, String order, String nulls, boolean copies, Integer capacity,
    String elements, String standIn) {

  /** Every row. The system property `classTable` holds the path of the file. */
  public static final List<ClassRow> ALL = read(Path.of(System.getProperty("classTable")));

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
    String standIn = cells[7].equals("-") ? null : cells[7];
    return new ClassRow(cells[0], cells[1], cells[2], cells[3], cells[4].equals("yes"), capacity, cells[6], standIn);
  }

  /** The class of java.util or java.util.concurrent that has this simple name. */
  public static Class<?> jdkClass(String simpleName) {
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
