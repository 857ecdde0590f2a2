package example;

import java.util.ArrayList;
import java.util.function.Supplier;

/** Has each construct that the class reader treats apart, for the mutation tests. */
public class Specimen extends ArrayList<String> implements Supplier<Object> {
  static final double[][] GRID = new double[2][3];
  private long total = 1L << 40;

  interface Shape {
    default double area() {
      return 0.25;
    }
  }

  record Square(int side) implements Shape {}

  public Specimen() {
    int n = size();
    n += 1000;
    switch (n) {
      case 1, 2, 3 -> total++;
      default -> add("n is " + n);
    }
    switch (n) {
      case 1, 9999 -> forEach(String::length);
      default -> removeIf(text -> text.length() > total);
    }
  }

  @Override
  public Object get() {
    try {
      return get(0) instanceof Comparable ? new Square(2).area() : Shape.class;
    } catch (LinkageError | RuntimeException error) {
      return new String[0];
    } finally {
      clear();
    }
  }
}
