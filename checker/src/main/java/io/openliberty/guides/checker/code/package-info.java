/** What the compiled classes declare. */
@NullMarked
package io.openliberty.guides.checker.code;

import org.jspecify.annotations.NullMarked;
