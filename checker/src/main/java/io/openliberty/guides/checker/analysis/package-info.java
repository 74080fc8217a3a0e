/** Everything that was read, and how its parts belong together. */
@NullMarked
package io.openliberty.guides.checker.analysis;

import org.jspecify.annotations.NullMarked;
