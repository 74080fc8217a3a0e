/** The command: it reads the facts, runs the checks in order, and prints what they find. */
@NullMarked
package io.openliberty.guides.checker;

import org.jspecify.annotations.NullMarked;
