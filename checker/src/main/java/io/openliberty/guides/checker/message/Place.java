package io.openliberty.guides.checker.message;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Where to fix a finding.
 *
 * @param sure whether it is in all of the spots, rather than perhaps in one
 */
public record Place(List<Spot> spots, boolean sure) implements Comparable<Place> {
  public static final Place UNKNOWN = new Place(List.of(), false);

  /**
   * @param file relative to the module, or absolute if it lies far off
   * @param line below 1 if it is not known
   * @param element the method, field or key there, which stays while lines move; may be empty
   */
  public record Spot(String file, int line, String element) {
    @Override
    public String toString() {
      return line < 1 ? file : file + ":" + line;
    }
  }

  public static Place of(String file) {
    return of(file, 0);
  }

  public static Place of(String file, int line) {
    return new Place(List.of(new Spot(file, line, "")), true);
  }

  public static Place all(List<Place> places) {
    return new Place(spots(places), !places.isEmpty() && places.stream().allMatch(Place::sure));
  }

  public static Place oneOf(List<Place> places) {
    return places.size() == 1 ? places.get(0) : new Place(spots(places), false);
  }

  /** Files that could be the cause, though nothing shows that any is. */
  public static Place suspects(List<Place> places) {
    return new Place(spots(places), false);
  }

  private static List<Spot> spots(List<Place> places) {
    return places.stream().flatMap(place -> place.spots.stream()).distinct().toList();
  }

  /** By the file and the line of the first spot. */
  @Override
  public int compareTo(Place other) {
    return spots.isEmpty() || other.spots.isEmpty()
        ? spots.size() - other.spots.size()
        : Comparator.comparing(Spot::file)
            .thenComparing(Spot::line)
            .compare(spots.get(0), other.spots.get(0));
  }

  public Place naming(String element) {
    return new Place(spots.stream().map(it -> new Spot(it.file, it.line, element)).toList(), sure);
  }

  public Place renamed(UnaryOperator<String> file) {
    return new Place(
        spots.stream().map(it -> new Spot(file.apply(it.file), it.line, it.element)).toList(),
        sure);
  }
}
