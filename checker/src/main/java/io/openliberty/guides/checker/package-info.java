/** The command: it reads the project and its server, runs the rules, and prints their findings. */
@NullMarked
package io.openliberty.guides.checker;

import org.jspecify.annotations.NullMarked;
