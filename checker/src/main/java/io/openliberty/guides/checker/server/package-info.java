/** The running Liberty: its log, its configuration and its responses. */
@NullMarked
package io.openliberty.guides.checker.server;

import org.jspecify.annotations.NullMarked;
