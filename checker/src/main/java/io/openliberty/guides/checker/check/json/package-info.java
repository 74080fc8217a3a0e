/** Checks for JSON that differs from its schema. */
@NullMarked
package io.openliberty.guides.checker.check.json;

import org.jspecify.annotations.NullMarked;
