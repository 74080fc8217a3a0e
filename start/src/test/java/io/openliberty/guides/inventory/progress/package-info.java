/** Checks the guide's steps. Mistakes are diagnosed by the repository's {@code checker/}. */
package io.openliberty.guides.inventory.progress;
