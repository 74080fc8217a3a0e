package io.openliberty.guides.inventory.store;

import io.openliberty.guides.inventory.model.Text;
import java.util.HexFormat;

/**
 * What stands for a value in the index, as PostgreSQL cannot index long ones: the value itself, or
 * its start and its digest. Part of the stored format.
 */
final class ValueKey {
  private static final int CHARACTERS = 128;

  private ValueKey() {}

  static String of(String value) {
    return isWhole(value)
        ? value
        : value.substring(0, value.offsetByCodePoints(0, CHARACTERS))
            + HexFormat.of().formatHex(Text.sha256(value));
  }

  /** Whether a value and its key are the same, given either. */
  static boolean isWhole(String text) {
    return text.codePointCount(0, text.length()) <= CHARACTERS;
  }
}
