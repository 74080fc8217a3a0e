/** One kind of mistake a file, each a function from facts to findings. */
@NullMarked
package io.openliberty.guides.checker.check;

import org.jspecify.annotations.NullMarked;
