/** What the checker has to say. */
@NullMarked
package io.openliberty.guides.checker.finding;

import org.jspecify.annotations.NullMarked;
