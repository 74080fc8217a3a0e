/** The parts of a message: places in files, quoted values, and suggested spellings. */
@NullMarked
package io.openliberty.guides.checker.message;

import org.jspecify.annotations.NullMarked;
