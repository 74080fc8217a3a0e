package io.openliberty.guides.checker.finding;

import java.util.List;

/**
 * Where to mend a mistake.
 *
 * @param spots files relative to the project, each with {@code :line} where that is known
 * @param sure whether it is in all of these, rather than perhaps in one
 */
public record Place(List<String> spots, boolean sure) {
  public static final Place UNKNOWN = new Place(List.of(), false);

  public static Place of(String file) {
    return new Place(List.of(file), true);
  }

  /** A line below 1 stands for an unknown one. */
  public static Place of(String file, int line) {
    return of(line < 1 ? file : file + ":" + line);
  }

  public static Place all(List<Place> places) {
    return new Place(spots(places), !places.isEmpty() && places.stream().allMatch(Place::sure));
  }

  public static Place oneOf(List<Place> places) {
    return places.size() == 1 ? places.get(0) : new Place(spots(places), false);
  }

  private static List<String> spots(List<Place> places) {
    return places.stream().flatMap(place -> place.spots.stream()).distinct().toList();
  }
}
